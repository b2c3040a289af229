def is_even(n):
    print("trying", n)
    return n % 2 == 0


def has_vowel(word):
    return any(letter in "aeiou" for letter in word)


print(any(is_even(n) for n in [1, 4, 5]), all(is_even(n) for n in [2, 3, 4]))
print(any(is_even(n) for n in []), all(is_even(n) for n in []))
print(any([is_even(n) for n in [2, 3]]))
print(any(12 // n == 4 for n in [3, 0]), all(12 // n > 5 for n in [2, 3, 0]))
print(any(is_even(a * b) for a in [1, 3, 5] for b in [7, a + 1] if b > 2))
print(all(word for word in ["a", ""]), any(row for row in [[], [0]]))
print(all(any(n > 2 for n in row) for row in [[1, 3], [4]]), has_vowel("sky"), has_vowel("sea"))
print([n for n in range(2, 20) if all(n % d for d in range(2, n))])

count = 0
while not any(count * k == 12 for k in [3, 5]):
    count += 1
print(count)

# expect: trying 1
# expect: trying 4
# expect: trying 2
# expect: trying 3
# expect: True False
# expect: False True
# expect: trying 2
# expect: trying 3
# expect: True
# expect: True False
# expect: trying 7
# expect: trying 21
# expect: trying 12
# expect: True
# expect: False True
# expect: True False True
# expect: [2, 3, 5, 7, 11, 13, 17, 19]
# expect: 4
