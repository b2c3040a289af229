# The language of PSeInt, as its profile Flexible has it.
format: 1
name: pseint
extends: core
file_extension: psc
last_resort: true
home_locale: es

text:
  quotes: {'"': "\"'", "'": "'\"", "“": "”“", "”": "”“"}
  pasted: {"←": "<-", "≠": "<>"}
  exponents: false
  leading_point: true

syntax:
  keywords_ignore_case: true
  library_ignores_case: true
  names_ignore_case: true
  round_indexes: true
  reserved: ["true", "false"]

rules:
  conditions: boolean_only
  first_index: 1
  past_the_end: error
  outer_names: definitions
  loop_limits: once
  loop_direction: towards_end
  unset_variables: zero
  each_item: reference
  calls_need_no_brackets: true
  suggests_conventions: true

display: {decimals: 10}

writing: {declares: where_known, frame: around_statements, avoid: [for_each]}

manual:
  functions: [length, square_root, absolute, logarithm, exponential, sine, cosine, tangent, arc_sine, arc_cosine, arc_tangent,
              random_integer, to_number, to_text]
  methods: []

words:
  "true": {es: VERDADERO}
  "false": {es: FALSO}
  and: {es: Y}
  or: {es: O}
  not: {es: "NO"}
  mod: {es: MOD}
  algorithm: {es: [Algoritmo, Proceso]}
  program_end: {es: [FinAlgoritmo, FinProceso, Fin Algoritmo, Fin Proceso]}
  output: {es: [Escribir, Mostrar, Imprimir, Informar]}
  input: {es: Leer}
  define: {es: Definir}
  as: {es: Como}
  dimension: {es: [Dimensionar, Dimensión]}
  integer_type: {es: [Entero, Entera, Enteros, Enteras]}
  real_type: {es: [Real, Reales, Número, Números, Numérico, Numérica, Numéricos, Numéricas]}
  text_type: {es: [Cadena, Cadenas, Carácter, Caracteres, Texto, Textos]}
  boolean_type: {es: [Lógico, Lógica, Lógicos, Lógicas]}
  if: {es: Si}
  then: {es: Entonces}
  else_if: {es: si en cambio}
  else: {es: SiNo}
  end_if: {es: [FinSi, Fin Si]}
  match: {es: Según}
  do: {es: Hacer}
  case: {es: [Caso, Opción, Si Es]}
  otherwise: {es: De Otro Modo}
  end_match: {es: [FinSegún, Fin Según]}
  while: {es: Mientras}
  end_while: {es: [FinMientras, Fin Mientras]}
  repeat: {es: Repetir}
  until: {es: [Hasta Que, HastaQue]}
  for: {es: Para}
  from: {es: Desde}
  to: {es: Hasta}
  step: {es: [Con Paso, ConPaso]}
  end_for: {es: [FinPara, Fin Para]}
  for_each: {es: [Para Cada, ParaCada]}
  in: {es: [De, En]}
  function: {es: [Función, SubProceso, SubAlgoritmo]}
  end_function: {es: [FinFunción, FinSubProceso, FinSubAlgoritmo, Fin Función, Fin SubProceso, Fin SubAlgoritmo]}
  by_value: {es: [Por Valor, Por Copia]}
  by_reference: {es: Por Referencia}
  as_long_as: {es: [Mientras Que, MientrasQue], en: as long as, de: sooft, cs: zatímco, pt: ao passo que}
  same_line: {es: [Sin Saltar, Sin Bajar, SinSaltar, SinBajar], en: without line end, de: ohne zeilenende, cs: bez odřádkování,
              pt: sem pular}
  redimension: {es: Redimensionar, en: redimension, de: dimensioniere neu, cs: změň rozměr, pt: redimensione}
  clear_screen: {es: [Limpiar Pantalla, Borrar Pantalla, LimpiarPantalla, BorrarPantalla], en: clear screen}
  wait_for_key: {es: [Esperar Tecla, Esperar Una Tecla, EsperarTecla], en: wait for key}
  wait: {es: Esperar, en: wait}
  seconds: {es: [Segundos, Segundo], en: seconds}
  milliseconds: {es: [Milisegundos, Milisegundo], en: milliseconds}
  is: {es: [Es, Son], en: [is, are]}
  # Conditions in words are read in Spanish alone.
  equals: [Es Igual A, Es Igual Que, Es Igual, No Es Distinto De, No Es Distinto A,
           No Es Distinta De, No Es Distinta A, Es]
  differs: [Es Distinto De, Es Distinto A, Es Distinta De, Es Distinta A, No Es Igual A, No Es Igual Que, No Es]
  above: [Es Mayor Que, Es Mayor A, Es Mayor, No Es Menor O Igual Que, No Es Menor O Igual A,
          No Es Igual O Menor Que, No Es Igual O Menor A]
  below: [Es Menor Que, Es Menor A, Es Menor, No Es Mayor O Igual Que, No Es Mayor O Igual A,
          No Es Igual O Mayor Que, No Es Igual O Mayor A]
  not_below: [Es Mayor O Igual Que, Es Mayor O Igual A, Es Igual O Mayor Que, Es Igual O Mayor A, No Es Menor Que, No Es Menor A]
  not_above: [Es Menor O Igual Que, Es Menor O Igual A, Es Igual O Menor Que, Es Igual O Menor A, No Es Mayor Que, No Es Mayor A]
  multiple: [Es Múltiplo De, Es Divisible Por]
  no_multiple: [No Es Múltiplo De, No Es Divisible Por]
  even: Es Par
  not_even: No Es Par
  odd: Es Impar
  not_odd: No Es Impar
  positive: [Es Positivo, Es Positiva]
  not_positive: [No Es Positivo, No Es Positiva]
  negative: [Es Negativo, Es Negativa]
  not_negative: [No Es Negativo, No Es Negativa]
  zero: Es Cero
  not_zero: No Es Cero
  whole: [Es Entero, Es Entera]
  not_whole: [No Es Entero, No Es Entera]

