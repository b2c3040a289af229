def main():
    items, room = 500, 6000
    best = [[0] * (room + 1) for _ in range(items + 1)]
    for i in range(1, items + 1):
        weight, worth = i * 37 % 91 + 1, i * 53 % 97
        for w in range(room + 1):
            best[i][w] = best[i - 1][w]
            if w >= weight and best[i - 1][w - weight] + worth > best[i][w]:
                best[i][w] = best[i - 1][w - weight] + worth
    print(best[items][room])


main()
