cli:
  command:
    name: inline
    options:
      release: {default: 1.10}
      on:
      home: {default: "${HOME}"}
---
spring.config.activate.on-profile: other
cli.command:
  options:
    only: {default: no}
---
spring.config.activate.on-profile: typo
cli.command:
  options:
    a: {typ: int}
---
spring.config.activate.on-profile: late
cli.command:
  options:
    profile: {property: spring.profiles.active}
---
spring.config.activate.on-profile: dotted
cli.command.name: x
