int f(int n) {
  int n;
  return n;
}
print(f(1));
