def place(row, size, columns, rising, falling):
    if row == size:
        return 1
    ways = 0
    for c in range(size):
        if not columns[c] and not rising[row + c] and not falling[row - c + size]:
            columns[c] = rising[row + c] = falling[row - c + size] = True
            ways += place(row + 1, size, columns, rising, falling)
            columns[c] = rising[row + c] = falling[row - c + size] = False
    return ways


print(place(0, 11, [False] * 23, [False] * 23, [False] * 23))
