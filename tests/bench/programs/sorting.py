def main():
    size, a, x = 4000, [], 1
    for _ in range(size):
        x = x * 75 % 65537
        a.append(x)
    for i in range(1, size):
        for j in range(size - i):
            if a[j] > a[j + 1]:
                a[j], a[j + 1] = a[j + 1], a[j]
    print(a[0], a[-1])


main()
