edges = [0, 1, 7, 2 ** 32 - 1, 2 ** 32, 2 ** 63 - 1, 2 ** 63, 2 ** 63 + 1, 2 ** 64 - 1, 2 ** 64, 10 ** 30]
edges = edges + [-n for n in edges]
check = 0
for a in edges:
    for b in edges:
        results = [a + b, a - b, a * b, a & b, a | b, a ^ b, -a, a ** 3]
        if b != 0:
            results = results + [a // b, a % b]
        for result in results:
            assert result == int(str(result)) and (result in edges) == (result - 1 + 1 in edges)
            check = (check * 31 + result) % 1000000007
print(check)
print(sum([2 ** 63 - 1, 1, -2]), sum([2 ** 63 - 1, 1]), sum([1, 2, 0.5, 3]), (-1) ** 10 ** 30, 0 ** 0)
print(bin(-5), hex(-2 ** 63), oct(2 ** 64), f"{2 ** 70 - 1:X} {255:#X} {5:08b}")
print(int("007"), int("999999999999999999"), int("9999999999999999999"), int(" -12 "))

# expect: 163995227
# expect: 9223372036854775806 9223372036854775808 6.5 1 1
# expect: -0b101 -0x8000000000000000 0o2000000000000000000000 3FFFFFFFFFFFFFFFFF 0XFF 00000101
# expect: 7 999999999999999999 9999999999999999999 -12
