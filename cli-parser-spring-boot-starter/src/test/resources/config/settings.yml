region: eu # an option of the root, by its key
count: # a subcommand
  top: 5
  exclude: [a, b]
