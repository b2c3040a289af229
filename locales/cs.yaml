# Czech. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new cs` writes, and put it into the course's folder locales/.
format: 1
code: cs
name: Čeština
reviewed: false
code_page: windows-1250
decimal_comma: true

keywords:
  "true": pravda
  "false": nepravda
  none: nic
  and: a
  or: nebo
  xor: xor
  not: ne
  div: div
  mod: mod

  output: vypiš
  print: vypiš
  print_line: vypišřádek
  write: [piš, vypiš]
  input: načti
  read_into: přečti
  set: nastav
  update: změň
  create: vytvoř
  delete: smaž
  new: [nový, nová, nové]
  array: [Pole, Array]
  global: globální
  nonlocal: nelokální
  local: lokální

  if: [pokud, když]
  then: [pak, tak]
  else_if: [jinak pokud, jinak když]
  else: jinak
  end_if: [konec pokud, konec když]
  match: podle
  with: ""
  switch: podle
  case: případ
  case_then: ["", pak, tak]
  otherwise: ostatní
  default: ostatní
  end_match: konec podle

  loop_while: [dokud, opakuj dokud]
  loop_until: opakuj dokud nenastane
  loop_count: [pro, opakuj pro]
  loop_condition: [opakuj dokud, dokud]
  loop_items: [pro každé, pro]
  while: dokud
  until: dokud nenastane
  do: dělej
  repeat: opakuj
  for: pro
  for_each: [pro každé, pro každý, pro každou]
  in: [v, ve]
  from: od
  to: do
  step: krok
  end_loop: [konec cyklu, konec opakuj, konec pro, konec dokud]
  break: přeruš
  continue: pokračuj

  function: funkce
  end_function: konec funkce
  procedure: procedura
  end_procedure: konec procedury
  object_function: [obj, funkce]
  return: vrať
  main: main
  start: start
  structure: struktura
  end_structure: konec struktury
  object: objekt
  dictionary: slovník
  this: tento
  instance: instance
  slice: výřez
  value_of: hodnota z

  try: zkus
  catch: zachyť
  expect: očekávej
  end_try: [konec zkoušky, konec pokusu]
  throw: vyhoď
  import: importuj

  as: jako
  end: konec
  begin: [začátek, začni]
  program_start: [začátek, start]
  program_end: [konec, stop, konec algoritmu, konec programu]
  algorithm: [algoritmus, program]
  returns: vrací
  variable: [proměnná, proměnné, var, deklaruj]
  constant: [konstanta, const]
  type_name: [celé, integer, int, reálné, real, float, double, bool, znak, char]
  set_to: na
  store: ulož
  store_in: [do, v]
  increase: [zvyš, zvětši]
  decrease: [sniž, zmenši]
  by: o
  swap: [prohoď, vyměň, zaměň]
  swap_with: [a, s, za]
  append: [přidej, připoj]
  append_to: [do, k, na konec]
  length_of: [délka, délky, délka pole, délky pole, délka seznamu, délky seznamu, počet prvků, velikost pole]
  empty_list: [prázdné pole, prázdný seznam]
  of_size: [o velikosti, velikosti, délky]
  do_first: dělej
  times: krát
  inclusive: včetně
  call: [zavolej, volej]
  down_to: [dolů do, sestupně do, downto]
  equal_to: [je rovno, rovno, se rovná]
  unequal_to: [není rovno, se nerovná]
  less_than: [menší než, je menší než]
  at_most: [menší nebo rovno, je menší nebo rovno]
  greater_than: [větší než, je větší než]
  at_least: [větší nebo rovno, je větší nebo rovno]

  of: z
  next: další
  end_while: konec dokud
  end_for: konec pro
  define: definuj
  dimension: rozměr
  set_of: množina z
  user_input: vstup uživatele
  by_value: hodnotou
  by_reference: odkazem
  class: třída
  end_class: konec třídy
  inherits: dědí z
  public: veřejné
  private: soukromé
  super: předek
  integer_type: celé
  real_type: reálné
  text_type: text
  character_type: znak
  boolean_type: logické
  date_type: datum
  is: je
  is_not: není
  not_in: není v
  pass: nedělej nic
  finally: nakonec
  assert: ověř
  using: s
  lambda: lambda

types:
  Number: Číslo
  Text: [Text, Řetězec]
  Boolean: Pravdivost
  None: Nic
  Array: Pole
  StaticArray: StatickéPole
  DynamicArray: DynamickéPole
  Dictionary: Slovník
  Stack: Zásobník
  Queue: Fronta
  Deque: OboustrannáFronta
  BinaryTree: [BinárníStrom, VyhledávacíStrom]
  Set: Množina
  Multiset: Multimnožina
  Collection: Kolekce
  Tuple: Ntice

functions:
  print: [vypiš, vypiš_hodnoty]
  print_joined: vypiš_spojeně
  write: [piš, piš_hodnoty]
  write_text: piš_text
  write_text_line: piš_řádek
  read_value: [načti, načti_hodnotu]
  read_line: načti_řádek
  read_integer: načti_celé
  prompt: zeptej_se
  arguments: argumenty
  current_time: aktuální_čas
  read_file: čti_soubor
  write_file: zapiš_soubor

  to_number: na_číslo
  to_integer: na_celé
  to_text: na_text
  to_boolean: na_pravdivost
  to_index: na_index
  character_code: kód_znaku
  character: na_znak
  has_attribute: má_atribut
  error: Chyba
  monad: monáda

  length: délka
  span: rozsah
  filter: filtruj
  map: [mapuj, zobraz]
  is_in: je_v
  in_both: společné
  in_one: rozdílné
  sorted: seřazené
  sorted_by_alphabet: seřazené_podle_abecedy
  reversed: obrácené

  absolute: abs
  square_root: odmocnina
  floor: zaokrouhli_dolů
  ceiling: zaokrouhli_nahoru
  round: zaokrouhli
  minimum: min
  maximum: max
  sum: [součet, sečti]
  product: [součin, vynásob]
  sine: sin
  cosine: cos
  tangent: tg
  arc_sine: arcsin
  arc_cosine: arccos
  arc_tangent: arctg
  exponential: exp
  logarithm: log
  pi: pí
  random: náhoda
  random_integer: náhodné_celé
  seed: semínko

  dot_product: skalární_součin
  inverse: inverzní
  transpose: transponovaná
  adjugate: adj
  determinant: det

  add: plus
  subtract: minus
  multiply: krát
  divide: děleno
  divide_flooring: [div, děleno_dolů]
  divide_truncating: celý_podíl
  modulo: modulo
  remainder: zbytek_dělení
  power: umocni
  equal: je_rovno
  not_equal: není_rovno
  less: je_menší
  less_or_equal: je_nejvýše
  greater: je_větší
  greater_or_equal: je_alespoň
  logical_and: logické_a
  logical_or: logické_nebo
  logical_xor: logické_xor
  logical_nand: logické_nand
  logical_nor: logické_nor
  logical_xnor: logické_xnor
  bitwise_and: bitové_a
  bitwise_or: bitové_nebo
  bitwise_xor: bitové_xor
  negate: opačné_číslo
  identity: se_znaménkem_plus
  logical_not: logické_ne
  bitwise_not: bitové_ne

  as_type: jako_typ
  copy: kopie_z
  filled: vyplněné
  refilled: znovu_vyplněné
  padded: zarovnané
  is_number: je_číslo
  typed_boolean: zadaná_pravda
  direction: směr_od
  date_of: datum_z
  open_file: otevři_soubor
  file_handle: přístup_k_souboru
  close_file: zavři_soubor
  read_file_line: čti_řádek_souboru
  write_file_line: zapiš_řádek_souboru
  is_end_of_file: je_konec_souboru
  seek_record: najdi_záznam
  write_record: zapiš_záznam
  read_record: čti_záznam
  as_decimal: jako_desetinné
  round_to_even: zaokrouhli_k_sudé
  hypotenuse: přepona
  formatted_as: naformátuj
  filled_in: vyplněno
  quoted: v_uvozovkách
  is_made_of: skládá_se_z
  kinds_of: druhy
  of_class: ze_třídy
  attributes_of: atributy
  is_same: je_totéž
  has_content: má_obsah
  item_at: prvek_na
  items_of: prvky_z
  unpacked: rozbaleno
  zipped: spárováno
  part_of: část_z
  sorted_by: seřazené_podle
  smallest_by: nejmenší_podle
  largest_by: největší_podle
  new_error: nová_chyba
  is_error: je_chyba
  unsupported: nepodporováno
  end_program: ukonči_program
  increased: zvětšeno
  is_interactive: je_interaktivní

  forward: [dopředu, vpřed]
  back: [dozadu, vzad]
  left: doleva
  right: doprava
  go_to: jdi_na
  set_heading: nastav_směr
  circle: kružnice
  pen_up: pero_nahoru
  pen_down: pero_dolů
  pen_width: tloušťka_pera
  colour: barva
  pen_colour: barva_pera
  fill_colour: barva_výplně
  colour_scale: rozsah_barev
  background: pozadí
  begin_fill: začni_výplň
  end_fill: ukonči_výplň
  draw_dot: nakresli_tečku
  draw_text: nakresli_text
  clear_drawing: smaž_kresbu
  turtle_x: želva_x
  turtle_y: želva_y
  turtle_heading: směr_želvy
  new_turtle: nová_želva

  move: [krok, KROK]
  turn_left: [vlevo_vbok, VLEVO_VBOK]
  turn_right: [vpravo_vbok, VPRAVO_VBOK]
  put_marker: [polož, POLOŽ]
  take_marker: [zvedni, ZVEDNI]
  set_marker: označ
  clear_marker: odznač
  put_brick: polož_cihlu
  take_brick: zvedni_cihlu
  is_wall: [je_zeď, JE_ZEĎ]
  can_move: [není_zeď, NENÍ_ZEĎ]
  is_marker: [je_značka, JE_ZNAČKA]
  no_marker: [není_značka, NENÍ_ZNAČKA]
  is_brick: je_cihla
  no_brick: není_cihla
  faces_north: [je_sever, JE_SEVER]
  faces_east: [je_východ, JE_VÝCHOD]
  faces_south: [je_jih, JE_JIH]
  faces_west: [je_západ, JE_ZÁPAD]
  at_goal: je_cíl
  at_start: [je_domov, JE_DOMOV]

