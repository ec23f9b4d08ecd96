int i;
while (i < 2) {
  int k;
  print(k);
  k = 7; i = i + 1;
}
