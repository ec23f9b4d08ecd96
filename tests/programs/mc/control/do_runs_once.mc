int n = 9;
do print(n++); while (n < 5);
