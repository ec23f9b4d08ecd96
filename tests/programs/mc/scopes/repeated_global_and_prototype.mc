int g;
int g = 3;
int twice(int);
int twice(int n);
int twice(int n) { return 2 * n; }
print(twice(g));
