class Dog:
    pass


def total(words):
    return sum(map(int, words))


print(total(["1", "2"]), list(map(int, "34")), list(map(str.upper, "ab")))
print(list(map(max, [1, 5], [4, 2])), list(map(max, [[1, 7], [3]])))
print(type(1) in (int, float), type(1.5) in [str, int], type(Dog()) in (Dog, int), type("") not in {int, str})
print(sum(map(int, ["5", "x"])))  # fails: run.not_an_integer

# expect: 3 [3, 4] ['A', 'B']
# expect: [4, 5] [7, 3]
# expect: True False True False
