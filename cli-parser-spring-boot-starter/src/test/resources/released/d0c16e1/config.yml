# Saved on Windows.
Region: eu
dry_run: yes
simulate: false
what-if: true
token: "${NOT_EXPANDED}"
port: 16
level: 2
from-a-newer-version: 1
put:
  region: &where ap
  into: ~/backups
  exclude: [a, "b, c", *where]
  sizes: 1KB,2KiB
  label: {owner: Zoë, "on": off}
  ratio: 1.10
  note:
  keep: 1h30m
