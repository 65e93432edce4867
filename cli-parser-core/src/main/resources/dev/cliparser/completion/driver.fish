# These functions work on the variables of @ID@.

function @ID@_starts -a text start
    test -z "$start"; or string match -qr -- '^'(string escape --style=regex -- $start) "$text"
end

# Sets key to a text, as names are compared.
function @ID@_key -S -a text
    set key "$text"
    test -z "$ignore_case"; or set key (string lower -- "$text" | string collect)
end

# Prints the places of the keys $argv[2..-1] that begin with $argv[1].
function @ID@_started_by
    for each in (string match -r -- '^'(string escape --style=regex -- $argv[1] | string collect)'.*' $argv[2..-1] '')
        contains -i -- $each $argv[2..-1]
    end
end

# Finds the option with a name. Sets row.
function @ID@_named -S -a name
    @ID@_key "$name"
    set row (contains -i -- "$key" $option_key)
end

# Finds the only option that a text abbreviates. Sets row.
function @ID@_abbreviated -S -a start
    test -n "$abbreviations"; and string match -qr -- '^--.' "$start"; or return 1
    @ID@_key "$start"
    set -l rows (@ID@_started_by "$key" $option_key)
    set row $rows[1]
    for each in $rows
        test $option_meaning[$each] = $option_meaning[$row]; or return 1
    end
    set -q rows[1]
end

# Whether a separator follows the start $argv[2] of the text $argv[1], which ends in the name $argv[3].
# Sets mark to it, or to nothing.
function @ID@_separated -S
    set -l marks $separators
    string match -qr -- '^[^\p{L}\p{N}]?.$' "$argv[3]"; and set marks $short_separators
    for each in $marks
        set mark $each
        @ID@_starts "$argv[1]" "$argv[2]$each"; and return 0
    end
    set mark ''
    return 1
end

function @ID@_has_separator -S -a text
    for each in $separators $short_separators
        string split -q -- $each "$text"; and return 0
    end
    return 1
end

# Whether a word is a prefix and more. Sets prefix.
function @ID@_prefixed -S -a text
    for each in $prefixes
        set prefix $each
        test "$text" != $each; and @ID@_starts "$text" $each; and return 0
    end
    return 1
end

function @ID@_is_numeric -S -a text
    test -n "$numeric"; and string match -qr -- '^-[0-9]+$' "$text"
end

function @ID@_looks_like_option -S -a text
    @ID@_prefixed "$text"; and not string match -qri -- '^-([0-9.]|inf$|infinity$)' "$text"
end

# Finds the last option in a word. Sets row, and lead to what stands before an attached value.
function @ID@_option -S -a text
    set lead ''
    @ID@_named "$text"; and return 0
    @ID@_is_numeric "$text"; and return 1
    set -l head "$text"
    set -l done ''
    for letter in (@ID@_has_separator "$text"; and string sub -l $longest -- "$text" | string split -n '')
        set done $done$letter
        @ID@_separated "$text" $done $done; or continue
        @ID@_named $done; and set lead $done$mark; and return 0
        if test -z "$lead"
            set head $done
            set lead $done$mark
        end
    end
    @ID@_abbreviated "$head"; and return 0
    set lead ''
    test -n "$clusters"; and @ID@_prefixed "$text"; or return 1
    set done $prefix
    for letter in (string sub -s (math (string length -- $prefix) + 1) -- $text | string split '')
        @ID@_named $prefix$letter; or return 1
        set done $done$letter
        test "$done" = "$text"; and return 0
        if @ID@_separated "$text" $done $prefix$letter; or test $option_value[$row] != 0
            set lead $done$mark
            test -n "$mark"; or not string match -q -- '*NEEDS_SEPARATOR*' $option_traits[$row]
            return
        end
    end
    return 1
end

# Finds a word as an option or keyword, here or in a default command. Sets depth to how far down that is,
# and attached to the value that the word holds, if any.
function @ID@_find -S -a text
    set depth 0
    set attached ''
    @ID@_enter $here
    while true
        if @ID@_option "$text"
            test -n "$lead"; and set attached $option_value[$row]
            break
        end
        @ID@_keyword "$text"; and break
        if test $fallback = 0
            set depth -1
            break
        end
        set depth (math $depth + 1)
        @ID@_state_$fallback
    end
    @ID@_enter $here
    test $depth -ge 0
end

# Finds a command, help or a literal word. Sets row.
function @ID@_keyword -S -a text
    @ID@_key "$text"
    set row (contains -i -- "$key" $keyword_key)
end

# Finds the only command that a word abbreviates, on the nearest level that has any. Sets row.
function @ID@_abbreviated_command -S -a start
    test -n "$abbreviations"; and test -n "$start"; or return 1
    @ID@_key "$start"
    set row
    for each in (@ID@_started_by "$key" $keyword_key)
        test $keyword_level[$each] -gt 0; or continue
        set -q row[1]; or set row $each
        test $keyword_level[$each] != $keyword_level[$row] -o $keyword_state[$each] = $keyword_state[$row]; or return 1
    end
    set -q row[1]
end

function @ID@_enter -S -a number
    set here $number
    @ID@_state_$number
end

# Whether the last option takes a word.
function @ID@_is_value -S -a word
    test $least -gt 0; and string match -q -- '*GREEDY*' "$traits"; and return 0
    test $most -gt 0; and not contains -- "$word" --; and not @ID@_option "$word"; or return 1
    test $least -gt 0; and return 0
    if @ID@_keyword "$word"
        test $keyword_level[$row] -le 0
    else
        not @ID@_looks_like_option "$word"
    end
