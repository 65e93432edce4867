# PowerShell cuts -oout.txt in two at the dot. An error that the pieces explain says so, but only in PowerShell.
name: make
options:
  out: {names: [-o, --out], global: true}
  define: {names: -D, map: true, global: true}
  verbose: {names: -v, type: boolean, global: true}
  key: {names: -k, secret: true, global: true}
commands:
  all: {}
  one: {arguments: {file: {}}}
  last: {arguments: {count: {type: int}}}
x-cases:
  - args: "all -oout .txt"
    env: &pwsh {PSModulePath: modules}
    error: [unexpected-argument]
    says: ["unexpected argument '.txt' (if PowerShell cut the value of '-o' at a dot, put the whole argument in quotes)"]
  - {args: "-voout .txt all", env: *pwsh, error: [unknown-command], says: ["PowerShell cut the value of '-o'"]}
  - {args: "last -Dv=1 .5", env: *pwsh, error: [invalid-value], says: ["PowerShell cut the value of '-D'"]}
  - {args: "one -Da .b=c", env: *pwsh, error: [invalid-value], says: [PowerShell]}
  - {args: "all -Dhome= ./x", env: *pwsh, error: [unexpected-argument], says: [PowerShell]}
  - {args: "one -oout .txt in.txt", env: *pwsh, error: [unexpected-argument], says: [PowerShell]}
  - {args: "all -khunter .2", env: *pwsh, error: [unexpected-argument], says: [PowerShell], never-says: [hunter]}
  - {args: "one -oout .txt", env: *pwsh, values: {out: out, file: .txt}, never-says: [PowerShell]}
  - {args: "all -oout .txt", error: [unexpected-argument], never-says: [PowerShell]}
  - {args: "all -v .txt", env: *pwsh, error: [unexpected-argument], never-says: [PowerShell]}
  - {args: "all -oout ./src", env: *pwsh, error: [unexpected-argument], never-says: [PowerShell]}
  - {args: "all -oa.b .txt", env: *pwsh, error: [unexpected-argument], never-says: [PowerShell]}
  - {args: "all --out=a .txt", env: *pwsh, error: [unexpected-argument], never-says: [PowerShell]}
  - {args: "one -oout .txt --nope", env: *pwsh, error: [unknown-option], never-says: [PowerShell]}
