# An empty path is what an unset shell variable leaves. Only the definition's own may be empty.
name: copy
options:
  out: {type: path, env: OUT}
  base: {type: path, default: "", arity: 0..1}
  into: {type: path, implicit: ""}
  dirs: {type: path, separator: ":", env: DIRS, default: "a::b"}
  mount: {type: path, map: true}
  pick: {type: path, choices: ["", a]}
  more: {type: arg-file}
  note: {}
arguments:
  files: {type: path, multiple: true, required: false}
x-cases:
  - {args: ["--out", ""], error: [invalid-value], says: ["invalid value '' for '--out': a path must not be empty"]}
  - {args: "--out=", error: [invalid-value]}
  - {args: "--base=", error: [invalid-value]}
  - {args: ["a", ""], error: [invalid-value], says: [<files>]}
  - {args: "--dirs=a::b", error: [invalid-value], says: ["at ''"]}
  - {args: "--mount=data=", error: [invalid-value]}
  - {args: "", env: {DIRS: "a:"}, error: [invalid-value], says: [DIRS]}
  - {args: "--more=", error: [arg-file], says: [must not be empty]}
  - {args: "", env: {OUT: ""}, values: {out: null, base: "", dirs: [a, "", b]}}
  - {args: "--base --into --pick= --dirs= --note=", values: {base: "", into: "", pick: "", dirs: [], note: ""}}
  - {args: ["--out", " "], values: {out: " "}}
