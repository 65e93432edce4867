name: vcs
options:
  repo: {names: -C, type: path, default: ., global: true}
commands:
  commit:
    aliases: ci
    options:
      all: {names: -a, type: boolean}
      message: {names: [-m, --message], required: true}
  remote:
    default-command: list
    commands:
      list:
      add: {arguments: {name: , url: {type: uri}}}
x-cases:
  - {args: "ci -am fix -C src", command: commit, values: {all: true, message: fix, repo: src}}
  - {args: "remote", command: remote list}
