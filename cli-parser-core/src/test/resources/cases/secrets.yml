name: login
syntax: {abbreviations: true}
command-optional: true
options:
  password: {names: [-p, --password], secret: true}
  passive: {type: boolean}
  pin: {type: double, secret: true, env: PIN}
  key: {secret: true, implicit: none, default: hunter2}
  all: {names: -a, type: boolean}
  out:
commands:
  push:
    options:
      token: {secret: true}
  set:
    arguments:
      value: {secret: true}
x-cases:
  - {args: "-p hunter2", values: {password: "***", pin: null}, never-says: [hunter2]}
  - {args: "--pasword=hunter2", error: [unknown-option], says: ["--pasword=***"], never-says: [hunter2]}
  - {args: "--pasword hunter2", error: [unknown-option], never-says: [hunter2]}
  - {args: "--password:hunter2", error: [unknown-option], never-says: [hunter2]}
  - {args: "--passwordhunter2", error: [unknown-option], never-says: [hunter2]}
  - {args: ["--password hunter2"], error: [unknown-option], never-says: [hunter2]}
  - {args: "password=hunter2", error: [unknown-command], never-says: [hunter2]}
  - {args: "—password=hunter2", error: [unknown-option], never-says: [hunter2]}
  - {args: "--pass=hunter2", error: [ambiguous], never-says: [hunter2]}
  - {args: "--pass hunter2", error: [ambiguous], never-says: [hunter2]}
  - {args: "-xphunter2", error: [unknown-option], never-says: [hunter2]}
  - {args: "--out -aphunter2", error: [missing-value], never-says: [hunter2]}
  - {args: "--out --password=hunter2", error: [missing-value], never-says: [hunter2]}
  - {args: "--key hunter2", error: [unknown-command], never-says: [hunter2]}
  - {args: "--token=hunter2 push", error: [misplaced], never-says: [hunter2]}
  - {args: "--token hunter2 push", error: [misplaced], never-says: [hunter2]}
  - {args: "--tokn hunter2 push", error: [unknown-option], never-says: [hunter2]}
  - {args: "set a hunter2", error: [unexpected-argument], never-says: [hunter2]}
  - {args: "--pin 12,34", error: [invalid-value], never-says: ["12,34", "12.34"]}
  - {args: "", env: {PIN: hunter2}, error: [invalid-value], says: [PIN], never-says: [hunter2]}
  - {args: "--help", status: help, never-says: [hunter2]}
