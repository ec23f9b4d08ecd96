print(ghost(1));
