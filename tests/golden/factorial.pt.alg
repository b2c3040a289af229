// The product of all whole numbers up to N.
algoritmo "Principal"
    funcao FACTORIAL(N: inteiro): inteiro
    inicio
        se N <= 1 entao
            retorne 1
        fimse
        retorne N * FACTORIAL(N - 1)
    fimfuncao
inicio
    escreval("10! = ", FACTORIAL(10)) // 3628800
fimalgoritmo
