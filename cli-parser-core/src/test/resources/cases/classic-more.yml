name: t
env-prefix: my-app
syntax: {abbreviations: true, arg-files: true, short-separators: ":"}
options:
  lines: {names: [-n, --lines], type: int, numeric: true, global: true}
  one: {names: "-1", type: boolean, global: true}
  cache: {type: boolean, negatable: true, old-names: [--memo, -m], env: CACHE}
  password: {secret: true, old-names: --pin}
commands:
  sub-command:
    details: Told at length.
    options:
      level: {type: int, arity: 0..1, implicit: 1, details: Also at length.}
      exec: {until: ";", multiple: true}
      define: {names: -D, map: true, type: int, bare-value: 1, separator: ","}
      delimiter: {names: [-d, --delimiter]}
    arguments:
      rest: {multiple: true, required: false}
x-cases:
  - {args: sub -11, values: {lines: 11, one: false}}
  - {args: sub -n -11, values: {lines: -11}}
  - {args: sub --level -5, values: {level: -5, lines: null}}
  - {args: sub -- -5, values: {lines: null, rest: ["-5"]}}
  - {args: sub -5.5, values: {lines: null, rest: ["-5.5"]}}
  - {args: sub -5 -6, error: [repeated]}
  - {args: sub -99999999999, error: [invalid-value], says: [--lines]}
  - {args: --help, status: help, says: ["[or: -<lines>]", MY_APP_LINES, "[env: CACHE]"], never-says: [--memo, --pin, MY_APP_CACHE]}
  - {args: sub, env: {MY_APP_SUB_COMMAND_DELIMITER: x}, values: {delimiter: x}}
  - {args: --no-memo sub, values: {cache: false}, says: ["'--no-memo' is deprecated: use '--no-cache'"]}
  - {args: -1m sub, values: {cache: true, one: true}, says: ["'-m' is deprecated: use '--cache'"]}
  - {args: --memmo sub, error: [unknown-option], never-says: [--memo]}
  - {args: --pinn=hunter2 sub, error: [unknown-option], never-says: [hunter2]}
  - {args: "sub --exec a @b -5 ; --exec=c ; d", values: {exec: [a, "@b", "-5", c], rest: [d]}}
  - {args: "sub --exec ;", error: [missing-value]}
  - {args: "sub --exce rm -f ; d", error: [unknown-option]}
  - {args: "sub --exce rm --help", status: help, says: ["--exec <exec>... ;"]}
  - {args: "sub -Da,b=2", values: {define: {a: 1, b: 2}}}
  - {args: "sub -D =2", error: [invalid-value]}
  - {args: "sub -d:x", values: {delimiter: x}}
  - {args: "sub -d=x", values: {delimiter: =x}}
  - {args: "sub --delimiter:x", error: [unknown-option]}
  - {args: sub -h, status: help, says: ["See 't sub-command --help' for more details."], never-says: [at length]}
  - {args: sub -h --help, status: help, says: [Told at length., Also at length.], never-says: [more details]}
  - {args: help sub, status: help, says: [Told at length.]}
  - {args: -h, status: help, never-says: [more details]}
