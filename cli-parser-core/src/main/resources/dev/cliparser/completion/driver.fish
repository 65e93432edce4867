# These functions work on the variables of @ID@.

function @ID@_starts -a text start
    test -z "$start"; or string match -qr -- '^'(string escape --style=regex -- $start) "$text"
end

# Finds the name $argv[1] among the others, or the only one that it abbreviates. Prints its place.
function @ID@_find -S
    contains -i -- "$argv[1]" $argv[2..-1]; and return
    test -n "$abbreviations"; and test -n "$argv[1]"; or return
    set -l pattern '^'(string escape --style=regex -- $argv[1])'.*'
    set -l started (string match -r -- $pattern $argv[2..-1] '')
    test (count $started) = 1; and contains -i -- $started $argv[2..-1]
end

function @ID@_named -S -a name
    set row (contains -i -- "$name" $option_names); and return
    string match -qr -- '^--.' "$name"; and set row (@ID@_find $name $option_names)
end

# Whether a word looks like an option. Sets prefix.
function @ID@_prefixed -S -a text
    for each in $prefixes
        set prefix $each
        test "$text" != $each; and @ID@_starts "$text" $each; and return 0
    end
    return 1
end

# Finds the last option that a word spells. Sets row, and lead to what stands before an attached value.
function @ID@_spell -S -a text
    set lead ''
    @ID@_named "$text"; and return 0
    for mark in $separators
        set -l parts (string split -m 1 -- $mark "$text")
        if set -q parts[2]; and @ID@_named "$parts[1]"
            set lead $parts[1]$mark
            return 0
        end
    end
    test -n "$clusters"; and @ID@_prefixed "$text"; or return 1
    set -l done $prefix
    for letter in (string sub -s (math (string length -- $prefix) + 1) -- $text | string split '')
        @ID@_named $prefix$letter; or return 1
        set done $done$letter
        if test "$done" != "$text"; and test $option_values[$row] != 0
            set lead $done
            for mark in $separators
                @ID@_starts $text $done$mark; and set lead $done$mark; and break
            end
            break
        end
    end
    return 0
end

function @ID@_read -S -a word
    if test -n "$ended"
        @ID@_state $next
    else if contains -- "$word" --
        set ended 1
        set most 0
    else if @ID@_spell "$word"
        set value $option_values[$row]
        set least $option_leasts[$row]
        set most $option_mosts[$row]
        if test -n "$lead"
            set least (math $least - 1)
            set most $least
        end
        test $option_states[$row] = 0; or @ID@_state $option_states[$row]
    else if test $most -gt 0 -a $least -gt 0
        set least (math $least - 1)
        set most (math $most - 1)
    else if set row (@ID@_find "$word" $keyword_names)
        set most 0
        @ID@_state $keyword_states[$row]
    else if @ID@_prefixed "$word"; and not string match -qr -- '^-[0-9.]' $word
        set value 0
        set least 0
        set most $unlisted
        string match -q -- '*=*' $word; and set most 0
    else if test $most -gt 0
        set most (math $most - 1)
    else
        @ID@_state $next
    end
end

function @ID@_offer_paths -a kind before start
    set -l real "$start"
    test -z "$before"; and string match -q -- '~/*' "$start"; and set real $HOME(string sub -s 2 -- $start)
    set -l from (math (string length -- "$real") + 1)
    for file in "$real"*
        string match -qr -- '[[:cntrl:]]' $file; and continue
        if test -d $file
            printf '%s\n' "$before$start"(string sub -s $from -- $file/)
        else if test $kind = file
            printf '%s\n' "$before$start"(string sub -s $from -- $file)
        end
    end
end

# Offers the values of a parameter behind a text.
function @ID@_offer_values -S -a parameter before
    set -l kind
    set -l split
    set -l choices
    @ID@_value $parameter
    set -l rest (string sub -s (math (string length -- "$before") + 1) -- "$current")
    if test -n "$split"; and set -l parts (string split -r -m 1 -- $split "$rest")
        set before "$before$parts[1]$split"
        set rest $parts[2]
    end
    set -q choices[1]; and printf '%s\n' "$before"$choices
    switch "$kind"
        case live
            set live 1
        case file directory
            @ID@_offer_paths $kind "$before" "$rest"
    end
end

function @ID@
    set -l typed (commandline -opc)
    set -l current (commandline -ct | string unescape | string collect)
    set -l value 0
    set -l least 0
    set -l most 0
    for name in ended live row lead prefix abbreviations clusters prefixes separators next unlisted values \
        keyword_names keyword_states keyword_notes \
        option_names option_values option_leasts option_mosts option_states option_notes
        set -f $name
    end
    @ID@_syntax
    @ID@_state 1
    for word in $typed[2..-1]
        @ID@_read $word
    end
    if test -z "$ended"; and @ID@_spell "$current"; and test -n "$lead"
        @ID@_offer_values $option_values[$row] $lead
    else if test $most -gt 0
        @ID@_offer_values $value ''
    else
        for each in $values
            @ID@_offer_values $each ''
        end
    end
    if test -z "$ended"; and test $most -le 0 -o $least -le 0
        for name in $keyword_names
            set -l i (contains -i -- $name $keyword_names)
            printf '%s\t%s\n' $keyword_names[$i] $keyword_notes[$i]
        end
        if test -n "$current"; or test $most -le 0 -a (count $keyword_names $values) = 0
            for name in $option_names
                set -l i (contains -i -- $name $option_names)
                @ID@_starts $option_names[$i] "$current"; and printf '%s\t%s\n' $option_names[$i] $option_notes[$i]
            end
        end
    end
    if test -n "$live"
        set -l program $typed[1]
        string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
        type -q -- $program; and $program --cli.complete $typed[2..-1] "$current" </dev/null 2>/dev/null
    end
end

complete -c @NAME@ -e
complete -c @NAME@ -f -a '(@ID@)'
