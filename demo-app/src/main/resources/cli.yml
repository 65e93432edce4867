name: demo-app
version: 0.2.0
description: Counts words and finds files.
commands:
  count:
    aliases: wc
    description: Print lines, words and bytes for each file, and the most frequent words.
    examples:
      - demo-app count --top 3 README.md
    options:
      top:
        names: [-t, --top]
        type: int
        label: n
        default: 10
        min: 0
        description: How many of the most frequent words to list.
      encoding:
        names: [-e, --encoding]
        type: charset
        default: UTF-8
        description: The encoding of files that have no byte-order mark.
      output:
        names: [-o, --output]
        type: output-file
        label: file
        default: "-"
        description: Where to write the result.
    arguments:
      files: {type: path, multiple: true, description: The files to read; - is standard input.}
  find:
    description: List the files in folders, by name, size and age.
    examples:
      - demo-app find src --name '*.java' --min-size 4KB --newer-than 7d
    options:
      name:
        names: [-n, --name]
        label: glob
        section: Filters
        multiple: true
        description: "A pattern for the file's name, such as '*.{yml,yaml}'. Of several, one must fit."
      min-size: {type: size, section: Filters, label: size, description: "At least this large, such as 10KB."}
      max-size: {type: size, section: Filters, label: size, description: At most this large.}
      newer-than: {type: duration, section: Filters, label: age, description: "Changed within this time, such as 2d or 1h30m."}
      older-than: {type: duration, section: Filters, label: age, description: Not changed within this time.}
      max-depth: {type: int, label: n, min: 1, description: "How far down to look; 1 is the folder's own files."}
      follow-links: {names: [-L, --follow-links], type: boolean, description: Follow symbolic links inside the folders.}
      print0: {names: ["-0", --print0], type: boolean, description: "End each path with NUL, for xargs -0."}
    arguments:
      folders: {type: path, multiple: true, default: ., description: Where to look.}
  types:
    description: Sum a folder's files by extension, the largest first.
    examples:
      - demo-app types src --json
    arguments:
      folder: {type: directory, exists: directory, default: ., description: Where to look.}
