# LudolfC: functions and objects as values, three languages' keywords at once, and strict operand types.
format: 1
name: ludolf
extends: brace
file_extension: lc

text:
  block_comments: {}
  escapes: {}
  unicode_escape: ""
  multiline_strings: true
  exponents: false
  pasted: {"←": ":="}

syntax:
  mixed_locales: true
  reserved: ["true", "false", if, else, while]
  methods_ignoring_case: [size]
  continue_before_operator: false

rules:
  operands: same_type
  conditions: boolean_only
  past_the_end: error
  fractional_index: round_up
  scope: block
  outer_assignment: updates
  function_result: last_value
  shows_last_value: true

manual:
  functions: []
  methods: [plus, minus, times, divided_by, remainder, opposite, sum, round, floor, ceiling, concatenate, character_at,
            substring, size, logical_and, logical_or, logical_xor, logical_nand, equal, not_equal, less, less_or_equal,
            greater, greater_or_equal]

writing: {properties: [size]}

remove:
  forms: [none, outer_name, instance, dictionary, pair, slice, expect, value_of, read_value, input, update, increment,
          decrement, declare, delete, global, nonlocal, local, match, case, otherwise, until, do_while, repeat_until,
          for, for_each, count, break, continue, function_definition, procedure_definition, return, structure, field,
          try, throw, import]

forms:
  self: "$"
  list: "[<items, ...>]"
  object: "{<members, ...>}"
  function: "(<parameters, ...>) <body>"
  call: "<callee>(<arguments, ...>)"
  index: "<object>[<index, ...>]"
  assign: "<target> := <value>"
  block: "{ <body> }"
  if: "{if} <condition> <body> <else_ifs> <else>"
  else_if: "{else} {if} <condition> <body>"
  while: "{while} <condition> <body>"

extensions:
  field: ["<name> [[:= <value>]]", "<type> <name> [[:= <value>]]"]

operators:
  - {prefix: {"!": logical_not, "-": negate}}
  - {left: {"*": multiply, "/": divide, "%": remainder}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}}
  - {left: {"=": equal, "!=": not_equal}}
  - {left: {"&": logical_and}}
  - {left: {"|": logical_or}}
