local palindromes, harshads = 0, 0
for n = 1, io.read("*n") do
    local reversed, sum, rest = 0, 0, n
    while rest > 0 do
        local digit = rest % 10
        reversed = reversed * 10 + digit
        sum = sum + digit
        rest = rest // 10
    end
    if reversed == n then palindromes = palindromes + 1 end
    if n % sum == 0 then harshads = harshads + 1 end
end
print(palindromes .. " " .. harshads)
