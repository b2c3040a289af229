fun size(n){
    if (n > 99){ return "large" }
    elif (n > 9){ return "medium" }
    else { Return "small" }
}
fun start(){
    n = 1; words = ""
    while (1){
        n = (n *
             4)
        if (n == 64){ continue }
        if (n > 999){ break }
        words = words + size(n) + ","
    }
    print(words); println("") # expect: small,medium,large,
}
