# French. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new fr` writes, and put it into the course's folder locales/.
format: 1
code: fr
name: Français
reviewed: false
mixed_in: false
code_page: windows-1252
decimal_comma: true
without_accents: {œ: oe}

keywords:
  "true": vrai
  "false": faux
  none: rien
  and: et
  or: ou
  xor: [oux, xor]
  not: non
  div: div
  mod: [mod, modulo]
  output: [afficher, écrire]
  print: afficher
  print_line: afficherligne
  write: écrire
  input: [saisir, lire]
  read_into: lire
  set: affecter
  update: modifier
  create: créer
  delete: supprimer
  new: [nouveau, nouvelle, nouvel]
  array: Tableau
  global: [global, globale]
  nonlocal: nonlocal
  local: [local, locale]
  if: si
  then: alors
  else_if: [sinon si, sinonsi]
  else: sinon
  end_if: [fin si, finsi]
  match: selon
  with: ["", avec]
  switch: selon
  case: cas
  case_then: ["", alors]
  otherwise: autrement
  default: défaut
  end_match: [fin selon, finselon]
  loop_while: [tant que, tantque]
  loop_until: répéter jusqu'à ce que
  loop_count: pour
  loop_condition: tant que
  loop_items: pour chaque
  while: [tant que, tantque]
  until: [jusqu'à, jusqu'à ce que]
  do: faire
  repeat: répéter
  for: pour
  for_each: [pour chaque, pour tout]
  in: dans
  from: [de, allant de]
  to: à
  step: [pas, par pas de]
  end_loop: [fin boucle, fin pour, fin tant que, fin répéter, finpour, fintantque]
  break: sortir
  continue: continuer
  function: fonction
  end_function: [fin fonction, finfonction]
  procedure: procédure
  end_procedure: [fin procédure, finprocédure]
  object_function: obj
  return: [renvoyer, retourner]
  main: principal
  start: démarrer
  structure: [structure, enregistrement]
  end_structure: [fin structure, fin enregistrement]
  object: objet
  dictionary: dictionnaire
  this: ceci
  instance: instance
  slice: tranche
  value_of: valeur de
  try: essayer
  catch: attraper
  expect: prévoir
  end_try: fin essayer
  throw: lever
  import: importer
  as: [comme, en]
  end: fin
  begin: début
  program_start: début
  program_end: [fin, fin algorithme, fin programme]
  algorithm: [algorithme, programme]
  returns: [renvoie, retourne]
  variable: [variable, variables, var]
  constant: [constante, const]
  type_name: [entier, réel, booléen, caractère, chaîne]
  set_to: à
  store: [stocker, mettre]
  store_in: dans
  increase: [augmenter, incrémenter]
  decrease: [diminuer, décrémenter]
  by: de
  swap: [échanger, permuter]
  swap_with: [avec, et]
  append: ajouter
  append_to: à
  length_of: [longueur de, taille de]
  empty_list: [liste vide, tableau vide]
  of_size: de taille
  do_first: faire
  times: fois
  inclusive: inclus
  call: appeler
  down_to: descendant à
  equal_to: [est égal à, vaut]
  unequal_to: est différent de
  less_than: est inférieur à
  at_most: est inférieur ou égal à
  greater_than: est supérieur à
  at_least: est supérieur ou égal à
  of: de
  next: suivant
  end_while: [fin tant que, fintantque]
  end_for: [fin pour, finpour]
  define: définir
  dimension: dimensionner
  set_of: ensemble de
  user_input: saisie utilisateur
  by_value: par valeur
  by_reference: par référence
  class: classe
  end_class: fin classe
  inherits: hérite de
  public: public
  private: privé
  super: super
  integer_type: entier
  real_type: réel
  text_type: chaîne
  character_type: caractère
  boolean_type: booléen
  date_type: date
  is: est
  is_not: n'est pas
  not_in: pas dans
  pass: passer
  finally: enfin
  assert: affirmer
  using: avec
  lambda: lambda

types:
  Number: Nombre
  Text: Chaîne
  Boolean: Booléen
  None: Rien
  Array: Tableau
  StaticArray: TableauStatique
  DynamicArray: TableauDynamique
  Dictionary: Dictionnaire
  Stack: Pile
  Queue: File
  Deque: FileDouble
  BinaryTree: ArbreBinaire
  Set: Ensemble
  Multiset: Multiensemble
  Collection: Collection
  Tuple: Uplet

functions:
  print: [afficher, afficher_valeurs]
  print_joined: afficher_collé
  write: [écrire, écrire_valeurs]
  write_text: écrire_texte
  write_text_line: écrire_ligne
  read_value: [saisir, lire_valeur]
  read_line: lire_ligne
  read_integer: lire_entier
  prompt: demander
  arguments: arguments
  current_time: heure_actuelle
  read_file: lire_fichier
  write_file: écrire_fichier
  to_number: en_nombre
  to_integer: en_entier
  to_text: en_texte
  to_boolean: en_booléen
  to_index: en_indice
  character_code: code_caractère
  character: caractère_de
  has_attribute: a_attribut
  error: Erreur
  monad: monade
  length: [longueur, taille]
  span: intervalle
  filter: filtrer
  map: appliquer
  is_in: est_dans
  in_both: communs
  in_one: différents
  sorted: trié
  sorted_by_alphabet: trié_par_alphabet
  reversed: renversé
  absolute: abs
  square_root: racine
  floor: plancher
  ceiling: plafond
  round: arrondi
  minimum: min
  maximum: max
  sum: somme
  product: produit
  sine: sin
  cosine: cos
  tangent: tan
  arc_sine: arcsin
  arc_cosine: arccos
  arc_tangent: arctan
  exponential: exp
  logarithm: log
  pi: pi
  random: aléatoire
  random_integer: entier_aléatoire
  seed: graine
  dot_product: produit_scalaire
  inverse: matrice_inverse
  transpose: transposée
  adjugate: adjointe
  determinant: déterminant
  add: plus
  subtract: moins
  multiply: multiplier
  divide: diviser
  divide_flooring: [div, division_entière]
  divide_truncating: quotient
  modulo: modulo
  remainder: reste
  power: puissance
  equal: est_égal
  not_equal: est_différent
  less: est_inférieur
  less_or_equal: est_au_plus
  greater: est_supérieur
  greater_or_equal: est_au_moins
  logical_and: et_logique
  logical_or: ou_logique
  logical_xor: oux_logique
  logical_nand: non_et_logique
  logical_nor: non_ou_logique
  logical_xnor: équivalence
  bitwise_and: et_binaire
  bitwise_or: ou_binaire
  bitwise_xor: oux_binaire
  negate: opposé
  identity: plus_unaire
  logical_not: non_logique
  bitwise_not: non_binaire
  as_type: du_type
  copy: copie_de
  filled: rempli
  refilled: rempli_à_nouveau
  padded: complété
  is_number: est_nombre
  typed_boolean: booléen_saisi
  direction: sens_depuis
  date_of: date_de
  open_file: ouvrir_fichier
  file_handle: accès_fichier
  close_file: fermer_fichier
  read_file_line: lire_ligne_fichier
  write_file_line: écrire_ligne_fichier
  is_end_of_file: est_fin_de_fichier
  seek_record: chercher_fiche
  write_record: écrire_fiche
  read_record: lire_fiche
  as_decimal: en_décimal
  round_to_even: arrondi_pair
  hypotenuse: hypoténuse
  formatted_as: formaté
  filled_in: avec_valeurs
  quoted: entre_guillemets
  is_made_of: est_fait_de
  kinds_of: genres_de
  of_class: de_classe
  attributes_of: attributs_de
  is_same: est_le_même
  has_content: a_un_contenu
  item_at: élément_à
  items_of: éléments_de
  unpacked: déballé
  zipped: appariés
  part_of: partie_de
  sorted_by: trié_selon
  smallest_by: plus_petit_selon
  largest_by: plus_grand_selon
  new_error: nouvelle_erreur
  is_error: est_erreur
  unsupported: non_pris_en_charge
  end_program: terminer_programme
  increased: augmenté
  is_interactive: est_interactif
  forward: avancer
  back: reculer
  left: gauche
  right: droite
  go_to: aller_à
  set_heading: orienter
  circle: cercle
  pen_up: lever_stylo
  pen_down: baisser_stylo
  pen_width: épaisseur
  colour: couleur
  pen_colour: couleur_stylo
  fill_colour: couleur_remplissage
  colour_scale: échelle_couleur
  background: fond
  begin_fill: commencer_remplissage
  end_fill: finir_remplissage
  draw_dot: dessiner_point
  draw_text: dessiner_texte
  clear_drawing: effacer_dessin
  turtle_x: tortue_x
  turtle_y: tortue_y
  turtle_heading: cap_tortue
  new_turtle: nouvelle_tortue
  move: faire_un_pas
  turn_left: tourner_à_gauche
  turn_right: tourner_à_droite
  put_marker: poser_jeton
  take_marker: prendre_jeton
  set_marker: marquer
  clear_marker: démarquer
  put_brick: poser_brique
  take_brick: prendre_brique
  is_wall: mur_devant
  can_move: peut_avancer
  is_marker: sur_jeton
  no_marker: pas_de_jeton
  is_brick: brique_devant
  no_brick: pas_de_brique
  faces_north: vers_le_nord
  faces_east: vers_est
  faces_south: vers_le_sud
  faces_west: vers_ouest
  at_goal: au_but
  at_start: au_départ

