# Bash and zsh read a line alike. These functions work on the variables of @ID@_offers.

# Finds the option called $1, or the only one that $1 abbreviates. Sets row.
@ID@_named() {
  local i found=
  for ((i = 0; i < ${#options[@]}; i += 6)); do
    if [[ ${options[i]} == "$1" ]]; then row=$i; return 0; fi
    if [[ -n $abbreviations && $1 == --?* && ${options[i]} == "$1"* ]]; then found=${found:+many}${found:-$i}; fi
  done
  [[ -n $found && $found != many* ]] && row=$found
}

# Finds the last option that $1 spells. Sets row, and lead to what stands before an attached value.
@ID@_spell() {
  local i n mark rest
  lead=
  @ID@_named "$1" && return 0
  for ((n = 0; n < ${#separators[@]}; n++)); do
    mark=${separators[n]}
    if [[ $1 == ?*"$mark"* ]] && @ID@_named "${1%%"$mark"*}"; then lead=${1%%"$mark"*}$mark; return 0; fi
  done
  [[ -n $clusters ]] && @ID@_prefixed "$1" || return 1
  for ((i = ${#prefix}; i < ${#1}; i++)); do
    @ID@_named "$prefix${1:$i:1}" || return 1
    rest=${1:$((i + 1))}
    if [[ -n $rest && ${options[row + 1]} != 0 ]]; then
      lead=${1%"$rest"}
      for ((n = 0; n < ${#separators[@]}; n++)); do
        if [[ $rest == "${separators[n]}"* ]]; then lead=$lead${separators[n]}; break; fi
      done
      break
    fi
  done
  return 0
}

# Whether $1 looks like an option. Sets prefix.
@ID@_prefixed() {
  local i
  for ((i = 0; i < ${#prefixes[@]}; i++)); do
    prefix=${prefixes[i]}
    if [[ $1 == "$prefix"?* ]]; then return 0; fi
  done
  return 1
}

# Finds the state that the command or literal word $1 leads to. Sets target.
@ID@_keyword() {
  local i
  target=
  for ((i = 0; i < ${#keywords[@]}; i += 3)); do
    if [[ ${keywords[i]} == "$1" ]]; then target=${keywords[i + 1]}; return 0; fi
    if [[ -n $abbreviations && -n $1 && ${keywords[i]} == "$1"* ]]; then
      if [[ -z $target || $target == "${keywords[i + 1]}" ]]; then target=${keywords[i + 1]}; else target=many; fi
    fi
  done
  [[ -n $target && $target != many ]]
}

@ID@_read() {
  local word=$1
  if [[ -n $ended ]]; then
    @ID@_state "$next"
  elif [[ $word == -- ]]; then
    ended=1 most=0
  elif @ID@_spell "$word"; then
    value=${options[row + 1]} least=${options[row + 2]} most=${options[row + 3]}
    if [[ -n $lead ]]; then least=$((least - 1)); most=$least; fi
    if [[ ${options[row + 4]} != 0 ]]; then @ID@_state "${options[row + 4]}"; fi
  elif ((most > 0 && least > 0)); then
    least=$((least - 1)) most=$((most - 1))
  elif @ID@_keyword "$word"; then
    most=0
    @ID@_state "$target"
  elif @ID@_prefixed "$word" && [[ $word != -[0-9.]* ]]; then
    value=0 least=0 most=$unlisted
    if [[ $word == *=* ]]; then most=0; fi
  elif ((most > 0)); then
    most=$((most - 1))
  else
    @ID@_state "$next"
  fi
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
  local -a choices
  choices=()
  @ID@_value "$1"
  if [[ -n $split && $rest == *"$split"* ]]; then before=$before${rest%"$split"*}$split; fi
  for ((i = 0; i < ${#choices[@]}; i++)); do @ID@_offer "$before" "${choices[i]}" ''; done
  case $kind in
    live) live=1 live_lead=$before ;;
    file) paths=file path_lead=$before ;;
    directory) paths=${paths:-directory} path_lead=$before ;;
  esac
}

# Takes the program and its arguments up to the cursor. Sets offers, labels, notes, paths and path_lead.
@ID@_offers() {
  local program=$1 current= ended= value=0 least=0 most=0 seen=$'\n' live= live_lead=
  local abbreviations clusters next unlisted row lead prefix target word i
  local -a prefixes separators options keywords values
  shift
  @ID@_syntax
  @ID@_state 1
  i=0
  for word in "$@"; do
    i=$((i + 1))
    if ((i < $#)); then @ID@_read "$word"; else current=$word; fi
  done
  if [[ -z $ended ]] && @ID@_spell "$current" && [[ -n $lead ]]; then
    @ID@_offer_values "${options[row + 1]}" "$lead"
  elif ((most > 0)); then
    @ID@_offer_values "$value" ''
  else
    for ((i = 0; i < ${#values[@]}; i++)); do @ID@_offer_values "${values[i]}" ''; done
  fi
  if [[ -z $ended ]] && ((most <= 0 || least <= 0)); then
    for ((i = 0; i < ${#keywords[@]}; i += 3)); do @ID@_offer '' "${keywords[i]}" "${keywords[i + 2]}"; done
    if [[ -n $current ]] || ((most <= 0 && ${#keywords[@]} + ${#values[@]} == 0)); then
      for ((i = 0; i < ${#options[@]}; i += 6)); do @ID@_offer '' "${options[i]}" "${options[i + 5]}"; done
    fi
  fi
  [[ -n $live ]] || return 0
  if [[ $program == '~/'* ]]; then program=$HOME/${program:2}; fi
  while IFS= read -r word; do
    if [[ -n $word && $word == "$current"* && $seen != *$'\n'"$word"$'\n'* ]]; then
      offers+=("$word") labels+=("${word#"$live_lead"}") notes+=('')
    fi
  done <<<"$("$program" --cli.complete "$@" </dev/null 2>/dev/null)"
}
