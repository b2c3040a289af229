class Point:
    def __init__(self, pair):
        self.x, self.y = pair


def halves(n):
    whole, rest = divmod(n, 2)
    return (whole, rest) if n < 4 else [sum(halves(whole)), rest]


pair = [1, 2]
pair[1], pair[0] = pair
print(pair)
# expect: [2, 1]
row = [1, 2, 3]
row[2], *rest = row
print(row, rest)
# expect: [1, 2, 1] [2, 3]
a, b = [x + 10 * y for x, y in [halves(2), halves(7)]]
c, d = halves(a + 5)
print(a, b, c, d, Point("hi").y)
# expect: 1 12 2 0 i
for i, (a, b) in enumerate([(1, 2), (3, 4)]):
    for j, c in enumerate([a, b]):
        a, b = b, a + c
    else:
        print(i, j, a, b, [n for n in (a, b)] + [n for n in [m for m in (i, j)]])
# expect: 0 1 2 4 [2, 4, 0, 1]
# expect: 1 1 6 8 [6, 8, 1, 1]
numbers, total = map(int, "12"), halves(3)
print(sum(numbers))
# expect: 3
a, b = b, a
try:
    a, b = row
except ValueError:
    print(a, b)
# expect: 8 6
