name: t
options:
  mode: {choices: [fast, safe], global: true, default: safe}
commands:
  connect:
    synopsis: "(--auth=basic --user | --auth=key --key-file) <host>"
    options: {auth: {names: [-a, --auth], choices: [basic, key, none], env: AUTH}, user: , key-file: }
    arguments: {host: }
  maybe:
    synopsis: "[--auth=basic --user | --auth=key --key-file]"
    options: {auth: {choices: [basic, key, none], default: basic}, user: , key-file: }
  label:
    synopsis: ["--format=json --indent", "--format=FORMAT"]
    options: {format: {choices: [json, xml]}, indent: }
  words:
    synopsis: ["--as=pair <a> <b>", "--as=single <a>"]
    options: {as: {choices: [pair, single], default: single}}
    arguments: {a: , b: }
  steps:
    synopsis: "<step>..."
    groups: {step: "--op=add --value | --op=drop"}
    options: {op: {choices: [add, drop]}, value: }
  inherited:
    synopsis: ["--mode=fast --threads", "--mode=safe"]
    options: {threads: }
  listed:
    synopsis: ["--with=tls --cert", "--with=plain"]
    options: {with: {choices: [tls, plain, zip], multiple: true}, cert: }
  edit:
    synopsis: "(--name | --mail | --tag | --city --zip)..."
    options: {name: {env: NAME}, mail: {env: MAIL}, tag: {multiple: true}, city: , zip: }
x-cases:
  - {args: connect h -a KEY --key-file k, values: {auth: key, key-file: k, host: h}}
  - {args: connect h --key-file k, env: {AUTH: key}, values: {auth: key}, sources: {auth: env}}
  - {args: connect h --auth basic --user u, env: {AUTH: key}, values: {auth: basic}}
  - {args: connect h --user u, env: {AUTH: key}, error: [conflict, missing-option], says: ["'--user' cannot be used with '--auth=key'"]}
  - {args: connect h --key-file k, error: [missing-option], says: ["missing option '--auth=key'"]}
  - {args: connect h, error: [missing-option], says: ["missing option '--auth'"]}
  - {args: connect h --auth none, error: [invalid-value], says: ["invalid value 'none' for '--auth': expected basic or key"]}
  - {args: connect h, env: {AUTH: none}, error: [invalid-value], says: [AUTH, expected basic or key]}
  - {args: connect h --auth kee, error: [invalid-value], says: ["Did you mean 'key'?"]}
  - {args: connect h --auth, error: [missing-value]}
  - {args: maybe, values: {auth: basic, user: null}}
  - {args: maybe --key-file k, error: [missing-option], says: ["'--auth=key'"]}
  - {args: maybe --auth none, error: [invalid-value], says: [expected basic or key]}
  - {args: label --format xml --indent 2, values: {format: xml, indent: "2"}}
  - {args: words x, values: {as: single, a: x}}
  - {args: words x y, error: [missing-option], says: ["'--as=pair'"]}
  - {args: words x --as pair, error: [missing-argument], says: [<b>]}
  - {args: steps --op add --value 1 --op drop, values: {step: [{op: add, value: "1"}, {op: drop, value: null}]}}
  - {args: steps --op add --op drop, error: [missing-option], says: [--value]}
  - {args: steps --op drop --value 1, error: any}
  - {args: --mode fast inherited --threads 2, values: {mode: fast}}
  - {args: inherited, values: {mode: safe}}
  - {args: inherited --mode fast, error: [missing-option], says: [--threads]}
  - {args: listed --with zip --with tls --cert c, values: {with: [zip, tls]}}
  - {args: listed --with zip --with tls, error: [missing-option], says: [--cert]}
  - {args: edit --tag a --name n --tag b, values: {name: n, tag: [a, b]}}
  - {args: edit --name n, env: {MAIL: m}, values: {name: n, mail: m}}
  - {args: edit, env: {NAME: n, MAIL: m}, values: {name: n, mail: m}}
  - {args: edit --name n --city c, error: [missing-option], says: [--zip]}
  - {args: edit --name a --mail m --name b, error: [repeated]}
