name: dd
options:
  input: {names: if, attached: true, type: path}
  block: {names: bs, attached: true, type: size, default: 512}
  define: {names: -D, map: true}
arguments:
  variables: {map: true, required: false}
x-cases:
  - {args: "if=disk.img bs=4k", values: {input: disk.img, block: 4096}}
  - {args: "-Dmode=fast CC=gcc", values: {define: {mode: fast}, variables: {CC: gcc}}}
