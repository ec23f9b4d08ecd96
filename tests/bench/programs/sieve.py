def count_primes(limit):
    composite = [False] * (limit + 1)
    count = 0
    for i in range(2, limit + 1):
        if not composite[i]:
            count += 1
            for j in range(i + i, limit + 1, i):
                composite[j] = True
    return count


print(sum(count_primes(100000 - k) for k in range(int(input()))))
