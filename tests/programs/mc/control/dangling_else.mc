if (1) if (0) print(1); else print(2);
if (0) if (1) print(3); else print(4);
