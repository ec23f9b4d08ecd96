local function ones(x)
    local count = 0
    while x ~= 0 do
        x = x & (x - 1)
        count = count + 1
    end
    return count
end

local total, crc = 0, 0xFFFF
for i = 0, io.read("*n") - 1 do
    local gray = i ~ (i >> 1)
    total = total + ones(gray)
    crc = crc ~ (gray & 0xFF)
    for _ = 1, 8 do
        if crc & 1 ~= 0 then crc = (crc >> 1) ~ 0xA001 else crc = crc >> 1 end
    end
end
print(total .. " " .. crc)
