# Swaps neighbours until the largest has risen to the end, again and again.
fun SORTED(ITEMS) {
    PASS = 1
    while (PASS < len(ITEMS)) {
        I = 0
        while (I <= len(ITEMS) - 1 - PASS) {
            if (ITEMS[I] > ITEMS[I + 1]) {
                # They are in the wrong order.
                LARGER = ITEMS[I]
                ITEMS[I] = ITEMS[I + 1]
                ITEMS[I + 1] = LARGER
            }
            I = I + 1
        }
        PASS = PASS + 1
    }
    return ITEMS
}

fun start() {
    println(str(SORTED([31, 4, 15, 9, 26])))
}
