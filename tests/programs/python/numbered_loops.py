def depth(tree):
    total = 0
    for place, branch in enumerate(tree, 1):
        total += depth(branch) + place
    return total


names = ["Ada", "Bo", "Cy"]
for i, name in enumerate(names):
    if name == "Bo":
        continue
    i *= 10
    print(i, name)
print(i, name)
for (i, letter) in enumerate("hi", start=-1):
    print(i, letter)
else:
    print("to the end")
for i, (a, b) in enumerate([(1, 2), (3, 4)], 5):
    print(i, a + b)
for i, n in enumerate([]):
    print("never")
print(i, depth([[], [[], []], []]))
print([(i, j) for i, row in enumerate([[0, 1], [1, 1]]) for j, cell in enumerate(row) if cell])
print(any(i == n for i, n in enumerate([2, 1, 0])))
for i, n in enumerate(map(int, "78"), i):
    print(i, n)
for _, _ in enumerate("ab"):
    print(_)

steps = [1, 0, 0]
for i, n in enumerate(steps):
    if i < 2:
        steps[i + 1] = 2 * n
print(steps)

# expect: 0 Ada
# expect: 20 Cy
# expect: 20 Cy
# expect: -1 h
# expect: 0 i
# expect: to the end
# expect: 5 3
# expect: 6 7
# expect: 6 9
# expect: [(0, 1), (1, 0), (1, 1)]
# expect: True
# expect: 6 7
# expect: 7 8
# expect: a
# expect: b
# expect: [1, 2, 4]
