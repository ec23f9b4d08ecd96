# awk -f elide.awk SHOWN ACTUAL prints what a page should show for a command. That is ACTUAL, less
# the lines for which SHOWN has "...". If the rest of SHOWN cannot be found there, it is all of it.

# A line keeps its place when only its numbers have changed, as when a rule of parser.y has moved.
function shape(line) {
    if (ignore_numbers) {
        gsub(/[0-9]+/, "0", line)
        gsub(/ +/, " ", line)
    }
    return line ""
}

# Tells whether shown[s..] fits actual[a..], and if so puts the lines that it found in `found`.
function fits(s, a) {
    for (; s <= shown_count && shown[s] != "..."; s++) {
        if (a > actual_count || shape(shown[s]) != shape(actual[a]))
            return 0
        found[s] = actual[a++]
    }
    if (s > shown_count)
        return a > actual_count
    found[s] = "..."
    for (; a <= actual_count + 1; a++)
        if (fits(s + 1, a))
            return 1
    return 0
}

FILENAME == ARGV[1] { shown[++shown_count] = $0; next }
{ sub(/ +$/, ""); actual[++actual_count] = $0 }

END {
    for (ignore_numbers = 0; ignore_numbers <= 1; ignore_numbers++)
        if (fits(1, 1)) {
            for (i = 1; i <= shown_count; i++)
                print found[i]
            exit
        }
    for (i = 1; i <= actual_count; i++)
        print actual[i]
}
