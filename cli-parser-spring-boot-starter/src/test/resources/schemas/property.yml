options:
  port: {type: int, property: server.port}
