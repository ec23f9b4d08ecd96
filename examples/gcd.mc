// Euclid's algorithm in textbook Mini C: variables, then functions, then statements.
int n;

int modulo(int a, int b) {
    return a - a / b * b;
}

int gcd(int a, int b) {
    if (b == 0)
        return a;
    return gcd(b, modulo(a, b));
}

print(gcd(1071, 462));

// The numbers below 12 that share no factor with it.
n = 1;
while (n < 12) {
    if (gcd(n, 12) == 1)
        print(n);
    n = n + 1;
}
