int say(int n) { print(n); return n; }
print(say(0) && say(2));
print(say(5) || say(6));
print(say(7) && say(8));
