local function sum(a, n)
    local total = 0
    for i = 1, n do total = total + a[i] end
    return total
end

local function peaks(a, n)
    local count = 0
    for i = 2, n - 1 do
        if a[i] > a[i - 1] and a[i] > a[i + 1] then count = count + 1 end
    end
    return count
end

local function best_stretch(a, n)
    local best, here = 0, 0
    for i = 1, n do
        here = here + a[i]
        if here < 0 then here = 0 end
        if here > best then best = here end
    end
    return best
end

local rounds, n, seed, check = io.read("*n"), 10000, 1, 0
local values = {}
for i = 1, n do
    seed = (seed * 1103 + 12345) % 1000003
    values[i] = seed % 201 - 100
end
for round = 0, rounds - 1 do
    values[round % n + 1] = round % 100
    check = check + sum(values, n) + peaks(values, n) + best_stretch(values, n)
end
print(check)
