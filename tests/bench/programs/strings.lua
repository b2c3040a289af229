local found = {}
for n = 1, 300000 do
    local digits, backwards = tostring(n), ""
    for i = 1, #digits do backwards = digits:sub(i, i) .. backwards end
    if backwards == digits then found[#found + 1] = digits .. "," end
end
local all, sevens = table.concat(found), 0
for i = 1, #all do
    if all:sub(i, i) == "7" then sevens = sevens + 1 end
end
print(#all, sevens)
