// Swaps neighbours until the largest has risen to the end, again and again.
Función resultado <- SORTED(ITEMS)
    Definir PASS Como Entero
    Definir I Como Entero
    Definir LARGER Como Entero
    Para PASS <- 1 Hasta Longitud(ITEMS) - 1 Con Paso 1 Hacer
        Para I <- 0 Hasta Longitud(ITEMS) - 1 - PASS Con Paso 1 Hacer
            Si ITEMS[I + 1] > ITEMS[I + 2] Entonces
                // They are in the wrong order.
                LARGER <- ITEMS[I + 1]
                ITEMS[I + 1] <- ITEMS[I + 2]
                ITEMS[I + 2] <- LARGER
            FinSi
        FinPara
    FinPara
    resultado <- ITEMS
FinFunción

Algoritmo Principal
    Escribir SORTED([31, 4, 15, 9, 26])
FinAlgoritmo
