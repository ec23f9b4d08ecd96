# Counts the lines of C, flex or bison that are neither blank nor wholly comment.

/^[ \t]*\/\*/ { in_comment = 1 }
!in_comment && NF > 0 { count++ }
in_comment && /\*\// {
    in_comment = 0
    if (!/\*\/[ \t]*$/) count++
}

END { print count }
