@ID@_lower_key() {
  if ((BASH_VERSINFO[0] > 3)); then key=${key,,}; else key=$(printf %s "$key" | tr '[:upper:]' '[:lower:]'); fi
}

# Cuts the text $1 into typed, without quotes and redirections and with nothing expanded. Sets quote and redirected.
@ID@_split() {
  local i c word= begun=
  for ((i = 0; i < ${#1}; i++)); do
    c=${1:i:1}
    if [[ -n $quote && $c == "$quote" ]]; then
      quote=
    elif [[ $c == '\' && ( -z $quote || ( $quote == '"' && '$`"\' == *"${1:i+1:1}"* ) ) ]]; then
      i=$((i + 1))
      if ((i == ${#1})); then raw=${raw%?}; fi
      if [[ ${1:i:1} != $'\n' ]]; then word=$word${1:i:1} begun=1; fi
    elif [[ -n $quote ]]; then
      word=$word$c
    elif [[ $c == [\"\'] ]]; then
      quote=$c begun=1
    elif [[ $c == [\<\>] ]]; then
      if [[ $word == *[!0-9]* && -z $redirected ]]; then typed+=("$word"); fi
      word= begun= redirected=1
    elif [[ $c != [[:space:]] ]]; then
      word=$word$c begun=1
    elif [[ -n $begun ]]; then
      if [[ -z $redirected ]]; then typed+=("$word"); fi
      word= begun= redirected=
    fi
  done
  typed+=("$word")
}

# Sets escaped to the text $1, as it must be typed inside the open quote, if any.
@ID@_escape() {
  local i c
  escaped=$1
  [[ $1 == *[![:alnum:]_./,:=+%@-]* ]] || return 0
  escaped=
  for ((i = 0; i < ${#1}; i++)); do
    c=${1:i:1}
    case $quote$c in
      "''") c="'\\''" ;;
      '"!') c='"\!"' ;;
      \"[\$\`\"\\]) c=\\$c ;;
      [\"\']? | [_./,:=+%@-]) ;;
      [[:punct:]] | ' ') c=\\$c ;;
    esac
    escaped=$escaped$c
  done
}

# Offers the files or folders that continue the path $1, which stands behind path_lead.
@ID@_offer_paths() {
  local start=$1 file name=${1%%/*}
  if [[ -z $path_lead && -z $quote && $1 == '~/'* ]]; then
    start=$HOME/${1:2}
  elif [[ $1 == \$[A-Za-z_]*/* && ${name:1} != *[!A-Za-z0-9_]* && $quote != "'" ]]; then
    name=${name:1}
    if [[ -n ${!name-} ]]; then start=${!name}/${1#*/}; fi
  fi
  while IFS= read -r -d '' file; do
    [[ -n $file ]] || continue
    name=${file##*/}
    if [[ -d $file ]]; then file=$file/ name=$name/; elif [[ $paths == directory ]]; then continue; fi
    if [[ $name != *[[:cntrl:]]* ]]; then offers+=("$path_lead$1${file:${#start}}") labels+=("$name"); fi
  done < <(set +f; shopt -u failglob nocaseglob; shopt -s nullglob; printf '%s\0' "$start"*)
}

@ID@() {
  local raw=${2-} quote= redirected= paths= path_lead= escaped current i
  local -a typed=() offers=() labels=() notes=()
  COMPREPLY=()
  @ID@_split "${COMP_LINE:0:COMP_POINT}"
  current=${typed[${#typed[@]} - 1]}
  if [[ -n $redirected ]]; then paths=file; else @ID@_offers "${typed[@]}"; fi
  local words=${#offers[@]}
  if [[ -n $paths ]]; then @ID@_offer_paths "${current#"$path_lead"}"; fi
  for ((i = 0; i < ${#offers[@]}; i++)); do
    if [[ ${COMP_TYPE-} == 63 ]]; then
      # A second Tab only lists.
      COMPREPLY+=("${labels[i]}")
      continue
    fi
    # What was typed stays as it is, and only the rest is added.
    @ID@_escape "${offers[i]:${#current}}"
    escaped=$raw$escaped
    # Readline lets a quote at the start replace the open one.
    if [[ -n $quote && $escaped == "$quote"* ]]; then escaped=$quote$escaped; fi
    if ((${#offers[@]} == 1)) && [[ $words == 1 || ${offers[i]} != */ ]]; then
      if [[ -n $quote ]]; then compopt +o nospace 2>/dev/null; fi
      escaped=$escaped${quote:- }
    fi
    COMPREPLY+=("$escaped")
  done
  return 0
}

complete -o nospace -F @ID@ -- @NAME@
