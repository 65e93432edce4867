name: app
env-prefix: APP
options:
  token: {required: true}
  license: {type: boolean, terminal: true, ignore-env-prefix: true}
  color: {env: TINT, ignore-env-prefix: true}
  run-fast: {type: boolean, ignore-env-prefix: true}
commands:
  # Its variable would clash with that of --run-fast.
  run: {options: {fast: {type: boolean}}}
x-cases:
  - {args: run, env: {APP_LICENSE: "true"}, error: [missing-option], says: [--token]}
  - {args: run, env: {APP_LICENSE: MIT, APP_TOKEN: t}, values: {license: false, token: t}}
  - {args: --license, env: {APP_LICENSE: MIT}, values: {license: true, token: null}}
  - {args: --token t run, env: {TINT: red, APP_COLOR: blue}, values: {color: red}}
  - {args: --token t run, env: {APP_RUN_FAST: "true"}, values: {run-fast: false, fast: true}}
  - {args: --help, status: help, says: [APP_TOKEN, TINT], never-says: [APP_LICENSE, APP_COLOR]}
