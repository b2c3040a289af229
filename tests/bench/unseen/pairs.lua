local text = "the quick brown fox jumps over the lazy dog and runs far away into the deep dark woods"
local counts = {}
for _ = 1, 25000 do
    for i = 1, #text - 1 do
        local pair = text:sub(i, i) .. text:sub(i + 1, i + 1)
        if counts[pair] == nil then counts[pair] = 1 else counts[pair] = counts[pair] + 1 end
    end
end
print(counts["th"])
