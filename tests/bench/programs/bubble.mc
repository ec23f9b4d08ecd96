// Bubble sort, as a first course writes it: while loops at the top level, on global variables.
int a[10000];
int n, i, j, held, seed, swaps;

n = input();
seed = 1;
while (i < n) {
    seed = (seed * 1103 + 12345) % 1000003;
    a[i] = seed;
    i = i + 1;
}
i = n - 1;
while (i > 0) {
    j = 0;
    while (j < i) {
        if (a[j] > a[j + 1]) {
            held = a[j];
            a[j] = a[j + 1];
            a[j + 1] = held;
            swaps = swaps + 1;
        }
        j = j + 1;
    }
    i = i - 1;
}
printf("%d %d %d\n", a[0], a[n - 1], swaps);
