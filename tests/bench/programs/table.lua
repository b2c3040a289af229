local items, room, best = 500, 6000, {[0] = {}}
for w = 0, room do best[0][w] = 0 end
for i = 1, items do
    local weight, worth = i * 37 % 91 + 1, i * 53 % 97
    best[i] = {}
    for w = 0, room do
        best[i][w] = best[i - 1][w]
        if w >= weight and best[i - 1][w - weight] + worth > best[i][w] then
            best[i][w] = best[i - 1][w - weight] + worth
        end
    end
end
print(best[items][room])
