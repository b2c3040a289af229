seen = set()
for n in range(50):
    seen.add((n % 4, n % 3))
    seen.discard((0, n % 2))
print(len(seen), (3, 2) in seen, (0, 1) in seen, (3.0, 2) in seen, "a" in seen)
print(sorted(seen)[:3])
seen.add((0, 0))
seen.add((3, 2))
seen.remove((1, 1))
print(len(seen), (0, 0) in seen, (1, 1) in seen)
print(len({1, 1.0, 2 ** 70, 2.0 ** 70, "1", None}))

# expect: 10 True False True False
# expect: [(0, 2), (1, 0), (1, 1)]
# expect: 10 True False
# expect: 4
