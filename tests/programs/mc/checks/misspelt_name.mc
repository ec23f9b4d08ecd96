int counter;
countr = 1;
