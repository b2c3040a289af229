class Branch:
    __slots__ = ("left", "right")

    def __init__(self, left, right):
        self.left, self.right = left, right


def grow(depth):
    if depth == 0:
        return Branch(None, None)
    return Branch(grow(depth - 1), grow(depth - 1))


def count(tree):
    if tree.left is None:
        return 1
    return 1 + count(tree.left) + count(tree.right)


kept = grow(16)
print(sum(count(grow(12)) for _ in range(200)), count(kept))
