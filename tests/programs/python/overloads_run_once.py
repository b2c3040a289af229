class Loud:
    def __add__(self, other):
        print("add")
        return other

    def __getitem__(self, place):
        print("item")
        return place


loud = Loud()
print(loud + 4 or 5, 1 < loud[2] < 3, divmod(loud[7], 2)[0])

# expect: add
# expect: item
# expect: item
# expect: 4 True 3
