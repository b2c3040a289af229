# Pseudocode as IB exam papers use it: `output` puts nothing between its values.
format: 1
name: ib
extends: pseudo

remove:
  forms: [print]
forms:
  print_joined: ["{output} [[<arguments, ...>]]", "{output}(<arguments, ...>)"]
