name: greet
version: 1.0
options:
  name: {names: [-n, --name], required: true, description: Who to greet.}
  count: {type: int, default: 1, min: 1, max: 10}
