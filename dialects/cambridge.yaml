# The pseudocode of Cambridge International's IGCSE, O Level and AS & A Level papers.
format: 1
name: cambridge
extends: core
last_resort: true
home_locale: en

text:
  quotes: {'"': '"', "'": "'", "“": "”“", "”": "”“", "‘": "’‘", "’": "’‘", "ꞌ": "ꞌ"}
  pasted: {"<-- ": "←", "⟵": "←", "≠": "<>"}

syntax:
  keywords_ignore_case: true
  library_ignores_case: true
  names_ignore_case: true
  reserved: ["true", "false"]
  continue_after_operator: true

rules:
  conditions: boolean_only
  first_index: 1
  past_the_end: error
  outer_assignment: updates
  assignment_copies: true
  loop_limits: once
  passing_carries_on: true
  constructor: new

writing: {declares: where_known}

manual:
  functions: [length, to_integer, round, random, character, character_code, to_text, to_number, is_number, is_end_of_file]
  methods: []

words:
  "true": {en: "TRUE"}
  "false": {en: "FALSE"}
  none: {en: ["NULL", none]}
  and: {en: AND}
  or: {en: OR}
  not: {en: NOT}
  div: {en: DIV}
  mod: {en: MOD}
  output: {en: [OUTPUT, PRINT]}
  input: {en: INPUT}
  variable: {en: DECLARE}
  constant: {en: CONSTANT}
  array: {en: ARRAY}
  of: {en: OF}
  if: {en: IF}
  then: {en: THEN}
  else_if: {en: [ELSE IF, ELSEIF]}
  else: {en: ELSE}
  end_if: {en: [ENDIF, END IF]}
  match: {en: CASE OF}
  case: {en: CASE}
  otherwise: {en: OTHERWISE}
  end_match: {en: [ENDCASE, END CASE]}
  for: {en: FOR}
  to: {en: TO}
  step: {en: STEP}
  next: {en: NEXT}
  end_for: {en: [ENDFOR, END FOR]}
  while: {en: WHILE}
  do: {en: DO}
  end_while: {en: [ENDWHILE, END WHILE]}
  repeat: {en: REPEAT}
  until: {en: UNTIL}
  procedure: {en: PROCEDURE}
  end_procedure: {en: [ENDPROCEDURE, END PROCEDURE]}
  function: {en: FUNCTION}
  end_function: {en: [ENDFUNCTION, END FUNCTION]}
  returns: {en: RETURNS}
  return: {en: RETURN}
  call: {en: CALL}
  new: {en: NEW}
  by_value: {en: [BYVAL, BYVALUE]}
  by_reference: {en: BYREF}
  structure: {en: TYPE}
  end_structure: {en: [ENDTYPE, END TYPE]}
  set_of: {en: SET OF}
  define: {en: DEFINE}
  class: {en: CLASS}
  end_class: {en: [ENDCLASS, END CLASS]}
  inherits: {en: INHERITS}
  public: {en: PUBLIC}
  private: {en: PRIVATE}
  super: {en: SUPER}
  integer_type: {en: INTEGER}
  real_type: {en: REAL}
  text_type: {en: STRING}
  character_type: {en: CHAR}
  boolean_type: {en: BOOLEAN}
  date_type: {en: DATE}
  user_input: {en: USERINPUT}
  open_file: {en: OPENFILE, de: öffne datei, cs: otevři soubor, es: abrir archivo, pt: abra arquivo}
  close_file: {en: CLOSEFILE, de: schließe datei, cs: zavři soubor, es: cerrar archivo, pt: feche arquivo}
  from_file: {en: READFILE, de: lies datei, cs: čti soubor, es: leer archivo, pt: leia arquivo}
  to_file: {en: WRITEFILE, de: schreibe datei, cs: piš soubor, es: escribir archivo, pt: escreva arquivo}
  for_reading: {en: FOR READ, de: zum lesen, cs: ke čtení, es: para leer, pt: para ler}
  for_writing: {en: FOR WRITE, de: zum schreiben, cs: k zápisu, es: para escribir, pt: para escrever}
  for_appending: {en: FOR APPEND, de: zum anhängen, cs: k připojení, es: para añadir, pt: para acrescentar}
  for_records: {en: FOR RANDOM, de: für datensätze, cs: pro záznamy, es: para registros, pt: para registros}
  seek: {en: SEEK, de: positioniere, cs: vyhledej, es: posicionar, pt: posicione}
  get_record: {en: GETRECORD, de: lies datensatz, cs: čti záznam, es: leer registro, pt: leia registro}
  put_record: {en: PUTRECORD, de: schreibe datensatz, cs: piš záznam, es: escribir registro, pt: escreva registro}

functions:
  length: {en: [LENGTH, LEN]}
  to_integer: {en: INT}
  round: {en: ROUND}
  random: {en: RANDOM}
  character: {en: CHR}
  character_code: {en: [ASC, ord]}
  to_text: {en: [NUM_TO_STR, str]}
  to_number: {en: [STR_TO_NUM, to_number]}
  is_number: {en: IS_NUM}
  is_end_of_file: {en: EOF}
  divide_truncating: {en: DIV}
  remainder: {en: MOD}
  divide_flooring: floor_divide
  modulo: modulo

