// The product of two square matrices, each stored row by row.
int a[250000], b[250000], c[250000];

void multiply(int n) {
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            int sum = 0;
            for (int k = 0; k < n; k++) sum += a[i * n + k] * b[k * n + j];
            c[i * n + j] = sum;
        }
    }
}

int main(void) {
    int n = input(), check = 0;
    for (int i = 0; i < n * n; i++) {
        a[i] = i % 17;
        b[i] = i % 13;
    }
    multiply(n);
    for (int i = 0; i < n * n; i++) check = (check * 31 + c[i]) % 1000003;
    print(check);
    return 0;
}
