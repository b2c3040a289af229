# X: integers, strings and lists, with functions that see only the top-level variables they declare global.
format: 1
name: x
extends: brace

text:
  line_comments: ["#"]
  block_comments: {}
  escapes: {'\n': "\n", '\t': "\t", '\\': '\', '\"': '"', "\\'": "'"}
  unicode_escape: ""
  leading_underscore: false
  trailing_underscore: false

syntax:
  reserved: [if, else, else_if, while, break, continue, "true", "false", none, function, return, global]
  continue_after_operator: false
  continue_before_operator: false

rules:
  operands: counting
  past_the_end: error
  outer_names: definitions
  entry: start

display: {"true": "1", "false": "0", separator: ","}

manual: {functions: [length, to_text], methods: [], literals: [integer, text]}

remove:
  forms: [outer_name, self, instance, dictionary, pair, object, member, function, attribute, slice, expect, value_of,
          print, read_value, input, update, increment, decrement, declare, delete, nonlocal, local, match, case,
          otherwise, until, do_while, repeat_until, for, for_each, count, procedure_definition, structure, field, try,
          throw, import]

forms:
  call: "<callee>(<arguments, ...>)"
  write_text: "{print}(<arguments, ...>)"
  write_text_line: "{print_line}(<arguments, ...>)"
  block: "{ <body> }"

operators:
  - {prefix: {"-": negate, "+": identity, "{not}": logical_not}}
  - {left: {"*": multiply, "/": divide_truncating, "%": remainder}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}}
  - {left: {"==": equal, "!=": not_equal}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or}}
