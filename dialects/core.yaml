# What every dialect inherits. The extension forms let any dialect say what its own language cannot; each is used only
# where a dialect has no full form of its own, and never against a name that the program defines.
format: 1
name: core
abstract: true
builtins_written_in: brace

text:
  line_comments: ["//"]
  quotes: {'"': '"', "'": "'", "“": "”“", "”": "”“", "„": "“”", "‘": "’‘", "’": "’‘", "‚": "‘’",
           "»": "«", "«": "»"}
  loose_quotes: {"„": '"', "“": '"'}
  pasted: {"−": "-", "–": "-", "—": "-", "×": "*", "÷": "/", "≠": "!=", "≤": "<=", "≥": ">=", "←": "="}

syntax:
  separator: ";"

rules:
  # These are common names of variables too. And a command without its brackets would silently do nothing.
  only_called: [forward, back, left, right, go_to, set_heading, circle, pen_up, pen_down, pen_width, colour, pen_colour,
                fill_colour, colour_scale, background, begin_fill, end_fill, draw_dot, draw_text, clear_drawing,
                turtle_x, turtle_y, turtle_heading, new_turtle, move, turn_left, turn_right, put_marker, take_marker,
                set_marker, clear_marker, put_brick, take_brick, is_wall, can_move, is_marker, no_marker, is_brick,
                no_brick, faces_north, faces_east, faces_south, faces_west, at_goal, at_start]
  overloads:
    ADD: add
    SUB: subtract
    SUBTRACT: subtract
    MULTIPLY: multiply
    DIVIDE: divide
    MODULUS: modulo
    LESS: less
    GREATER: greater
    DISPLAY: display
    DISPLAY_INSIDE: display_inside
    CALL: call
    ITERATE: iterate
    GETITEM: index
    GETSIZE: size

display: {"true": "{true}", "false": "{false}", none: "{none}", quote: '"', separator: ", "}

forms:
  group: "(<value>)"
  call: "<callee>(<arguments, ...>)"

extensions:
  "true": "{true}"
  "false": "{false}"
  none: "{none}"
  outer_name: "@<name>"
  self: "$"
  instance: "{instance}()"
  group: "(<value>)"
  call: "<callee>(<arguments, ...>)"
  attribute: "<object>.<name>"
  index: "<object>[<index>]"
  list: "[<items, ...>]"
  dictionary: "{dictionary} {<pairs, ...>}"
  pair: "<key>: <value>"
  object: "{object} {<members, ...>}"
  member: "<name>: <value>"
  function: "{function} (<parameters, ...>) { <body:statements> }"
  slice: "{slice}(<object>, <from>, <to>[[, <step>]])"
  expect: "{try} (<value>) {expect} (<kind>) { <body:statements> }"
  value_of: "{value_of} <statement>"

  assign: "{set} <target> = <value>"
  update: "{update} <target> <operator>= <value>"
  input: "{read_into} <target>"
  declare: "{create} <type> <variable>"
  delete: "{delete} <variable>"
  global: "{global} <names, ...>"
  nonlocal: "{nonlocal} <names, ...>"
  local: "{local} <names, ...>"
  if: "{if} (<condition>) { <body:statements> } <else_ifs> <else>"
  else_if: "{else_if} (<condition>) { <body:statements> }"
  else: "{else} { <body:statements> }"
  match: "{switch} (<value>) { <cases> <otherwise> }"
  case: "{case} <values, ...> { <body:statements> }"
  otherwise: "{default} { <body:statements> }"
  while: "{while} (<condition>) { <body:statements> }"
  until: "{until} (<condition>) { <body:statements> }"
  do_while: "{do} { <body:statements> } {while} (<condition>)"
  repeat_until: "{repeat} { <body:statements> } {until} (<condition>)"
  count: "{for} (<variable> {from} <from> {to} <to> [[{step} <step>]]) { <body:statements> }"
  for: "{for} ([[<start>]]; [[<condition>]]; [[<step>]]) { <body:statements> }"
  for_each: "{for} (<variable> {in} <collection>) { <body:statements> }"
  break: "{break}"
  continue: "{continue}"
  return: "{return} [[<value>]]"
  function_definition: "{function} <name>(<parameters, ...>) { <body:statements> }"
  procedure_definition: "{procedure} <name>(<parameters, ...>) { <body:statements> }"
  structure: "{structure} <name> { <fields> }"
  field: ["<name> [[= <value>]]", "<type> <name> [[= <value>]]"]
  try: "{try} { <body:statements> } {catch} [[(<error>)]] { <handler:statements> }"
  throw: "{throw} <value>"
  import: "{import} <name>"
