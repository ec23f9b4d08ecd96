import sys


def main(n):
    write = sys.stdout.write
    for i in range(1, n + 1):
        for j in range(1, n + 1):
            write(f"{i * j}\n")
            write("%4d x %4d = %d\n" % (i, j, i * j))


main(int(input()))
