shop:
  motto: from file
  timeout: 500
  limit: 2KB
  tags: [a, b]
  levels: {x: 1}
server.port: 0x10
