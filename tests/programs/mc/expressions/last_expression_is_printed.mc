int n = 7;
n / 2
