print(1);
print(ghost);
