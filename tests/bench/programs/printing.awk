{
    n = $1 + 0
    for (i = 1; i <= n; i++) {
        for (j = 1; j <= n; j++) {
            print i * j
            printf "%4d x %4d = %d\n", i, j, i * j
        }
    }
}
