import collections
from collections import deque

line = deque([2, 3])
line.append(4)
line.appendleft(1)
print(len(line), line[0], line[-1], 3 in line, line.count(2), line.index(4))
print(line.popleft(), line.pop(), list(line), line == deque([2, 3]), line == [2, 3])
line += [7]
line.extend([8])
line.extendleft([0, -1])
line[1] = 5
line.rotate(2)
line.rotate(-1)
line.remove(3)
line.insert(1, 6)
twin = line.copy()
line.reverse()
print(list(line), list(twin), sum(line), isinstance(line, deque), isinstance(line, list))

both_ends = collections.deque()
for n in range(40):
    both_ends.appendleft(n)
    if n % 3 == 0:
        both_ends.append(both_ends.popleft())
total = 0
while both_ends:
    total = (total * 3 + both_ends.popleft()) % 1000
try:
    both_ends.pop()
except IndexError:
    twin.clear()
    print(total, len(twin))

# expect: 4 1 4 True 1 3
# expect: 1 4 [2, 3] True False
# expect: [7, 2, 5, -1, 6, 8] [8, 6, -1, 5, 2, 7] 27 True False
# expect: 336 0
