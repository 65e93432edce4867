name: greet
version: 1.0
description: Greets people.
options:
  name:    {names: [-n, --name], required: true, env: GREET_NAME, description: Who to greet.}
  count:   {names: [-c, --count], type: int, default: 1, min: 1, max: 10, description: How often.}
  style:   {choices: [plain, loud], default: plain}
  cache:   {type: boolean, negatable: true, default: true, description: Reuse earlier results.}
  verbose: {names: [-v, --verbose], type: count, description: Say more.}
arguments:
  files:   {type: path, multiple: true, required: false, description: Files with more names.}
