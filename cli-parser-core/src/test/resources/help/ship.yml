name: ship
version: "2.1"
description: Sends parcels to the café, to 東京 and to anywhere else that has a door and someone to open it.
footer: Parcels travel at their own risk.
options:
  verbose: {names: [-v, --verbose], type: count, global: true, description: Says more.}
  token: {secret: true, default: hunter2, env: SHIP_TOKEN, description: Signs you in.}
  debug: {type: boolean, hidden: true}
commands:
  send:
    aliases: [s]
    description: Sends one parcel.
    details: It is weighed first.
    synopsis: "[options] <parcel> <destination>"
    groups:
      destination: {pattern: "--city=<city> | --locker=<locker>", description: Where it goes.}
    arguments:
      parcel: {description: What to send.}
    options:
      city: {description: Delivers to a door.}
      locker: {type: int, min: 1, max: 99, description: Delivers to a locker.}
      speed:
        choices: {ground: By road or rail., air: , overnight: "By the next morning, wherever a night flight lands."}
        details: Heavy parcels never fly.
        default: ground
        description: How fast the parcel travels, which also decides what it costs and who carries it.
    examples: ["ship send books --city Oslo"]
  depot:
    section: For staff
    description: Manages depots.
    commands:
      list: {description: Lists them.}
  purge: {hidden: true, commands: {everything: }}
