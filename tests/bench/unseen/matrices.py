import math

size = 230
a = [[(i * j % 7) * 0.5 + 0.25 for j in range(size)] for i in range(size)]
c = [[0.0] * size for i in range(size)]
for i in range(size):
    for j in range(size):
        total = 0.0
        for k in range(size):
            total += a[i][k] * a[k][j]
        c[i][j] = total
print(math.floor(c[17][33]))
