# Kef: whole numbers, one loop, and arguments separated by spaces.
format: 1
name: kef
extends: brace

syntax:
  keywords_ignore_case: false
  reserved: [if, else, for, function, return]
  separator_is_written: true
  brackets_touch: true

rules:
  operands: counting
  past_the_end: error
  scope: block
  outer_assignment: updates
  entry: main

display: {"true": "1", "false": "0", separator: ","}

manual: {functions: [read_integer], methods: [], literals: [integer]}

remove:
  forms: ["true", "false", none, outer_name, self, instance, list, dictionary, pair, object, member, function, attribute,
          index, slice, expect, value_of, read_value, input, update, increment, decrement, declare, delete, global,
          nonlocal, local, else_if, match, case, otherwise, while, until, do_while, repeat_until, for_each, count, break,
          continue, procedure_definition, structure, field, try, throw, import]

forms:
  call: "<callee>(<arguments ...>)"
  print: "{print}(<arguments ...>)"
  block: "{ <body> }"
  for: "{for} [[<start>]]; [[<condition>]]; [[<step>]] <body>"
  function_definition: "{function} <name>(<parameters ...>) <body>"

extensions:
  function: "{function} (<parameters ...>) <body>"
  procedure_definition: "{procedure} <name>(<parameters ...>) <body>"

operators:
  - {prefix: {"-": negate, "!": logical_not}, extension: ["-", "!"]}
  - {left: {"*": multiply, "/": divide_truncating, "%": remainder}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}, extension: ["<", "<=", ">", ">="]}
  - {left: {"==": equal, "!=": not_equal}, extension: ["==", "!="]}
  - {left: {"&&": logical_and}, extension: ["&&"]}
  - {left: {"||": logical_or}, extension: ["||"]}
