import math


class Pet:
    pass


for value in [1, True, 2.5, "a", [1], (1,), {1: 2}, {1}, None, Pet(), 2 ** 70]:
    kinds = [isinstance(value, int), isinstance(value, bool), isinstance(value, float), isinstance(value, str),
             isinstance(value, list), isinstance(value, tuple), isinstance(value, dict), isinstance(value, set)]
    print("".join(str(int(each)) for each in kinds), end=".")
print()
print(math.comb(5, 2), math.comb(5, 5), math.comb(2, 5), math.comb(1000, 998), math.perm(5, 2), math.perm(2, 5))
print(math.factorial(0), math.factorial(20), math.factorial(21))
print(math.isqrt(0), math.isqrt(99), math.isqrt(2 ** 52 - 1), math.isqrt(10 ** 40 - 1))
print(int("0b101", 2), int("0b1", 16), int("-ff", 16), int(-7.0 % 2), 7.5 % 2)
for n, k in [(-1, 0), (3, -1)]:
    try:
        math.comb(n, k)
    except ValueError as error:
        print(error)

# expect: 10000000.11000000.00100000.00010000.00001000.00000100.00000010.00000001.00000000.00000000.10000000.
# expect: 10 1 0 499500 20 0
# expect: 1 2432902008176640000 51090942171709440000
# expect: 0 9 67108863 99999999999999999999
# expect: 5 177 -255 1 1.5
# expect: n must be a non-negative integer
# expect: k must be a non-negative integer
