// Backtracking: the ways to place n queens.
int n;
int column[20], rising[40], falling[40];

int place(int row) {
    if (row > n) return 1;
    int ways = 0;
    for (int c = 1; c <= n; c++) {
        if (column[c] || rising[row + c] || falling[row - c + n]) continue;
        column[c] = rising[row + c] = falling[row - c + n] = 1;
        ways += place(row + 1);
        column[c] = rising[row + c] = falling[row - c + n] = 0;
    }
    return ways;
}

int main(void) {
    int limit = input();
    for (n = 1; n <= limit; n++) print(place(1));
    return 0;
}