builtins:
  LEFT(S, N) -> text: S.substring(0, N)
  MID(S, I, N) -> text: S.substring(I - 1, I - 1 + N)
  SUBSTRING(S, I, N) -> text: MID(S, I, N)
  RIGHT(S, N) -> text: S.substring(len(S) - N)
  TO_UPPER(S) -> text: S.upper()
  TO_LOWER(S) -> text: S.lower()
  UCASE(S) -> text: S.upper()
  LCASE(S) -> text: S.lower()
  RAND(N) -> real: random() * N
  join_texts(A, B) -> text: str(A) + str(B)

  # A date is the number YYYYMMDD.
  SETDATE(D, M, Y) -> date: Y * 10000 + M * 100 + D
  TODAY() -> date: date_of(current_time())
  NOW() -> date: TODAY()
  DAY(D) -> integer: D % 100
  MONTH(D) -> integer: D div 100 % 100
  YEAR(D) -> integer: D div 10000
  DAYINDEX(D) -> integer: |
    month = (MONTH(D) + 9) % 12
    year = YEAR(D) - month div 10
    (DAY(D) + (13 * month + 12) div 5 + year + year div 4 - year div 100 + year div 400) % 7 + 1
  date_to_text(D): |
    digits = str(100000000 + D)
    digits.substring(7) + "/" + digits.substring(5, 7) + "/" + digits.substring(1, 5)
  text_to_date(T): |
    parts = T.split("/")
    SETDATE(int(parts[0]), int(parts[1]), int(parts[2]))

  open_to_read(F): open_file(F, "READ")
  open_to_write(F): open_file(F, "WRITE")
  open_to_append(F): open_file(F, "APPEND")
  open_for_records(F): open_file(F, "RECORDS")
  line_of_file(F) -> text: read_file_line(F)
  record_of_file(F, OLD): read_record(F, OLD)
  set_with(ITEMS...): Set([ITEMS])

forms:
  "true": "{true}"
  "false": "{false}"
  attribute: "<object>.<name>"
  index: "<object>[<index, ...>]"
  read_value: "{user_input}"

  print_joined: ["{output} [[<arguments, ...>]]", "{output}(<arguments, ...>)"]
  input: "{input} <target>"
  prompted_input: "{input} <question>, <target>"
  assign: "<target> ((← | <- | =)) <value>"
  variables:
    - "{variable} <names, ...> : <type:declared> [[((← | <- | =)) <value>]]"
    - "<names, ...> : <type:declared>"
  constant: "{constant} <name> ((= | ← | <-)) <value>"

  integer_type: "{integer_type}"
  real_type: "{real_type}"
  text_type: "{text_type}"
  character_type: "{character_type}"
  boolean_type: "{boolean_type}"
  date_type: "{date_type}"
  array_type: ["{array} [[{of} <item>]]", "{array}[<bounds, ...>] {of} <item>"]
  bounds: "<from>:<to>"
  pointer_type: "^<item>"
  set_type: "{set_of} <item>"
  named_type: "<name>"
  structure: "{structure} <name> <fields> {end_structure}"
  field: ["{variable} <name>[[, <more, ...>]] : <type:declared>", "<name> : <type:declared>"]
  enumeration: "{structure} <name> = (<members, ...>)"
  type_alias: "{structure} <name> = <item>"
  set_with: "{define} <target:name> (<arguments, ...>) : <note>"
  address_of: "^<value>"
  pointed_at: "<value>^"

  if: "{if} <condition> [[{then}]] <body> <else_ifs> <else> {end_if}"
  else_if: "{else_if} <condition> [[{then}]] <body>"
  else: "{else} <body>"
  match: ["{match} <value> <cases> <otherwise> {end_match}", "{case} <value> {of} <cases> <otherwise> {end_match}"]
  case: "<values, ...> : <body>"
  range: "<from> {to} <to>"
  otherwise: ["{otherwise} : <body>", "{otherwise} <body>"]
  count:
    - "{for} <variable> ((← | <- | =)) <from> {to} <to> [[{step} <step>]] <body> {next} <variable:again>"
    - "{for} <variable> ((← | <- | =)) <from> {to} <to> [[{step} <step>]] <body> {end_for} <variable:again>"
    - "{for} <variable> ((← | <- | =)) <from> {to} <to> [[{step} <step>]] [[{do}]] <body> (({next} | {end_for}))"
  while: "{while} <condition> [[{do}]] <body> {end_while}"
  repeat_until: "{repeat} <body> {until} <condition>"

  procedure_definition: "{procedure} <name>[[(<parameters, ...>)]] <body> {end_procedure}"
  function_definition: "{function} <name>[[(<parameters, ...>)]] [[{returns} <result:declared>]] <body> {end_function}"
  reference_parameter: "{by_reference} <name>[[, <more, ...>]] : <type:declared>"
  value_parameter: ["{by_value} <name>[[, <more, ...>]] : <type:declared>", "{by_value} <name>"]
  parameter: "<name>[[, <more, ...>]] : <type:declared>"
  call_statement: "{call} <value>"
  return: "{return} [[<value>]]"

  class: "{class} <name> [[{inherits} <parent>]] <body> {end_class}"
  public: "{public} <member>"
  private: "{private} <member>"
  super: "{super}"
  new_object: "{new} <class>(<arguments, ...>)"

  open_to_read: "{open_file} <first> {for_reading}"
  open_to_write: "{open_file} <first> {for_writing}"
  open_to_append: "{open_file} <first> {for_appending}"
  open_for_records: "{open_file} <first> {for_records}"
  close_file: "{close_file} <first>"
  line_of_file: "{from_file} <first>, <target>"
  write_file_line: "{to_file} <first>, <second>"
  seek_record: "{seek} <first>, <second>"
  record_of_file: "{get_record} <first>, <target>"
  write_record: "{put_record} <first>, <second>"

operators:
  - {right: {"^": power}}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{div}": divide_truncating, "{mod}": remainder}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"&": join_texts}}
  - left: {"=": equal, "==": equal, "<>": not_equal, "!=": not_equal,
           "<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal}
  - {prefix: {"{not}": logical_not}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or}}
