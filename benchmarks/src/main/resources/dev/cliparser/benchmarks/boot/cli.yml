name: greet
options:
  name: {names: [-n, --name], required: true}
  count: {names: [-c, --count], type: int, default: 1}
  verbose: {names: [-v, --verbose], type: boolean}
arguments:
  files: {type: path, multiple: true, required: false}
