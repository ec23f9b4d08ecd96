def distance(first, second, n):
    row = list(range(n + 1))
    for i in range(1, n + 1):
        diagonal = row[0]
        row[0] = i
        for j in range(1, n + 1):
            best = diagonal if first[i] == second[j] else diagonal + 1
            if row[j] + 1 < best:
                best = row[j] + 1
            if row[j - 1] + 1 < best:
                best = row[j - 1] + 1
            diagonal = row[j]
            row[j] = best
    return row[n]


def main(n):
    first, second, seed = [0], [0], 1
    for _ in range(n):
        seed = (seed * 1103 + 12345) % 1000003
        first.append(seed % 4)
        second.append(seed % 5)
    print(distance(first, second, n))


main(int(input()))
