int f() {
  return 1;
  print(2);
}
print(f());
