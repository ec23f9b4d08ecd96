if (1) break;
switch (1) { case 1: continue; }
return 1;
