# The meaning of pseudo, in the syntax that C, Java and JavaScript share.
format: 1
name: brace
extends: core

text:
  block_comments: {"/*": "*/"}
  escapes: {'\n': "\n", '\t': "\t", '\r': "\r", '\\': '\', '\"': '"', "\\'": "'", '\0': "\0"}
  unicode_escape: '\u'

syntax:
  keywords_ignore_case: true
  reserved: ["true", "false", none, if, else, while]
  continue_after_operator: true
  continue_before_operator: true

writing: {avoid: [count, until, repeat_until, input, declare, outer_name, procedure_definition]}

forms:
  "true": "{true}"
  "false": "{false}"
  none: "{none}"
  outer_name: "@<name>"
  self: ["{this}", "$"]
  instance: "{instance}()"
  list: "[<items, ...>[[,]]]"
  dictionary: "{<pairs, ...>[[,]]}"
  pair: "<key>: <value>"
  object: "{object} {<members, ...>[[,]]}"
  member: "<name>: <value>"
  function: "{function} (<parameters, ...>) { <body:statements> }"
  call: ["<callee>(<arguments, ...>)", "{new} <callee:name>(<arguments, ...>)"]
  attribute: "<object>.<name>"
  index: "<object>[<index>]"
  slice: "{slice}(<object>, <from>, <to>[[, <step>]])"
  expect: "{try} (<value>) {expect} (<kind>) { <body:statements> }"
  value_of: "{value_of} <statement>"

  print: "{print}(<arguments, ...>)"
  read_value: "{input}([[<arguments>]])"
  input: "{read_into} <target>"
  assign: "<target> = <value>"
  update: "<target> <operator>= <value>"
  increment: ["<target>++", "++<target>"]
  decrement: ["<target>--", "--<target>"]
  declare: "{create} <type> <variable>"
  delete: "{delete} <variable>"
  global: "{global} <names, ...>"
  nonlocal: "{nonlocal} <names, ...>"
  local: "{local} <names, ...>"

  block: ["{ <body> }", "<body:statement>"]
  if: "{if} (<condition>) <body> <else_ifs> <else>"
  else_if: "{else_if} (<condition>) <body>"
  else: "{else} <body>"
  match: "{switch} (<value>) { <cases> <otherwise> }"
  case: "{case} <values, ...>: <body:statements>"
  otherwise: "{default}: <body:statements>"

  while: "{while} (<condition>) <body>"
  until: "{until} (<condition>) { <body:statements> }"
  do_while: "{do} { <body:statements> } {while} (<condition>)"
  repeat_until: "{repeat} { <body:statements> } {until} (<condition>)"
  for: "{for} ([[<start>]]; [[<condition>]]; [[<step>]]) <body>"
  for_each: "{for} (<variable> {in} <collection>) <body>"
  count: "{for} (<variable> {from} <from> {to} <to> [[{step} <step>]]) <body>"
  break: "{break}"
  continue: "{continue}"

  function_definition: "{function} <name>(<parameters, ...>) { <body:statements> }"
  procedure_definition: "{procedure} <name>(<parameters, ...>) { <body:statements> }"
  return: "{return} [[<value>]]"
  structure: "{structure} <name> { <fields> }"
  field: ["<name> [[= <value>]]", "<type> <name> [[= <value>]]"]
  try: "{try} { <body:statements> } {catch} [[(<error>)]] { <handler:statements> }"
  throw: "{throw} <value>"
  import: "{import} <name>"

operators:
  - {right: {"**": power}}
  - {prefix: {"-": negate, "+": identity, "!": logical_not, "~": bitwise_not}}
  - {left: {"*": multiply, "/": divide, "%": modulo, "{div}": divide_flooring}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}}
  - {left: {"==": equal, "!=": not_equal}}
  - {left: {"&": bitwise_and}}
  - {left: {"^": bitwise_xor}}
  - {left: {"|": bitwise_or}}
  - {left: {"&&": logical_and}}
  - {left: {"||": logical_or}}
