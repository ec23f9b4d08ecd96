-- Lua's print flushes after every line, so this writes with io.write, which does not.
local write, format = io.write, string.format
local n = io.read("*n")
for i = 1, n do
    for j = 1, n do
        write(i * j, "\n")
        write(format("%4d x %4d = %d\n", i, j, i * j))
    end
end
