fun start() {
    secret = random_integer(1, 20)
    println("Guess my number, from 1 to 20.")
    guess = input()
    while (guess != secret) {
        if (guess < secret) {
            println("Higher!")
        } else {
            println("Lower!")
        }
        guess = input()
    }
    println("You got it!")
}
