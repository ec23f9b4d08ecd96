local n
local column, rising, falling = {}, {}, {}
for i = 1, 40 do column[i], rising[i], falling[i] = false, false, false end

local function place(row)
    if row > n then return 1 end
    local ways = 0
    for c = 1, n do
        if not (column[c] or rising[row + c] or falling[row - c + n]) then
            column[c], rising[row + c], falling[row - c + n] = true, true, true
            ways = ways + place(row + 1)
            column[c], rising[row + c], falling[row - c + n] = false, false, false
        end
    end
    return ways
end

for size = 1, io.read("*n") do
    n = size
    print(place(1))
end
