class TooYoung(ValueError):
    pass


def check(text):
    try:
        age = int(text)
        if age < 12:
            raise TooYoung("too young")
        return 120 // (age - 12)
    except ValueError as error:
        print("bad:", error)
    except ZeroDivisionError:
        print("exactly twelve")
    finally:
        print("checked", text)


print([check(text) for text in ["2.5", "3", "12", "15"]])
try:
    print({"a": 1}["b"])
except (KeyError, IndexError) as error:
    print("missing", error)
else:
    print("found")

# expect: bad: invalid literal for int() with base 10: '2.5'
# expect: checked 2.5
# expect: bad: too young
# expect: checked 3
# expect: exactly twelve
# expect: checked 12
# expect: checked 15
# expect: [None, None, None, 40]
# expect: missing 'b'
