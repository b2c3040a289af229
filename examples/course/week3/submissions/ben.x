fun power(n){
    if (n == 0){ return 1 }
    return 2 * power(n - 1)
}

fun start(argList){
    println(str(power(readInt())))
}
