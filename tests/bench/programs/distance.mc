// Dynamic programming: the edit distance between two sequences, a row at a time.
int first[5001], second[5001], row[5001];

int distance(int n) {
    for (int j = 0; j <= n; j++) row[j] = j;
    for (int i = 1; i <= n; i++) {
        int diagonal = row[0];
        row[0] = i;
        for (int j = 1; j <= n; j++) {
            int best = first[i] == second[j] ? diagonal : diagonal + 1;
            if (row[j] + 1 < best) best = row[j] + 1;
            if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
            diagonal = row[j];
            row[j] = best;
        }
    }
    return row[n];
}

int main(void) {
    int n = input(), seed = 1;
    for (int i = 1; i <= n; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        first[i] = seed % 4;
        second[i] = seed % 5;
    }
    print(distance(n));
    return 0;
}
