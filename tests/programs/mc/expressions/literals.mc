printf("%d %d %d %d\n", 'A', '\n', '\0', 0xfF);
