# Errors come from the closest fit, and say what is missing, too much, in conflict or misplaced.
name: fit
options:
  dry: {type: boolean, global: true}
commands:
  fleet:
    synopsis:
      - ship new <names>...
      - ship <name> move <x> [--speed=<kn>]
      - mine (set | remove) <x> [--dry]
      - sink --dry
    options:
      speed:
    arguments:
      names: {multiple: true}
      name:
      x: {type: int}
  login:
    synopsis: "[--user --password --realm] [--json | --xml] [--] <file>"
    options:
      user:
      password: {env: PASSWORD}
      realm:
      json: {type: boolean, env: JSON}
      xml: {type: boolean}
    arguments:
      file:
  legs:
    synopsis: <leg>... [<end>]
    groups:
      leg: go <to> [--fast | --slow] [--via]
      end: "[stop]"
    options:
      fast: {type: boolean}
      slow: {type: boolean}
      via: {multiple: true}
    arguments:
      to:
  nest:
    synopsis: <cluster>...
    groups:
      cluster: --name <node>...
      node: --host [--port]
    options:
      name:
      host:
      port: {type: int, env: PORT, requires: name}
  run:
    options:
      quiet: {names: -q, type: boolean}
    arguments:
      program:
      args: {multiple: true, greedy: true, required: false}
x-cases:
  - {args: "fleet", error: [missing-argument], says: ["missing 'ship', 'mine' or 'sink'"]}
  - {args: "fleet ship", error: [missing-argument], says: ["missing 'new' or <name>"]}
  - {args: "fleet ship Ada mov 1", error: [unexpected-argument], says: ["'mov'. Did you mean 'move'?"]}
  - {args: "fleet ship Ada 1", error: [missing-argument], says: ["missing 'move'"]}
  - {args: "fleet mine lay 1", error: [unexpected-argument], says: ["'lay': expected 'set' or 'remove'"]}
  - {args: "fleet mine 1", error: [missing-argument], says: ["'set' or 'remove'"]}
  - {args: "fleet mine set 1 2 3 4", error: [unexpected-argument, unexpected-argument, unexpected-argument]}
  - {args: "fleet mine set 1 --speed 2", error: [misplaced], says: ["'--speed' cannot be used with 'mine'"]}
  - {args: "fleet ship Ada move 1 --sped 2", error: [unknown-option]}
  - {args: "--dry fleet sink", values: {dry: true, sink: true}}
  - {args: "fleet sink", error: [missing-option], says: [--dry]}
  - {args: "fleet ship new a --dry", error: [misplaced]}
  - {args: "login f --user u", error: [missing-option, missing-option], says: [--password, PASSWORD, --realm]}
  - {args: "login f", env: {PASSWORD: p, JSON: "1"}, values: {password: null, json: true}}
  - {args: "login f --xml", env: {JSON: "1"}, values: {json: false, xml: true}}
  - {args: "login f --json --xml --xml", error: [conflict]}
  - {args: "legs go a --via x --fast --via y go b", values: {leg: [{go: true, to: a, fast: true, slow: false, via: [x, y]}, {go: true, to: b, fast: false, slow: false, via: []}], end: null}}
  - {args: "legs go a stop", values: {end: {stop: true}}}
  - {args: "legs go a --fast --slow", error: [conflict], says: [--fast, --slow]}
  - {args: "legs go a --fast --fast", error: [repeated]}
  - {args: "legs go --fast a", error: [misplaced], says: [--fast]}
  - {args: "nest --name a --host 1 --host 2 --port 3 --name b --host 4", env: {PORT: "9"}, values: {cluster: [{name: a, node: [{host: "1", port: 9}, {host: "2", port: 3}]}, {name: b, node: [{host: "4", port: 9}]}]}}
  - {args: "nest --name a --name b --host 1", error: [missing-option], says: [--host]}
  - {args: "run -q ls -q --help x", values: {quiet: true, program: ls, args: [-q, --help, x]}}