functions:
  length: {es: Longitud}
  square_root: {es: [RC, Raíz]}
  absolute: {es: Abs}
  logarithm: {es: Ln}
  exponential: {es: Exp}
  sine: {es: Sen}
  cosine: {es: Cos}
  tangent: {es: Tan}
  arc_sine: {es: ASen}
  arc_cosine: {es: ACos}
  arc_tangent: {es: ATan}
  random_integer: {es: Aleatorio}
  to_number: {es: ConvertirANumero}
  to_text: {es: ConvertirATexto}

builtins:
  PI -> real: pi()
  Euler -> real: exp(1)
  Trunc(X) -> integer: int(round(X, 11))
  Redon(X) -> integer: |
    if (X < 0) { return -round(-X) }
    round(X)
  Azar(N) -> integer: random_integer(0, N - 1)
  Mayusculas(S) -> text: S.upper()
  Mayúsculas(S) -> text: S.upper()
  Minusculas(S) -> text: S.lower()
  Minúsculas(S) -> text: S.lower()
  Subcadena(S, FIRST, LAST) -> text: S.substring(FIRST - first_index, LAST - first_index + 1)
  Concatenar(A, B) -> text: A.concat(B)
  FechaActual() -> integer: date_of(current_time())
  HoraActual() -> integer: |
    second = int(current_time()) % 86400
    second div 3600 * 10000 + second div 60 % 60 * 100 + second % 60

  is_multiple(X, N) -> boolean: X % N == 0
  is_no_multiple(X, N) -> boolean: X % N != 0
  is_even(X) -> boolean: X % 2 == 0
  is_not_even(X) -> boolean: X % 2 != 0
  is_odd(X) -> boolean: X % 2 != 0
  is_not_odd(X) -> boolean: X % 2 == 0
  is_positive(X) -> boolean: X > 0
  is_not_positive(X) -> boolean: X <= 0
  is_negative(X) -> boolean: X < 0
  is_not_negative(X) -> boolean: X >= 0
  is_zero(X) -> boolean: X == 0
  is_not_zero(X) -> boolean: X != 0
  is_whole(X) -> boolean: X == int(X)
  is_not_whole(X) -> boolean: X != int(X)

  # These concern only PSeInt's own window.
  clear_screen(): ""
  wait_for_key(): ""
  wait_seconds(N): ""
  wait_milliseconds(N): ""

