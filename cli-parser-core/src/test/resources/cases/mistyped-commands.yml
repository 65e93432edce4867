# A positional argument takes a mistyped command, so the parse fails only further on.
name: git
commands:
  optional:
    arguments: {dir: {required: false}}
    commands: {push: {arguments: {remote: {}}}, purge: {hidden: true}}
  many:
    arguments: {dirs: {required: false, multiple: true}}
    commands: {push: {}}
  needed:
    arguments: {dir: {}}
    commands: {push: {}}
  secret:
    arguments: {word: {required: false, secret: true}}
    commands: {push: {}}
  implied:
    default-command: show
    commands: {push: {}, show: {arguments: {file: {}}}}
x-cases:
  - {args: "optional pusj origin", error: [unknown-command], says: ["unknown command 'pusj'. Did you mean 'push'?"]}
  - {args: "optional src pusj", error: [unknown-command], says: ["unknown command 'pusj'. Did you mean 'push'?"]}
  - {args: "optional src origin", error: [unknown-command], says: ["unknown command 'origin': expected push"]}
  - {args: "optional purje origin", error: [unknown-command], never-says: [purge]}
  - {args: "optional pusj", error: [missing-command], says: ["Did you mean 'push'?"]}
  - {args: "optional pusj push origin", values: {dir: pusj, remote: origin}}
  - {args: "many a pusj origin", error: [missing-command], says: ["Did you mean 'push'?"]}
  - {args: "needed pusj origin", error: [unknown-command], says: ["unknown command 'origin': expected push"]}
  - {args: "secret pusj origin", error: [unknown-command], never-says: [pusj, Did you mean]}
  - {args: "implied pusj origin", error: [unexpected-argument], says: ["Did you mean 'push'?"]}
