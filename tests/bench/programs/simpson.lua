local sqrt, sin = math.sqrt, math.sin

local function circle(x) return sqrt(1 - x ^ 2) end
local function wave(x) return sin(x) / (1 + x * x) end
local function f(x) return 4 * circle(x) + wave(x) end

local function simpson(from, to, steps)
    local width, sum = (to - from) / steps, 0.0
    for i = 0, steps - 1 do
        local x = from + i * width
        sum = sum + (f(x) + 4 * f(x + width / 2) + f(x + width))
    end
    return sum * width / 6
end

print(string.format("%f", simpson(0, 0.9, io.read("*n"))))
