// Quicksort of pseudo-random numbers.
int numbers[50000];

void sort(int a[], int low, int high) {
    if (low >= high) return;
    int pivot = a[(low + high) >> 1], i = low, j = high;
    while (i <= j) {
        while (a[i] < pivot) i++;
        while (a[j] > pivot) j--;
        if (i <= j) {
            int held = a[i];
            a[i] = a[j];
            a[j] = held;
            i++;
            j--;
        }
    }
    sort(a, low, j);
    sort(a, i, high);
}

int main(void) {
    int rounds = input(), n = 50000, seed = 1;
    while (rounds-- > 0) {
        for (int i = 0; i < n; i++) {
            seed = (seed * 1103 + 12345) % 1000003;
            numbers[i] = seed;
        }
        sort(numbers, 0, n - 1);
        printf("%d %d %d\n", numbers[0], numbers[25000], numbers[n - 1]);
    }
    return 0;
}
