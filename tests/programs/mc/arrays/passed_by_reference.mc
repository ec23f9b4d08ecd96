void twice(int a[], int n) { while (n--) a[n] *= 2; }
int main(void) {
  int v[5] = {4, 1, 3};
  twice(v, 5);
  printf("%d %d %d\n", v[0], v[2], v[4]);
}
