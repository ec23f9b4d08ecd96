// The primes below 100, by the sieve of Eratosthenes. This is also a C program.
#include <stdio.h>

void cross_out(int composite[], int size, int prime) {
    for (int multiple = prime * prime; multiple < size; multiple += prime)
        composite[multiple] = 1;
}

int main(void) {
    int composite[100] = {1, 1};
    int count = 0;
    for (int n = 2; n < 100; n++) {
        if (composite[n])
            continue;
        cross_out(composite, 100, n);
        printf("%3d", n);
        if (++count % 5 == 0)
            putchar('\n');
    }
    printf("%d primes\n", count);
    return 0;
}
