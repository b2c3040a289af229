# German. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new de` writes, and put it into the course's folder locales/.
format: 1
code: de
name: Deutsch
reviewed: false
code_page: windows-1252
decimal_comma: true
without_accents: {ä: ae, ö: oe, ü: ue, ß: ss, Ä: Ae, Ö: Oe, Ü: Ue}

keywords:
  "true": wahr
  "false": falsch
  none: nichts
  and: und
  or: oder
  xor: [xor, xoder]
  not: nicht
  div: div
  mod: mod

  output: ausgabe
  print: ausgabe
  print_line: ausgabezeile
  write: [schreibe, ausgabe]
  input: eingabe
  read_into: lies
  set: setze
  update: ändere
  create: erstelle
  delete: lösche
  new: [neu, neue, neuer, neues]
  array: [Feld, Array]
  global: global
  nonlocal: nichtlokal
  local: lokal

  if: [wenn, falls]
  then: dann
  else_if: [sonst wenn, sonst falls]
  else: sonst
  end_if: [ende wenn, ende falls]
  match: auswahl
  with: ["", mit]
  switch: auswahl
  case: fall
  case_then: ["", dann]
  otherwise: andernfalls
  default: andernfalls
  end_match: ende auswahl

  loop_while: [solange, wiederhole solange]
  loop_until: wiederhole bis
  loop_count: [für, wiederhole für]
  loop_condition: [wiederhole solange, solange]
  loop_items: [für jedes, für]
  while: solange
  until: bis
  do: mache
  repeat: wiederhole
  for: für
  for_each: [für jedes, für jede, für jeden]
  in: in
  from: von
  to: bis
  step: schritt
  end_loop: [ende wiederhole, ende für, ende solange]
  break: abbruch
  continue: weiter

  function: funktion
  end_function: ende funktion
  procedure: prozedur
  end_procedure: ende prozedur
  object_function: [obj, funktion]
  return: [rückgabe, gib ... zurück]
  main: main
  start: start
  structure: struktur
  end_structure: ende struktur
  object: objekt
  dictionary: wörterbuch
  this: dieses
  instance: instanz
  slice: ausschnitt
  value_of: wert von

  try: versuche
  catch: fange
  expect: erwarte
  end_try: ende versuche
  throw: wirf
  import: importiere

  as: als
  end: ende
  begin: [beginn, anfang, begin]
  program_start: [programmstart, start, beginn, anfang]
  program_end: [programmende, ende, stop, stopp, ende algorithmus, ende programm]
  algorithm: [algorithmus, programm]
  returns: [liefert, rückgabetyp]
  variable: [variable, variablen, var, deklariere]
  constant: [konstante, const]
  type_name: [ganzzahl, integer, int, kommazahl, gleitkommazahl, real, float, double, bool, boolean, zeichen, char]
  set_to: auf
  store: speichere
  store_in: in
  increase: [erhöhe, inkrementiere]
  decrease: [verringere, vermindere, erniedrige, dekrementiere]
  by: um
  swap: [tausche, vertausche]
  swap_with: [und, mit]
  append: [füge, hänge]
  append_to: [zu ... hinzu, an ... an, zu]
  length_of: [länge von, länge des arrays, länge des feldes, länge der liste, größe von, anzahl der elemente des arrays,
      anzahl der elemente von, anzahl der elemente in]
  empty_list: [leere liste, leeres feld, leeres array]
  of_size: [der größe, der länge, mit größe, mit länge]
  do_first: [mache, tue]
  times: mal
  inclusive: [einschließlich, inklusive]
  call: [rufe ... auf, aufruf]
  down_to: [abwärts bis, runter bis, herunter bis, downto]
  equal_to: [gleich, ist gleich]
  unequal_to: [ungleich, ist ungleich, nicht gleich]
  less_than: [kleiner als, ist kleiner als]
  at_most: [kleiner gleich, kleiner oder gleich]
  greater_than: [größer als, ist größer als]
  at_least: [größer gleich, größer oder gleich]

  of: aus
  next: nächstes
  end_while: ende solange
  end_for: ende für
  define: definiere
  dimension: dimensioniere
  set_of: menge aus
  user_input: benutzereingabe
  by_value: als wert
  by_reference: als referenz
  class: klasse
  end_class: ende klasse
  inherits: erbt von
  public: öffentlich
  private: privat
  super: super
  integer_type: ganzzahl
  real_type: kommazahl
  text_type: text
  character_type: zeichen
  boolean_type: wahrheitswert
  date_type: datum
  is: ist
  is_not: ist nicht
  not_in: nicht in
  pass: passe
  finally: schließlich
  assert: behaupte
  using: mit
  lambda: lambda

types:
  Number: Zahl
  Text: [Text, Zeichenkette]
  Boolean: Wahrheitswert
  None: Nichts
  Array: Feld
  StaticArray: StatischesFeld
  DynamicArray: DynamischesFeld
  Dictionary: Wörterbuch
  Stack: Stapel
  Queue: Warteschlange
  Deque: Deque
  BinaryTree: [Binärbaum, Suchbaum]
  Set: Menge
  Multiset: Multimenge
  Collection: Sammlung
  Tuple: Tupel

functions:
  print: [ausgabe, ausgabe_werte]
  print_joined: ausgabe_verbunden
  write: [schreibe, schreibe_werte]
  write_text: schreibe_text
  write_text_line: schreibe_textzeile
  read_value: [eingabe, lies_wert]
  read_line: lies_zeile
  read_integer: lies_ganzzahl
  prompt: erfrage
  arguments: argumente
  current_time: aktuelle_zeit
  read_file: lies_datei
  write_file: schreibe_datei

  to_number: als_zahl
  to_integer: [als_ganzzahl, ganzzahl]
  to_text: als_text
  to_boolean: als_wahrheitswert
  to_index: als_index
  character_code: zeichencode
  character: als_zeichen
  has_attribute: hat_attribut
  error: Fehler
  monad: monade

  length: länge
  span: bereich
  filter: filtere
  map: bilde_ab
  is_in: ist_in
  in_both: gemeinsame
  in_one: verschiedene
  sorted: sortiert
  sorted_by_alphabet: alphabetisch_sortiert
  reversed: umgekehrt

  absolute: betrag
  square_root: wurzel
  floor: abrunden
  ceiling: aufrunden
  round: runden
  minimum: min
  maximum: max
  sum: summe
  product: produkt
  sine: sin
  cosine: cos
  tangent: tan
  arc_sine: arcsin
  arc_cosine: arccos
  arc_tangent: arctan
  exponential: exp
  logarithm: log
  pi: pi
  random: zufall
  random_integer: zufallszahl
  seed: zufallsstart

  dot_product: skalarprodukt
  inverse: inverse
  transpose: transponiert
  adjugate: adj
  determinant: det

  add: plus
  subtract: minus
  multiply: mal
  divide: geteilt
  divide_flooring: [div, geteilt_abgerundet]
  divide_truncating: quotient
  modulo: modulo
  remainder: divisionsrest
  power: potenz
  equal: ist_gleich
  not_equal: ist_ungleich
  less: ist_kleiner
  less_or_equal: ist_höchstens
  greater: ist_größer
  greater_or_equal: ist_mindestens
  logical_and: logisch_und
  logical_or: logisch_oder
  logical_xor: logisch_xor
  logical_nand: logisch_nand
  logical_nor: logisch_nor
  logical_xnor: logisch_xnor
  bitwise_and: bit_und
  bitwise_or: bit_oder
  bitwise_xor: bit_xor
  negate: gegenzahl
  identity: mit_plus
  logical_not: logisch_nicht
  bitwise_not: bit_nicht

  as_type: als_typ
  copy: kopie_von
  filled: gefüllt
  refilled: neu_gefüllt
  padded: aufgefüllt
  is_number: ist_zahl
  typed_boolean: getippter_wahrheitswert
  direction: richtung_von
  date_of: datum_von
  open_file: datei_öffnen
  file_handle: dateizugang
  close_file: datei_schließen
  read_file_line: dateizeile_lesen
  write_file_line: dateizeile_schreiben
  is_end_of_file: ist_dateiende
  seek_record: datensatz_suchen
  write_record: datensatz_schreiben
  read_record: datensatz_lesen
  as_decimal: als_kommazahl
  round_to_even: runde_zu_gerade
  hypotenuse: hypotenuse
  formatted_as: formatiert
  filled_in: ausgefüllt
  quoted: zitiert
  is_made_of: besteht_aus
  kinds_of: arten_von
  of_class: von_klasse
  attributes_of: attribute_von
  is_same: ist_dasselbe
  has_content: hat_inhalt
  item_at: element_bei
  items_of: elemente_von
  unpacked: ausgepackt
  zipped: gepaart
  part_of: teil_von
  sorted_by: sortiert_nach
  smallest_by: kleinstes_nach
  largest_by: größtes_nach
  new_error: neuer_fehler
  is_error: ist_fehler
  unsupported: nicht_unterstützt
  end_program: beende_programm
  increased: vermehrt
  is_interactive: ist_interaktiv

  forward: [vorwärts, vor]
  back: rückwärts
  left: links
  right: rechts
  go_to: gehe_zu
  set_heading: setze_richtung
  circle: kreis
  pen_up: stift_hoch
  pen_down: stift_runter
  pen_width: stiftbreite
  colour: farbe
  pen_colour: stiftfarbe
  fill_colour: füllfarbe
  colour_scale: farbskala
  background: hintergrund
  begin_fill: beginne_füllung
  end_fill: beende_füllung
  draw_dot: zeichne_punkt
  draw_text: zeichne_text
  clear_drawing: lösche_zeichnung
  turtle_x: schildkröte_x
  turtle_y: schildkröte_y
  turtle_heading: schildkröte_richtung
  new_turtle: neue_schildkröte

  move: [Schritt, schritt]
  turn_left: [LinksDrehen, linksdrehen]
  turn_right: [RechtsDrehen, rechtsdrehen]
  put_marker: MarkeHinlegen
  take_marker: MarkeAufheben
  set_marker: [MarkeSetzen, markesetzen]
  clear_marker: [MarkeLöschen, markelöschen]
  put_brick: [Hinlegen, hinlegen]
  take_brick: [Aufheben, aufheben]
  is_wall: [IstWand, istwand]
  can_move: [NichtIstWand, nichtistwand]
  is_marker: [IstMarke, istmarke]
  no_marker: [NichtIstMarke, nichtistmarke]
  is_brick: [IstZiegel, istziegel]
  no_brick: [NichtIstZiegel, nichtistziegel]
  faces_north: [IstNorden, istnorden]
  faces_east: [IstOsten, istosten]
  faces_south: [IstSüden, istsüden]
  faces_west: [IstWesten, istwesten]
  at_goal: [IstZiel, istziel]
  at_start: IstStart

