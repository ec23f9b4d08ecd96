void nothing(void) { }
print(nothing());
