#!/usr/bin/env bash
# Presses Tab in bash, zsh and fish, and looks at the command lines that result.
source "$(dirname "$0")/common.bash"
need zsh fish

mkdir home folder
touch program.slp 'two words.mc' found.txt
export HOME=$PWD/home TERM=dumb
unset "${!XDG_@}" ZDOTDIR INPUTRC

# What is typed before Tab, and what calf then gets.
cases=(
    'tok' 'tokens'
    'grammar gen' 'grammar generate'
    'prog' 'program.slp'
    'check two' 'check two words.mc'
    'check tok' 'check tok'
    'grammar prog' 'grammar prog'
    '--inter' '--interactive'
    'check --synt' 'check --syntax-only'
    'tokens --synt' 'tokens --synt'
    '-l tee' '-l teeny'
    '--lang=tee' '--lang=teeny'
    '--lang=mc -w tok' '--lang=mc -w tokens'
    '--format json che' '--format json check'
    '-e grammar tok' '-e grammar tokens'
    '-e prog' '-e prog'
    'ast --format do' 'ast --format dot'
    'check --format do' 'check --format do'
    'explain --input prog' 'explain --input program.slp'
    'grammar generate -o fo' 'grammar generate -o folder'
    'compare --against mkfif' 'compare --against mkfifo'
)
for ((i = 0; i < ${#cases[@]}; i += 2)); do
    echo "${cases[i]}" >>typed
    echo "${cases[i + 1]}" >>expected
done

# type_into SETUP SHELL... types each case into a shell on a terminal, which zsh provides.
type_into() {
    {
        echo "$1"
        echo "calf() { echo \"\${*%/}\" >>$2.log; }"
        sed $'s/.*/calf &\t/' typed
        echo exit
    } >keys
    zsh -fc 'zmodload zsh/zpty; zpty shell "$@"; zpty -w shell <keys; zpty -r shell' - "${@:2}"
}

run_command type_into "source '$DESCRIPTIONS/calf.bash'" bash --norc
expect_same expected bash.log

run_command type_into "fpath+=('$DESCRIPTIONS'); autoload compinit; compinit -u -D" zsh -f
expect_same expected zsh.log

# fish tells what it would offer, without a terminal.
fish_offers() {
    fish --no-config -c "source '$DESCRIPTIONS/calf.fish'; complete -C 'calf $1'" | cut -f 1 | sort
}

while IFS= read -r line; do
    offer=$(fish_offers "$line")
    word=${line##* }
    [[ $offer == "$word"* ]] && line=${line%"$word"}${offer%/}
    echo "$line"
done <typed >fish.log
expect_same expected fish.log

# All three read one table, so one of them is enough to show that it is whole.
commands_under >commands
expect grep -qx 'grammar generate' commands
while read -ra words; do
    run_command fish_offers "${words[*]} --"
    expect_stdout "$(options_of "${words[@]}")"
    expect_stderr ''
done <commands
