local a, n, seed, swaps = {}, io.read("*n"), 1, 0
for i = 1, n do
    seed = (seed * 1103 + 12345) % 1000003
    a[i] = seed
end
for i = n - 1, 1, -1 do
    for j = 1, i do
        if a[j] > a[j + 1] then
            a[j], a[j + 1] = a[j + 1], a[j]
            swaps = swaps + 1
        end
    end
end
print(a[1] .. " " .. a[n] .. " " .. swaps)
