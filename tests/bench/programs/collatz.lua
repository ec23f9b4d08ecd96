local longest, best

local function follow(first)
    local n, steps = first, 0
    while n ~= 1 do
        if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
        steps = steps + 1
    end
    if steps > longest then longest, best = steps, first end
end

local limit = io.read("*n")
for _ = 1, 3 do
    longest = 0
    for start = 1, limit do follow(start) end
    print(best .. " takes " .. longest .. " steps")
end
