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
words = {"w" + str(n) for n in range(5)}
for turn in range(6):
    last = max(words)
    if "w" + str(turn) in words:
        words.remove("w" + str(turn))
    words.add("w" + str(turn + 7))
print(sorted(words), last, "w8" in words, "w2" in words, words == {"w7"})

# expect: 10 True False True False
# expect: [(0, 2), (1, 0), (1, 1)]
# expect: 10 True False
# expect: 4
# expect: ['w10', 'w11', 'w12', 'w7', 'w8', 'w9'] w9 True False False
