# The text notation of the reference sheet for the AP Computer Science Principles exam.
format: 1
name: ap
extends: core
last_resort: true
home_locale: en

text:
  line_comments: ["//", "#"]
  block_comments: {"/*": "*/"}
  escapes: {'\n': "\n", '\t': "\t", '\"': '"', '\\': '\'}
  pasted: {"<-- ": "←", "⟵": "←"}

syntax:
  keywords_ignore_case: true
  library_ignores_case: true
  reserved: ["true", "false"]
  continue_after_operator: true

rules:
  conditions: boolean_only
  first_index: 1
  past_the_end: error
  assignment_copies: true

manual:
  functions: [length, read_value, random_integer, move, turn_left, turn_right, can_move]
  methods: []

words:
  and: {en: AND}
  or: {en: OR}
  not: {en: NOT}
  mod: {en: MOD}
  if: {en: IF}
  else_if: {en: ELSE IF}
  else: {en: ELSE}
  repeat: {en: REPEAT}
  times: {en: TIMES}
  loop_until: {en: REPEAT UNTIL}
  for_each: {en: FOR EACH}
  in: {en: IN}
  function: {en: PROCEDURE}
  return: {en: RETURN}
  procedure: {en: subroutine}

functions:
  length: {en: [LENGTH, len]}
  read_value: {en: [INPUT, read_value]}
  random_integer: {en: [RANDOM, random_integer]}
  random: random_fraction
  move: {en: [MOVE_FORWARD, move]}
  turn_left: {en: [ROTATE_LEFT, turn_left]}
  turn_right: {en: [ROTATE_RIGHT, turn_right]}
  can_move: {en: [CAN_MOVE, can_move]}

builtins:
  DISPLAY(X): write(X, " ")
  DISPLAY(X, Y): write(X, " ", Y, " ")
  DISPLAY(X, Y, Z): write(X, " ", Y, " ", Z, " ")
  APPEND(LIST, X): LIST.push(X)
  INSERT(LIST, I, X): LIST.insert(I - first_index, X)
  REMOVE(LIST, I): LIST.remove(I - first_index)
  left: '"left"'
  right: '"right"'
  forward: '"forward"'
  backward: '"backward"'

forms:
  "true": "{true}"
  "false": "{false}"
  list: "[<items, ...>[[,]]]"
  index: "<object>[<index>]"
  assign: "<target> ((← | <- | =)) <value>"

  block: "{ <body> }"
  if: ["{if} (<condition>) <body> <else_ifs> <else>", "{if} <condition> <body> <else_ifs> <else>"]
  else_if: ["{else_if} (<condition>) <body>", "{else_if} <condition> <body>"]
  else: "{else} <body>"
  times: "{repeat} <count> {times} <body>"
  until: ["{loop_until} (<condition>) <body>", "{loop_until} <condition> <body>"]
  for_each: "{for_each} <variable> {in} <collection> <body>"

  function_definition: "{function} <name>(<parameters, ...>) <body>"
  return: ["{return}([[<value>]])", "{return} [[<value>]]"]

operators:
  - {right: {"^": power}, extension: ["^"]}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{mod}": modulo, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - left: {"=": equal, "==": equal, "≠": not_equal, "!=": not_equal, "<": less, ">": greater,
           "≤": less_or_equal, "<=": less_or_equal, "≥": greater_or_equal, ">=": greater_or_equal}
  - {prefix: {"{not}": logical_not}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or}}
