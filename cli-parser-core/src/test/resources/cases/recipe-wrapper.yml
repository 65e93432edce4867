name: retry
options-first: true
options:
  times: {names: -n, type: int, default: 3}
arguments:
  program:
  args: {multiple: true, required: false}
x-cases:
  - {args: "-n 5 curl -n --help", values: {times: 5, program: curl, args: [-n, --help]}}
