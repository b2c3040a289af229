score = 1
println("top first") # expect: top first
fun bump(){
    global score
    score = score + 1
}
fun own(){
    if (1){ score = 50 }
    return score
}
fun start(){
    bump()
    println(str(own())) # expect: 50
    show()
    println(str(score)) # fails: name.unknown
}
fun show(){
    global score
    println(str(score)) # expect: 2
}
