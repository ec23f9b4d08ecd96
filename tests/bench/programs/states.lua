local alphabet = {("aetnsori127   #\n"):byte(1, -1)}
local text, n, seed = {}, 20000, 1
local state, words, numbers, comments = 0, 0, 0, 0
for i = 1, n do
    seed = (seed * 1103 + 12345) % 1000003
    text[i] = alphabet[seed % 16 + 1]
end
for _ = 1, io.read("*n") do
    for i = 1, n do
        local c = text[i]
        if state == 0 then
            if c >= 97 then state = 1
            elseif c >= 48 then state = 2
            elseif c == 35 then state = 3 end
        elseif state == 1 then
            if c < 48 then words, state = words + 1, 0 end
        elseif state == 2 then
            if c < 48 or c > 57 then numbers, state = numbers + 1, 0 end
        elseif c == 10 then
            comments, state = comments + 1, 0
        end
    end
end
print(words .. " " .. numbers .. " " .. comments)
