name: t
chain: true
options:
  quiet: {names: -q, type: boolean, global: true, env: QUIET}
commands:
  show:
    options:
      verbose: {names: -v, type: count, overrides: quiet}
      width: {type: int, default: 80, overrides: [full], env: WIDTH, deprecated: Use --full.}
      full: {type: boolean}
      token: {secret: true, overrides: anonymous}
      anonymous: {type: boolean}
  pick:
    synopsis: "[-a | -b | -c]"
    options:
      a: {names: -a, type: boolean, overrides: b}
      b: {names: -b, type: boolean, overrides: c}
      c: {names: -c, type: boolean}
x-cases:
  - {args: -q show -v, values: {quiet: false, verbose: 1}, order: [verbose]}
  - {args: show -vq, values: {quiet: true, verbose: 0}, order: [quiet]}
  - {args: show -v -q -v, values: {quiet: false, verbose: 2}}
  - {args: show -v, env: {QUIET: "1"}, values: {quiet: false}}
  - {args: show --width wide --full, values: {width: 80, full: true}, sources: {width: default}, never-says: [deprecated]}
  - {args: show --full, env: {WIDTH: wide}, values: {width: 80}}
  - {args: show --full show, env: {WIDTH: "7"}, values: {width: 7, full: false}}
  - {args: show --token hunter2 --anonymous, values: {token: null}, never-says: [hunter2]}
  - {args: pick -a -b, values: {a: false, b: true}}
  - {args: pick -b -a, values: {a: true, b: false}}
  - {args: pick -c -b -a, error: [conflict]}
