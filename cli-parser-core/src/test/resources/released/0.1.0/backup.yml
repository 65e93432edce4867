name: backup
version: 1.2.0
description: Copies files.
syntax: {abbreviations: true, arg-files: true}
default-command: run
options:
  verbose: {names: [-v, --verbose], type: count, global: true}
  host: {env: BACKUP_HOST, property: backup.host, default: localhost, global: true}
  token: {env: BACKUP_TOKEN, secret: true, global: true}
commands:
  run:
    aliases: [go]
    options:
      cache: {type: boolean, negatable: true, default: true}
      color: {implicit: always, choices: [always, never], default: never}
      level: {names: [-l, --level], type: int, min: 1, max: 9, default: 6}
      tags: {separator: ",", default: [daily]}
      define: {names: -D, map: true, multiple: true}
      user: {requires: token, pattern: "[a-z]+"}
      fast: {type: boolean, conflicts: level, deprecated: Use --level.}
      from: {type: arg-file}
    arguments:
      sources: {type: path, multiple: true}
      target: {type: path}
  exec:
    options-first: true
    arguments:
      program: {}
      rest: {multiple: true, required: false}
  store:
    chain: true
    commands:
      check: {}
      prune: {options: {keep: {type: uint, required: true}}}
