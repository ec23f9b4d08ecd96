int n = 7;
n += 5; n -= 2; n *= 6; n /= 4; n %= 8;
print(n);
n <<= 3; n >>= 1; n |= 3; n &= 22; n ^= 5;
print(n);
