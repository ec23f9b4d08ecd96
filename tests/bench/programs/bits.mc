// Bit tricks: Gray codes, counting ones, and a 16-bit cyclic redundancy check.
int ones(int x) {
    int count = 0;
    while (x != 0) {
        x &= x - 1;
        count++;
    }
    return count;
}

int main(void) {
    int limit = input(), total = 0, crc = 0xFFFF;
    for (int i = 0; i < limit; i++) {
        int gray = i ^ (i >> 1);
        total += ones(gray);
        crc ^= gray & 0xFF;
        for (int k = 0; k < 8; k++) {
            if (crc & 1) crc = (crc >> 1) ^ 0xA001;
            else crc >>= 1;
        }
    }
    printf("%d %d\n", total, crc);
    return 0;
}
