int a[2];
int say(int n) { print(n); return n; }
a[say(1)] = say(9);
print(a[1]);