methods:
  size: [velikost, délka]
  is_empty: [je_prázdný, je_prázdná, je_prázdné]
  to_array: na_pole
  contains: obsahuje
  index_of: index_prvku
  push: [připoj, polož]
  pop: sejmi
  peek: nahlédni
  insert: vlož
  remove: odeber
  resize: změň_velikost
  enqueue: zařaď
  dequeue: vyřaď
  push_first: připoj_dopředu
  pop_first: sejmi_zepředu
  add: přidej
  add_item: přidej_prvek
  get_next: vezmi_další
  has_next: má_další
  reset_next: od_začátku
  get_minimum: nejmenší
  get_maximum: největší
  remove_minimum: odeber_nejmenší
  remove_maximum: odeber_největší
  tree_levels: po_úrovních
  tree_list: jako_seznam
  tree_sorted: jako_seřazený_seznam
  keys: klíče
  values: hodnoty

  substring: podřetězec
  character_at: znak_na
  starts_with: začíná_na
  ends_with: končí_na
  upper_case: velkými
  lower_case: malými
  trim: ořízni
  replace: nahraď
  split: rozděl
  join: spoj
  concatenate: zřetěz

  plus: plus
  minus: minus
  times: krát
  divided_by: děleno
  remainder: mod
  opposite: neg
  sum: [součet, sečti]
  round: zaokrouhli
  floor: zaokrouhli_dolů
  ceiling: zaokrouhli_nahoru
  equal: rovno
  not_equal: nerovno
  less: menší
  less_or_equal: nejvýše
  greater: větší
  greater_or_equal: alespoň
  logical_and: a_zároveň
  logical_or: nebo
  logical_xor: xor
  logical_nand: nand

  kind: druh
  message: zpráva
  value: hodnota
  bind: navaž
  count: spočítej
  position_of: pozice_prvku
  last_index_of: poslední_index
  remove_item: odeber_prvek
  put_before: vlož_před
  replace_part: nahraď_část
  extend: rozšiř
  sort: seřaď
  reverse: obrať
  clear: vyprázdni
  duplicate: zdvoj
  get: získej
  trim_start: ořízni_začátek
  trim_end: ořízni_konec

with_types:
  new: {Array: nové, StaticArray: nové, DynamicArray: nové, Dictionary: nový, Stack: nový, BinaryTree: nový,
        Queue: nová, Set: nová, Multiset: nová, Collection: nová}
  push: {Stack: vlož}

dialects:
  kylu:
    keywords: {"true": [pravda, Pravda], "false": [nepravda, Nepravda]}
  textbook:
    keywords:
      "true": [pravda, "true"]
      "false": [nepravda, "false"]
      none: [nic, "null", nil]
      and: [a, a zároveň, a současně, and]
      or: [nebo, or]
      not: [ne, not]
      mod: [mod, modulo]
      output: [vypiš, napiš, vytiskni, tiskni, piš, zobraz, výstup]
      input: [načti, čti, přečti, přijmi, zadej, vstup]
      array: [Pole, Array, Seznam]
      if: [pokud, když, jestliže, jestli, je li]
      then: [pak, tak, potom]
      else_if: [jinak pokud, jinak když, jinak jestliže, jinak je li]
      end_if: [konec pokud, konec když, konec jestliže, konec podmínky, konec_pokud, konec]
      end_match: [konec podle, konec]
      loop_count: [pro, opakuj pro, pro každé, pro všechna]
      for_each: [pro každé, pro každý, pro každou, pro všechna, pro všechny, pro]
      in: [v, ve, z, ze]
      to: [do, až]
      step: [krok, s krokem]
      do: [opakuj, dělej, proveď]
      until: [dokud nenastane, dokud neplatí, až do]
      end_loop: [konec opakuj, konec pro, konec dokud, konec cyklu, konec opakování, konec_pro, konec_dokud, konec]
      break: [přeruš, ukonči cyklus, break]
      end_function: [konec funkce, konec algoritmu, konec_funkce, konec]
      end_procedure: [konec procedury, konec]
      end_structure: [konec struktury, konec]
      return: [vrať, návrat, return]
    types: {Array: [Pole, Seznam]}
    functions: {length: [délka, velikost]}

texts:
  black: černá
  white: bílá
  gray: šedá
  red: červená
  orange: oranžová
  yellow: žlutá
  green: zelená
  blue: modrá
  purple: fialová
  pink: růžová
  brown: hnědá
  forward: vpředu
  backward: vzadu
  left: vlevo
  right: vpravo

