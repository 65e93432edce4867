name: ship
options:
  tls: {type: boolean, negatable: true, global: true, env: TLS}
  level: {type: int, env: LEVEL, conflicts: fast}
  fast: {type: boolean, env: FAST, conflicts: level}
  old: {env: OLD, deprecated: Use --level.}
  pair: {type: int, arity: 2, separator: ",", env: PAIR}
arguments:
  project: {env: PROJECT}
default-command: list
commands:
  list:
  send:
    deprecated: Use list.
    options:
      cert: {requires: tls}
x-cases:
  - {args: "p send --cert c --tls", command: send, says: [Use list.]}
  - {args: "p send --cert c", error: [missing-option], says: [--cert, --tls, TLS]}
  - {args: "p send --cert c --no-tls", error: [missing-option]}
  - {args: "p --fast --level 1", error: [conflict]}
  - {args: "p --fast", env: {LEVEL: oops}, values: {fast: true, level: null}}
  - {args: "p", env: {LEVEL: "1", FAST: "yes"}, error: [conflict], says: [LEVEL, FAST]}
  - {args: "p", env: {OLD: x, PAIR: "1,2"}, values: {pair: [1, 2]}, says: [OLD, Use --level.]}
  - {args: "p", env: {PAIR: "1"}, error: [invalid-value]}
  - {args: "send", env: {PROJECT: q}, command: send, values: {project: q}}
  - {args: "send", command: list, values: {project: send}}
  - {args: "p sned", error: [unexpected-argument], says: ["Did you mean 'send'?"]}
  - {args: "--cert c p send --tls", error: any, says: [--cert]}
  - {args: "p help send", status: help, says: ["--cert"]}
  - {args: "p help", status: help, says: ["Commands:"]}
  - {args: "p help sned", error: [unknown-command], says: ["Did you mean 'send'?"]}
  - {args: "help", values: {project: help}}
