# OCR's Exam Reference Language for GCSE, and its pseudocode for A level.
format: 1
name: ocr
extends: core
last_resort: true
home_locale: en

text:
  line_comments: ["//", "#"]

syntax:
  keywords_ignore_case: true
  library_ignores_case: true
  reserved: ["true", "false"]

rules:
  operands: counting
  conditions: boolean_only
  past_the_end: error
  loop_limits: once
  constructor: new

writing: {declares: where_known, avoid: [update], properties: [size]}

manual:
  functions: [prompt, to_integer, to_number, to_text, character, character_code]
  methods: [size]

words:
  "true": {en: "True"}
  "false": {en: "False"}
  and: {en: AND}
  or: {en: OR}
  not: {en: NOT}
  div: {en: DIV}
  mod: {en: MOD}
  constant: {en: const}
  array: {en: array}
  else_if: {en: [elseif, else if, elif]}
  end_if: {en: [endif, end if]}
  end_match: {en: [endswitch, end switch]}
  end_for: {en: [endfor, end for]}
  end_while: {en: [endwhile, end while]}
  end_function: {en: [endfunction, end function]}
  end_procedure: {en: [endprocedure, end procedure]}
  end_class: {en: [endclass, end class]}
  by_value: {en: byVal}
  by_reference: {en: byRef}

functions:
  prompt: {en: input, de: eingabe, cs: načti, es: leer, pt: leia}
  read_value: read_value
  to_number: {en: [float, real, to_number]}
  character_code: {en: ASC}
  character: {en: CHR}
methods:
  size: {en: [length, size]}
  substring: sub

builtins:
  S.left(N) -> text: S.substring(0, N)
  S.substring(I, N) -> text: S.substring(I, I + N)
  S.right(N) -> text: S.substring(len(S) - N)
  S.upper -> text: S.upper()
  S.lower -> text: S.lower()
  bool(X) -> boolean: str(X).lower() == str(true).lower()
  random(LOW, HIGH): |
    if (is_number(LOW, "integer") && is_number(HIGH, "integer")) { return random_integer(LOW, HIGH) }
    LOW + random() * (HIGH - LOW)

  open(NAME): file_handle(NAME, "BOTH")
  openRead(NAME): file_handle(NAME, "READ")
  openWrite(NAME): file_handle(NAME, "WRITE")
  newFile(NAME): close_file(file_handle(NAME, "WRITE"))
  F.readLine() -> text: read_file_line(F)
  F.writeLine(LINE): write_file_line(F, LINE)
  F.endOfFile() -> boolean: is_end_of_file(F)
  F.close(): close_file(F)

forms:
  "true": "{true}"
  "false": "{false}"
  list: "[<items, ...>[[,]]]"
  attribute: "<object>.<name>"
  index: "<object>[<index, ...>]"

  print: "{print}(<arguments, ...>)"
  assign: "<target> = <value>"
  update: "<target> <operator>= <value>"
  constant: "{constant} <name> = <value>"
  global_assign: "{global} <variable> = <value>"
  global: "{global} <names, ...>"
  arrays: "{array} <arrays, ...> [[= <value>]]"
  sized: ["<name>", "<name>[<sizes, ...>]"]

  if: "{if} <condition> [[{then}]][[:]] <body> <else_ifs> <else> {end_if}"
  else_if: "{else_if} <condition> [[{then}]][[:]] <body>"
  else: "{else}[[:]] <body>"
  match: ["{switch} <value>: <cases> <otherwise> {end_match}", "{switch} <value> <cases> <otherwise> {end_match}"]
  case: "{case} <values, ...>: <body>"
  otherwise: "{default}: <body>"
  count:
    - "{for} <variable> = <from> {to} <to> [[{step} <step>]] <body> {next} <variable:again>"
    - "{for} <variable> = <from> {to} <to> [[{step} <step>]][[:]] <body> (({next} | {end_for})) [[<variable:again>]]"
  while: "{while} <condition>[[:]] <body> {end_while}"
  repeat_until: "{do} <body> {until} <condition>"

  procedure_definition: "{procedure} <name>(<parameters, ...>)[[:]] <body> {end_procedure}"
  function_definition: "{function} <name>(<parameters, ...>)[[:]] <body> {end_function}"
  reference_parameter: "<name>:{by_reference}"
  value_parameter: "<name>:{by_value}"
  return: "{return} [[<value>]]"

  class: "{class} <name> [[{inherits} <parent>]] <body> {end_class}"
  public: "{public} <member>"
  private: "{private} <member>"
  super: "{super}"
  new_object: "{new} <class>(<arguments, ...>)"

operators:
  - {right: {"^": power}}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{div}": divide_flooring, "{mod}": modulo, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"==": equal, "=": equal, "!=": not_equal, "<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}}
  - {prefix: {"{not}": logical_not}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or}}
