text = "the quick brown fox jumps over the lazy dog and runs far away into the deep dark woods"
counts = {}
for turn in range(25000):
    for i in range(len(text) - 1):
        pair = text[i] + text[i + 1]
        if pair not in counts:
            counts[pair] = 1
        else:
            counts[pair] += 1
print(counts["th"])
