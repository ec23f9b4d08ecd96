{ int inner; inner = 1; print(inner); }
print(inner);
