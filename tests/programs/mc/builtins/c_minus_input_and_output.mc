int gcd(int a, int b) { if (b == 0) return a; return gcd(b, a - a / b * b); }
void main(void) {
  int x; int y;
  x = input(); y = input();
  output(gcd(x, y));
}
