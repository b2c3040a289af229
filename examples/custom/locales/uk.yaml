# yaml-language-server: $schema=../../../schemas/locale.schema.json
# Ukrainian, model-written: every keyword, and the commonest names and messages. The rest falls back to English.
format: 1
code: uk
name: Українська
code_page: windows-1251
decimal_comma: true

keywords:
  "true": істина
  "false": хиба
  none: нічого
  and: [і, та]
  or: або
  xor: виключне або
  not: не
  div: діл
  mod: остача
  output: вивести
  print: вивести
  print_line: вивестирядок
  write: писати
  input: ввести
  read_into: прочитати
  set: задати
  update: змінити
  create: створити
  delete: видалити
  new: [новий, нова]
  array: Масив
  global: глобальна
  nonlocal: нелокальна
  local: локальна
  if: якщо
  then: то
  else_if: інакше якщо
  else: інакше
  end_if: кінець якщо
  match: вибір
  with: ""
  switch: вибір
  case: випадок
  case_then: ""
  otherwise: решта
  default: решта
  end_match: кінець вибору
  loop_while: поки
  loop_until: поки не настане
  loop_count: для
  loop_condition: поки
  loop_items: для кожного
  while: поки
  until: доки не
  do: виконати
  repeat: повторювати
  for: для
  for_each: для кожного
  in: [у, в]
  from: від
  to: до
  step: крок
  end_loop: кінець циклу
  break: перервати
  continue: продовжити
  function: функція
  end_function: кінець функції
  procedure: процедура
  end_procedure: кінець процедури
  object_function: функція
  return: повернути
  main: головна
  start: старт
  structure: структура
  end_structure: кінець структури
  object: обʼєкт
  dictionary: словник
  this: цей
  instance: примірник
  slice: зріз
  value_of: значення з
  try: спробувати
  catch: перехопити
  expect: очікувати
  end_try: кінець спроби
  throw: кинути
  import: імпорт

types: {Number: Число, Text: Рядок, Array: Масив, Dictionary: Словник, Stack: Стек, Queue: Черга, Set: Множина}
functions: {length: довжина, to_text: у_текст, to_integer: у_ціле, square_root: корінь, span: діапазон}
methods: {size: розмір, is_empty: порожній, push: покласти, pop: зняти, add: додати, contains: містить}

dialects:
  pascal:
    keywords: {begin: початок, end: кінець, writeln: писатирядок, readln: читатирядок, of: із, record: запис}

messages:
  term.quoted: "«{text}»"
  term.or: "{first} або {last}"
  report.hint: "Підказка: {text}"
  name.unknown: "Немає змінної чи функції «{name}»."
  syntax.unclosed: "Це «{opener}» ніде не закрите словом «{closer}»."
  hint.did_you_mean: "Можливо, мало бути «{name}»?"
  hint.close_at_end: "Додай «{closer}» там, де воно має закінчитися."
  run.argument_count: "«{name}» потребує {wanted, plural, one {# аргумент} few {# аргументи} other {# аргументів}}, а отримує {given}."
