name: xcopy
syntax: {prefixes: /, separators: ":", ignore-case: true, clusters: false}
help-names: /?
options:
  subfolders: {names: /S, type: boolean}
  exclude: {names: /EXCLUDE, attached: true, separator: +}
arguments:
  source:
x-cases:
  - {args: 'C:\src /s /exclude:a.txt+b.txt', values: {source: 'C:\src', subfolders: true, exclude: [a.txt, b.txt]}}
  - {args: "/?", status: help}
