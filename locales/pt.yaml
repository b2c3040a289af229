# Portuguese, as in Brazil. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new pt` writes, and put it into the course's folder locales/.
format: 1
code: pt
name: Português
reviewed: false
code_page: windows-1252
decimal_comma: true
mixed_in: false

keywords:
  "true": verdadeiro
  "false": falso
  none: nada
  and: e
  or: ou
  xor: xou
  not: não
  div: div
  mod: mod
  output: escreva
  print: mostre
  print_line: mostrelinha
  write: imprima
  input: leia
  read_into: obtenha
  set: atribua
  update: altere
  create: crie
  delete: apague
  new: [novo, nova]
  array: [Vetor, Array]
  global: global
  nonlocal: nãolocal
  local: local
  if: se
  then: então
  else_if: senão se
  else: senão
  end_if: [fim se, fimse]
  match: escolha
  with: ["", com]
  switch: escolha
  case: caso
  case_then: ["", então]
  otherwise: outro caso
  default: outro caso
  end_match: fim escolha
  loop_while: enquanto
  loop_until: repita até que
  loop_count: para
  loop_condition: repita enquanto
  loop_items: para cada
  while: enquanto
  until: até que
  do: faça
  repeat: repita
  for: para
  for_each: para cada
  in: em
  from: de
  to: até
  step: passo
  end_loop: [fim repita, fim para, fim enquanto]
  break: interrompa
  continue: continue
  function: função
  end_function: fim função
  procedure: procedimento
  end_procedure: fim procedimento
  object_function: obj
  return: retorne
  main: principal
  start: início
  structure: estrutura
  end_structure: fim estrutura
  object: objeto
  dictionary: dicionário
  this: este
  instance: instância
  slice: fatia
  value_of: valor de
  try: tente
  catch: capture
  expect: preveja
  end_try: fim tente
  throw: lance
  import: importe
  as: como
  end: fim
  begin: início
  program_start: início
  program_end: [fim, fim algoritmo, fim programa]
  algorithm: [algoritmo, programa]
  returns: retorna
  variable: [variável, variáveis, var]
  constant: [constante, const]
  type_name: [inteiro, real, lógico, caractere]
  set_to: para
  store: guarde
  store_in: em
  increase: [aumente, incremente]
  decrease: [diminua, decremente]
  by: em
  swap: troque
  swap_with: [com, e]
  append: [acrescente, adicione]
  append_to: a
  length_of: [comprimento de, tamanho de]
  empty_list: lista vazia
  of_size: de tamanho
  do_first: faça
  times: vezes
  inclusive: inclusive
  call: chame
  down_to: descendo até
  equal_to: é igual a
  unequal_to: é diferente de
  less_than: é menor que
  at_most: é menor ou igual a
  greater_than: é maior que
  at_least: é maior ou igual a
  of: de
  next: próximo
  end_while: fim enquanto
  end_for: fim para
  define: defina
  dimension: dimensione
  set_of: conjunto de
  user_input: entrada do usuário
  by_value: por valor
  by_reference: por referência
  class: classe
  end_class: fim classe
  inherits: herda de
  public: público
  private: privado
  super: super
  integer_type: inteiro
  real_type: real
  text_type: texto
  character_type: caractere
  boolean_type: lógico
  date_type: data
  is: idêntico
  is_not: não idêntico
  not_in: não em
  pass: passe
  finally: finalmente
  assert: afirme
  using: com
  lambda: lambda

types:
  Number: Número
  Text: Texto
  Boolean: Lógico
  None: Nada
  Array: Vetor
  StaticArray: VetorFixo
  DynamicArray: VetorDinâmico
  Dictionary: Dicionário
  Stack: Pilha
  Queue: Fila
  Deque: FilaDupla
  BinaryTree: ÁrvoreBinária
  Set: Conjunto
  Multiset: Multiconjunto
  Collection: Coleção
  Tuple: Tupla

functions:
  print: [mostre, mostre_valores]
  print_joined: mostre_junto
  write: [imprima, imprima_valores]
  write_text: imprima_texto
  write_text_line: imprima_linha
  read_value: leia_valor
  read_line: leia_linha
  read_integer: leia_inteiro
  prompt: pergunte
  arguments: argumentos
  current_time: tempo_atual
  read_file: leia_arquivo
  write_file: escreva_arquivo
  to_number: para_número
  to_integer: para_inteiro
  to_text: para_texto
  to_boolean: para_lógico
  to_index: para_índice
  character_code: código_de
  character: caractere_de
  has_attribute: tem_atributo
  error: Erro
  monad: mônada
  length: comprimento
  span: intervalo
  filter: filtre
  map: aplique
  is_in: está_em
  in_both: em_ambas
  in_one: em_uma
  sorted: ordenada
  sorted_by_alphabet: em_ordem_alfabética
  reversed: invertida
  absolute: abs
  square_root: raiz
  floor: piso
  ceiling: teto
  round: arredonde
  minimum: mínimo
  maximum: máximo
  sum: soma
  product: produto
  sine: sen
  cosine: cos
  tangent: tan
  arc_sine: arcsen
  arc_cosine: arccos
  arc_tangent: arctan
  exponential: exp
  logarithm: log
  pi: pi
  random: ao_acaso
  random_integer: inteiro_ao_acaso
  seed: semente
  dot_product: produto_escalar
  inverse: inversa
  transpose: transposta
  adjugate: adjunta
  determinant: det
  add: mais
  subtract: menos
  multiply: multiplique
  divide: divida
  divide_flooring: [div, divisão_inteira]
  divide_truncating: quociente
  modulo: módulo
  remainder: resto
  power: potência
  equal: é_igual
  not_equal: é_diferente
  less: é_menor
  less_or_equal: é_no_máximo
  greater: é_maior
  greater_or_equal: é_pelo_menos
  logical_and: e_lógico
  logical_or: ou_lógico
  logical_xor: xou_lógico
  logical_nand: nand_lógico
  logical_nor: nor_lógico
  logical_xnor: xnor_lógico
  bitwise_and: e_de_bits
  bitwise_or: ou_de_bits
  bitwise_xor: xou_de_bits
  negate: oposto
  identity: mais_unário
  logical_not: não_lógico
  bitwise_not: não_de_bits
  as_type: como_tipo
  copy: cópia_de
  filled: preenchido
  refilled: repreenchido
  padded: alinhado
  is_number: é_número
  typed_boolean: lógico_digitado
  direction: sentido_de
  date_of: data_de
  open_file: abra_arquivo
  file_handle: acesso_a_arquivo
  close_file: feche_arquivo
  read_file_line: leia_linha_do_arquivo
  write_file_line: escreva_linha_no_arquivo
  is_end_of_file: é_fim_do_arquivo
  seek_record: busque_registro
  write_record: escreva_registro
  read_record: leia_registro
  as_decimal: como_decimal
  round_to_even: arredondar_para_par
  hypotenuse: hipotenusa
  formatted_as: formatado
  filled_in: preenchido_com
  quoted: entre_aspas
  is_made_of: consiste_em
  kinds_of: tipos_de
  of_class: da_classe
  attributes_of: atributos_de
  is_same: é_o_mesmo
  has_content: tem_conteúdo
  item_at: item_em
  items_of: itens_de
  unpacked: desempacotado
  zipped: emparelhado
  part_of: parte_de
  sorted_by: ordenado_por
  smallest_by: menor_por
  largest_by: maior_por
  new_error: novo_erro
  is_error: é_erro
  unsupported: não_suportado
  end_program: terminar_programa
  increased: aumentado
  is_interactive: é_interativo

  forward: [avançar, frente]
  back: [recuar, trás]
  left: esquerda
  right: direita
  go_to: ir_para
  set_heading: apontar
  circle: círculo
  pen_up: levantar_caneta
  pen_down: baixar_caneta
  pen_width: espessura_caneta
  colour: cor
  pen_colour: cor_caneta
  fill_colour: cor_preenchimento
  colour_scale: escala_cor
  background: fundo
  begin_fill: iniciar_preenchimento
  end_fill: terminar_preenchimento
  draw_dot: desenhar_ponto
  draw_text: desenhar_texto
  clear_drawing: apagar_desenho
  turtle_x: tartaruga_x
  turtle_y: tartaruga_y
  turtle_heading: direção_tartaruga
  new_turtle: nova_tartaruga

  move: mover
  turn_left: virar_esquerda
  turn_right: virar_direita
  put_marker: pôr_marca
  take_marker: tirar_marca
  set_marker: marcar
  clear_marker: desmarcar
  put_brick: pôr_tijolo
  take_brick: tirar_tijolo
  is_wall: há_parede
  can_move: pode_mover
  is_marker: há_marca
  no_marker: não_há_marca
  is_brick: há_tijolo
  no_brick: não_há_tijolo
  faces_north: olha_norte
  faces_east: olha_leste
  faces_south: olha_sul
  faces_west: olha_oeste
  at_goal: na_meta
  at_start: na_partida

