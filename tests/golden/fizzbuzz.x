# A counting game.
fun start() {
    N = 1
    while (N <= 15) {
        if (N % 3 == 0 and N % 5 == 0) {
            println("FizzBuzz")
        } elif (N % 3 == 0) {
            println("Fizz")
        } elif (N % 5 == 0) {
            println("Buzz")
        } else {
            println(str(N))
        }
        N = N + 1
    }
}
