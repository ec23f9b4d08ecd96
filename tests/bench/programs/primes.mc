// Trial division, as the textbook's Mini C writes it: no % operator, no for loop.
int limit;
int count;
int n;

int is_prime(int n) {
    int d;
    d = 2;
    while (d * d <= n) {
        if (n - n / d * d == 0) return 0;
        d = d + 1;
    }
    return 1;
}

limit = input();
n = 2;
while (n <= limit) {
    if (is_prime(n)) count = count + 1;
    n = n + 1;
}
print(count);
