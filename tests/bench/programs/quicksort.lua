local function sort(a, low, high)
    if low >= high then return end
    local pivot, i, j = a[(low + high) >> 1], low, high
    while i <= j do
        while a[i] < pivot do i = i + 1 end
        while a[j] > pivot do j = j - 1 end
        if i <= j then
            a[i], a[j] = a[j], a[i]
            i = i + 1
            j = j - 1
        end
    end
    sort(a, low, j)
    sort(a, i, high)
end

local numbers, n, seed = {}, 50000, 1
for _ = 1, io.read("*n") do
    for i = 1, n do
        seed = (seed * 1103 + 12345) % 1000003
        numbers[i] = seed
    end
    sort(numbers, 1, n)
    print(numbers[1] .. " " .. numbers[25001] .. " " .. numbers[n])
end
