name: types
options:
  char: {type: char}
  path: {type: path, multiple: true}
  dir: {type: path, exists: directory}
  file: {type: path, exists: file}
  uri: {type: uri}
  uuid: {type: uuid}
  charset: {type: charset}
  regex: {type: regex}
  int: {type: int}
  hex: {type: int, radix: 16}
  mode: {type: int, radix: c}
  big: {type: big-integer}
  float: {type: float}
  ratio: {type: double, min: 0, max: 1}
  decimal: {type: decimal}
  time: {type: time}
  datetime: {type: datetime}
  instant: {type: instant}
  month: {type: date, format: d MMMM yyyy}
  wait: {type: duration, multiple: true}
  size: {type: size, multiple: true}
  bits: {type: int, choices: [16, 32]}
  case: {choices: [a, A, bee]}
  flags: {names: -F, type: boolean, map: true}
x-cases:
  - {args: "--char é --path a//b/ --path ./x --uri a:b", values: {char: é, path: [a//b/, ./x], uri: "a:b"}}
  - {args: "--char ab", error: [invalid-value]}
  - {args: "--dir . --file pom.xml", values: {dir: ., file: pom.xml}}
  - {args: "--dir pom.xml --file .", error: [invalid-value, invalid-value], says: [not a directory, not a file]}
  - {args: "--file no-such-file --dir=", error: [invalid-value, invalid-value], says: [no such file, no such directory]}
  - {args: ["--uri", "a b"], error: [invalid-value]}
  - {args: "--uuid 1-2-3-4-5", error: [invalid-value]}
  - {args: "--uuid 123E4567-e89b-12d3-a456-426614174000 --charset utf8", values: {uuid: 123E4567-e89b-12d3-a456-426614174000, charset: utf8}}
  - {args: "--charset nope --regex (", error: [invalid-value, invalid-value], says: [Unclosed group]}
  - {args: "--int ٣", error: [invalid-value]}
  - {args: "--int 1__0", error: [invalid-value]}
  - {args: "--int 1_", error: [invalid-value]}
  - {args: "--int 0x", error: [invalid-value]}
  - {args: "--int 0x-1", error: [invalid-value]}
  - {args: "--int 1e-1", error: [invalid-value]}
  - {args: ["--int", " 1"], error: [invalid-value]}
  - {args: "--int 0o17 --hex 0b1 --mode 0", values: {int: 15, hex: 177, mode: 0}}
  - {args: "--hex 0xff --mode 0x10", values: {hex: 255, mode: 16}}
  - {args: "--mode 089", error: [invalid-value], says: [base 8]}
  - {args: "--big 1e30", values: {big: 1000000000000000000000000000000}}
  - {args: "--big 1e10000", error: [limit]}
  - {args: "--decimal 1e-10001", error: [limit]}
  - {args: "--decimal 1e99999999999999", error: [limit]}
  - {args: "--decimal inf", error: [invalid-value]}
  - {args: "--decimal 1.10 --float .5 --ratio -0", values: {decimal: 1.10, float: 0.5}}
  - {args: "--float 1e39", error: [invalid-value]}
  - {args: "--float 1e-50", error: [invalid-value]}
  - {args: "--ratio nan", error: [invalid-value]}
  - {args: ["--time", "12:30:05", "--datetime", "2024-01-02 03:04:05", "--instant", "2024-01-02T03:04:05+01:00"], values: {time: "12:30:05", datetime: "2024-01-02T03:04:05", instant: "2024-01-02T02:04:05Z"}}
  - {args: "--instant 2024-01-02T03:04:05", error: [invalid-value], says: [offset]}
  - {args: "--time 24:30", error: [invalid-value]}
  - {args: ["--month", "1 march 2024"], values: {month: "2024-03-01"}}
  - {args: "--wait 0 --wait 500ms --wait 2d --wait PT5M --wait 1.5h --wait -1s", values: {wait: [PT0S, PT0.5S, PT48H, PT5M, PT1H30M, PT-1S]}}
  - {args: "--wait 1m1h --wait 1h30 --wait 5x --wait=", error: [invalid-value, invalid-value, invalid-value, invalid-value]}
  - {args: "--wait 99999999999999999999d", error: [invalid-value], says: [too long]}
  - {args: "--size 512 --size 10KB --size 1g --size 1.5k --size 2B", values: {size: [512, 10240, 1073741824, 1536, 2]}}
  - {args: "--size -1 --size 1.5 --size 8EB --size KB", error: [invalid-value, invalid-value, invalid-value, invalid-value]}
  - {args: "--bits 0x10 --case A", values: {bits: 16, case: A}}
  - {args: "--case BEE -F a=yes", values: {case: bee, flags: {a: true}}}
