local function place(row, size, columns, rising, falling)
    if row == size then return 1 end
    local ways = 0
    for c = 1, size do
        if not columns[c] and not rising[row + c] and not falling[row - c + size + 2] then
            columns[c] = true
            rising[row + c] = true
            falling[row - c + size + 2] = true
            ways = ways + place(row + 1, size, columns, rising, falling)
            columns[c] = false
            rising[row + c] = false
            falling[row - c + size + 2] = false
        end
    end
    return ways
end
local a, b, d = {}, {}, {}
for i = 1, 23 do a[i], b[i], d[i] = false, false, false end
print(place(0, 11, a, b, d))
