# Completes calf's command line in fish.

# Prints lines of a context, a word that may follow it and a summary, with tabs between them.
function __calf_table
    # @DESCRIPTION@ is replaced by describe_completions (see describe.h).
end

# Prints what may follow the words before the cursor: the command, and an option that lacks a value.
function __calf_context
    set -l contexts (__calf_table | string split -f 1 \t)
    set -l options (string match -r -- '(?<= )-\S+$' $contexts)
    set -l command calf
    set -l option ''
    for word in (commandline -opc)[2..]
        if test -n "$option"
            set option ''
        else if contains -- $word $options
            set option " $word"
        else if contains -- "$command $word" $contexts
            set command "$command $word"
        end
    end
    echo "$command$option"
end

function __calf_offers
    set -l context (__calf_context)
    set -l typed (commandline -ct)
    set -l prefix ''
    if string match -qr -- '^--[^=]+=' "$typed"
        set -l parts (string split -m 1 -- = $typed)
        set context "$context $parts[1]"
        set prefix "$parts[1]="
        set typed $parts[2]
    end
    for offer in (__calf_table | string replace -rf -- '^'(string escape --style=regex $context)'\t' '')
        switch $offer
            case '<file>*'
                __fish_complete_path "$typed"
            case '<folder>*'
                __fish_complete_directories "$typed"
            case '<program>*'
                __fish_complete_command
            case '<text>*'
            case '-*'
                string match -q -- '-*' "$typed"; and printf '%s\n' $offer
            case '*'
                printf '%s\n' $offer
        end
    end | string replace -r -- '^' $prefix
end

complete -c calf -f -a '(__calf_offers)'
