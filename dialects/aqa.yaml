# The pseudo-code of AQA's GCSE papers.
format: 1
name: aqa
extends: core
last_resort: true
home_locale: en

text:
  line_comments: ["#", "//"]
  quotes: {"'": "'", '"': '"', "‘": "’‘", "’": "’‘", "“": "”“", "”": "”“"}
  pasted: {"<-- ": "←", "⟵": "←"}

syntax:
  keywords_ignore_case: true
  library_ignores_case: true
  reserved: ["true", "false"]

rules:
  conditions: boolean_only
  past_the_end: grow_if_empty
  loop_limits: once

manual:
  functions: [length, to_integer, to_number, to_text, character, character_code, random_integer]
  methods: []

words:
  "true": {en: "True"}
  "false": {en: "False"}
  and: {en: AND}
  or: {en: OR}
  not: {en: NOT}
  div: {en: DIV}
  mod: {en: MOD}
  output: {en: [OUTPUT, PRINT]}
  input: {en: INPUT}
  user_input: {en: USERINPUT}
  constant: {en: CONSTANT}
  if: {en: IF}
  then: {en: THEN}
  else_if: {en: [ELSE IF, ELSEIF]}
  else: {en: ELSE}
  end_if: {en: [ENDIF, END IF]}
  for: {en: FOR}
  to: {en: TO}
  step: {en: STEP}
  in: {en: IN}
  next: {en: NEXT}
  end_for: {en: [ENDFOR, END FOR]}
  while: {en: WHILE}
  do: {en: DO}
  end_while: {en: [ENDWHILE, END WHILE]}
  repeat: {en: REPEAT}
  until: {en: UNTIL}
  function: {en: SUBROUTINE}
  end_function: {en: [ENDSUBROUTINE, END SUBROUTINE]}
  return: {en: RETURN}
  structure: {en: RECORD}
  end_structure: {en: [ENDRECORD, END RECORD]}
  integer_type: {en: [Integer, Int]}
  real_type: {en: Real}
  text_type: {en: String}
  character_type: {en: [Char, Character]}
  boolean_type: {en: [Boolean, Bool]}

functions:
  length: {en: LEN}
  to_integer: {en: [STRING_TO_INT, int]}
  to_number: {en: [STRING_TO_REAL, to_number]}
  to_text: {en: [INT_TO_STRING, REAL_TO_STRING, str]}
  character_code: {en: CHAR_TO_CODE}
  character: {en: CODE_TO_CHAR}
  random_integer: {en: RANDOM_INT}

builtins:
  POSITION(S, C) -> integer: S.index_of(C)
  SUBSTRING(FIRST, LAST, S) -> text: S.substring(FIRST, LAST + 1)

writing: {declares: where_known, avoid: [input, parameter]}

forms:
  "true": "{true}"
  "false": "{false}"
  list: "[<items, ...>[[,]]]"
  attribute: "<object>.<name>"
  index: "<object>[<index, ...>]"
  read_value: "{user_input}"

  print_joined: ["{output} [[<arguments, ...>]]", "{output}(<arguments, ...>)"]
  input: "{input} <target>"
  assign: "<target> ((← | <- | := | =)) <value>"
  constant: "{constant} <name> ((← | <- | := | =)) <value>"

  structure: "{structure} <name> <fields> {end_structure}"
  field: ["<name> : <type:declared>", "<name>"]
  integer_type: "{integer_type}"
  real_type: "{real_type}"
  text_type: "{text_type}"
  character_type: "{character_type}"
  boolean_type: "{boolean_type}"
  named_type: "<name>"

  if: "{if} <condition> [[{then}]] <body> <else_ifs> <else> {end_if}"
  else_if: "{else_if} <condition> [[{then}]] <body>"
  else: "{else} <body>"
  while: ["{while} <condition> <body> {end_while}", "{while} <condition> {do} <body> {end_while}"]
  repeat_until: "(({repeat} | {do})) <body> {until} <condition>"
  count:
    - "{for} <variable> ((← | <- | := | =)) <from> {to} <to> [[{step} <step>]] <body> {end_for}"
    - "{for} <variable> ((← | <- | := | =)) <from> {to} <to> [[{step} <step>]] <body> {next} [[<variable:again>]]"
  for_each: "{for} <variable> {in} <collection> <body> {end_for}"

  function_definition: "{function} <name>(<parameters, ...>) <body> {end_function}"
  parameter: "<name>: <type:declared>"
  return: "{return} [[<value>]]"

operators:
  - {right: {"^": power, "**": power}, extension: ["^", "**"]}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{div}": divide_flooring, "{mod}": modulo, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - left: {"=": equal, "==": equal, "≠": not_equal, "!=": not_equal, "<>": not_equal, "<": less, ">": greater,
           "≤": less_or_equal, "<=": less_or_equal, "≥": greater_or_equal, ">=": greater_or_equal}
  - {prefix: {"{not}": logical_not}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or}}
