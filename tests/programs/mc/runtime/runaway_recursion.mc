int up(int n) { return 1 + up(n + 1); }
print(up(0));
