def main():
    limit, count = 3000000, 0
    prime = [True] * (limit + 1)
    for i in range(2, limit + 1):
        if prime[i]:
            count += 1
            for j in range(i * i, limit + 1, i):
                prime[j] = False
    print(count)


main()
