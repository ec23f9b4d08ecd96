# shellcheck shell=bash
# Completes calf's command line in bash.

# Prints lines of a context, a word that may follow it and a summary, with tabs between them.
_calf_table() {
    : # @DESCRIPTION@ is replaced by describe_completions (see describe.h).
}

# Prints what may follow the words before the cursor: the command, and an option that lacks a value.
_calf_context() {
    local table command=calf option='' word
    table=$'\n'$(_calf_table)
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ $option ]]; then
            [[ $word == = ]] || option='' # bash splits --name=value into three words
        elif [[ $word == -* ]]; then
            [[ $table != *" $word"$'\t'* ]] || option=" $word"
        elif [[ $table == *$'\n'"$command $word"$'\t'* ]]; then
            command+=" $word"
        fi
    done
    echo "$command$option"
}

_calf() {
    local typed=$2 wanted context word files=''
    wanted=$(_calf_context)
    COMPREPLY=()
    while IFS=$'\t' read -r context word _; do
        [[ $context == "$wanted" ]] || continue
        case $word in
        '<file>') files=yes ;;
        '<folder>') compopt -o dirnames ;;
        '<program>') mapfile -t COMPREPLY < <(compgen -c -- "$typed") ;;
        '<text>') ;;
        -*) [[ $typed != -* || $word != "$typed"* ]] || COMPREPLY+=("$word") ;;
        "$typed"*) COMPREPLY+=("$word") ;;
        esac
    done < <(_calf_table)
    if [[ $files ]]; then
        compopt -o filenames -o default
        # The default, which knows about quoting, serves only when nothing else fits.
        ((${#COMPREPLY[@]} == 0)) || mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$typed")
    fi
}

complete -F _calf calf
