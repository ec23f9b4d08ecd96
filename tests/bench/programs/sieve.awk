function count_primes(limit,    count, i, j) {
    for (i = 1; i <= limit; i++) composite[i] = 0
    for (i = 2; i <= limit; i++) {
        if (!composite[i]) {
            count++
            for (j = i + i; j <= limit; j += i) composite[j] = 1
        }
    }
    return count
}

{
    for (round = 0; round < $1; round++) total += count_primes(100000 - round)
    print total
}
