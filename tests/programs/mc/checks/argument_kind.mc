int a[2] = {1, 2};
int first(int v[]) { return v[0]; }
int same(int n) { return n; }
print(first(1));
print(same(a));
