name: wipe
confirm: "Wipe {disk}?"
options:
  key: {secret: true, stdin: true}
arguments:
  disk:
