print(1 + 2 * 3 < 8);
print(1 || 0 && 0);
print(!0 + 1);
print(-7 / 2);
