scores = [12, 31, 7, 45, 28]
best = 0
for x in scores:
    if x > best:
        best = x
print("The largest is", best)
