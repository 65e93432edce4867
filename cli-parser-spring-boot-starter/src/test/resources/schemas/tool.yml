name: tool
options:
  title: {greedy: true}
  tags: {multiple: true}
  limit: {type: int}
  token: {secret: true}
  debug: {type: boolean}
  old: {type: boolean, deprecated: Leave it out.}
  formats: {type: boolean, terminal: true}
command-optional: true
commands:
  push:
    options:
      target: {required: true}
  pull:
    options:
      depth: {type: int, default: 1}
