word = "Banana split"
print(word[0], word[-1], word[1:4], word[::-1], word[-5:], word[::2], len(word))
print(word.upper(), word.title(), word.find("an"), word.rfind("an"), word.count("a"), "nan" in word)
print(" a b ".strip(), "xxhixx".strip("x"), "a,b,,c".split(","), "a b  c".split(None, 1), "-".join("abc"))
print("42".isdigit(), "ab1".isalpha(), "AB".isupper(), "7".zfill(3), "hi".center(7, "*"), "ab" * 3)
name, price, count = "tea", 3.14159, 1234567
print(f"{name:>6}|{name:<6}|{name:^7}|{price:.2f}|{price:8.3f}|{count:,}|{count:012,d}|{0.256:.1%}")
print(f"{name!r} {count % 10} {{x}} {price=:.1f} {5:03} {255:#x} {price:{8}.{3}} {count:e} {-5:+d}")
print("{} and {}".format(1, "two"), "{1}{0}{n:>3}".format("a", "b", n=5), "%5.2f %s %03d%%" % (price, name, 7))
print(["it's", 'say "hi"', "tab\t"], 'one' "two", r"\n", "\x41\101", """two
lines""")
print("a", "b", sep="-", end="!\n")
print(*[1, 2, 3], sep=", ")

# expect: B t ana tilps ananaB split Bnn pi 12
# expect: BANANA SPLIT Banana Split 1 3 3 True
# expect: a b hi ['a', 'b', '', 'c'] ['a', 'b  c'] a-b-c
# expect: True False True 007 ***hi** ababab
# expect:    tea|tea   |  tea  |3.14|   3.142|1,234,567|0,001,234,567|25.6%
# expect: 'tea' 7 {x} price=3.1 005 0xff     3.14 1.234567e+06 -5
# expect: 1 and two ba  5  3.14 tea 007%
# expect: ["it's", 'say "hi"', 'tab\t'] onetwo \n AA two
# expect: lines
# expect: a-b!
# expect: 1, 2, 3
