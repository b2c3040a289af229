points = [(1, 2), (3, 4)]
print([x * y for (x, y) in points], sum(y for [_, y] in points), {x: y for (x, y) in points})
print([n + x for (n, (x, _)) in enumerate(points)], [name for name, (x, y) in zip("ab", points) if x > 1])
print([rest for (first, *rest) in [[1, 2, 3], [4]]], any(x > y for (x, y) in points))

# expect: [2, 12] 6 {1: 2, 3: 4}
# expect: [1, 4] ['b']
# expect: [[2, 3], []] False
