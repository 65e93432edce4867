name: types
options:
  string: {type: string}
  char: {type: char}
  path: {type: path}
  uri: {type: uri}
  uuid: {type: uuid}
  charset: {type: charset}
  regex: {type: regex}
  boolean: {type: boolean}
  count: {type: count}
  int: {type: int}
  long: {type: long}
  uint: {type: uint}
  ulong: {type: ulong}
  big-integer: {type: big-integer}
  float: {type: float}
  double: {type: double}
  decimal: {type: decimal}
  date: {type: date}
  time: {type: time}
  datetime: {type: datetime}
  instant: {type: instant}
  duration: {type: duration}
  size: {type: size}
  day: {type: date, format: dd.MM.yyyy}
  mask: {type: int, radix: 8}
  point: {type: double, arity: 2}
