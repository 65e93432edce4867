options:
  port: {tpye: int}
