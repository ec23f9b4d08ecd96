for (int i = 0; ; i++) {
  if (i == 1) continue;
  if (i == 4) break;
  print(i);
}