messages:
  term.quoted: "„{text}“"
  term.or: "{first} nebo {last}"
  term.typed: "{value} ({type})"
  term.value: hodnota
  term.name: jméno
  term.variable: proměnná
  term.statement: příkaz
  term.line_end: konec řádku

  report.hint: "Tip: {text}"
  report.call: "ve funkci {function}, volané z {place}"
  report.call_unnamed: "ve funkci volané z {place}"
  report.repeated: "… a ještě {count, plural, one {jednou} other {#krát}}"
  report.skipped: "… {count, plural, one {jedno další volání} few {# další volání} other {# dalších volání}} …"
  report.more: "{count, plural, one {Jeden další problém se nezobrazuje} few {# další problémy se nezobrazují} other {# dalších problémů se nezobrazuje}}."
  report.internal: "Něco se pokazilo přímo v Koine. Nahlas to prosím i s programem."
  report.warning: "Varování: {text}"

  type.none: žádná hodnota
  type.boolean: pravdivostní hodnota
  type.number: číslo
  type.text: text
  type.list: seznam
  type.static_array: statické pole
  type.stack: zásobník
  type.queue: fronta
  type.deque: oboustranná fronta
  type.collection: kolekce
  type.dictionary: slovník
  type.binary_tree: binární strom
  type.set: množina
  type.multiset: multimnožina
  type.object: objekt
  type.function: funkce
  type.error: chyba
  type.tuple: n-tice

  wanted.number: číslo
  wanted.whole_number: celé číslo
  wanted.at_least: "číslo alespoň {least}"
  wanted.text: text
  wanted.character: jediný znak
  wanted.character_code: kód znaku
  wanted.list: seznam
  wanted.text_or_list: text nebo seznam
  wanted.bytes: seznam čísel od 0 do 255
  wanted.matrix: seznam stejně dlouhých řádků čísel
  wanted.square_matrix: matici se stejným počtem řádků a sloupců
  wanted.choice: "{choices}"
  wanted.language: "kód jazyka, například „cs“"
  wanted.texts: seznam textů
  wanted.record: čísla, texty a pravdivostní hodnoty, samostatně nebo v záznamech a polích
  wanted.pairs: slovník nebo seznam dvojic
  wanted.modest_number: číslo mezi minus a plus miliardou
  wanted.size: číslo větší než nula
  wanted.colour: "barvu jako \"červená\" nebo \"#ff8800\""

  syntax.out_of_place: "„{found}“ sem nepatří. Má tu být {expected}."
  syntax.missing: "Tento řádek končí příliš brzy. Chybí {expected}."
  syntax.unclosed: "Toto „{opener}“ není nikde uzavřeno pomocí „{closer}“."
  syntax.stray_closer: "„{found}“ tu nemá co uzavřít."
  syntax.misspelt_keyword: "„{found}“ není klíčové slovo."
  syntax.foreign_keyword: "„{found}“ je klíčové slovo jiného jazyka ({language})."
  syntax.other_dialects_keyword: "„{found}“ je klíčové slovo v jiném dialektu, ale v tomto ne."
  syntax.reserved: "„{name}“ je klíčové slovo, a proto nemůže být jménem."
  syntax.not_a_comparison: "„{found}“ hodnoty neporovnává."
  syntax.decimal_comma: Čísla v programu mají desetinnou tečku, ne čárku.
  syntax.needless_comma: "V tomto dialektu se tu čárka nepíše."
  syntax.bad_number: "„{text}“ není ani číslo, ani jméno."
  syntax.open_text: "Tento text nikde nekončí. Chybí uzavírací {closer}"
  syntax.open_comment: "Tento komentář nikde nekončí. Chybí uzavírací {closer}"
  syntax.invisible: "Je tu neviditelný znak: {character}."
  syntax.leading_underscore: "Jméno „{name}“ nesmí začínat podtržítkem."
  syntax.trailing_underscore: "Jméno „{name}“ nesmí končit podtržítkem."
  syntax.indentation: Odsazení tohoto řádku neodpovídá jeho bloku.
  syntax.no_such_operator: "Tento dialekt nemá „{found}“."
  syntax.bracketed_head: "V tomto dialektu se části za „{found}“ nepíšou do závorek."
  syntax.unknown_instruction: "Slovem „{found}“ tu žádný příkaz nezačíná."
  syntax.out_of_line: "Řádek {line} je odsazen jinak než řádek {first}, kterým jeho blok začíná."
  syntax.closer_too_late: "Podle odsazení končí „{opener}“ z řádku {head} už před řádkem {ended}. Jeho „{closer}“ je ale na řádku {line}."
  syntax.closer_out_of_line: "„{closer}“ na řádku {line} není přesně pod „{opener}“ z řádku {head}."
  syntax.else_with_condition: "Za „{found}“ se podmínka nepíše."
  syntax.not_a_quote: "„{found}“ nejsou uvozovky."
  syntax.several_targets: V tomto dialektu přiřazuje jeden příkaz jen do jedné proměnné.
  syntax.pair_in_brackets: V kulatých závorkách může být jen jedna hodnota.
  syntax.needs_own_line: Tento příkaz musí být na samostatném řádku.
  syntax.prose: Tohle je popis a nedá se provést.
  syntax.counts_differ: "Počet proměnných ({targets}) neodpovídá počtu hodnot ({values})."
  syntax.call_or_definition: "Další řádek je odsazen, takže by se tu „{name}“ definovalo znovu."
  syntax.not_here: Tohle tady stát nemůže.
  syntax.direction: "{character} {description} tu mění směr písma a nevrací ho zpět. Řádek může vypadat jinak, než jak se provede."
  syntax.mixed_digits: "„{text}“ míchá číslice dvou písem."
  syntax.hyphen_or_minus: "Za „{text}“ to může být spojovník i minus. Před minus dej mezeru, spojovník vynech."

  name.unknown: "Proměnná ani funkce „{name}“ neexistuje."
  name.unset: "Proměnná „{name}“ na tomto místě nemá hodnotu."
  name.no_self: "„{name}“ funguje jen ve funkci, která patří objektu."
  name.repeated: "Jméno „{name}“ je tu dvakrát."
  name.not_assignable: "Do „{text}“ nelze přiřadit hodnotu."
  name.outside_loop: "„{word}“ funguje jen uvnitř cyklu."
  name.outside_function: "„{keyword_return}“ funguje jen uvnitř funkce."
  name.unknown_attribute: "Metoda ani atribut „{name}“ neexistuje."
  name.not_own: Přejmenovat lze jen vlastní jména programu.
  name.not_free: "„{name}“ není jméno, nebo tu už něco znamená."
  name.unknown_type: "Typ „{name}“ pro načtení vstupu neexistuje."
  name.constant: "„{name}“ je konstanta, a tak nemůže dostat jinou hodnotu."
  name.private: "„{name}“ je soukromé a patří jen své třídě."
  name.unknown_class: "Neexistuje třída „{name}“, ze které by šlo dědit."
  name.no_such_type: "Typ „{name}“ neexistuje."
  name.lower_bound: Dolní mez pole musí být celé číslo nebo konstanta.
  name.declared_twice: "„{name}“ už je deklarováno jako {type}."
  name.bounds_differ: "Jedno jméno by znamenalo {first} i {second}, které nezačínají stejným indexem."
  name.pointers_compared: Dva ukazatele nelze porovnat. Porovnej to, na co ukazují.
  name.needs_variable: "„{word}“ potřebuje proměnnou, prvek nebo položku, a „{text}“ není nic z toho."
  name.bad_argument: Tato funkce nemá parametr „{name}“, nebo už má hodnotu.

  run.operands: "„{operator}“ nelze použít na {left} a {right}."
  run.operand: "„{operator}“ nelze použít na {value}."
  run.division_by_zero: "Dělení nulou: {value} nelze dělit číslem 0."
  run.no_result: Tento výpočet nemá v reálných číslech výsledek.
  run.decimal_overflow: Toto číslo je na desetinné číslo příliš velké.
  run.not_boolean: "Podmínka musí být {keyword_true} nebo {keyword_false}, ale tady je {value}."
  run.not_callable: "{value} není funkce, takže to nelze zavolat."
  run.not_indexable: "{value} nemá prvky, ze kterých by šlo vybírat."
  run.not_iterable: "Cyklus nemůže procházet {value}."
  run.not_a_number: "{value} nelze přečíst jako číslo."
  run.not_an_integer: "Vstup {value} není celé číslo."
  run.bad_index: "Index musí být celé číslo, ale tady je {value}."
  run.index_range: "Na indexu {index} žádný prvek není: velikost je {size}."
  run.items_are_fixed: "Prvky hodnoty {value} nelze měnit přes index."
  run.no_attribute: "{value} nemá nic, co by se jmenovalo „{name}“."
  run.attribute_is_fixed: "„{name}“ nelze u hodnoty {value} nastavit."
  run.argument_count: "„{name}“ {wanted, plural, =0 {nebere žádné argumenty} one {potřebuje # argument} few {potřebuje # argumenty} other {potřebuje # argumentů}}, ale dostává {given}."
  run.too_few_arguments: "„{name}“ potřebuje alespoň {wanted, plural, one {# argument} few {# argumenty} other {# argumentů}}, ale dostává {given}."
  run.too_many_arguments: "„{name}“ bere nejvýše {wanted, plural, one {# argument} few {# argumenty} other {# argumentů}}, ale dostává {given}."
  run.bad_argument: "„{name}“ potřebuje {wanted}, ale dostává {value}."
  run.bad_step: "Krok musí být číslo různé od 0, ale je {value}."
  run.empty: "„{name}“ potřebuje prvek, ale v {value} žádný není."
  run.no_next: "„{name}“ už je za posledním prvkem."
  run.sizes_differ: "Velikosti seznamů pro „{name}“ si neodpovídají."
  run.no_inverse: Tato matice nemá inverzní matici, protože její determinant je 0.
  run.end_of_input: Program čeká na vstup, ale už nastal konec vstupu.
  run.thrown: "Program vyhodil chybu, kterou nic nezachytilo: {value}"
  run.raised: "{kind}: program vyvolal tuto chybu."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: „{operator}“ nelze použít na {left} a {right}."
  run.host_arguments: "„{name}“ s těmito argumenty nepracuje."
  run.engine_busy: To nelze, dokud program běží.
  run.wrong_type: "{value} neodpovídá typu {type}."
  run.not_a_boolean: "{value} nelze přečíst jako pravdivostní hodnotu."
  run.unsupported: "„{text}“ nepatří do té části jazyka, kterou Koine umí spustit."
  run.cannot_show: Zobrazit {value} nepatří do té části jazyka, kterou Koine umí spustit.
  run.no_key: Pod klíčem {value} nic není.
  run.bad_key: "{value} se může měnit, a proto nemůže být klíčem ani prvkem množiny."
  run.not_found: "{value} v tom není."
  run.no_values: "„{name}“ nedostalo žádné hodnoty."
  run.unpack_count: Počet hodnot je {given}, ale počet míst pro ně je {wanted}.
  run.bad_layout: Formát „{text}“ se nehodí pro {value}.
  run.no_layout: Formát „{text}“ není pro hodnoty jako {value}.
  run.bad_pattern: "„{text}“ tu nelze použít jako vzor."
  run.holes_differ: Text nemá tolik mezer k doplnění, kolik je hodnot.
  run.colour_range: "Červená, zelená a modrá musí být čísla od 0 do {limit}."
  run.unsaved_drawing: Tento program kreslí obrázek. Uložíš ho přidáním --drawing obrazek.svg.

  limit.in_source: "Překročeno omezení ({counted}): nejvýše {limit}."
  limit.in_variables: "Proměnné teď překračují omezení ({counted}): nejvýše {limit}."
  limit.steps: "Program byl zastaven po {limit} krocích (--max-steps)."
  limit.timeout: Program byl zastaven tady, protože mu vypršel čas (--timeout).
  limit.memory: "Program potřebuje víc než {limit} MB paměti (--max-memory)."
  limit.call_depth: "Volání jsou vnořena do větší hloubky než {limit}."
  limit.integer_size: "Toto celé číslo by bylo příliš velké: víc než {limit} bitů."
  limit.display_depth: "Tato hodnota je vnořena do větší hloubky než {limit} a nelze ji zobrazit."
  limit.nesting: "Bloky nebo závorky jsou tu vnořeny do větší hloubky než {limit}."
  limit.source_size: "Soubor „{file}“ je příliš velký: víc než {limit} MiB."
  limit.interrupted: Program byl přerušen tady.
  limit.out_of_memory: Počítači došla paměť.
  limit.output: "Program vypsal víc než {limit} KB."
  limit.reading_time: Čas vypršel ještě při čtení programu.
  limit.reading_memory: "Čtení programu potřebuje více než {limit} MB paměti."
  limit.picture: Želva nebo robot toho udělali víc, než lze ukázat.

  file.missing: "Soubor „{file}“ neexistuje."
  file.folder: "„{file}“ je složka, ne soubor."
  file.unreadable: "Soubor „{file}“ nelze přečíst. Máš k němu oprávnění?"
  file.unwritable: "Soubor „{file}“ nelze zapsat."
  file.exists: "Soubor „{file}“ už existuje."
  file.binary: "„{file}“ je binární soubor, ne text. Ulož ho jako prostý text."
  file.outside: "„{file}“ leží mimo složku programu."
  file.not_allowed: "Soubory jako „{file}“ tady nelze používat."
  file.import_cycle: "Tyto soubory se navzájem importují v kruhu: {cycle}"
  file.bad_header: "Řádek „koine:“ uvádí dialekt a jazyk. „{word}“ je slovo navíc."
  file.unclear_dialect: "Soubor „{file}“ může být napsán v dialektu {choices}."
  file.unclear_encoding: "Soubor „{file}“ není uložen v Unicode a z textu nelze poznat jeho kódování."
  file.unknown_encoding: "„{name}“ není známé kódování."
  file.two_courses: "Nastavení této složky je v „{first}“ i v „{second}“. Ponech jen jeden soubor."
  file.already_open: "Soubor „{file}“ už je otevřený."
  file.not_open: "Soubor „{file}“ není otevřený."
  file.not_for_reading: "Soubor „{file}“ nebyl otevřen ke čtení."
  file.not_for_writing: "Soubor „{file}“ nebyl otevřen k zápisu."
  file.not_for_records: "Soubor „{file}“ nebyl otevřen pro záznamy."
  file.at_end: "V souboru „{file}“ už není žádný řádek ke čtení."
  file.no_record: "Soubor „{file}“ nemá na tomto místě záznam tohoto typu."

  yaml.invalid: Toto není platný YAML.
  yaml.too_deep: Tento soubor je příliš hluboko vnořený nebo příliš velký.
  yaml.repeated_key: "„{key}“ je tu dvakrát."
  yaml.missing_key: "Chybí položka „{key}“."
  yaml.unknown_key: "„{key}“ tu není známá položka."
  yaml.unknown_value: "„{value}“ tu není na výběr."
  yaml.needs_map: "Tady musí být položky ve tvaru „jméno: hodnota“."
  yaml.needs_text: Tady musí být text.
  yaml.needs_number: Tady musí být nezáporné číslo.
  yaml.needs_count: "„{key}“ musí být celé číslo od 0 výš, nebo null."
  yaml.newer_format: "Tento soubor má formát {found}, ale tato verze Koine zná jen formáty do {known}. Aktualizuj prosím Koine."
  yaml.open_quote: Tyto uvozovky nejsou uzavřeny.
  yaml.second_part: Odsud by se soubor už nečetl.
  yaml.special_sign: "„{sign}“ má v YAML zvláštní význam."
  yaml.tab: Tento řádek je odsazen tabulátorem. YAML potřebuje mezery.

  form.bad_length: "Tvar musí mít 1 až {limit} znaků."
  form.bad_group: "V „{form}“ potřebuje každé [[ své ]]. Skupiny nesmějí být prázdné ani vnořené a může jich být nejvýše šest."
  form.bad_hole: "V „{form}“ není políčko <{hole}> správně zapsáno."
  form.unknown_hole: "V „{form}“: „{construct}“ nemá políčko <{hole}>."
  form.missing_hole: "„{form}“ potřebuje políčko <{hole}>, a to mimo [[ ]]."
  form.repeated_hole: "„{form}“ má políčko <{hole}> dvakrát."
  form.bare_word: "V „{form}“ potřebuje slovo „{word}“ složené závorky, aby ho každý jazyk mohl napsat po svém."
  form.unbalanced: "Závorky v „{form}“ si neodpovídají."
  form.left_recursion: "„{form}“ by mohl začínat sám sebou (levá rekurze), takže by čtení nikdy neskončilo."
  form.bad_choice: "V „{form}“ mohou být mezi (( a )) jen slova a znaky oddělené svislou čarou s mezerami."
  form.unreadable: "Co je zapsáno ve tvaru „{form}“, nelze přečíst: považuje se za něco jiného."
  form.target_needs_builtin: "V „{form}“ přijímá <target> výsledek vestavěné funkce dialektu, a tohle jí není."

  dialect.unknown: "Dialekt „{name}“ neexistuje."
  dialect.abstract: "„{name}“ je jen základ pro jiné dialekty."
  dialect.extends_itself: "Dialekt „{name}“ v kruhu rozšiřuje sám sebe."
  dialect.unknown_construct: "„{name}“ není ani konstrukce, ani knihovní funkce."
  dialect.unknown_word: "Žádný jazyk nemá slovo „{word}“."
  dialect.unknown_operator: "Dialekt nemá operátor „{operator}“."
  dialect.nothing_to_remove: "Tvar „{name}“ neexistuje, a tak ho nelze odebrat."
  dialect.needs_punctuation: "„{text}“ musí být jen z interpunkce, bez písmen, číslic a mezer."
  dialect.level_needs_side: "Úroveň operátorů potřebuje právě jedno z „left“, „right“, „prefix“ a „postfix“."
  dialect.wrong_side: "„{operation}“ do této úrovně nepatří: pod „prefix“ jsou jen operace s jednou hodnotou a pod „postfix“ jen vestavěné funkce."
  dialect.sides_differ: "Operátory na stejné úrovni musí být všechny „left“, „right“, nebo „prefix“."
  dialect.needs_anchor: "Uveď pomocí „beside“, „tighter_than“ nebo „looser_than“, kam tyto operátory patří."
  dialect.too_many_forms: "Dialekt smí mít nejvýše {limit} tvarů."
  dialect.too_many_levels: "Dialekt smí mít nejvýše {limit} úrovní operátorů."
  dialect.bad_builtin: "„{name}“ není hlavička vestavěné funkce. Napiš JMÉNO(A, B), S.jméno(A) nebo jen jméno."
  dialect.bad_definition: "Definici „{name}“ nelze použít."

  locale.unknown: "Jazyk „{name}“ neexistuje."
  locale.not_a_word: "„{text}“ nelze použít: klíčové slovo se skládá ze slov a knihovní jméno je jediné slovo."
  locale.bad_pattern: "Závorky ve zprávě „{id}“ si neodpovídají, nebo množnému číslu chybí „other“."
  locale.unknown_placeholder: "Tato zpráva nedostává nic, co by se jmenovalo „{name}“."
  locale.quoted_placeholder: "„{name}“ by se vypsalo beze změny, protože před ním je rovný apostrof."
  locale.bad_order: "„{text}“ není slovosled. Obě strany potřebují stejná místa, psaná velkými písmeny a oddělená slovy."

  collision.forms: "V dialektu {dialect} kolidují „{first}“ ({first_form}) a „{second}“ ({second_form}): čtou se stejně."
  collision.operators: "V dialektu {dialect} znamená „{text}“ zároveň {first} i {second}."
  collision.names: "V dialektu {dialect} označuje „{spelling}“ zároveň {first} i {second}."
  collision.operator_in_form: "V dialektu {dialect} koliduje „{text}“ v „{form}“ se stejně psaným operátorem."
  collision.comment: "V dialektu {dialect} koliduje „{text}“ s „{opener}“, čímž začíná komentář nebo text."
  collision.empty_word: "V dialektu {dialect} slovo „{word}“ začíná tvar nebo je operátorem, a tak nesmí být prázdné."
  collision.unused_clause: "V dialektu {dialect} nemá žádný tvar políčko pro „{name}“, takže by se nikdy nečetlo."

  hint.did_you_mean: "Nemělo to být „{name}“?"
  hint.write_instead: "Napiš místo toho „{text}“."
  hint.choices: "Vyber {choices}."
  hint.no_choices: Sem nic nepatří.
  hint.look_alike: "Vypadá to jako „{name}“, ale {position}. písmeno je z jiného písma ({script}): {character}. Napiš jméno znovu."
  hint.character: "Tento znak je {character}."
  hint.invisible: Smaž ho, nebo napiš řádek znovu.
  hint.other_name: Zvol jiné jméno.
  hint.bad_number: "Jméno nemůže začínat číslicí. Pro násobení mezi ně napiš *."
  hint.multiply: "Pro násobení napiš před závorku *."
  hint.space_for_comma: Odděl je mezerou.
  hint.compare_with: "Porovnává se pomocí „{compare}“. „{assign}“ přiřazuje proměnné hodnotu."
  hint.close_at_end: "Doplň „{closer}“ tam, kde to má skončit."
  hint.close_before: "Doplň „{closer}“ nejpozději na řádku {line}."
  hint.stray_closer: Odstraň to, nebo zkontroluj řádek, který to má otevírat.
  hint.indentation: Odsaď řádky bloku stejně, a víc než řádek, který blok otevírá.
  hint.not_assignable: Hodnotu lze přiřadit jen proměnné, prvku seznamu nebo atributu.
  hint.assign_first: "Přiřaď proměnné „{name}“ hodnotu před tímto řádkem."
  hint.out_of_scope: "V jiném bloku nebo funkci „{name}“ je, ale existuje jen tam."
  hint.needs_global: "Chceš-li použít vnější proměnnou, napiš na začátek funkce „{keyword_global} {name}“."
  hint.other_dialect: "Tento program je nejspíš v jiném dialektu. Zkus --dialect {name}"
  hint.other_locale: "Tento program je nejspíš v jiném jazyce ({language}). Zkus --locale {name}"
  hint.none_operand: Jedna strana nemá hodnotu. Možná některá proměnná žádnou nedostala nebo funkce nic nevrátila.
  hint.join_text: "Chceš-li je spojit, převeď číslo na text pomocí {function_to_text}(…)."
  hint.text_is_no_number: "Převeď text na číslo pomocí {function_to_number}(…)."
  hint.make_text: "Převeď hodnotu na text pomocí {function_to_text}(…)."
  hint.not_boolean: Porovnej hodnotu s něčím.
  hint.index_range: "Indexy jdou od 0 do {last}."
  hint.error_kind: "Druh této chyby je {kind}."
  hint.endless_loop: Není tu cyklus, který nikdy neskončí?
  hint.call_depth: Nevolá některá funkce stále sama sebe, aniž by někdy přestala?
  hint.memory: Neroste některý seznam nebo text bez konce?
  hint.nesting: Přesuň některé vnitřní části do funkcí nebo proměnných.
  hint.course_limit: Omezení této úlohy chtějí jiný způsob řešení.
  hint.import_folder: Soubor musí být ve stejné složce jako program.
  hint.import_cycle: Přesuň to, co potřebují oba, do třetího souboru.
  hint.name_dialect: "Urči dialekt pomocí --dialect {name} nebo příponou souboru."
  hint.name_encoding: "Ulož ho jako UTF-8, nebo urči jazyk pomocí --locale či kódování pomocí --encoding windows-1250 nebo windows-1252."
  hint.yaml_layout: Zkontroluj odsazení a text se závorkami nebo dvojtečkou dej do uvozovek.
  hint.yaml_quotes: Dej to do uvozovek.
  hint.constructs: Konstrukce jsou vypsány v docs/dialect-reference.md.
  hint.left_recursion: Dej slovo nebo znak na začátek, nebo hned za první políčko.
  hint.extends_itself: "Uveď v „extends“ jiný dialekt."
  hint.define_word: "Doplň „{word}“ v souboru dialektu pod „words“."
  hint.collision: Napiš jedno z nich jinak, nebo ho odeber.
  hint.help: "Viz „koine --help“."
  hint.assign_with: "Tento řádek porovnává. Hodnota se proměnné přiřazuje pomocí „{assign}“."
  hint.renamed_attribute: Objekt vypsaný vcelku ukáže nové jméno.
  hint.left_as_it_is: Výsledek má stejnou chybu. Řádek, který nelze přečíst, zůstává beze změny.
  hint.written_like: "Napiš to takto: {choices}."
  hint.type_digits: Číslo zadej číslicemi.
  hint.no_effect: Hodnotu vypiš, ulož do proměnné, nebo ji smaž.
  hint.call_with_brackets: "Pro zavolání napiš „{text}“."
  hint.compare_again: "Napiš porovnání znovu: „{text}“."
  hint.join_cases: "Napiš obě hodnoty do jednoho případu: „{text}“."
  hint.count_down: "Pro počítání dolů přidej „{keyword_step} -1“."
  hint.count_up: Pro počítání nahoru musí být krok větší než 0.
  hint.closer_and_indentation: Odsaď řádky, které do bloku patří, a koncové slovo dej přesně pod řádek, který uzavírá.
  hint.name_with_space: "Jméno nesmí obsahovat mezery: napiš „{name}“. Pokud „{first}“ ke jménu nepatří, vynech ho: „{text}“."
  hint.one_name: Napiš jen jméno proměnné.
  hint.quote_with: "Před text i za něj napiš {mark}."
  hint.several_targets: "Pro každou použij jeden řádek. Prohození a, b se píše „t {assign} a“, „a {assign} b“ a „b {assign} t“."
  hint.divide_with: "Dělení se píše „{sign}“."
  hint.text_needs_quotes: Text dej do uvozovek a mezi více hodnot napiš čárku.
  hint.none_from_index: "„{text}“ nemá hodnotu: na tomto indexu nebo pod tímto klíčem žádný prvek není."
  hint.none_from_call: "Funkce „{name}“ nic nevrátila. Končí každá cesta touto funkcí příkazem „{keyword_return}“ s hodnotou?"
  hint.none_in_variable: "V „{text}“ nic není. Nepochází hodnota z indexu za koncem pole nebo z funkce, která nic nevrací?"
  hint.index_range_from_one: "Indexy jdou od 1 do {last}."
  hint.counts_from_one: "Pokud tento program čísluje prvky od 1, napiš jako první řádek: // koine: first_index=1"
  hint.divides_whole: "Pokud „/“ v tomto programu dělí celočíselně, napiš jako první řádek: // koine: division=whole"
  hint.strict_tolerance: Téměř celé desetinné číslo zaokrouhluje jen jeden z obou dialektů.
  hint.strict_lists: Seznam při přiřazení nebo předání kopíruje jen jeden z obou dialektů.
  hint.without_strict: Bez --strict se zapíše pomocí rozšíření.
  hint.yaml_divider: "Odstraň řádek s „---“."
  hint.yaml_first_line: "Položky výše nesmějí být odsazeny víc než tato a nesmí mezi nimi být „...“."
  hint.apostrophes: Napiš apostrof dvakrát, nebo použij ’.
  hint.form_tried: "Vyzkoušeno bylo: {text}"
  hint.was_waiting: Čekal na vstup, ale žádný nepřišel.
  hint.disk_full: Disk je plný.
  hint.private: Použij to přes veřejnou metodu.
  hint.declared_bounds: "Deklarováno je {type}, takže tento index jde od {first} do {last}."
  hint.counts_from_zero: "Pokud tento program čísluje prvky od 0, napiš na první řádek: // koine: first_index=0"
  hint.memory_files: Tady má program jen soubory, které sám vytvoří nebo dostane.
  hint.strict_rules: Oba dialekty pro to mají různá pravidla.
  hint.strict_type: Potřebovalo by deklarovaný typ, ale může obsahovat hodnoty více typů.
  hint.unsupported: Může to být správně. Koine se tu zastaví, aby nedal jiný výsledek.

  usage.unknown_option: "Volba „{name}“ neexistuje."
  usage.unknown_command: "„{name}“ není ani příkaz, ani soubor."
  usage.wrong_option: "„{name}“ není volba příkazu „{command}“."
  usage.needs_value: "„{name}“ potřebuje hodnotu."
  usage.needs_number: "„{name}“ potřebuje číslo větší než 0, ne „{value}“."
  usage.needs_choice: "„{name}“ nemůže být „{value}“."
  usage.arguments: "Použití: {usage}"
  usage.needs_svg: "Obrázek se ukládá jako SVG, takže „{file}“ má být nový název s koncovkou .svg."

  list.fine: "{file} je v pořádku."
  list.missing: "{count, plural, one {Jedna položka chybí a zůstane} few {# položky chybějí a zůstanou} other {# položek chybí a zůstane}} anglicky:"
  list.written: "Soubor {file} je zapsán."
  list.new_locale: "Vyplň položky; za každou je anglické znění. Co zůstane prázdné, zůstane anglicky."
  list.forms: Tvary
  list.operators: Operátory, od nejsilnějších
  list.extensions: Rozšíření
  list.functions: Funkce
  list.methods: Metody
  list.synonyms: Další způsoby zápisu
  list.builtins: Vestavěné funkce dialektu
  list.complete: "úplnost {count} %"
  list.unreviewed: napsal model, bez kontroly

  help.summary: Koine spouští výukové programy v mnoha zápisech a jazycích a převádí mezi nimi.
  help.commands: "Příkazy:"
  help.options: "Volby:"
  help.statuses: "Návratový kód: 0 v pořádku, 1 chyba v programu, 2 špatné použití nebo nastavení, 3 překročené omezení."
  command.run: Spustí program; „-“ ho čte ze standardního vstupu
  command.check: Zkontroluje syntaxi, jména a omezení bez spuštění
  command.dialects: Vypíše dialekty, nebo zkontroluje soubor dialektu
  command.locales: Vypíše jazyky, zkontroluje soubor jazyka, nebo založí nový
  command.keywords: Ukáže, jak se dialekt píše v daném jazyce
  command.convert: Převede program do jiného dialektu nebo jazyka
  command.fmt: Jednotně naformátuje programy
  command.repl: Zkouší příkazy řádek po řádku
  command.trace: Ukáže trasovací tabulku běhu
  command.grade: Ohodnotí odevzdaná řešení celé třídy
  command.serve: Zpřístupní třídě hřiště v prohlížeči
  command.lsp: Slouží editoru jako jazykový server
  command.site: Zapíše hřiště jako soubory pro libovolný webový server
  command.diagram: Nakreslit vývojový diagram nebo strukturogram
  option.dialect: Zápis programu
  option.locale: Jazyk programu
  option.messages: Jazyk zpráv
  option.encoding: Kódování souborů, které nejsou v Unicode
  option.limits: Soubor s omezeními, jako JSON nebo text
  option.max-steps: Zastavit po tolika krocích
  option.timeout: Zastavit po této době
  option.max-memory: Zastavit při větší spotřebě paměti (výchozí 1024)
  option.max-depth: Zastavit při hlubším vnoření volání (výchozí 200000)
  option.plain: Zobrazovat hodnoty stejně v každém dialektu a jazyce
  option.diagnostics: Formát chybových zpráv
  option.check: Jen zkontrolovat, nic neměnit
  option.new: Zapsat jazykový soubor k vyplnění nebo opravě
  option.output: Zapsat do tohoto souboru nebo složky
  option.help: Zobrazit tuto nápovědu
  option.version: Zobrazit verzi
  option.to: Cílový dialekt
  option.to-locale: Cílový jazyk
  option.strict: Nepoužívat rozšíření cílového dialektu
  option.format: Formát zprávy
  option.watch: Ukázat jen tyto proměnné
  option.max-rows: Ukončit tabulku po tolika řádcích (výchozí 1000)
  option.port: Port (výchozí 8080; 0 vybere volný)
  option.host: Adresa; 0.0.0.0 ji otevře celé síti
  option.allow-host: Další jména, pod kterými je hřiště dostupné
  option.natural: psát jako člověk a vypsat, co se přitom předpokládá
  option.worksheet: Vyplnit tento klasifikační arch z Moodlu
  option.fill: Doplnit do úlohy, co dává řešení
  option.kind: Který diagram nakreslit
  option.style: Řádek pro každý krok, nebo tabulka jako u zkoušky
  option.blank: Nechat tabulku prázdnou pro pracovní list
  option.drawing: Uložit obrázek želvy nebo robota jako SVG
  option.world: Svět robota

  convert.no_form: "Toto nelze v dialektu {dialect} zapsat se stejným významem."
  convert.misread: "V dialektu {dialect} by se toto četlo jako něco jiného."
  convert.not_strict: "„{name}“ nelze v čistém {dialect} vyjádřit."
  convert.extensions: "Výsledek používá tato rozšíření dialektu {dialect}: {names}"
  convert.renamed: "„{from}“ se teď jmenuje „{to}“, protože výsledek tu původní jméno použít nemůže."
  convert.decimal_comma: "Text jako „3,5“ čte jako číslo jen jeden z obou jazyků."
  convert.imports: Tento program importuje další soubory. Převeď jeho složku, ať dostaneš i je.
  convert.needs_folder: Složka se převádí do složky. Urči ji pomocí -o.
  convert.same_name: "Ze dvou souborů by vznikl tentýž: „{file}“."
  convert.not_formatted: Tento soubor není naformátovaný.
  convert.forgiven_index: "Index za koncem tohoto seznamu je tady chyba, ale v {dialect} ne."
  convert.typed_input: "Výsledek čte vstup ve svém jazyce ({language}): desetinné znaménko a slova pro pravdu, nepravdu a nic."
  convert.floored_quotient: Celočíselné dělení je zapsáno jako podíl zaokrouhlený dolů. To je přesné jen pro čísla do 15 číslic.
  convert.inexact_division: Toto dělení dá stejný výsledek, dokud mají zadaná čísla nejvýše 15 číslic.
  convert.typed_holder: Zadaný slovník zůstane ve výsledku textem. Seznam také, pokud se do něj program nedívá.
  convert.methods_not_shown: Pokud výsledek tento objekt vypíše, vynechá jeho funkce.

  temporary.value: hodnota
  temporary.result: výsledek
  temporary.list: seznam
  temporary.index: index
  temporary.done: hotovo
  temporary.skip: přeskočit
  temporary.ignored: nepoužito
  temporary.last: poslední
  temporary.title: Hlavní
  temporary.error: chyba
  temporary.class: Objekt
  temporary.function: akce
  temporary.list_of: "{name}_seznam"

  repl.welcome: "Koine {version}. Nápovědu vypíše /help."
  repl.unknown: "Příkaz „{name}“ neexistuje."
  repl.dialect: Přepne na uvedený dialekt; proměnné zůstanou
  repl.locale: Přepne na uvedený jazyk; proměnné zůstanou
  repl.kyedit: Začne zápis celého programu
  repl.done: Spustí tento program
  repl.help: Ukáže tento seznam. Tab doplní slovo, Ctrl-C zastaví běh
  repl.exit: Ukončí práci

  trace.line: Řádek
  trace.condition: Podmínka
  trace.output: Výstup
  trace.cut: "Tabulka je ukončena po {count} řádcích (--max-rows)."

  grade.submission: Řešení
  grade.points: Body
  grade.possible: Maximum
  grade.failures: Chyby
  grade.progress: "Ohodnoceno {done} z {count}"
  grade.differs: "Řádek {line}: má být {wanted}, ale je {found}."
  grade.nothing: nic
  grade.lacks: "Řešení nepoužívá „{name}“, ačkoli to zadání vyžaduje."
  grade.crashed: Běh spadl, nebo byl ukončen zvenčí.
  grade.no_program: Ve složce není žádný program.
  grade.several_programs: "Složka obsahuje více programů a hlavním by mohl být {choices}. Pojmenuj „main“ jen ten jeden."
  grade.no_tests: Zadání potřebuje alespoň jeden test.
  grade.no_folder: "„{file}“ není složka ani soubor, který lze číst."
  grade.usage: Použij --worksheet bez --format a pro --format feedback zadej soubor pomocí -o.
  grade.file: Soubor
  grade.doubts: Ke kontrole
  grade.pupils: Žáků
  grade.test: Test
  grade.example: Například
  grade.commonest: Nejčastější chyby
  grade.needs_format: "Pro „{key}“ musí úloha obsahovat řádek „format: 2“."
  grade.unfilled: "Testu „{name}“ chybí „{key}“. Dopiš to, nebo to nech doplnit z řešení příkazem „koine check --fill“."
  grade.cannot_fill: "Test „{name}“ je třeba doplnit ručně."
  grade.filled: "Testů doplněných z řešení: {count}. Přečti si je."
  grade.solution_fails: "Řešení neprojde testem „{name}“: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Jiná úloha se také jmenuje „{name}“. Dej souboru „{file}“ vlastní „name“."
  grade.bad_call: Volání je název a prosté hodnoty v závorce, například obsah(3, 4).
  grade.bad_pattern: Toto není regulární výraz.
  grade.matches_all: "S „match: {name}“ tu není co hledat."
  grade.number_differs: "{count}. číslo: očekáváno {wanted}, nalezeno {found}."
  grade.not_contained: "Výstup má obsahovat {wanted}."
  grade.no_match: "Výstup neodpovídá vzoru {wanted}."
  grade.result_differs: "{call} má vrátit {wanted}, ale vrací {found}."
  grade.no_function: "Chybí funkce s názvem „{name}“."
  grade.not_callable: "Funkci nelze zavolat jako {call}. Zkontroluj její parametry."
  grade.not_handed_in: K této úloze nebylo nic odevzdáno.
  grade.copies: "Jsou tu kopie, hodnocena byla ta s nejvyšším číslem: {choices}."
  grade.heading: První řádky dokumentu byly vynechány jako nadpis.
  grade.perhaps_no_program: "„{file}“ možná není program, nebo obsahuje i něco jiného."
  grade.other_name: "Jediná úloha ve stažených souborech se jmenuje jinak: „{name}“."
  grade.which_assignment: "Žádná stažená úloha se nejmenuje „{name}“. Nastav „name“ v souboru úlohy na {choices}."
  grade.drawing_lacks: "Poblíž ({text}) část kresby chybí, nebo má jinou barvu či tloušťku."
  grade.drawing_has_more: "Poblíž ({text}) je nakresleno něco navíc."
  grade.background: Pozadí má jinou barvu.
  grade.no_drawing: Nic se nenakreslí.
  grade.not_at_goal: Robot neskončí v cíli.
  grade.robot_elsewhere: "Robot má skončit v řadě {line}, sloupci {count}."
  grade.robot_facing: Robot se na konci dívá špatným směrem.
  grade.square_differs: "V řadě {line}, sloupci {count} nesouhlasí počet značek nebo cihel."

  serve.listening: "Hřiště je na adrese {address} (Ctrl-C ho ukončí)."
  serve.cannot_listen: "Adresu {address} nelze použít. Není port obsazený? Zvol jiný pomocí --port."
  serve.not_built: "Hřiště chybí: koine-serve není vedle tohoto programu, nebo bylo Koine sestaveno bez něj."
  serve.fixed: "Tento kurz „{name}“ nepoužívá."
  serve.bad_request: Server tomuto požadavku nerozumí.
  serve.forbidden: "Tento požadavek přichází z jiného webu nebo uvádí jiný počítač. Další jména povolí „koine serve --allow-host JMÉNO“."
  serve.too_large: To je na hřiště příliš velké.
  serve.busy: Běží příliš mnoho programů. Zkus to za chvíli znovu.
  serve.failed: Server to nedokázal dokončit.
  serve.cannot_accept: "Spojení se nepodařilo přijmout: {cause}"
  robot.wall: Před robotem je zeď.
  robot.too_steep: Robot zvládne jen jednu cihlu nahoru nebo dolů.
  robot.nothing_there: Robot tu nemá co zvednout.
  robot.full: "Na políčko se jich vejde nejvýše {limit}."
  world.one_robot: "Svět potřebuje právě jednoho robota: >, <, ^ nebo v."
  world.bad_sign: "„{sign}“ v {line}. řadě světa nic neznamená. Políčko je . nebo #, * pro cíl, číslice pro značky nebo o pro cihlu."
  world.ragged: "{line}. řada světa není tak dlouhá jako první."
  world.too_large: "Svět má na každé straně nejvýše {limit} políček."
  world.other_size: "„final“ potřebuje „world“ stejné velikosti."
  world.no_aim: Prošel by každý program. Dej do světa cíl *, nebo uveď „final“ či „output“.
  diagram.yes: ano
  diagram.no: ne
  diagram.start: Začátek
  diagram.end: Konec
  diagram.done: hotovo
  diagram.on_error: chyba
  diagram.too_large: "Diagram může ukázat nejvýše {limit} příkazů."
  worksheet.unknown: "„{file}“ není klasifikační arch z Moodlu s hodnocením v bodech."
  worksheet.nobody: "Nikdo z žáků není v „{file}“. Nepatří arch k jiné úloze?"
  worksheet.no_row: "V archu není řádek, který jasně patří k „{name}“."
  worksheet.left: "Hodnocení pro „{name}“ zůstává na tobě."
  feedback.points: "Body: {points} z {possible}"
  feedback.hidden: skrytý test
  archive.damaged: "„{file}“ nelze otevřít. Soubor je poškozený, nebo má heslo."
  archive.too_large: "„{file}“ je na rozbalení příliš velký."
  archive.too_deep: "V „{file}“ jsou složky nebo archivy vnořeny příliš hluboko."
  archive.outside: "„{file}“ odkazuje mimo sebe, na „{name}“, a nebyl rozbalen."
  archive.unwritable: "„{name}“ v „{file}“ nelze rozbalit. Možná je tam dvakrát, nebo je plný disk."
  site.not_built: Chybí soubory stránky. Ve zdrojové složce je sestaví „./dev site“; balíček pro Debian je obsahuje.
  site.needs_folder: "Zadej, kam stránku zapsat: -o SLOŽKA."
  site.no_course: "„{file}“ není složka. Zadej složku s kurzem."
  site.in_the_way: "Soubor „{file}“ už existuje a nepochází z Koine, proto se nic nezapsalo. Vyber jinou složku."
  site.written: "Stránka je ve složce „{file}“. Zkopíruj ji na libovolný webový server."
  site.loading: Koine se načítá…
  site.unavailable: Koine se nepodařilo spustit. Potřebuje prohlížeč z roku 2023 nebo novější a musí se otevřít z webového serveru, ne jako soubor.

  page.dialect: Dialekt
  page.locale: Jazyk
  page.examples: Příklady…
  page.open: Otevřít
  page.save: Uložit
  page.link: Odkaz
  page.link_ready: Odkaz na tento program je v adresním řádku.
  page.link_copied: Odkaz na tento program je zkopírován.
  page.link_newer: Tento odkaz vytvořila novější verze Koine.
  page.run: Spustit
  page.stop: Zastavit
  page.undo: Zpět
  page.side: Vedle sebe
  page.program: Program
  page.keys: Ctrl+Enter spustí. Escape a pak Tab opustí editor.
  page.output: Výstup
  page.steps: Kroky
  page.table: Tabulka
  page.keywords: Slova
  page.limits: Omezení
  page.input: Piš sem a stiskni Enter
  page.finished: Hotovo.
  page.line: Řádek
  page.back: Zpět
  page.forward: Vpřed
  page.variables: Proměnné
  page.cut: Běh pokračuje, ale zaznamenáno je jen tolik.
  page.course_limits: Určeno kurzem
  page.own_limits: Tvoje vlastní, každé na svém řádku
  page.not_converted: "Program zůstává, jak je, protože ho nelze převést:"
  page.switch_anyway: Přepnout bez převodu
  page.offline: Server neodpovídá.
  page.natural: Jak by to napsal člověk
  page.programs: Moje programy
  page.menu: Nabídka
  page.new: Nový
  page.rename: Přejmenovat
  page.delete: Smazat
  page.name: Název programu
  page.created: "Nový program:"
  page.renamed: "Program se teď jmenuje:"
  page.deleted: "Smazáno:"
  page.bin: Smazané (výběrem se vrátí)
  page.from_link: Z odkazu
  page.forked: "Tento program změnila i jiná karta. Oba zůstávají a tenhle se teď jmenuje:"
  page.not_kept: Tento prohlížeč nemůže tvou práci uchovat. Než stránku zavřeš, ulož si ji.
  page.recognised: "Tento program je napsán v:"
  page.made_fit: Byl převeden na to, co tento kurz používá.
  page.format: Zarovnat
  page.at_most: "{things}: nejvýše {limit}"
  page.none_allowed: "{things}: nejsou dovoleny"
  page.limit_names: Co lze omezit
  page.updated: Je tu nová verze této stránky. Tvé programy zůstanou.
  page.reload: Načíst
  page.stopped: Zastaveno.
  page.too_much: Tohle je pro prohlížeč příliš velké nebo příliš hluboko vnořené.
  page.greeting: Pozdrav
  page.times_table: Násobilka
  page.guessing: Hádej číslo
  page.largest: Největší v seznamu
  page.example_ask_name: Jak se jmenuješ?
  page.example_hello: Ahoj
  page.example_welcome: Vítej v Koine!
  page.example_change: Změň nějaký řádek a spusť to znovu.
  page.example_fun: Hodně zábavy!
  page.example_which: Které číslo?
  page.example_your_guess: Hádej moje číslo od 1 do 20.
  page.example_higher: Víc!
  page.example_lower: Míň!
  page.example_right: Správně!
  page.example_largest: Největší je
  page.example_name: jméno
  page.example_factor: činitel
  page.example_secret: tajné
  page.example_guess: tip
  page.example_scores: body
  page.example_best: rekord
  page.task: Úloha
  page.exercises: Úlohy…
  page.check: Zkontrolovat
  page.hand_in: Odevzdat
  page.your_name: Tvé jméno, pak Enter
  page.handed_in: "Tento soubor odevzdej vyučujícímu:"
  page.given: Vstup
  page.expected: Očekáváno
  page.found: Tvůj výsledek
  page.passed: "Splněné testy:"
  page.marking: Hodnocení
  page.drop: Přetáhni sem jeden soubor úlohy spolu s pracemi žáků, případně i arch z Moodlu. Nic neopustí tento počítač.
  page.marks: Body
  page.diagram: Diagram
  page.flowchart: Vývojový diagram
  page.structogram: Strukturogram
  page.save_svg: Uložit SVG
  page.save_png: Uložit PNG
  page.picture: Obrázek
  page.skip: Přeskočit na konec
  page.world: Svět robota
  page.world_signs: "> robot, . volno, # zeď, * cíl, 1 až 9 značky, o cihla"
  page.play: Přehrát
  page.over: Přeskočit volání
  page.to_breakpoint: K zarážce
  page.breakpoint_help: Zarážku nastavíš kliknutím na číslo řádku nebo klávesou F9.
  page.exam_style: Jako u zkoušky
  page.star: "Želva: hvězda"
  page.maze: "Robot: bludiště"
  page.example_side: strana
  page.example_gold: žlutá
  page.unreviewed_title: Tento překlad nikdo nezkontroloval
  page.unreviewed: Tento český text napsal model a nikdo ho nezkontroloval. Učitel může opravit soubor, který zapíše „koine locales --new cs“, a dát ho do složky locales svého kurzu.

  meaning.true: ano
  meaning.false: ne
  meaning.none: žádná hodnota
  meaning.outer_name: proměnná obklopující funkce
  meaning.self: objekt, kterému tato funkce patří
  meaning.instance: proměnné této funkce jako objekt
  meaning.list: seznam hodnot
  meaning.dictionary: hodnoty vyhledávané podle klíčů
  meaning.pair: klíč a jeho hodnota
  meaning.object: objekt s pojmenovanými atributy
  meaning.member: atribut a jeho hodnota
  meaning.function: funkce jako hodnota
  meaning.group: spočítá se nejdřív
  meaning.call: zavolá funkci
  meaning.attribute: atribut nebo metoda
  meaning.index: jeden prvek
  meaning.slice: prvky od jednoho indexu po druhý
  meaning.expect: zachytí jeden druh chyby
  meaning.value_of: hodnota, kterou dává příkaz
  meaning.assign: přiřadí proměnné hodnotu
  meaning.update: změní proměnnou výpočtem
  meaning.increment: přičte 1
  meaning.decrement: odečte 1
  meaning.input: načte řádek do proměnné
  meaning.read_value: načte řádek
  meaning.print: vypíše hodnoty s mezerami a ukončí řádek
  meaning.print_joined: vypíše hodnoty bez mezer a ukončí řádek
  meaning.write: vypíše hodnoty a zůstane na řádku
  meaning.write_text: vypíše text a zůstane na řádku
  meaning.write_text_line: vypíše text a ukončí řádek
  meaning.declare: vytvoří novou hodnotu daného typu
  meaning.delete: zapomene proměnnou
  meaning.global: použije proměnné nejvyšší úrovně
  meaning.nonlocal: použije proměnné vnější funkce
  meaning.local: ponechá proměnné v tomto bloku nebo funkci
  meaning.block: příkazy, které patří k sobě
  meaning.if: provede něco, jen když platí podmínka
  meaning.else_if: zkusí další podmínku
  meaning.else: když neplatí žádná podmínka
  meaning.match: vybere případ, který se rovná hodnotě
  meaning.case: jeden případ
  meaning.otherwise: když se nehodí žádný případ
  meaning.while: opakuje, dokud platí podmínka
  meaning.until: opakuje, dokud podmínka nezačne platit
  meaning.do_while: proběhne jednou a pak, dokud platí podmínka
  meaning.repeat_until: proběhne jednou a pak, dokud podmínka nezačne platit
  meaning.count: počítá od jednoho čísla do druhého včetně
  meaning.for: opakuje se začátkem, podmínkou a krokem
  meaning.for_each: opakuje pro každý prvek
  meaning.inner_loop: cyklus uvnitř cyklu
  meaning.break: opustí cyklus
  meaning.continue: pokračuje dalším průchodem
  meaning.return: ukončí funkci s výsledkem
  meaning.function_definition: definuje funkci
  meaning.procedure_definition: definuje funkci bez výsledku
  meaning.structure: definuje typ s pojmenovanými položkami
  meaning.field: položka struktury
  meaning.try: zachytí každou chybu
  meaning.throw: vyvolá chybu
  meaning.import: spustí jiný soubor a dá jeho proměnné
  meaning.logical_and: platí obojí
  meaning.logical_or: platí alespoň jedno
  meaning.logical_not: opak
  meaning.bitwise_and: platí obojí; u celých čísel po bitech
  meaning.bitwise_or: platí alespoň jedno; u celých čísel po bitech
  meaning.bitwise_xor: platí právě jedno; u celých čísel po bitech
  meaning.bitwise_not: opak; u celého čísla po bitech
  meaning.divide_flooring: vydělí a zaokrouhlí dolů
  meaning.modulo: zbytek po dělení
  meaning.library_call: Knihovní funkce.
  meaning.library_method: Knihovní metoda.
  meaning.increase: přičte k proměnné
  meaning.decrease: odečte od proměnné
  meaning.length_of: počet prvků
  meaning.floor_of: číslo zaokrouhlené dolů
  meaning.ceiling_of: číslo zaokrouhlené nahoru
  meaning.tuple: několik hodnot jako seznam
  meaning.new_list: nový seznam, prázdný nebo dané délky
  meaning.swap: prohodí dvě hodnoty
  meaning.assign_several: přiřadí do několika proměnných najednou
  meaning.append: přidá prvek na konec
  meaning.input_several: načte řádek do každé proměnné
  meaning.typed_input: načte řádek jako daný typ
  meaning.variables: zavede proměnné
  meaning.constant: pojmenuje pevnou hodnotu
  meaning.count_down: počítá dolů od jednoho čísla do druhého
  meaning.times: opakuje něco tolikrát
  meaning.bare_definition: definuje funkci jejím jménem nad odsazeným blokem
  meaning.program: ohraničí program
  meaning.heading: pojmenuje program
  meaning.input_note: popisuje vstup
  meaning.output_note: popisuje výstup
  meaning.parameter: parametr s typem
  meaning.call_statement: zavolá proceduru
  meaning.integer_type: celá čísla
  meaning.real_type: čísla s desetinnou částí i bez ní
  meaning.text_type: texty
  meaning.character_type: jednotlivé znaky
  meaning.boolean_type: pravdivostní hodnoty
  meaning.date_type: kalendářní dny
  meaning.array_type: pevný počet prvků jednoho typu
  meaning.pointer_type: místo hodnoty
  meaning.set_type: hodnoty bez pořadí a opakování
  meaning.named_type: vlastní typ programu
  meaning.bounds: první a poslední index
  meaning.sized: pole se svou velikostí
  meaning.range: všechny hodnoty od jedné do druhé
  meaning.formatted: hodnota s šířkou a desetinnými místy
  meaning.reference_parameter: parametr, který je proměnnou volajícího
  meaning.value_parameter: parametr s vlastní hodnotou
  meaning.arrays: vytvoří pole
  meaning.resize_arrays: změní velikost polí
  meaning.type_alias: pojmenuje typ
  meaning.enumeration: definuje typ výčtem hodnot
  meaning.class: definuje druh objektů s jejich metodami
  meaning.public: lze použít odkudkoli
  meaning.private: lze použít jen uvnitř třídy
  meaning.new_object: vytvoří objekt třídy
  meaning.super: třída, ze které tato dědí
  meaning.global_assign: dá hodnotu proměnné, kterou sdílejí všichni
  meaning.prompted_input: zeptá se a načte odpověď do proměnné
  meaning.types_mark: tady začínají typy
  meaning.constants_mark: tady začínají konstanty
  meaning.variables_mark: tady začínají proměnné
  meaning.statements_mark: tady začínají příkazy
  meaning.address_of: ukazatel na proměnnou
  meaning.pointed_at: to, na co ukazatel ukazuje
  meaning.template: text s vloženými hodnotami
  meaning.template_hole: hodnota uvnitř textu
  meaning.fixed_list: seznam, který nelze měnit
  meaning.bare_tuple: několik hodnot jako jedna
  meaning.set_of: množina hodnot
  meaning.spread: prvky, jeden po druhém
  meaning.rest_place: přijme zbylé prvky
  meaning.part: část seznamu nebo textu
  meaning.list_of_each: seznam vytvořený z každého prvku
  meaning.set_of_each: množina vytvořená z každého prvku
  meaning.dictionary_of_each: slovník vytvořený z každého prvku
  meaning.stream_of_each: hodnota pro každý prvek
  meaning.stream_argument: předá hodnotu pro každý prvek
  meaning.named_argument: hodnota pro parametr tohoto jména
  meaning.each_of: pro každý prvek
  meaning.only_if: jen prvky, pro které to platí
  meaning.choice_of: jedna hodnota, nebo druhá
  meaning.assigned_value: uloží hodnotu a hned ji použije
  meaning.short_function: funkce na jeden řádek
  meaning.optional_parameter: parametr, který lze vynechat
  meaning.rest_parameter: přijme všechny další argumenty
  meaning.assign_all: přiřadí hodnoty několika proměnným
  meaning.noted_assign: přiřadí hodnotu s poznámkou o typu
  meaning.delete_all: odstraní proměnné nebo prvky
  meaning.for_all: opakuje pro každý prvek a rozloží ho
  meaning.while_else: opakuje a pokračuje, pokud nedošlo k přerušení
  meaning.with_file: použije soubor a pak ho zavře
  meaning.attempt: zkusí něco, co může selhat
  meaning.on_error: co dělat při chybě
  meaning.on_success: co dělat, když chyba nenastala
  meaning.in_any_case: co udělat nakonec v každém případě
  meaning.raise_error: vyvolá chybu
  meaning.class_of: předloha pro objekty
  meaning.use_modules: zpřístupní modul
  meaning.use_names: převezme jména z modulu
  meaning.use_all_names: převezme všechna jména z modulu
  meaning.imported: jméno, případně pod jiným
  meaning.nothing: nedělá nic

  warning.no_effect: "„{text}“ tady nic nedělá."
  warning.decimal_comma: "„{text}“ jsou tady dvě hodnoty, ne jedno číslo."
  warning.lone_alternative: "{text} se tady s ničím neporovnává."
  warning.chained_comparison: Tady se s poslední hodnotou porovnává výsledek prvního porovnání.
  warning.empty_case: "Pro {text} se nic nestane: případ nepokračuje do dalšího."
  warning.no_pass: "Tento cyklus nikdy neproběhne, protože jeho kroky nevedou od {from} k {to}."
  warning.counts_up: "Tento cyklus počítá nahoru, takže neproběhne, když je {from} větší než {to}."
  warning.never_assigned: "„{name}“ nikde nedostává hodnotu."
  warning.own_copy: "Tím se změní jen vlastní „{name}“ této funkce, ne proměnná mimo ni."
  warning.typed_word: "Vstup „{text}“ je text, ne číslo, takže se tady nic nespočítalo."

  no_options.limit_steps: "Program byl zastaven po {limit} krocích."
  no_options.limit_timeout: Program byl zastaven tady, protože mu vypršel čas.
  no_options.limit_memory: "Program potřebuje víc než {limit} MB paměti."
  no_options.hint_other_dialect: "Tento program je nejspíš v dialektu {name}."
  no_options.hint_other_locale: "Tento program je nejspíš v jiném jazyce ({language})."
  no_options.hint_name_dialect: "Urči dialekt příponou souboru nebo na prvním řádku: // koine: {name}"
  no_options.hint_name_encoding: Ulož ho v kódování UTF-8.

  script.latin: latinka
  script.cyrillic: cyrilice
  script.greek: řecké písmo
  script.other: vzácnější písmo

  placeholder.file: SOUBOR
  placeholder.folder: SLOŽKA
  placeholder.args: ARGUMENTY
  placeholder.dialect: DIALEKT
  placeholder.locale: JAZYK
  placeholder.assignment: ÚLOHA
  placeholder.address: ADRESA
  placeholder.code: KÓD
  placeholder.name: JMÉNO
  placeholder.seconds: SEKUNDY
  placeholder.out: CÍL
  placeholder.course: KURZ

  counted.instructions: příkazy
  counted.if_statements: příkazy pokud
  counted.match_statements: příkazy podle
  counted.condition_statements: větvení
  counted.while_loop_statements: cykly dokud
  counted.until_loop_statements: cykly s koncovou podmínkou
  counted.for_loop_statements: cykly pro
  counted.loop_statements: cykly
  counted.functions: funkce
  counted.procedures: procedury
  counted.functions_and_procedures: funkce a procedury
  counted.custom_structure_definitions: definice struktur
  counted.variables: proměnné
  counted.numbers: čísla
  counted.booleans: pravdivostní hodnoty
  counted.strings: texty
  counted.nones: prázdné hodnoty
  counted.lazy_arrays: rostoucí pole
  counted.static_arrays: statická pole
  counted.dynamic_arrays: dynamická pole
  counted.arrays: pole
  counted.dictionaries_or_maps: slovníky
  counted.stacks: zásobníky
  counted.queues: fronty
  counted.binary_trees: binární stromy
  counted.sets: množiny
  counted.multisets: multimnožiny
  counted.data_structures: datové struktury
  counted.custom_structures: objekty vlastních struktur
  assumed.number: "Předpoklad: co se tu zadá, je číslo."
  assumed.whole_number: "Předpoklad: co se tu zadá, je celé číslo."
  assumed.text: "Předpoklad: co se tu zadá, je text."
  assumed.in_range: "Předpoklad: tento index je uvnitř seznamu."
  assumed.not_negative: "Předpoklad: žádné číslo tu není záporné."
  assumed.no_tolerance: "Předpoklad: žádné desetinné číslo není tak blízko celému, že by je zaokrouhlil jen jeden z obou dialektů."
  assumed.short: "Předpoklad: číslo, které se tu dělí, má nejvýše 15 číslic."
  assumed.upwards: "Předpoklad: tento cyklus nepočítá dolů."
  assumed.downwards: "Předpoklad: tento cyklus nepočítá nahoru."
  assumed.same_case: "Předpoklad: texty, které se tu porovnávají, se neliší jen velikostí písmen."
  assumed.no_halves: "Předpoklad: žádné číslo, které se tu zaokrouhluje, neleží přesně v polovině."