methods:
  size: [größe, länge]
  is_empty: ist_leer
  to_array: als_feld
  contains: enthält
  index_of: index_von
  push: [anhängen, ablegen]
  pop: abheben
  peek: ansehen
  insert: einfügen
  remove: entfernen
  resize: neue_größe
  enqueue: einreihen
  dequeue: entnehmen
  push_first: vorne_anhängen
  pop_first: vorne_abheben
  add: hinzufügen
  add_item: aufnehmen
  get_next: nächstes
  has_next: hat_nächstes
  reset_next: von_vorn
  get_minimum: kleinstes
  get_maximum: größtes
  remove_minimum: entferne_kleinstes
  remove_maximum: entferne_größtes
  tree_levels: nach_ebenen
  tree_list: als_liste
  tree_sorted: als_sortierte_liste
  keys: schlüssel
  values: werte

  substring: teiltext
  character_at: zeichen_bei
  starts_with: beginnt_mit
  ends_with: endet_mit
  upper_case: in_großbuchstaben
  lower_case: in_kleinbuchstaben
  trim: [ohne_rand, gestutzt]
  replace: ersetze
  split: zerlege
  join: verbinde
  concatenate: verkette

  plus: plus
  minus: minus
  times: mal
  divided_by: durch
  remainder: mod
  opposite: neg
  sum: summe
  round: runden
  floor: abrunden
  ceiling: aufrunden
  equal: gleich
  not_equal: ungleich
  less: kleiner
  less_or_equal: höchstens
  greater: größer
  greater_or_equal: mindestens
  logical_and: und
  logical_or: oder
  logical_xor: xor
  logical_nand: nand

  kind: art
  message: meldung
  value: wert
  bind: binde
  count: zähle
  position_of: position_von
  last_index_of: letzter_index_von
  remove_item: entferne_element
  put_before: setze_vor
  replace_part: ersetze_teil
  extend: erweitere
  sort: sortiere
  reverse: kehre_um
  clear: leere
  duplicate: dupliziere
  get: hole
  trim_start: kürze_anfang
  trim_end: kürze_ende

with_types:
  new: {Array: neues, StaticArray: neues, DynamicArray: neues, Dictionary: neues, Stack: neuer, BinaryTree: neuer,
        Queue: neue, Set: neue, Multiset: neue, Collection: neue}
  push: {Stack: ablegen}

dialects:
  ludolf:
    keywords: {if: [falls, wenn]}
  kylu:
    keywords: {"true": [wahr, Wahr], "false": [falsch, Falsch], return: rückgabe}
  textbook:
    keywords:
      "true": [wahr, "true"]
      "false": [falsch, "false"]
      none: [nichts, "null", nil]
      and: [und, and]
      or: [oder, or]
      not: [nicht, not]
      mod: [mod, modulo]
      output: [ausgabe, gib ... aus, gebe ... aus, gib aus, drucke, schreibe, zeige, ausgeben, print]
      input: [eingabe, lies ... ein, lese ... ein, lies ein, lies, lese, einlesen]
      array: [Feld, Array, Liste]
      else_if: [sonst wenn, sonst falls, ansonsten wenn, ansonsten falls]
      else: [sonst, ansonsten, andernfalls]
      end_if: [ende wenn, ende falls, wenn ende, falls ende, endewenn, endefalls, ende_wenn, ende_falls, ende]
      match: [auswahl, fallunterscheidung]
      otherwise: [andernfalls, standard]
      end_match: [ende auswahl, ende fallunterscheidung, ende]
      loop_while: [solange, wiederhole solange, während]
      loop_count: [für, wiederhole für, zähle, für jeden, für jedes, für jede, für alle]
      for_each: [für jedes, für jede, für jeden, für alle, für]
      in: [in, aus]
      to: [bis, bis einschließlich]
      step: [schritt, schrittweite, mit schrittweite, mit schritt]
      do: [tue, mache, wiederhole, führe aus]
      until: [bis, solange bis]
      end_loop: [ende wiederhole, ende für, ende solange, ende während, ende zähle, ende schleife, für ende, solange ende,
          endefür, endesolange, ende_für, ende_solange, ende]
      break: [abbruch, abbrechen, brich ab, verlasse schleife, beende schleife, break]
      function: [funktion, methode]
      end_function: [ende funktion, ende methode, ende algorithmus, funktion ende, endefunktion, ende_funktion, ende]
      end_procedure: [ende prozedur, prozedur ende, endeprozedur, ende_prozedur, ende]
      end_structure: [ende struktur, ende]
      return: [rückgabe, gib ... zurück, gebe ... zurück, gib zurück, rückgabe von, zurückgeben, zurück, antworte,
          liefere, return]
    types: {Array: [Feld, Liste]}
    functions: {length: [länge, anzahl, größe, elementanzahl]}

texts:
  black: schwarz
  white: [weiß, weiss]
  gray: grau
  red: rot
  orange: orange
  yellow: gelb
  green: [grün, gruen]
  blue: blau
  purple: [lila, violett]
  pink: rosa
  brown: braun
  forward: vorne
  backward: hinten
  left: links
  right: rechts

