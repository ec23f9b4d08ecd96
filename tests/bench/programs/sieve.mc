// The sieve of Eratosthenes, on a global array.
int composite[100001];

int count_primes(int limit) {
    int count = 0;
    for (int i = 1; i <= limit; i++) composite[i] = 0;
    for (int i = 2; i <= limit; i++) {
        if (!composite[i]) {
            count++;
            for (int j = i + i; j <= limit; j += i) composite[j] = 1;
        }
    }
    return count;
}

int main(void) {
    int rounds = input(), total = 0;
    for (int round = 0; round < rounds; round++) total += count_primes(100000 - round);
    print(total);
    return 0;
}
