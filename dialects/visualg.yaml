# The Portugol of VisuAlg 3.
format: 1
name: visualg
extends: core
file_extension: alg
last_resort: true
home_locale: pt

text:
  quotes: {'"': '"', "“": "”“", "”": "”“"}
  escapes: {'""': '"'}
  prose_comments: {"{": "}"}
  pasted: {"←": "<-", "≠": "<>"}

syntax:
  keywords_ignore_case: true
  library_ignores_case: true
  names_ignore_case: true
  reserved: ["true", "false"]

rules:
  conditions: boolean_only
  first_index: 1
  past_the_end: error
  outer_assignment: updates
  assignment_copies: true
  loop_limits: once
  text_comparison: ignores_case
  calls_need_no_brackets: true

writing: {declares: always, frame: around_all, avoid: [for]}

manual:
  functions: [length, square_root, absolute, logarithm, sine, cosine, tangent, arc_sine, arc_cosine, arc_tangent, to_integer,
              to_number, to_text, character]
  methods: []

words:
  "true": {pt: VERDADEIRO}
  "false": {pt: FALSO}
  not: {pt: [nao, não]}
  xor: {pt: xou}
  algorithm: {pt: algoritmo}
  program_end: {pt: fimalgoritmo}
  variable: {pt: var}
  constant: {pt: const}
  begin: {pt: [inicio, início]}
  print_line: {pt: escreval}
  write: {pt: escreva}
  input: {pt: leia}
  array: {pt: vetor}
  by_reference: {pt: var}
  structure: {pt: registro}
  end_structure: {pt: fimregistro}
  integer_type: {pt: inteiro}
  real_type: {pt: [real, numérico]}
  text_type: {pt: [caractere, caracter, literal]}
  boolean_type: {pt: [logico, lógico]}
  then: {pt: [entao, então]}
  else_if: {pt: [senao se, senão se]}
  else: {pt: [senao, senão]}
  end_if: {pt: fimse}
  match: {pt: escolha}
  otherwise: {pt: outrocaso}
  end_match: {pt: fimescolha}
  from: {pt: de}
  to: {pt: [ate, até]}
  do: {pt: [faca, faça]}
  end_for: {pt: fimpara}
  end_while: {pt: fimenquanto}
  until: {pt: [ate, até]}
  break: {pt: interrompa}
  function: {pt: [funcao, função]}
  end_function: {pt: [fimfuncao, fimfunção]}
  end_procedure: {pt: fimprocedimento}
  return: {pt: retorne}
  type: {pt: tipo, en: type, de: typ, cs: typ, es: tipo}
  end_repeat: {pt: fimrepita, en: end repeat, de: ende wiederhole, cs: konec opakuj, es: fin repetir}
  clear_screen: {pt: limpatela, en: clear screen}
  # Commands to VisuAlg's own window.
  pause: pausa
  stopwatch: cronometro
  echo: eco
  timer: timer
  debug: debug
  colour: mudacor
  chance: aleatorio
  input_file: arquivo

functions:
  length: {pt: compr}
  square_root: {pt: raizq}
  logarithm: logn
  exponential: exponencial
  arc_sine: {pt: arcsen}
  arc_cosine: {pt: arccos}
  arc_tangent: {pt: arctan}
  to_integer: {pt: int}
  to_number: {pt: caracpnum}
  to_text: {pt: numpcarac}
  character: {pt: carac}

builtins:
  pi -> real: pi()
  rand -> real: random()
  randi(N) -> integer: random_integer(0, N - 1)
  quad(X) -> real: X * X
  exp(X, N) -> real: X ** N
  log(X) -> real: log(X, 10)
  cotan(X) -> real: 1 / tan(X)
  grauprad(X) -> real: X * pi() / 180
  radpgrau(X) -> real: X * 180 / pi()
  maiusc(S) -> text: S.upper()
  minusc(S) -> text: S.lower()
  copia(S, I, N) -> text: S.substring(I - 1, I - 1 + N)
  pos(PART, S) -> integer: S.upper().index_of(PART.upper()) + 1
  asc(S) -> integer: ord(S.charAt(0))

  clear_screen(): ""
  pause(): ""
  stopwatch(): ""
  echo(): ""
  timer(VALUES...): ""
  debug(CONDITION): ""
  colour(NAME, PLACE): ""
  chance(BOUNDS...): ""
  input_file(NAME): ""

