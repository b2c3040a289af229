# The product of all whole numbers up to N.
fun FACTORIAL(N) {
    if (N <= 1) {
        return 1
    }
    return N * FACTORIAL(N - 1)
}

fun start() {
    println("10! = " + str(FACTORIAL(10))) # 3628800
}
