int putchar(int c);
void print(int a, int b) { putchar('0' + a + b); putchar('\n'); }
int main(void) { print(2, 3); }
