column, rising, falling = [False] * 20, [False] * 40, [False] * 40


def place(row):
    if row > n:
        return 1
    ways = 0
    for c in range(1, n + 1):
        if column[c] or rising[row + c] or falling[row - c + n]:
            continue
        column[c] = rising[row + c] = falling[row - c + n] = True
        ways += place(row + 1)
        column[c] = rising[row + c] = falling[row - c + n] = False
    return ways


for n in range(1, int(input()) + 1):
    print(place(1))
