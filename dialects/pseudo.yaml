# Pseudocode as khollang reads it, with the spellings found in IB course material.
format: 1
name: pseudo
extends: core
default: true

text:
  line_comments: ["//", "#"]
  pasted: {"←": ":=", "→": "->", "<-- ": "<-"}

syntax:
  keywords_ignore_case: true
  reserved: ["true", "false", none]

rules:
  conditions_are_logical: true

manual:
  functions: [Number, Text, Boolean, None, Array, StaticArray, DynamicArray, Dictionary, Stack, Queue, BinaryTree, Set,
              Multiset, Collection, read_value, divide_flooring]
  methods: [size, is_empty, to_array, contains, push, pop, insert, remove, resize, enqueue, dequeue, add, add_item,
            get_next, has_next, reset_next, get_minimum, get_maximum, remove_minimum, remove_maximum, tree_levels,
            tree_list, tree_sorted, substring]

writing: {avoid: [update]}

forms:
  "true": "{true}"
  "false": "{false}"
  none: "{none}"
  list: ["[<items, ...>[[,]]]", "{new} {array}(<items, ...>)"]
  dictionary: "{<pairs, ...>[[,]]}"
  pair: "<key>: <value>"
  call: ["<callee>(<arguments, ...>)", "{new} <callee:name>(<arguments, ...>)"]
  attribute: "<object>.<name>"
  index: "<object>[<index, ...>]"

  print: ["{output} [[<arguments, ...>]]", "{output}(<arguments, ...>)"]
  input: ["{input} <target>", "{input}(<target>)"]
  input_several: "{input} <target>, <more, ...>"
  typed_input: "{input} <target> {as} <type>"
  assign: ["<target> = <value>", "<target> := <value>", "<target> <- <value>", "<value> -> <target>"]
  update: "<target> <operator>= <value>"
  declare: ["{create} <type> <variable>", "<type> <variable>"]
  delete: "{delete} <variable>"

  if: "{if} <condition> [[{then}]] <body> <else_ifs> <else> {end_if}"
  else_if: "{else_if} <condition> [[{then}]] <body>"
  else: "{else} <body>"
  match: "{match} <value> [[{with}]] <cases> <otherwise> {end_match}"
  case: "{case} <values, ...> [[{case_then}]] <body>"
  otherwise: "(({otherwise} | {else})) <body>"

  while: "{loop_while} <condition> <body> {end_loop}"
  until: "{loop_until} <condition> <body> {end_loop}"
  count: "{loop_count} <variable> {from} <from> {to} <to> [[{step} <step>]] <body> {end_loop}"
  break: "{break}"
  continue: "{continue}"

  function_definition:
    - "{function} <name>[[(<parameters, ...>)]] <body> {end_function}"
    - "{function} <name>[[(<parameters, ...>)]] <body> {end} <name:again>"
  procedure_definition:
    - "{procedure} <name>[[(<parameters, ...>)]] <body> {end_procedure}"
    - "{procedure} <name>[[(<parameters, ...>)]] <body> {end} <name:again>"
  return: "{return} [[<value>]]"
  structure: "{structure} <name> <fields> {end_structure}"
  field:
    - "<name> [[= <value>]]"
    - "<type> <name> [[= <value>]]"
    - "<name> := <value>"
    - "<name> <- <value>"
    - "<value> -> <name>"

extensions:
  function: "{function} (<parameters, ...>) <body> {end_function}"
  for_each: "{for_each} <variable> {in} <collection> <body> {end_loop}"
  repeat_until: "{repeat} <body> {until} <condition>"
  try: "{try} <body> {catch} [[<error>]] <handler> {end_try}"

operators:
  - {right: {"^": power}, extension: ["^"]}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{div}": divide_flooring, "{mod}": modulo, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - left: {"=": equal, "==": equal, "!=": not_equal, "<>": not_equal,
           "<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}
  - {prefix: {"{not}": bitwise_not}}
  - {left: {"{and}": bitwise_and}}
  - {left: {"{xor}": bitwise_xor}}
  - {left: {"{or}": bitwise_or}}
