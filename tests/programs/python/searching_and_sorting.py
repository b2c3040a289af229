print([1, 2] in [(1, 2)], (1, 2) in [[1, 2]], (1, 2) in [(1, 2.0)], [[1, (2,)]].count([1, [2]]))
print(2 ** 70 in [1, 2 ** 70], 2 ** 70 in [2.0 ** 70], 3 in [2 ** 70], [1, [2, 3], 4] == [1, [2, 3], 5])
print(sorted(["b", "ab", "a", "", "abcdefgh", "abcdefghi", "abcdefga", "ž", "B"]), sorted("31213", reverse=True))
print(sorted([2, 1.0, 1, 2.0]), sorted([2, 1.0, 1, 2.0], reverse=True))
print(sorted([(2, "a"), (1.0, "b"), (1, "b"), (1, "a")], reverse=True), sorted([(1, 2), (1,), (0, 5, 5)]))
try:
    sorted([(1, "a"), (1, 2)])
except TypeError:
    print("no order")
print("abcdef"[::-1], "abcdef"[4:0:-2], "ažbžc"[::2] == "abc", "ažb"[::-1], "a"[::-1] == "a")

# expect: False False True 0
# expect: True True False False
# expect: ['', 'B', 'a', 'ab', 'abcdefga', 'abcdefgh', 'abcdefghi', 'b', 'ž'] ['3', '3', '2', '1', '1']
# expect: [1.0, 1, 2, 2.0] [2, 2.0, 1.0, 1]
# expect: [(2, 'a'), (1.0, 'b'), (1, 'b'), (1, 'a')] [(0, 5, 5), (1,), (1, 2)]
# expect: no order
# expect: fedcba ec True bža True
