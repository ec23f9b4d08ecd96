function place(row,    ways, c) {
    if (row > n) return 1
    ways = 0
    for (c = 1; c <= n; c++) {
        if (column[c] || rising[row + c] || falling[row - c + n]) continue
        column[c] = rising[row + c] = falling[row - c + n] = 1
        ways += place(row + 1)
        column[c] = rising[row + c] = falling[row - c + n] = 0
    }
    return ways
}

{ for (n = 1; n <= $1; n++) print place(1) }
