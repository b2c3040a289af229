def visit(seen, room):
    seen |= {room}


seen = set()
visit(seen, 3)
same = seen
seen |= {1, 5, 7}
seen -= {5, 9}
print(sorted(same))
seen &= {1, 3, 8}
seen ^= {3, 4}
print(sorted(same))
seen -= seen
print(len(same))

prices = {"tea": 1, "jam": 2}
shown = prices
prices |= {"tea": 3, "egg": 4}
print(shown["tea"], list(shown))

row = [0, 1]
first = row
row *= 2
pair = (1, 2)
kept = pair
pair *= 2
print(first, len(kept), len(pair))


def place():
    print("asked")
    return 0


bits = [1]
bits[place()] |= 6
bits[place()] <<= 2
flags = 12
flags &= 10
flags ^= 1
print(bits, flags)


def spoil():
    global flags
    flags = 0
    return 2


flags |= spoil()
flags <<= spoil()
mixed = True
mixed |= 2
print(flags, mixed)

# expect: [1, 3, 7]
# expect: [1, 4]
# expect: 0
# expect: 3 ['tea', 'jam', 'egg']
# expect: [0, 1, 0, 1] 2 4
# expect: asked
# expect: asked
# expect: [28] 9
# expect: 44 3
