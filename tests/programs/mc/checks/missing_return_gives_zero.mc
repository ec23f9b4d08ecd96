int sign(int n) {
  if (n > 0) return 1;
}
print(sign(5));
print(sign(-5));
