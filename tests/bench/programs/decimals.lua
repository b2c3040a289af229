local size, inside = 400, 0
for row = 0, size - 1 do
    for column = 0, size - 1 do
        local cx, cy = column * 3.0 / size - 2.001, row * 2.0 / size - 1.001
        local x, y, n = 0.0, 0.0, 0
        while n < 100 and x * x + y * y <= 4.0 do
            x, y, n = x * x - y * y + cx, 2.0 * x * y + cy, n + 1
        end
        if n == 100 then inside = inside + 1 end
    end
end
print(inside)
