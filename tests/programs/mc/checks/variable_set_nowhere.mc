int never;
print(never);
