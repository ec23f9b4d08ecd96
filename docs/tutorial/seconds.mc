int seconds(int hours) {
    int hour = 60 * 60;
    if (hours < 0)
        return 0;
    return hours * hour;
}
print(seconds(2));
