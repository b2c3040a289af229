# Spanish. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new es` writes, and put it into the course's folder locales/.
format: 1
code: es
name: Español
reviewed: false
code_page: windows-1252
decimal_comma: true
mixed_in: false

keywords:
  "true": verdadero
  "false": falso
  none: nada
  and: "y"
  or: o
  xor: xor
  not: "no"
  div: div
  mod: mod
  output: escribir
  print: mostrar
  print_line: mostrarlínea
  write: imprimir
  input: leer
  read_into: tomar
  set: asignar
  update: cambiar
  create: crear
  delete: borrar
  new: [nuevo, nueva]
  array: [Arreglo, Array]
  global: global
  nonlocal: nolocal
  local: local
  if: si
  then: entonces
  else_if: sino si
  else: sino
  end_if: [fin si, finsi]
  match: según
  with: ["", con]
  switch: según
  case: caso
  case_then: ["", entonces]
  otherwise: de otro modo
  default: de otro modo
  end_match: fin según
  loop_while: mientras
  loop_until: repetir hasta que
  loop_count: para
  loop_condition: repetir mientras
  loop_items: para cada
  while: mientras
  until: hasta que
  do: hacer
  repeat: repetir
  for: para
  for_each: para cada
  in: en
  from: desde
  to: hasta
  step: paso
  end_loop: [fin repetir, fin para, fin mientras]
  break: salir
  continue: continuar
  function: función
  end_function: fin función
  procedure: procedimiento
  end_procedure: fin procedimiento
  object_function: obj
  return: [devolver, retornar]
  main: principal
  start: inicio
  structure: estructura
  end_structure: fin estructura
  object: objeto
  dictionary: diccionario
  this: este
  instance: instancia
  slice: tramo
  value_of: valor de
  try: intentar
  catch: capturar
  expect: prever
  end_try: fin intentar
  throw: lanzar
  import: importar
  as: como
  end: fin
  begin: inicio
  program_start: inicio
  program_end: [fin, fin algoritmo, fin programa]
  algorithm: [algoritmo, programa]
  returns: devuelve
  variable: [variable, variables, var]
  constant: [constante, const]
  type_name: [entero, real, lógico, carácter, cadena]
  set_to: a
  store: guardar
  store_in: en
  increase: [aumentar, incrementar]
  decrease: [disminuir, decrementar]
  by: en
  swap: intercambiar
  swap_with: [con, "y"]
  append: [añadir, agregar]
  append_to: a
  length_of: [longitud de, tamaño de]
  empty_list: lista vacía
  of_size: de tamaño
  do_first: hacer
  times: veces
  inclusive: inclusive
  call: llamar
  down_to: bajando hasta
  equal_to: es igual a
  unequal_to: es distinto de
  less_than: es menor que
  at_most: es menor o igual que
  greater_than: es mayor que
  at_least: es mayor o igual que
  of: de
  next: siguiente
  end_while: fin mientras
  end_for: fin para
  define: definir
  dimension: dimensionar
  set_of: conjunto de
  user_input: entrada del usuario
  by_value: por valor
  by_reference: por referencia
  class: clase
  end_class: fin clase
  inherits: hereda de
  public: público
  private: privado
  super: super
  integer_type: entero
  real_type: real
  text_type: cadena
  character_type: carácter
  boolean_type: lógico
  date_type: fecha
  is: es
  is_not: no es
  not_in: no en
  pass: pasar
  finally: finalmente
  assert: afirmar
  using: con
  lambda: lambda

types:
  Number: Número
  Text: Texto
  Boolean: Lógico
  None: Nada
  Array: Arreglo
  StaticArray: ArregloFijo
  DynamicArray: ArregloDinámico
  Dictionary: Diccionario
  Stack: Pila
  Queue: Cola
  Deque: ColaDoble
  BinaryTree: ÁrbolBinario
  Set: Conjunto
  Multiset: Multiconjunto
  Collection: Colección
  Tuple: Tupla

functions:
  print: [mostrar, mostrar_valores]
  print_joined: mostrar_junto
  write: [imprimir, imprimir_valores]
  write_text: imprimir_texto
  write_text_line: imprimir_línea
  read_value: leer_valor
  read_line: leer_línea
  read_integer: leer_entero
  prompt: preguntar
  arguments: argumentos
  current_time: tiempo_actual
  read_file: leer_archivo
  write_file: escribir_archivo
  to_number: a_número
  to_integer: a_entero
  to_text: a_texto
  to_boolean: a_lógico
  to_index: a_índice
  character_code: código_de
  character: carácter_de
  has_attribute: tiene_atributo
  error: Error
  monad: mónada
  length: longitud
  span: rango
  filter: filtrar
  map: aplicar
  is_in: está_en
  in_both: en_ambas
  in_one: en_una
  sorted: ordenada
  sorted_by_alphabet: por_orden_alfabético
  reversed: invertida
  absolute: abs
  square_root: raíz
  floor: piso
  ceiling: techo
  round: redondear
  minimum: mínimo
  maximum: máximo
  sum: suma
  product: producto
  sine: sen
  cosine: cos
  tangent: tan
  arc_sine: asen
  arc_cosine: acos
  arc_tangent: atan
  exponential: exp
  logarithm: log
  pi: pi
  random: al_azar
  random_integer: entero_al_azar
  seed: semilla
  dot_product: producto_escalar
  inverse: inversa
  transpose: traspuesta
  adjugate: adjunta
  determinant: det
  add: más
  subtract: menos
  multiply: multiplicar
  divide: dividir
  divide_flooring: [div, división_entera]
  divide_truncating: cociente
  modulo: módulo
  remainder: resto
  power: potencia
  equal: es_igual
  not_equal: es_distinto
  less: es_menor
  less_or_equal: es_como_máximo
  greater: es_mayor
  greater_or_equal: es_al_menos
  logical_and: y_lógico
  logical_or: o_lógico
  logical_xor: xor_lógico
  logical_nand: nand_lógico
  logical_nor: nor_lógico
  logical_xnor: xnor_lógico
  bitwise_and: y_de_bits
  bitwise_or: o_de_bits
  bitwise_xor: xor_de_bits
  negate: opuesto
  identity: más_unario
  logical_not: no_lógico
  bitwise_not: no_de_bits
  as_type: como_tipo
  copy: copia_de
  filled: relleno
  refilled: rellenado
  padded: alineado
  is_number: es_número
  typed_boolean: lógico_escrito
  direction: sentido_de
  date_of: fecha_de
  open_file: abrir_archivo
  file_handle: acceso_a_archivo
  close_file: cerrar_archivo
  read_file_line: leer_línea_de_archivo
  write_file_line: escribir_línea_en_archivo
  is_end_of_file: es_fin_de_archivo
  seek_record: buscar_registro
  write_record: escribir_registro
  read_record: leer_registro
  as_decimal: como_decimal
  round_to_even: redondear_a_par
  hypotenuse: hipotenusa
  formatted_as: formateado
  filled_in: rellenado_con
  quoted: entrecomillado
  is_made_of: consta_de
  kinds_of: clases_de
  of_class: de_la_clase
  attributes_of: atributos_de
  is_same: es_el_mismo
  has_content: tiene_contenido
  item_at: elemento_en
  items_of: elementos_de
  unpacked: desempaquetado
  zipped: emparejado
  part_of: parte_de
  sorted_by: ordenado_por
  smallest_by: menor_por
  largest_by: mayor_por
  new_error: nuevo_error
  is_error: es_error
  unsupported: no_admitido
  end_program: terminar_programa
  increased: aumentado
  is_interactive: es_interactivo

  forward: [avanzar, adelante]
  back: [retroceder, atrás]
  left: izquierda
  right: derecha
  go_to: ir_a
  set_heading: apuntar
  circle: círculo
  pen_up: subir_lápiz
  pen_down: bajar_lápiz
  pen_width: grosor_lápiz
  colour: color
  pen_colour: color_lápiz
  fill_colour: color_relleno
  colour_scale: escala_color
  background: fondo
  begin_fill: empezar_relleno
  end_fill: terminar_relleno
  draw_dot: dibujar_punto
  draw_text: dibujar_texto
  clear_drawing: borrar_dibujo
  turtle_x: tortuga_x
  turtle_y: tortuga_y
  turtle_heading: rumbo_tortuga
  new_turtle: nueva_tortuga

  move: mover
  turn_left: girar_izquierda
  turn_right: girar_derecha
  put_marker: poner_marca
  take_marker: quitar_marca
  set_marker: marcar
  clear_marker: desmarcar
  put_brick: poner_ladrillo
  take_brick: quitar_ladrillo
  is_wall: hay_pared
  can_move: puede_moverse
  is_marker: hay_marca
  no_marker: no_hay_marca
  is_brick: hay_ladrillo
  no_brick: no_hay_ladrillo
  faces_north: mira_al_norte
  faces_east: mira_al_este
  faces_south: mira_al_sur
  faces_west: mira_al_oeste
  at_goal: en_meta
  at_start: en_salida

