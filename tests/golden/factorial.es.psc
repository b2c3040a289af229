// The product of all whole numbers up to N.
Función resultado <- FACTORIAL(N)
    Si N <= 1 Entonces
        resultado <- 1
    SiNo
        resultado <- N * FACTORIAL(N - 1)
    FinSi
FinFunción

Algoritmo Principal
    Escribir "10! = ", FACTORIAL(10) // 3628800
FinAlgoritmo