end

# Fails if the word is left to the default command.
function @ID@_read_here -S -a word
    if test -z "$ended"; and @ID@_option "$word"
        set value $option_value[$row]
        set traits $option_traits[$row]
        set last_word $option_until[$row]
        if test -n "$lead"
            set least (math $option_least[$row] - 1)
            set most $least
        else if not string match -q -- '*ATTACHED*' "$traits"
            set least $option_least[$row]
            set most $option_most[$row]
        end
    else if @ID@_keyword "$word"; and test -z "$ended" -o $keyword_level[$row] = 0
        @ID@_enter $keyword_state[$row]
    else if test -z "$ended"; and @ID@_is_numeric "$word"
        return 0
    else if test -z "$ended"; and @ID@_looks_like_option "$word"
        @ID@_find "$word"; and return 1
        if test $greedy != 0
            @ID@_enter $greedy
            return 0
        end
        set value 0
        set most $unlisted
        @ID@_has_separator "$word"; and set most 0
    else if test -z "$ended"; and @ID@_abbreviated_command "$word"
        @ID@_enter $keyword_state[$row]
    else
        test $next = 0; and return 1
        @ID@_enter $next
    end
    return 0
end

function @ID@_read -S -a word
    if test $least -gt 0; and test -n "$last_word"; and contains -- "$word" $last_word
        set least 0
        set most 0
        return
    end
    if @ID@_is_value "$word"
        set least (math $least - 1)
        set most (math $most - 1)
        return
    end
    set least 0
    set most 0
    if test -z "$ended"; and contains -- "$word" --
        set ended yes
        test $dashes = 0; or @ID@_enter $dashes
        return
    end
    while not @ID@_read_here "$word"
        @ID@_enter $fallback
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
    set -l choice_notes
    test $parameter = 0; and return
    @ID@_value_$parameter
    set -l rest (string sub -s (math (string length -- "$before") + 1) -- "$current")
    if test -n "$split"; and set -l parts (string split -r -m 1 -- $split "$rest")
        set before "$before$parts[1]$split"
        set rest $parts[2]
    end
    set -l i 0
    for each in $choices
        set i (math $i + 1)
        printf '%s\t%s\n' "$before"$each $choice_notes[$i]
    end
    switch "$kind"
        case live
            set live 1
        case file directory
            @ID@_offer_paths $kind "$before" "$rest"
    end
end

# Offers what may stand where no option needs a value, here and in the default commands.
function @ID@_offer_rest -S
    set -l reached 0
    set -l expected
    set attached ''
    test -z "$ended"; and @ID@_find "$current"
    if test -n "$attached"
        @ID@_offer_values $attached $lead
    else if test $most -gt 0
        @ID@_offer_values $value ''
    end
    while true
        set -a expected $keyword_name[1] $values[1]
        if test -z "$attached" -a $most -le 0
            for each in $values
                @ID@_offer_values $each ''
            end
        end
        set -l i 0
        for level in $keyword_level
            set i (math $i + 1)
            if test -n "$ended"
                test $level = 0; or continue
            else
                test $most -le 0 -o $level -gt 0; or continue
            end
            printf '%s\t%s\n' $keyword_name[$i] $keyword_note[$i]
        end
        test $most -le 0 -a $next = 0; or break
        set reached (math $reached + 1)
        @ID@_state_$fallback
    end
    test -z "$ended"; or return
    test -n "$current"; or test $most -le 0 -a (count $expected) = 0; or return
    @ID@_offer_options $reached
end

# Offers the options here, and those that would get to a default command. Any word gets $reached commands down.
function @ID@_offer_options -S -a reached
    set -l at $here
    set -l down 0
    while test $at != 0
        @ID@_state_$at
        set -l i 0
        for name in $option_name
            set i (math $i + 1)
            @ID@_starts $name "$current"; or continue
            string match -q -- '*UNOFFERED*' $option_traits[$i]; and continue
            test -z "$current"; and string match -q -- '*VARIANT*' $option_traits[$i]; and continue
            if test $down != 0
                test $down -le $reached; or @ID@_looks_like_option $name; or continue
                @ID@_find $name
                @ID@_state_$at
                test $depth = $down; or continue
            end
            printf '%s\t%s\n' $name $option_note[$i]
        end
        set at $fallback
        set down (math $down + 1)
    end
end

function @ID@
    set -l typed (commandline -opc)
    set -l current (commandline -ct | string unescape | string collect)
    set -l value 0
    set -l least 0
    set -l most 0
    for name in ended live traits last_word key row lead mark prefix depth attached abbreviations clusters ignore_case longest \
        prefixes separators short_separators here next fallback greedy unlisted dashes numeric values \
        keyword_{name,key,level,state,note} option_{name,key,meaning,value,least,most,until,traits,note}
        set -f $name
    end
    @ID@_syntax
    @ID@_enter 1
    for word in $typed[2..-1]
        @ID@_read $word
    end
    if test $least -gt 0
        @ID@_offer_values $value ''
    else
        @ID@_offer_rest
    end
    if test -n "$live"
        set -l program $typed[1]
        string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
        type -q -- $program; or set program @NAME@
        type -q -- $program; and $program --cli.complete $typed[2..-1] "$current" </dev/null 2>/dev/null
    end
end

complete -c @NAME@ -e
complete -c @NAME@ -f -a '(@ID@)'
