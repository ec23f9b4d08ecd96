int c;
while ((c = getchar()) != -1)
  putchar(c >= 'a' && c <= 'z' ? c - 32 : c);
