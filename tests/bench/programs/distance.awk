function distance(n,    i, j, diagonal, best) {
    for (j = 0; j <= n; j++) row[j] = j
    for (i = 1; i <= n; i++) {
        diagonal = row[0]
        row[0] = i
        for (j = 1; j <= n; j++) {
            best = first[i] == second[j] ? diagonal : diagonal + 1
            if (row[j] + 1 < best) best = row[j] + 1
            if (row[j - 1] + 1 < best) best = row[j - 1] + 1
            diagonal = row[j]
            row[j] = best
        }
    }
    return row[n]
}

{
    seed = 1
    for (k = 1; k <= $1; k++) {
        seed = (seed * 1103 + 12345) % 1000003
        first[k] = seed % 4
        second[k] = seed % 5
    }
    print distance($1 + 0)
}
