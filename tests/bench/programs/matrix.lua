local function multiply(a, b, n)
    local c = {}
    for i = 1, n do
        local row, result = a[i], {}
        for j = 1, n do
            local sum = 0
            for k = 1, n do sum = sum + row[k] * b[k][j] end
            result[j] = sum
        end
        c[i] = result
    end
    return c
end

local a, b, n, check = {}, {}, io.read("*n"), 0
for i = 1, n do
    a[i], b[i] = {}, {}
    for j = 1, n do
        local place = (i - 1) * n + j - 1
        a[i][j], b[i][j] = place % 17, place % 13
    end
end
local c = multiply(a, b, n)
for i = 1, n do
    for j = 1, n do check = (check * 31 + c[i][j]) % 1000003 end
end
print(check)
