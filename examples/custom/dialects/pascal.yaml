# yaml-language-server: $schema=../../../schemas/dialect.schema.json
# Blocks with begin and end, assignment with :=, and repeat … until.
format: 1
name: pascal
extends: pseudo
file_extension: pas

text:
  line_comments: ["//"]
  block_comments: {"(*": "*)"}
  quotes: {"'": "'", '"': '"'}

syntax:
  separator_is_written: true

words:
  begin: {en: begin, de: beginn, cs: začátek}
  end: {en: end, de: ende, cs: konec}
  writeln: {en: writeln, de: schreibezeile, cs: pišřádek}
  readln: {en: readln, de: lieszeile, cs: čtiřádek}
  of: {en: of, de: aus, cs: z}
  record: {en: record, de: verbund, cs: záznam}

remove:
  forms: [update, else_if, until, print]
  operators: ["==", "!=", "%"]

forms:
  block: ["{begin} <body> {end}", "<body:statement>"]
  assign: "<target> := <value>"
  print_joined: "{writeln}(<arguments, ...>)"
  input: "{readln}(<target>)"
  if: "{if} <condition> {then} <body> <else_ifs> <else>"
  else_if: "{else_if} <condition> {then} <body>"
  match: "{switch} <value> {of} <cases> <otherwise> {end}"
  case: "{case} <values, ...>: <body>"
  while: "{while} <condition> {do} <body>"
  repeat_until: "{repeat} <body:statements> {until} <condition>"
  count: "{for} <variable> := <from> {to} <to> [[{step} <step>]] {do} <body>"
  for_each: "{for} <variable> {in} <collection> {do} <body>"
  function_definition: "{function} <name>(<parameters, ...>) <body>"
  procedure_definition: "{procedure} <name>(<parameters, ...>) <body>"
  structure: "{record} <name> <fields> {end}"
  field: ["<name> [[:= <value>]]", "<name>: <type> [[:= <value>]]"]

extensions:
  function: "{function} (<parameters, ...>) <body>"
  try: "{try} <body:statements> {catch} [[<error>]] <handler:statements> {end}"

add:
  functions: {to_text: IntToStr}
