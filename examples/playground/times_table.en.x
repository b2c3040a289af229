fun start() {
    println("Which number?")
    factor = input()
    i = 1
    while (i <= 10) {
        println(str(i) + " x " + str(factor) + " = " + str(i * factor))
        i = i + 1
    }
}
