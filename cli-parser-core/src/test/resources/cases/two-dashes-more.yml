name: t
commands:
  diff:
    synopsis: "[<revs>...] [--] [<paths>...]"
    arguments: {revs: {multiple: true}, paths: {multiple: true}}
  log:
    synopsis: "[<revs>...] [-- <paths>...]"
    options: {all: {type: boolean}}
    arguments: {revs: {multiple: true}, paths: {multiple: true}}
  pick:
    synopsis: ["<one>...", "--patch [<one>] -- <two>..."]
    options: {patch: {type: boolean}}
    arguments: {one: {multiple: true}, two: {multiple: true}}
  run:
    synopsis: "<jobs>... [<tail>]"
    groups: {tail: "-- <rest>..."}
    arguments: {jobs: {multiple: true}, rest: {multiple: true}}
  placed:
    ordered: true
    synopsis: "[-a] [<x>...] -- [<y>...]"
    options: {a: {names: -a, type: boolean}}
    arguments: {x: {multiple: true}, y: {multiple: true}}
  outer:
    default-command: inner
    commands:
      inner: {synopsis: "[<x>] -- [<y>]", arguments: {x: , y: }}
x-cases:
  - {args: diff a -- b, values: {revs: [a, b], paths: []}}
  - {args: log a --all b -- c d, values: {revs: [a, b], paths: [c, d], all: true}, order: [revs, all, revs, paths, paths]}
  - {args: log -- --all, values: {revs: [], paths: [--all], all: false}}
  - {args: log a --, values: {revs: [a], paths: []}}
  - {args: log --help, status: help, says: ["log [options] [<revs>...] [-- <paths>...]"]}
  - {args: pick -- a, values: {one: [a], two: []}}
  - {args: pick --patch -- a b, values: {one: [], two: [a, b]}}
  - {args: pick --patch --, error: [missing-argument]}
  - {args: run a b -- c, values: {jobs: [a, b], tail: {rest: [c]}}}
  - {args: run a b, values: {jobs: [a, b], tail: null}}
  - {args: placed -a p -- q, values: {a: true, x: [p], y: [q]}}
  - {args: placed --, values: {x: [], y: []}}
  - {args: outer -- v, command: outer inner, values: {x: null, y: v}}
  - {args: outer v, values: {x: v, y: null}}