methods:
  size: [taille, longueur]
  is_empty: est_vide
  to_array: en_tableau
  contains: contient
  index_of: indice_de
  push: empiler
  pop: dépiler
  peek: sommet
  insert: insérer
  remove: retirer
  resize: redimensionner
  enqueue: enfiler
  dequeue: défiler
  push_first: ajouter_en_tête
  pop_first: retirer_en_tête
  add: ajouter
  add_item: ajouter_élément
  get_next: prendre_suivant
  has_next: a_suivant
  reset_next: recommencer
  get_minimum: minimum
  get_maximum: maximum
  remove_minimum: retirer_minimum
  remove_maximum: retirer_maximum
  tree_levels: niveaux
  tree_list: liste_arbre
  tree_sorted: arbre_trié
  keys: clés
  values: valeurs
  substring: sous_chaîne
  character_at: caractère_à
  starts_with: commence_par
  ends_with: finit_par
  upper_case: majuscules
  lower_case: minuscules
  trim: rogner
  replace: remplacer
  split: découper
  join: joindre
  concatenate: concaténer
  plus: plus
  minus: moins
  times: fois
  divided_by: divisé_par
  remainder: reste
  opposite: opposé
  sum: somme
  round: arrondi
  floor: plancher
  ceiling: plafond
  equal: égal
  not_equal: différent
  less: inférieur
  less_or_equal: au_plus
  greater: supérieur
  greater_or_equal: au_moins
  logical_and: et
  logical_or: ou
  logical_xor: oux
  logical_nand: non_et
  kind: genre
  message: message
  value: valeur
  bind: lier
  count: compter
  position_of: position_de
  last_index_of: dernier_indice_de
  remove_item: retirer_élément
  put_before: mettre_avant
  replace_part: remplacer_partie
  extend: étendre
  sort: trier
  reverse: renverser
  clear: vider
  duplicate: copier
  get: obtenir
  trim_start: rogner_début
  trim_end: rogner_fin

texts:
  black: noir
  white: blanc
  gray: gris
  red: rouge
  orange: orange
  yellow: jaune
  green: vert
  blue: bleu
  purple: violet
  pink: rose
  brown: marron
  forward: devant
  backward: derrière
  left: gauche
  right: droite

dialects:
  cambridge:
    keywords:
      open_file: ouvrir fichier
      close_file: fermer fichier
      from_file: lire fichier
      to_file: écrire fichier
      for_reading: en lecture
      for_writing: en écriture
      for_appending: en ajout
      for_records: en accès direct
      seek: positionner
      get_record: lire fiche
      put_record: écrire fiche
  pseint:
    keywords:
      as_long_as: aussi longtemps que
      same_line: sans retour
      redimension: redimensionner
  visualg:
    keywords:
      type: type
      end_repeat: fin répéter

