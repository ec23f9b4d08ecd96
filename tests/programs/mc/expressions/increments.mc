int n = 5;
print(n++); print(++n);
print(n--); print(--n);
