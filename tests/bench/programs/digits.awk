{
    limit = $1 + 0
    for (n = 1; n <= limit; n++) {
        reversed = sum = 0
        for (rest = n; rest > 0; rest = int(rest / 10)) {
            digit = rest % 10
            reversed = reversed * 10 + digit
            sum += digit
        }
        if (reversed == n) palindromes++
        if (n % sum == 0) harshads++
    }
    print palindromes, harshads
}
