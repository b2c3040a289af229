import math
from math import sqrt, pi as PI

print(7 / 2, 6 / 2, 7 // 2, -7 // 2, -7 % 3, 2 ** 100, 2 ** -1, 7.5 // 2, 1 // 0.1)
print(0.1 + 0.2, 1e16, 1e15, 0.00001, 1_000, 0xFF, 5., .5, -0.0)
print(round(2.5), round(3.5), round(2.675, 2), round(1250, -2), round(7.0), abs(-3.5))
print(int("12") + 1, int(-3.9), float("3"), float(2), True + True, divmod(17, 5))
print(sqrt(16), round(PI, 3), math.floor(-2.5), math.gcd(12, 18), math.factorial(20))
print(6 & 3, 6 | 3, 6 ^ 3, 1 << 10, 1024 >> 3, bin(10), hex(255), int("ff", 16), pow(3, 200, 7))
print(1 < 2 < 3, 3 > 2 > 2, 1 == 1.0, 0 or "none", 2 and 3, not [], 5 if [] else 6)
print(min(3, 1, 2), max([1, 9, 4]), sum([0.5, 1]), sum(n > 1 for n in [1, 2, 3]), float("inf") > 10 ** 9)

# expect: 3.5 3.0 3 -4 2 1267650600228229401496703205376 0.5 3.0 9.0
# expect: 0.30000000000000004 1e+16 1000000000000000.0 1e-05 1000 255 5.0 0.5 -0.0
# expect: 2 4 2.67 1200 7 3.5
# expect: 13 -3 3.0 2.0 2 (3, 2)
# expect: 4.0 3.142 -3 6 2432902008176640000
# expect: 2 7 5 1024 128 0b1010 0xff 255 2
# expect: True False True none 3 True 6
# expect: 1 9 1.5 2 True
