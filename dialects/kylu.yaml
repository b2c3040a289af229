# Kylu: everything is an expression, nothing separates expressions, and lists are values.
format: 1
name: kylu
extends: core

text:
  line_comments: ["??"]
  block_comments: {"?(": ")?"}
  escapes: {"$n": "\n"}
  multiline_strings: true
  exponents: false
  leading_underscore: false
  pasted: {"←": "<-"}

syntax:
  reserved: ["true", "false"]
  statements_need_separating: false
  statements_are_expressions: true
  continue_after_operator: true
  continue_before_operator: true

rules:
  operands: appending
  conditions: boolean_only
  lists: copied
  past_the_end: error
  outer_names: top_level
  function_result: instance
  tolerance: 0.00001

display: {none: "<{none}>", quote: "'"}

manual:
  functions: [dot_product, determinant, adjugate, transpose, product, inverse, span, is_in, in_both, in_one, monad,
              error, prompt, length, to_integer, to_text, minimum, maximum, filter, current_time, read_file, write_file]
  methods: [bind, value]

writing: {brackets_comparisons: true}

forms:
  "true": "{true}"
  "false": "{false}"
  outer_name: "@<name>"
  list: "[<items, ...>]"
  function: ["{object_function}(<parameters, ...>)<body>", "{object_function}(<parameters, ...>)( <body:statements> )"]
  attribute: "<object>:<name>"
  index: "<object>:[<index>]"
  slice: "<object>:[<from>, <to>[[, <step>]]]"
  expect: "<value>:{expect}(<kind>)<body>"

  write: "{write}(<arguments, ...>)"
  assign: "<target> <- <value>"
  update: "<target> <-<operator> <value>"
  delete: "{delete}(<variable>)"
  import: "{import}(<name>)"

  block: "{ <body> }"
  if: "{if} (<condition>)<body><else_ifs><else>"
  else_if: ", {if} (<condition>)<body>"
  else: "<body>"
  while: "{loop_condition}(<condition>)<body>"
  for_each: "{loop_items}(<variable>, <collection>)<inner_loops><body>"
  inner_loop: "(<variable>, <collection>)"
  break: "{break}()"
  continue: "{continue}()"
  return: "{return}([[<value>]])"

extensions:
  pair: "<key> => <value>"
  member: "<name> <- <value>"
  field: ["<name> [[<- <value>]]", "<type>: <name> [[<- <value>]]"]

operators:
  - {right: {"^": power}}
  - {prefix: {"-": negate}}
  - {left: {"*": multiply, "/": divide, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"=": equal, "!=": not_equal, "<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}}
  - {prefix: {"<!>": logical_not}}
  - {left: {"<+>": logical_and, "<!+>": logical_nand}}
  - {left: {"<^>": logical_xor, "<!^>": logical_xnor}}
  - {left: {"<:>": logical_or, "<!:>": logical_nor}}
