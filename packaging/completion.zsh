#compdef guardbar
# Zsh completion for guardbar. Commands and options are taken from the program's own --help.

local -a choices
if ((CURRENT == 2)); then
    choices=(${(f)"$(${~words[1]} --help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\)  */\1:/p')"})
    _describe command choices
elif [[ $PREFIX == -* ]]; then
    choices=(${(f)"$(${~words[1]} $words[2] --help 2>/dev/null |
        sed -n 's/^  \(-. \[ \)\{0,1\}\(--[a-z0-9-]*\).*/\2/p')"})
    compadd -a choices
else
    _files
fi