methods:
  size: tamanho
  is_empty: está_vazia
  to_array: para_vetor
  contains: contém
  index_of: índice_de
  push: [empilhe, anexe]
  pop: retire
  peek: espie
  insert: insira
  remove: remova
  resize: redimensione
  enqueue: enfileire
  dequeue: desenfileire
  push_first: ponha_primeiro
  pop_first: retire_primeiro
  add: adicione
  add_item: adicioneItem
  get_next: próximo
  has_next: temPróximo
  reset_next: reinicie
  get_minimum: mínimo
  get_maximum: máximo
  remove_minimum: remova_mínimo
  remove_maximum: remova_máximo
  tree_levels: por_níveis
  tree_list: como_lista
  tree_sorted: em_ordem
  keys: chaves
  values: valores
  substring: subtexto
  character_at: caractereEm
  starts_with: começa_com
  ends_with: termina_com
  upper_case: maiúsculas
  lower_case: minúsculas
  trim: apare
  replace: substitua
  split: separe
  join: junte
  concatenate: concatene
  plus: mais
  minus: menos
  times: vezes
  divided_by: dividido
  remainder: resto
  opposite: oposto
  sum: soma
  round: arredonde
  floor: piso
  ceiling: teto
  equal: igual
  not_equal: diferente
  less: menor
  less_or_equal: menor_ou_igual
  greater: maior
  greater_or_equal: maior_ou_igual
  logical_and: e
  logical_or: ou
  logical_xor: xou
  logical_nand: nand
  kind: espécie
  message: mensagem
  value: valor
  bind: ligue
  count: contar
  position_of: lugar_de
  last_index_of: último_índice_de
  remove_item: remover_item
  put_before: pôr_antes
  replace_part: substituir_parte
  extend: estender
  sort: ordenar
  reverse: inverter
  clear: esvaziar
  duplicate: duplicar
  get: obter
  trim_start: aparar_início
  trim_end: aparar_fim

texts:
  black: preto
  white: branco
  gray: [cinza, cinzento]
  red: vermelho
  orange: laranja
  yellow: amarelo
  green: verde
  blue: azul
  purple: roxo
  pink: rosa
  brown: [marrom, castanho]
  forward: frente
  backward: trás
  left: esquerda
  right: direita

