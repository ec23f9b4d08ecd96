int g = 1;
int g = 2;
print(g);
