// Scans of an array: its sum, its peaks and its best stretch.
int values[10000];

int sum(int a[], int n) {
    int total = 0;
    for (int i = 0; i < n; i++) total += a[i];
    return total;
}

int peaks(int a[], int n) {
    int count = 0;
    for (int i = 1; i < n - 1; i++)
        if (a[i] > a[i - 1] && a[i] > a[i + 1]) count++;
    return count;
}

int best_stretch(int a[], int n) {
    int best = 0, here = 0;
    for (int i = 0; i < n; i++) {
        here = here + a[i];
        if (here < 0) here = 0;
        if (here > best) best = here;
    }
    return best;
}

int main(void) {
    int rounds = input(), n = 10000, seed = 1, check = 0;
    for (int i = 0; i < n; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        values[i] = seed % 201 - 100;
    }
    for (int round = 0; round < rounds; round++) {
        values[round % n] = round % 100;
        check += sum(values, n) + peaks(values, n) + best_stretch(values, n);
    }
    print(check);
    return 0;
}
