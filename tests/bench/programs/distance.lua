local function distance(first, second, n)
    local row = {}
    for j = 0, n do row[j] = j end
    for i = 1, n do
        local diagonal = row[0]
        row[0] = i
        for j = 1, n do
            local best = first[i] == second[j] and diagonal or diagonal + 1
            if row[j] + 1 < best then best = row[j] + 1 end
            if row[j - 1] + 1 < best then best = row[j - 1] + 1 end
            diagonal = row[j]
            row[j] = best
        end
    end
    return row[n]
end

local first, second, n, seed = {}, {}, io.read("*n"), 1
for i = 1, n do
    seed = (seed * 1103 + 12345) % 1000003
    first[i], second[i] = seed % 4, seed % 5
end
print(distance(first, second, n))
