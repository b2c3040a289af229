def main():
    words = [f"word{i}" for i in range(5000)]
    by_word, by_number, x = {}, {}, 1
    for i in range(1, 2000001):
        x = x * 75 % 65537
        word = words[x % 5000]
        by_word[word] = by_word.get(word, 0) + 1
        by_number[x * 1000] = i
    print(by_word["word7"], by_number[75000])


main()
