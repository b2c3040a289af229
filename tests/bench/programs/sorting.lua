local size, a, x = 4000, {}, 1
for i = 1, size do
    x = x * 75 % 65537
    a[i] = x
end
for i = 1, size - 1 do
    for j = 1, size - i do
        if a[j] > a[j + 1] then a[j], a[j + 1] = a[j + 1], a[j] end
    end
end
print(a[1], a[size])
