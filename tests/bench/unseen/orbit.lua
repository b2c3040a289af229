local x, y, vx, vy = 1.0, 0.0, 0.0, 0.9
for _ = 1, 3000000 do
    local r = math.sqrt(x * x + y * y)
    local pull = 0.0001 / (r * r * r)
    vx = vx - x * pull
    vy = vy - y * pull
    x = x + vx * 0.0001
    y = y + vy * 0.0001
end
print(math.floor(x * 1000))