messages:
  term.quoted: "“{text}”"
  term.or: "{first} ou {last}"
  term.typed: "{value} ({type})"
  term.value: um valor
  term.name: um nome
  term.variable: uma variável
  term.statement: uma instrução
  term.line_end: o fim da linha

  report.hint: "Dica: {text}"
  report.call: "em {function}, chamada em {place}"
  report.call_unnamed: "em uma função, chamada em {place}"
  report.repeated: "… e {count, plural, one {mais uma vez} other {mais # vezes}}"
  report.skipped: "… {count, plural, one {mais uma chamada} other {mais # chamadas}} …"
  report.more: "{count, plural, one {Há mais um problema que não é mostrado} other {Há mais # problemas que não são mostrados}}."
  report.internal: O próprio Koine falhou. Por favor, avise e envie o programa.
  report.warning: "Aviso: {text}"

  type.none: nada
  type.boolean: um valor lógico
  type.number: um número
  type.text: um texto
  type.list: uma lista
  type.static_array: um vetor fixo
  type.stack: uma pilha
  type.queue: uma fila
  type.deque: uma fila dupla
  type.collection: uma coleção
  type.dictionary: um dicionário
  type.binary_tree: uma árvore binária
  type.set: um conjunto
  type.multiset: um multiconjunto
  type.object: um objeto
  type.function: função
  type.error: um erro
  type.tuple: uma tupla

  wanted.number: um número
  wanted.whole_number: um número inteiro
  wanted.at_least: "um número que seja pelo menos {least}"
  wanted.text: um texto
  wanted.character: um único caractere
  wanted.character_code: o código de um caractere
  wanted.list: uma lista
  wanted.text_or_list: um texto ou uma lista
  wanted.bytes: uma lista de números de 0 a 255
  wanted.matrix: uma lista de linhas de números do mesmo tamanho
  wanted.square_matrix: uma matriz com tantas linhas quanto colunas
  wanted.choice: "{choices}"
  wanted.language: "o código de um idioma, como “pt”"
  wanted.texts: uma lista de textos
  wanted.record: números, textos e valores lógicos, sozinhos ou em registros e vetores
  wanted.pairs: um dicionário ou uma lista de pares
  wanted.modest_number: um número entre menos e mais um bilhão
  wanted.size: um número maior que zero
  wanted.colour: "uma cor como \"vermelho\" ou \"#ff8800\""

  syntax.out_of_place: "“{found}” não cabe aqui. Eu esperava {expected}."
  syntax.missing: "Esta linha termina cedo demais. Eu esperava {expected}."
  syntax.unclosed: "Este “{opener}” nunca é fechado com “{closer}”."
  syntax.stray_closer: "“{found}” não tem nada para fechar aqui."
  syntax.misspelt_keyword: "“{found}” não é uma palavra-chave."
  syntax.foreign_keyword: "“{found}” é uma palavra-chave de outro idioma ({language})."
  syntax.other_dialects_keyword: "“{found}” é palavra-chave em outro dialeto, mas não neste."
  syntax.reserved: "“{name}” é uma palavra-chave, então não pode ser um nome."
  syntax.not_a_comparison: "“{found}” não compara dois valores."
  syntax.decimal_comma: Em um programa, os números levam ponto, e não vírgula.
  syntax.needless_comma: Neste dialeto, aqui não vai vírgula.
  syntax.bad_number: "“{text}” não é nem um número nem um nome."
  syntax.open_text: "Este texto nunca termina. Falta fechar com {closer}"
  syntax.open_comment: "Este comentário nunca termina. Falta fechar com {closer}"
  syntax.invisible: "Há um caractere invisível aqui: {character}."
  syntax.leading_underscore: "O nome “{name}” não pode começar com um sublinhado."
  syntax.trailing_underscore: "O nome “{name}” não pode terminar com um sublinhado."
  syntax.indentation: O recuo desta linha não combina com o seu bloco.
  syntax.no_such_operator: "Este dialeto não tem “{found}”."
  syntax.bracketed_head: "Neste dialeto, o que vem depois de “{found}” não fica entre parênteses."
  syntax.unknown_instruction: "Aqui nenhuma instrução começa com “{found}”."
  syntax.out_of_line: "A linha {line} não tem o recuo da linha {first}, onde o seu bloco começa."
  syntax.closer_too_late: "Pelo recuo, o “{opener}” da linha {head} termina antes da linha {ended}. Mas o seu “{closer}” está na linha {line}."
  syntax.closer_out_of_line: "O “{closer}” da linha {line} não está alinhado com o “{opener}” da linha {head}."
  syntax.else_with_condition: "“{found}” não leva condição."
  syntax.not_a_quote: "“{found}” não são aspas."
  syntax.several_targets: Neste dialeto, uma instrução dá valor a uma só variável.
  syntax.pair_in_brackets: Entre parênteses vai um só valor.
  syntax.needs_own_line: Esta instrução precisa ficar em uma linha só dela.
  syntax.prose: Isto é uma descrição e não pode ser executado.
  syntax.counts_differ: "O número de variáveis ({targets}) não é o de valores ({values})."
  syntax.call_or_definition: "A linha seguinte tem recuo, então isto definiria “{name}” de novo."
  syntax.not_here: Isto não pode ficar aqui.
  syntax.direction: "{character} {description} muda aqui a direção da escrita e não a restaura. A linha pode ser lida de um jeito e executada de outro."
  syntax.mixed_digits: "“{text}” mistura algarismos de duas escritas."
  syntax.hyphen_or_minus: "Depois de “{text}”, isto pode ser um hífen ou um menos. Ponha um espaço antes de um menos, e tire um hífen."

  name.unknown: "Não existe variável nem função chamada “{name}”."
  name.unset: "A variável “{name}” não tem valor neste ponto."
  name.no_self: "“{name}” só funciona em uma função que pertence a um objeto."
  name.repeated: "O nome “{name}” é usado duas vezes aqui."
  name.not_assignable: "Não é possível dar um valor a “{text}”."
  name.outside_loop: "“{word}” só funciona dentro de um laço."
  name.outside_function: "“{keyword_return}” só funciona dentro de uma função."
  name.unknown_attribute: "Não existe método nem atributo chamado “{name}”."
  name.not_own: Só os nomes do próprio programa podem ser renomeados.
  name.not_free: "“{name}” não é um nome, ou já significa algo aqui."
  name.unknown_type: "Não existe um tipo “{name}” com o qual ler a entrada."
  name.constant: "“{name}” é uma constante, então não pode receber outro valor."
  name.private: "“{name}” é privado da sua classe."
  name.unknown_class: "Não existe uma classe “{name}” da qual herdar."
  name.no_such_type: "Não existe um tipo chamado “{name}”."
  name.lower_bound: O limite inferior de um vetor precisa ser um número inteiro ou uma constante.
  name.declared_twice: "“{name}” já foi declarada como {type}."
  name.bounds_differ: "Um mesmo nome seria {first} e também {second}, que não começam no mesmo índice."
  name.pointers_compared: Não é possível comparar dois ponteiros. Compare aquilo para que eles apontam.
  name.needs_variable: "“{word}” precisa de uma variável, um elemento ou um campo, e “{text}” não é nada disso."
  name.bad_argument: Esta função não tem um parâmetro “{name}”, ou ele já tem um valor.

  run.operands: "“{operator}” não funciona com {left} e {right}."
  run.operand: "“{operator}” não funciona com {value}."
  run.division_by_zero: "Divisão por zero: {value} não pode ser dividido por 0."
  run.no_result: Esta conta não tem resultado entre os números reais.
  run.decimal_overflow: Este número é grande demais para um decimal.
  run.not_boolean: "Uma condição precisa ser {keyword_true} ou {keyword_false}, mas isto é {value}."
  run.not_callable: "{value} não é uma função, então não pode ser chamado."
  run.not_indexable: "{value} não tem elementos para escolher."
  run.not_iterable: "Um laço não pode percorrer {value}."
  run.not_a_number: "{value} não pode ser lido como número."
  run.not_an_integer: "A entrada {value} não é um número inteiro."
  run.bad_index: "Um índice precisa ser um número inteiro, mas isto é {value}."
  run.index_range: "Não há elemento no índice {index}: o tamanho é {size}."
  run.items_are_fixed: "Os elementos de {value} não podem ser alterados pelo índice."
  run.no_attribute: "{value} não tem nada chamado “{name}”."
  run.attribute_is_fixed: "Não é possível atribuir “{name}” em {value}."
  run.argument_count: "“{name}” {wanted, plural, =0 {não leva argumentos} one {leva # argumento} other {leva # argumentos}}, mas recebeu {given}."
  run.too_few_arguments: "“{name}” leva pelo menos {wanted, plural, one {# argumento} other {# argumentos}}, mas recebeu {given}."
  run.too_many_arguments: "“{name}” leva no máximo {wanted, plural, one {# argumento} other {# argumentos}}, mas recebeu {given}."
  run.bad_argument: "“{name}” precisa de {wanted}, mas recebeu {value}."
  run.bad_step: "O passo precisa ser um número diferente de 0, mas é {value}."
  run.empty: "“{name}” precisa de um elemento, mas em {value} não há nenhum."
  run.no_next: "“{name}” já deu o último elemento."
  run.sizes_differ: "Os tamanhos das listas que “{name}” recebeu não combinam."
  run.no_inverse: Esta matriz não tem inversa, porque o seu determinante é 0.
  run.end_of_input: O programa pede um dado, mas a entrada já acabou.
  run.thrown: "O programa lançou um erro que ninguém capturou: {value}"
  run.raised: "{kind}: o programa lançou este erro."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: “{operator}” não funciona com {left} e {right}."
  run.host_arguments: "“{name}” não consegue trabalhar com estes argumentos."
  run.engine_busy: Isto não pode ser feito enquanto o motor executa um programa.
  run.wrong_type: "{value} não corresponde ao tipo {type}."
  run.not_a_boolean: "{value} não pode ser lido como valor lógico."
  run.unsupported: "“{text}” está fora da parte desta linguagem que o Koine executa."
  run.cannot_show: Mostrar {value} está fora da parte desta linguagem que o Koine executa.
  run.no_key: Não há nada com a chave {value}.
  run.bad_key: "{value} pode mudar, por isso não serve como chave nem como item de um conjunto."
  run.not_found: "{value} não está lá."
  run.no_values: "“{name}” não recebeu nenhum valor."
  run.unpack_count: O número de valores é {given}, mas o de lugares para eles é {wanted}.
  run.bad_layout: O formato “{text}” não serve para {value}.
  run.no_layout: O formato “{text}” não é para valores como {value}.
  run.bad_pattern: "“{text}” não pode ser usado aqui como padrão."
  run.holes_differ: O texto não tem tantas lacunas quantos são os valores.
  run.colour_range: "Vermelho, verde e azul devem ser números de 0 a {limit}."
  run.unsaved_drawing: Este programa faz um desenho. Para salvá-lo, acrescente --drawing desenho.svg.

  limit.in_source: "Isto passa do que o exercício permite ({counted}): no máximo {limit}."
  limit.in_variables: "As variáveis agora guardam mais do que o exercício permite ({counted}): no máximo {limit}."
  limit.steps: "O programa foi parado depois de {limit} passos (--max-steps)."
  limit.timeout: "O programa foi parado aqui porque o tempo acabou (--timeout)."
  limit.memory: "O programa precisa de mais de {limit} MB de memória (--max-memory)."
  limit.call_depth: "Há mais de {limit} chamadas uma dentro da outra."
  limit.integer_size: "Este inteiro seria grande demais: mais de {limit} bits."
  limit.display_depth: "Este valor tem mais de {limit} níveis, demais para ser mostrado."
  limit.nesting: "Aqui há mais de {limit} blocos ou parênteses um dentro do outro."
  limit.source_size: "“{file}” é grande demais: mais de {limit} MiB."
  limit.interrupted: O programa foi interrompido aqui.
  limit.out_of_memory: O computador ficou sem memória.
  limit.output: "O programa escreveu mais de {limit} KB."
  limit.reading_time: O tempo acabou enquanto o programa ainda era lido.
  limit.reading_memory: "Ler o programa ocupa mais de {limit} MB de memória."
  limit.picture: A tartaruga ou o robô fez mais do que dá para mostrar.

  file.missing: "O arquivo “{file}” não existe."
  file.folder: "“{file}” é uma pasta (um diretório), não um arquivo."
  file.unreadable: "Não é possível ler o arquivo “{file}”. Você tem permissão?"
  file.unwritable: "Não é possível escrever o arquivo “{file}”."
  file.exists: "O arquivo “{file}” já existe."
  file.binary: "“{file}” é um arquivo binário, não de texto. Salve-o como texto simples."
  file.outside: "“{file}” está fora da pasta do programa."
  file.not_allowed: "Aqui não é possível usar arquivos como “{file}”."
  file.import_cycle: "Estes arquivos importam uns aos outros em círculo: {cycle}"
  file.bad_header: "A linha “koine:” indica um dialeto e um idioma. “{word}” está sobrando."
  file.unclear_dialect: "“{file}” pode estar escrito em {choices}."
  file.unclear_encoding: "“{file}” não está salvo como Unicode, e o texto não revela a sua codificação."
  file.unknown_encoding: "“{name}” não é uma codificação conhecida."
  file.two_courses: "“{first}” e “{second}” têm ambos as configurações desta pasta. Deixe só um."
  file.already_open: "O arquivo “{file}” já está aberto."
  file.not_open: "O arquivo “{file}” não está aberto."
  file.not_for_reading: "O arquivo “{file}” não foi aberto para leitura."
  file.not_for_writing: "O arquivo “{file}” não foi aberto para escrita."
  file.not_for_records: "O arquivo “{file}” não foi aberto para registros."
  file.at_end: "O arquivo “{file}” não tem mais linhas para ler."
  file.no_record: "O arquivo “{file}” não tem um registro deste tipo nesta posição."

  yaml.invalid: Isto não é YAML válido.
  yaml.too_deep: Este arquivo tem níveis demais ou é grande demais.
  yaml.repeated_key: "“{key}” aparece duas vezes."
  yaml.missing_key: "Falta a entrada “{key}”."
  yaml.unknown_key: "“{key}” não é uma entrada conhecida aqui."
  yaml.unknown_value: "“{value}” não é uma opção conhecida aqui."
  yaml.needs_map: "Aqui devem vir entradas da forma “nome: valor”."
  yaml.needs_text: Isto precisa ser um texto.
  yaml.needs_number: Isto precisa ser um número que não seja negativo.
  yaml.needs_count: "“{key}” precisa ser um número inteiro a partir de 0, ou null."
  yaml.newer_format: "Este arquivo tem o formato {found}, mas este Koine conhece até o {known}. Por favor, atualize o Koine."
  yaml.open_quote: Estas aspas não são fechadas.
  yaml.second_part: Daqui em diante, o arquivo não seria lido.
  yaml.special_sign: "“{sign}” tem um significado próprio em YAML."
  yaml.tab: O recuo desta linha tem uma tabulação. YAML precisa de espaços.

  form.bad_length: "Uma forma precisa ter entre 1 e {limit} caracteres."
  form.bad_group: "Em “{form}”, cada [[ precisa do seu ]]. Os grupos não podem ser vazios nem aninhados, e são no máximo seis."
  form.bad_hole: "Em “{form}”, a lacuna <{hole}> não está bem escrita."
  form.unknown_hole: "Em “{form}”: “{construct}” não tem a lacuna <{hole}>."
  form.missing_hole: "“{form}” precisa da lacuna <{hole}>, fora de qualquer [[ ]]."
  form.repeated_hole: "“{form}” tem a lacuna <{hole}> duas vezes."
  form.bare_word: "Em “{form}”, a palavra “{word}” precisa de chaves, para que cada idioma possa escrevê-la."
  form.unbalanced: "Os parênteses de “{form}” não formam pares."
  form.left_recursion: "“{form}” poderia começar por si mesma (recursão à esquerda), e a leitura nunca terminaria."
  form.bad_choice: "Em “{form}”, entre (( e )) só vão palavras e símbolos, separados por uma barra entre espaços."
  form.unreadable: "O que se escreve com a forma “{form}” não pode ser lido: é tomado por outra coisa."
  form.target_needs_builtin: "Em “{form}”, <target> recebe o resultado de uma função do dialeto, e esta não é uma."

  dialect.unknown: "Não existe um dialeto chamado “{name}”."
  dialect.abstract: "“{name}” é só uma base para outros dialetos."
  dialect.extends_itself: "O dialeto “{name}” estende a si mesmo, em círculo."
  dialect.unknown_construct: "“{name}” não é nem uma construção nem uma função da biblioteca."
  dialect.unknown_word: "Nenhum idioma tem a palavra “{word}”."
  dialect.unknown_operator: "O dialeto não tem o operador “{operator}”."
  dialect.nothing_to_remove: "Não há uma forma “{name}” para remover."
  dialect.needs_punctuation: "“{text}” precisa ser pontuação, sem letras, algarismos nem espaços."
  dialect.level_needs_side: "Um nível de operadores precisa de exatamente um entre “left”, “right”, “prefix” e “postfix”."
  dialect.wrong_side: "“{operation}” não cabe neste nível: sob “prefix” só vão operações de um valor, e sob “postfix” só funções do dialeto."
  dialect.sides_differ: "Os operadores de um mesmo nível precisam ser todos “left”, “right” ou “prefix”."
  dialect.needs_anchor: "Diga onde ficam estes operadores, com “beside”, “tighter_than” ou “looser_than”."
  dialect.too_many_forms: "Um dialeto pode ter no máximo {limit} formas."
  dialect.too_many_levels: "Um dialeto pode ter no máximo {limit} níveis de operadores."
  dialect.bad_builtin: "“{name}” não é o cabeçalho de uma função. Escreva NOME(A, B), S.nome(A) ou só um nome."
  dialect.bad_definition: "A definição de “{name}” não pode ser usada."

  locale.unknown: "Não existe um idioma chamado “{name}”."
  locale.not_a_word: "“{text}” não serve: uma palavra-chave é feita de palavras, e um nome da biblioteca é uma só."
  locale.bad_pattern: "As chaves da mensagem “{id}” não formam pares, ou falta o “other” de um plural."
  locale.unknown_placeholder: "Esta mensagem não recebe nada chamado “{name}”."
  locale.quoted_placeholder: "“{name}” sairia como está, por causa do apóstrofo reto antes dele."
  locale.bad_order: "“{text}” não é uma ordem de palavras. Os dois lados precisam das mesmas lacunas, em maiúsculas, com palavras entre elas."

  collision.forms: "Em {dialect}, “{first}” ({first_form}) e “{second}” ({second_form}) colidem: são lidos do mesmo jeito."
  collision.operators: "Em {dialect}, “{text}” é ao mesmo tempo {first} e {second}, que colidem."
  collision.names: "Em {dialect}, “{spelling}” nomeia ao mesmo tempo {first} e {second}, que colidem."
  collision.operator_in_form: "Em {dialect}, “{text}” em “{form}” colide com o operador que se escreve igual."
  collision.comment: "Em {dialect}, “{text}” colide com “{opener}”, que começa um comentário ou um texto."
  collision.empty_word: "Em {dialect}, a palavra “{word}” começa uma forma ou é um operador, então não pode ser vazia."
  collision.unused_clause: "Em {dialect}, nenhuma forma tem lacuna para “{name}”, então isso nunca seria lido."

  hint.did_you_mean: "Você quis dizer “{name}”?"
  hint.write_instead: "Escreva “{text}” no lugar."
  hint.choices: "Escolha {choices}."
  hint.no_choices: Aqui não pode vir nada.
  hint.look_alike: "Parece “{name}”, mas a letra {position} é de outro alfabeto ({script}): {character}. Digite o nome de novo."
  hint.character: "Este caractere é {character}."
  hint.invisible: Apague-o ou digite a linha de novo.
  hint.other_name: Escolha outro nome.
  hint.bad_number: "Um nome não pode começar com algarismo. Para multiplicar, ponha * entre os dois."
  hint.multiply: "Para multiplicar, ponha * antes do parêntese."
  hint.space_for_comma: Separe-os com um espaço.
  hint.compare_with: "Use “{compare}” para comparar. “{assign}” dá um valor a uma variável."
  hint.close_at_end: "Acrescente “{closer}” onde deve terminar."
  hint.close_before: "Acrescente “{closer}” na linha {line} ou antes."
  hint.stray_closer: Remova-o, ou confira a linha que deveria abri-lo.
  hint.indentation: Dê o mesmo recuo às linhas de um bloco, maior que o da linha que o abre.
  hint.not_assignable: Só é possível dar um valor a uma variável, a um elemento de uma lista ou a um atributo.
  hint.assign_first: "Dê um valor a “{name}” antes desta linha."
  hint.out_of_scope: "Há um “{name}” em outro bloco ou função, mas ele só existe lá."
  hint.needs_global: "Para usar a variável do programa principal, escreva “{keyword_global} {name}” no começo da função."
  hint.other_dialect: "Este programa parece estar em outro dialeto. Tente --dialect {name}"
  hint.other_locale: "Este programa parece estar em outro idioma ({language}). Tente --locale {name}"
  hint.none_operand: Um dos lados não tem valor. Alguma variável ficou sem valor, ou alguma função não retornou nada?
  hint.join_text: "Para juntá-los, transforme o número em texto com {function_to_text}(…)."
  hint.text_is_no_number: "Transforme o texto em número com {function_to_number}(…)."
  hint.make_text: "Transforme o valor em texto com {function_to_text}(…)."
  hint.not_boolean: Compare o valor com alguma coisa.
  hint.index_range: "Os índices vão de 0 a {last}."
  hint.error_kind: "A espécie deste erro é {kind}."
  hint.endless_loop: Há um laço que nunca termina?
  hint.call_depth: Há uma função que chama a si mesma sem nenhum caso em que pare?
  hint.memory: Há uma lista ou um texto que não para de crescer?
  hint.nesting: Passe algumas das partes internas para funções ou variáveis.
  hint.course_limit: Os limites deste exercício pedem que você o resolva de outro jeito.
  hint.import_folder: O arquivo precisa estar na mesma pasta que o programa.
  hint.import_cycle: Passe para um terceiro arquivo aquilo de que os dois precisam.
  hint.name_dialect: "Diga qual com --dialect {name}, ou com a extensão do arquivo."
  hint.name_encoding: Salve-o como UTF-8, ou indique o idioma com --locale ou a codificação com --encoding windows-1252.
  hint.yaml_layout: Confira o recuo e ponha entre aspas os textos com chaves, colchetes ou dois-pontos.
  hint.yaml_quotes: Ponha-o entre aspas.
  hint.constructs: "docs/dialect-reference.md lista as construções."
  hint.left_recursion: Ponha uma palavra ou um símbolo no começo, ou logo depois da primeira lacuna.
  hint.extends_itself: "Faça “extends” indicar outro dialeto."
  hint.define_word: "Acrescente “{word}” sob “words” no arquivo do dialeto."
  hint.collision: Escreva um deles de outro jeito, ou remova um.
  hint.help: "Veja “koine --help”."
  hint.assign_with: "Esta linha compara. Para dar um valor a uma variável, use “{assign}”."
  hint.renamed_attribute: Um objeto escrito por inteiro mostra o novo nome.
  hint.left_as_it_is: O resultado tem o mesmo erro. Uma linha que não pode ser lida fica como está.
  hint.written_like: "Escreve-se {choices}."
  hint.type_digits: Digite o número com algarismos.
  hint.no_effect: Escreva o valor, guarde-o em uma variável ou remova-o.
  hint.call_with_brackets: "Para chamá-la, escreva “{text}”."
  hint.compare_again: "Repita a comparação: “{text}”."
  hint.join_cases: "Ponha os dois em um só caso: “{text}”."
  hint.count_down: "Para contar para baixo, acrescente “{keyword_step} -1”."
  hint.count_up: Para contar para cima, o passo precisa ser maior que 0.
  hint.closer_and_indentation: Recue as linhas de dentro e alinhe a palavra de fechamento com a linha que ela fecha.
  hint.name_with_space: "Um nome não tem espaços: escreva “{name}”. Se “{first}” não faz parte do nome, tire-o: “{text}”."
  hint.one_name: Escreva só o nome da variável.
  hint.quote_with: "Ponha {mark} antes e depois de um texto."
  hint.several_targets: "Use uma linha para cada uma. Para trocar a e b, escreva “t {assign} a”, “a {assign} b” e “b {assign} t”."
  hint.divide_with: "Para dividir, escreva “{sign}”."
  hint.text_needs_quotes: Ponha os textos entre aspas, e uma vírgula entre vários valores.
  hint.none_from_index: "“{text}” não tem valor: não há elemento com esse índice ou essa chave."
  hint.none_from_call: "“{name}” não retornou nada. Todos os seus caminhos terminam em “{keyword_return}” com um valor?"
  hint.none_in_variable: "“{text}” não guarda nada. Recebeu um elemento além do fim de uma lista, ou o resultado de uma função que não dá nenhum?"
  hint.index_range_from_one: "Os índices vão de 1 a {last}."
  hint.counts_from_one: "Se este programa conta os elementos a partir de 1, use como primeira linha: // koine: first_index=1"
  hint.counts_from_zero: "Se este programa conta os elementos a partir de 0, use como primeira linha: // koine: first_index=0"
  hint.divides_whole: "Se neste programa “/” é a divisão inteira, use como primeira linha: // koine: division=whole"
  hint.strict_tolerance: Só um dos dois dialetos arredonda um decimal que é quase inteiro.
  hint.strict_lists: Só um dos dois dialetos copia uma lista ao atribuí-la ou passá-la.
  hint.strict_rules: Os dois dialetos têm regras diferentes para isto.
  hint.strict_type: Precisaria de um tipo declarado, e pode guardar valores de mais de um.
  hint.without_strict: Sem --strict, é escrito com uma extensão.
  hint.yaml_divider: "Tire a linha com “---”."
  hint.yaml_first_line: "As entradas acima não podem ter mais recuo que esta, nem pode haver “...” no meio."
  hint.apostrophes: Digite o apóstrofo duas vezes, ou use ’.
  hint.form_tried: "Foi testado com isto: {text}"
  hint.was_waiting: Ele estava esperando um dado, e nenhum chegou.
  hint.disk_full: O disco está cheio.
  hint.private: Use-o por meio de um método público.
  hint.declared_bounds: "Foi declarado como {type}, então este índice vai de {first} a {last}."
  hint.memory_files: Aqui um programa só tem os arquivos que cria ou recebe.
  hint.unsupported: Pode estar certo. O Koine para aqui para não dar um resultado diferente.

  usage.unknown_option: "Não existe a opção “{name}”."
  usage.unknown_command: "“{name}” não é nem um comando nem um arquivo."
  usage.wrong_option: "“{name}” não é uma opção de “{command}”."
  usage.needs_value: "“{name}” precisa de um valor."
  usage.needs_number: "“{name}” precisa de um número maior que 0, não “{value}”."
  usage.needs_choice: "“{name}” não pode ser “{value}”."
  usage.arguments: "Uso: {usage}"
  usage.needs_svg: "Um desenho é salvo como SVG, por isso “{file}” deve ser um nome novo terminado em .svg."

  list.fine: "{file} está correto."
  list.missing: "{count, plural, one {Falta uma entrada, que fica} other {Faltam # entradas, que ficam}} em inglês:"
  list.written: "{file} foi escrito."
  list.new_locale: "Preencha as entradas; o inglês vem depois de cada uma. A que ficar vazia fica em inglês."
  list.forms: Formas
  list.operators: Operadores, da maior à menor prioridade
  list.extensions: Extensões
  list.functions: Funções
  list.methods: Métodos
  list.synonyms: Outras grafias
  list.builtins: Funções próprias do dialeto
  list.complete: "{count}% completo"
  list.unreviewed: escrito por um modelo, sem revisão

  help.summary: O Koine executa programas didáticos em muitas sintaxes e idiomas, e converte entre eles.
  help.commands: "Comandos:"
  help.options: "Opções:"
  help.statuses: "Estado de saída: 0 tudo certo, 1 erro do programa, 2 uso ou configuração incorretos, 3 um limite foi ultrapassado."

  command.run: "Executar um programa; “-” o lê da entrada padrão"
  command.check: Conferir a sintaxe, os nomes e os limites sem executar
  command.dialects: Listar os dialetos ou conferir um arquivo de dialeto
  command.locales: Listar os idiomas, conferir um arquivo de idioma ou começar um novo
  command.keywords: Mostrar como se escreve um dialeto em um idioma
  command.convert: Escrever um programa em outro dialeto ou idioma
  command.fmt: Dar aos programas o formato padrão
  command.repl: Experimentar linha por linha
  command.trace: Mostrar o teste de mesa de uma execução
  command.grade: Corrigir as entregas de uma turma
  command.serve: Dar a uma turma o editor nos seus navegadores
  command.lsp: Atender a um editor como servidor de linguagem
  command.site: Escreve o editor web como arquivos para qualquer servidor
  command.diagram: Desenhar um fluxograma ou um estruturograma

  option.dialect: A sintaxe do programa
  option.locale: O idioma do programa
  option.messages: O idioma das mensagens
  option.encoding: A codificação dos arquivos que não são Unicode
  option.limits: Um arquivo de limites, em JSON ou texto
  option.max-steps: Parar depois de tantos passos
  option.timeout: Parar depois deste tempo
  option.max-memory: "Parar ao passar desta memória (padrão 1024)"
  option.max-depth: "Parar se as chamadas se aninharem mais que isto (padrão 200000)"
  option.plain: Mostrar os valores do mesmo jeito em todos os dialetos e idiomas
  option.diagnostics: O formato dos erros
  option.check: Só conferir, sem mudar nada
  option.new: Escrever um arquivo de idioma para preencher ou corrigir
  option.output: Escrever neste arquivo ou pasta
  option.help: Mostrar esta ajuda
  option.version: Mostrar a versão
  option.to: O dialeto para o qual converter
  option.to-locale: O idioma para o qual converter
  option.strict: Não usar extensões do dialeto de destino
  option.format: O formato do relatório
  option.watch: Mostrar só estas variáveis
  option.max-rows: "Cortar a tabela depois de tantas linhas (padrão 1000)"
  option.port: "A porta em que escutar (padrão 8080; 0 escolhe uma livre)"
  option.host: "O endereço em que escutar; 0.0.0.0 abre para a rede"
  option.allow-host: Outros nomes pelos quais se chega ao editor
  option.natural: escrever como uma pessoa faria e listar o que se supõe
  option.worksheet: Preenche esta planilha de notas do Moodle
  option.fill: Numa tarefa, preenche o que a solução dá
  option.kind: Qual diagrama desenhar
  option.style: Uma linha por passo, ou uma tabela como numa prova
  option.blank: Deixar a tabela vazia, para uma ficha
  option.drawing: Salvar o desenho da tartaruga ou do robô como SVG
  option.world: O mundo do robô

  convert.no_form: "Isto não pode ser escrito em {dialect} com o mesmo significado."
  convert.misread: "Escrito em {dialect}, isto seria lido como outra coisa."
  convert.not_strict: "“{name}” não pode ser dito em {dialect} estrito."
  convert.extensions: "O resultado usa estas extensões de {dialect}: {names}"
  convert.renamed: "“{from}” passa a se chamar “{to}”, porque o resultado não podia usar esse nome aqui."
  convert.decimal_comma: "Só um dos dois idiomas lê um texto como “3,5” como número."
  convert.imports: Este programa importa outros arquivos. Converta a pasta dele para tê-los também.
  convert.needs_folder: Uma pasta é convertida em outra pasta. Indique-a com -o.
  convert.same_name: "Dois arquivos passariam a se chamar “{file}”."
  convert.not_formatted: Este arquivo não está no formato padrão.
  convert.forgiven_index: "Um índice além do fim desta lista é um erro aqui, mas não em {dialect}."
  convert.typed_input: "O resultado lê o que é digitado no seu próprio idioma ({language}): o sinal decimal e as palavras para verdadeiro, falso e nada."
  convert.floored_quotient: A divisão inteira é escrita como um quociente arredondado. Só é exata com números de até 15 algarismos.
  convert.inexact_division: Esta divisão dá o mesmo resultado enquanto os números digitados tiverem no máximo 15 algarismos.
  convert.typed_holder: Um dicionário digitado continua sendo texto no resultado. Uma lista também, a menos que o programa olhe dentro dela.
  convert.methods_not_shown: Se o resultado mostrar este objeto, omitirá as funções dele.

  temporary.value: valor
  temporary.result: resultado
  temporary.list: itens
  temporary.index: indice
  temporary.done: pronto
  temporary.skip: pule
  temporary.ignored: ignorado
  temporary.last: ultimo
  temporary.title: Principal
  temporary.error: erro
  temporary.class: Objeto
  temporary.function: ação
  temporary.list_of: "{name}_lista"

  repl.welcome: "Koine {version}. Digite /help para ver a ajuda."
  repl.unknown: "Não existe o comando “{name}”."
  repl.dialect: "Mudar para o dialeto indicado; as variáveis continuam"
  repl.locale: "Mudar para o idioma indicado; as variáveis continuam"
  repl.kyedit: Começar a digitar um programa inteiro
  repl.done: Executar esse programa
  repl.help: Mostrar esta lista. Tab completa uma palavra e Ctrl-C para uma execução
  repl.exit: Sair

  trace.line: Linha
  trace.condition: Condição
  trace.output: Saída
  trace.cut: "A tabela é cortada depois de {count} linhas (--max-rows)."

  grade.submission: Entrega
  grade.points: Pontos
  grade.possible: Possíveis
  grade.failures: Falhas
  grade.progress: "Corrigidas {done} de {count}"
  grade.differs: "Na linha {line} deveria haver {wanted}, mas há {found}."
  grade.nothing: o fim da saída
  grade.lacks: "A solução não usa “{name}”, que a tarefa exige."
  grade.crashed: A execução travou ou foi encerrada de fora.
  grade.no_program: A pasta não contém nenhum programa.
  grade.several_programs: "A pasta contém vários programas, e o principal pode ser {choices}. Chame só esse de “main”."
  grade.no_tests: Uma tarefa precisa de pelo menos um teste.
  grade.no_folder: "“{file}” não é uma pasta nem um arquivo que se possa ler."
  grade.usage: Use --worksheet sem --format, e dê a --format feedback um arquivo com -o.
  grade.file: Arquivo
  grade.doubts: Para conferir
  grade.pupils: Alunos
  grade.test: Teste
  grade.example: Por exemplo
  grade.commonest: As falhas mais comuns
  grade.needs_format: "“{key}” precisa da linha “format: 2” na tarefa."
  grade.unfilled: "Falta “{key}” no teste “{name}”. Escreva-o, ou deixe “koine check --fill” tirá-lo da solução."
  grade.cannot_fill: "O teste “{name}” precisa ser preenchido à mão."
  grade.filled: "Testes preenchidos pela solução: {count}. Confira-os."
  grade.solution_fails: "A solução não passa no teste “{name}”: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Outro exercício também se chama “{name}”. Dê a “{file}” um “name” próprio."
  grade.bad_call: Uma chamada é um nome e valores simples entre parênteses, como area(3, 4).
  grade.bad_pattern: Isto não é uma expressão regular.
  grade.matches_all: "Com “match: {name}”, aqui não há nada a procurar."
  grade.number_differs: "O número {count}: esperava-se {wanted}, mas é {found}."
  grade.not_contained: "A saída deveria conter {wanted}."
  grade.no_match: "A saída não corresponde ao padrão {wanted}."
  grade.result_differs: "{call} deveria dar {wanted}, mas dá {found}."
  grade.no_function: "Não há função chamada “{name}”."
  grade.not_callable: "A função não pode ser chamada como {call}. Confira os parâmetros."
  grade.not_handed_in: Nada foi entregue para esta tarefa.
  grade.copies: "Há cópias, e foi corrigida a de número mais alto: {choices}."
  grade.heading: As primeiras linhas do documento foram tomadas por um título e omitidas.
  grade.perhaps_no_program: "“{file}” pode não ser um programa, ou conter algo além dele."
  grade.other_name: "A única tarefa do download tem outro nome: “{name}”."
  grade.which_assignment: "Nenhuma tarefa do download se chama “{name}”. Ponha em “name”, no arquivo da tarefa, {choices}."
  grade.drawing_lacks: "Perto de ({text}) falta uma parte do desenho, ou ela tem outra cor ou espessura."
  grade.drawing_has_more: "Perto de ({text}) há algo desenhado a mais."
  grade.background: O fundo tem outra cor.
  grade.no_drawing: Nada é desenhado.
  grade.not_at_goal: O robô não termina na meta.
  grade.robot_elsewhere: "O robô deve terminar na linha {line}, coluna {count}."
  grade.robot_facing: No fim, o robô olha para o lado errado.
  grade.square_differs: "Na linha {line}, coluna {count}, o número de marcas ou tijolos está errado."

  serve.listening: "O editor está em {address} (Ctrl-C o encerra)."
  serve.cannot_listen: "Não é possível usar {address}. A porta está ocupada? Escolha outra com --port."
  serve.not_built: "Falta o editor: koine-serve não está junto deste programa, ou o Koine foi compilado sem ele."
  serve.fixed: "Este curso não usa “{name}”."
  serve.bad_request: O servidor não entende este pedido.
  serve.forbidden: "Este pedido vem de outro site ou indica outro computador. “koine serve --allow-host NOME” admite outros nomes."
  serve.too_large: Isto é grande demais para o editor.
  serve.busy: Há programas demais em execução. Tente de novo daqui a pouco.
  serve.failed: O servidor não conseguiu terminar isto.
  serve.cannot_accept: "Não foi possível aceitar uma conexão: {cause}"
  robot.wall: O robô tem uma parede à frente.
  robot.too_steep: O robô só consegue subir ou descer um tijolo.
  robot.nothing_there: Aqui não há nada para o robô pegar.
  robot.full: "Numa casa cabem no máximo {limit}."
  world.one_robot: "Um mundo precisa de exatamente um robô: >, <, ^ ou v."
  world.bad_sign: "“{sign}” na linha {line} do mundo não significa nada. Uma casa é . ou #, * para a meta, um algarismo para marcas ou o para um tijolo."
  world.ragged: "A linha {line} do mundo não tem o tamanho da primeira."
  world.too_large: "Um mundo tem no máximo {limit} casas de cada lado."
  world.other_size: "“final” precisa de um “world” do mesmo tamanho."
  world.no_aim: Qualquer programa passaria. Ponha uma meta * no mundo, ou indique “final” ou “output”.
  diagram.yes: sim
  diagram.no: não
  diagram.start: Início
  diagram.end: Fim
  diagram.done: fim
  diagram.on_error: erro
  diagram.too_large: "Um diagrama pode mostrar no máximo {limit} instruções."
  worksheet.unknown: "“{file}” não é uma planilha de notas do Moodle em pontos."
  worksheet.nobody: "Nenhum aluno está em “{file}”. É a planilha de outra tarefa?"
  worksheet.no_row: "A planilha não tem uma linha que seja claramente de “{name}”."
  worksheet.left: "A nota de “{name}” fica para você dar."
  feedback.points: "Pontos: {points} de {possible}"
  feedback.hidden: um teste oculto
  archive.damaged: "“{file}” não pode ser aberto. Está danificado ou tem senha."
  archive.too_large: "“{file}” contém coisas demais para ser descompactado."
  archive.too_deep: "Em “{file}” há pastas ou arquivos aninhados demais."
  archive.outside: "“{file}” indica um lugar fora de si, “{name}”, e não foi descompactado."
  archive.unwritable: "“{name}” de “{file}” não pode ser extraído. Talvez esteja repetido, ou o disco esteja cheio."
  site.not_built: Faltam os arquivos da página. No código-fonte, “./dev site” os cria; o pacote Debian já os traz.
  site.needs_folder: "Diga para onde vai a página: -o PASTA."
  site.no_course: "“{file}” não é uma pasta. Indique a pasta do curso."
  site.in_the_way: "“{file}” já existe e não é do Koine, por isso nada foi escrito. Escolha outra pasta."
  site.written: "A página está em “{file}”. Copie essa pasta para qualquer servidor web."
  site.loading: Carregando o Koine…
  site.unavailable: O Koine não conseguiu iniciar. Ele precisa de um navegador de 2023 ou mais novo e deve ser aberto de um servidor web, não como arquivo.

  page.dialect: Dialeto
  page.locale: Idioma
  page.examples: "Exemplos…"
  page.open: Abrir
  page.save: Salvar
  page.link: Link
  page.link_ready: O link para este programa está na barra de endereços.
  page.link_copied: O link para este programa foi copiado.
  page.link_newer: Este link foi feito por um Koine mais novo.
  page.run: Executar
  page.stop: Parar
  page.undo: Desfazer
  page.side: Lado a lado
  page.program: Programa
  page.keys: "Ctrl+Enter executa. Esc e depois Tab sai do editor."
  page.output: Saída
  page.steps: Passos
  page.table: Teste de mesa
  page.keywords: Palavras-chave
  page.limits: Limites
  page.input: Digite aqui e aperte Enter
  page.finished: Terminado.
  page.line: Linha
  page.back: Voltar
  page.forward: Avançar
  page.variables: Variáveis
  page.cut: A execução continua, mas só é registrada até aqui.
  page.course_limits: Definidos pelo curso
  page.own_limits: Os seus, um por linha
  page.not_converted: "O programa fica como está, porque não pode ser convertido:"
  page.switch_anyway: Mudar sem converter
  page.offline: O servidor não responde.
  page.natural: Como uma pessoa escreveria
  page.programs: Meus programas
  page.menu: Menu
  page.new: Novo
  page.rename: Renomear
  page.delete: Apagar
  page.name: Nome do programa
  page.created: "Novo programa:"
  page.renamed: "O programa agora se chama:"
  page.deleted: "Apagado:"
  page.bin: Apagados (escolha um para recuperá-lo)
  page.from_link: De um link
  page.forked: "Outra aba também mudou este programa. Os dois ficam guardados, e este agora se chama:"
  page.not_kept: Este navegador não consegue guardar seu trabalho. Salve-o antes de fechar a página.
  page.recognised: "Este programa está escrito em:"
  page.made_fit: Ele foi convertido para o que este curso usa.
  page.format: Formatar
  page.at_most: "{things}: no máximo {limit}"
  page.none_allowed: "{things}: não permitido"
  page.limit_names: O que pode ser limitado
  page.updated: Há uma nova versão desta página. Seus programas continuam aqui.
  page.reload: Carregar
  page.stopped: Parado.
  page.too_much: Isto é grande demais ou aninhado demais para o navegador.
  page.greeting: Saudação
  page.times_table: Tabuada
  page.guessing: Adivinhe o número
  page.largest: O maior de uma lista
  page.example_ask_name: Qual é o seu nome?
  page.example_hello: Olá
  page.example_welcome: Boas-vindas ao Koine!
  page.example_change: Mude uma linha e execute de novo.
  page.example_fun: Divirta-se!
  page.example_which: Qual número?
  page.example_your_guess: Adivinhe meu número, de 1 a 20.
  page.example_higher: Mais alto!
  page.example_lower: Mais baixo!
  page.example_right: Acertou!
  page.example_largest: O maior é
  page.example_name: nome
  page.example_factor: fator
  page.example_secret: segredo
  page.example_guess: palpite
  page.example_scores: pontos
  page.example_best: melhor
  page.task: Tarefa
  page.exercises: Exercícios…
  page.check: Verificar
  page.hand_in: Entregar
  page.your_name: Seu nome, depois Enter
  page.handed_in: "Entregue este arquivo ao seu professor:"
  page.given: Entrada
  page.expected: Esperado
  page.found: O seu
  page.passed: "Testes aprovados:"
  page.marking: Corrigir
  page.drop: Solte aqui um arquivo de tarefa junto com os trabalhos, e a planilha do Moodle, se tiver. Nada sai deste computador.
  page.marks: Notas
  page.diagram: Diagrama
  page.flowchart: Fluxograma
  page.structogram: Estruturograma
  page.save_svg: Salvar SVG
  page.save_png: Salvar PNG
  page.picture: Desenho
  page.skip: Pular para o fim
  page.world: O mundo do robô
  page.world_signs: "> robô, . livre, # parede, * meta, 1 a 9 marcas, o tijolo"
  page.play: Reproduzir
  page.over: Pular chamada
  page.to_breakpoint: Ao ponto de parada
  page.breakpoint_help: Clique no número de uma linha, ou pressione F9, para pôr um ponto de parada.
  page.exam_style: Como numa prova
  page.star: "Tartaruga: uma estrela"
  page.maze: "Robô: um labirinto"
  page.example_side: lado
  page.example_gold: amarelo
  page.unreviewed_title: Esta tradução não foi revisada
  page.unreviewed: Este texto em português foi escrito por um modelo e não foi revisado. Um professor pode corrigir o arquivo que “koine locales --new pt” escreve e pô-lo na pasta locales do seu curso.

  meaning.true: sim
  meaning.false: não
  meaning.none: nenhum valor
  meaning.outer_name: uma variável da função que envolve esta
  meaning.self: o objeto a que esta função pertence
  meaning.instance: as variáveis desta função, como objeto
  meaning.list: uma lista de valores
  meaning.dictionary: valores que são procurados pela chave
  meaning.pair: uma chave e o seu valor
  meaning.object: um objeto com atributos nomeados
  meaning.member: um atributo e o seu valor
  meaning.function: uma função como valor
  meaning.group: é calculado primeiro
  meaning.call: chama uma função
  meaning.attribute: um atributo ou um método
  meaning.index: um elemento
  meaning.slice: os elementos de um índice a outro
  meaning.expect: captura uma espécie de erro
  meaning.value_of: o valor que uma instrução dá
  meaning.assign: dá um valor a uma variável
  meaning.update: altera uma variável com uma conta
  meaning.increment: soma 1
  meaning.decrement: subtrai 1
  meaning.input: lê uma linha para uma variável
  meaning.read_value: lê uma linha
  meaning.print: escreve valores separados por espaços e termina a linha
  meaning.print_joined: escreve valores sem separá-los e termina a linha
  meaning.write: escreve valores e continua na linha
  meaning.write_text: escreve um texto e continua na linha
  meaning.write_text_line: escreve um texto e termina a linha
  meaning.declare: cria um valor novo de um tipo
  meaning.delete: esquece uma variável
  meaning.global: usa variáveis do programa principal
  meaning.nonlocal: usa variáveis de uma função externa
  meaning.local: limita variáveis a este bloco ou função
  meaning.block: instruções que ficam juntas
  meaning.if: faz algo só se uma condição vale
  meaning.else_if: testa outra condição
  meaning.else: se nenhuma condição vale
  meaning.match: escolhe o caso que é igual a um valor
  meaning.case: um caso
  meaning.otherwise: se nenhum caso serve
  meaning.while: repete enquanto uma condição vale
  meaning.until: repete até uma condição valer
  meaning.do_while: executa uma vez, e depois enquanto uma condição vale
  meaning.repeat_until: executa uma vez, e depois até uma condição valer
  meaning.count: conta de um número a outro, incluindo os dois
  meaning.for: repete com um início, uma condição e um passo
  meaning.for_each: repete para cada elemento
  meaning.inner_loop: um laço dentro do laço
  meaning.break: sai do laço
  meaning.continue: segue para a próxima volta
  meaning.return: termina uma função com o seu resultado
  meaning.function_definition: define uma função
  meaning.procedure_definition: define uma função sem resultado
  meaning.structure: define um tipo com campos nomeados
  meaning.field: um campo de uma estrutura
  meaning.try: captura qualquer erro
  meaning.throw: lança um erro
  meaning.import: executa outro arquivo e dá as suas variáveis
  meaning.logical_and: os dois valem
  meaning.logical_or: pelo menos um vale
  meaning.logical_not: o contrário
  meaning.bitwise_and: "os dois valem; bit a bit com inteiros"
  meaning.bitwise_or: "pelo menos um vale; bit a bit com inteiros"
  meaning.bitwise_xor: "exatamente um vale; bit a bit com inteiros"
  meaning.bitwise_not: "o contrário; bit a bit com um inteiro"
  meaning.divide_flooring: divide e arredonda para baixo
  meaning.modulo: o resto de uma divisão
  meaning.library_call: Uma função da biblioteca.
  meaning.library_method: Um método da biblioteca.
  meaning.increase: soma a uma variável
  meaning.decrease: subtrai de uma variável
  meaning.length_of: o número de elementos
  meaning.floor_of: um número arredondado para baixo
  meaning.ceiling_of: um número arredondado para cima
  meaning.tuple: alguns valores, como lista
  meaning.new_list: uma lista nova, vazia ou de certo tamanho
  meaning.swap: troca dois valores
  meaning.assign_several: dá valores a várias variáveis de uma vez
  meaning.append: acrescenta um elemento no fim
  meaning.input_several: lê uma linha para cada variável
  meaning.typed_input: lê uma linha como certo tipo
  meaning.variables: declara variáveis
  meaning.constant: dá nome a um valor fixo
  meaning.count_down: conta para baixo de um número a outro
  meaning.times: repete algo tantas vezes
  meaning.bare_definition: define uma função pelo nome acima de um bloco recuado
  meaning.program: delimita o programa
  meaning.heading: dá nome ao programa
  meaning.input_note: descreve o que entra
  meaning.output_note: descreve o que sai
  meaning.parameter: um parâmetro com o seu tipo
  meaning.call_statement: chama um procedimento
  meaning.integer_type: números inteiros
  meaning.real_type: números com ou sem casas decimais
  meaning.text_type: textos
  meaning.character_type: caracteres isolados
  meaning.boolean_type: valores lógicos
  meaning.date_type: dias do calendário
  meaning.array_type: um número fixo de elementos de um tipo
  meaning.pointer_type: o lugar de um valor
  meaning.set_type: valores sem ordem nem repetição
  meaning.named_type: um tipo do próprio programa
  meaning.bounds: o primeiro índice e o último
  meaning.sized: um vetor com o seu tamanho
  meaning.range: todos os valores de um a outro
  meaning.formatted: um valor com largura e casas decimais
  meaning.reference_parameter: um parâmetro que é a variável de quem chama
  meaning.value_parameter: um parâmetro com valor próprio
  meaning.arrays: cria vetores
  meaning.resize_arrays: muda o tamanho de vetores
  meaning.type_alias: dá nome a um tipo
  meaning.enumeration: define um tipo listando os seus valores
  meaning.class: define uma espécie de objeto, com os seus métodos
  meaning.public: pode ser usado de qualquer lugar
  meaning.private: só pode ser usado dentro de uma classe
  meaning.new_object: cria um objeto de uma classe
  meaning.super: a classe da qual esta herda
  meaning.global_assign: dá um valor a uma variável que todos compartilham
  meaning.prompted_input: pergunta e lê a resposta para uma variável
  meaning.types_mark: aqui começam os tipos
  meaning.constants_mark: aqui começam as constantes
  meaning.variables_mark: aqui começam as variáveis
  meaning.statements_mark: aqui começam as instruções
  meaning.address_of: um ponteiro para uma variável
  meaning.pointed_at: aquilo para que um ponteiro aponta
  meaning.template: um texto com valores dentro
  meaning.template_hole: um valor dentro de um texto
  meaning.fixed_list: uma lista que não pode ser alterada
  meaning.bare_tuple: vários valores como um só
  meaning.set_of: um conjunto de valores
  meaning.spread: os elementos, um a um
  meaning.rest_place: recebe os elementos restantes
  meaning.part: uma parte de uma lista ou de um texto
  meaning.list_of_each: uma lista, feita com cada elemento
  meaning.set_of_each: um conjunto, feito com cada elemento
  meaning.dictionary_of_each: um dicionário, feito com cada elemento
  meaning.stream_of_each: um valor para cada elemento
  meaning.stream_argument: passa um valor para cada elemento
  meaning.named_argument: um valor para o parâmetro com esse nome
  meaning.each_of: para cada elemento
  meaning.only_if: só os elementos que cumprem isto
  meaning.choice_of: um valor ou o outro
  meaning.assigned_value: guarda um valor e já o usa
  meaning.short_function: uma função em uma linha
  meaning.optional_parameter: um parâmetro que pode ser omitido
  meaning.rest_parameter: recebe os demais argumentos
  meaning.assign_all: dá valores a várias variáveis
  meaning.noted_assign: dá um valor, com uma nota do seu tipo
  meaning.delete_all: remove variáveis ou elementos
  meaning.for_all: repete para cada elemento e o separa
  meaning.while_else: repete e continua se não foi interrompido
  meaning.with_file: usa um arquivo e depois o fecha
  meaning.attempt: tenta algo que pode falhar
  meaning.on_error: o que fazer se houver um erro
  meaning.on_success: o que fazer se não houve erro
  meaning.in_any_case: o que fazer no fim em todo caso
  meaning.raise_error: provoca um erro
  meaning.class_of: um molde para objetos
  meaning.use_modules: permite usar um módulo
  meaning.use_names: traz nomes de um módulo
  meaning.use_all_names: traz todos os nomes de um módulo
  meaning.imported: um nome, talvez com outro
  meaning.nothing: não faz nada

  warning.no_effect: "“{text}” não faz nada aqui."
  warning.decimal_comma: "Aqui “{text}” são dois valores, não um número."
  warning.lone_alternative: "Aqui {text} não é comparado com nada."
  warning.chained_comparison: Isto compara o resultado da primeira comparação com o último valor.
  warning.empty_case: "Com {text} nada acontece: um caso não continua no seguinte."
  warning.no_pass: "Este laço nunca é executado, porque os seus passos não levam de {from} a {to}."
  warning.counts_up: "Este laço conta para cima, então não é executado se {from} for maior que {to}."
  warning.never_assigned: "“{name}” nunca recebe um valor."
  warning.own_copy: "Isto altera só o “{name}” da função, não o de fora."
  warning.typed_word: "A entrada “{text}” é um texto e não um número, então nada foi calculado aqui."

  no_options.limit_steps: "O programa foi parado depois de {limit} passos."
  no_options.limit_timeout: O programa foi parado aqui porque o tempo acabou.
  no_options.limit_memory: "O programa precisa de mais de {limit} MB de memória."
  no_options.hint_other_dialect: "Este programa parece estar no dialeto {name}."
  no_options.hint_other_locale: "Este programa parece estar em outro idioma ({language})."
  no_options.hint_name_dialect: "Diga qual com a extensão do arquivo, ou na primeira linha: // koine: {name}"
  no_options.hint_name_encoding: Salve-o como UTF-8.

  script.latin: latino
  script.cyrillic: cirílico
  script.greek: grego
  script.other: um menos comum

  placeholder.file: ARQUIVO
  placeholder.folder: PASTA
  placeholder.args: ARGUMENTOS
  placeholder.dialect: DIALETO
  placeholder.locale: IDIOMA
  placeholder.assignment: TAREFA
  placeholder.address: ENDEREÇO
  placeholder.code: CÓDIGO
  placeholder.name: NOME
  placeholder.seconds: SEGUNDOS
  placeholder.out: SAÍDA
  placeholder.course: CURSO

  counted.instructions: instruções
  counted.if_statements: condicionais
  counted.match_statements: escolhas por casos
  counted.condition_statements: desvios
  counted.while_loop_statements: "laços “enquanto”"
  counted.until_loop_statements: "laços “até que”"
  counted.for_loop_statements: laços com contador
  counted.loop_statements: laços
  counted.functions: funções
  counted.procedures: procedimentos
  counted.functions_and_procedures: funções e procedimentos
  counted.custom_structure_definitions: definições de estruturas
  counted.variables: variáveis
  counted.numbers: números
  counted.booleans: valores lógicos
  counted.strings: textos
  counted.nones: valores vazios
  counted.lazy_arrays: vetores que crescem
  counted.static_arrays: vetores fixos
  counted.dynamic_arrays: vetores dinâmicos
  counted.arrays: vetores
  counted.dictionaries_or_maps: dicionários
  counted.stacks: pilhas
  counted.queues: filas
  counted.binary_trees: árvores binárias
  counted.sets: conjuntos
  counted.multisets: multiconjuntos
  counted.data_structures: estruturas de dados
  counted.custom_structures: objetos de estruturas próprias
  assumed.number: Supõe-se que o que é digitado aqui é um número.
  assumed.whole_number: Supõe-se que o que é digitado aqui é um número inteiro.
  assumed.text: Supõe-se que o que é digitado aqui é um texto.
  assumed.in_range: Supõe-se que este índice está dentro da lista.
  assumed.not_negative: Supõe-se que aqui nenhum número é negativo.
  assumed.no_tolerance: Supõe-se que nenhum decimal está tão perto de um inteiro que só um dos dois dialetos o arredonde.
  assumed.short: Supõe-se que o número dividido aqui tem no máximo 15 algarismos.
  assumed.upwards: "Supõe-se que este laço não conta para baixo."
  assumed.downwards: "Supõe-se que este laço não conta para cima."
  assumed.same_case: "Supõe-se que os textos comparados aqui não diferem só em maiúsculas e minúsculas."
  assumed.no_halves: "Supõe-se que nenhum número arredondado aqui fica exatamente no meio."
