// koine: pseint es first_index=0
Proceso Letras
    Dimension letra[2]
    letra[0] <- Subcadena("sol", 0, 1)
    Escribir Mayusculas(letra[0]) // expect: SO
FinProceso
