print(input());
print(input());
