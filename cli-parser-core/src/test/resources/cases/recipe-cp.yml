name: cp
synopsis:
  - <sources>... <target>
  - -t <sources>...
options:
  directory: {names: [-t, --target-directory], type: path}
arguments:
  sources: {type: path, multiple: true}
  target: {type: path}
x-cases:
  - {args: "a b c", values: {sources: [a, b], target: c}}
  - {args: "a b -t dir", values: {sources: [a, b], target: null, directory: dir}}
