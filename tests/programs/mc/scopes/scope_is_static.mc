int v;
int get() { return v; }
int hide(int v) { return get() + v; }
v = 1;
print(hide(20));
