int count = 33;
print(1 << count);
print(8 >> count);
