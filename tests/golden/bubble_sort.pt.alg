// Swaps neighbours until the largest has risen to the end, again and again.
algoritmo "Principal"
    funcao SORTED(ITEMS)
    var
        PASS: inteiro
        I: inteiro
        LARGER: inteiro
    inicio
        para PASS de 1 ate compr(ITEMS) - 1 faca
            para I de 0 ate compr(ITEMS) - 1 - PASS faca
                se ITEMS[I + 1] > ITEMS[I + 2] entao
                    // They are in the wrong order.
                    LARGER <- ITEMS[I + 1]
                    ITEMS[I + 1] <- ITEMS[I + 2]
                    ITEMS[I + 2] <- LARGER
                fimse
            fimpara
        fimpara
        retorne ITEMS
    fimfuncao
inicio
    escreval(SORTED([31, 4, 15, 9, 26]))
fimalgoritmo
