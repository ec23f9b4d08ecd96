void nest(int n) {
  int mine[1] = {n};
  if (n > 1) nest(n - 1);
  print(mine[0]);
}
nest(2);
