name: t
chain: true
syntax: {abbreviations: true}
options:
  token: {required: true, global: true}
arguments:
  repo:
commands:
  init:
    terminal: true
    options: {remote: {requires: token}}
    arguments: {folder: }
  push:
  auth:
    options: {realm: {required: true}}
    commands: {login: {terminal: true}, status: }
x-cases:
  - {args: init here, command: init, values: {token: null, repo: null, folder: here}}
  - {args: r init here, values: {repo: r, folder: here}}
  - {args: init, error: [missing-argument], says: [<folder>]}
  - {args: init here --remote x, error: [missing-option], says: ["'--remote' requires '--token'"]}
  - {args: --token x in push, command: push, values: {repo: in}}
  - {args: r init here push, error: [missing-option], says: [--token]}
  - {args: auth login, command: auth login}
  - {args: r auth status, error: [missing-option, missing-option]}
  - {args: init --help, status: help, says: ["Usage: t init [options] <folder>"], never-says: ["[required]"]}
  - {args: r push --help, status: help, says: ["Usage: t <repo> push", "[required]"]}
