int f(int a) { return a; }
print(f(1, 2));
print(f());
