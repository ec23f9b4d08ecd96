int low;
low = -2147483647;
print(low < 2147483647); print(low > 2147483647);
print(low <= low); print(low >= 0);
print(low == low); print(low != low);
