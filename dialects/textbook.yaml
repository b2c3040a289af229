# Pseudocode as schoolbooks, exam trainers and books on algorithms write it. It reads many spellings and writes one.
format: 1
name: textbook
extends: core
last_resort: true

text:
  line_comments: ["//", "#", "▷", "▹"]
  block_comments: {"/*": "*/", "(*": "*)"}
  prose_comments: {"{": "}"}
  pasted: {"←": ":=", "⟵": ":=", "<-- ": ":=", "→": "->", "↔": "<->", "…": "...", "⋅": "*", "∗": "*"}
  line_numbers: true
  implied_products: true
  hyphenated_names: true

syntax:
  end_words_too: true
  keywords_ignore_case: true
  library_ignores_case: true
  reserved: ["true", "false", none]
  hyphenated: [if, else_if, end_if, end_loop, end_function, end_procedure, end_match, for_each, times]
  type_words: type_name
  continue_after_operator: true
  continue_before_operator: true

rules:
  past_the_end: grow_if_empty
  unset_lists: created
  bare_calls: [read_value, random, pi, pen_up, pen_down, move, turn_left, turn_right, put_marker, take_marker,
               set_marker, clear_marker, put_brick, take_brick, is_wall, can_move, is_marker, no_marker, is_brick,
               no_brick, faces_north, faces_east, faces_south, faces_west, at_goal, at_start]
  suggests_conventions: true

writing: {avoid: [update, increment, decrement, declare, until, for, call_statement]}

