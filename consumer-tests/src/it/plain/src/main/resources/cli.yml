name: greet
version: 1.10
options:
  name: {names: [-n, --name], required: true, env: GREET_NAME, description: Who to greet.}
  profile: {property: spring.profiles.active}
  status: {type: int, default: 0}
