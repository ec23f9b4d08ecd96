printf("%d %d\n", 1);
printf("%f\n", 1);
