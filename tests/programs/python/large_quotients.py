def lengthened(text, times):
    for turn in range(times):
        text = text + "1"
    return text


powers = [2 ** 70 + 1]
print(powers[0] // 3, (2 ** 70 + 1) // 3, (pow(3, 50) + 1) // 7, ((1 << 70) + 1) // 3)
side = 12345677
area = side * side
print(area * area // 7, side ** 3 // 7)
print(int("123456789012345678901") // 7, int("1" * 25) // 3, int(lengthened("2", 20)) // 7)
print(int("".join([str(n) for n in range(1, 16)])) // 7)
for n in range(999998, 1000000):
    print(n * n * n // 7)
total = 0
for k in range(9000000, 9001000):
    total += k * k
print(total // 3)

# expect: 393530540239137101141 393530540239137101141 102556855384550369824321 393530540239137101141
# expect: 3318651139869828591864430320 268810786145614257676
# expect: 17636684144620811271 370370370370370370370370 30158730158730158730
# expect: 17636684157301733059
# expect: 142856285715999998
# expect: 142856714286142857
# expect: 27002997110944500
