first, *others = 1, 2, 3
*most, last = "xyz"
low, *between, high = [1, 2]
others.append(0)
print(first, others, most, last, low, between, high)
# expect: 1 [2, 3, 0] ['x', 'y'] z 1 [] 2
row = list(range(6))
a, *middle, b, c = row
[*copy] = row
copy.pop()
print(a, middle, b, c, len(row), [rest for *rest, end in ["ab", "c"]])
# expect: 0 [1, 2, 3] 4 5 6 [['a'], []]
for name, *marks in [("Eva", 1, 2), ("Jan",)]:
    print(name[: : -1], marks[1: :], [sum(more) for _, *more in [[0] + marks]])
# expect: avE [2] [3]
# expect: naJ [] [0]
a, *middle, b = [1]  # fails: run.unpack_count
