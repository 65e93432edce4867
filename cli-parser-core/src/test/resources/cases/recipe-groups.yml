name: mirror
synopsis: <server>... (--token | --user --password) <file>
groups:
  server: --host [--port]
options:
  host:
  port: {type: int, default: 80}
  token: {secret: true, env: TOKEN}
  user:
  password: {secret: true}
arguments:
  file: {type: path}
x-cases:
  - {args: "--host a --host b --port 8080 f", env: {TOKEN: t}, values: {server: [{host: a, port: 80}, {host: b, port: 8080}]}}
  - {args: "--host a --user ann f", error: [missing-option], says: ["missing option '--password'"]}
