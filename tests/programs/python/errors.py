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
with open("notes.txt", "w") as file:
    file.write("one\ntwo\n")
with open("notes.txt") as file:
    for line in file:
        print(line.strip())
