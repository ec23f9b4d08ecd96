for (int i = 0; i < 4; i++) {
  switch (i) {
    case 0: continue;
    case 1: printf("one ");
    default: printf("other "); break;
    case 3: printf("three ");
  }
  print(i);
}
