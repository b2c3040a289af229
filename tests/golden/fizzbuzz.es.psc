// A counting game.
Algoritmo Principal
    Definir N Como Entero

    Para N <- 1 Hasta 15 Hacer
        Si N MOD 3 = 0 Y N MOD 5 = 0 Entonces
            Escribir "FizzBuzz"
        SiNo
            Si N MOD 3 = 0 Entonces
                Escribir "Fizz"
            SiNo
                Si N MOD 5 = 0 Entonces
                    Escribir "Buzz"
                SiNo
                    Escribir N
                FinSi
            FinSi
        FinSi
    FinPara
FinAlgoritmo
