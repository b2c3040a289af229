fun start() {
    scores = [12, 31, 7, 45, 28]
    best = 0
    i = 0
    while (i <= 4) {
        if (scores[i] > best) {
            best = scores[i]
        }
        i = i + 1
    }
    println("The largest is " + str(best))
}
