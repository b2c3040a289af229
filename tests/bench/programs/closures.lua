local function counter(stride)
    local count = 0
    return function()
        count = count + stride
        return count
    end
end
local total = 0
for i = 1, 500000 do
    local tick = counter(i % 7)
    for _ = 1, 8 do total = total + tick() end
end
print(total)
