local composite = {}

local function count_primes(limit)
    local count = 0
    for i = 1, limit do composite[i] = false end
    for i = 2, limit do
        if not composite[i] then
            count = count + 1
            for j = i + i, limit, i do composite[j] = true end
        end
    end
    return count
end

local total = 0
for round = 0, io.read("*n") - 1 do total = total + count_primes(100000 - round) end
print(total)
