def main():
    found = ""
    for n in range(1, 300001):
        digits, backwards = str(n), ""
        for digit in digits:
            backwards = digit + backwards
        if backwards == digits:
            found += digits + ","
    print(len(found), sum(1 for digit in found if digit == "7"))


main()
