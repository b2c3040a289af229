Función doble <- Duplicar(n)
    doble <- n * 2
FinFunción

SubProceso Vaciar(tabla, cuenta Por Referencia)
    Para Cada casilla De tabla Hacer
        cuenta <- cuenta + casilla
        casilla <- 0
    FinPara
FinSubProceso

Algoritmo Huerto
    Definir fila, total Como Entero
    Definir clave Como Texto
    Dimension surcos[2, 2]
    Leer clave fila // typed: 08
    // typed: 2
    Para FILA <- fila Hasta 1
        surcos(fila, 2) = Duplicar(fila);
    Fin Para
    Vaciar(surcos, total)
    Escribir clave " " total, Subcadena("tomate", 0, 3) Sin Saltar
    Escribir surcos[2, 2], total Es Par, total Es Multiplo De 4 // expect: 08 6tom0VERDADEROFALSO
    Segun total Hacer
        5 O 6: sacos <- sacos + 1
        De Otro Modo: sacos <- -1
    FinSegun
    Repetir
        sacos <- sacos * 3
    Mientras Que sacos < 9
    Escribir sacos / 27, " ", Redon(-2.5), " ", Trunc(.7 * 10) // expect: 0.3333333333 -3 7
    total <- 0.5 // fails: run.wrong_type
FinAlgoritmo
