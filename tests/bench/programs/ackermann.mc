// Ackermann's function, which recurses thousands of calls deep.
int ackermann(int m, int n) {
    if (m == 0) return n + 1;
    if (n == 0) return ackermann(m - 1, 1);
    return ackermann(m - 1, ackermann(m, n - 1));
}

int main(void) {
    int limit = input();
    for (int n = 1; n <= limit; n++) print(ackermann(3, n));
    return 0;
}