methods:
  size: tamaño
  is_empty: está_vacía
  to_array: a_arreglo
  contains: contiene
  index_of: índice_de
  push: [apilar, anexar]
  pop: sacar
  peek: mirar
  insert: insertar
  remove: quitar
  resize: redimensionar
  enqueue: encolar
  dequeue: desencolar
  push_first: poner_primero
  pop_first: sacar_primero
  add: añadir
  add_item: añadirElemento
  get_next: siguiente
  has_next: haySiguiente
  reset_next: reiniciar
  get_minimum: mínimo
  get_maximum: máximo
  remove_minimum: quitar_mínimo
  remove_maximum: quitar_máximo
  tree_levels: por_niveles
  tree_list: como_lista
  tree_sorted: en_orden
  keys: claves
  values: valores
  substring: subcadena
  character_at: carácterEn
  starts_with: empieza_por
  ends_with: termina_en
  upper_case: mayúsculas
  lower_case: minúsculas
  trim: recortar
  replace: reemplazar
  split: separar
  join: unir
  concatenate: concatenar
  plus: más
  minus: menos
  times: por
  divided_by: entre
  remainder: resto
  opposite: opuesto
  sum: suma
  round: redondear
  floor: piso
  ceiling: techo
  equal: igual
  not_equal: distinto
  less: menor
  less_or_equal: menor_o_igual
  greater: mayor
  greater_or_equal: mayor_o_igual
  logical_and: "y"
  logical_or: o
  logical_xor: xor
  logical_nand: nand
  kind: clase
  message: mensaje
  value: valor
  bind: enlazar
  count: contar
  position_of: lugar_de
  last_index_of: último_índice_de
  remove_item: quitar_elemento
  put_before: poner_antes
  replace_part: reemplazar_parte
  extend: extender
  sort: ordenar
  reverse: invertir
  clear: vaciar
  duplicate: duplicar
  get: obtener
  trim_start: recortar_inicio
  trim_end: recortar_final

texts:
  black: negro
  white: blanco
  gray: gris
  red: rojo
  orange: naranja
  yellow: amarillo
  green: verde
  blue: azul
  purple: morado
  pink: rosa
  brown: marrón
  forward: delante
  backward: detrás
  left: izquierda
  right: derecha

