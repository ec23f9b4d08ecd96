int say(int n) { print(n); return n; }
int minus(int a, int b) { return a - b; }
print(minus(say(9), minus(say(5), say(1))));
