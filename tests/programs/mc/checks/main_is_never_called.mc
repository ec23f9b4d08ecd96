int x;
int main(void) { print(x); }
x = 1;
