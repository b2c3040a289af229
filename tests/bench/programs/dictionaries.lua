local words, by_word, by_number, x = {}, {}, {}, 1
for i = 0, 4999 do words[i + 1] = "word" .. i end
for i = 1, 2000000 do
    x = x * 75 % 65537
    local word = words[x % 5000 + 1]
    by_word[word] = (by_word[word] or 0) + 1
    by_number[x * 1000] = i
end
print(by_word["word7"], by_number[75000])
