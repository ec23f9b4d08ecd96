local size, inside = io.read("*n"), 0
for row = 0, size - 1 do
    for column = 0, size - 1 do
        local cx, cy = 3 * column / size - 2, 2 * row / size - 1
        local x, y, steps = 0.0, 0.0, 0
        while steps < 200 and x * x + y * y <= 4 do
            x, y = x * x - y * y + cx, 2 * x * y + cy
            steps = steps + 1
        end
        if steps == 200 then inside = inside + 1 end
    end
end
print(inside)
