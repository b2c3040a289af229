total = 0


def greet(name, greeting="Hello", times=1):
    """Says hello."""
    return (greeting + " " + name + "!") * times


def add(*numbers):
    global total
    for number in numbers:
        total += number
    return total, len(numbers)


def counter():
    count = 0

    def step():
        nonlocal count
        count += 1
        return count
    return step


print(greet("Ann"), greet("Bo", times=2), greet(greeting="Hi", name="Cy"), add(1, 2, 3))
tick = counter()
tick()
print(tick(), (lambda a, b: a * b)(3, 4))
for n in range(2, 6):
    for divisor in range(2, n):
        if n % divisor == 0:
            break
    else:
        print(n, end=" ")
match total:
    case 1 | 2:
        print("few")
    case n if n > 5:
        print("many:", n)
    case _:
        pass
while (total := total - 2) > 0:
    print(total)

# expect: Hello Ann! Hello Bo!Hello Bo! Hi Cy! (6, 3)
# expect: 2 12
# expect: 2 3 5 many: 6
# expect: 4
# expect: 2
