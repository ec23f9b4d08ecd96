int f() { return 1; }
int f() { return 2; }
print(f());
