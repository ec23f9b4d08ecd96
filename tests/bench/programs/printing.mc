// Heavy printing: a multiplication table, as bare numbers and as formatted lines.
int main(void) {
    int n = input();
    for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= n; j++) {
            print(i * j);
            printf("%4d x %4d = %d\n", i, j, i * j);
        }
    }
    return 0;
}
