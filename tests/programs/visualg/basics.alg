algoritmo "Feira"
tipo
    Banca = registro
        fruta: caractere
        preco: real
    fimregistro
var
    bancas: vetor[0..1] de Banca
    i, inicio: inteiro
    aberta: logico

procedimento Pechinchar(var valor: real; corte: inteiro)
inicio
    valor <- valor - corte
fimprocedimento

funcao Metade(n: inteiro): inteiro
inicio
    Metade <- n \ 2
fimfuncao

procedimento Risco
inicio
    escreval("--")
fimprocedimento

inicio
    limpatela
    leia(bancas[1].fruta, aberta) // typed: Caju
    // typed: true
    bancas[1].preco <- 7.125
    Pechinchar(bancas[1].preco, Metade(5))
    se aberta e (bancas[1].fruta = "CAJU") entao
        escreval(copia(bancas[1].fruta, 2, 2), bancas[1].preco:6:2, pos("j", "caju"):2) // expect: aj  5.13 3
    fimse
    repita
        inicio <- inicio + 1
        escolha inicio
        caso 1 ate 2
            escreva("""")
        outrocaso
            interrompa
        fimescolha
    fimrepita
    Risco // expect: ""--
fimalgoritmo
