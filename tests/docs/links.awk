# awk -f links.awk PAGE... reports each relative link of these Markdown pages that leads nowhere: to
# a missing file, or to a heading that its page lacks. The status is then 1.

# Returns the anchor that GitHub gives a heading.
function anchor_of(heading) {
    heading = tolower(heading)
    sub(/^#+ +/, "", heading)
    gsub(/[^a-z0-9_ -]/, "", heading)
    gsub(/ /, "-", heading)
    return heading
}

function has_heading(page, anchor,    line, in_block, found) {
    while ((getline line <page) > 0) {
        if (line ~ /^ *```/)
            in_block = !in_block
        else if (!in_block && line ~ /^#+ / && anchor_of(line) == anchor)
            found = 1
    }
    close(page)
    return found
}

function exists(path) {
    gsub(/'/, "'\\''", path)
    return system("test -e '" path "'") == 0
}

function check(link,    parts, folder, path) {
    split(link, parts, "#")
    folder = FILENAME
    sub(/[^\/]*$/, "", folder)
    path = parts[1] == "" ? FILENAME : folder parts[1]
    if (exists(path) && (parts[2] == "" || has_heading(path, parts[2])))
        return
    print FILENAME ":" FNR ": error: the link to " link " leads nowhere"
    status = 1
}

FNR == 1 { is_code = 0 }
/^ *```/ { is_code = !is_code }

!is_code {
    rest = $0
    gsub(/`[^`]*`/, "", rest)
    while (match(rest, /\]\([^)]+\)/)) {
        link = substr(rest, RSTART + 2, RLENGTH - 3)
        rest = substr(rest, RSTART + RLENGTH)
        if (link !~ /^[a-z]+:/)
            check(link)
    }
}

END { exit status }