forms:
  "true": "{true}"
  "false": "{false}"
  none: "{none}"
  dictionary: "{<pairs, ...>[[,]]}"
  pair: "<key>: <value>"
  list: ["[<items, ...>[[,]]]", "{<items, ...>}"]
  tuple: "(<value>, <more, ...>)"
  new_list:
    - "{empty_list}"
    - "{new} {array}[<size>][[[<columns>]]]"
    - "{new} {type_name}[[-]][[{array}]][<size>][[[<columns>]]]"
    - "{new} {array}([[<size>]])"
    - "{new} {array} {of_size} <size>"
    - "{new} {array}<<type>>[[()]]"
    - "{new} {array}"
  call: ["<callee>(<arguments, ...>)", "{new} <callee:name>(<arguments, ...>)"]
  attribute: "<object>.<name>"
  index: "<object>[<index, ...>]"
  length_of: "{length_of} <value>"
  floor_of: "⌊<value>⌋"
  ceiling_of: "⌈<value>⌉"

  print: ["{output} [[<arguments, ...>]]", "{output}(<arguments, ...>)", "{output}: <arguments, ...>"]
  input: ["{input} <target>", "{input}(<target>)", "{input}: <target>"]
  input_several: ["{input}[[:]] <target>((, | {and})) <more, ...>", "{input}(<target>, <more, ...>)"]
  typed_input: "{input} <target> (({as} | :)) <type>"
  assign:
    - "<target> ((= | := | <-)) <value>"
    - "{set} <target> (({set_to} | = | := | <-)) <value>"
    - "{store} <value> {store_in} <target>"
  assign_several:
    - "<target>, <more, ...> ((= | := | <-)) <values, ...>"
    - "(<target>, <more, ...>) ((= | := | <-)) <values, ...>"
  update: "<target> <operator>= <value>"
  increment: "<target>++"
  decrement: "<target>--"
  increase: "{increase} <target> [[{by} <value>]]"
  decrease: "{decrease} <target> [[{by} <value>]]"
  swap:
    - "{swap} <target> (({swap_with} | , | <->)) <other>"
    - "{swap}(<target>, <other>)"
    - "<target> <-> <other>"
  call_statement: "{call} <value>"
  append: "{append} <value> {append_to} <target>"
  variables:
    - "{variable} <names, ...>[[((: | {as})) <type>]] [[((= | := | <-)) <value>]]"
    - "{variable}: <names, ...>[[: <type>]]"
    - "<type:known> <names, ...> [[((= | := | <-)) <value>]]"
    - "<names, ...>: <type:known> [[((= | := | <-)) <value>]]"
  constant: "{constant} <name>[[: <type>]] ((= | := | <-)) <value>"
  declare: "{create} <type> <variable>"
  global: "{global} <names, ...>"

  block: ["<body>", ": <body>", "{begin} <body> {end}[[;]]", "{ <body> }"]
  if: "{if} <condition>[[,]] [[{then}]] <body> <else_ifs> <else> [[{end_if}]]"
  else_if: "{else_if} <condition>[[,]] [[{then}]] <body>"
  else: "{else} <body>"
  match: "{match} <value> [[{with}]][[:]] <cases> <otherwise> [[{end_match}]]"
  case: "{case} <values, ...> [[{case_then}]] <body>"
  otherwise: "(({otherwise} | {else})) <body>"

  while:
    - "{loop_while} <condition> <body> [[{end_loop}]]"
    - "{loop_while} <condition>[[,]] {do} <body> [[{end_loop}]]"
  until: "{loop_until} <condition> <body> [[{end_loop}]]"
  repeat_until: "{repeat} <body> {until} <condition>"
  do_while: "(({do_first} | {repeat})) <body> {while} <condition>"
  times: "{repeat} <count> {times} <body> [[{end_loop}]]"
  count:
    - "{loop_count} <variable> (({from} | = | := | <-)) <from> (({to} | ... | ..)) <to>[[,]] [[{step} <step>]]
       <body> [[{end_loop}]]"
    - "{loop_count} <variable> (({from} | = | := | <-)) <from> (({to} | ... | ..)) <to> [[{inclusive}]][[,]]
       [[{step} <step>]] [[{do}]] <body> [[{end_loop}]] [[<variable:again>]]"
    - "{loop_count} <variable> (({from} | = | := | <-)) <from>, ..., <to> [[{do}]] <body> [[{end_loop}]]"
  count_down:
    "{loop_count} <variable> (({from} | = | := | <-)) <from> {down_to} <to> [[{step} <step>]] [[{do}]]
     <body> [[{end_loop}]] [[<variable:again>]]"
  for_each:
    - "{for_each} <variable> {in} <collection> <body> [[{end_loop}]]"
    - "{for_each} [[<type>]] <variable> (({in} | ∈)) <collection> [[{do}]] <body> [[{end_loop}]]"
  for: "{for} ([[<start>]]; [[<condition>]]; [[<step>]]) <body> [[{end_loop}]]"
  break: "{break}"
  continue: "{continue}"

  parameter: ["<name>: <type>", "<name> {as} <type>", "<type> <name>", "<name><type>"]
  function_definition:
    - "{function} <name>[[(<parameters, ...>)]][[((: | -> | {returns})) <result>]] <body> [[{end_function}]]"
    - "{function} <name>[[(<parameters, ...>)]][[: <result>]] <body> {end} <name:again>"
    - "{algorithm}[[:]] <name>(<parameters, ...>)[[((: | -> | {returns})) <result>]] <body> [[{end_function}]]"
  procedure_definition:
    - "{procedure} <name>[[(<parameters, ...>)]] <body> [[{end_procedure}]]"
    - "{procedure} <name>[[(<parameters, ...>)]] <body> {end} <name:again>"
  bare_definition: "<name>(<parameters, ...>)[[((: | ->)) <result>]] <body:indented> [[{end_function}]]"
  return: ["{return} [[<value>]]", "{return}: <value>"]
  structure: "{structure} <name>[[:]] <fields> [[{end_structure}]]"
  field: ["<name> [[((= | := | <-)) <value>]]", "<type> <name> [[= <value>]]"]

  program:
    - "{program_start} <body:statements> {program_end}[[.]]"
    - "{algorithm}[[:]] <title> <body> [[{program_end}]][[.]]"
  heading: "{algorithm}[[:]] <title>"
  input_note: "{input}: <remark>"
  output_note: "{output}: <remark>"

extensions:
  try: "{try} <body> {catch} [[<error>]] <handler> [[{end_try}]]"

operators:
  - {right: {"^": power, "**": power}}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{div}": divide_flooring, "{mod}": modulo, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - left: {"=": equal, "==": equal, "{equal_to}": equal, "!=": not_equal, "<>": not_equal, "{unequal_to}": not_equal,
           "<": less, "{less_than}": less, "<=": less_or_equal, "{at_most}": less_or_equal,
           ">": greater, "{greater_than}": greater, ">=": greater_or_equal, "{at_least}": greater_or_equal}
  - {prefix: {"{not}": logical_not, "!": logical_not, "¬": logical_not}}
  - {left: {"{and}": logical_and, "&&": logical_and, "∧": logical_and}}
  - {left: {"{xor}": logical_xor}}
  - {left: {"{or}": logical_or, "||": logical_or, "∨": logical_or}}
