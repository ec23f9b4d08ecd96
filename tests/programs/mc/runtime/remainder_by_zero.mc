int zero = 0;
print(8 % zero);
