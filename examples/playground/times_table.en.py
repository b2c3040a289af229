print("Which number?")
factor = int(input())
for i in range(1, 11):
    print(i, "x", factor, "=", i * factor)
