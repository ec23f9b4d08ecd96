// Division and remainder by constants: palindromes, and numbers that their digit sum divides.
int main(void) {
    int limit = input(), palindromes = 0, harshads = 0;
    for (int n = 1; n <= limit; n++) {
        int reversed = 0, sum = 0;
        for (int rest = n; rest > 0; rest /= 10) {
            int digit = rest % 10;
            reversed = reversed * 10 + digit;
            sum += digit;
        }
        if (reversed == n) palindromes++;
        if (n % sum == 0) harshads++;
    }
    printf("%d %d\n", palindromes, harshads);
    return 0;
}