messages:
  term.quoted: "« {text} »"
  term.or: "{first} ou {last}"
  term.typed: "{value} ({type})"
  term.value: une valeur
  term.name: un nom
  term.variable: une variable
  term.statement: une instruction
  term.line_end: la fin de la ligne

  report.hint: "Conseil : {text}"
  report.call: "dans {function}, appelée à {place}"
  report.call_unnamed: "dans une fonction, appelée à {place}"
  report.repeated: "… et encore {count} fois"
  report.skipped: "… {count, plural, one {un autre appel} other {# autres appels}} …"
  report.more: "{count, plural, one {Un autre problème n’est pas affiché} other {# autres problèmes ne sont pas affichés}}."
  report.internal: Koine lui-même s’est trompé. Merci de le signaler, avec le programme.
  report.warning: "Attention : {text}"

  type.none: rien
  type.boolean: une valeur de vérité
  type.number: un nombre
  type.text: un texte
  type.list: une liste
  type.static_array: un tableau statique
  type.stack: une pile
  type.queue: une file
  type.deque: une file double
  type.collection: une collection
  type.dictionary: un dictionnaire
  type.binary_tree: un arbre binaire
  type.set: un ensemble
  type.multiset: un multiensemble
  type.object: un objet
  type.function: fonction
  type.error: une erreur
  type.tuple: un uplet

  wanted.number: un nombre
  wanted.whole_number: un nombre entier
  wanted.at_least: "un nombre au moins égal à {least}"
  wanted.text: un texte
  wanted.character: un seul caractère
  wanted.character_code: le code d’un caractère
  wanted.list: une liste
  wanted.text_or_list: un texte ou une liste
  wanted.bytes: une liste de nombres de 0 à 255
  wanted.matrix: une liste de lignes de nombres de même longueur
  wanted.square_matrix: une matrice carrée
  wanted.choice: "{choices}"
  wanted.language: le code d’une langue, comme « fr »
  wanted.texts: une liste de textes
  wanted.record: des nombres, textes et valeurs de vérité, seuls ou dans des structures et tableaux
  wanted.pairs: un dictionnaire ou une liste de paires
  wanted.modest_number: un nombre entre moins et plus un milliard
  wanted.size: un nombre supérieur à zéro
  wanted.colour: "une couleur comme \"rouge\" ou \"#ff8800\""

  syntax.out_of_place: "« {found} » ne va pas ici. J’attendais {expected}."
  syntax.missing: "Cette ligne s’arrête trop tôt. J’attendais {expected}."
  syntax.unclosed: "Ce « {opener} » n’est jamais fermé par « {closer} »."
  syntax.stray_closer: "« {found} » n’a rien à fermer ici."
  syntax.misspelt_keyword: "« {found} » n’est pas un mot-clé."
  syntax.foreign_keyword: "« {found} » est un mot-clé d’une autre langue ({language})."
  syntax.other_dialects_keyword: "« {found} » est un mot-clé d’un autre dialecte, pas de celui-ci."
  syntax.reserved: "« {name} » est un mot-clé et ne peut pas servir de nom."
  syntax.not_a_comparison: "« {found} » ne compare pas deux valeurs."
  syntax.decimal_comma: Dans un programme, les nombres ont un point, pas une virgule.
  syntax.needless_comma: Dans ce dialecte, il ne faut pas de virgule ici.
  syntax.bad_number: "« {text} » n’est ni un nombre ni un nom."
  syntax.open_text: "Ce texte ne finit jamais. Il faut le fermer par {closer}"
  syntax.open_comment: "Ce commentaire ne finit jamais. Il faut le fermer par {closer}"
  syntax.invisible: "Il y a ici un caractère invisible : {character} {description}."
  syntax.leading_underscore: "Le nom « {name} » ne peut pas commencer par un tiret bas."
  syntax.trailing_underscore: "Le nom « {name} » ne peut pas finir par un tiret bas."
  syntax.indentation: L’indentation de cette ligne ne correspond pas à son bloc.
  syntax.no_such_operator: "Ce dialecte n’a pas de « {found} »."
  syntax.bracketed_head: "Dans ce dialecte, ce qui suit « {found} » ne va pas entre parenthèses."
  syntax.unknown_instruction: "Aucune instruction ne commence par « {found} » ici."
  syntax.out_of_line: "La ligne {line} n’est pas indentée comme la ligne {first}, où son bloc commence."
  syntax.closer_too_late: "D’après l’indentation, le « {opener} » de la ligne {head} finit avant la ligne {ended}. Mais son « {closer} » est à la ligne {line}."
  syntax.closer_out_of_line: "Le « {closer} » de la ligne {line} n’est pas aligné avec le « {opener} » de la ligne {head}."
  syntax.else_with_condition: "« {found} » ne prend pas de condition."
  syntax.not_a_quote: "« {found} » n’est pas un guillemet."
  syntax.several_targets: Dans ce dialecte, une instruction ne donne une valeur qu’à une variable.
  syntax.pair_in_brackets: Des parenthèses ne contiennent qu’une valeur.
  syntax.needs_own_line: Cette instruction doit être seule sur sa ligne.
  syntax.prose: Ceci est une description, qui ne peut pas être exécutée.
  syntax.counts_differ: "Le nombre de variables ({targets}) n’est pas celui des valeurs ({values})."
  syntax.call_or_definition: "La ligne suivante est indentée : ceci redéfinirait « {name} »."
  syntax.not_here: Ceci ne peut pas se trouver ici.
  syntax.direction: "Ici, {character} {description} change le sens de l’écriture sans le rétablir. La ligne pourrait se lire autrement qu’elle ne s’exécute."
  syntax.mixed_digits: "« {text} » mélange les chiffres de deux écritures."
  syntax.hyphen_or_minus: "Après « {text} », ceci peut être un trait d’union ou un moins. Pour un moins, mets une espace avant ; sinon, enlève-le."

  name.unknown: "Il n’y a pas de variable ni de fonction nommée « {name} »."
  name.unset: "La variable « {name} » n’a pas de valeur à cet endroit."
  name.no_self: "« {name} » ne marche que dans une fonction qui appartient à un objet."
  name.repeated: "Le nom « {name} » est utilisé deux fois ici."
  name.not_assignable: "On ne peut pas donner de valeur à « {text} »."
  name.outside_loop: "« {word} » ne marche que dans une boucle."
  name.outside_function: "« {keyword_return} » ne marche que dans une fonction."
  name.unknown_attribute: "Il n’y a pas de méthode ni d’attribut nommé « {name} »."
  name.not_own: Seuls les noms propres au programme peuvent être renommés.
  name.not_free: "« {name} » n’est pas un nom, ou a déjà un sens ici."
  name.unknown_type: "Il n’y a pas de type « {name} » pour lire une saisie."
  name.constant: "« {name} » est une constante et ne peut pas changer de valeur."
  name.private: "« {name} » est privé à sa classe."
  name.unknown_class: "Il n’y a pas de classe « {name} » dont hériter."
  name.no_such_type: "Il n’y a pas de type nommé « {name} »."
  name.lower_bound: La borne inférieure d’un tableau doit être un entier ou une constante.
  name.declared_twice: "« {name} » est déjà déclaré comme {type}."
  name.bounds_differ: "Un même nom désignerait {first} et {second}, qui ne commencent pas au même indice."
  name.pointers_compared: On ne peut pas comparer deux pointeurs. Compare ce qu’ils désignent.
  name.needs_variable: "« {word} » demande une variable, un élément ou un champ, ce que « {text} » n’est pas."
  name.bad_argument: "Cette fonction n’a pas de paramètre « {name} », ou il a déjà une valeur."

  run.operands: "« {operator} » ne marche pas avec {left} et {right}."
  run.operand: "« {operator} » ne marche pas avec {value}."
  run.division_by_zero: "Division par zéro : on ne peut pas diviser {value} par 0."
  run.no_result: Ce calcul n’a pas de résultat réel.
  run.decimal_overflow: Ce nombre est trop grand pour un décimal.
  run.not_boolean: "Une condition doit valoir {keyword_true} ou {keyword_false}, mais ceci est {value}."
  run.not_callable: "{value} n’est pas une fonction et ne peut pas être appelé."
  run.not_indexable: "{value} n’a pas d’éléments à choisir."
  run.not_iterable: "Une boucle ne peut pas parcourir {value}."
  run.not_a_number: "{value} ne peut pas être lu comme un nombre."
  run.not_an_integer: "La saisie {value} n’est pas un entier."
  run.bad_index: "Un indice doit être un entier, mais ceci est {value}."
  run.index_range: "Il n’y a pas d’élément à l’indice {index} : la taille est {size}."
  run.items_are_fixed: "Les éléments de {value} ne se modifient pas par indice."
  run.no_attribute: "{value} n’a rien qui s’appelle « {name} »."
  run.attribute_is_fixed: "On ne peut pas modifier « {name} » sur {value}."
  run.argument_count: "« {name} » prend {wanted, plural, one {# argument} other {# arguments}}, mais en a reçu {given}."
  run.too_few_arguments: "« {name} » prend au moins {wanted, plural, one {# argument} other {# arguments}}, mais en a reçu {given}."
  run.too_many_arguments: "« {name} » prend au plus {wanted, plural, one {# argument} other {# arguments}}, mais en a reçu {given}."
  run.bad_argument: "« {name} » attend {wanted}, mais a reçu {value}."
  run.bad_step: "Le pas doit être un nombre autre que 0, mais c’est {value}."
  run.empty: "« {name} » demande un élément, mais {value} est vide."
  run.no_next: "« {name} » a déjà donné le dernier élément."
  run.sizes_differ: "Les listes données à « {name} » ont des tailles incompatibles."
  run.no_inverse: Cette matrice n’a pas d’inverse, car son déterminant est 0.
  run.end_of_input: Le programme demande une saisie, mais il n’y en a plus.
  run.thrown: "Le programme a levé une erreur que rien n’a attrapée : {value}"
  run.raised: "{kind} : le programme a levé cette erreur."
  run.raised_with: "{kind} : {details}"
  run.raised_operation: "{kind} : « {operator} » ne marche pas avec {left} et {right}."
  run.host_arguments: "« {name} » ne peut pas utiliser ces arguments."
  run.engine_busy: C’est impossible pendant que le moteur exécute un programme.
  run.wrong_type: "{value} ne convient pas au type {type}."
  run.not_a_boolean: "{value} ne peut pas être lu comme une valeur de vérité."
  run.unsupported: "« {text} » dépasse la partie de ce langage que Koine exécute."
  run.cannot_show: "Afficher {value} dépasse la partie de ce langage que Koine exécute."
  run.no_key: "Il n’y a rien sous la clé {value}."
  run.bad_key: "{value} peut changer, et ne peut donc être ni une clé ni un élément d’ensemble."
  run.not_found: "{value} n’y est pas."
  run.no_values: "« {name} » n’a reçu aucune valeur."
  run.unpack_count: "Le nombre de valeurs est {given}, mais celui des places est {wanted}."
  run.bad_layout: "Le format « {text} » ne convient pas à {value}."
  run.no_layout: "Le format « {text} » n’est pas fait pour des valeurs comme {value}."
  run.bad_pattern: "« {text} » ne peut pas servir de motif ici."
  run.holes_differ: Le texte n’a pas autant de trous que de valeurs.
  run.colour_range: "Le rouge, le vert et le bleu doivent être des nombres de 0 à {limit}."
  run.unsaved_drawing: Ce programme fait un dessin. Pour l’enregistrer, ajoute --drawing dessin.svg.

  limit.in_source: "C’est plus que ne permet la limite « {name} » ({counted}) : au plus {limit}."
  limit.in_variables: "Les variables contiennent plus que ne permet la limite « {name} » ({counted}) : au plus {limit}."
  limit.steps: "Le programme a été arrêté après {limit} étapes (--max-steps)."
  limit.timeout: Le programme a été arrêté ici, car son temps est écoulé (--timeout).
  limit.memory: "Le programme demande plus de {limit} Mo de mémoire (--max-memory)."
  limit.call_depth: "Les appels sont imbriqués sur plus de {limit} niveaux."
  limit.integer_size: "Cet entier serait trop grand : plus de {limit} bits."
  limit.display_depth: "Cette valeur a plus de {limit} niveaux, trop pour être affichée."
  limit.nesting: "Ici, les blocs ou parenthèses sont imbriqués sur plus de {limit} niveaux."
  limit.source_size: "« {file} » est trop grand : plus de {limit} Mio."
  limit.interrupted: Le programme a été interrompu ici.
  limit.out_of_memory: L’ordinateur n’a plus de mémoire.
  limit.output: "Le programme a affiché plus de {limit} Ko."
  limit.reading_time: Le temps s’est écoulé pendant la lecture du programme.
  limit.reading_memory: "Lire le programme demande plus de {limit} Mo de mémoire."
  limit.picture: La tortue ou le robot en a trop fait pour qu’on puisse le montrer.

  file.missing: "Le fichier « {file} » n’existe pas."
  file.folder: "« {file} » est un dossier, pas un fichier."
  file.unreadable: "Le fichier « {file} » est illisible. En as-tu le droit ?"
  file.unwritable: "On ne peut pas écrire le fichier « {file} »."
  file.exists: "Le fichier « {file} » existe déjà."
  file.binary: "« {file} » est un fichier binaire. Enregistre-le en texte brut."
  file.outside: "« {file} » est hors du dossier du programme."
  file.not_allowed: "Les fichiers comme « {file} » ne sont pas utilisables ici."
  file.import_cycle: "Ces fichiers s’importent en boucle : {cycle}"
  file.bad_header: "La ligne « koine: » nomme un dialecte et une langue. « {word} » est un mot de trop."
  file.unclear_dialect: "« {file} » pourrait être écrit en {choices}."
  file.unclear_encoding: "« {file} » n’est pas en Unicode, et son texte ne révèle pas son encodage."
  file.unknown_encoding: "« {name} » n’est pas un encodage connu."
  file.two_courses: "« {first} » et « {second} » contiennent tous deux les réglages de ce dossier. N’en gardez qu’un."
  file.already_open: "Le fichier « {file} » est déjà ouvert."
  file.not_open: "Le fichier « {file} » n’est pas ouvert."
  file.not_for_reading: "Le fichier « {file} » n’est pas ouvert en lecture."
  file.not_for_writing: "Le fichier « {file} » n’est pas ouvert en écriture."
  file.not_for_records: "Le fichier « {file} » n’est pas ouvert en accès direct."
  file.at_end: "Le fichier « {file} » n’a plus de ligne à lire."
  file.no_record: "Le fichier « {file} » n’a pas de fiche de ce type à cette position."

  yaml.invalid: Ce n’est pas du YAML valide.
  yaml.too_deep: Ce fichier est trop imbriqué ou trop grand.
  yaml.repeated_key: "« {key} » apparaît deux fois."
  yaml.missing_key: "L’entrée « {key} » manque."
  yaml.unknown_key: "« {key} » n’est pas une entrée connue ici."
  yaml.unknown_value: "« {value} » n’est pas un choix connu ici."
  yaml.needs_map: "Il faut ici des entrées de la forme « nom: valeur »."
  yaml.needs_text: Il faut ici un texte.
  yaml.needs_number: Il faut ici un nombre positif ou nul.
  yaml.needs_count: "« {key} » doit être un entier positif ou nul, ou null."
  yaml.newer_format: "Ce fichier est au format {found}, mais ce Koine s’arrête au format {known}. Mettez Koine à jour."
  yaml.open_quote: Ce guillemet n’est pas fermé.
  yaml.second_part: À partir d’ici, le fichier ne serait pas lu.
  yaml.special_sign: "« {sign} » a un sens particulier en YAML."
  yaml.tab: Cette ligne est indentée par une tabulation. YAML veut des espaces.

  form.bad_length: "Une forme doit avoir de 1 à {limit} caractères."
  form.bad_group: "Dans « {form} », chaque [[ demande son ]]. Les groupes ne sont ni vides ni imbriqués, et six au plus."
  form.bad_hole: "Dans « {form} », le trou <{hole}> est mal écrit."
  form.unknown_hole: "Dans « {form} » : « {construct} » n’a pas de trou <{hole}>."
  form.missing_hole: "« {form} » demande le trou <{hole}>, hors de tout [[ ]]."
  form.repeated_hole: "« {form} » a deux fois le trou <{hole}>."
  form.bare_word: "Dans « {form} », le mot « {word} » demande des accolades, pour que chaque langue puisse l’écrire."
  form.unbalanced: "Les parenthèses de « {form} » ne se correspondent pas."
  form.left_recursion: "« {form} » pourrait commencer par elle-même (récursion à gauche) : sa lecture ne finirait jamais."
  form.bad_choice: "Dans « {form} », seuls des mots et symboles vont entre (( et )), séparés par une barre entourée d’espaces."
  form.unreadable: "Ce qui est écrit selon la forme « {form} » est pris pour autre chose."
  form.target_needs_builtin: "Dans « {form} », <target> reçoit le résultat d’une primitive, et ceci n’en est pas une."

  dialect.unknown: "Il n’y a pas de dialecte nommé « {name} »."
  dialect.abstract: "« {name} » n’est qu’une base pour d’autres dialectes."
  dialect.extends_itself: "Le dialecte « {name} » s’étend lui-même, en boucle."
  dialect.unknown_construct: "« {name} » n’est ni une construction ni une fonction de la bibliothèque."
  dialect.unknown_word: "Aucune langue n’a le mot « {word} »."
  dialect.unknown_operator: "Le dialecte n’a pas d’opérateur « {operator} »."
  dialect.nothing_to_remove: "Il n’y a pas de forme « {name} » à retirer."
  dialect.needs_punctuation: "« {text} » doit être de la ponctuation, sans lettres, chiffres ni espaces."
  dialect.level_needs_side: Un niveau d’opérateurs demande exactement un de « left », « right », « prefix » et « postfix ».
  dialect.wrong_side: "« {operation} » ne va pas à ce niveau : « prefix » ne prend que des opérations à une valeur, et « postfix » que des primitives."
  dialect.sides_differ: Des opérateurs voisins doivent tous être « left », « right » ou « prefix ».
  dialect.needs_anchor: Indiquez où vont ces opérateurs, avec « beside », « tighter_than » ou « looser_than ».
  dialect.too_many_forms: "Un dialecte a au plus {limit} formes."
  dialect.too_many_levels: "Un dialecte a au plus {limit} niveaux d’opérateurs."
  dialect.bad_builtin: "« {name} » n’est pas l’en-tête d’une primitive. Écrivez NOM(A, B), S.nom(A) ou un nom seul."
  dialect.bad_definition: "La définition de la primitive « {name} » est inutilisable."

  locale.unknown: "Il n’y a pas de langue nommée « {name} »."
  locale.not_a_word: "« {text} » est inutilisable : un mot-clé est fait de mots, et un nom de la bibliothèque d’un seul."
  locale.bad_pattern: "Les accolades du message « {id} » ne se correspondent pas, ou un pluriel n’a pas de « other »."
  locale.unknown_placeholder: "Ce message ne reçoit rien qui s’appelle « {name} »."
  locale.quoted_placeholder: "« {name} » serait affiché tel quel, à cause d’une apostrophe droite placée avant."
  locale.bad_order: "« {text} » n’est pas un ordre de mots. Les deux côtés demandent les mêmes trous, en majuscules, séparés par des mots."

  collision.forms: "Dans {dialect}, « {first} » ({first_form}) et « {second} » ({second_form}) se lisent de la même façon."
  collision.operators: "Dans {dialect}, « {text} » désigne à la fois {first} et {second}."
  collision.names: "Dans {dialect}, « {spelling} » nomme à la fois {first} et {second}."
  collision.operator_in_form: "Dans {dialect}, « {text} » dans « {form} » se confond avec l’opérateur qui s’écrit pareil."
  collision.comment: "Dans {dialect}, « {text} » se confond avec « {opener} », qui ouvre un commentaire ou un texte."
  collision.empty_word: "Dans {dialect}, le mot « {word} » ouvre une forme ou est un opérateur : il ne peut pas être vide."
  collision.unused_clause: "Dans {dialect}, aucune forme n’a de trou pour « {name} », qui ne serait jamais lu."

  hint.did_you_mean: "Voulais-tu dire « {name} » ?"
  hint.write_instead: "Écris plutôt « {text} »."
  hint.choices: "Choisis {choices}."
  hint.no_choices: Rien ne peut aller ici.
  hint.look_alike: "Cela ressemble à « {name} », mais la lettre {position} vient d’une autre écriture ({script}) : {character} {description}. Retape le nom."
  hint.character: "Ce caractère est {character} {description}."
  hint.invisible: Efface-le, ou retape la ligne.
  hint.other_name: Choisis un autre nom.
  hint.bad_number: Un nom ne commence pas par un chiffre. Pour multiplier, mets * entre les deux.
  hint.multiply: Pour multiplier, mets * avant la parenthèse.
  hint.space_for_comma: Sépare-les par une espace.
  hint.compare_with: "Utilise « {compare} » pour comparer. « {assign} » donne une valeur à une variable."
  hint.close_at_end: "Ajoute « {closer} » là où cela doit finir."
  hint.close_before: "Ajoute « {closer} » au plus tard à la ligne {line}."
  hint.stray_closer: Enlève-le, ou vérifie la ligne qui devrait l’ouvrir.
  hint.indentation: Indente les lignes d’un bloc de la même façon, et plus que la ligne qui l’ouvre.
  hint.not_assignable: Seuls une variable, un élément de liste ou un attribut peuvent recevoir une valeur.
  hint.assign_first: "Donne une valeur à « {name} » avant cette ligne."
  hint.out_of_scope: "Il y a un « {name} » dans un autre bloc ou une autre fonction, mais il n’existe que là."
  hint.needs_global: "Pour utiliser la variable principale, écris « {keyword_global} {name} » au début de la fonction."
  hint.other_dialect: "Ce programme semble être dans un autre dialecte. Essaie --dialect {name}"
  hint.other_locale: "Ce programme semble être dans une autre langue ({language}). Essaie --locale {name}"
  hint.none_operand: Un côté n’a pas de valeur. Une variable est-elle restée vide, ou une fonction n’a-t-elle rien renvoyé ?
  hint.join_text: "Pour les joindre, change le nombre en texte avec {function_to_text}(…)."
  hint.text_is_no_number: "Change le texte en nombre avec {function_to_number}(…)."
  hint.make_text: "Change la valeur en texte avec {function_to_text}(…)."
  hint.not_boolean: Compare la valeur à quelque chose.
  hint.index_range: "Les indices vont de 0 à {last}."
  hint.error_kind: "Le genre de cette erreur est {kind}."
  hint.endless_loop: Y a-t-il une boucle sans fin ?
  hint.call_depth: Une fonction s’appelle-t-elle sans cesse, sans cas d’arrêt ?
  hint.memory: Une liste ou un texte grandit-il sans cesse ?
  hint.nesting: Déplace des parties intérieures dans des fonctions ou des variables.
  hint.course_limit: Les limites de cet exercice te demandent de le résoudre autrement.
  hint.import_folder: Le fichier doit être dans le même dossier que le programme.
  hint.import_cycle: Mets dans un troisième fichier ce dont les deux ont besoin.
  hint.name_dialect: "Précise-le avec --dialect {name}, ou par l’extension du fichier."
  hint.name_encoding: Enregistre-le en UTF-8, ou indique sa langue avec --locale ou son encodage avec --encoding windows-1252.
  hint.yaml_layout: Vérifiez l’indentation, et mettez entre guillemets tout texte avec accolades, crochets ou deux-points.
  hint.yaml_quotes: Mettez-le entre guillemets.
  hint.constructs: docs/dialect-reference.md liste les constructions.
  hint.left_recursion: Mettez un mot ou un symbole en premier, ou juste après le premier trou.
  hint.extends_itself: Faites nommer un autre dialecte par « extends ».
  hint.define_word: "Ajoutez « {word} » sous « words » dans le fichier du dialecte."
  hint.collision: Écrivez l’un autrement, ou retirez-en un.
  hint.help: Voir « koine --help ».
  hint.assign_with: "Cette ligne compare. Pour donner une valeur à une variable, utilise « {assign} »."
  hint.renamed_attribute: Un objet affiché en entier montre le nouveau nom.
  hint.left_as_it_is: Le résultat a la même erreur. Une ligne illisible est gardée telle quelle.
  hint.written_like: "Écris-le comme {choices}."
  hint.type_digits: Tape un nombre en chiffres.
  hint.no_effect: Affiche la valeur, donne-la à une variable ou enlève-la.
  hint.call_with_brackets: "Pour l’appeler, écris « {text} »."
  hint.compare_again: "Répète la comparaison : « {text} »."
  hint.join_cases: "Mets les deux dans un même cas : « {text} »."
  hint.count_down: "Pour décompter, ajoute « {keyword_step} -1 »."
  hint.count_up: Pour compter en montant, le pas doit dépasser 0.
  hint.closer_and_indentation: Indente les lignes intérieures, et aligne le mot de fin avec la ligne qu’il ferme.
  hint.name_with_space: "Un nom n’a pas d’espaces : écris « {name} ». Si « {first} » ne fait pas partie du nom, enlève-le : « {text} »."
  hint.one_name: N’écris que le nom de la variable.
  hint.quote_with: "Mets {mark} avant et après un texte."
  hint.several_targets: "Utilise une ligne pour chacune. Pour échanger a et b, écris « t {assign} a », « a {assign} b » et « b {assign} t »."
  hint.divide_with: "Pour diviser, écris « {sign} »."
  hint.text_needs_quotes: Mets un texte entre guillemets, et une virgule entre plusieurs valeurs.
  hint.none_from_index: "« {text} » n’a pas de valeur : il n’y a pas d’élément à cet indice ou sous cette clé."
  hint.none_from_call: "« {name} » n’a rien renvoyé. Chaque chemin finit-il par « {keyword_return} » avec une valeur ?"
  hint.none_in_variable: "« {text} » ne contient rien. A-t-elle reçu un élément hors d’une liste, ou le résultat d’une fonction qui n’en donne pas ?"
  hint.index_range_from_one: "Les indices vont de 1 à {last}."
  hint.counts_from_one: "Si ce programme compte à partir de 1, mets en première ligne : // koine: first_index=1"
  hint.divides_whole: "Si « / » est ici la division entière, mets en première ligne : // koine: division=whole"
  hint.strict_tolerance: Un seul des deux dialectes arrondit un décimal presque entier.
  hint.strict_lists: Un seul des deux dialectes copie une liste affectée ou transmise.
  hint.without_strict: Sans --strict, cela s’écrit avec une extension.
  hint.yaml_divider: Enlevez la ligne « --- ».
  hint.yaml_first_line: Les entrées au-dessus ne doivent pas être plus indentées que celle-ci, sans « ... » entre elles.
  hint.apostrophes: Doublez l’apostrophe, ou utilisez ’.
  hint.form_tried: "Ceci a été essayé : {text}"
  hint.was_waiting: Il attendait une saisie, qui n’est pas venue.
  hint.disk_full: Le disque est plein.
  hint.private: Passe par une méthode publique.
  hint.declared_bounds: "Il est déclaré comme {type} : cet indice va de {first} à {last}."
  hint.counts_from_zero: "Si ce programme compte à partir de 0, mets en première ligne : // koine: first_index=0"
  hint.memory_files: Ici, un programme n’a que les fichiers qu’il crée ou qu’on lui donne.
  hint.strict_rules: Les deux dialectes ont ici des règles différentes.
  hint.strict_type: Il faudrait un type déclaré, or ses valeurs peuvent en avoir plusieurs.
  hint.unsupported: C’est peut-être correct. Koine s’arrête pour ne pas donner un autre résultat.

  usage.unknown_option: "Il n’y a pas d’option « {name} »."
  usage.unknown_command: "« {name} » n’est ni une commande ni un fichier."
  usage.wrong_option: "« {name} » n’est pas une option de « {command} »."
  usage.needs_value: "« {name} » demande une valeur."
  usage.needs_number: "« {name} » demande un nombre supérieur à 0, pas « {value} »."
  usage.needs_choice: "« {name} » ne peut pas valoir « {value} »."
  usage.arguments: "Usage : {usage}"
  usage.needs_svg: "Un dessin s’enregistre en SVG : « {file} » doit être un nouveau nom finissant par .svg."

  list.fine: "{file} est correct."
  list.missing: "{count, plural, one {Une entrée manque et reste} other {# entrées manquent et restent}} en anglais :"
  list.written: "{file} est écrit."
  list.new_locale: Remplissez les entrées ; l’anglais suit chacune. Une entrée vide reste en anglais.
  list.forms: Formes
  list.operators: Opérateurs, du plus prioritaire au moins
  list.extensions: Extensions
  list.functions: Fonctions
  list.methods: Méthodes
  list.synonyms: Autres graphies
  list.builtins: Primitives du dialecte
  list.complete: "complet à {count} %"
  list.unreviewed: rédigé par un modèle, non relu

  help.summary: Koine exécute des programmes scolaires dans de nombreuses syntaxes et langues, et les convertit entre elles.
  help.commands: "Commandes :"
  help.options: "Options :"
  help.statuses: "Code de sortie : 0 succès, 1 erreur du programme, 2 mauvais usage ou réglage, 3 limite dépassée."

  command.run: Exécuter un programme ; « - » le lit sur l’entrée standard
  command.check: Vérifier syntaxe, noms et limites sans exécuter
  command.dialects: Lister les dialectes, ou vérifier un fichier de dialecte
  command.locales: Lister les langues, vérifier un fichier de langue ou en commencer un
  command.keywords: Montrer comment un dialecte s’écrit dans une langue
  command.convert: Écrire un programme dans un autre dialecte ou une autre langue
  command.fmt: Mettre en forme les programmes
  command.repl: Essayer ligne par ligne
  command.trace: Montrer le tableau d’exécution
  command.grade: Noter les travaux d’une classe
  command.serve: Offrir l’atelier à une classe dans ses navigateurs
  command.lsp: Servir de serveur de langage à un éditeur
  command.site: Écrire l’atelier en fichiers pour tout hébergeur
  command.diagram: Dessiner un algorigramme ou un structogramme

  option.dialect: La syntaxe du programme
  option.locale: La langue du programme
  option.messages: La langue des messages
  option.encoding: L’encodage des fichiers non Unicode
  option.limits: Un fichier de limites, en JSON ou en texte
  option.max-steps: Arrêter après tant d’étapes
  option.timeout: Arrêter après ce délai
  option.max-memory: Arrêter au-delà de cette mémoire (1024 par défaut)
  option.max-depth: Arrêter au-delà de cette profondeur d’appels (200000 par défaut)
  option.plain: Afficher les valeurs pareillement dans tous les dialectes et langues
  option.diagnostics: Le format des erreurs
  option.check: Vérifier seulement, sans rien changer
  option.new: Écrire un fichier de langue à remplir ou à corriger
  option.output: Écrire dans ce fichier ou dossier
  option.help: Afficher cette aide
  option.version: Afficher la version
  option.to: Le dialecte d’arrivée
  option.to-locale: La langue d’arrivée
  option.strict: N’utiliser aucune extension du dialecte d’arrivée
  option.format: Le format du rapport
  option.watch: Ne montrer que ces variables
  option.max-rows: Couper le tableau après tant de lignes (1000 par défaut)
  option.port: Le port d’écoute (8080 par défaut ; 0 en choisit un libre)
  option.host: L’adresse d’écoute ; 0.0.0.0 l’ouvre au réseau
  option.allow-host: D’autres noms sous lesquels on atteint l’atelier
  option.natural: Écrire comme le ferait une personne, et lister les hypothèses
  option.worksheet: Remplir cette feuille d’évaluation de Moodle
  option.fill: Dans un devoir, inscrire ce que donne la solution
  option.kind: Le diagramme à dessiner
  option.style: Une ligne par étape, ou un tableau comme à l’examen
  option.blank: Laisser le tableau vide, pour une fiche
  option.drawing: Enregistrer en SVG le dessin de la tortue ou du robot
  option.world: Le monde du robot

  convert.no_form: "Ceci ne peut pas s’écrire en {dialect} avec le même sens."
  convert.misread: "Écrit en {dialect}, ceci se lirait autrement."
  convert.not_strict: "« {name} » ne peut pas se dire en {dialect} strict."
  convert.extensions: "Le résultat utilise ces extensions de {dialect} : {names}"
  convert.renamed: "« {from} » devient « {to} », car le résultat ne pouvait pas garder ce nom ici."
  convert.decimal_comma: Une seule des deux langues lit un texte comme « 3,5 » comme un nombre.
  convert.imports: Ce programme importe d’autres fichiers. Convertis son dossier pour les avoir aussi.
  convert.needs_folder: Un dossier se convertit en dossier. Nomme-le avec -o.
  convert.same_name: "Deux fichiers deviendraient « {file} »."
  convert.not_formatted: Ce fichier n’est pas mis en forme.
  convert.forgiven_index: "Un indice hors de cette liste est une erreur ici, mais pas en {dialect}."
  convert.typed_input: "Le résultat lit les saisies dans sa propre langue ({language}) : le signe décimal et les mots pour vrai, faux et rien."
  convert.floored_quotient: La division entière est écrite comme un quotient arrondi, exact jusqu’à 15 chiffres seulement.
  convert.inexact_division: Cette division donne le même résultat tant que les nombres saisis ont au plus 15 chiffres.
  convert.typed_holder: Un dictionnaire saisi reste un texte dans le résultat. Une liste aussi, sauf si le programme regarde dedans.
  convert.methods_not_shown: Si le résultat affiche cet objet, il omet ses fonctions.

  temporary.value: valeur
  temporary.result: résultat
  temporary.list: éléments
  temporary.index: indice
  temporary.done: fini
  temporary.skip: sauter
  temporary.ignored: ignoré
  temporary.last: dernier
  temporary.title: Principal
  temporary.error: erreur
  temporary.class: Objet
  temporary.function: action
  temporary.list_of: "{name}_liste"

  repl.welcome: "Koine {version}. Tape /help pour l’aide."
  repl.unknown: "Il n’y a pas de commande « {name} »."
  repl.dialect: Passer au dialecte indiqué ; les variables restent
  repl.locale: Passer à la langue indiquée ; les variables restent
  repl.kyedit: Commencer à taper un programme entier
  repl.done: Exécuter ce programme
  repl.help: Afficher cette liste. Tab complète un mot, Ctrl-C arrête une exécution
  repl.exit: Quitter

  trace.line: Ligne
  trace.condition: Condition
  trace.output: Sortie
  trace.cut: "Le tableau est coupé après {count} lignes (--max-rows)."

  grade.submission: Travail
  grade.points: Points
  grade.possible: Sur
  grade.failures: Échecs
  grade.progress: "{done} sur {count} notés"
  grade.differs: "La ligne {line} devrait être {wanted}, mais est {found}."
  grade.nothing: absente
  grade.lacks: "La solution n’utilise pas « {name} », que le devoir exige."
  grade.crashed: L’exécution a planté ou a été arrêtée de l’extérieur.
  grade.no_program: Le dossier ne contient aucun programme.
  grade.several_programs: "Le dossier contient plusieurs programmes ; le principal pourrait être {choices}. Nomme celui-là seul « main »."
  grade.no_tests: Un devoir demande au moins un test.
  grade.no_folder: "« {file} » n’est pas un dossier ou fichier lisible."
  grade.usage: Utilisez --worksheet sans --format, et donnez un fichier à --format feedback avec -o.
  grade.file: Fichier
  grade.doubts: À regarder
  grade.pupils: Élèves
  grade.test: Test
  grade.example: Par exemple
  grade.commonest: Les échecs les plus fréquents
  grade.needs_format: "« {key} » demande la ligne « format: 2 » dans le devoir."
  grade.unfilled: "Le test « {name} » n’a pas de « {key} ». Écrivez-le, ou laissez « koine check --fill » le tirer de la solution."
  grade.cannot_fill: "Le test « {name} » doit être rempli à la main."
  grade.filled: "Tests remplis d’après la solution : {count}. Relisez-les."
  grade.solution_fails: "La solution échoue au test « {name} » : {reason}"
  grade.in_file: "{file} : {reason}"
  grade.same_name: "Un autre exercice s’appelle aussi « {name} ». Donnez à « {file} » son propre « name »."
  grade.bad_call: Un appel est un nom et des valeurs simples entre parenthèses, comme aire(3, 4).
  grade.bad_pattern: Ce n’est pas une expression régulière.
  grade.matches_all: "Avec « match: {name} », il n’y a ici rien à chercher."
  grade.number_differs: "Le nombre n° {count} devrait être {wanted}, mais est {found}."
  grade.not_contained: "La sortie devrait contenir {wanted}."
  grade.no_match: "La sortie ne correspond pas au motif {wanted}."
  grade.result_differs: "{call} devrait donner {wanted}, mais donne {found}."
  grade.no_function: "Il n’y a pas de fonction nommée « {name} »."
  grade.not_callable: "On ne peut pas appeler la fonction par {call}. Vérifie ses paramètres."
  grade.not_handed_in: Rien n’a été rendu pour ce devoir.
  grade.copies: "Il y a des copies ; celle au plus grand numéro a été notée : {choices}."
  grade.heading: Les premières lignes du document ont été prises pour un titre et ignorées.
  grade.perhaps_no_program: "« {file} » n’est peut-être pas un programme, ou contient plus que le programme."
  grade.other_name: "Le seul devoir du téléchargement porte un autre nom : « {name} »."
  grade.which_assignment: "Aucun devoir du téléchargement ne s’appelle « {name} ». Mettez {choices} comme « name » dans le fichier du devoir."
  grade.drawing_lacks: "Près de ({text}), une partie du dessin manque, ou a une autre couleur ou épaisseur."
  grade.drawing_has_more: "Près de ({text}), quelque chose est dessiné en trop."
  grade.background: Le fond a une autre couleur.
  grade.no_drawing: Rien n’est dessiné.
  grade.not_at_goal: Le robot ne finit pas sur le but.
  grade.robot_elsewhere: "Le robot devrait finir ligne {line}, colonne {count}."
  grade.robot_facing: À la fin, le robot regarde dans la mauvaise direction.
  grade.square_differs: "Ligne {line}, colonne {count}, le nombre de jetons ou de briques est faux."

  serve.listening: "L’atelier est à {address} (Ctrl-C l’arrête)."
  serve.cannot_listen: "{address} est inutilisable. Le port est-il pris ? Choisissez-en un autre avec --port."
  serve.not_built: "L’atelier manque : koine-serve n’est pas à côté de ce programme, ou Koine a été construit sans lui."
  serve.fixed: "Ce cours n’utilise pas « {name} »."
  serve.bad_request: Le serveur ne comprend pas cette requête.
  serve.forbidden: Cette requête vient d’un autre site ou nomme un autre hôte. « koine serve --allow-host NOM » admet d’autres noms.
  serve.too_large: C’est trop grand pour l’atelier.
  serve.busy: Trop de programmes tournent. Réessaie dans un instant.
  serve.failed: Le serveur n’a pas pu terminer.
  serve.cannot_accept: "Une connexion n’a pas pu être acceptée : {cause}"

  robot.wall: Il y a un mur devant le robot.
  robot.too_steep: Le robot ne monte ou ne descend que d’une brique.
  robot.nothing_there: Le robot n’a rien à ramasser ici.
  robot.full: "Une case en contient au plus {limit}."

  world.one_robot: "Un monde demande exactement un robot : >, <, ^ ou v."
  world.bad_sign: "« {sign} » à la ligne {line} du monde ne veut rien dire. Une case est . ou #, * pour le but, un chiffre pour des jetons, o pour une brique."
  world.ragged: "La ligne {line} du monde n’a pas la longueur de la première."
  world.too_large: "Un monde a au plus {limit} cases de côté."
  world.other_size: "« final » demande un « world » de même taille."
  world.no_aim: Tout programme réussirait. Mettez un but * dans le monde, ou donnez « final » ou « output ».

  diagram.yes: oui
  diagram.no: non
  diagram.start: Début
  diagram.end: Fin
  diagram.done: fini
  diagram.on_error: erreur
  diagram.too_large: "Un diagramme montre au plus {limit} instructions."

  worksheet.unknown: "« {file} » n’est pas une feuille d’évaluation de Moodle notée en points."
  worksheet.nobody: "Aucun des élèves n’est dans « {file} ». Est-ce la feuille d’un autre devoir ?"
  worksheet.no_row: "Aucune ligne de la feuille n’est clairement celle de « {name} »."
  worksheet.left: "La note de « {name} » vous est laissée."

  feedback.points: "Points : {points} sur {possible}"
  feedback.hidden: un test caché

  archive.damaged: "« {file} » ne s’ouvre pas. Il est abîmé ou a un mot de passe."
  archive.too_large: "« {file} » contient trop pour être décompressé."
  archive.too_deep: "Dans « {file} », dossiers ou archives sont trop imbriqués."
  archive.outside: "« {file} » désigne un endroit hors de lui-même, « {name} », et n’a pas été décompressé."
  archive.unwritable: "« {name} » dans « {file} » ne peut pas être décompressé. Il y est peut-être deux fois, ou le disque est plein."

  site.not_built: Les fichiers de la page manquent. Dans les sources, « ./dev site » les construit ; le paquet Debian les contient.
  site.needs_folder: "Indiquez où va la page : -o DOSSIER."
  site.no_course: "« {file} » n’est pas un dossier. Nommez le dossier du cours."
  site.in_the_way: "« {file} » existe déjà et ne vient pas de Koine : rien n’a été écrit. Choisissez un autre dossier."
  site.written: "La page est dans « {file} ». Copiez ce dossier chez n’importe quel hébergeur."
  site.loading: Koine se charge…
  site.unavailable: Koine n’a pas pu démarrer. Il faut un navigateur de 2023 ou plus récent, et l’ouvrir depuis un hébergeur, pas comme fichier.

  page.dialect: Dialecte
  page.locale: Langue
  page.examples: Exemples…
  page.open: Ouvrir
  page.save: Enregistrer
  page.link: Lien
  page.link_ready: Le lien vers ce programme est dans la barre d’adresse.
  page.link_copied: Le lien vers ce programme est copié.
  page.link_newer: Ce lien vient d’un Koine plus récent.
  page.run: Exécuter
  page.stop: Arrêter
  page.undo: Annuler
  page.side: Côte à côte
  page.program: Programme
  page.keys: Ctrl+Entrée exécute. Échap puis Tab quitte l’éditeur.
  page.output: Sortie
  page.steps: Pas à pas
  page.table: Trace
  page.keywords: Mots-clés
  page.limits: Limites
  page.input: Tape ici, puis Entrée
  page.finished: Terminé.
  page.line: Ligne
  page.back: Reculer
  page.forward: Avancer
  page.variables: Variables
  page.cut: L’exécution continue, mais n’est enregistrée que jusqu’ici.
  page.course_limits: Fixées par le cours
  page.own_limits: Les tiennes, une par ligne
  page.not_converted: "Le programme reste tel quel, car il ne peut pas être converti :"
  page.switch_anyway: Changer sans convertir
  page.offline: Le serveur ne répond pas.
  page.natural: Comme l’écrirait une personne
  page.programs: Mes programmes
  page.menu: Menu
  page.new: Nouveau
  page.rename: Renommer
  page.delete: Supprimer
  page.name: Nom du programme
  page.created: "Nouveau programme :"
  page.renamed: "Le programme s’appelle maintenant :"
  page.deleted: "Supprimé :"
  page.bin: Supprimés (choisis-en un pour le récupérer)
  page.from_link: Depuis un lien
  page.forked: "Un autre onglet a aussi modifié ce programme. Les deux sont gardés, et celui-ci s’appelle :"
  page.not_kept: Ce navigateur ne peut pas garder ton travail. Enregistre-le avant de fermer la page.
  page.recognised: "Ce programme est écrit en :"
  page.made_fit: Il a été converti pour ce cours.
  page.format: Ranger
  page.at_most: "{things} : au plus {limit}"
  page.none_allowed: "{things} : interdit"
  page.limit_names: Ce qu’on peut limiter
  page.updated: Une nouvelle version de la page est là. Tes programmes restent.
  page.reload: La charger
  page.stopped: Arrêté.
  page.too_much: C’est trop grand ou trop imbriqué pour le navigateur.
  page.greeting: Bonjour
  page.times_table: Table de multiplication
  page.guessing: Devine le nombre
  page.largest: Le plus grand d’une liste
  page.example_ask_name: Comment t’appelles-tu ?
  page.example_hello: Bonjour
  page.example_welcome: Bienvenue dans Koine !
  page.example_change: Change une ligne, puis relance.
  page.example_fun: Amuse-toi bien !
  page.example_which: Quel nombre ?
  page.example_your_guess: Devine mon nombre, de 1 à 20.
  page.example_higher: Plus grand !
  page.example_lower: Plus petit !
  page.example_right: Trouvé !
  page.example_largest: Le plus grand est
  page.example_name: nom
  page.example_factor: facteur
  page.example_secret: secret
  page.example_guess: essai
  page.example_scores: scores
  page.example_best: record
  page.task: Énoncé
  page.exercises: Exercices…
  page.check: Vérifier
  page.hand_in: Rendre
  page.your_name: Ton nom, puis Entrée
  page.handed_in: "Donne ce fichier à ton professeur :"
  page.given: Entrée
  page.expected: Attendu
  page.found: Le tien
  page.passed: "Tests réussis :"
  page.marking: Notation
  page.drop: Déposez ici un fichier de devoir avec les travaux des élèves, et la feuille de Moodle si vous l’avez. Rien ne quitte cet ordinateur.
  page.marks: Notes
  page.diagram: Diagramme
  page.flowchart: Algorigramme
  page.structogram: Structogramme
  page.save_svg: Enregistrer en SVG
  page.save_png: Enregistrer en PNG
  page.picture: Dessin
  page.skip: Aller à la fin
  page.world: Le monde du robot
  page.world_signs: "> robot, . libre, # mur, * but, 1 à 9 jetons, o brique"
  page.play: Lecture
  page.over: Passer l’appel
  page.to_breakpoint: Au point d’arrêt
  page.breakpoint_help: Clique sur un numéro de ligne, ou appuie sur F9, pour poser un point d’arrêt.
  page.exam_style: Comme à l’examen
  page.star: "Tortue : une étoile"
  page.maze: "Robot : un labyrinthe"
  page.example_side: côté
  page.example_gold: jaune
  page.unreviewed_title: Cette traduction n’a pas été relue
  page.unreviewed: Ce texte français a été rédigé par un modèle et n’a pas été relu. Pour le corriger, un enseignant modifie le fichier écrit par « koine locales --new fr » et le place dans le dossier locales de son cours.

  meaning.true: oui
  meaning.false: non
  meaning.none: pas de valeur
  meaning.outer_name: une variable de la fonction englobante
  meaning.self: l’objet auquel cette fonction appartient
  meaning.instance: les variables de cette fonction, en objet
  meaning.list: une liste de valeurs
  meaning.dictionary: des valeurs retrouvées par clé
  meaning.pair: une clé et sa valeur
  meaning.object: un objet aux attributs nommés
  meaning.member: un attribut et sa valeur
  meaning.function: une fonction comme valeur
  meaning.group: calculé d’abord
  meaning.call: appelle une fonction
  meaning.attribute: un attribut ou une méthode
  meaning.index: un élément
  meaning.slice: les éléments d’un indice à un autre
  meaning.expect: attrape un genre d’erreur
  meaning.value_of: la valeur que donne une instruction
  meaning.assign: donne une valeur à une variable
  meaning.update: modifie une variable par un calcul
  meaning.increment: ajoute 1
  meaning.decrement: retire 1
  meaning.input: lit une ligne dans une variable
  meaning.read_value: lit une ligne
  meaning.print: affiche des valeurs séparées par des espaces, puis va à la ligne
  meaning.print_joined: affiche des valeurs collées, puis va à la ligne
  meaning.write: affiche des valeurs, et reste sur la ligne
  meaning.write_text: affiche un texte, et reste sur la ligne
  meaning.write_text_line: affiche un texte et va à la ligne
  meaning.declare: crée une valeur d’un type
  meaning.delete: oublie une variable
  meaning.global: utilise des variables principales
  meaning.nonlocal: utilise des variables d’une fonction englobante
  meaning.local: réserve des variables à ce bloc ou cette fonction
  meaning.block: des instructions qui vont ensemble
  meaning.if: n’agit que si une condition est vraie
  meaning.else_if: essaie une autre condition
  meaning.else: si aucune condition n’est vraie
  meaning.match: choisit le cas égal à une valeur
  meaning.case: un cas
  meaning.otherwise: si aucun cas ne convient
  meaning.while: répète tant qu’une condition est vraie
  meaning.until: répète jusqu’à ce qu’une condition soit vraie
  meaning.do_while: une fois, puis tant qu’une condition est vraie
  meaning.repeat_until: une fois, puis jusqu’à ce qu’une condition soit vraie
  meaning.count: compte d’un nombre à un autre, tous deux inclus
  meaning.for: répète avec un début, une condition et un pas
  meaning.for_each: répète pour chaque élément
  meaning.inner_loop: une boucle dans la boucle
  meaning.break: quitte la boucle
  meaning.continue: passe au tour suivant
  meaning.return: termine une fonction avec son résultat
  meaning.function_definition: définit une fonction
  meaning.procedure_definition: définit une fonction sans résultat
  meaning.structure: définit un type aux champs nommés
  meaning.field: un champ d’une structure
  meaning.try: attrape toute erreur
  meaning.throw: lève une erreur
  meaning.import: exécute un autre fichier et donne ses variables
  meaning.logical_and: les deux sont vrais
  meaning.logical_or: au moins un est vrai
  meaning.logical_not: le contraire
  meaning.bitwise_and: les deux sont vrais ; bit à bit sur des entiers
  meaning.bitwise_or: au moins un est vrai ; bit à bit sur des entiers
  meaning.bitwise_xor: exactement un est vrai ; bit à bit sur des entiers
  meaning.bitwise_not: le contraire ; bit à bit sur un entier
  meaning.divide_flooring: divise et arrondit vers le bas
  meaning.modulo: le reste d’une division
  meaning.library_call: Une fonction de la bibliothèque.
  meaning.library_method: Une méthode de la bibliothèque.
  meaning.increase: ajoute à une variable
  meaning.decrease: soustrait d’une variable
  meaning.length_of: le nombre d’éléments
  meaning.floor_of: un nombre arrondi vers le bas
  meaning.ceiling_of: un nombre arrondi vers le haut
  meaning.tuple: quelques valeurs, en liste
  meaning.new_list: une nouvelle liste, vide ou de longueur donnée
  meaning.swap: échange deux valeurs
  meaning.assign_several: donne des valeurs à plusieurs variables à la fois
  meaning.append: ajoute un élément à la fin
  meaning.input_several: lit une ligne dans chaque variable
  meaning.typed_input: lit une ligne selon un type
  meaning.variables: introduit des variables
  meaning.constant: nomme une valeur fixe
  meaning.count_down: décompte d’un nombre à un autre
  meaning.times: répète tant de fois
  meaning.bare_definition: définit une fonction par son nom au-dessus d’un bloc indenté
  meaning.program: encadre le programme
  meaning.heading: nomme le programme
  meaning.input_note: décrit ce qui entre
  meaning.output_note: décrit ce qui sort
  meaning.parameter: un paramètre avec son type
  meaning.call_statement: appelle une procédure
  meaning.integer_type: nombres entiers
  meaning.real_type: nombres avec ou sans décimales
  meaning.text_type: textes
  meaning.character_type: caractères seuls
  meaning.boolean_type: valeurs de vérité
  meaning.date_type: jours du calendrier
  meaning.array_type: un nombre fixe d’éléments d’un type
  meaning.pointer_type: l’emplacement d’une valeur
  meaning.set_type: des valeurs sans ordre ni doublon
  meaning.named_type: un type propre au programme
  meaning.bounds: le premier et le dernier indice
  meaning.sized: un tableau avec sa taille
  meaning.range: toutes les valeurs de l’une à l’autre
  meaning.formatted: une valeur avec largeur et décimales
  meaning.reference_parameter: un paramètre qui est la variable de l’appelant
  meaning.value_parameter: un paramètre avec sa propre valeur
  meaning.arrays: crée des tableaux
  meaning.resize_arrays: change la taille de tableaux
  meaning.type_alias: nomme un type
  meaning.enumeration: définit un type par la liste de ses valeurs
  meaning.class: définit un genre d’objet, avec ses méthodes
  meaning.public: utilisable de partout
  meaning.private: utilisable seulement dans une classe
  meaning.new_object: crée un objet d’une classe
  meaning.super: la classe dont celle-ci hérite
  meaning.global_assign: donne une valeur à une variable commune à tous
  meaning.prompted_input: demande, et lit la réponse dans une variable
  meaning.types_mark: les types commencent ici
  meaning.constants_mark: les constantes commencent ici
  meaning.variables_mark: les variables commencent ici
  meaning.statements_mark: les instructions commencent ici
  meaning.address_of: un pointeur vers une variable
  meaning.pointed_at: ce que désigne un pointeur
  meaning.template: un texte contenant des valeurs
  meaning.template_hole: une valeur dans un texte
  meaning.fixed_list: une liste non modifiable
  meaning.bare_tuple: plusieurs valeurs en une
  meaning.set_of: un ensemble de valeurs
  meaning.spread: les éléments, un par un
  meaning.rest_place: prend les éléments restants
  meaning.part: une partie d’une liste ou d’un texte
  meaning.list_of_each: une liste, faite de chaque élément
  meaning.set_of_each: un ensemble, fait de chaque élément
  meaning.dictionary_of_each: un dictionnaire, fait de chaque élément
  meaning.stream_of_each: une valeur pour chaque élément
  meaning.stream_argument: transmet une valeur pour chaque élément
  meaning.named_argument: une valeur pour le paramètre de ce nom
  meaning.each_of: pour chaque élément
  meaning.only_if: seuls les éléments pour lesquels c’est vrai
  meaning.choice_of: une valeur ou l’autre
  meaning.assigned_value: garde une valeur et l’utilise aussitôt
  meaning.short_function: une fonction en une ligne
  meaning.optional_parameter: un paramètre facultatif
  meaning.rest_parameter: prend tous les arguments suivants
  meaning.assign_all: donne leurs valeurs à plusieurs variables
  meaning.noted_assign: donne une valeur, avec une note de type
  meaning.delete_all: retire des variables ou des éléments
  meaning.for_all: répète pour chaque élément, décomposé
  meaning.while_else: répète, puis continue sauf si on est sorti
  meaning.with_file: utilise un fichier, puis le ferme
  meaning.attempt: essaie ce qui peut échouer
  meaning.on_error: que faire d’une erreur
  meaning.on_success: que faire sans erreur
  meaning.in_any_case: que faire à la fin, erreur ou non
  meaning.raise_error: lève une erreur
  meaning.class_of: un plan pour des objets
  meaning.use_modules: rend un module utilisable
  meaning.use_names: prend des noms d’un module
  meaning.use_all_names: prend tous les noms d’un module
  meaning.imported: un nom, éventuellement renommé
  meaning.nothing: ne fait rien

  warning.no_effect: "« {text} » ne fait rien ici."
  warning.decimal_comma: "« {text} » fait ici deux valeurs, pas un nombre."
  warning.lone_alternative: "{text} n’est comparé à rien ici."
  warning.chained_comparison: Ceci compare le résultat de la première comparaison à la dernière valeur.
  warning.empty_case: "Rien ne se passe pour {text} : un cas ne continue pas dans le suivant."
  warning.no_pass: "Cette boucle ne tourne jamais : son pas ne mène pas de {from} à {to}."
  warning.counts_up: "Cette boucle compte en montant : elle ne tourne pas si {from} dépasse {to}."
  warning.never_assigned: "Rien ne donne jamais de valeur à « {name} »."
  warning.own_copy: "Ceci ne change que le « {name} » de la fonction, pas celui du dehors."
  warning.typed_word: "La saisie « {text} » est un texte et non un nombre : rien n’a été calculé ici."

  no_options.limit_steps: "Le programme a été arrêté après {limit} étapes."
  no_options.limit_timeout: Le programme a été arrêté ici, car son temps est écoulé.
  no_options.limit_memory: "Le programme demande plus de {limit} Mo de mémoire."
  no_options.hint_other_dialect: "Ce programme semble être dans le dialecte {name}."
  no_options.hint_other_locale: "Ce programme semble être dans une autre langue ({language})."
  no_options.hint_name_dialect: "Précise-le par l’extension du fichier, ou en première ligne : // koine: {name}"
  no_options.hint_name_encoding: Enregistre-le en UTF-8.

  script.latin: latine
  script.cyrillic: cyrillique
  script.greek: grecque
  script.other: une plus rare

  placeholder.file: FICHIER
  placeholder.folder: DOSSIER
  placeholder.args: ARGS
  placeholder.dialect: DIALECTE
  placeholder.locale: LANGUE
  placeholder.assignment: DEVOIR
  placeholder.address: ADRESSE
  placeholder.code: CODE
  placeholder.name: NOM
  placeholder.seconds: SECONDES
  placeholder.out: SORTIE
  placeholder.course: COURS

  counted.instructions: instructions
  counted.if_statements: instructions si
  counted.match_statements: instructions selon
  counted.condition_statements: branchements
  counted.while_loop_statements: boucles tant que
  counted.until_loop_statements: boucles jusqu’à
  counted.for_loop_statements: boucles pour
  counted.loop_statements: boucles
  counted.functions: fonctions
  counted.procedures: procédures
  counted.functions_and_procedures: fonctions et procédures
  counted.custom_structure_definitions: définitions de structures
  counted.variables: variables
  counted.numbers: nombres
  counted.booleans: valeurs de vérité
  counted.strings: textes
  counted.nones: valeurs vides
  counted.lazy_arrays: tableaux extensibles
  counted.static_arrays: tableaux statiques
  counted.dynamic_arrays: tableaux dynamiques
  counted.arrays: tableaux
  counted.dictionaries_or_maps: dictionnaires
  counted.stacks: piles
  counted.queues: files
  counted.binary_trees: arbres binaires
  counted.sets: ensembles
  counted.multisets: multiensembles
  counted.data_structures: structures de données
  counted.custom_structures: objets de structures propres

  assumed.number: "Hypothèse : ce qui est saisi ici est un nombre."
  assumed.whole_number: "Hypothèse : ce qui est saisi ici est un entier."
  assumed.text: "Hypothèse : ce qui est saisi ici est un texte."
  assumed.in_range: "Hypothèse : cet indice est dans la liste."
  assumed.not_negative: "Hypothèse : aucun nombre n’est négatif ici."
  assumed.no_tolerance: "Hypothèse : aucun décimal n’est si proche d’un entier qu’un seul des deux dialectes l’arrondirait."
  assumed.short: "Hypothèse : le nombre divisé ici a au plus 15 chiffres."
  assumed.upwards: "Hypothèse : cette boucle ne compte pas à rebours."
  assumed.downwards: "Hypothèse : cette boucle ne compte pas en montant."
  assumed.same_case: "Hypothèse : les textes comparés ici ne diffèrent pas seulement par les majuscules et les minuscules."
  assumed.no_halves: "Hypothèse : aucun nombre arrondi ici ne tombe juste au milieu."
