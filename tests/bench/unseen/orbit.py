import math

x, y, vx, vy = 1.0, 0.0, 0.0, 0.9
for i in range(3000000):
    r = math.sqrt(x * x + y * y)
    pull = 0.0001 / (r * r * r)
    vx -= x * pull
    vy -= y * pull
    x += vx * 0.0001
    y += vy * 0.0001
print(math.floor(x * 1000))