forms:
  "true": "{true}"
  "false": "{false}"
  index: "<object>[<index, ...>]"

  program: "{algorithm} <title> <body> {program_end}"
  write: ["{output} <arguments,? ...> {same_line}", "{output} {same_line} <arguments,? ...>"]
  print_joined: "{output} [[<arguments,? ...>]]"
  input: "{input} <target>"
  input_several: ["{input} <target>, <more,? ...>", "{input} <target> <more,? ...>"]
  assign: "<target> ((<- | = | :=)) <value>"
  variables: ["{define} <names, ...> {as} <type:declared>", "<names, ...> {is} <type:declared>"]
  integer_type: "{integer_type}"
  real_type: "{real_type}"
  text_type: "{text_type}"
  boolean_type: "{boolean_type}"
  arrays: "{dimension} <arrays, ...>"
  resize_arrays: "{redimension} <arrays, ...>"
  sized: ["<name>[<sizes, ...>]", "<name>(<sizes, ...>)"]
  clear_screen: "{clear_screen}"
  wait_for_key: "{wait_for_key}"
  wait_seconds: "{wait} <first> {seconds}"
  wait_milliseconds: "{wait} <first> {milliseconds}"

  if: "{if} <condition> [[{then}]] <body> <else> {end_if}"
  else: "{else} <body>"
  match: "{match} <value> [[{do}]] <cases> <otherwise> {end_match}"
  case: ["<values, ...>: <body>", "{case} <values, ...>: <body>"]
  otherwise: ["{otherwise}: <body>", "{otherwise} <body>"]
  while: "{while} <condition> [[{do}]] <body> {end_while}"
  repeat_until: "(({repeat} | {do})) <body> {until} <condition>"
  do_while: "(({repeat} | {do})) <body> {as_long_as} <condition>"
  count:
    - "{for} <variable> ((<- | = | := | {from})) <from> {to} <to> [[{step} <step>]] [[{do}]] <body> {end_for}"
    - "{for} <variable> ((<- | = | := | {from})) <from> {step} <step> {to} <to> [[{do}]] <body> {end_for}"
  for_each: "{for_each} <variable> {in} <collection> [[{do}]] <body> {end_for}"

  function_definition: "{function} [[<outcome> ((<- | = | :=))]] <name>[[(<parameters, ...>)]] <body> {end_function}"
  reference_parameter: "<name> {by_reference}"
  value_parameter: "<name> {by_value}"

operators:
  - {left: {"^": power}}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "{mod}": remainder, "%": remainder}}
  - {left: {"+": add, "-": subtract}}
  - postfix: {"{even}": is_even, "{not_even}": is_not_even,
              "{odd}": is_odd, "{not_odd}": is_not_odd,
              "{positive}": is_positive, "{not_positive}": is_not_positive,
              "{negative}": is_negative, "{not_negative}": is_not_negative,
              "{zero}": is_zero, "{not_zero}": is_not_zero,
              "{whole}": is_whole, "{not_whole}": is_not_whole}
  - left: {"<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal, "{below}": less, "{not_above}": less_or_equal,
           "{above}": greater, "{not_below}": greater_or_equal, "{multiple}": is_multiple, "{no_multiple}": is_no_multiple}
  - {left: {"=": equal, "==": equal, "<>": not_equal, "!=": not_equal, "{equals}": equal, "{differs}": not_equal}}
  - {prefix: {"{not}": logical_not, "~": logical_not, "!": logical_not}}
  - {left: {"{and}": logical_and, "&": logical_and, "&&": logical_and}}
  - {left: {"{or}": logical_or, "|": logical_or, "||": logical_or}}
