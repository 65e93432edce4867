name: vault
command-optional: true
options:
  region: {global: true, default: us}
  dry-run: {type: boolean}
  simulate: {type: boolean, names: [--what-if]}
  token: {secret: true}
  port: {type: int, property: vault.port, default: 1}
  level: {type: count, names: [-l]}
commands:
  save:
    aliases: put
    options:
      into: {type: path}
      exclude: {multiple: true}
      sizes: {type: size, separator: ","}
      label: {map: true}
      ratio: {}
      note: {default: none}
      keep: {type: duration}
