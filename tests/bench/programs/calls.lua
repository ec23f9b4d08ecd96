local function absolute(x) return x < 0 and -x or x end

local function larger(a, b)
    if a > b then return a end
    return b
end

local function square(x) return x * x end

local function in_ring(x, y, radius)
    local distance = square(x) + square(y)
    return distance <= square(radius) and 4 * distance >= square(radius)
end

local radius, inside, steps = io.read("*n"), 0, 0
for x = -radius, radius do
    for y = -radius, radius do
        if in_ring(x, y, radius) then
            inside = inside + 1
            steps = steps + larger(absolute(x), absolute(y))
        end
    end
end
print(inside .. " " .. steps)
