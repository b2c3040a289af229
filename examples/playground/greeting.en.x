fun start() {
    println("What is your name?")
    name = input()
    println("Hello " + str(name))
}
