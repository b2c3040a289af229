local size, a, c = 230, {}, {}
for i = 1, size do
    a[i], c[i] = {}, {}
    for j = 1, size do a[i][j] = ((i - 1) * (j - 1) % 7) * 0.5 + 0.25 end
end
for i = 1, size do
    for j = 1, size do
        local total = 0.0
        for k = 1, size do total = total + a[i][k] * a[k][j] end
        c[i][j] = total
    end
end
print(math.floor(c[18][34]))
