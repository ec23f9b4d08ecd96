int v;
v = 4;
{ int v; v = 9; print(v); }
print(v);
