longest = 0
for start in range(1, 100001):
    n, steps = start, 0
    while n > 1:
        if n % 2 == 0:
            n = n // 2
        else:
            n = 3 * n + 1
        steps += 1
    if steps > longest:
        longest = steps
print(longest)
