int n = 0;
if (n) print(n % 0);
print(n);
