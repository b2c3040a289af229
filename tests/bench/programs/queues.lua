local total = 0
for _ = 1, 100 do
    local line, first, last, pile, turn = {}, 1, 0, {}, 0
    for i = 1, 10000 do
        last = last + 1
        line[last] = i
    end
    while first <= last do
        turn = turn + 1
        local item = line[first]
        line[first], first = nil, first + 1
        if turn % 3 == 0 then
            pile[#pile + 1] = item
        else
            last = last + 1
            line[last] = item
        end
    end
    while #pile > 9000 do total = total + table.remove(pile) end
end
print(total)
