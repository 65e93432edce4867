# A value that counts only when it is attached gets a hint when it stands apart.
name: sync
options:
  delete: {names: [-d, --delete], type: boolean, negatable: true, global: true}
  verbose: {names: [-v], type: count, global: true}
  color: {implicit: always, choices: [always, never], global: true}
  key: {implicit: ask, secret: true, global: true}
  tag: {implicit: latest, global: true}
commands:
  all: {}
  one: {arguments: {file: {}}}
  last: {arguments: {count: {type: int}}}
x-cases:
  - {args: "all --delete false", error: [unexpected-argument], says: ["unexpected argument 'false'. To give '--delete' a value, write '--delete=false'"]}
  - {args: "all -vd No", error: [unexpected-argument], says: ["'-d=No'"]}
  - {args: "all -v 3", error: [unexpected-argument], says: ["'-v=3'"]}
  - {args: "all --color never", error: [unexpected-argument], says: ["'--color=never'"]}
  - {args: "--delete false all", error: [unknown-command], says: ["'--delete=false'"]}
  - {args: "one --delete false a.txt", error: [unexpected-argument], says: ["'--delete=false'"]}
  - {args: "last --delete false", error: [invalid-value], says: ["'--delete=false'"]}
  - {args: "one --delete false", values: {delete: true, file: "false"}}
  - {args: "all --delete maybe", error: [unexpected-argument], never-says: [To give]}
  - {args: "all --delete -- false", error: [unexpected-argument], never-says: [To give]}
  - {args: "all --delete=true false", error: [unexpected-argument], never-says: [To give]}
  - {args: "all --no-delete false", error: [unexpected-argument], never-says: [To give]}
  - {args: "all --tag key=hunter2", error: [unexpected-argument], never-says: [hunter2]}
  - {args: "all --key hunter2", error: [unexpected-argument], never-says: [hunter2]}
