name: crane
syntax: {prefixes: ["-", "/"], separators: ["=", ":"], ignore-case: true, repeats: last}
help-names: ["-?"]
synopsis:
  - lift <loads>... [--slow | --fast]
  - {pattern: route <leg>..., description: Follows a route.}
groups:
  leg: to <bay> [--wait]
options:
  slow: {type: boolean}
  fast: {type: boolean}
  wait: {type: duration}
  note: {greedy: true}
arguments:
  loads: {type: int, multiple: true, match: integer}
  bay: {choices: [north, south]}