forms:
  "true": "{true}"
  "false": "{false}"
  attribute: "<object>.<name>"
  index: "<object>[<index, ...>]"

  program: "{algorithm} <title> <body> {program_end}"
  types_mark: "{type}"
  constants_mark: "{constant}"
  variables_mark: "{variable}"
  statements_mark: "{begin}"
  variables: "<names, ...>: <type:declared>"
  constant: "<name> = <value>"
  integer_type: "{integer_type}"
  real_type: "{real_type}"
  text_type: "{text_type}"
  boolean_type: "{boolean_type}"
  array_type: "{array}[<bounds, ...>] {of} <item>"
  bounds: "<from>..<to>"
  named_type: "<name>"
  structure: "<name> = {structure} <fields> {end_structure}"
  field: "<name>[[, <more, ...>]]: <type:declared>"

  print_joined: ["{print_line}(<arguments, ...>)", "{print_line} [[<arguments, ...>]]"]
  write: ["{write}(<arguments, ...>)", "{write} [[<arguments, ...>]]"]
  formatted: "<value>:<width>[[:<places>]]"
  input: ["{input}(<target>)", "{input} <target>"]
  input_several: ["{input}(<target>, <more, ...>)", "{input} <target>, <more, ...>"]
  assign: "<target> ((<- | :=)) <value>"

  if: "{if} <condition> [[{then}]] <body> <else_ifs> <else> {end_if}"
  else_if: "{else_if} <condition> [[{then}]] <body>"
  else: "{else} <body>"
  match: ["{match} <value> <cases> <otherwise> {end_match}", "{match} <value> {do} <cases> <otherwise> {end_match}"]
  case: "{case} <values, ...>[[:]] <body>"
  range: "<from> {to} <to>"
  otherwise: "{otherwise}[[:]] <body>"
  count: "{for} <variable> (({from} | <- | :=)) <from> {to} <to> [[{step} <step>]] [[{do}]] <body> {end_for}"
  while: "{while} <condition> [[{do}]] <body> {end_while}"
  repeat_until: "{repeat} <body> {until} <condition>"
  for: "{repeat} <body> {end_repeat}"
  break: "{break}"

  procedure_definition:
    - "{procedure} <name>[[(<parameters; ...>)]] <body> {end_procedure}"
    - "{procedure} <name>[[(<parameters, ...>)]] <body> {end_procedure}"
  function_definition:
    - "{function} <name>[[(<parameters; ...>)]][[: <result:declared>]] <body> {end_function}"
    - "{function} <name>[[(<parameters, ...>)]][[: <result:declared>]] <body> {end_function}"
  reference_parameter: "{by_reference} <name>[[, <more, ...>]]: <type:declared>"
  parameter: "<name>[[, <more, ...>]]: <type:declared>"
  return: "{return} [[<value>]]"

  clear_screen: "{clear_screen}"
  pause: "{pause}"
  stopwatch: "{stopwatch} <note>"
  echo: "{echo} <note>"
  timer: ["{timer} <note>", "{timer} <first>"]
  debug: "{debug} <first>"
  colour: "{colour}(<first>, <second>)"
  chance: ["{chance} [[<note>]]", "{chance} <first>[[, <second>]]"]
  input_file: "{input_file} <first>"

operators:
  - {prefix: {"-": negate, "+": identity}}
  - {right: {"^": power}}
  - left: {"*": multiply, "/": divide, "\\": divide_truncating, "{div}": divide_truncating, "{mod}": remainder, "%": remainder}
  - {left: {"+": add, "-": subtract}}
  - {left: {"=": equal, "<>": not_equal, "<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}}
  - {prefix: {"{not}": logical_not}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or, "{xor}": logical_xor}}
