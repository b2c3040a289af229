# Moves a tower of discs, never putting a larger disc on a smaller one.
fun move(discs, source, spare, goal){
    if (discs > 0){
        move(discs - 1, source, goal, spare)
        println("Disc " + str(discs) + ": " + source + " to " + goal)
        move(discs - 1, spare, source, goal)
    }
}

fun start(argList){
    move(3, "left", "middle", "right")
}
