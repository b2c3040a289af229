def counter(stride):
    count = 0

    def tick():
        nonlocal count
        count += stride
        return count
    return tick


def main():
    total = 0
    for i in range(1, 500001):
        tick = counter(i % 7)
        for _ in range(8):
            total += tick()
    print(total)


main()
