int n; int sum;
n = 4;
while (n > 0) { sum = sum + n; n = n - 1; }
while (n) print(99);
print(sum);
