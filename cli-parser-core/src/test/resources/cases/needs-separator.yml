name: t
options:
  out: {names: -o, needs-separator: true}
  include: {names: -I}
x-cases:
  - {args: -o=file -Idir, values: {out: file, include: dir}}
  - {args: -o file, values: {out: file}}
  - {args: -ofile, error: any}
