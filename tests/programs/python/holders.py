marks = [5, 3, 8]
same = marks
marks += [1]
marks.insert(-1, 7)
marks.remove(3)
print(same, marks.pop(0), marks[-1], marks.index(7), [0] * 3, marks[:] == marks)
marks[0], marks[-1] = marks[-1], marks[0]
first, *rest = marks
(a, b), c = (1, 2), 3
a, b = b, a + b
print(first, rest, a, b, c, (1,), (), (1, 2) < (1, 3), (1, 2) == [1, 2])
ages = {"ann": 12, "bo": 11}
ages["cy"] = ages.get("cy", 0) + 13
del ages["bo"]
for name, age in sorted(ages.items(), key=lambda pair: -pair[1]):
    print(name, age)
print(ages, list(ages), ages.keys(), max(ages, key=ages.get), "ann" in ages)
print({1, 2} | {3}, {1, 2} & {2}, {1, 2} - {1, 2}, {1} <= {1, 2}, len({1, 1}))
print([n * n for n in range(6) if n % 2], {n: len(n) for n in ages}, [[0] * 2 for _ in range(2)])
for place, (x, y) in enumerate(zip("ab", [7, 8]), start=1):
    print(place, x, y)
print(list(map(int, "1 2".split())), sorted(["bb", "a"], key=len, reverse=True), any(n > 7 for n in marks))

# expect: [8, 7, 1] 5 1 1 [0, 0, 0] True
# expect: 1 [7, 8] 2 3 3 (1,) () True False
# expect: cy 13
# expect: ann 12
# expect: {'ann': 12, 'cy': 13} ['ann', 'cy'] dict_keys(['ann', 'cy']) cy True
# expect: {1, 2, 3} {2} set() True 1
# expect: [1, 9, 25] {'ann': 3, 'cy': 2} [[0, 0], [0, 0]]
# expect: 1 a 7
# expect: 2 b 8
# expect: [1, 2] ['bb', 'a'] True
