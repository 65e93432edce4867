@ID@_lower_key() {
  key=${(L)key}
}

@ID@_collect() {
  emulate -L zsh -o ksh_arrays
  @ID@_offers "$@"
}

@ID@() {
  local paths= path_lead= quote=${compstate[quote]} before=${compstate[nmatches]} width=0 i
  local -a offers labels notes plain plain_labels noted noted_labels expl
  @ID@_collect "${(@Q)words[1,CURRENT-1]}" "${(Q)${:-$quote$PREFIX${quote#\$}}}"
  for ((i = 1; i <= $#offers; i++)); do
    if [[ -n $notes[i] ]] && (($#labels[i] > width)); then width=$#labels[i]; fi
  done
  for ((i = 1; i <= $#offers; i++)); do
    if [[ -n $notes[i] ]]; then
      noted+=("$offers[i]") noted_labels+=("${${:-${(r:width:)labels[i]}  -- $notes[i]}[1,COLUMNS-1]}")
    else
      plain+=("$offers[i]") plain_labels+=("$labels[i]")
    fi
  done
  if (($#noted)); then _wanted arguments expl '' compadd -l -d noted_labels -a noted; fi
  if (($#plain)); then _wanted values expl '' compadd -d plain_labels -a plain; fi
  if [[ -n $paths ]]; then
    if [[ -n $path_lead ]]; then compset -P 1 "${(b)path_lead}"; fi
    if [[ $paths == directory ]]; then _wanted directories expl '' _path_files -/; else _files; fi
  fi
  ((compstate[nmatches] > before))
}

if ((! ${+functions[compdef]})); then autoload -Uz compinit && compinit; fi
compdef @ID@ @NAME@
# Loaded from fpath, this file runs in the middle of the first completion.
if [[ ${zsh_eval_context[-1]} == loadautofunc ]]; then @ID@ "$@"; fi