messages:
  term.quoted: "“{text}”"
  term.or: "{first} o {last}"
  term.typed: "{value} ({type})"
  term.value: un valor
  term.name: un nombre
  term.variable: una variable
  term.statement: una instrucción
  term.line_end: el final de la línea

  report.hint: "Pista: {text}"
  report.call: "en {function}, llamada desde {place}"
  report.call_unnamed: "en una función, llamada desde {place}"
  report.repeated: "… y {count, plural, one {una vez más} other {# veces más}}"
  report.skipped: "… {count, plural, one {una llamada más} other {# llamadas más}} …"
  report.more: "{count, plural, one {Hay un problema más que no se muestra} other {Hay # problemas más que no se muestran}}."
  report.internal: Ha fallado el propio Koine. Por favor, avísanos y envía el programa.
  report.warning: "Aviso: {text}"

  type.none: nada
  type.boolean: un valor lógico
  type.number: un número
  type.text: un texto
  type.list: una lista
  type.static_array: un arreglo fijo
  type.stack: una pila
  type.queue: una cola
  type.deque: una cola doble
  type.collection: una colección
  type.dictionary: un diccionario
  type.binary_tree: un árbol binario
  type.set: un conjunto
  type.multiset: un multiconjunto
  type.object: un objeto
  type.function: función
  type.error: un error
  type.tuple: una tupla

  wanted.number: un número
  wanted.whole_number: un número entero
  wanted.at_least: "un número que sea al menos {least}"
  wanted.text: un texto
  wanted.character: un solo carácter
  wanted.character_code: el código de un carácter
  wanted.list: una lista
  wanted.text_or_list: un texto o una lista
  wanted.bytes: una lista de números de 0 a 255
  wanted.matrix: una lista de filas de números igual de largas
  wanted.square_matrix: una matriz con tantas filas como columnas
  wanted.choice: "{choices}"
  wanted.language: "el código de un idioma, como “es”"
  wanted.texts: una lista de textos
  wanted.record: números, textos y valores lógicos, solos o en registros y arreglos
  wanted.pairs: un diccionario o una lista de pares
  wanted.modest_number: un número entre menos y más mil millones
  wanted.size: un número mayor que cero
  wanted.colour: "un color como \"rojo\" o \"#ff8800\""

  syntax.out_of_place: "“{found}” no va aquí. Esperaba {expected}."
  syntax.missing: "Esta línea termina demasiado pronto. Esperaba {expected}."
  syntax.unclosed: "Este “{opener}” nunca se cierra con “{closer}”."
  syntax.stray_closer: "“{found}” no tiene nada que cerrar aquí."
  syntax.misspelt_keyword: "“{found}” no es una palabra clave."
  syntax.foreign_keyword: "“{found}” es una palabra clave de otro idioma ({language})."
  syntax.other_dialects_keyword: "“{found}” es una palabra clave en otro dialecto, pero no en este."
  syntax.reserved: "“{name}” es una palabra clave, así que no puede ser un nombre."
  syntax.not_a_comparison: "“{found}” no compara dos valores."
  syntax.decimal_comma: En un programa, los números llevan punto y no coma.
  syntax.needless_comma: En este dialecto, aquí no va una coma.
  syntax.bad_number: "“{text}” no es ni un número ni un nombre."
  syntax.open_text: "Este texto nunca termina. Le falta cerrar con {closer}"
  syntax.open_comment: "Este comentario nunca termina. Le falta cerrar con {closer}"
  syntax.invisible: "Aquí hay un carácter invisible: {character}."
  syntax.leading_underscore: "El nombre “{name}” no puede empezar con un guion bajo."
  syntax.trailing_underscore: "El nombre “{name}” no puede terminar con un guion bajo."
  syntax.indentation: La sangría de esta línea no corresponde a su bloque.
  syntax.no_such_operator: "Este dialecto no tiene “{found}”."
  syntax.bracketed_head: "En este dialecto, lo que sigue a “{found}” no va entre paréntesis."
  syntax.unknown_instruction: "Aquí ninguna instrucción empieza con “{found}”."
  syntax.out_of_line: "La línea {line} no tiene la sangría de la línea {first}, donde empieza su bloque."
  syntax.closer_too_late: "Por su sangría, el “{opener}” de la línea {head} termina antes de la línea {ended}. Pero su “{closer}” está en la línea {line}."
  syntax.closer_out_of_line: "El “{closer}” de la línea {line} no está alineado con el “{opener}” de la línea {head}."
  syntax.else_with_condition: "“{found}” no lleva condición."
  syntax.not_a_quote: "“{found}” no son comillas."
  syntax.several_targets: En este dialecto, una instrucción da valor a una sola variable.
  syntax.pair_in_brackets: Entre paréntesis va un solo valor.
  syntax.needs_own_line: Esta instrucción debe ir en su propia línea.
  syntax.prose: Esto es una descripción y no se puede ejecutar.
  syntax.counts_differ: "El número de variables ({targets}) no es el de los valores ({values})."
  syntax.call_or_definition: "La línea siguiente tiene sangría, así que esto definiría “{name}” de nuevo."
  syntax.not_here: Esto no puede ir aquí.
  syntax.direction: "{character} {description} cambia aquí la dirección de la escritura y no la restablece. La línea podría leerse de otro modo que como se ejecuta."
  syntax.mixed_digits: "«{text}» mezcla cifras de dos escrituras."
  syntax.hyphen_or_minus: "Tras «{text}», esto puede ser un guion o un menos. Pon un espacio antes de un menos, y quita un guion."

  name.unknown: "No hay ninguna variable ni función llamada “{name}”."
  name.unset: "La variable “{name}” no tiene valor en este punto."
  name.no_self: "“{name}” solo funciona en una función que pertenece a un objeto."
  name.repeated: "El nombre “{name}” se usa dos veces aquí."
  name.not_assignable: "A “{text}” no se le puede dar un valor."
  name.outside_loop: "“{word}” solo funciona dentro de un bucle."
  name.outside_function: "“{keyword_return}” solo funciona dentro de una función."
  name.unknown_attribute: "No hay ningún método ni atributo llamado “{name}”."
  name.not_own: Solo se pueden renombrar los nombres propios del programa.
  name.not_free: "“{name}” no es un nombre, o ya significa algo aquí."
  name.unknown_type: "No hay ningún tipo “{name}” con el que leer la entrada."
  name.constant: "“{name}” es una constante, así que no puede recibir otro valor."
  name.private: "“{name}” es privado de su clase."
  name.unknown_class: "No hay ninguna clase “{name}” de la que heredar."
  name.no_such_type: "No hay ningún tipo llamado “{name}”."
  name.lower_bound: El límite inferior de un arreglo debe ser un número entero o una constante.
  name.declared_twice: "“{name}” ya está declarada como {type}."
  name.bounds_differ: "Un mismo nombre sería {first} y también {second}, que no empiezan en el mismo índice."
  name.pointers_compared: No se pueden comparar dos punteros. Compara aquello a lo que apuntan.
  name.needs_variable: "“{word}” necesita una variable, un elemento o un campo, y “{text}” no es nada de eso."
  name.bad_argument: Esta función no tiene un parámetro «{name}», o ya tiene un valor.

  run.operands: "“{operator}” no funciona con {left} y {right}."
  run.operand: "“{operator}” no funciona con {value}."
  run.division_by_zero: "División por cero: {value} no se puede dividir entre 0."
  run.no_result: Este cálculo no tiene resultado entre los números reales.
  run.decimal_overflow: Este número es demasiado grande para un decimal.
  run.not_boolean: "Una condición debe ser {keyword_true} o {keyword_false}, pero esto es {value}."
  run.not_callable: "{value} no es una función, así que no se puede llamar."
  run.not_indexable: "{value} no tiene elementos entre los que elegir."
  run.not_iterable: "Un bucle no puede recorrer {value}."
  run.not_a_number: "{value} no se puede leer como número."
  run.not_an_integer: "La entrada {value} no es un número entero."
  run.bad_index: "Un índice debe ser un número entero, pero esto es {value}."
  run.index_range: "No hay ningún elemento en el índice {index}: el tamaño es {size}."
  run.items_are_fixed: "Los elementos de {value} no se pueden cambiar por su índice."
  run.no_attribute: "{value} no tiene nada llamado “{name}”."
  run.attribute_is_fixed: "No se puede asignar “{name}” en {value}."
  run.argument_count: "“{name}” {wanted, plural, =0 {no lleva argumentos} one {lleva # argumento} other {lleva # argumentos}}, pero recibió {given}."
  run.too_few_arguments: "“{name}” lleva al menos {wanted, plural, one {# argumento} other {# argumentos}}, pero recibió {given}."
  run.too_many_arguments: "“{name}” lleva como máximo {wanted, plural, one {# argumento} other {# argumentos}}, pero recibió {given}."
  run.bad_argument: "“{name}” necesita {wanted}, pero recibió {value}."
  run.bad_step: "El paso debe ser un número distinto de 0, pero es {value}."
  run.empty: "“{name}” necesita un elemento, pero en {value} no hay ninguno."
  run.no_next: "“{name}” ya ha dado el último elemento."
  run.sizes_differ: "Los tamaños de las listas que recibió “{name}” no coinciden."
  run.no_inverse: Esta matriz no tiene inversa, porque su determinante es 0.
  run.end_of_input: El programa pide un dato, pero la entrada ya se ha terminado.
  run.thrown: "El programa lanzó un error que nadie capturó: {value}"
  run.raised: "{kind}: el programa lanzó este error."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: “{operator}” no funciona con {left} y {right}."
  run.host_arguments: "“{name}” no puede trabajar con estos argumentos."
  run.engine_busy: Esto no se puede hacer mientras el motor ejecuta un programa.
  run.wrong_type: "{value} no corresponde al tipo {type}."
  run.not_a_boolean: "{value} no se puede leer como valor lógico."
  run.unsupported: "«{text}» queda fuera de la parte de este lenguaje que Koine ejecuta."
  run.cannot_show: Mostrar {value} queda fuera de la parte de este lenguaje que Koine ejecuta.
  run.no_key: No hay nada con la clave {value}.
  run.bad_key: "{value} puede cambiar, así que no sirve como clave ni como elemento de un conjunto."
  run.not_found: "{value} no está ahí."
  run.no_values: "«{name}» no ha recibido ningún valor."
  run.unpack_count: El número de valores es {given}, pero el de lugares para ellos es {wanted}.
  run.bad_layout: El formato «{text}» no sirve para {value}.
  run.no_layout: El formato «{text}» no es para valores como {value}.
  run.bad_pattern: "«{text}» no se puede usar aquí como patrón."
  run.holes_differ: El texto no tiene tantos huecos como valores hay.
  run.colour_range: "El rojo, el verde y el azul deben ser números de 0 a {limit}."
  run.unsaved_drawing: Este programa hace un dibujo. Para guardarlo, añade --drawing dibujo.svg.

  limit.in_source: "Esto supera lo que permite el ejercicio ({counted}): como máximo {limit}."
  limit.in_variables: "Las variables contienen ahora más de lo que permite el ejercicio ({counted}): como máximo {limit}."
  limit.steps: "El programa se detuvo tras {limit} pasos (--max-steps)."
  limit.timeout: "El programa se detuvo aquí porque se le acabó el tiempo (--timeout)."
  limit.memory: "El programa necesita más de {limit} MB de memoria (--max-memory)."
  limit.call_depth: "Hay más de {limit} llamadas una dentro de otra."
  limit.integer_size: "Este entero sería demasiado grande: más de {limit} bits."
  limit.display_depth: "Este valor tiene más de {limit} niveles, demasiados para mostrarlo."
  limit.nesting: "Aquí hay más de {limit} bloques o paréntesis uno dentro de otro."
  limit.source_size: "“{file}” es demasiado grande: más de {limit} MiB."
  limit.interrupted: El programa se interrumpió aquí.
  limit.out_of_memory: A la computadora no le queda memoria.
  limit.output: "El programa escribió más de {limit} KB."
  limit.reading_time: El tiempo se acabó mientras aún se leía el programa.
  limit.reading_memory: "Leer el programa ocupa más de {limit} MB de memoria."
  limit.picture: La tortuga o el robot ha hecho demasiado para mostrarlo.

  file.missing: "El archivo “{file}” no existe."
  file.folder: "“{file}” es una carpeta (un directorio), no un archivo."
  file.unreadable: "No se puede leer el archivo “{file}”. ¿Tienes permiso?"
  file.unwritable: "No se puede escribir el archivo “{file}”."
  file.exists: "El archivo “{file}” ya existe."
  file.binary: "“{file}” es un archivo binario, no de texto. Guárdalo como texto sin formato."
  file.outside: "“{file}” está fuera de la carpeta del programa."
  file.not_allowed: "Aquí no se pueden usar archivos como “{file}”."
  file.import_cycle: "Estos archivos se importan unos a otros en círculo: {cycle}"
  file.bad_header: "La línea “koine:” nombra un dialecto y un idioma. “{word}” sobra."
  file.unclear_dialect: "“{file}” podría estar escrito en {choices}."
  file.unclear_encoding: "“{file}” no está guardado como Unicode, y su codificación no se deduce del texto."
  file.unknown_encoding: "“{name}” no es una codificación conocida."
  file.two_courses: "“{first}” y “{second}” tienen los dos los ajustes de esta carpeta. Deja solo uno."
  file.already_open: "El archivo “{file}” ya está abierto."
  file.not_open: "El archivo “{file}” no está abierto."
  file.not_for_reading: "El archivo “{file}” no se abrió para leer."
  file.not_for_writing: "El archivo “{file}” no se abrió para escribir."
  file.not_for_records: "El archivo “{file}” no se abrió para registros."
  file.at_end: "Al archivo “{file}” no le quedan líneas por leer."
  file.no_record: "El archivo “{file}” no tiene un registro de este tipo en esta posición."

  yaml.invalid: Esto no es YAML válido.
  yaml.too_deep: Este archivo tiene demasiados niveles o es demasiado grande.
  yaml.repeated_key: "“{key}” aparece dos veces."
  yaml.missing_key: "Falta la entrada “{key}”."
  yaml.unknown_key: "“{key}” no es una entrada conocida aquí."
  yaml.unknown_value: "“{value}” no es una opción conocida aquí."
  yaml.needs_map: "Aquí deben ir entradas de la forma “nombre: valor”."
  yaml.needs_text: Esto debe ser un texto.
  yaml.needs_number: Esto debe ser un número que no sea negativo.
  yaml.needs_count: "“{key}” debe ser un número entero desde 0, o null."
  yaml.newer_format: "Este archivo tiene el formato {found}, pero este Koine conoce hasta el {known}. Por favor, actualiza Koine."
  yaml.open_quote: Estas comillas no se cierran.
  yaml.second_part: A partir de aquí, el archivo no se leería.
  yaml.special_sign: "“{sign}” tiene un significado propio en YAML."
  yaml.tab: La sangría de esta línea tiene un tabulador. YAML necesita espacios.

  form.bad_length: "Una forma debe tener entre 1 y {limit} caracteres."
  form.bad_group: "En “{form}”, cada [[ necesita su ]]. Los grupos no pueden estar vacíos ni anidados, y son seis como máximo."
  form.bad_hole: "En “{form}”, el hueco <{hole}> no está bien escrito."
  form.unknown_hole: "En “{form}”: “{construct}” no tiene el hueco <{hole}>."
  form.missing_hole: "“{form}” necesita el hueco <{hole}>, fuera de cualquier [[ ]]."
  form.repeated_hole: "“{form}” tiene dos veces el hueco <{hole}>."
  form.bare_word: "En “{form}”, la palabra “{word}” necesita llaves, para que cada idioma pueda escribirla."
  form.unbalanced: "Los paréntesis de “{form}” no están emparejados."
  form.left_recursion: "“{form}” podría empezar por sí misma (recursión por la izquierda), y su lectura no terminaría."
  form.bad_choice: "En “{form}”, entre (( y )) solo van palabras y símbolos, separados por una barra entre espacios."
  form.unreadable: "Lo que se escribe con la forma “{form}” no se puede leer: se toma por otra cosa."
  form.target_needs_builtin: "En “{form}”, <target> recibe el resultado de una función del dialecto, y esta no lo es."

  dialect.unknown: "No hay ningún dialecto llamado “{name}”."
  dialect.abstract: "“{name}” es solo una base para otros dialectos."
  dialect.extends_itself: "El dialecto “{name}” se extiende a sí mismo, en círculo."
  dialect.unknown_construct: "“{name}” no es ni una construcción ni una función de la biblioteca."
  dialect.unknown_word: "Ningún idioma tiene la palabra “{word}”."
  dialect.unknown_operator: "El dialecto no tiene el operador “{operator}”."
  dialect.nothing_to_remove: "No hay ninguna forma “{name}” que quitar."
  dialect.needs_punctuation: "“{text}” debe ser puntuación, sin letras, cifras ni espacios."
  dialect.level_needs_side: "Un nivel de operadores necesita exactamente uno de “left”, “right”, “prefix” y “postfix”."
  dialect.wrong_side: "“{operation}” no va en este nivel: bajo “prefix” solo van operaciones de un valor, y bajo “postfix” solo funciones del dialecto."
  dialect.sides_differ: "Los operadores de un mismo nivel deben ser todos “left”, “right” o “prefix”."
  dialect.needs_anchor: "Indica dónde van estos operadores, con “beside”, “tighter_than” o “looser_than”."
  dialect.too_many_forms: "Un dialecto puede tener como máximo {limit} formas."
  dialect.too_many_levels: "Un dialecto puede tener como máximo {limit} niveles de operadores."
  dialect.bad_builtin: "“{name}” no es la cabecera de una función. Escríbela como NOMBRE(A, B), como S.nombre(A) o como un nombre solo."
  dialect.bad_definition: "La definición de “{name}” no se puede usar."

  locale.unknown: "No hay ningún idioma llamado “{name}”."
  locale.not_a_word: "“{text}” no sirve: una palabra clave se compone de palabras, y un nombre de la biblioteca es una sola."
  locale.bad_pattern: "Las llaves del mensaje “{id}” no están emparejadas, o a un plural le falta su “other”."
  locale.unknown_placeholder: "Este mensaje no recibe nada llamado “{name}”."
  locale.quoted_placeholder: "“{name}” saldría tal cual, por el apóstrofo recto que tiene delante."
  locale.bad_order: "«{text}» no es un orden de palabras. Ambos lados necesitan los mismos huecos, en mayúsculas, con palabras entre ellos."

  collision.forms: "En {dialect}, “{first}” ({first_form}) y “{second}” ({second_form}) chocan: se leen igual."
  collision.operators: "En {dialect}, “{text}” es a la vez {first} y {second}, que chocan."
  collision.names: "En {dialect}, “{spelling}” nombra a la vez {first} y {second}, que chocan."
  collision.operator_in_form: "En {dialect}, “{text}” en “{form}” choca con el operador que se escribe igual."
  collision.comment: "En {dialect}, “{text}” choca con “{opener}”, que empieza un comentario o un texto."
  collision.empty_word: "En {dialect}, la palabra “{word}” empieza una forma o es un operador, así que no puede estar vacía."
  collision.unused_clause: "En {dialect}, ninguna forma tiene un hueco para “{name}”, así que nunca se leería."

  hint.did_you_mean: "¿Querías decir “{name}”?"
  hint.write_instead: "Escribe “{text}” en su lugar."
  hint.choices: "Elige {choices}."
  hint.no_choices: Aquí no puede ir nada.
  hint.look_alike: "Se parece a “{name}”, pero la letra {position} es de otro alfabeto ({script}): {character}. Vuelve a escribir el nombre."
  hint.character: "Este carácter es {character}."
  hint.invisible: Bórralo o vuelve a escribir la línea.
  hint.other_name: Elige otro nombre.
  hint.bad_number: "Un nombre no puede empezar con una cifra. Para multiplicar, pon * entre los dos."
  hint.multiply: "Para multiplicar, pon * antes del paréntesis."
  hint.space_for_comma: Sepáralos con un espacio.
  hint.compare_with: "Usa “{compare}” para comparar. “{assign}” da un valor a una variable."
  hint.close_at_end: "Añade “{closer}” donde deba terminar."
  hint.close_before: "Añade “{closer}” en la línea {line} o antes."
  hint.stray_closer: Quítalo, o revisa la línea que debería abrirlo.
  hint.indentation: Da la misma sangría a las líneas de un bloque, y más que a la línea que lo abre.
  hint.not_assignable: Solo se puede dar un valor a una variable, a un elemento de una lista o a un atributo.
  hint.assign_first: "Dale un valor a “{name}” antes de esta línea."
  hint.out_of_scope: "Hay un “{name}” en otro bloque o función, pero solo existe allí."
  hint.needs_global: "Para usar la variable del programa principal, escribe “{keyword_global} {name}” al principio de la función."
  hint.other_dialect: "Este programa parece estar en otro dialecto. Prueba con --dialect {name}"
  hint.other_locale: "Este programa parece estar en otro idioma ({language}). Prueba con --locale {name}"
  hint.none_operand: "Uno de los lados no tiene valor. ¿Hay una variable sin asignar, o una función que no devolvió nada?"
  hint.join_text: "Para unirlos, convierte el número en texto con {function_to_text}(…)."
  hint.text_is_no_number: "Convierte el texto en número con {function_to_number}(…)."
  hint.make_text: "Convierte el valor en texto con {function_to_text}(…)."
  hint.not_boolean: Compara el valor con algo.
  hint.index_range: "Los índices van de 0 a {last}."
  hint.error_kind: "La clase de este error es {kind}."
  hint.endless_loop: "¿Hay un bucle que no termina nunca?"
  hint.call_depth: "¿Hay una función que se llama a sí misma sin ningún caso en el que pare?"
  hint.memory: "¿Hay una lista o un texto que no deja de crecer?"
  hint.nesting: Pasa algunas de las partes interiores a funciones o variables.
  hint.course_limit: Los límites de este ejercicio te piden resolverlo de otra manera.
  hint.import_folder: El archivo debe estar en la misma carpeta que el programa.
  hint.import_cycle: Pasa a un tercer archivo lo que necesitan los dos.
  hint.name_dialect: "Indica cuál con --dialect {name}, o con la extensión del archivo."
  hint.name_encoding: Guárdalo como UTF-8, o indica su idioma con --locale o su codificación con --encoding windows-1252.
  hint.yaml_layout: Revisa la sangría y pon entre comillas los textos con llaves, corchetes o dos puntos.
  hint.yaml_quotes: Ponlo entre comillas.
  hint.constructs: "docs/dialect-reference.md enumera las construcciones."
  hint.left_recursion: Pon una palabra o un símbolo al principio, o justo después del primer hueco.
  hint.extends_itself: "Haz que “extends” nombre otro dialecto."
  hint.define_word: "Añade “{word}” bajo “words” en el archivo del dialecto."
  hint.collision: Escribe uno de ellos de otra manera, o quita uno.
  hint.help: "Consulta “koine --help”."
  hint.assign_with: "Esta línea compara. Para dar un valor a una variable, usa “{assign}”."
  hint.renamed_attribute: Un objeto que se escribe entero muestra el nombre nuevo.
  hint.left_as_it_is: El resultado tiene el mismo error. Una línea que no se puede leer se deja como está.
  hint.written_like: "Se escribe {choices}."
  hint.type_digits: Escribe el número con cifras.
  hint.no_effect: Escribe el valor, guárdalo en una variable o quítalo.
  hint.call_with_brackets: "Para llamarla, escribe “{text}”."
  hint.compare_again: "Repite la comparación: “{text}”."
  hint.join_cases: "Pon los dos en un mismo caso: “{text}”."
  hint.count_down: "Para contar hacia abajo, añade “{keyword_step} -1”."
  hint.count_up: Para contar hacia arriba, el paso debe ser mayor que 0.
  hint.closer_and_indentation: Da sangría a las líneas de dentro y alinea la palabra de cierre con la línea que cierra.
  hint.name_with_space: "Un nombre no lleva espacios: escribe “{name}”. Si “{first}” no es parte del nombre, quítalo: “{text}”."
  hint.one_name: Escribe solo el nombre de la variable.
  hint.quote_with: "Pon {mark} antes y después de un texto."
  hint.several_targets: "Usa una línea para cada una. Para intercambiar a y b, escribe “t {assign} a”, “a {assign} b” y “b {assign} t”."
  hint.divide_with: "Para dividir, escribe “{sign}”."
  hint.text_needs_quotes: Pon los textos entre comillas, y una coma entre varios valores.
  hint.none_from_index: "“{text}” no tiene valor: no hay ningún elemento con ese índice o esa clave."
  hint.none_from_call: "“{name}” no devolvió nada. ¿Terminan todos sus caminos en “{keyword_return}” con un valor?"
  hint.none_in_variable: "“{text}” no contiene nada. ¿Recibió un elemento de más allá del final de una lista, o el resultado de una función que no da ninguno?"
  hint.index_range_from_one: "Los índices van de 1 a {last}."
  hint.counts_from_one: "Si este programa cuenta sus elementos desde 1, pon como primera línea: // koine: first_index=1"
  hint.counts_from_zero: "Si este programa cuenta sus elementos desde 0, pon como primera línea: // koine: first_index=0"
  hint.divides_whole: "Si en este programa “/” es la división entera, pon como primera línea: // koine: division=whole"
  hint.strict_tolerance: Solo uno de los dos dialectos redondea un decimal que es casi entero.
  hint.strict_lists: Solo uno de los dos dialectos copia una lista al asignarla o pasarla.
  hint.strict_rules: Los dos dialectos tienen reglas distintas para esto.
  hint.strict_type: Necesitaría un tipo declarado, y puede contener valores de más de uno.
  hint.without_strict: Sin --strict, se escribe con una extensión.
  hint.yaml_divider: "Quita la línea con “---”."
  hint.yaml_first_line: "Las entradas anteriores no deben tener más sangría que esta, ni debe haber “...” en medio."
  hint.apostrophes: Escribe el apóstrofo dos veces, o usa ’.
  hint.form_tried: "Se probó con esto: {text}"
  hint.was_waiting: Estaba esperando un dato, y no llegó ninguno.
  hint.disk_full: El disco está lleno.
  hint.private: Úsalo a través de un método público.
  hint.declared_bounds: "Está declarado como {type}, así que este índice va de {first} a {last}."
  hint.memory_files: Aquí un programa solo tiene los archivos que crea o que se le dan.
  hint.unsupported: Puede que esté bien. Koine se detiene aquí para no dar un resultado distinto.

  usage.unknown_option: "No existe la opción “{name}”."
  usage.unknown_command: "“{name}” no es ni una orden ni un archivo."
  usage.wrong_option: "“{name}” no es una opción de “{command}”."
  usage.needs_value: "“{name}” necesita un valor."
  usage.needs_number: "“{name}” necesita un número mayor que 0, no “{value}”."
  usage.needs_choice: "“{name}” no puede ser “{value}”."
  usage.arguments: "Uso: {usage}"
  usage.needs_svg: "Un dibujo se guarda como SVG, así que «{file}» debe ser un nombre nuevo terminado en .svg."

  list.fine: "{file} está bien."
  list.missing: "{count, plural, one {Falta una entrada, que queda} other {Faltan # entradas, que quedan}} en inglés:"
  list.written: "Se escribió {file}."
  list.new_locale: "Rellena las entradas; tras cada una va el inglés. La que se deje vacía queda en inglés."
  list.forms: Formas
  list.operators: Operadores, de mayor a menor prioridad
  list.extensions: Extensiones
  list.functions: Funciones
  list.methods: Métodos
  list.synonyms: Otras maneras de escribirlo
  list.builtins: Funciones propias del dialecto
  list.complete: "completo al {count} %"
  list.unreviewed: escrito por un modelo, sin revisar

  help.summary: Koine ejecuta programas didácticos en muchas sintaxis e idiomas, y convierte entre ellos.
  help.commands: "Órdenes:"
  help.options: "Opciones:"
  help.statuses: "Estado de salida: 0 bien, 1 error del programa, 2 uso o ajustes incorrectos, 3 se superó un límite."

  command.run: "Ejecutar un programa; “-” lo lee de la entrada estándar"
  command.check: Revisar la sintaxis, los nombres y los límites sin ejecutar
  command.dialects: Listar los dialectos o revisar un archivo de dialecto
  command.locales: Listar los idiomas, revisar un archivo de idioma o empezar uno nuevo
  command.keywords: Mostrar cómo se escribe un dialecto en un idioma
  command.convert: Escribir un programa en otro dialecto o idioma
  command.fmt: Dar a los programas el formato habitual
  command.repl: Probar cosas línea a línea
  command.trace: Mostrar la prueba de escritorio de una ejecución
  command.grade: Corregir las entregas de una clase
  command.serve: Dar a una clase el editor en sus navegadores
  command.lsp: Servir a un editor como servidor de lenguaje
  command.site: Escribe el editor web como archivos para cualquier servidor
  command.diagram: Dibujar un diagrama de flujo o un estructograma

  option.dialect: La sintaxis del programa
  option.locale: El idioma del programa
  option.messages: El idioma de los mensajes
  option.encoding: La codificación de los archivos que no son Unicode
  option.limits: Un archivo de límites, en JSON o texto
  option.max-steps: Parar tras tantos pasos
  option.timeout: Parar tras este tiempo
  option.max-memory: "Parar al superar esta memoria (por defecto 1024)"
  option.max-depth: "Parar si las llamadas se anidan más que esto (por defecto 200000)"
  option.plain: Mostrar los valores igual en todos los dialectos e idiomas
  option.diagnostics: El formato de los errores
  option.check: Solo revisar, sin cambiar nada
  option.new: Escribir un archivo de idioma para rellenar o corregir
  option.output: Escribir en este archivo o carpeta
  option.help: Mostrar esta ayuda
  option.version: Mostrar la versión
  option.to: El dialecto al que convertir
  option.to-locale: El idioma al que convertir
  option.strict: No usar extensiones del dialecto de destino
  option.format: El formato del informe
  option.watch: Mostrar solo estas variables
  option.max-rows: "Cortar la tabla tras tantas filas (por defecto 1000)"
  option.port: "El puerto en el que escuchar (por defecto 8080; 0 elige uno libre)"
  option.host: "La dirección en la que escuchar; 0.0.0.0 lo abre a la red"
  option.allow-host: Otros nombres con los que se llega al editor
  option.natural: escribir como lo haría una persona y listar lo que se supone
  option.worksheet: Rellena esta hoja de calificaciones de Moodle
  option.fill: En una tarea, rellena lo que da la solución
  option.kind: Qué diagrama dibujar
  option.style: Una fila por paso, o una tabla como en un examen
  option.blank: Dejar la tabla vacía, para una ficha
  option.drawing: Guardar el dibujo de la tortuga o del robot como SVG
  option.world: El mundo del robot

  convert.no_form: "Esto no se puede escribir en {dialect} con el mismo significado."
  convert.misread: "Escrito en {dialect}, esto se leería como otra cosa."
  convert.not_strict: "“{name}” no se puede decir en {dialect} estricto."
  convert.extensions: "El resultado usa estas extensiones de {dialect}: {names}"
  convert.renamed: "“{from}” pasa a llamarse “{to}”, porque el resultado no podía usar ese nombre aquí."
  convert.decimal_comma: "Solo uno de los dos idiomas lee un texto como “3,5” como número."
  convert.imports: Este programa importa otros archivos. Convierte su carpeta para tenerlos también.
  convert.needs_folder: Una carpeta se convierte en otra carpeta. Indícala con -o.
  convert.same_name: "Dos archivos pasarían a llamarse “{file}”."
  convert.not_formatted: Este archivo no tiene el formato habitual.
  convert.forgiven_index: "Un índice más allá del final de esta lista es un error aquí, pero no en {dialect}."
  convert.typed_input: "El resultado lee lo que se teclea en su propio idioma ({language}): el signo decimal y las palabras para verdadero, falso y nada."
  convert.floored_quotient: La división entera se escribe como un cociente redondeado. Solo es exacta con números de hasta 15 cifras.
  convert.inexact_division: Esta división da el mismo resultado mientras los números introducidos tengan como mucho 15 cifras.
  convert.typed_holder: Un diccionario introducido se queda como texto en el resultado. Una lista también, salvo que el programa mire dentro.
  convert.methods_not_shown: Si el resultado muestra este objeto, omite sus funciones.

  temporary.value: valor
  temporary.result: resultado
  temporary.list: elementos
  temporary.index: indice
  temporary.done: listo
  temporary.skip: omitir
  temporary.ignored: ignorado
  temporary.last: ultimo
  temporary.title: Principal
  temporary.error: error
  temporary.class: Objeto
  temporary.function: acción
  temporary.list_of: "{name}_lista"

  repl.welcome: "Koine {version}. Escribe /help para ver la ayuda."
  repl.unknown: "No existe la orden “{name}”."
  repl.dialect: "Cambiar al dialecto que sigue; las variables se conservan"
  repl.locale: "Cambiar al idioma que sigue; las variables se conservan"
  repl.kyedit: Empezar a escribir un programa entero
  repl.done: Ejecutar ese programa
  repl.help: Mostrar esta lista. Tab completa una palabra y Ctrl-C detiene una ejecución
  repl.exit: Salir

  trace.line: Línea
  trace.condition: Condición
  trace.output: Salida
  trace.cut: "La tabla se corta tras {count} filas (--max-rows)."

  grade.submission: Entrega
  grade.points: Puntos
  grade.possible: Posibles
  grade.failures: Fallos
  grade.progress: "Corregidas {done} de {count}"
  grade.differs: "En la línea {line} debería haber {wanted}, pero hay {found}."
  grade.nothing: el final de la salida
  grade.lacks: "La solución no usa “{name}”, que la tarea exige."
  grade.crashed: La ejecución falló o se terminó desde fuera.
  grade.no_program: La carpeta no contiene ningún programa.
  grade.several_programs: "La carpeta contiene varios programas, y el principal podría ser {choices}. Llama “main” solo a ese."
  grade.no_tests: Una tarea necesita al menos una prueba.
  grade.no_folder: "«{file}» no es una carpeta ni un archivo que se pueda leer."
  grade.usage: Usa --worksheet sin --format, y da a --format feedback un archivo con -o.
  grade.file: Archivo
  grade.doubts: Para revisar
  grade.pupils: Alumnos
  grade.test: Prueba
  grade.example: Por ejemplo
  grade.commonest: Los fallos más comunes
  grade.needs_format: "«{key}» necesita la línea «format: 2» en la tarea."
  grade.unfilled: "A la prueba «{name}» le falta «{key}». Escríbelo, o deja que «koine check --fill» lo tome de la solución."
  grade.cannot_fill: "La prueba «{name}» hay que rellenarla a mano."
  grade.filled: "Pruebas rellenadas con la solución: {count}. Revísalas."
  grade.solution_fails: "La solución no pasa la prueba «{name}»: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Otro ejercicio también se llama «{name}». Dale a «{file}» su propio «name»."
  grade.bad_call: Una llamada es un nombre y valores simples entre paréntesis, como area(3, 4).
  grade.bad_pattern: Esto no es una expresión regular.
  grade.matches_all: "Con «match: {name}», aquí no hay nada que buscar."
  grade.number_differs: "El número {count}: se esperaba {wanted}, pero es {found}."
  grade.not_contained: "La salida debería contener {wanted}."
  grade.no_match: "La salida no encaja con el patrón {wanted}."
  grade.result_differs: "{call} debería dar {wanted}, pero da {found}."
  grade.no_function: "No hay ninguna función llamada «{name}»."
  grade.not_callable: "La función no se puede llamar como {call}. Revisa sus parámetros."
  grade.not_handed_in: No se entregó nada para esta tarea.
  grade.copies: "Hay copias, y se corrigió la del número más alto: {choices}."
  grade.heading: Las primeras líneas del documento se tomaron por un título y se omitieron.
  grade.perhaps_no_program: "Puede que «{file}» no sea un programa, o que contenga algo más."
  grade.other_name: "La única tarea de la descarga tiene otro nombre: «{name}»."
  grade.which_assignment: "Ninguna tarea de la descarga se llama «{name}». Pon en «name», en el archivo de la tarea, {choices}."
  grade.drawing_lacks: "Cerca de ({text}) falta una parte del dibujo, o tiene otro color o grosor."
  grade.drawing_has_more: "Cerca de ({text}) hay algo dibujado que sobra."
  grade.background: El fondo tiene otro color.
  grade.no_drawing: No se dibuja nada.
  grade.not_at_goal: El robot no termina en la meta.
  grade.robot_elsewhere: "El robot debe terminar en la fila {line}, columna {count}."
  grade.robot_facing: Al final, el robot mira hacia otro lado.
  grade.square_differs: "En la fila {line}, columna {count}, el número de marcas o ladrillos no es correcto."

  serve.listening: "El editor está en {address} (Ctrl-C lo cierra)."
  serve.cannot_listen: "No se puede usar {address}. ¿Está ocupado el puerto? Elige otro con --port."
  serve.not_built: "Falta el editor: koine-serve no está junto a este programa, o Koine se compiló sin él."
  serve.fixed: "Este curso no usa “{name}”."
  serve.bad_request: El servidor no entiende esta petición.
  serve.forbidden: "Esta petición viene de otro sitio o nombra otro equipo. “koine serve --allow-host NOMBRE” admite más nombres."
  serve.too_large: Esto es demasiado grande para el editor.
  serve.busy: Hay demasiados programas en marcha. Inténtalo de nuevo en un momento.
  serve.failed: El servidor no pudo terminar esto.
  serve.cannot_accept: "No se pudo aceptar una conexión: {cause}"
  robot.wall: El robot tiene una pared delante.
  robot.too_steep: El robot solo puede subir o bajar un ladrillo.
  robot.nothing_there: Aquí no hay nada que el robot pueda recoger.
  robot.full: "En una casilla caben como máximo {limit}."
  world.one_robot: "Un mundo necesita exactamente un robot: >, <, ^ o v."
  world.bad_sign: "«{sign}» en la fila {line} del mundo no significa nada. Una casilla es . o #, * para la meta, una cifra para marcas u o para un ladrillo."
  world.ragged: "La fila {line} del mundo no es tan larga como la primera."
  world.too_large: "Un mundo tiene como máximo {limit} casillas por lado."
  world.other_size: "«final» necesita un «world» del mismo tamaño."
  world.no_aim: Cualquier programa aprobaría. Pon una meta * en el mundo, o indica «final» u «output».
  diagram.yes: sí
  diagram.no: "no"
  diagram.start: Inicio
  diagram.end: Fin
  diagram.done: fin
  diagram.on_error: error
  diagram.too_large: "Un diagrama puede mostrar como máximo {limit} instrucciones."
  worksheet.unknown: "«{file}» no es una hoja de calificaciones de Moodle con puntos."
  worksheet.nobody: "Ningún alumno está en «{file}». ¿Es la hoja de otra tarea?"
  worksheet.no_row: "La hoja no tiene una fila que sea claramente de «{name}»."
  worksheet.left: "La nota de «{name}» queda para que la pongas tú."
  feedback.points: "Puntos: {points} de {possible}"
  feedback.hidden: una prueba oculta
  archive.damaged: "«{file}» no se puede abrir. Está dañado o tiene contraseña."
  archive.too_large: "«{file}» contiene demasiado para descomprimirlo."
  archive.too_deep: "En «{file}» hay carpetas o archivos demasiado anidados."
  archive.outside: "«{file}» nombra un lugar fuera de sí, «{name}», y no se descomprimió."
  archive.unwritable: "«{name}» de «{file}» no se puede extraer. Quizá está repetido, o el disco está lleno."
  site.not_built: Faltan los archivos de la página. En el código fuente los crea «./dev site»; el paquete de Debian los incluye.
  site.needs_folder: "Indica dónde va la página: -o CARPETA."
  site.no_course: "«{file}» no es una carpeta. Indica la carpeta del curso."
  site.in_the_way: "«{file}» ya existe y no es de Koine, así que no se escribió nada. Elige otra carpeta."
  site.written: "La página está en «{file}». Copia esa carpeta a cualquier servidor web."
  site.loading: Cargando Koine…
  site.unavailable: Koine no pudo iniciarse. Necesita un navegador de 2023 o posterior y debe abrirse desde un servidor web, no como archivo.

  page.dialect: Dialecto
  page.locale: Idioma
  page.examples: "Ejemplos…"
  page.open: Abrir
  page.save: Guardar
  page.link: Enlace
  page.link_ready: El enlace a este programa está en la barra de direcciones.
  page.link_copied: Se copió el enlace a este programa.
  page.link_newer: Este enlace se hizo con un Koine más reciente.
  page.run: Ejecutar
  page.stop: Parar
  page.undo: Deshacer
  page.side: Lado a lado
  page.program: Programa
  page.keys: "Ctrl+Intro ejecuta. Escape y luego Tab sale del editor."
  page.output: Salida
  page.steps: Pasos
  page.table: Prueba de escritorio
  page.keywords: Palabras clave
  page.limits: Límites
  page.input: Escribe aquí y pulsa Intro
  page.finished: Terminado.
  page.line: Línea
  page.back: Atrás
  page.forward: Adelante
  page.variables: Variables
  page.cut: La ejecución sigue, pero solo se registra hasta aquí.
  page.course_limits: Fijados por el curso
  page.own_limits: Los tuyos, uno por línea
  page.not_converted: "El programa se queda como está, porque no se puede convertir:"
  page.switch_anyway: Cambiar sin convertir
  page.offline: El servidor no responde.
  page.natural: Como lo escribiría una persona
  page.programs: Mis programas
  page.menu: Menú
  page.new: Nuevo
  page.rename: Renombrar
  page.delete: Borrar
  page.name: Nombre del programa
  page.created: "Programa nuevo:"
  page.renamed: "El programa se llama ahora:"
  page.deleted: "Borrado:"
  page.bin: Borrados (elige uno para recuperarlo)
  page.from_link: De un enlace
  page.forked: "Otra pestaña también cambió este programa. Se guardan los dos, y este se llama ahora:"
  page.not_kept: Este navegador no puede conservar tu trabajo. Guárdalo antes de cerrar la página.
  page.recognised: "Este programa está escrito en:"
  page.made_fit: Se ha convertido a lo que usa este curso.
  page.format: Formatear
  page.at_most: "{things}: como máximo {limit}"
  page.none_allowed: "{things}: no se permiten"
  page.limit_names: Qué se puede limitar
  page.updated: Hay una versión nueva de esta página. Tus programas se conservan.
  page.reload: Cargarla
  page.stopped: Detenido.
  page.too_much: Esto es demasiado grande o está demasiado anidado para el navegador.
  page.greeting: Saludo
  page.times_table: Tabla de multiplicar
  page.guessing: Adivina el número
  page.largest: El mayor de una lista
  page.example_ask_name: ¿Cómo te llamas?
  page.example_hello: Hola
  page.example_welcome: ¡Te damos la bienvenida a Koine!
  page.example_change: Cambia una línea y vuelve a ejecutar.
  page.example_fun: ¡Que te diviertas!
  page.example_which: ¿Qué número?
  page.example_your_guess: Adivina mi número, del 1 al 20.
  page.example_higher: ¡Más alto!
  page.example_lower: ¡Más bajo!
  page.example_right: ¡Acertaste!
  page.example_largest: El mayor es
  page.example_name: nombre
  page.example_factor: factor
  page.example_secret: secreto
  page.example_guess: intento
  page.example_scores: puntos
  page.example_best: mejor
  page.task: Tarea
  page.exercises: Ejercicios…
  page.check: Comprobar
  page.hand_in: Entregar
  page.your_name: Tu nombre, y luego Intro
  page.handed_in: "Entrega este archivo a tu docente:"
  page.given: Entrada
  page.expected: Esperado
  page.found: Lo tuyo
  page.passed: "Pruebas superadas:"
  page.marking: Corregir
  page.drop: Suelta aquí un archivo de tarea junto con los trabajos, y la hoja de Moodle si la tienes. Nada sale de este ordenador.
  page.marks: Notas
  page.diagram: Diagrama
  page.flowchart: Diagrama de flujo
  page.structogram: Estructograma
  page.save_svg: Guardar SVG
  page.save_png: Guardar PNG
  page.picture: Dibujo
  page.skip: Saltar al final
  page.world: El mundo del robot
  page.world_signs: "> robot, . libre, # pared, * meta, 1 a 9 marcas, o ladrillo"
  page.play: Reproducir
  page.over: Saltar llamada
  page.to_breakpoint: Al punto de parada
  page.breakpoint_help: Haz clic en el número de una línea, o pulsa F9, para poner un punto de parada.
  page.exam_style: Como en un examen
  page.star: "Tortuga: una estrella"
  page.maze: "Robot: un laberinto"
  page.example_side: lado
  page.example_gold: amarillo
  page.unreviewed_title: Esta traducción no está revisada
  page.unreviewed: Este texto en español lo escribió un modelo y no se ha revisado. Un docente puede corregir el archivo que escribe «koine locales --new es» y ponerlo en la carpeta locales de su curso.

  meaning.true: sí
  meaning.false: "no"
  meaning.none: ningún valor
  meaning.outer_name: una variable de la función que rodea a esta
  meaning.self: el objeto al que pertenece esta función
  meaning.instance: las variables de esta función, como objeto
  meaning.list: una lista de valores
  meaning.dictionary: valores que se buscan por su clave
  meaning.pair: una clave y su valor
  meaning.object: un objeto con atributos con nombre
  meaning.member: un atributo y su valor
  meaning.function: una función como valor
  meaning.group: se calcula primero
  meaning.call: llama a una función
  meaning.attribute: un atributo o un método
  meaning.index: un elemento
  meaning.slice: los elementos de un índice a otro
  meaning.expect: captura una clase de error
  meaning.value_of: el valor que da una instrucción
  meaning.assign: da un valor a una variable
  meaning.update: cambia una variable con un cálculo
  meaning.increment: suma 1
  meaning.decrement: resta 1
  meaning.input: lee una línea en una variable
  meaning.read_value: lee una línea
  meaning.print: escribe valores separados por espacios y termina la línea
  meaning.print_joined: escribe valores sin separarlos y termina la línea
  meaning.write: escribe valores y sigue en la línea
  meaning.write_text: escribe un texto y sigue en la línea
  meaning.write_text_line: escribe un texto y termina la línea
  meaning.declare: crea un valor nuevo de un tipo
  meaning.delete: olvida una variable
  meaning.global: usa variables del programa principal
  meaning.nonlocal: usa variables de una función exterior
  meaning.local: limita variables a este bloque o función
  meaning.block: instrucciones que van juntas
  meaning.if: hace algo solo si se cumple una condición
  meaning.else_if: prueba otra condición
  meaning.else: si no se cumple ninguna condición
  meaning.match: elige el caso que es igual a un valor
  meaning.case: un caso
  meaning.otherwise: si ningún caso coincide
  meaning.while: repite mientras se cumpla una condición
  meaning.until: repite hasta que se cumpla una condición
  meaning.do_while: se ejecuta una vez, y luego mientras se cumpla una condición
  meaning.repeat_until: se ejecuta una vez, y luego hasta que se cumpla una condición
  meaning.count: cuenta de un número a otro, ambos incluidos
  meaning.for: repite con un inicio, una condición y un paso
  meaning.for_each: repite para cada elemento
  meaning.inner_loop: un bucle dentro del bucle
  meaning.break: sale del bucle
  meaning.continue: sigue con la próxima vuelta
  meaning.return: termina una función con su resultado
  meaning.function_definition: define una función
  meaning.procedure_definition: define una función sin resultado
  meaning.structure: define un tipo con campos con nombre
  meaning.field: un campo de una estructura
  meaning.try: captura cualquier error
  meaning.throw: lanza un error
  meaning.import: ejecuta otro archivo y da sus variables
  meaning.logical_and: se cumplen los dos
  meaning.logical_or: se cumple al menos uno
  meaning.logical_not: lo contrario
  meaning.bitwise_and: "se cumplen los dos; bit a bit con enteros"
  meaning.bitwise_or: "se cumple al menos uno; bit a bit con enteros"
  meaning.bitwise_xor: "se cumple exactamente uno; bit a bit con enteros"
  meaning.bitwise_not: "lo contrario; bit a bit con un entero"
  meaning.divide_flooring: divide y redondea hacia abajo
  meaning.modulo: el resto de una división
  meaning.library_call: Una función de la biblioteca.
  meaning.library_method: Un método de la biblioteca.
  meaning.increase: suma a una variable
  meaning.decrease: resta de una variable
  meaning.length_of: el número de elementos
  meaning.floor_of: un número redondeado hacia abajo
  meaning.ceiling_of: un número redondeado hacia arriba
  meaning.tuple: unos pocos valores, como lista
  meaning.new_list: una lista nueva, vacía o de cierto tamaño
  meaning.swap: intercambia dos valores
  meaning.assign_several: da valores a varias variables a la vez
  meaning.append: añade un elemento al final
  meaning.input_several: lee una línea en cada variable
  meaning.typed_input: lee una línea como cierto tipo
  meaning.variables: declara variables
  meaning.constant: da nombre a un valor fijo
  meaning.count_down: cuenta hacia abajo de un número a otro
  meaning.times: repite algo tantas veces
  meaning.bare_definition: define una función con su nombre sobre un bloque con sangría
  meaning.program: enmarca el programa
  meaning.heading: da nombre al programa
  meaning.input_note: describe lo que entra
  meaning.output_note: describe lo que sale
  meaning.parameter: un parámetro con su tipo
  meaning.call_statement: llama a un procedimiento
  meaning.integer_type: números enteros
  meaning.real_type: números con o sin decimales
  meaning.text_type: textos
  meaning.character_type: caracteres sueltos
  meaning.boolean_type: valores lógicos
  meaning.date_type: días del calendario
  meaning.array_type: un número fijo de elementos de un tipo
  meaning.pointer_type: el lugar de un valor
  meaning.set_type: valores sin orden ni repeticiones
  meaning.named_type: un tipo propio del programa
  meaning.bounds: el primer índice y el último
  meaning.sized: un arreglo con su tamaño
  meaning.range: todos los valores de uno a otro
  meaning.formatted: un valor con ancho y decimales
  meaning.reference_parameter: un parámetro que es la variable de quien llama
  meaning.value_parameter: un parámetro con su propio valor
  meaning.arrays: crea arreglos
  meaning.resize_arrays: cambia el tamaño de arreglos
  meaning.type_alias: da nombre a un tipo
  meaning.enumeration: define un tipo enumerando sus valores
  meaning.class: define una clase de objetos, con sus métodos
  meaning.public: se puede usar desde cualquier parte
  meaning.private: solo se puede usar dentro de una clase
  meaning.new_object: crea un objeto de una clase
  meaning.super: la clase de la que hereda esta
  meaning.global_assign: da un valor a una variable que comparten todos
  meaning.prompted_input: pregunta y lee la respuesta en una variable
  meaning.types_mark: aquí empiezan los tipos
  meaning.constants_mark: aquí empiezan las constantes
  meaning.variables_mark: aquí empiezan las variables
  meaning.statements_mark: aquí empiezan las instrucciones
  meaning.address_of: un puntero a una variable
  meaning.pointed_at: aquello a lo que apunta un puntero
  meaning.template: un texto con valores dentro
  meaning.template_hole: un valor dentro de un texto
  meaning.fixed_list: una lista que no se puede cambiar
  meaning.bare_tuple: varios valores como uno
  meaning.set_of: un conjunto de valores
  meaning.spread: los elementos, uno a uno
  meaning.rest_place: recibe los elementos restantes
  meaning.part: una parte de una lista o de un texto
  meaning.list_of_each: una lista, hecha con cada elemento
  meaning.set_of_each: un conjunto, hecho con cada elemento
  meaning.dictionary_of_each: un diccionario, hecho con cada elemento
  meaning.stream_of_each: un valor por cada elemento
  meaning.stream_argument: pasa un valor por cada elemento
  meaning.named_argument: un valor para el parámetro con ese nombre
  meaning.each_of: por cada elemento
  meaning.only_if: solo los elementos que lo cumplen
  meaning.choice_of: un valor o el otro
  meaning.assigned_value: guarda un valor y lo usa enseguida
  meaning.short_function: una función en una línea
  meaning.optional_parameter: un parámetro que se puede omitir
  meaning.rest_parameter: recibe los demás argumentos
  meaning.assign_all: da sus valores a varias variables
  meaning.noted_assign: da un valor, con una nota de su tipo
  meaning.delete_all: elimina variables o elementos
  meaning.for_all: repite por cada elemento y lo separa
  meaning.while_else: repite y sigue si no se interrumpió
  meaning.with_file: usa un archivo y luego lo cierra
  meaning.attempt: intenta algo que puede fallar
  meaning.on_error: qué hacer si hay un error
  meaning.on_success: qué hacer si no hubo error
  meaning.in_any_case: qué hacer al final en todo caso
  meaning.raise_error: provoca un error
  meaning.class_of: un molde para objetos
  meaning.use_modules: permite usar un módulo
  meaning.use_names: toma nombres de un módulo
  meaning.use_all_names: toma todos los nombres de un módulo
  meaning.imported: un nombre, quizá con otro
  meaning.nothing: no hace nada

  warning.no_effect: "“{text}” no hace nada aquí."
  warning.decimal_comma: "Aquí “{text}” son dos valores, no un número."
  warning.lone_alternative: "Aquí {text} no se compara con nada."
  warning.chained_comparison: Esto compara el resultado de la primera comparación con el último valor.
  warning.empty_case: "Con {text} no pasa nada: un caso no continúa en el siguiente."
  warning.no_pass: "Este bucle nunca se ejecuta, porque sus pasos no llevan de {from} a {to}."
  warning.counts_up: "Este bucle cuenta hacia arriba, así que no se ejecuta si {from} es mayor que {to}."
  warning.never_assigned: "“{name}” nunca recibe un valor."
  warning.own_copy: "Esto cambia solo el “{name}” de la función, no el de fuera."
  warning.typed_word: "La entrada “{text}” es un texto y no un número, así que aquí no se calculó nada."

  no_options.limit_steps: "El programa se detuvo tras {limit} pasos."
  no_options.limit_timeout: El programa se detuvo aquí porque se le acabó el tiempo.
  no_options.limit_memory: "El programa necesita más de {limit} MB de memoria."
  no_options.hint_other_dialect: "Este programa parece estar en el dialecto {name}."
  no_options.hint_other_locale: "Este programa parece estar en otro idioma ({language})."
  no_options.hint_name_dialect: "Indica cuál con la extensión del archivo, o en la primera línea: // koine: {name}"
  no_options.hint_name_encoding: Guárdalo como UTF-8.

  script.latin: latino
  script.cyrillic: cirílico
  script.greek: griego
  script.other: uno menos común

  placeholder.file: ARCHIVO
  placeholder.folder: CARPETA
  placeholder.args: ARGUMENTOS
  placeholder.dialect: DIALECTO
  placeholder.locale: IDIOMA
  placeholder.assignment: TAREA
  placeholder.address: DIRECCIÓN
  placeholder.code: CÓDIGO
  placeholder.name: NOMBRE
  placeholder.seconds: SEGUNDOS
  placeholder.out: SALIDA
  placeholder.course: CURSO

  counted.instructions: instrucciones
  counted.if_statements: condicionales
  counted.match_statements: selecciones por casos
  counted.condition_statements: bifurcaciones
  counted.while_loop_statements: "bucles “mientras”"
  counted.until_loop_statements: "bucles “hasta que”"
  counted.for_loop_statements: bucles con contador
  counted.loop_statements: bucles
  counted.functions: funciones
  counted.procedures: procedimientos
  counted.functions_and_procedures: funciones y procedimientos
  counted.custom_structure_definitions: definiciones de estructuras
  counted.variables: variables
  counted.numbers: números
  counted.booleans: valores lógicos
  counted.strings: textos
  counted.nones: valores vacíos
  counted.lazy_arrays: arreglos que crecen
  counted.static_arrays: arreglos fijos
  counted.dynamic_arrays: arreglos dinámicos
  counted.arrays: arreglos
  counted.dictionaries_or_maps: diccionarios
  counted.stacks: pilas
  counted.queues: colas
  counted.binary_trees: árboles binarios
  counted.sets: conjuntos
  counted.multisets: multiconjuntos
  counted.data_structures: estructuras de datos
  counted.custom_structures: objetos de estructuras propias
  assumed.number: Se supone que lo que se escribe aquí es un número.
  assumed.whole_number: Se supone que lo que se escribe aquí es un número entero.
  assumed.text: Se supone que lo que se escribe aquí es un texto.
  assumed.in_range: Se supone que este índice está dentro de la lista.
  assumed.not_negative: Se supone que aquí ningún número es negativo.
  assumed.no_tolerance: Se supone que ningún decimal está tan cerca de un entero que solo uno de los dos dialectos lo redondee.
  assumed.short: Se supone que el número que se divide aquí tiene como mucho 15 cifras.
  assumed.upwards: "Se supone que este bucle no cuenta hacia abajo."
  assumed.downwards: "Se supone que este bucle no cuenta hacia arriba."
  assumed.same_case: "Se supone que los textos que se comparan aquí no se diferencian solo en mayúsculas y minúsculas."
  assumed.no_halves: "Se supone que ningún número que se redondea aquí está justo a la mitad."
