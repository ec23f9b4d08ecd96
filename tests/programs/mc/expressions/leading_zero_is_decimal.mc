print(010);
