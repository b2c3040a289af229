# yaml-language-server: $schema=../../../schemas/dialect.schema.json
# A colon opens a block, and the block lasts as long as its lines are indented.
format: 1
name: indent
extends: brace

text:
  line_comments: ["#"]
  block_comments: {}

syntax:
  indentation: true
  keywords_ignore_case: false
  continue_after_operator: false
  continue_before_operator: false

words:
  function: {en: def}
  else_if: {en: elif}

remove:
  forms: [for, do_while, repeat_until, increment, decrement, function]
  operators: ["!", "&&", "||"]

forms:
  block: ": <body>"
  if: "{if} <condition><body> <else_ifs> <else>"
  else_if: "{else_if} <condition><body>"
  else: "{else}<body>"
  match: "{match} <value>: <cases> <otherwise>"
  case: "{case} <values, ...><body>"
  otherwise: "{otherwise}<body>"
  while: "{while} <condition><body>"
  until: "{until} <condition><body>"
  count: "{for} <variable> {from} <from> {to} <to> [[{step} <step>]]<body>"
  for_each: "{for} <variable> {in} <collection><body>"
  function_definition: "{function} <name>(<parameters, ...>)<body>"
  procedure_definition: "{procedure} <name>(<parameters, ...>)<body>"
  structure: "{structure} <name>: <fields>"
  try: "{try}<body> {catch} [[<error>]]<handler>"

add:
  operators:
    - {prefix: {"{not}": logical_not}, looser_than: "|"}
    - {left: {"{and}": logical_and}, looser_than: "{not}"}
    - {left: {"{or}": logical_or}, looser_than: "{and}"}
