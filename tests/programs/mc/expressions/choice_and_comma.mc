int a, b;
a = b = 2;
print(a > 2 ? 10 : a > 1 ? 20 : 30);
print((a = 5, a + b));