messages:
  term.quoted: "„{text}“"
  term.or: "{first} oder {last}"
  term.typed: "{value} ({type})"
  term.value: ein Wert
  term.name: ein Name
  term.variable: eine Variable
  term.statement: eine Anweisung
  term.line_end: das Zeilenende

  report.hint: "Tipp: {text}"
  report.call: "in {function}, aufgerufen bei {place}"
  report.call_unnamed: "in einer Funktion, aufgerufen bei {place}"
  report.repeated: "… und {count, plural, one {noch einmal} other {noch #-mal}}"
  report.skipped: "… {count, plural, one {ein weiterer Aufruf} other {# weitere Aufrufe}} …"
  report.more: "{count, plural, one {Ein weiteres Problem wird} other {# weitere Probleme werden}} nicht angezeigt."
  report.internal: "In Koine selbst ist etwas schiefgegangen. Bitte melde das zusammen mit dem Programm."
  report.warning: "Warnung: {text}"

  type.none: kein Wert
  type.boolean: Wahrheitswert
  type.number: Zahl
  type.text: Text
  type.list: Feld
  type.static_array: statisches Feld
  type.stack: Stapel
  type.queue: Warteschlange
  type.deque: Deque
  type.collection: Sammlung
  type.dictionary: Wörterbuch
  type.binary_tree: Binärbaum
  type.set: Menge
  type.multiset: Multimenge
  type.object: Objekt
  type.function: Funktion
  type.error: Fehler
  type.tuple: ein Tupel

  wanted.number: eine Zahl
  wanted.whole_number: eine ganze Zahl
  wanted.at_least: "eine Zahl ab {least}"
  wanted.text: einen Text
  wanted.character: ein einzelnes Zeichen
  wanted.character_code: den Code eines Zeichens
  wanted.list: ein Feld
  wanted.text_or_list: einen Text oder ein Feld
  wanted.bytes: ein Feld von Zahlen von 0 bis 255
  wanted.matrix: ein Feld gleich langer Zeilen aus Zahlen
  wanted.square_matrix: eine Matrix mit gleich vielen Zeilen und Spalten
  wanted.choice: "{choices}"
  wanted.language: "das Kürzel einer Sprache, etwa „de“"
  wanted.texts: ein Feld von Texten
  wanted.record: Zahlen, Texte und Wahrheitswerte, einzeln oder in Strukturen und Feldern
  wanted.pairs: ein Wörterbuch oder eine Liste von Paaren
  wanted.modest_number: eine Zahl zwischen minus und plus einer Milliarde
  wanted.size: eine Zahl über null
  wanted.colour: "eine Farbe wie \"rot\" oder \"#ff8800\""

  syntax.out_of_place: "„{found}“ passt hier nicht. Hier fehlt {expected}."
  syntax.missing: "Diese Zeile hört zu früh auf. Es fehlt {expected}."
  syntax.unclosed: "Dieses „{opener}“ wird nie mit „{closer}“ geschlossen."
  syntax.stray_closer: "„{found}“ hat hier nichts zu schließen."
  syntax.misspelt_keyword: "„{found}“ ist kein Schlüsselwort."
  syntax.foreign_keyword: "„{found}“ ist ein Schlüsselwort einer anderen Sprache ({language})."
  syntax.other_dialects_keyword: "„{found}“ ist in einem anderen Dialekt ein Schlüsselwort, in diesem aber nicht."
  syntax.reserved: "„{name}“ ist ein Schlüsselwort und kann deshalb kein Name sein."
  syntax.not_a_comparison: "„{found}“ vergleicht keine Werte."
  syntax.decimal_comma: Zahlen im Programm haben einen Punkt, kein Komma.
  syntax.needless_comma: "In diesem Dialekt steht hier kein Komma."
  syntax.bad_number: "„{text}“ ist weder eine Zahl noch ein Name."
  syntax.open_text: "Dieser Text hört nie auf. Es fehlt das schließende {closer}"
  syntax.open_comment: "Dieser Kommentar hört nie auf. Es fehlt das schließende {closer}"
  syntax.invisible: "Hier steht ein unsichtbares Zeichen: {character}."
  syntax.leading_underscore: "Der Name „{name}“ darf nicht mit einem Unterstrich beginnen."
  syntax.trailing_underscore: "Der Name „{name}“ darf nicht mit einem Unterstrich enden."
  syntax.indentation: Die Einrückung dieser Zeile passt nicht zu ihrem Block.
  syntax.no_such_operator: "In diesem Dialekt gibt es kein „{found}“."
  syntax.bracketed_head: "In diesem Dialekt stehen die Teile nach „{found}“ nicht in Klammern."
  syntax.unknown_instruction: "Mit „{found}“ beginnt hier keine Anweisung."
  syntax.out_of_line: "Zeile {line} ist anders eingerückt als Zeile {first}, in der ihr Block beginnt."
  syntax.closer_too_late: "Nach der Einrückung endet das „{opener}“ aus Zeile {head} schon vor Zeile {ended}. Sein „{closer}“ steht aber in Zeile {line}."
  syntax.closer_out_of_line: "„{closer}“ in Zeile {line} steht nicht genau unter dem „{opener}“ aus Zeile {head}."
  syntax.else_with_condition: "Nach „{found}“ steht keine Bedingung."
  syntax.not_a_quote: "„{found}“ ist kein Anführungszeichen."
  syntax.several_targets: In diesem Dialekt gibt eine Anweisung nur einer Variablen einen Wert.
  syntax.pair_in_brackets: In runden Klammern steht nur ein Wert.
  syntax.needs_own_line: Diese Anweisung muss in einer eigenen Zeile stehen.
  syntax.prose: Das ist eine Beschreibung und lässt sich nicht ausführen.
  syntax.counts_differ: "Die Zahl der Variablen ({targets}) passt nicht zur Zahl der Werte ({values})."
  syntax.call_or_definition: "Die nächste Zeile ist eingerückt, deshalb würde „{name}“ hier neu definiert."
  syntax.not_here: Das kann hier nicht stehen.
  syntax.direction: "{character} {description} ändert hier die Schreibrichtung und stellt sie nicht wieder her. Die Zeile könnte anders aussehen, als sie abläuft."
  syntax.mixed_digits: "„{text}“ mischt die Ziffern zweier Schriften."
  syntax.hyphen_or_minus: "Nach „{text}“ kann das ein Bindestrich oder ein Minus sein. Setze vor ein Minus ein Leerzeichen, und lass einen Bindestrich weg."

  name.unknown: "Es gibt keine Variable und keine Funktion namens „{name}“."
  name.unset: "Die Variable „{name}“ hat an dieser Stelle keinen Wert."
  name.no_self: "„{name}“ geht nur in einer Funktion, die zu einem Objekt gehört."
  name.repeated: "Der Name „{name}“ kommt hier zweimal vor."
  name.not_assignable: "„{text}“ kann keinen Wert bekommen."
  name.outside_loop: "„{word}“ geht nur in einer Schleife."
  name.outside_function: "„{keyword_return}“ geht nur in einer Funktion."
  name.unknown_attribute: "Es gibt keine Methode und kein Attribut namens „{name}“."
  name.not_own: Nur eigene Namen des Programms lassen sich umbenennen.
  name.not_free: "„{name}“ ist kein Name oder bedeutet hier schon etwas."
  name.unknown_type: "Es gibt keinen Typ „{name}“, als der sich eine Eingabe lesen ließe."
  name.constant: "„{name}“ ist eine Konstante und kann keinen anderen Wert bekommen."
  name.private: "„{name}“ ist privat und gehört nur seiner Klasse."
  name.unknown_class: "Es gibt keine Klasse „{name}“, von der geerbt werden kann."
  name.no_such_type: "Es gibt keinen Typ namens „{name}“."
  name.lower_bound: Die untere Grenze eines Feldes muss eine ganze Zahl oder eine Konstante sein.
  name.declared_twice: "„{name}“ ist schon als {type} deklariert."
  name.bounds_differ: "Ein Name stünde sowohl für {first} als auch für {second}, die nicht beim selben Index beginnen."
  name.pointers_compared: Zwei Zeiger lassen sich nicht vergleichen. Vergleiche, worauf sie zeigen.
  name.needs_variable: "„{word}“ braucht eine Variable, ein Element oder ein Attribut, und „{text}“ ist nichts davon."
  name.bad_argument: Diese Funktion hat keinen Parameter „{name}“, oder er hat schon einen Wert.

  run.operands: "„{operator}“ geht nicht mit {left} und {right}."
  run.operand: "„{operator}“ geht nicht mit {value}."
  run.division_by_zero: "Division durch null: {value} lässt sich nicht durch 0 teilen."
  run.no_result: Diese Rechnung hat kein Ergebnis in den reellen Zahlen.
  run.decimal_overflow: Diese Zahl ist für eine Kommazahl zu groß.
  run.not_boolean: "Eine Bedingung muss {keyword_true} oder {keyword_false} sein, hier steht aber {value}."
  run.not_callable: "{value} ist keine Funktion und lässt sich nicht aufrufen."
  run.not_indexable: "{value} hat keine Elemente, aus denen man eines wählen kann."
  run.not_iterable: "Eine Schleife kann {value} nicht durchlaufen."
  run.not_a_number: "{value} lässt sich nicht als Zahl lesen."
  run.not_an_integer: "Die Eingabe {value} ist keine ganze Zahl."
  run.bad_index: "Ein Index muss eine ganze Zahl sein, hier steht aber {value}."
  run.index_range: "Beim Index {index} gibt es kein Element: Die Größe ist {size}."
  run.items_are_fixed: "Die Elemente von {value} lassen sich nicht über einen Index ändern."
  run.no_attribute: "{value} hat nichts namens „{name}“."
  run.attribute_is_fixed: "„{name}“ lässt sich bei {value} nicht setzen."
  run.argument_count: "„{name}“ braucht {wanted, plural, =0 {keine Argumente} one {# Argument} other {# Argumente}}, bekam aber {given}."
  run.too_few_arguments: "„{name}“ braucht mindestens {wanted, plural, one {# Argument} other {# Argumente}}, bekam aber {given}."
  run.too_many_arguments: "„{name}“ nimmt höchstens {wanted, plural, one {# Argument} other {# Argumente}}, bekam aber {given}."
  run.bad_argument: "„{name}“ braucht {wanted}, bekam aber {value}."
  run.bad_step: "Die Schrittweite muss eine Zahl außer 0 sein, ist aber {value}."
  run.empty: "„{name}“ braucht ein Element, aber {value} ist leer."
  run.no_next: "„{name}“ hat das letzte Element schon geliefert."
  run.sizes_differ: "Die Größen der Felder für „{name}“ passen nicht zusammen."
  run.no_inverse: Diese Matrix hat keine Inverse, weil ihre Determinante 0 ist.
  run.end_of_input: Das Programm wartet auf eine Eingabe, aber das Ende der Eingabe ist erreicht.
  run.thrown: "Das Programm hat einen Fehler geworfen, den nichts gefangen hat: {value}"
  run.raised: "{kind}: Das Programm hat diesen Fehler ausgelöst."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: „{operator}“ geht nicht mit {left} und {right}."
  run.host_arguments: "„{name}“ kann mit diesen Argumenten nichts anfangen."
  run.engine_busy: Das geht nicht, während ein Programm läuft.
  run.wrong_type: "{value} passt nicht zum Typ {type}."
  run.not_a_boolean: "{value} lässt sich nicht als Wahrheitswert lesen."
  run.unsupported: "„{text}“ gehört nicht zu dem Teil dieser Sprache, den Koine ausführt."
  run.cannot_show: "{value} anzuzeigen gehört nicht zu dem Teil dieser Sprache, den Koine ausführt."
  run.no_key: Unter dem Schlüssel {value} steht nichts.
  run.bad_key: "{value} kann sich ändern und taugt darum nicht als Schlüssel oder Element einer Menge."
  run.not_found: "{value} kommt darin nicht vor."
  run.no_values: "„{name}“ hat keine Werte bekommen."
  run.unpack_count: Die Zahl der Werte ist {given}, aber die Zahl der Plätze dafür ist {wanted}.
  run.bad_layout: Das Format „{text}“ passt nicht zu {value}.
  run.no_layout: Das Format „{text}“ ist nicht für Werte wie {value} gedacht.
  run.bad_pattern: "„{text}“ lässt sich hier nicht als Muster verwenden."
  run.holes_differ: Der Text hat nicht so viele Lücken, wie es Werte gibt.
  run.colour_range: "Rot, Grün und Blau müssen Zahlen von 0 bis {limit} sein."
  run.unsaved_drawing: Dieses Programm erzeugt ein Bild. Mit --drawing bild.svg wird es gespeichert.

  limit.in_source: "Das sind mehr {counted}, als erlaubt ist: höchstens {limit}."
  limit.in_variables: "Das Programm hat jetzt mehr {counted}, als erlaubt ist: höchstens {limit}."
  limit.steps: "Das Programm wurde nach {limit} Schritten angehalten (--max-steps)."
  limit.timeout: Das Programm wurde hier angehalten, weil seine Zeit um war (--timeout).
  limit.memory: "Das Programm braucht mehr als {limit} MB Speicher (--max-memory)."
  limit.call_depth: "Die Aufrufe sind tiefer als {limit} verschachtelt."
  limit.integer_size: "Diese ganze Zahl wäre zu groß: mehr als {limit} Bits."
  limit.display_depth: "Dieser Wert ist tiefer als {limit} verschachtelt und lässt sich nicht anzeigen."
  limit.nesting: "Blöcke oder Klammern sind hier tiefer als {limit} verschachtelt."
  limit.source_size: "„{file}“ ist zu groß: mehr als {limit} MiB."
  limit.interrupted: Das Programm wurde hier unterbrochen.
  limit.out_of_memory: Der Computer hat keinen Speicher mehr frei.
  limit.output: "Das Programm hat mehr als {limit} KB ausgegeben."
  limit.reading_time: Die Zeit lief ab, während das Programm noch gelesen wurde.
  limit.reading_memory: "Das Lesen des Programms braucht mehr als {limit} MB Speicher."
  limit.picture: Die Schildkröte oder der Roboter hat zu viel getan, um es zu zeigen.

  file.missing: "Die Datei „{file}“ gibt es nicht."
  file.folder: "„{file}“ ist ein Ordner, keine Datei."
  file.unreadable: "Die Datei „{file}“ lässt sich nicht lesen. Hast du die Berechtigung dazu?"
  file.unwritable: "Die Datei „{file}“ lässt sich nicht schreiben."
  file.exists: "Die Datei „{file}“ gibt es schon."
  file.binary: "„{file}“ ist eine Binärdatei, kein Text. Speichere sie als reinen Text."
  file.outside: "„{file}“ liegt außerhalb des Programmordners."
  file.not_allowed: "Dateien wie „{file}“ können hier nicht benutzt werden."
  file.import_cycle: "Diese Dateien importieren einander im Kreis: {cycle}"
  file.bad_header: "Die Zeile „koine:“ nennt einen Dialekt und eine Sprache. „{word}“ ist ein Wort zu viel."
  file.unclear_dialect: "„{file}“ könnte in {choices} geschrieben sein."
  file.unclear_encoding: "„{file}“ ist nicht als Unicode gespeichert, und der Text verrät die Kodierung nicht."
  file.unknown_encoding: "„{name}“ ist keine bekannte Kodierung."
  file.two_courses: "„{first}“ und „{second}“ enthalten beide Einstellungen für diesen Ordner. Behalte nur eine der Dateien."
  file.already_open: "Die Datei „{file}“ ist schon geöffnet."
  file.not_open: "Die Datei „{file}“ ist nicht geöffnet."
  file.not_for_reading: "Die Datei „{file}“ wurde nicht zum Lesen geöffnet."
  file.not_for_writing: "Die Datei „{file}“ wurde nicht zum Schreiben geöffnet."
  file.not_for_records: "Die Datei „{file}“ wurde nicht für Datensätze geöffnet."
  file.at_end: "Die Datei „{file}“ hat keine Zeile mehr zum Lesen."
  file.no_record: "Die Datei „{file}“ hat an dieser Stelle keinen Datensatz dieses Typs."

  yaml.invalid: Das ist kein gültiges YAML.
  yaml.too_deep: Diese Datei ist zu tief verschachtelt oder zu groß.
  yaml.repeated_key: "„{key}“ kommt zweimal vor."
  yaml.missing_key: "Der Eintrag „{key}“ fehlt."
  yaml.unknown_key: "„{key}“ ist hier kein bekannter Eintrag."
  yaml.unknown_value: "„{value}“ steht hier nicht zur Wahl."
  yaml.needs_map: "Hier müssen Einträge der Form „Name: Wert“ stehen."
  yaml.needs_text: Hier muss ein Text stehen.
  yaml.needs_number: Hier muss eine Zahl stehen, die nicht negativ ist.
  yaml.needs_count: "„{key}“ muss eine ganze Zahl ab 0 sein, oder null."
  yaml.newer_format: "Diese Datei hat das Format {found}, dieses Koine kennt aber nur Formate bis {known}. Bitte Koine aktualisieren."
  yaml.open_quote: Dieses Anführungszeichen wird nicht geschlossen.
  yaml.second_part: Ab hier würde die Datei nicht gelesen.
  yaml.special_sign: "„{sign}“ hat in YAML eine eigene Bedeutung."
  yaml.tab: Diese Zeile ist mit einem Tabulator eingerückt. YAML braucht Leerzeichen.

  form.bad_length: "Eine Form muss 1 bis {limit} Zeichen haben."
  form.bad_group: "In „{form}“ braucht jedes [[ sein ]]. Gruppen dürfen weder leer noch verschachtelt sein, und es gehen höchstens sechs."
  form.bad_hole: "In „{form}“ ist die Lücke <{hole}> nicht richtig geschrieben."
  form.unknown_hole: "In „{form}“: „{construct}“ hat keine Lücke <{hole}>."
  form.missing_hole: "„{form}“ braucht die Lücke <{hole}>, außerhalb von [[ ]]."
  form.repeated_hole: "„{form}“ hat die Lücke <{hole}> zweimal."
  form.bare_word: "In „{form}“ braucht das Wort „{word}“ geschweifte Klammern, damit jede Sprache es schreiben kann."
  form.unbalanced: "Die Klammern in „{form}“ passen nicht zusammen."
  form.left_recursion: "„{form}“ könnte mit sich selbst beginnen (Linksrekursion); das Lesen würde nie enden."
  form.bad_choice: "In „{form}“ dürfen zwischen (( und )) nur Wörter und Zeichen stehen, getrennt durch einen senkrechten Strich mit Leerzeichen."
  form.unreadable: "Was in der Form „{form}“ geschrieben ist, lässt sich nicht lesen: Es wird für etwas anderes gehalten."
  form.target_needs_builtin: "In „{form}“ nimmt <target> das Ergebnis einer eigenen Funktion des Dialekts auf, und dies ist keine."

  dialect.unknown: "Es gibt keinen Dialekt namens „{name}“."
  dialect.abstract: "„{name}“ ist nur eine Grundlage für andere Dialekte."
  dialect.extends_itself: "Der Dialekt „{name}“ erweitert im Kreis sich selbst."
  dialect.unknown_construct: "„{name}“ ist weder ein Konstrukt noch eine Bibliotheksfunktion."
  dialect.unknown_word: "Keine Sprache hat das Wort „{word}“."
  dialect.unknown_operator: "Der Dialekt hat keinen Operator „{operator}“."
  dialect.nothing_to_remove: "Es gibt keine Form „{name}“ zum Entfernen."
  dialect.needs_punctuation: "„{text}“ muss aus Satzzeichen bestehen, ohne Buchstaben, Ziffern und Leerzeichen."
  dialect.level_needs_side: "Eine Stufe von Operatoren braucht genau eines von „left“, „right“, „prefix“ und „postfix“."
  dialect.wrong_side: "„{operation}“ passt nicht in diese Stufe: Unter „prefix“ stehen nur Operationen auf einem Wert, unter „postfix“ nur eigene Funktionen des Dialekts."
  dialect.sides_differ: "Operatoren derselben Stufe müssen alle „left“, „right“ oder „prefix“ sein."
  dialect.needs_anchor: "Gib mit „beside“, „tighter_than“ oder „looser_than“ an, wohin diese Operatoren gehören."
  dialect.too_many_forms: "Ein Dialekt darf höchstens {limit} Formen haben."
  dialect.too_many_levels: "Ein Dialekt darf höchstens {limit} Stufen von Operatoren haben."
  dialect.bad_builtin: "„{name}“ ist kein Kopf einer eigenen Funktion. Schreibe NAME(A, B), S.name(A) oder nur einen Namen."
  dialect.bad_definition: "Die Definition von „{name}“ lässt sich nicht verwenden."

  locale.unknown: "Es gibt keine Sprache namens „{name}“."
  locale.not_a_word: "„{text}“ geht nicht: Ein Schlüsselwort besteht aus Wörtern, ein Bibliotheksname aus einem einzigen."
  locale.bad_pattern: "Die Klammern in der Meldung „{id}“ passen nicht zusammen, oder einem Plural fehlt „other“."
  locale.unknown_placeholder: "Diese Meldung bekommt nichts namens „{name}“."
  locale.quoted_placeholder: "„{name}“ würde unverändert ausgegeben, weil davor ein gerader Apostroph steht."
  locale.bad_order: "„{text}“ ist keine Wortstellung. Beide Seiten brauchen dieselben Lücken, als Großbuchstaben, mit Wörtern dazwischen."

  collision.forms: "In {dialect} kollidieren „{first}“ ({first_form}) und „{second}“ ({second_form}): Sie lesen sich gleich."
  collision.operators: "In {dialect} steht „{text}“ zugleich für {first} und {second}."
  collision.names: "In {dialect} benennt „{spelling}“ zugleich {first} und {second}."
  collision.operator_in_form: "In {dialect} kollidiert „{text}“ in „{form}“ mit dem gleich geschriebenen Operator."
  collision.comment: "In {dialect} kollidiert „{text}“ mit „{opener}“, womit ein Kommentar oder Text beginnt."
  collision.empty_word: "In {dialect} beginnt das Wort „{word}“ eine Form oder ist ein Operator; es darf nicht leer sein."
  collision.unused_clause: "In {dialect} hat keine Form eine Lücke für „{name}“; es würde nie gelesen."

  hint.did_you_mean: "Meintest du „{name}“?"
  hint.write_instead: "Schreibe stattdessen „{text}“."
  hint.choices: "Wähle {choices}."
  hint.no_choices: Hier kann nichts stehen.
  hint.look_alike: "Es sieht aus wie „{name}“, aber der {position}. Buchstabe stammt aus einer anderen Schrift ({script}): {character}. Tippe den Namen neu."
  hint.character: "Dieses Zeichen ist {character}."
  hint.invisible: Lösche es oder tippe die Zeile neu.
  hint.other_name: Wähle einen anderen Namen.
  hint.bad_number: "Ein Name kann nicht mit einer Ziffer beginnen. Zum Malnehmen gehört ein * dazwischen."
  hint.multiply: "Zum Malnehmen gehört ein * vor die Klammer."
  hint.space_for_comma: Trenne sie mit einem Leerzeichen.
  hint.compare_with: "Vergleiche mit „{compare}“. „{assign}“ gibt einer Variablen einen Wert."
  hint.close_at_end: "Ergänze „{closer}“ dort, wo es enden soll."
  hint.close_before: "Ergänze „{closer}“ spätestens in Zeile {line}."
  hint.stray_closer: Entferne es oder prüfe die Zeile, die es öffnen soll.
  hint.indentation: Rücke die Zeilen eines Blocks gleich weit ein, und weiter als die Zeile, die ihn öffnet.
  hint.not_assignable: Nur eine Variable, ein Element eines Feldes oder ein Attribut kann einen Wert bekommen.
  hint.assign_first: "Gib „{name}“ vor dieser Zeile einen Wert."
  hint.out_of_scope: "In einem anderen Block oder einer anderen Funktion gibt es „{name}“, aber nur dort."
  hint.needs_global: "Um die äußere Variable zu benutzen, schreibe „{keyword_global} {name}“ an den Anfang der Funktion."
  hint.other_dialect: "Dieses Programm scheint in einem anderen Dialekt geschrieben zu sein. Versuche --dialect {name}"
  hint.other_locale: "Dieses Programm scheint in einer anderen Sprache ({language}) geschrieben zu sein. Versuche --locale {name}"
  hint.none_operand: Eine Seite hat keinen Wert. Wurde eine Variable nie gesetzt, oder gibt eine Funktion nichts zurück?
  hint.join_text: "Zum Aneinanderhängen wandle die Zahl mit {function_to_text}(…) in Text um."
  hint.text_is_no_number: "Wandle den Text mit {function_to_number}(…) in eine Zahl um."
  hint.make_text: "Wandle den Wert mit {function_to_text}(…) in Text um."
  hint.not_boolean: Vergleiche den Wert mit etwas.
  hint.index_range: "Die Indizes gehen von 0 bis {last}."
  hint.error_kind: "Die Art dieses Fehlers ist {kind}."
  hint.endless_loop: Gibt es eine Schleife, die nie endet?
  hint.call_depth: Ruft sich eine Funktion immer wieder selbst auf, ohne je aufzuhören?
  hint.memory: Wächst ein Feld oder ein Text immer weiter?
  hint.nesting: Verschiebe innere Teile in Funktionen oder Variablen.
  hint.course_limit: Die Grenzen dieser Aufgabe verlangen einen anderen Lösungsweg.
  hint.import_folder: Die Datei muss im selben Ordner liegen wie das Programm.
  hint.import_cycle: Verschiebe, was beide brauchen, in eine dritte Datei.
  hint.name_dialect: "Gib den Dialekt mit --dialect {name} oder mit der Dateiendung an."
  hint.name_encoding: "Speichere sie als UTF-8, oder nenne die Sprache mit --locale oder die Kodierung mit --encoding windows-1250 oder windows-1252."
  hint.yaml_layout: Prüfe die Einrückung und setze Text mit Klammern oder Doppelpunkt in Anführungszeichen.
  hint.yaml_quotes: Setze es in Anführungszeichen.
  hint.constructs: Die Konstrukte stehen in docs/dialect-reference.md.
  hint.left_recursion: Setze ein Wort oder ein Zeichen an den Anfang oder direkt hinter die erste Lücke.
  hint.extends_itself: "Nenne unter „extends“ einen anderen Dialekt."
  hint.define_word: "Trage „{word}“ in der Dialektdatei unter „words“ ein."
  hint.collision: Schreibe eines davon anders oder entferne es.
  hint.help: "Siehe „koine --help“."
  hint.assign_with: "Diese Zeile vergleicht. Einen Wert bekommt eine Variable mit „{assign}“."
  hint.renamed_attribute: Ein Objekt, das ganz ausgegeben wird, zeigt den neuen Namen.
  hint.left_as_it_is: Das Ergebnis hat denselben Fehler. Eine Zeile, die sich nicht lesen lässt, bleibt, wie sie ist.
  hint.written_like: "Schreibe es so: {choices}."
  hint.type_digits: Tippe eine Zahl in Ziffern ein.
  hint.no_effect: Gib den Wert aus, speichere ihn in einer Variablen oder entferne ihn.
  hint.call_with_brackets: "Zum Aufrufen schreibe „{text}“."
  hint.compare_again: "Schreibe den Vergleich noch einmal: „{text}“."
  hint.join_cases: "Schreibe beide in einen Fall: „{text}“."
  hint.count_down: "Zum Abwärtszählen ergänze „{keyword_step} -1“."
  hint.count_up: Zum Aufwärtszählen muss der Schritt größer als 0 sein.
  hint.closer_and_indentation: Rücke die Zeilen ein, die in den Block gehören, und setze das Endwort genau unter die Zeile, die es abschließt.
  hint.name_with_space: "Ein Name enthält keine Leerzeichen: Schreibe „{name}“. Gehört „{first}“ nicht zum Namen, lass es weg: „{text}“."
  hint.one_name: Schreibe nur den Namen der Variablen.
  hint.quote_with: "Setze {mark} vor und hinter einen Text."
  hint.several_targets: "Nimm für jede eine Zeile. Um a und b zu tauschen, schreibe „t {assign} a“, „a {assign} b“ und „b {assign} t“."
  hint.divide_with: "Zum Teilen schreibe „{sign}“."
  hint.text_needs_quotes: Setze einen Text in Anführungszeichen, und ein Komma zwischen mehrere Werte.
  hint.none_from_index: "„{text}“ hat keinen Wert: Bei diesem Index oder Schlüssel steht kein Element."
  hint.none_from_call: "„{name}“ hat nichts zurückgegeben. Endet jeder Weg durch die Funktion mit „{keyword_return}“ und einem Wert?"
  hint.none_in_variable: "„{text}“ enthält nichts. Kam der Wert von einem Index hinter dem Ende eines Feldes oder von einer Funktion ohne Ergebnis?"
  hint.index_range_from_one: "Die Indizes gehen von 1 bis {last}."
  hint.counts_from_one: "Wenn dieses Programm Elemente ab 1 zählt, schreibe als erste Zeile: // koine: first_index=1"
  hint.divides_whole: "Wenn „/“ in diesem Programm ganzzahlig teilt, schreibe als erste Zeile: // koine: division=whole"
  hint.strict_tolerance: Nur einer der beiden Dialekte rundet eine Kommazahl, die fast ganz ist.
  hint.strict_lists: Nur einer der beiden Dialekte kopiert ein Feld, wenn es zugewiesen oder übergeben wird.
  hint.without_strict: Ohne --strict wird es mit einer Erweiterung geschrieben.
  hint.yaml_divider: "Entferne die Zeile mit „---“."
  hint.yaml_first_line: "Die Einträge darüber dürfen nicht weiter eingerückt sein als dieser, und dazwischen darf kein „...“ stehen."
  hint.apostrophes: Schreibe den Apostroph doppelt oder nimm ’.
  hint.form_tried: "Ausprobiert wurde: {text}"
  hint.was_waiting: Es hat auf eine Eingabe gewartet, aber es kam keine.
  hint.disk_full: Der Datenträger ist voll.
  hint.private: Verwende es über eine öffentliche Methode.
  hint.declared_bounds: "Deklariert ist {type}, also geht dieser Index von {first} bis {last}."
  hint.counts_from_zero: "Wenn dieses Programm ab 0 zählt, schreibe als erste Zeile: // koine: first_index=0"
  hint.memory_files: Hier hat ein Programm nur die Dateien, die es selbst anlegt oder mitbekommt.
  hint.strict_rules: Die beiden Dialekte haben dafür verschiedene Regeln.
  hint.strict_type: Es bräuchte einen deklarierten Typ, kann aber Werte mehrerer Typen enthalten.
  hint.unsupported: Es kann durchaus richtig sein. Koine hält hier an, um kein anderes Ergebnis zu liefern.

  usage.unknown_option: "Die Option „{name}“ gibt es nicht."
  usage.unknown_command: "„{name}“ ist weder ein Befehl noch eine Datei."
  usage.wrong_option: "„{name}“ ist keine Option von „{command}“."
  usage.needs_value: "„{name}“ braucht einen Wert."
  usage.needs_number: "„{name}“ braucht eine Zahl über 0, nicht „{value}“."
  usage.needs_choice: "„{name}“ kann nicht „{value}“ sein."
  usage.arguments: "Aufruf: {usage}"
  usage.needs_svg: "Ein Bild wird als SVG gespeichert, daher sollte „{file}“ ein neuer Name mit der Endung .svg sein."

  list.fine: "{file} ist in Ordnung."
  list.missing: "{count, plural, one {Ein Eintrag fehlt und bleibt} other {# Einträge fehlen und bleiben}} englisch:"
  list.written: "{file} wurde geschrieben."
  list.new_locale: "Fülle die Einträge aus; dahinter steht jeweils das Englische. Was leer bleibt, bleibt englisch."
  list.forms: Formen
  list.operators: Operatoren, die stärksten zuerst
  list.extensions: Erweiterungen
  list.functions: Funktionen
  list.methods: Methoden
  list.synonyms: Weitere Schreibweisen
  list.builtins: Eigene Funktionen des Dialekts
  list.complete: "zu {count} % vollständig"
  list.unreviewed: von einem Modell geschrieben, ungeprüft

  help.summary: Koine führt Lernprogramme in vielen Schreibweisen und Sprachen aus und übersetzt zwischen ihnen.
  help.commands: "Befehle:"
  help.options: "Optionen:"
  help.statuses: "Exit-Status: 0 in Ordnung, 1 Fehler im Programm, 2 falscher Aufruf oder falsche Einstellungen, 3 Grenze überschritten."
  command.run: Ein Programm ausführen; „-“ liest es von der Standardeingabe
  command.check: Syntax, Namen und Grenzen prüfen, ohne auszuführen
  command.dialects: Die Dialekte auflisten oder eine Dialektdatei prüfen
  command.locales: Die Sprachen auflisten, eine Sprachdatei prüfen oder eine neue anlegen
  command.keywords: Zeigen, wie ein Dialekt in einer Sprache geschrieben wird
  command.convert: Ein Programm in einen anderen Dialekt oder eine andere Sprache übersetzen
  command.fmt: Programme einheitlich formatieren
  command.repl: Zeile für Zeile ausprobieren
  command.trace: Den Schreibtischtest eines Laufs zeigen
  command.grade: Die Abgaben einer Klasse bewerten
  command.serve: Einer Klasse die Spielwiese im Browser bereitstellen
  command.lsp: Einem Editor als Language Server dienen
  command.site: Schreibt die Spielwiese als Dateien für jeden Webserver
  command.diagram: Ein Flussdiagramm oder Struktogramm zeichnen
  option.dialect: Die Schreibweise des Programms
  option.locale: Die Sprache des Programms
  option.messages: Die Sprache der Meldungen
  option.encoding: Die Kodierung von Dateien, die nicht Unicode sind
  option.limits: Eine Datei mit Grenzen, als JSON oder Text
  option.max-steps: Nach so vielen Schritten anhalten
  option.timeout: Nach dieser Zeit anhalten
  option.max-memory: Bei mehr Speicher anhalten (Vorgabe 1024)
  option.max-depth: Bei tiefer verschachtelten Aufrufen anhalten (Vorgabe 200000)
  option.plain: Werte in jedem Dialekt und jeder Sprache gleich anzeigen
  option.diagnostics: Das Format der Fehlermeldungen
  option.check: Nur prüfen, nichts ändern
  option.new: Eine Sprachdatei zum Ausfüllen oder Korrigieren schreiben
  option.output: In diese Datei oder diesen Ordner schreiben
  option.help: Diese Hilfe anzeigen
  option.version: Die Version anzeigen
  option.to: Der Zieldialekt
  option.to-locale: Die Zielsprache
  option.strict: Keine Erweiterungen des Zieldialekts benutzen
  option.format: Das Format des Berichts
  option.watch: Nur diese Variablen zeigen
  option.max-rows: Die Tabelle nach so vielen Zeilen abschneiden (Vorgabe 1000)
  option.port: Der Port (Vorgabe 8080; 0 wählt einen freien)
  option.host: Die Adresse; 0.0.0.0 öffnet sie für das Netzwerk
  option.allow-host: Weitere Namen, unter denen die Spielwiese erreicht wird
  option.natural: schreiben, wie es ein Mensch täte, und die Annahmen dafür auflisten
  option.worksheet: Füllt diese Bewertungstabelle aus Moodle aus
  option.fill: Trägt in einer Aufgabe ein, was die Lösung liefert
  option.kind: Welches Diagramm gezeichnet wird
  option.style: Eine Zeile je Schritt oder eine Tabelle wie in der Prüfung
  option.blank: Die Tabelle für ein Arbeitsblatt leer lassen
  option.drawing: Das Bild der Schildkröte oder des Roboters als SVG speichern
  option.world: Die Welt des Roboters

  convert.no_form: "Das lässt sich in {dialect} nicht mit derselben Bedeutung schreiben."
  convert.misread: "In {dialect} geschrieben, würde das als etwas anderes gelesen."
  convert.not_strict: "„{name}“ lässt sich in reinem {dialect} nicht ausdrücken."
  convert.extensions: "Das Ergebnis benutzt diese Erweiterungen von {dialect}: {names}"
  convert.renamed: "„{from}“ heißt jetzt „{to}“, weil das Ergebnis den Namen hier nicht benutzen kann."
  convert.decimal_comma: "Nur eine der beiden Sprachen liest einen Text wie „3,5“ als Zahl."
  convert.imports: Dieses Programm importiert andere Dateien. Übersetze seinen Ordner, um auch sie zu bekommen.
  convert.needs_folder: Ein Ordner wird in einen Ordner übersetzt. Gib ihn mit -o an.
  convert.same_name: "Aus zwei Dateien würde dieselbe: „{file}“."
  convert.not_formatted: Diese Datei ist nicht formatiert.
  convert.forgiven_index: "Ein Index hinter dem Ende dieses Feldes ist hier ein Fehler, in {dialect} aber nicht."
  convert.typed_input: "Das Ergebnis liest Eingaben in seiner eigenen Sprache ({language}): das Dezimalzeichen und die Wörter für wahr, falsch und nichts."
  convert.floored_quotient: Die ganzzahlige Division ist als abgerundeter Quotient geschrieben. Das ist nur für Zahlen mit bis zu 15 Stellen genau.
  convert.inexact_division: Diese Division gibt dasselbe Ergebnis, solange die eingegebenen Zahlen höchstens 15 Stellen haben.
  convert.typed_holder: Ein eingegebenes Wörterbuch bleibt im Ergebnis ein Text. Eine Liste auch, außer das Programm schaut hinein.
  convert.methods_not_shown: Gibt das Ergebnis dieses Objekt aus, lässt es dessen Funktionen weg.

  temporary.value: wert
  temporary.result: ergebnis
  temporary.list: liste
  temporary.index: index
  temporary.done: fertig
  temporary.skip: auslassen
  temporary.ignored: ignoriert
  temporary.last: letzter
  temporary.title: Hauptprogramm
  temporary.error: fehler
  temporary.class: Objekt
  temporary.function: aktion
  temporary.list_of: "{name}_liste"

  repl.welcome: "Koine {version}. Hilfe gibt es mit /help."
  repl.unknown: "Den Befehl „{name}“ gibt es nicht."
  repl.dialect: Zum danach genannten Dialekt wechseln; die Variablen bleiben
  repl.locale: Zur danach genannten Sprache wechseln; die Variablen bleiben
  repl.kyedit: Ein ganzes Programm eintippen
  repl.done: Dieses Programm ausführen
  repl.help: Diese Liste zeigen. Tab ergänzt ein Wort, Strg-C hält einen Lauf an
  repl.exit: Beenden

  trace.line: Zeile
  trace.condition: Bedingung
  trace.output: Ausgabe
  trace.cut: "Die Tabelle ist nach {count} Zeilen abgeschnitten (--max-rows)."

  grade.submission: Abgabe
  grade.points: Punkte
  grade.possible: Möglich
  grade.failures: Fehler
  grade.progress: "{done} von {count} bewertet"
  grade.differs: "Zeile {line}: erwartet {wanted}, erhalten {found}."
  grade.nothing: nichts
  grade.lacks: "Die Lösung benutzt „{name}“ nicht, obwohl die Aufgabe es verlangt."
  grade.crashed: Der Lauf ist abgestürzt oder wurde von außen beendet.
  grade.no_program: Im Ordner liegt kein Programm.
  grade.several_programs: "Der Ordner enthält mehrere Programme, und das Hauptprogramm könnte {choices} sein. Nenne nur dieses „main“."
  grade.no_tests: Eine Aufgabe braucht mindestens einen Test.
  grade.no_folder: "„{file}“ ist weder ein Ordner noch eine Datei, die sich lesen lässt."
  grade.usage: Nimm --worksheet ohne --format, und gib --format feedback mit -o eine Datei.
  grade.file: Datei
  grade.doubts: Bitte ansehen
  grade.pupils: Anzahl
  grade.test: Test
  grade.example: Zum Beispiel
  grade.commonest: Die häufigsten Fehler
  grade.needs_format: "Für „{key}“ braucht die Aufgabe die Zeile „format: 2“."
  grade.unfilled: "Dem Test „{name}“ fehlt „{key}“. Trag es ein, oder lass „koine check --fill“ es aus der Lösung holen."
  grade.cannot_fill: "Der Test „{name}“ muss von Hand ausgefüllt werden."
  grade.filled: "Aus der Lösung ausgefüllte Tests: {count}. Bitte lies sie nach."
  grade.solution_fails: "Die Lösung besteht den Test „{name}“ nicht: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Eine andere Aufgabe heißt auch „{name}“. Gib „{file}“ einen eigenen „name“."
  grade.bad_call: Ein Aufruf ist ein Name mit einfachen Werten in Klammern, etwa flaeche(3, 4).
  grade.bad_pattern: Das ist kein regulärer Ausdruck.
  grade.matches_all: "Mit „match: {name}“ gibt es hier nichts zu suchen."
  grade.number_differs: "Die {count}. Zahl: erwartet {wanted}, gefunden {found}."
  grade.not_contained: "Die Ausgabe sollte {wanted} enthalten."
  grade.no_match: "Die Ausgabe passt nicht zum Muster {wanted}."
  grade.result_differs: "{call} sollte {wanted} liefern, liefert aber {found}."
  grade.no_function: "Es gibt keine Funktion namens „{name}“."
  grade.not_callable: "Die Funktion lässt sich nicht als {call} aufrufen. Prüfe ihre Parameter."
  grade.not_handed_in: Zu dieser Aufgabe wurde nichts abgegeben.
  grade.copies: "Es gibt Kopien, bewertet wurde die mit der höchsten Nummer: {choices}."
  grade.heading: Die ersten Zeilen des Dokuments wurden als Überschrift weggelassen.
  grade.perhaps_no_program: "„{file}“ ist vielleicht kein Programm oder enthält mehr als das Programm."
  grade.other_name: "Die einzige Aufgabe im Download heißt anders: „{name}“."
  grade.which_assignment: "Keine Aufgabe im Download heißt „{name}“. Setze „name“ in der Aufgabendatei auf {choices}."
  grade.drawing_lacks: "Bei ({text}) fehlt ein Teil der Zeichnung oder hat eine andere Farbe oder Breite."
  grade.drawing_has_more: "Bei ({text}) ist etwas gezeichnet, das nicht dazugehört."
  grade.background: Der Hintergrund hat eine andere Farbe.
  grade.no_drawing: Es wird nichts gezeichnet.
  grade.not_at_goal: Der Roboter steht am Ende nicht auf dem Ziel.
  grade.robot_elsewhere: "Der Roboter soll am Ende in Reihe {line}, Spalte {count} stehen."
  grade.robot_facing: Der Roboter schaut am Ende in die falsche Richtung.
  grade.square_differs: "In Reihe {line}, Spalte {count} stimmt die Zahl der Marken oder Ziegel nicht."

  serve.listening: "Die Spielwiese ist unter {address} (Strg-C beendet sie)."
  serve.cannot_listen: "{address} lässt sich nicht benutzen. Ist der Port belegt? Wähle mit --port einen anderen."
  serve.not_built: "Die Spielwiese fehlt: koine-serve liegt nicht neben diesem Programm, oder Koine wurde ohne sie gebaut."
  serve.fixed: "Dieser Kurs benutzt „{name}“ nicht."
  serve.bad_request: Der Server versteht diese Anfrage nicht.
  serve.forbidden: "Diese Anfrage kommt von einer anderen Seite oder nennt einen anderen Rechner. „koine serve --allow-host NAME“ lässt weitere Namen zu."
  serve.too_large: Das ist zu groß für die Spielwiese.
  serve.busy: Es laufen zu viele Programme. Versuche es gleich noch einmal.
  serve.failed: Der Server konnte das nicht zu Ende bringen.
  serve.cannot_accept: "Eine Verbindung konnte nicht angenommen werden: {cause}"
  robot.wall: Vor dem Roboter steht eine Wand.
  robot.too_steep: Der Roboter kann nur einen Ziegel hoch oder hinab steigen.
  robot.nothing_there: Hier liegt nichts, was der Roboter aufheben könnte.
  robot.full: "Auf ein Feld passen höchstens {limit}."
  world.one_robot: "Eine Welt braucht genau einen Roboter: >, <, ^ oder v."
  world.bad_sign: "„{sign}“ in Reihe {line} der Welt bedeutet nichts. Ein Feld ist . oder #, * für das Ziel, eine Ziffer für Marken oder o für einen Ziegel."
  world.ragged: "Reihe {line} der Welt ist nicht so lang wie die erste."
  world.too_large: "Eine Welt hat höchstens {limit} Felder je Seite."
  world.other_size: "„final“ braucht eine „world“ derselben Größe."
  world.no_aim: Jedes Programm würde bestehen. Setze ein Ziel * in die Welt, oder gib „final“ oder „output“ an.
  diagram.yes: ja
  diagram.no: nein
  diagram.start: Start
  diagram.end: Ende
  diagram.done: fertig
  diagram.on_error: Fehler
  diagram.too_large: "Ein Diagramm kann höchstens {limit} Anweisungen zeigen."
  worksheet.unknown: "„{file}“ ist keine Bewertungstabelle aus Moodle mit Punkten."
  worksheet.nobody: "Niemand aus den Abgaben steht in „{file}“. Gehört die Tabelle zu einer anderen Aufgabe?"
  worksheet.no_row: "Die Tabelle hat keine Zeile, die eindeutig zu „{name}“ gehört."
  worksheet.left: "Die Bewertung für „{name}“ bleibt dir überlassen."
  feedback.points: "Punkte: {points} von {possible}"
  feedback.hidden: ein versteckter Test
  archive.damaged: "„{file}“ lässt sich nicht öffnen. Die Datei ist beschädigt oder hat ein Passwort."
  archive.too_large: "„{file}“ enthält zu viel zum Entpacken."
  archive.too_deep: "In „{file}“ sind Ordner oder Archive zu tief verschachtelt."
  archive.outside: "„{file}“ nennt einen Ort außerhalb, „{name}“, und wurde nicht entpackt."
  archive.unwritable: "„{name}“ in „{file}“ lässt sich nicht entpacken. Vielleicht ist es doppelt, oder die Platte ist voll."
  site.not_built: Die Dateien der Seite fehlen. Im Quellordner baut sie „./dev site“; das Debian-Paket enthält sie.
  site.needs_folder: "Gib an, wohin die Seite soll: -o ORDNER."
  site.no_course: "„{file}“ ist kein Ordner. Nenne den Ordner des Kurses."
  site.in_the_way: "„{file}“ gibt es schon und stammt nicht von Koine, darum wurde nichts geschrieben. Wähle einen anderen Ordner."
  site.written: "Die Seite liegt in „{file}“. Kopiere diesen Ordner auf einen Webserver."
  site.loading: Koine wird geladen…
  site.unavailable: Koine konnte nicht starten. Es braucht einen Browser ab 2023 und muss von einem Webserver geöffnet werden, nicht als Datei.

  page.dialect: Dialekt
  page.locale: Sprache
  page.examples: Beispiele…
  page.open: Öffnen
  page.save: Speichern
  page.link: Link
  page.link_ready: Der Link zu diesem Programm steht in der Adresszeile.
  page.link_copied: Der Link zu diesem Programm ist kopiert.
  page.link_newer: Dieser Link stammt von einem neueren Koine.
  page.run: Starten
  page.stop: Stopp
  page.undo: Rückgängig
  page.side: Nebeneinander
  page.program: Programm
  page.keys: Strg+Enter startet. Escape, dann Tab, verlässt den Editor.
  page.output: Ausgabe
  page.steps: Schritte
  page.table: Schreibtischtest
  page.keywords: Wörter
  page.limits: Grenzen
  page.input: Hier tippen, dann Enter drücken
  page.finished: Fertig.
  page.line: Zeile
  page.back: Zurück
  page.forward: Vor
  page.variables: Variablen
  page.cut: Der Lauf geht weiter, aber nur so viel wird aufgezeichnet.
  page.course_limits: Vom Kurs festgelegt
  page.own_limits: Deine eigenen, eine pro Zeile
  page.not_converted: "Das Programm bleibt, wie es ist, denn es lässt sich nicht übersetzen:"
  page.switch_anyway: Ohne Übersetzen wechseln
  page.offline: Der Server antwortet nicht.
  page.natural: Wie ein Mensch es schreiben würde
  page.programs: Meine Programme
  page.menu: Menü
  page.new: Neu
  page.rename: Umbenennen
  page.delete: Löschen
  page.name: Name des Programms
  page.created: "Neues Programm:"
  page.renamed: "Das Programm heißt jetzt:"
  page.deleted: "Gelöscht:"
  page.bin: Gelöscht (auswählen holt es zurück)
  page.from_link: Aus einem Link
  page.forked: "Ein anderer Tab hat dieses Programm auch geändert. Beide bleiben erhalten, dieses heißt jetzt:"
  page.not_kept: Dieser Browser kann deine Arbeit nicht aufbewahren. Speichere sie, bevor du die Seite schließt.
  page.recognised: "Dieses Programm ist geschrieben in:"
  page.made_fit: Es wurde in das übersetzt, was dieser Kurs verwendet.
  page.format: Formatieren
  page.at_most: "{things}: höchstens {limit}"
  page.none_allowed: "{things}: nicht erlaubt"
  page.limit_names: Was sich begrenzen lässt
  page.updated: Es gibt eine neue Version dieser Seite. Deine Programme bleiben.
  page.reload: Jetzt laden
  page.stopped: Angehalten.
  page.too_much: Das ist für den Browser zu groß oder zu tief verschachtelt.
  page.greeting: Begrüßung
  page.times_table: Einmaleins
  page.guessing: Zahlenraten
  page.largest: Das Größte in einer Liste
  page.example_ask_name: Wie heißt du?
  page.example_hello: Hallo
  page.example_welcome: Willkommen bei Koine!
  page.example_change: Ändere eine Zeile und starte noch einmal.
  page.example_fun: Viel Spaß!
  page.example_which: Welche Zahl?
  page.example_your_guess: Rate meine Zahl, von 1 bis 20.
  page.example_higher: Höher!
  page.example_lower: Tiefer!
  page.example_right: Richtig!
  page.example_largest: Am größten ist
  page.example_name: name
  page.example_factor: faktor
  page.example_secret: geheim
  page.example_guess: tipp
  page.example_scores: punkte
  page.example_best: rekord
  page.task: Aufgabe
  page.exercises: Aufgaben…
  page.check: Prüfen
  page.hand_in: Abgeben
  page.your_name: Dein Name, dann Enter
  page.handed_in: "Gib diese Datei deiner Lehrkraft:"
  page.given: Eingabe
  page.expected: Erwartet
  page.found: Bei dir
  page.passed: "Bestandene Tests:"
  page.marking: Bewerten
  page.drop: Zieh eine Aufgabendatei zusammen mit den Abgaben hierher, dazu Moodles Bewertungstabelle, falls vorhanden. Nichts verlässt diesen Computer.
  page.marks: Punkte
  page.diagram: Diagramm
  page.flowchart: Flussdiagramm
  page.structogram: Struktogramm
  page.save_svg: SVG speichern
  page.save_png: PNG speichern
  page.picture: Bild
  page.skip: Zum Ende springen
  page.world: Die Welt des Roboters
  page.world_signs: "> Roboter, . frei, # Wand, * Ziel, 1 bis 9 Marken, o Ziegel"
  page.play: Abspielen
  page.over: Überspringen
  page.to_breakpoint: Zum Haltepunkt
  page.breakpoint_help: Klicke auf eine Zeilennummer oder drücke F9, um einen Haltepunkt zu setzen.
  page.exam_style: Wie in der Prüfung
  page.star: "Schildkröte: ein Stern"
  page.maze: "Roboter: ein Labyrinth"
  page.example_side: seite
  page.example_gold: gelb
  page.unreviewed_title: Diese Übersetzung ist ungeprüft
  page.unreviewed: Diesen deutschen Text hat ein Modell geschrieben; er ist ungeprüft. Lehrkräfte können die Datei korrigieren, die „koine locales --new de“ schreibt, und sie in den Ordner locales ihres Kurses legen.

  meaning.true: ja
  meaning.false: nein
  meaning.none: kein Wert
  meaning.outer_name: eine Variable der umgebenden Funktion
  meaning.self: das Objekt, zu dem diese Funktion gehört
  meaning.instance: die Variablen dieser Funktion als Objekt
  meaning.list: ein Feld von Werten
  meaning.dictionary: Werte, die man über Schlüssel nachschlägt
  meaning.pair: ein Schlüssel und sein Wert
  meaning.object: ein Objekt mit benannten Attributen
  meaning.member: ein Attribut und sein Wert
  meaning.function: eine Funktion als Wert
  meaning.group: wird zuerst berechnet
  meaning.call: ruft eine Funktion auf
  meaning.attribute: ein Attribut oder eine Methode
  meaning.index: ein Element
  meaning.slice: die Elemente von einem Index bis zu einem anderen
  meaning.expect: fängt eine Art von Fehler
  meaning.value_of: der Wert, den eine Anweisung liefert
  meaning.assign: gibt einer Variablen einen Wert
  meaning.update: ändert eine Variable durch eine Rechnung
  meaning.increment: zählt 1 dazu
  meaning.decrement: zieht 1 ab
  meaning.input: liest eine Zeile in eine Variable
  meaning.read_value: liest eine Zeile
  meaning.print: gibt Werte mit Leerzeichen und Zeilenende aus
  meaning.print_joined: gibt Werte ohne Leerzeichen, mit Zeilenende aus
  meaning.write: gibt Werte aus und bleibt in der Zeile
  meaning.write_text: gibt einen Text aus und bleibt in der Zeile
  meaning.write_text_line: gibt einen Text und ein Zeilenende aus
  meaning.declare: erzeugt einen neuen Wert eines Typs
  meaning.delete: vergisst eine Variable
  meaning.global: benutzt Variablen der obersten Ebene
  meaning.nonlocal: benutzt Variablen einer äußeren Funktion
  meaning.local: hält Variablen in diesem Block oder dieser Funktion
  meaning.block: Anweisungen, die zusammengehören
  meaning.if: tut etwas nur, wenn eine Bedingung gilt
  meaning.else_if: prüft eine weitere Bedingung
  meaning.else: wenn keine Bedingung gilt
  meaning.match: wählt den Fall, der einem Wert gleicht
  meaning.case: ein Fall
  meaning.otherwise: wenn kein Fall passt
  meaning.while: wiederholt, solange eine Bedingung gilt
  meaning.until: wiederholt, bis eine Bedingung gilt
  meaning.do_while: läuft einmal, dann solange eine Bedingung gilt
  meaning.repeat_until: läuft einmal, dann bis eine Bedingung gilt
  meaning.count: zählt von einer Zahl bis zu einer anderen, beide inbegriffen
  meaning.for: wiederholt mit Start, Bedingung und Schritt
  meaning.for_each: wiederholt für jedes Element
  meaning.inner_loop: eine Schleife in der Schleife
  meaning.break: verlässt die Schleife
  meaning.continue: macht mit dem nächsten Durchlauf weiter
  meaning.return: beendet eine Funktion mit ihrem Ergebnis
  meaning.function_definition: definiert eine Funktion
  meaning.procedure_definition: definiert eine Funktion ohne Ergebnis
  meaning.structure: definiert einen Typ mit benannten Attributen
  meaning.field: ein Attribut einer Struktur
  meaning.try: fängt jeden Fehler
  meaning.throw: löst einen Fehler aus
  meaning.import: führt eine andere Datei aus und liefert ihre Variablen
  meaning.logical_and: beides gilt
  meaning.logical_or: mindestens eines gilt
  meaning.logical_not: das Gegenteil
  meaning.bitwise_and: beides gilt; bei ganzen Zahlen bitweise
  meaning.bitwise_or: mindestens eines gilt; bei ganzen Zahlen bitweise
  meaning.bitwise_xor: genau eines gilt; bei ganzen Zahlen bitweise
  meaning.bitwise_not: das Gegenteil; bei einer ganzen Zahl bitweise
  meaning.divide_flooring: teilt und rundet ab
  meaning.modulo: der Rest einer Division
  meaning.library_call: Eine Funktion der Bibliothek.
  meaning.library_method: Eine Methode der Bibliothek.
  meaning.increase: zählt zu einer Variablen etwas dazu
  meaning.decrease: zieht von einer Variablen etwas ab
  meaning.length_of: die Anzahl der Elemente
  meaning.floor_of: eine Zahl, abgerundet
  meaning.ceiling_of: eine Zahl, aufgerundet
  meaning.tuple: einige Werte, als Feld
  meaning.new_list: ein neues Feld, leer oder mit einer Länge
  meaning.swap: vertauscht zwei Werte
  meaning.assign_several: gibt mehreren Variablen zugleich Werte
  meaning.append: hängt ein Element an
  meaning.input_several: liest für jede Variable eine Zeile
  meaning.typed_input: liest eine Zeile als bestimmten Typ
  meaning.variables: führt Variablen ein
  meaning.constant: benennt einen festen Wert
  meaning.count_down: zählt abwärts von einer Zahl bis zu einer anderen
  meaning.times: wiederholt etwas so oft
  meaning.bare_definition: definiert eine Funktion durch ihren Namen über einem eingerückten Block
  meaning.program: umrahmt das Programm
  meaning.heading: benennt das Programm
  meaning.input_note: beschreibt, was hineingeht
  meaning.output_note: beschreibt, was herauskommt
  meaning.parameter: ein Parameter mit seinem Typ
  meaning.call_statement: ruft eine Prozedur auf
  meaning.integer_type: ganze Zahlen
  meaning.real_type: Zahlen mit oder ohne Nachkommastellen
  meaning.text_type: Texte
  meaning.character_type: einzelne Zeichen
  meaning.boolean_type: Wahrheitswerte
  meaning.date_type: Kalendertage
  meaning.array_type: eine feste Anzahl von Elementen eines Typs
  meaning.pointer_type: der Ort eines Werts
  meaning.set_type: Werte ohne Reihenfolge und Wiederholung
  meaning.named_type: ein eigener Typ des Programms
  meaning.bounds: der erste und der letzte Index
  meaning.sized: ein Feld mit seiner Größe
  meaning.range: alle Werte von einem bis zu einem anderen
  meaning.formatted: ein Wert mit Breite und Nachkommastellen
  meaning.reference_parameter: ein Parameter, der die Variable des Aufrufers ist
  meaning.value_parameter: ein Parameter mit eigenem Wert
  meaning.arrays: legt Felder an
  meaning.resize_arrays: ändert die Größe von Feldern
  meaning.type_alias: benennt einen Typ
  meaning.enumeration: definiert einen Typ durch Aufzählen seiner Werte
  meaning.class: definiert eine Art von Objekten mit ihren Methoden
  meaning.public: überall verwendbar
  meaning.private: nur in einer Klasse verwendbar
  meaning.new_object: erzeugt ein Objekt einer Klasse
  meaning.super: die Klasse, von der diese erbt
  meaning.global_assign: gibt einer Variablen, die alle teilen, einen Wert
  meaning.prompted_input: fragt und liest die Antwort in eine Variable
  meaning.types_mark: hier beginnen die Typen
  meaning.constants_mark: hier beginnen die Konstanten
  meaning.variables_mark: hier beginnen die Variablen
  meaning.statements_mark: hier beginnen die Anweisungen
  meaning.address_of: ein Zeiger auf eine Variable
  meaning.pointed_at: worauf ein Zeiger zeigt
  meaning.template: ein Text mit Werten darin
  meaning.template_hole: ein Wert in einem Text
  meaning.fixed_list: eine Liste, die sich nicht ändern lässt
  meaning.bare_tuple: mehrere Werte als einer
  meaning.set_of: eine Menge von Werten
  meaning.spread: die Elemente, einzeln
  meaning.rest_place: nimmt die übrigen Elemente
  meaning.part: ein Teil einer Liste oder eines Textes
  meaning.list_of_each: eine Liste, aus jedem Element gebildet
  meaning.set_of_each: eine Menge, aus jedem Element gebildet
  meaning.dictionary_of_each: ein Wörterbuch, aus jedem Element gebildet
  meaning.stream_of_each: ein Wert für jedes Element
  meaning.stream_argument: übergibt einen Wert für jedes Element
  meaning.named_argument: ein Wert für den Parameter dieses Namens
  meaning.each_of: für jedes Element
  meaning.only_if: nur die Elemente, für die das gilt
  meaning.choice_of: der eine Wert oder der andere
  meaning.assigned_value: merkt sich einen Wert und nutzt ihn gleich
  meaning.short_function: eine Funktion in einer Zeile
  meaning.optional_parameter: ein Parameter, der fehlen darf
  meaning.rest_parameter: nimmt alle weiteren Argumente
  meaning.assign_all: gibt mehreren Variablen ihre Werte
  meaning.noted_assign: gibt einen Wert, mit Notiz zum Typ
  meaning.delete_all: entfernt Variablen oder Elemente
  meaning.for_all: wiederholt für jedes Element und zerlegt es
  meaning.while_else: wiederholt und macht weiter, wenn nicht abgebrochen wurde
  meaning.with_file: nutzt eine Datei und schließt sie dann
  meaning.attempt: versucht etwas, das fehlschlagen kann
  meaning.on_error: was bei einem Fehler zu tun ist
  meaning.on_success: was ohne Fehler zu tun ist
  meaning.in_any_case: was am Ende in jedem Fall zu tun ist
  meaning.raise_error: löst einen Fehler aus
  meaning.class_of: ein Bauplan für Objekte
  meaning.use_modules: macht ein Modul nutzbar
  meaning.use_names: holt Namen aus einem Modul
  meaning.use_all_names: holt alle Namen aus einem Modul
  meaning.imported: ein Name, vielleicht unter einem anderen
  meaning.nothing: tut nichts

  warning.no_effect: "„{text}“ bewirkt hier nichts."
  warning.decimal_comma: "„{text}“ sind hier zwei Werte und nicht eine Zahl."
  warning.lone_alternative: "{text} wird hier mit nichts verglichen."
  warning.chained_comparison: Hier wird das Ergebnis des ersten Vergleichs mit dem letzten Wert verglichen.
  warning.empty_case: "Für {text} passiert nichts: Ein Fall geht nicht in den nächsten über."
  warning.no_pass: "Diese Schleife läuft nie, weil ihre Schritte nicht von {from} zu {to} führen."
  warning.counts_up: "Diese Schleife zählt aufwärts. Sie läuft also nicht, wenn {from} größer als {to} ist."
  warning.never_assigned: "„{name}“ bekommt nirgends einen Wert."
  warning.own_copy: "Das ändert nur das eigene „{name}“ der Funktion, nicht das außerhalb."
  warning.typed_word: "Die Eingabe „{text}“ ist ein Text und keine Zahl, deshalb wurde hier nicht gerechnet."

  no_options.limit_steps: "Das Programm wurde nach {limit} Schritten angehalten."
  no_options.limit_timeout: Das Programm wurde hier angehalten, weil seine Zeit um war.
  no_options.limit_memory: "Das Programm braucht mehr als {limit} MB Speicher."
  no_options.hint_other_dialect: "Dieses Programm scheint im Dialekt {name} geschrieben zu sein."
  no_options.hint_other_locale: "Dieses Programm scheint in einer anderen Sprache ({language}) geschrieben zu sein."
  no_options.hint_name_dialect: "Gib den Dialekt mit der Dateiendung an oder in der ersten Zeile: // koine: {name}"
  no_options.hint_name_encoding: Speichere sie als UTF-8.

  script.latin: lateinisch
  script.cyrillic: kyrillisch
  script.greek: griechisch
  script.other: eine seltenere

  placeholder.file: DATEI
  placeholder.folder: ORDNER
  placeholder.args: ARGUMENTE
  placeholder.dialect: DIALEKT
  placeholder.locale: SPRACHE
  placeholder.assignment: AUFGABE
  placeholder.address: ADRESSE
  placeholder.code: KÜRZEL
  placeholder.name: NAME
  placeholder.seconds: SEKUNDEN
  placeholder.out: ZIEL
  placeholder.course: KURS

  counted.instructions: Anweisungen
  counted.if_statements: Wenn-Anweisungen
  counted.match_statements: Auswahl-Anweisungen
  counted.condition_statements: Verzweigungen
  counted.while_loop_statements: Solange-Schleifen
  counted.until_loop_statements: Bis-Schleifen
  counted.for_loop_statements: Zählschleifen
  counted.loop_statements: Schleifen
  counted.functions: Funktionen
  counted.procedures: Prozeduren
  counted.functions_and_procedures: Funktionen und Prozeduren
  counted.custom_structure_definitions: Strukturdefinitionen
  counted.variables: Variablen
  counted.numbers: Zahlen
  counted.booleans: Wahrheitswerte
  counted.strings: Texte
  counted.nones: leere Werte
  counted.lazy_arrays: wachsende Felder
  counted.static_arrays: statische Felder
  counted.dynamic_arrays: dynamische Felder
  counted.arrays: Felder
  counted.dictionaries_or_maps: Wörterbücher
  counted.stacks: Stapel
  counted.queues: Warteschlangen
  counted.binary_trees: Binärbäume
  counted.sets: Mengen
  counted.multisets: Multimengen
  counted.data_structures: Datenstrukturen
  counted.custom_structures: Objekte eigener Strukturen
  assumed.number: "Angenommen: Was hier eingegeben wird, ist eine Zahl."
  assumed.whole_number: "Angenommen: Was hier eingegeben wird, ist eine ganze Zahl."
  assumed.text: "Angenommen: Was hier eingegeben wird, ist ein Text."
  assumed.in_range: "Angenommen: Dieser Index liegt innerhalb der Liste."
  assumed.not_negative: "Angenommen: Keine Zahl ist hier negativ."
  assumed.no_tolerance: "Angenommen: Keine Kommazahl liegt so nah an einer ganzen Zahl, dass nur einer der beiden Dialekte sie rundet."
  assumed.short: "Angenommen: Die Zahl, die hier geteilt wird, hat höchstens 15 Stellen."
  assumed.upwards: "Angenommen: Diese Schleife zählt nicht abwärts."
  assumed.downwards: "Angenommen: Diese Schleife zählt nicht aufwärts."
  assumed.same_case: "Angenommen: Die hier verglichenen Texte unterscheiden sich nicht nur in Groß- und Kleinschreibung."
  assumed.no_halves: "Angenommen: Keine Zahl, die hier gerundet wird, liegt genau in der Mitte."
