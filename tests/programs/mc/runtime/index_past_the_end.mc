int a[3] = {5, 6, 7};
int get(int v[], int i) { return v[i]; }
print(get(a, 2));
print(get(a, 3));
