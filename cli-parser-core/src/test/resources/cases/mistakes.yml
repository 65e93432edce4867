# One mistake gives one error, and the error names its cause.
name: greet
options:
  name: {names: [-n, --name], required: true}
  count: {names: [-c, --count], type: int, default: 1, min: 1, max: 10}
  verbose: {names: [-v, --verbose], type: count, max: 3}
  cache: {type: boolean, negatable: true}
  ids: {type: int, separator: ","}
  exec: {greedy: true}
  internal: {type: boolean, hidden: true}
arguments:
  size: {type: int, match: integer}
x-cases:
  - {args: "--nmae Ann -c 12 1", error: [unknown-option, invalid-value], says: ["unknown option '--nmae'. Did you mean '--name'?", "invalid value '12' for '--count': expected a whole number from 1 to 10"]}
  - {args: "-n a --zzz value 1", error: [unknown-option]}
  - {args: "-n a --verbos 1", error: [unknown-option]}
  - {args: "--hlep", error: [unknown-option], says: [--help]}
  - {args: "–name Ann 1", error: [unknown-option], says: ["'--name'"]}
  - {args: "—name=Ann 1", error: [unknown-option], says: ["'--name'"]}
  - {args: "-n a 1 −v", error: [unknown-option], says: ["'-v'"]}
  - {args: "-n a 1 --internl", error: [unknown-option], never-says: ["'--internal'"]}
  - {args: "-n a one", error: [invalid-value], says: [one, <size>, whole number]}
  - {args: "-n a 1 2 3", error: [unexpected-argument, unexpected-argument]}
  - {args: "-n a 1 -vvvv", error: [invalid-value], says: [at most 3]}
  - {args: "-n a 1 --verbose=2 -v", values: {verbose: 3}}
  - {args: "-n a 1 --no-cache=true", error: [invalid-value], says: [takes no value]}
  - {args: "-n a 1 --ids 1,x,3", error: [invalid-value], says: ["'1,x,3'", "at 'x'"]}
  - {args: "-n a 1 --ids=", values: {ids: []}}
  - {args: "-n a -n b 1", error: [repeated], says: ["'-n' (--name)"]}
  - {args: "-n", error: [missing-value, missing-argument]}
  - {args: "", error: [missing-option, missing-argument]}
  - {args: "--exce --help", status: help}
  - {args: "-n a 1 -count", error: [invalid-value], says: ["Did you mean '--count'?"]}
  - {args: "-vh", status: help}
  - {args: "-n --help", status: help}
  - {args: ["-n", "a", "1", "\e[31mred"], error: [unexpected-argument], says: ['\u001b[31mred']}
