# A schema's fixed words may be in any letter case.
name: any
syntax: {repeats: LAST, abbreviations: Y, clusters: n}
options:
  day: {type: DATE}
  big: {type: Big-Integer, radix: C}
  dir: {type: PATH, exists: Directory}
  id: {match: INTEGER}
  old: {deprecated: False}
  sure: {type: Boolean, env: SURE}
  at: {type: instant}
commands:
  go: {deprecated: FALSE}
x-cases:
  - {args: "--day 2024-01-30 --day 2024-01-31 --big 010 --dir . go", values: {day: "2024-01-31", big: 8}}
  - {args: "--dir pom.xml go", error: [invalid-value], says: [not a directory]}
  - {args: "--id x go", error: [invalid-value], says: [whole number]}
  - {args: "--old x go", never-says: [deprecated]}
  - {args: "--sure=y go", values: {sure: true}}
  - {args: "go", env: {SURE: "N"}, values: {sure: false}}
  - {args: "--at 2024-01-31T12:00:00+0200 go", values: {at: "2024-01-31T10:00:00Z"}}
  - {args: "--at 2024-01-31t12:00-0530 go", values: {at: "2024-01-31T17:30:00Z"}}
  - {args: "--at 2024-01-31T12:00+02 go", values: {at: "2024-01-31T10:00:00Z"}}
  - {args: "--at 2024-01-31T12:00:00.5z go", values: {at: "2024-01-31T12:00:00.500Z"}}
  - {args: "--at 2024-01-31T12:00+01:00[Europe/Oslo] go", values: {at: "2024-01-31T11:00:00Z"}}
  - {args: "--at 2024-01-31T12:00+0260 go", error: [invalid-value]}
  - {args: "--at 2024-01-31T12:00+020 go", error: [invalid-value]}
  - {args: "--at 2024-01-31T12:00+02:00+0200 go", error: [invalid-value]}
  - {args: "--at 2024-02-30T12:00+0200 go", error: [invalid-value]}
