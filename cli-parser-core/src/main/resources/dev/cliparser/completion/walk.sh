# Bash and zsh read a line alike. These functions work on the variables of @ID@_offers.

# Sets key to the text $1, as names are compared.
@ID@_key() {
  key=$1
  if [[ -n $ignore_case ]]; then @ID@_lower_key; fi
}

# Finds the option called $1. Sets row.
@ID@_named() {
  local each
  @ID@_key "$1"
  row=0
  for each in ${option_key[@]+"${option_key[@]}"}; do
    [[ $each == "$key" ]] && return 0
    row=$((row + 1))
  done
  return 1
}

# Finds the only option that $1 abbreviates. Sets row.
@ID@_abbreviated() {
  local i found=
  [[ -n $abbreviations && $1 == --?* ]] || return 1
  @ID@_key "$1"
  for ((i = 0; i < ${#option_key[@]}; i++)); do
    [[ ${option_key[i]} == "$key"* ]] || continue
    [[ -z $found || $found == "${option_meaning[i]}" ]] || return 1
    found=${option_meaning[i]} row=$i
  done
  [[ -n $found ]]
}

# Whether $1, which follows the name $2, begins with a separator. Sets mark to it, or to nothing.
@ID@_separated() {
  local -a marks
  case $2 in
    ? | [![:alnum:]]?) marks=(${short_separators[@]+"${short_separators[@]}"}) ;;
    *) marks=(${separators[@]+"${separators[@]}"}) ;;
  esac
  for mark in ${marks[@]+"${marks[@]}"}; do
    [[ $1 == "$mark"* ]] && return 0
  done
  mark=
  return 1
}

# Whether $1 is a prefix and more. Sets prefix.
@ID@_prefixed() {
  for prefix in ${prefixes[@]+"${prefixes[@]}"}; do
    [[ $1 == "$prefix"?* ]] && return 0
  done
  return 1
}

@ID@_is_numeric() {
  [[ -n $numeric && $1 == -?* && ${1:1} != *[!0-9]* ]]
}

@ID@_looks_like_option() {
  @ID@_prefixed "$1" && [[ $1 != -[0-9.]* && $1 != -[iI][nN][fF] && $1 != -[iI][nN][fF][iI][nN][iI][tT][yY] ]]
}

# Finds the last option in the word $1. Sets row, and lead to what stands before an attached value.
@ID@_option() {
  local i head=$1
  lead=
  @ID@_named "$1" && return 0
  @ID@_is_numeric "$1" && return 1
  for ((i = 1; i < ${#1} && i <= longest; i++)); do
    @ID@_separated "${1:$i}" "${1:0:$i}" || continue
    if @ID@_named "${1:0:$i}"; then lead=${1:0:$i}$mark; return 0; fi
    if [[ -z $lead ]]; then head=${1:0:$i} lead=${1:0:$i}$mark; fi
  done
  @ID@_abbreviated "$head" && return 0
  lead=
  [[ -n $clusters ]] && @ID@_prefixed "$1" || return 1
  for ((i = ${#prefix} + 1; ; i++)); do
    @ID@_named "$prefix${1:$((i - 1)):1}" || return 1
    ((i < ${#1})) || return 0
    if @ID@_separated "${1:$i}" "${option_name[row]}" || [[ ${option_value[row]} != 0 ]]; then
      lead=${1:0:$i}$mark
      [[ -n $mark || ${option_traits[row]} != *NEEDS_SEPARATOR* ]]
      return
    fi
  done
}

# Finds the word $1 as an option or keyword, here or in a default command. Sets depth to how far down that is,
# and attached to the value that the word holds, if any.
@ID@_find() {
  depth=0 attached=
  @ID@_enter "$here"
  while :; do
    if @ID@_option "$1"; then attached=${lead:+${option_value[row]}}; break; fi
    @ID@_keyword "$1" && break
    ((fallback)) || { depth=-1; break; }
    depth=$((depth + 1))
    "@ID@_state_$fallback"
  done
  @ID@_enter "$here"
  ((depth >= 0))
}

# Finds the command, help or literal word $1. Sets level and target.
@ID@_keyword() {
  local each i=0
  @ID@_key "$1"
  for each in ${keyword_key[@]+"${keyword_key[@]}"}; do
    if [[ $each == "$key" ]]; then level=${keyword_level[i]} target=${keyword_state[i]}; return 0; fi
    i=$((i + 1))
  done
  return 1
}

# Finds the only command that $1 abbreviates, on the nearest level that has any. Sets target.
@ID@_abbreviated_command() {
  local i
  [[ -n $abbreviations && -n $1 ]] || return 1
  @ID@_key "$1"
  target=
  for ((i = 0; i < ${#keyword_key[@]}; i++)); do
    [[ ${keyword_key[i]} == "$key"* && ${keyword_level[i]} -gt 0 ]] || continue
    if [[ -z $target ]]; then level=${keyword_level[i]} target=${keyword_state[i]}; fi
    [[ ${keyword_level[i]} != "$level" || ${keyword_state[i]} == "$target" ]] || return 1
  done
  [[ -n $target ]]
}

@ID@_enter() {
  here=$1
  "@ID@_state_$1"
}

# Whether the last option takes the word $1.
@ID@_is_value() {
  [[ $least -gt 0 && $traits == *GREEDY* ]] && return 0
  if ((most <= 0)) || [[ $1 == -- ]] || @ID@_option "$1"; then return 1; fi
  ((least > 0)) && return 0
  if @ID@_keyword "$1"; then ((level <= 0)); else ! @ID@_looks_like_option "$1"; fi
}

# Fails if the word $1 is left to the default command.
@ID@_read_here() {
  if [[ -z $ended ]] && @ID@_option "$1"; then
    value=${option_value[row]} traits=${option_traits[row]} last_word=${option_until[row]}
    if [[ -n $lead ]]; then
      least=$((option_least[row] - 1)) most=$((option_least[row] - 1))
    elif [[ $traits != *ATTACHED* ]]; then
      least=${option_least[row]} most=${option_most[row]}
    fi
  elif @ID@_keyword "$1" && [[ -z $ended || $level == 0 ]]; then
    @ID@_enter "$target"
  elif [[ -z $ended ]] && @ID@_is_numeric "$1"; then
    return 0
  elif [[ -z $ended ]] && @ID@_looks_like_option "$1"; then
    @ID@_find "$1" && return 1
    if ((greedy)); then @ID@_enter "$greedy"; return 0; fi
    value=0 most=$unlisted
    for mark in ${separators[@]+"${separators[@]}"}; do
      if [[ $1 == *"$mark"* ]]; then most=0; fi
    done
  elif [[ -z $ended ]] && @ID@_abbreviated_command "$1"; then
    @ID@_enter "$target"
  else
    ((next)) || return 1
    @ID@_enter "$next"
  fi
  return 0
}

@ID@_read() {
  if [[ $least -gt 0 && -n $last_word && $1 == "$last_word" ]]; then least=0 most=0; return; fi
  if @ID@_is_value "$1"; then least=$((least - 1)) most=$((most - 1)); return; fi
  least=0 most=0
  if [[ -z $ended && $1 == -- ]]; then
    ended=yes
    if ((dashes)); then @ID@_enter "$dashes"; fi
    return
  fi
  while ! @ID@_read_here "$1"; do @ID@_enter "$fallback"; done
}

# Offers $1 followed by $2, with the description $3, if that continues the current word.
@ID@_offer() {
  [[ $1$2 == "$current"* && $seen != *$'\n'"$1$2"$'\n'* ]] || return 0
  seen=$seen$1$2$'\n'
  offers+=("$1$2") labels+=("$2") notes+=("$3")
}

# Offers the values of parameter $1 behind the text $2.
@ID@_offer_values() {
  local i before=$2 kind= split= rest=${current#"$2"}
  local -a choices choice_notes
  (($1)) || return 0
  "@ID@_value_$1"
  if [[ -n $split && $rest == *"$split"* ]]; then before=$before${rest%"$split"*}$split; fi
  for ((i = 0; i < ${#choices[@]}; i++)); do @ID@_offer "$before" "${choices[i]}" "${choice_notes[i]}"; done
  case $kind in
    live) live=1 live_lead=$before ;;
    file) paths=file path_lead=$before ;;
    directory) paths=${paths:-directory} path_lead=$before ;;
  esac
}

# Offers what may stand where no option needs a value, here and in the default commands.
@ID@_offer_rest() {
  local i reached=0 expected=$((most > 0))
  if [[ -n $ended ]]; then attached=; else @ID@_find "$current"; fi
  if [[ -n $attached ]]; then
    @ID@_offer_values "$attached" "$lead"
  elif ((most > 0)); then
    @ID@_offer_values "$value" ''
  fi
  while :; do
    expected=$((expected + ${#keyword_name[@]} + ${#values[@]}))
    if [[ -z $attached && $most -le 0 ]]; then
      for ((i = 0; i < ${#values[@]}; i++)); do @ID@_offer_values "${values[i]}" ''; done
    fi
    for ((i = 0; i < ${#keyword_name[@]}; i++)); do
      level=${keyword_level[i]}
      if [[ -n $ended ]]; then ((level == 0)); else ((most <= 0 || level > 0)); fi &&
        @ID@_offer '' "${keyword_name[i]}" "${keyword_note[i]}"
    done
    ((most <= 0 && next == 0)) || break
    reached=$((reached + 1))
    "@ID@_state_$fallback"
  done
  if [[ -z $ended && ( -n $current || $expected == 0 ) ]]; then @ID@_offer_options "$reached"; fi
}

# Offers the options here, and those that would get to a default command. Any word gets $1 commands down.
@ID@_offer_options() {
  local i name at=$here down
  for ((down = 0; at; down++)); do
    "@ID@_state_$at"
    for ((i = 0; i < ${#option_name[@]}; i++)); do
      name=${option_name[i]}
      [[ $name == "$current"* && ${option_traits[i]} != *UNOFFERED* ]] || continue
      [[ -n $current || ${option_traits[i]} != *VARIANT* ]] || continue
      if ((down)); then
        ((down <= $1)) || @ID@_looks_like_option "$name" || continue
        @ID@_find "$name"
        "@ID@_state_$at"
        ((depth == down)) || continue
      fi
      @ID@_offer '' "$name" "${option_note[i]}"
    done
    at=$fallback
  done
}

# Takes the program and its arguments up to the cursor. Sets offers, labels, notes, paths and path_lead.
@ID@_offers() {
  local program=$1 current= ended= value=0 least=0 most=0 traits= last_word= seen=$'\n' live= live_lead=
  local abbreviations clusters ignore_case longest here next fallback greedy unlisted dashes numeric
  local key row lead mark prefix depth attached level target word i
  local -a prefixes separators short_separators values keyword_{name,key,level,state,note}
  local -a option_{name,key,meaning,value,least,most,until,traits,note}
  shift
  @ID@_syntax
  @ID@_enter 1
  i=0
  for word in "$@"; do
    i=$((i + 1))
    if ((i < $#)); then @ID@_read "$word"; else current=$word; fi
  done
  if ((least > 0)); then @ID@_offer_values "$value" ''; else @ID@_offer_rest; fi
  [[ -n $live ]] || return 0
  if [[ $program == '~/'* ]]; then program=$HOME/${program:2}; fi
  # An alias is not expanded here.
  case $(command -v -- "$program") in '' | 'alias '*) program=@NAME@ ;; esac
  while IFS= read -r word; do
    if [[ -n $word && $word == "$current"* && $seen != *$'\n'"$word"$'\n'* ]]; then
      offers+=("$word") labels+=("${word#"$live_lead"}") notes+=('')
    fi
  done <<<"$("$program" --cli.complete "$@" </dev/null 2>/dev/null)"
}
