def getters(count):
    return [lambda: n for n in range(count)]


early = [lambda: n for n in range(3)]
later = [n for n in range(8)]
print(early[0](), getters(2)[0]())
rounds = []
for size in (2, 5):
    rounds.append({name: lambda: name * size for name in "ab"[:size - 1]})
print(rounds[0]["a"](), rounds[1]["a"]())
print([max([1, 2, 3], key=lambda x: x * sign) for sign in (1, -1)])
n = [[1, 2], [3]]
print([[n + 1 for n in n] for n in n], [n for n in [n[0] for n in n]], n)

# expect: 2 1
# expect: aaaaa bbbbb
# expect: [3, 1]
# expect: [[2, 3], [4]] [1, 3] [[1, 2], [3]]
