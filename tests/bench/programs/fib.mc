// Fibonacci numbers by plain recursion.
int fib(int n) {
    if (n < 2) return n;
    return fib(n - 1) + fib(n - 2);
}

int main(void) {
    print(fib(input()));
    return 0;
}
