def main(limit):
    palindromes = harshads = 0
    for n in range(1, limit + 1):
        backwards, total, rest = 0, 0, n
        while rest > 0:
            digit = rest % 10
            backwards = backwards * 10 + digit
            total += digit
            rest //= 10
        if backwards == n:
            palindromes += 1
        if n % total == 0:
            harshads += 1
    print(palindromes, harshads)


main(int(input()))
