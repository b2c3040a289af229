def main():
    size, inside = 400, 0
    for row in range(size):
        for column in range(size):
            cx, cy = column * 3.0 / size - 2.001, row * 2.0 / size - 1.001
            x, y, n = 0.0, 0.0, 0
            while n < 100 and x * x + y * y <= 4.0:
                x, y, n = x * x - y * y + cx, 2.0 * x * y + cy, n + 1
            if n == 100:
                inside += 1
    print(inside)


main()
