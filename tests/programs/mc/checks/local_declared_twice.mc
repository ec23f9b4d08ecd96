{
  int b = 1;
  int b = 2;
  print(b);
}
