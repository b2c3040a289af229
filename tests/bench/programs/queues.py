from collections import deque


def main():
    total = 0
    for _ in range(100):
        line, pile, turn = deque(range(1, 10001)), [], 0
        while line:
            turn += 1
            (pile if turn % 3 == 0 else line).append(line.popleft())
        while len(pile) > 9000:
            total += pile.pop()
    print(total)


main()
