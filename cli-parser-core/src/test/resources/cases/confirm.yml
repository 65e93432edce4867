name: app
env-prefix: APP
options:
  region: {global: true, default: eu}
commands:
  delete:
    confirm: "Delete {project} in {region}?"
    options: {token: {secret: true, stdin: true}}
    arguments: {project: {}}
  purge:
    confirm: "Purge {year} with {key}, forced: {force} {}?"
    options: {year: {names: [-y, --year], type: int}, key: {secret: true}, force: {type: boolean}}
  ask:
    confirm: Sure?
    options: {"yes": {type: boolean}}
  db:
    confirm: Touch the database?
    commands:
      drop: {confirm: "Drop it?"}
      status: {terminal: true}
  move:
    confirm: Move?
    ordered: true
    synopsis: <from> to <target>
    arguments: {from: {}, target: {}}
  list:
x-cases:
  - {args: delete a --yes, values: {"yes": true}}
  - {args: delete -y a, values: {project: a}}
  - {args: delete a, error: [missing-option], says: ["'--yes'", "Delete a in eu?"]}
  - {args: delete a --yes=false, error: [missing-option]}
  - {args: delete a, env: {APP_DELETE_YES: "true", APP_YES: "true"}, error: [missing-option]}
  - {args: delete, error: [missing-argument]}
  - {args: [delete, "a\e[2J$1{region}"], error: any, says: ['Delete a\u001b[2J$1{region} in eu?']}
  - {args: delete --help, status: help, says: ["-y, --yes", --token-stdin], never-says: [APP_DELETE_YES, TOKEN_STDIN]}
  - {args: delete a --token-stdin --help, status: help}
  - {args: delete a --token-stdin --oops, error: [unknown-option]}
  - {args: delete a -y --token-stdin=false, values: {token: null}}
  - {args: purge -y 2020 --key s3cr3t, error: any, says: ["Purge 2020 with ***, forced: false {}?"], never-says: [s3cr3t]}
  - {args: purge -y 2020 --yes, values: {year: 2020}}
  - {args: ask --yes, error: [missing-option], says: ["'-y'"]}
  - {args: ask -y, values: {"yes": false, cli-yes: true}}
  - {args: db drop, error: any, says: ["Touch the database?"]}
  - {args: db drop -y, command: db drop}
  - {args: db status, command: db status}
  - {args: move a to b -y, values: {target: b}}
  - {args: list -y, error: any}
