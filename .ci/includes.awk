# Holds every #include "..." to the table of what each folder may include besides its own headers.

BEGIN {
    may["base"] = ""
    may["ast"] = "base"
    may["front"] = may["eval"] = "ast base"
    may["lexer.l"] = may["parser.y"] = "front ast base parser.h"
    may["repair"] = may["handwritten"] = "front ast base"
    may["tools/grammar"] = "base lecture_parser.h coco_parser.h cocol_parser.h gcode.h cocol.h tokens.h"
    may["tools/codegen"] = "eval ast base"
    may["tools/explain"] = "front repair handwritten eval ast base tools/grammar" \
        " parser.h parser.c scanner_rules.inc"
    may["tools/compare"] = may["tools/explain"] " tools/explain"
    may["tools/playground"] = may["cli"] = may["tests"] = "any"
}

function folder_of(path, parts) {
    split(path, parts, "/")
    return parts[1] == "tools" ? parts[1] "/" parts[2] : parts[1]
}

function complain(message) {
    print FILENAME ":" FNR ": error: " message
    status = 1
}

/^[ \t]*#[ \t]*include[ \t]*"/ {
    split($0, quoted, "\"")
    from = folder_of(FILENAME)
    to = folder_of(quoted[2])
    if (!(from in may))
        complain(from " has no row in .ci/includes.awk")
    else if (quoted[2] ~ /\.\.\//)
        complain("name " quoted[2] " from the root")
    else if (to != from && may[from] != "any" && !index(" " may[from] " ", " " to " "))
        complain(from " may not include " quoted[2])
}

END { exit status }
