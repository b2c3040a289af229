// A counting game.
algoritmo "Principal"
var
    N: inteiro
inicio
    para N de 1 ate 15 faca
        se N mod 3 = 0 e N mod 5 = 0 entao
            escreval("FizzBuzz")
        senao se N mod 3 = 0 entao
            escreval("Fizz")
        senao se N mod 5 = 0 entao
            escreval("Buzz")
        senao
            escreval(N)
        fimse
    fimpara
fimalgoritmo
