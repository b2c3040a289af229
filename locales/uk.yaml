# Ukrainian. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new uk` writes, and put it into the course's folder locales/.
format: 1
code: uk
name: Українська
reviewed: false
mixed_in: false
code_page: windows-1251
guess_code_page: false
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
  end_if: [кінець якщо, все]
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
  repeat: [повторювати, повторити]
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
  object: [обʼєкт, об'єкт]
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
  as: як
  end: кінець
  begin: початок
  program_start: початок
  program_end: [кінець, кінець алгоритму]
  algorithm: [алгоритм, алг, програма]
  returns: повертає
  variable: [змінна, змінні]
  constant: [стала, константа]
  type_name: [ціле, дійсне, логічне, символ]
  set_to: як
  store: зберегти
  store_in: [у, в]
  increase: збільшити
  decrease: зменшити
  by: на
  swap: обміняти
  swap_with: [з, і]
  append: додати
  append_to: до
  length_of: довжина від
  empty_list: порожній список
  of_size: розміру
  do_first: виконати
  times: [разів, рази, раз]
  inclusive: включно
  call: викликати
  down_to: вниз до
  equal_to: дорівнює
  unequal_to: не дорівнює
  less_than: менше ніж
  at_most: не більше ніж
  greater_than: більше ніж
  at_least: не менше ніж
  of: з
  next: наступний
  end_while: кінець поки
  end_for: кінець для
  define: визначити
  dimension: розмірність
  set_of: множина з
  user_input: введене значення
  by_value: за значенням
  by_reference: за посиланням
  class: клас
  end_class: кінець класу
  inherits: успадковує
  public: відкритий
  private: закритий
  super: предок
  integer_type: ціле
  real_type: дійсне
  text_type: рядок
  character_type: символ
  boolean_type: логічне
  date_type: дата
  is: є
  is_not: не є
  not_in: не в
  pass: пропустити
  finally: зрештою
  assert: стверджувати
  using: використовуючи
  lambda: лямбда

types:
  Number: Число
  Text: Рядок
  Boolean: Логічне
  None: Нічого
  Array: Масив
  StaticArray: СталийМасив
  DynamicArray: ДинамічнийМасив
  Dictionary: Словник
  Stack: Стек
  Queue: Черга
  Deque: ДвобічнаЧерга
  BinaryTree: ДвійковеДерево
  Set: Множина
  Multiset: Мультимножина
  Collection: Колекція
  Tuple: Кортеж

functions:
  print: [вивести, вивести_значення]
  print_joined: вивести_разом
  write: [писати, писати_значення]
  write_text: писати_текст
  write_text_line: писати_рядок
  read_value: [ввести, ввести_значення]
  read_line: ввести_рядок
  read_integer: ввести_ціле
  prompt: запитати
  arguments: аргументи
  current_time: поточний_час
  read_file: прочитати_файл
  write_file: записати_файл
  to_number: у_число
  to_integer: у_ціле
  to_text: у_текст
  to_boolean: у_логічне
  to_index: в_індекс
  character_code: код_символу
  character: символ_за_кодом
  has_attribute: має_атрибут
  error: Помилка
  monad: монада
  length: довжина
  span: діапазон
  filter: відібрати
  map: застосувати
  is_in: є_в
  in_both: спільні
  in_one: відмінні
  sorted: впорядкований
  sorted_by_alphabet: за_абеткою
  reversed: обернений
  absolute: модуль
  square_root: корінь
  floor: округлити_вниз
  ceiling: округлити_вгору
  round: округлити
  minimum: мін
  maximum: макс
  sum: сума
  product: добуток
  sine: sin
  cosine: cos
  tangent: tg
  arc_sine: arcsin
  arc_cosine: arccos
  arc_tangent: arctg
  exponential: exp
  logarithm: log
  pi: пі
  random: випадкове
  random_integer: випадкове_ціле
  seed: зерно
  dot_product: скалярний_добуток
  inverse: обернена_матриця
  transpose: транспонована
  adjugate: приєднана
  determinant: визначник
  add: плюс
  subtract: мінус
  multiply: помножити
  divide: поділити
  divide_flooring: [діл, поділити_націло]
  divide_truncating: частка
  modulo: за_модулем
  remainder: залишок
  power: степінь
  equal: рівні
  not_equal: нерівні
  less: менше
  less_or_equal: не_більше
  greater: більше
  greater_or_equal: не_менше
  logical_and: логічне_і
  logical_or: логічне_або
  logical_xor: логічне_виключне_або
  logical_nand: логічне_і_не
  logical_nor: логічне_або_не
  logical_xnor: рівнозначність
  bitwise_and: бітове_і
  bitwise_or: бітове_або
  bitwise_xor: бітове_виключне_або
  negate: протилежне
  identity: унарний_плюс
  logical_not: логічне_не
  bitwise_not: бітове_не
  as_type: як_тип
  copy: копія
  filled: заповнений
  refilled: перезаповнений
  padded: доповнений
  is_number: є_числом
  typed_boolean: введене_логічне
  direction: напрям_від
  date_of: дата_з
  open_file: відкрити_файл
  file_handle: дескриптор_файлу
  close_file: закрити_файл
  read_file_line: прочитати_рядок_файлу
  write_file_line: записати_рядок_файлу
  is_end_of_file: кінець_файлу
  seek_record: знайти_запис
  write_record: записати_запис
  read_record: прочитати_запис
  as_decimal: у_дійсне
  round_to_even: округлити_до_парного
  hypotenuse: гіпотенуза
  formatted_as: відформатоване
  filled_in: підставити
  quoted: у_лапках
  is_made_of: складається_з
  kinds_of: види
  of_class: з_класу
  attributes_of: атрибути
  is_same: те_саме
  has_content: має_вміст
  item_at: елемент_на
  items_of: елементи
  unpacked: розпакований
  zipped: попарно
  part_of: частина
  sorted_by: впорядкований_за
  smallest_by: найменший_за
  largest_by: найбільший_за
  new_error: нова_помилка
  is_error: є_помилкою
  unsupported: не_підтримується
  end_program: завершити_програму
  increased: збільшене
  is_interactive: є_діалоговим
  forward: вперед
  back: назад
  left: ліворуч
  right: праворуч
  go_to: перейти_до
  set_heading: повернутися_до
  circle: коло
  pen_up: підняти_олівець
  pen_down: опустити_олівець
  pen_width: товщина
  colour: колір
  pen_colour: колір_олівця
  fill_colour: колір_заливки
  colour_scale: шкала_кольору
  background: тло
  begin_fill: почати_заливку
  end_fill: завершити_заливку
  draw_dot: намалювати_точку
  draw_text: намалювати_текст
  clear_drawing: стерти_малюнок
  turtle_x: черепашка_x
  turtle_y: черепашка_y
  turtle_heading: напрям_черепашки
  new_turtle: нова_черепашка
  move: іти
  turn_left: повернути_ліворуч
  turn_right: повернути_праворуч
  put_marker: покласти_мітку
  take_marker: взяти_мітку
  set_marker: позначити
  clear_marker: зняти_позначку
  put_brick: покласти_цеглину
  take_brick: взяти_цеглину
  is_wall: є_стіна
  can_move: можна_йти
  is_marker: є_мітка
  no_marker: немає_мітки
  is_brick: є_цеглина
  no_brick: немає_цеглини
  faces_north: на_північ
  faces_east: на_схід
  faces_south: на_південь
  faces_west: на_захід
  at_goal: на_фініші
  at_start: на_старті

methods:
  size: розмір
  is_empty: порожній
  to_array: у_масив
  contains: містить
  index_of: індекс
  push: покласти
  pop: зняти
  peek: верхній
  insert: вставити
  remove: вилучити
  resize: змінити_розмір
  enqueue: у_чергу
  dequeue: з_черги
  push_first: покласти_спереду
  pop_first: зняти_спереду
  add: додати
  add_item: додати_елемент
  get_next: взяти_наступний
  has_next: має_наступний
  reset_next: спочатку
  get_minimum: найменший
  get_maximum: найбільший
  remove_minimum: вилучити_найменший
  remove_maximum: вилучити_найбільший
  tree_levels: рівні_дерева
  tree_list: список_дерева
  tree_sorted: впорядковане_дерево
  keys: ключі
  values: значення
  substring: підрядок
  character_at: символ_на
  starts_with: починається_з
  ends_with: закінчується_на
  upper_case: великими
  lower_case: малими
  trim: обрізати
  replace: замінити
  split: розбити
  join: зʼєднати
  concatenate: зчепити
  plus: плюс
  minus: мінус
  times: помножити
  divided_by: поділити
  remainder: залишок
  opposite: протилежне
  sum: сума
  round: округлити
  floor: округлити_вниз
  ceiling: округлити_вгору
  equal: рівне
  not_equal: нерівне
  less: менше
  less_or_equal: не_більше
  greater: більше
  greater_or_equal: не_менше
  logical_and: і
  logical_or: або
  logical_xor: виключне_або
  logical_nand: і_не
  kind: вид
  message: повідомлення
  value: вміст
  bind: звʼязати
  count: порахувати
  position_of: позиція
  last_index_of: останній_індекс
  remove_item: вилучити_елемент
  put_before: поставити_перед
  replace_part: замінити_частину
  extend: розширити
  sort: впорядкувати
  reverse: обернути
  clear: очистити
  duplicate: скопіювати
  get: отримати
  trim_start: обрізати_початок
  trim_end: обрізати_кінець

texts:
  black: чорний
  white: білий
  gray: сірий
  red: червоний
  orange: помаранчевий
  yellow: жовтий
  green: зелений
  blue: синій
  purple: фіолетовий
  pink: рожевий
  brown: коричневий
  forward: попереду
  backward: позаду
  left: ліворуч
  right: праворуч

dialects:
  cambridge:
    keywords:
      open_file: відкрити файл
      close_file: закрити файл
      from_file: читати файл
      to_file: писати файл
      for_reading: для читання
      for_writing: для запису
      for_appending: для дописування
      for_records: для записів
      seek: перейти
      get_record: читати запис
      put_record: писати запис
  pseint:
    keywords:
      as_long_as: допоки
      same_line: без нового рядка
      redimension: змінити розмірність
  visualg:
    keywords:
      type: тип
      end_repeat: кінець повторення

messages:
  term.quoted: "«{text}»"
  term.or: "{first} або {last}"
  term.typed: "{value} ({type})"
  term.value: значення
  term.name: імʼя
  term.variable: змінна
  term.statement: команда
  term.line_end: кінець рядка

  report.hint: "Підказка: {text}"
  report.call: "у {function}, виклик у {place}"
  report.call_unnamed: "у функції, виклик у {place}"
  report.repeated: "… і ще {count, plural, one {# раз} few {# рази} other {# разів}}"
  report.skipped: "… ще {count, plural, one {# виклик} few {# виклики} other {# викликів}} …"
  report.more: "Не показано ще проблем: {count}."
  report.internal: Помилився сам Koine. Будь ласка, повідом про це й додай програму.
  report.warning: "Увага: {text}"

  type.none: нічого
  type.boolean: логічне значення
  type.number: число
  type.text: текст
  type.list: список
  type.static_array: сталий масив
  type.stack: стек
  type.queue: черга
  type.deque: двобічна черга
  type.collection: колекція
  type.dictionary: словник
  type.binary_tree: двійкове дерево
  type.set: множина
  type.multiset: мультимножина
  type.object: обʼєкт
  type.function: функція
  type.error: помилка
  type.tuple: кортеж

  wanted.number: число
  wanted.whole_number: ціле число
  wanted.at_least: "число, не менше за {least}"
  wanted.text: текст
  wanted.character: один символ
  wanted.character_code: код символу
  wanted.list: список
  wanted.text_or_list: текст або список
  wanted.bytes: список чисел від 0 до 255
  wanted.matrix: список рядків чисел однакової довжини
  wanted.square_matrix: квадратну матрицю
  wanted.choice: "{choices}"
  wanted.language: код мови, наприклад «uk»
  wanted.texts: список текстів
  wanted.record: числа, тексти й логічні значення, окремо чи в записах і масивах
  wanted.pairs: словник або список пар
  wanted.modest_number: число від мінус до плюс мільярда
  wanted.size: число, більше за нуль
  wanted.colour: "колір, як-от \"червоний\" чи \"#ff8800\""

  syntax.out_of_place: "«{found}» тут не підходить. Очікується {expected}."
  syntax.missing: "Цей рядок обривається зарано. Очікується {expected}."
  syntax.unclosed: "Це «{opener}» ніде не закрите словом «{closer}»."
  syntax.stray_closer: "«{found}» тут нічого не закриває."
  syntax.misspelt_keyword: "«{found}» не є ключовим словом."
  syntax.foreign_keyword: "«{found}» — ключове слово іншої мови ({language})."
  syntax.other_dialects_keyword: "«{found}» — ключове слово іншого діалекту, а не цього."
  syntax.reserved: "«{name}» — ключове слово, тож не може бути імʼям."
  syntax.not_a_comparison: "«{found}» не порівнює два значення."
  syntax.decimal_comma: У програмі числа пишуть із крапкою, а не з комою.
  syntax.needless_comma: У цьому діалекті тут кома не потрібна.
  syntax.bad_number: "«{text}» — не число й не імʼя."
  syntax.open_text: "Цей текст не закінчується. Закрий його знаком {closer}"
  syntax.open_comment: "Цей коментар не закінчується. Закрий його знаком {closer}"
  syntax.invisible: "Тут є невидимий символ: {character} {description}."
  syntax.leading_underscore: "Імʼя «{name}» не може починатися з підкреслення."
  syntax.trailing_underscore: "Імʼя «{name}» не може закінчуватися підкресленням."
  syntax.indentation: Відступ цього рядка не відповідає його блоку.
  syntax.no_such_operator: "У цьому діалекті немає «{found}»."
  syntax.bracketed_head: "У цьому діалекті частини після «{found}» не беруть у дужки."
  syntax.unknown_instruction: "Жодна команда тут не починається з «{found}»."
  syntax.out_of_line: "Рядок {line} має інший відступ, ніж рядок {first}, де починається його блок."
  syntax.closer_too_late: "За відступами «{opener}» з рядка {head} закінчується перед рядком {ended}. Але його «{closer}» стоїть у рядку {line}."
  syntax.closer_out_of_line: "«{closer}» у рядку {line} стоїть не на рівні «{opener}» з рядка {head}."
  syntax.else_with_condition: "Після «{found}» умова не потрібна."
  syntax.not_a_quote: "«{found}» — це не лапки."
  syntax.several_targets: У цьому діалекті одна команда надає значення лише одній змінній.
  syntax.pair_in_brackets: У круглих дужках може бути лише одне значення.
  syntax.needs_own_line: Ця команда має стояти в окремому рядку.
  syntax.prose: Це опис, його не можна виконати.
  syntax.counts_differ: "Кількість змінних ({targets}) не збігається з кількістю значень ({values})."
  syntax.call_or_definition: "Наступний рядок має відступ, тож це заново визначило б «{name}»."
  syntax.not_here: Це не може тут стояти.
  syntax.direction: "Тут {character} {description} змінює напрям письма й не відновлює його. Рядок може читатися інакше, ніж виконується."
  syntax.mixed_digits: "У «{text}» змішано цифри двох писемностей."
  syntax.hyphen_or_minus: "Після «{text}» це може бути дефіс або мінус. Перед мінусом постав пробіл, а дефіс прибери."

  name.unknown: "Немає змінної чи функції «{name}»."
  name.unset: "Змінна «{name}» тут ще не має значення."
  name.no_self: "«{name}» працює лише у функції, що належить обʼєкту."
  name.repeated: "Імʼя «{name}» тут ужито двічі."
  name.not_assignable: "«{text}» не можна надати значення."
  name.outside_loop: "«{word}» працює лише в циклі."
  name.outside_function: "«{keyword_return}» працює лише у функції."
  name.unknown_attribute: "Немає методу чи атрибута «{name}»."
  name.not_own: Перейменувати можна лише власні імена програми.
  name.not_free: "«{name}» не є імʼям або вже щось тут означає."
  name.unknown_type: "Немає типу «{name}», яким можна прочитати введене."
  name.constant: "«{name}» — стала, тож її значення не можна змінити."
  name.private: "«{name}» доступне лише у своєму класі."
  name.unknown_class: "Немає класу «{name}», який можна успадкувати."
  name.no_such_type: "Немає типу «{name}»."
  name.lower_bound: Нижня межа масиву має бути цілим числом або сталою.
  name.declared_twice: "«{name}» уже оголошено як {type}."
  name.bounds_differ: "Одне імʼя означало б і {first}, і {second}, а вони починаються з різних індексів."
  name.pointers_compared: Два вказівники не можна порівняти. Порівняй те, на що вони вказують.
  name.needs_variable: "«{word}» потребує змінної, елемента чи поля, а «{text}» ними не є."
  name.bad_argument: "Ця функція не має параметра «{name}», або він уже має значення."

  run.operands: "«{operator}» не працює з {left} і {right}."
  run.operand: "«{operator}» не працює з {value}."
  run.division_by_zero: "Ділення на нуль: {value} не можна поділити на 0."
  run.no_result: Це обчислення не має результату серед дійсних чисел.
  run.decimal_overflow: Це число завелике для дробового.
  run.not_boolean: "Умова має бути {keyword_true} або {keyword_false}, а це {value}."
  run.not_callable: "{value} не є функцією, тож це не можна викликати."
  run.not_indexable: "{value} не має елементів."
  run.not_iterable: "Цикл не може пройти по {value}."
  run.not_a_number: "{value} не можна прочитати як число."
  run.not_an_integer: "Введене {value} не є цілим числом."
  run.bad_index: "Індекс має бути цілим числом, а це {value}."
  run.index_range: "Немає елемента з індексом {index}: розмір дорівнює {size}."
  run.items_are_fixed: "Елементи {value} не можна змінювати за індексом."
  run.no_attribute: "{value} не має нічого з назвою «{name}»."
  run.attribute_is_fixed: "«{name}» не можна задати для {value}."
  run.argument_count: "«{name}» потребує {wanted, plural, one {# аргумент} few {# аргументи} other {# аргументів}}, а отримує {given}."
  run.too_few_arguments: "«{name}» потребує щонайменше {wanted, plural, one {# аргумент} few {# аргументи} other {# аргументів}}, а отримує {given}."
  run.too_many_arguments: "«{name}» приймає щонайбільше {wanted, plural, one {# аргумент} few {# аргументи} other {# аргументів}}, а отримує {given}."
  run.bad_argument: "«{name}» очікує {wanted}, а отримує {value}."
  run.bad_step: "Крок має бути числом, відмінним від 0, а це {value}."
  run.empty: "«{name}» потребує елемента, але в {value} порожньо."
  run.no_next: "«{name}» уже видало останній елемент."
  run.sizes_differ: "Розміри списків для «{name}» не збігаються."
  run.no_inverse: Ця матриця не має оберненої, бо її визначник дорівнює 0.
  run.end_of_input: Програма чекає на введення, але воно закінчилося.
  run.thrown: "Програма кинула помилку, яку ніщо не перехопило: {value}"
  run.raised: "{kind}: програма викликала цю помилку."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: «{operator}» не працює з {left} і {right}."
  run.host_arguments: "«{name}» не може працювати з цими аргументами."
  run.engine_busy: Цього не можна зробити, поки рушій виконує програму.
  run.wrong_type: "{value} не відповідає типу {type}."
  run.not_a_boolean: "{value} не можна прочитати як логічне значення."
  run.unsupported: "«{text}» виходить за межі тієї частини мови, яку виконує Koine."
  run.cannot_show: "Показ {value} виходить за межі тієї частини мови, яку виконує Koine."
  run.no_key: "За ключем {value} нічого немає."
  run.bad_key: "{value} може змінюватися, тож не може бути ключем чи елементом множини."
  run.not_found: "{value} там немає."
  run.no_values: "«{name}» не отримало жодного значення."
  run.unpack_count: "Значень — {given}, а місць для них — {wanted}."
  run.bad_layout: "Формат «{text}» не підходить до {value}."
  run.no_layout: "Формат «{text}» не призначено для таких значень, як {value}."
  run.bad_pattern: "«{text}» не можна використати тут як шаблон."
  run.holes_differ: Місць у тексті не стільки, скільки значень.
  run.colour_range: "Червоний, зелений і синій мають бути числами від 0 до {limit}."
  run.unsaved_drawing: Ця програма створює малюнок. Щоб зберегти його, додай --drawing picture.svg.

  limit.in_source: "Це більше, ніж дозволяє обмеження «{name}» ({counted}): щонайбільше {limit}."
  limit.in_variables: "У змінних тепер більше, ніж дозволяє обмеження «{name}» ({counted}): щонайбільше {limit}."
  limit.steps: "Програму зупинено після {limit} кроків (--max-steps)."
  limit.timeout: Програму зупинено тут, бо вийшов час (--timeout).
  limit.memory: "Програмі потрібно понад {limit} МБ памʼяті (--max-memory)."
  limit.call_depth: "Глибина вкладених викликів перевищує {limit}."
  limit.integer_size: "Це ціле число було б завеликим: понад {limit} біт."
  limit.display_depth: "Вкладеність цього значення перевищує {limit}, тож його не показати."
  limit.nesting: "Вкладеність блоків чи дужок тут перевищує {limit}."
  limit.source_size: "«{file}» завеликий: понад {limit} МіБ."
  limit.interrupted: Програму перервано тут.
  limit.out_of_memory: У компʼютера закінчилася памʼять.
  limit.output: "Програма вивела понад {limit} КБ."
  limit.reading_time: Час вийшов ще під час читання програми.
  limit.reading_memory: "Читання програми потребує понад {limit} МБ памʼяті."
  limit.picture: Черепашка чи робот зробили забагато, щоб це показати.

  file.missing: "Файлу «{file}» не існує."
  file.folder: "«{file}» — це папка, а не файл."
  file.unreadable: "Файл «{file}» не вдається прочитати. Чи маєш дозвіл?"
  file.unwritable: "Файл «{file}» не вдається записати."
  file.exists: "Файл «{file}» уже існує."
  file.binary: "«{file}» — двійковий файл. Збережи його як звичайний текст."
  file.outside: "«{file}» лежить поза папкою програми."
  file.not_allowed: "Такі файли, як «{file}», тут недоступні."
  file.import_cycle: "Ці файли імпортують один одного по колу: {cycle}"
  file.bad_header: "Рядок «koine:» називає діалект і мову. Слово «{word}» зайве."
  file.unclear_dialect: "«{file}» може бути написано діалектом {choices}."
  file.unclear_encoding: "«{file}» збережено не в Юнікоді, і кодування з тексту не визначити."
  file.unknown_encoding: "«{name}» — невідоме кодування."
  file.two_courses: "І «{first}», і «{second}» містять налаштування цієї папки. Залиште один."
  file.already_open: "Файл «{file}» уже відкрито."
  file.not_open: "Файл «{file}» не відкрито."
  file.not_for_reading: "Файл «{file}» відкрито не для читання."
  file.not_for_writing: "Файл «{file}» відкрито не для запису."
  file.not_for_records: "Файл «{file}» відкрито не для записів."
  file.at_end: "У файлі «{file}» більше немає рядків."
  file.no_record: "У файлі «{file}» на цьому місці немає запису такого типу."

  yaml.invalid: Це некоректний YAML.
  yaml.too_deep: Цей файл завеликий або надто вкладений.
  yaml.repeated_key: "«{key}» трапляється двічі."
  yaml.missing_key: "Бракує запису «{key}»."
  yaml.unknown_key: "«{key}» — невідомий тут запис."
  yaml.unknown_value: "«{value}» — невідомий тут варіант."
  yaml.needs_map: "Тут мають бути записи виду «назва: значення»."
  yaml.needs_text: Тут має бути текст.
  yaml.needs_number: Тут має бути невідʼємне число.
  yaml.needs_count: "«{key}» має бути цілим числом від 0 або null."
  yaml.newer_format: "Цей файл має формат {found}, а цей Koine знає формати до {known}. Оновіть Koine."
  yaml.open_quote: Ці лапки не закрито.
  yaml.second_part: Звідси файл не було б прочитано.
  yaml.special_sign: "«{sign}» має в YAML особливе значення."
  yaml.tab: Відступ цього рядка зроблено табуляцією. YAML потребує пробілів.

  form.bad_length: "Форма має містити від 1 до {limit} символів."
  form.bad_group: "У «{form}» кожне [[ потребує ]]. Групи не можуть бути порожніми чи вкладеними, і їх не більше шести."
  form.bad_hole: "У «{form}» місце <{hole}> записано неправильно."
  form.unknown_hole: "У «{form}»: «{construct}» не має місця <{hole}>."
  form.missing_hole: "«{form}» потребує місця <{hole}> поза [[ ]]."
  form.repeated_hole: "У «{form}» місце <{hole}> є двічі."
  form.bare_word: "У «{form}» слово «{word}» потребує фігурних дужок, щоб кожна мова могла його записати."
  form.unbalanced: "Дужки у «{form}» не збігаються."
  form.left_recursion: "«{form}» могла б починатися сама із себе (ліва рекурсія), і читання не закінчилося б."
  form.bad_choice: "У «{form}» між (( і )) можуть бути лише слова й знаки, розділені рискою з пробілами."
  form.unreadable: "Написане у формі «{form}» не читається: його сприймають за щось інше."
  form.target_needs_builtin: "У «{form}» <target> приймає результат вбудованої функції, а це не вона."

  dialect.unknown: "Немає діалекту «{name}»."
  dialect.abstract: "«{name}» — лише основа для інших діалектів."
  dialect.extends_itself: "Діалект «{name}» розширює сам себе по колу."
  dialect.unknown_construct: "«{name}» — не конструкція й не бібліотечна функція."
  dialect.unknown_word: "Жодна мова не має слова «{word}»."
  dialect.unknown_operator: "Діалект не має оператора «{operator}»."
  dialect.nothing_to_remove: "Немає форми «{name}», яку можна вилучити."
  dialect.needs_punctuation: "«{text}» має складатися зі знаків, без літер, цифр і пробілів."
  dialect.level_needs_side: Рівень операторів потребує рівно одного з «left», «right», «prefix» і «postfix».
  dialect.wrong_side: "«{operation}» не підходить цьому рівню: під «prefix» ідуть лише дії з одним значенням, а під «postfix» — лише вбудовані."
  dialect.sides_differ: Сусідні оператори мають усі бути «left», «right» або «prefix».
  dialect.needs_anchor: Укажіть місце цих операторів через «beside», «tighter_than» або «looser_than».
  dialect.too_many_forms: "Діалект може мати щонайбільше {limit} форм."
  dialect.too_many_levels: "Діалект може мати щонайбільше {limit} рівнів операторів."
  dialect.bad_builtin: "«{name}» — не заголовок вбудованої функції. Пишіть NAME(A, B), S.name(A) або саме імʼя."
  dialect.bad_definition: "Визначення вбудованої функції «{name}» не можна використати."

  locale.unknown: "Немає мови «{name}»."
  locale.not_a_word: "«{text}» не підходить: ключове слово складається зі слів, а бібліотечне імʼя — з одного слова."
  locale.bad_pattern: "Фігурні дужки в повідомленні «{id}» не збігаються, або множині бракує «other»."
  locale.unknown_placeholder: "Це повідомлення не отримує нічого з назвою «{name}»."
  locale.quoted_placeholder: "«{name}» буде надруковано як є через прямий апостроф перед ним."
  locale.bad_order: "«{text}» не є порядком слів. З обох боків потрібні ті самі місця, великими літерами, зі словами між ними."

  collision.forms: "У {dialect} «{first}» ({first_form}) і «{second}» ({second_form}) читаються однаково."
  collision.operators: "У {dialect} «{text}» означає і {first}, і {second}."
  collision.names: "У {dialect} «{spelling}» називає і {first}, і {second}."
  collision.operator_in_form: "У {dialect} «{text}» у «{form}» збігається з оператором, що пишеться так само."
  collision.comment: "У {dialect} «{text}» збігається з «{opener}», що починає коментар або текст."
  collision.empty_word: "У {dialect} слово «{word}» починає форму або є оператором, тож не може бути порожнім."
  collision.unused_clause: "У {dialect} жодна форма не має місця для «{name}», тож його ніколи не прочитають."

  hint.did_you_mean: "Можливо, мало бути «{name}»?"
  hint.write_instead: "Напиши натомість «{text}»."
  hint.choices: "Обери {choices}."
  hint.no_choices: Тут нічого не може стояти.
  hint.look_alike: "Схоже на «{name}», але літера {position} з іншої абетки ({script}): {character} {description}. Набери імʼя ще раз."
  hint.character: "Цей символ — {character} {description}."
  hint.invisible: Видали його або набери рядок ще раз.
  hint.other_name: Обери інше імʼя.
  hint.bad_number: Імʼя не може починатися з цифри. Щоб помножити, постав * між ними.
  hint.multiply: Щоб помножити, постав * перед дужкою.
  hint.space_for_comma: Розділи їх пробілом.
  hint.compare_with: "Для порівняння пиши «{compare}». «{assign}» надає змінній значення."
  hint.close_at_end: "Додай «{closer}» там, де воно має закінчитися."
  hint.close_before: "Додай «{closer}» не пізніше рядка {line}."
  hint.stray_closer: Прибери його або перевір рядок, який мав би його відкривати.
  hint.indentation: Роби в рядках блоку однаковий відступ, більший, ніж у рядку, що його відкриває.
  hint.not_assignable: Значення можна надати лише змінній, елементу списку чи атрибуту.
  hint.assign_first: "Надай «{name}» значення перед цим рядком."
  hint.out_of_scope: "«{name}» є в іншому блоці чи функції, але існує лише там."
  hint.needs_global: "Щоб узяти зовнішню змінну, напиши «{keyword_global} {name}» на початку функції."
  hint.other_dialect: "Схоже, це інший діалект. Спробуй --dialect {name}"
  hint.other_locale: "Схоже, це інша мова ({language}). Спробуй --locale {name}"
  hint.none_operand: Один бік не має значення. Може, змінну не задано або функція нічого не повернула?
  hint.join_text: "Щоб зʼєднати їх, перетвори число на текст через {function_to_text}(…)."
  hint.text_is_no_number: "Перетвори текст на число через {function_to_number}(…)."
  hint.make_text: "Перетвори значення на текст через {function_to_text}(…)."
  hint.not_boolean: Порівняй значення з чимось.
  hint.index_range: "Індекси йдуть від 0 до {last}."
  hint.error_kind: "Вид цієї помилки — {kind}."
  hint.endless_loop: Чи немає тут нескінченного циклу?
  hint.call_depth: Чи не викликає функція сама себе без умови зупинки?
  hint.memory: Чи не росте без кінця список або текст?
  hint.nesting: Винеси внутрішні частини у функції або змінні.
  hint.course_limit: Обмеження цієї вправи вимагають розвʼязати її інакше.
  hint.import_folder: Файл має лежати в тій самій папці, що й програма.
  hint.import_cycle: Перенеси спільне в третій файл.
  hint.name_dialect: "Укажи його через --dialect {name} або розширенням файлу."
  hint.name_encoding: Збережи його в UTF-8 або вкажи мову через --locale чи кодування через --encoding windows-1251.
  hint.yaml_layout: Перевірте відступи й візьміть у лапки текст із дужками чи двокрапкою.
  hint.yaml_quotes: Візьміть це в лапки.
  hint.constructs: Конструкції перелічено в docs/dialect-reference.md.
  hint.left_recursion: Поставте слово чи знак на початку або одразу після першого місця.
  hint.extends_itself: Укажіть в «extends» інший діалект.
  hint.define_word: "Додайте «{word}» до «words» у файлі діалекту."
  hint.collision: Запишіть одне з них інакше або вилучіть.
  hint.help: Див. «koine --help».
  hint.assign_with: "Цей рядок порівнює. Щоб надати змінній значення, пиши «{assign}»."
  hint.renamed_attribute: Обʼєкт, виведений цілком, покаже нове імʼя.
  hint.left_as_it_is: У результаті та сама помилка. Рядок, який не читається, залишено як є.
  hint.written_like: "Пиши так: {choices}."
  hint.type_digits: Введи число цифрами.
  hint.no_effect: Виведи значення, надай його змінній або прибери.
  hint.call_with_brackets: "Щоб викликати її, напиши «{text}»."
  hint.compare_again: "Повтори порівняння: «{text}»."
  hint.join_cases: "Обʼєднай їх в один випадок: «{text}»."
  hint.count_down: "Щоб рахувати вниз, додай «{keyword_step} -1»."
  hint.count_up: Щоб рахувати вгору, крок має бути більшим за 0.
  hint.closer_and_indentation: Зроби відступ у внутрішніх рядках, а кінцеве слово постав на рівні рядка, який воно закриває.
  hint.name_with_space: "В імені немає пробілів: пиши «{name}». Якщо «{first}» не частина імені, прибери його: «{text}»."
  hint.one_name: Напиши лише імʼя змінної.
  hint.quote_with: "Став {mark} перед текстом і після нього."
  hint.several_targets: "Пиши кожну в окремому рядку. Щоб обміняти a і b: «t {assign} a», «a {assign} b», «b {assign} t»."
  hint.divide_with: "Для ділення пиши «{sign}»."
  hint.text_needs_quotes: Бери текст у лапки, а між значеннями став кому.
  hint.none_from_index: "«{text}» не має значення: за цим індексом чи ключем елемента немає."
  hint.none_from_call: "«{name}» нічого не повернула. Чи кожен шлях закінчується на «{keyword_return}» зі значенням?"
  hint.none_in_variable: "У «{text}» нічого немає. Може, туди потрапив елемент поза списком чи результат функції, яка нічого не повертає?"
  hint.index_range_from_one: "Індекси йдуть від 1 до {last}."
  hint.counts_from_one: "Якщо програма рахує елементи від 1, зроби першим рядком: // koine: first_index=1"
  hint.divides_whole: "Якщо «/» тут означає ділення націло, зроби першим рядком: // koine: division=whole"
  hint.strict_tolerance: Лише один із двох діалектів округлює майже цілий дріб.
  hint.strict_lists: Лише один із двох діалектів копіює список під час присвоєння чи передавання.
  hint.without_strict: Без --strict це буде записано з розширенням.
  hint.yaml_divider: Приберіть рядок із «---».
  hint.yaml_first_line: Записи вище не повинні мати більший відступ, і між ними не має бути «...».
  hint.apostrophes: Подвойте апостроф або вжийте ’.
  hint.form_tried: "Спробувано таке: {text}"
  hint.was_waiting: Вона чекала на введення, але його не було.
  hint.disk_full: Диск заповнений.
  hint.private: Звертайся через відкритий метод.
  hint.declared_bounds: "Його оголошено як {type}, тож індекс іде від {first} до {last}."
  hint.counts_from_zero: "Якщо програма рахує елементи від 0, зроби першим рядком: // koine: first_index=0"
  hint.memory_files: Тут програма має лише ті файли, які створила чи отримала.
  hint.strict_rules: Два діалекти мають тут різні правила.
  hint.strict_type: Потрібен оголошений тип, а значення можуть бути різних типів.
  hint.unsupported: Можливо, усе правильно. Koine зупиняється, щоб не дати іншого результату.

  usage.unknown_option: "Немає параметра «{name}»."
  usage.unknown_command: "«{name}» — не команда й не файл."
  usage.wrong_option: "«{name}» не є параметром команди «{command}»."
  usage.needs_value: "«{name}» потребує значення."
  usage.needs_number: "«{name}» потребує числа, більшого за 0, а не «{value}»."
  usage.needs_choice: "«{name}» не може бути «{value}»."
  usage.arguments: "Використання: {usage}"
  usage.needs_svg: "Малюнок зберігається як SVG, тож «{file}» має бути новою назвою з .svg у кінці."

  list.fine: "{file} у порядку."
  list.missing: "Бракує записів, вони лишаються англійською ({count}):"
  list.written: "Записано {file}."
  list.new_locale: Заповніть записи; після кожного наведено англійський. Порожній лишається англійською.
  list.forms: Форми
  list.operators: Оператори, від найсильнішого
  list.extensions: Розширення
  list.functions: Функції
  list.methods: Методи
  list.synonyms: Інші написання
  list.builtins: Вбудовані функції діалекту
  list.complete: "повнота {count}%"
  list.unreviewed: написано моделлю, не перевірено

  help.summary: Koine виконує навчальні програми з різним синтаксисом і різними мовами та перетворює їх.
  help.commands: "Команди:"
  help.options: "Параметри:"
  help.statuses: "Код виходу: 0 — гаразд, 1 — помилка програми, 2 — хибний виклик чи налаштування, 3 — перевищено обмеження."

  command.run: Виконати програму; «-» читає її зі стандартного вводу
  command.check: Перевірити синтаксис, імена й обмеження без виконання
  command.dialects: Перелічити діалекти або перевірити файл діалекту
  command.locales: Перелічити мови, перевірити файл мови або почати новий
  command.keywords: Показати, як пишеться діалект певною мовою
  command.convert: Записати програму іншим діалектом чи мовою
  command.fmt: Відформатувати програми
  command.repl: Пробувати рядок за рядком
  command.trace: Показати таблицю трасування
  command.grade: Оцінити роботи класу
  command.serve: Відкрити класу пісочницю у браузерах
  command.lsp: Працювати мовним сервером для редактора
  command.site: Записати пісочницю як файли для будь-якого хостингу
  command.diagram: Намалювати блок-схему або структурограму

  option.dialect: Синтаксис програми
  option.locale: Мова програми
  option.messages: Мова повідомлень
  option.encoding: Кодування файлів не в Юнікоді
  option.limits: Файл обмежень, JSON або текст
  option.max-steps: Зупинити після стількох кроків
  option.timeout: Зупинити після цього часу
  option.max-memory: Зупинити понад цей обсяг памʼяті (типово 1024)
  option.max-depth: Зупинити понад цю глибину викликів (типово 200000)
  option.plain: Показувати значення однаково в усіх діалектах і мовах
  option.diagnostics: Формат помилок
  option.check: Лише перевірити, нічого не змінювати
  option.new: Записати файл мови для заповнення чи виправлення
  option.output: Записати в цей файл чи папку
  option.help: Показати цю довідку
  option.version: Показати версію
  option.to: Діалект результату
  option.to-locale: Мова результату
  option.strict: Не вживати розширень цільового діалекту
  option.format: Формат звіту
  option.watch: Показувати лише ці змінні
  option.max-rows: Обрізати таблицю після стількох рядків (типово 1000)
  option.port: Порт (типово 8080; 0 обирає вільний)
  option.host: Адреса; 0.0.0.0 відкриває доступ із мережі
  option.allow-host: Інші імена, за якими доступна пісочниця
  option.natural: Писати, як людина, і перелічити припущення
  option.worksheet: Заповнити цю відомість оцінювання з Moodle
  option.fill: Вписати в завдання те, що дає розвʼязок
  option.kind: Яку схему малювати
  option.style: Рядок на кожен крок або таблиця, як на іспиті
  option.blank: Лишити таблицю порожньою для робочого аркуша
  option.drawing: Зберегти малюнок черепашки чи робота як SVG
  option.world: Світ робота

  convert.no_form: "Це не можна записати в {dialect} з тим самим змістом."
  convert.misread: "У {dialect} це прочиталося б інакше."
  convert.not_strict: "«{name}» не можна висловити в строгому {dialect}."
  convert.extensions: "Результат використовує такі розширення {dialect}: {names}"
  convert.renamed: "«{from}» перейменовано на «{to}», бо в результаті це імʼя тут недоступне."
  convert.decimal_comma: Лише одна з двох мов читає текст «3,5» як число.
  convert.imports: Ця програма імпортує інші файли. Щоб отримати і їх, перетвори всю папку.
  convert.needs_folder: Папка перетворюється на папку. Назви її через -o.
  convert.same_name: "Два файли стали б «{file}»."
  convert.not_formatted: Цей файл не відформатовано.
  convert.forgiven_index: "Індекс поза цим списком тут є помилкою, а в {dialect} — ні."
  convert.typed_input: "Результат читає введене своєю мовою ({language}): десятковий знак і слова для істини, хиби й нічого."
  convert.floored_quotient: Ділення націло записано як округлену частку. Це точно лише для чисел до 15 цифр.
  convert.inexact_division: Це ділення дає той самий результат, поки введені числа мають до 15 цифр.
  convert.typed_holder: Введений словник у результаті лишається текстом. Список теж, якщо програма не заглядає в нього.
  convert.methods_not_shown: Якщо результат виведе цей обʼєкт, то без його функцій.

  temporary.value: значення
  temporary.result: результат
  temporary.list: перелік
  temporary.index: індекс
  temporary.done: готово
  temporary.skip: пропуск
  temporary.ignored: зайве
  temporary.last: останнє
  temporary.title: Головна
  temporary.error: помилка
  temporary.class: Обʼєкт
  temporary.function: дія
  temporary.list_of: "{name}_список"

  repl.welcome: "Koine {version}. Для довідки введи /help."
  repl.unknown: "Немає команди «{name}»."
  repl.dialect: Перейти на вказаний діалект; змінні лишаються
  repl.locale: Перейти на вказану мову; змінні лишаються
  repl.kyedit: Почати вводити цілу програму
  repl.done: Виконати ту програму
  repl.help: Показати цей список. Tab доповнює слово, Ctrl-C зупиняє виконання
  repl.exit: Вийти

  trace.line: Рядок
  trace.condition: Умова
  trace.output: Вивід
  trace.cut: "Таблицю обрізано після {count} рядків (--max-rows)."

  grade.submission: Робота
  grade.points: Бали
  grade.possible: Можливо
  grade.failures: Невдачі
  grade.progress: "Оцінено {done} з {count}"
  grade.differs: "Рядок {line} має бути {wanted}, а є {found}."
  grade.nothing: відсутній
  grade.lacks: "У розвʼязку немає «{name}», чого вимагає завдання."
  grade.crashed: Виконання аварійно завершилося або його припинили ззовні.
  grade.no_program: У папці немає програми.
  grade.several_programs: "У папці кілька програм, і головною може бути {choices}. Назви «main» лише її."
  grade.no_tests: Завдання потребує хоча б одного тесту.
  grade.no_folder: "«{file}» — не папка й не файл, які можна прочитати."
  grade.usage: Уживайте --worksheet без --format, а для --format feedback укажіть файл через -o.
  grade.file: Файл
  grade.doubts: Переглянути
  grade.pupils: Учні
  grade.test: Тест
  grade.example: Наприклад
  grade.commonest: Найчастіші невдачі
  grade.needs_format: "«{key}» потребує рядка «format: 2» у завданні."
  grade.unfilled: "Тест «{name}» не має «{key}». Напишіть його, або хай «koine check --fill» візьме його з розвʼязку."
  grade.cannot_fill: "Тест «{name}» треба заповнити вручну."
  grade.filled: "Тестів заповнено з розвʼязку: {count}. Перечитайте їх."
  grade.solution_fails: "Розвʼязок не проходить тест «{name}»: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Інша вправа теж називається «{name}». Дайте «{file}» власне «name»."
  grade.bad_call: Виклик — це імʼя і прості значення в дужках, як-от площа(3, 4).
  grade.bad_pattern: Це не регулярний вираз.
  grade.matches_all: "З «match: {name}» тут нема чого шукати."
  grade.number_differs: "Число № {count} має бути {wanted}, а є {found}."
  grade.not_contained: "Вивід має містити {wanted}."
  grade.no_match: "Вивід не відповідає шаблону {wanted}."
  grade.result_differs: "{call} має дати {wanted}, а дає {found}."
  grade.no_function: "Немає функції «{name}»."
  grade.not_callable: "Функцію не можна викликати як {call}. Перевір її параметри."
  grade.not_handed_in: Для цього завдання нічого не здано.
  grade.copies: "Є копії; оцінено ту, що має найбільший номер: {choices}."
  grade.heading: Перші рядки документа сприйнято як заголовок і пропущено.
  grade.perhaps_no_program: "«{file}» може не бути програмою або містити щось іще."
  grade.other_name: "Єдине завдання в завантаженні має іншу назву: «{name}»."
  grade.which_assignment: "У завантаженні немає завдання «{name}». Укажіть у файлі завдання як «name» {choices}."
  grade.drawing_lacks: "Біля ({text}) бракує частини малюнка, або вона іншого кольору чи товщини."
  grade.drawing_has_more: "Біля ({text}) намальовано щось зайве."
  grade.background: Тло іншого кольору.
  grade.no_drawing: Нічого не намальовано.
  grade.not_at_goal: Робот не зупиняється на фініші.
  grade.robot_elsewhere: "Робот має зупинитися в ряду {line}, стовпці {count}."
  grade.robot_facing: Наприкінці робот дивиться не туди.
  grade.square_differs: "У ряду {line}, стовпці {count} не та кількість міток чи цеглин."

  serve.listening: "Пісочниця доступна за адресою {address} (Ctrl-C завершує)."
  serve.cannot_listen: "{address} недоступна. Може, порт зайнятий? Оберіть інший через --port."
  serve.not_built: "Пісочниці немає: поруч із програмою немає koine-serve, або Koine зібрано без неї."
  serve.fixed: "Цей курс не використовує «{name}»."
  serve.bad_request: Сервер не розуміє цього запиту.
  serve.forbidden: Цей запит надійшов з іншого сайту або називає інший хост. «koine serve --allow-host NAME» дозволяє інші імена.
  serve.too_large: Це завелике для пісочниці.
  serve.busy: Виконується забагато програм. Спробуй за мить.
  serve.failed: Сервер не зміг це завершити.
  serve.cannot_accept: "Не вдалося прийняти зʼєднання: {cause}"

  robot.wall: Перед роботом стіна.
  robot.too_steep: Робот може піднятися чи спуститися лише на одну цеглину.
  robot.nothing_there: Тут роботу нема чого взяти.
  robot.full: "На клітинці вміщується щонайбільше {limit}."

  world.one_robot: "У світі має бути рівно один робот: >, <, ^ або v."
  world.bad_sign: "«{sign}» у ряду {line} світу нічого не означає. Клітинка — це . або #, * для фінішу, цифра для міток чи o для цеглини."
  world.ragged: "Ряд {line} світу має іншу довжину, ніж перший."
  world.too_large: "Сторона світу має щонайбільше {limit} клітинок."
  world.other_size: "«final» потребує «world» такого самого розміру."
  world.no_aim: Пройшла б будь-яка програма. Поставте у світі фініш * або задайте «final» чи «output».

  diagram.yes: так
  diagram.no: ні
  diagram.start: Початок
  diagram.end: Кінець
  diagram.done: готово
  diagram.on_error: помилка
  diagram.too_large: "Схема може показати щонайбільше {limit} команд."

  worksheet.unknown: "«{file}» не є відомістю Moodle з оцінками в балах."
  worksheet.nobody: "У «{file}» немає жодного з учнів. Може, це відомість іншого завдання?"
  worksheet.no_row: "У відомості немає рядка, який напевно належить «{name}»."
  worksheet.left: "Оцінку для «{name}» залишено вам."

  feedback.points: "Бали: {points} з {possible}"
  feedback.hidden: прихований тест

  archive.damaged: "«{file}» не відкривається: його пошкоджено або захищено паролем."
  archive.too_large: "У «{file}» забагато даних для розпакування."
  archive.too_deep: "У «{file}» папки чи архіви вкладено надто глибоко."
  archive.outside: "«{file}» указує на місце поза собою, «{name}», тому його не розпаковано."
  archive.unwritable: "«{name}» у «{file}» не розпаковується. Можливо, він там двічі або диск заповнений."

  site.not_built: Файлів сторінки немає. У джерелах їх збирає «./dev site»; у пакунку Debian вони є.
  site.needs_folder: "Укажіть, куди записати сторінку: -o ПАПКА."
  site.no_course: "«{file}» — не папка. Укажіть папку курсу."
  site.in_the_way: "«{file}» уже існує і створений не Koine, тож нічого не записано. Оберіть іншу папку."
  site.written: "Сторінка в «{file}». Скопіюйте цю папку на будь-який хостинг."
  site.loading: Koine завантажується…
  site.unavailable: Koine не запустився. Потрібен браузер 2023 року чи новіший, і сторінку слід відкривати з хостингу, а не як файл.

  page.dialect: Діалект
  page.locale: Мова
  page.examples: Приклади…
  page.open: Відкрити
  page.save: Зберегти
  page.link: Посилання
  page.link_ready: Посилання на програму — в адресному рядку.
  page.link_copied: Посилання на програму скопійовано.
  page.link_newer: Це посилання створив новіший Koine.
  page.run: Запустити
  page.stop: Зупинити
  page.undo: Скасувати
  page.side: Поруч
  page.program: Програма
  page.keys: Ctrl+Enter запускає. Escape, потім Tab — вихід із редактора.
  page.output: Вивід
  page.steps: Кроки
  page.table: Трасування
  page.keywords: Ключові слова
  page.limits: Обмеження
  page.input: Введи тут і натисни Enter
  page.finished: Завершено.
  page.line: Рядок
  page.back: Назад
  page.forward: Вперед
  page.variables: Змінні
  page.cut: Виконання триває, але записано лише стільки.
  page.course_limits: Задано курсом
  page.own_limits: Твої власні, по одному в рядку
  page.not_converted: "Програма лишається як є, бо її не можна перетворити:"
  page.switch_anyway: Перемкнути без перетворення
  page.offline: Сервер не відповідає.
  page.natural: Як написала б людина
  page.programs: Мої програми
  page.menu: Меню
  page.new: Нова
  page.rename: Перейменувати
  page.delete: Видалити
  page.name: Назва програми
  page.created: "Нова програма:"
  page.renamed: "Тепер програма називається:"
  page.deleted: "Видалено:"
  page.bin: Видалені (обери, щоб повернути)
  page.from_link: З посилання
  page.forked: "Інша вкладка теж змінила цю програму. Збережено обидві, а ця тепер називається:"
  page.not_kept: Цей браузер не може зберігати твою роботу. Натисни «Зберегти», перш ніж закрити сторінку.
  page.recognised: "Цю програму написано так:"
  page.made_fit: Її перетворено для цього курсу.
  page.format: Форматувати
  page.at_most: "{things}: щонайбільше {limit}"
  page.none_allowed: "{things}: заборонено"
  page.limit_names: Що можна обмежити
  page.updated: Є нова версія сторінки. Твої програми збережуться.
  page.reload: Завантажити
  page.stopped: Зупинено.
  page.too_much: Це завелике або надто вкладене для браузера.
  page.greeting: Привітання
  page.times_table: Таблиця множення
  page.guessing: Вгадай число
  page.largest: Найбільше у списку
  page.example_ask_name: Як тебе звати?
  page.example_hello: Привіт
  page.example_welcome: Вітаємо в Koine!
  page.example_change: Зміни рядок і запусти ще раз.
  page.example_fun: Розважайся!
  page.example_which: Яке число?
  page.example_your_guess: Вгадай моє число від 1 до 20.
  page.example_higher: Більше!
  page.example_lower: Менше!
  page.example_right: Вгадано!
  page.example_largest: Найбільше —
  page.example_name: імʼя
  page.example_factor: множник
  page.example_secret: секрет
  page.example_guess: спроба
  page.example_scores: бали
  page.example_best: рекорд
  page.task: Завдання
  page.exercises: Вправи…
  page.check: Перевірити
  page.hand_in: Здати
  page.your_name: Твоє імʼя, потім Enter
  page.handed_in: "Передай учителю цей файл:"
  page.given: Ввід
  page.expected: Очікувано
  page.found: У тебе
  page.passed: "Пройдено тестів:"
  page.marking: Оцінювання
  page.drop: Перетягніть сюди файл завдання разом із роботами учнів і, якщо є, відомістю Moodle. Ніщо не залишає цей компʼютер.
  page.marks: Оцінки
  page.diagram: Схема
  page.flowchart: Блок-схема
  page.structogram: Структурограма
  page.save_svg: Зберегти SVG
  page.save_png: Зберегти PNG
  page.picture: Малюнок
  page.skip: До кінця
  page.world: Світ робота
  page.world_signs: "> робот, . вільно, # стіна, * фініш, 1–9 мітки, o цеглина"
  page.play: Відтворити
  page.over: Через виклик
  page.to_breakpoint: До зупинки
  page.breakpoint_help: Клацни номер рядка або натисни F9, щоб поставити точку зупинки.
  page.exam_style: Як на іспиті
  page.star: "Черепашка: зірка"
  page.maze: "Робот: лабіринт"
  page.example_side: сторона
  page.example_gold: жовтий
  page.unreviewed_title: Цей переклад не перевірено
  page.unreviewed: Цей український текст написала модель, і його не перевірено. Учитель може виправити файл, який створює «koine locales --new uk», і покласти його в папку locales свого курсу.

  meaning.true: так
  meaning.false: ні
  meaning.none: немає значення
  meaning.outer_name: змінна зовнішньої функції
  meaning.self: обʼєкт, якому належить функція
  meaning.instance: змінні цієї функції як обʼєкт
  meaning.list: список значень
  meaning.dictionary: значення, які шукають за ключами
  meaning.pair: ключ і його значення
  meaning.object: обʼєкт з іменованими атрибутами
  meaning.member: атрибут і його значення
  meaning.function: функція як значення
  meaning.group: обчислюється першим
  meaning.call: викликає функцію
  meaning.attribute: атрибут або метод
  meaning.index: один елемент
  meaning.slice: елементи від одного індексу до іншого
  meaning.expect: перехоплює один вид помилок
  meaning.value_of: значення, яке дає команда
  meaning.assign: надає змінній значення
  meaning.update: змінює змінну обчисленням
  meaning.increment: додає 1
  meaning.decrement: віднімає 1
  meaning.input: читає рядок у змінну
  meaning.read_value: читає рядок
  meaning.print: виводить значення через пробіл і завершує рядок
  meaning.print_joined: виводить значення разом і завершує рядок
  meaning.write: виводить значення й лишається в рядку
  meaning.write_text: виводить текст і лишається в рядку
  meaning.write_text_line: виводить текст і завершує рядок
  meaning.declare: створює нове значення типу
  meaning.delete: забуває змінну
  meaning.global: використовує змінні верхнього рівня
  meaning.nonlocal: використовує змінні зовнішньої функції
  meaning.local: лишає змінні в цьому блоці чи функції
  meaning.block: команди, що йдуть разом
  meaning.if: діє, лише якщо умова виконується
  meaning.else_if: перевіряє іншу умову
  meaning.else: якщо жодна умова не виконується
  meaning.match: обирає випадок, рівний значенню
  meaning.case: один випадок
  meaning.otherwise: якщо жоден випадок не підходить
  meaning.while: повторює, поки виконується умова
  meaning.until: повторює, доки не виконається умова
  meaning.do_while: раз, а далі поки виконується умова
  meaning.repeat_until: раз, а далі доки не виконається умова
  meaning.count: рахує від одного числа до іншого включно
  meaning.for: повторює з початком, умовою і кроком
  meaning.for_each: повторює для кожного елемента
  meaning.inner_loop: цикл у циклі
  meaning.break: виходить із циклу
  meaning.continue: переходить до наступного проходу
  meaning.return: завершує функцію з результатом
  meaning.function_definition: визначає функцію
  meaning.procedure_definition: визначає функцію без результату
  meaning.structure: визначає тип з іменованими полями
  meaning.field: поле структури
  meaning.try: перехоплює будь-яку помилку
  meaning.throw: викликає помилку
  meaning.import: виконує інший файл і дає його змінні
  meaning.logical_and: виконуються обидві
  meaning.logical_or: виконується хоча б одна
  meaning.logical_not: протилежне
  meaning.bitwise_and: виконуються обидві; для цілих — побітово
  meaning.bitwise_or: виконується хоча б одна; для цілих — побітово
  meaning.bitwise_xor: виконується рівно одна; для цілих — побітово
  meaning.bitwise_not: протилежне; для цілого — побітово
  meaning.divide_flooring: ділить і округлює вниз
  meaning.modulo: остача від ділення
  meaning.library_call: Бібліотечна функція.
  meaning.library_method: Бібліотечний метод.
  meaning.increase: додає до змінної
  meaning.decrease: віднімає від змінної
  meaning.length_of: кількість елементів
  meaning.floor_of: число, округлене вниз
  meaning.ceiling_of: число, округлене вгору
  meaning.tuple: кілька значень як список
  meaning.new_list: новий список, порожній чи заданої довжини
  meaning.swap: обмінює два значення
  meaning.assign_several: надає значення кільком змінним одразу
  meaning.append: додає елемент у кінець
  meaning.input_several: читає рядок у кожну змінну
  meaning.typed_input: читає рядок як заданий тип
  meaning.variables: оголошує змінні
  meaning.constant: називає стале значення
  meaning.count_down: рахує вниз від одного числа до іншого
  meaning.times: повторює стільки разів
  meaning.bare_definition: визначає функцію імʼям над блоком із відступом
  meaning.program: обрамлює програму
  meaning.heading: називає програму
  meaning.input_note: описує вхідні дані
  meaning.output_note: описує результат
  meaning.parameter: параметр із типом
  meaning.call_statement: викликає процедуру
  meaning.integer_type: цілі числа
  meaning.real_type: числа з дробовою частиною чи без
  meaning.text_type: тексти
  meaning.character_type: окремі символи
  meaning.boolean_type: логічні значення
  meaning.date_type: дні календаря
  meaning.array_type: стала кількість елементів одного типу
  meaning.pointer_type: місце значення
  meaning.set_type: значення без порядку й повторів
  meaning.named_type: власний тип програми
  meaning.bounds: перший і останній індекс
  meaning.sized: масив із розміром
  meaning.range: усі значення від одного до іншого
  meaning.formatted: значення із шириною та знаками після коми
  meaning.reference_parameter: параметр, що є змінною того, хто викликає
  meaning.value_parameter: параметр із власним значенням
  meaning.arrays: створює масиви
  meaning.resize_arrays: змінює розмір масивів
  meaning.type_alias: називає тип
  meaning.enumeration: визначає тип переліком значень
  meaning.class: визначає вид обʼєктів із методами
  meaning.public: доступне звідусіль
  meaning.private: доступне лише в класі
  meaning.new_object: створює обʼєкт класу
  meaning.super: клас, від якого успадковує цей
  meaning.global_assign: надає значення спільній змінній
  meaning.prompted_input: запитує й читає відповідь у змінну
  meaning.types_mark: тут починаються типи
  meaning.constants_mark: тут починаються сталі
  meaning.variables_mark: тут починаються змінні
  meaning.statements_mark: тут починаються команди
  meaning.address_of: вказівник на змінну
  meaning.pointed_at: те, на що вказує вказівник
  meaning.template: текст зі значеннями всередині
  meaning.template_hole: значення всередині тексту
  meaning.fixed_list: незмінний список
  meaning.bare_tuple: кілька значень як одне
  meaning.set_of: множина значень
  meaning.spread: елементи по одному
  meaning.rest_place: бере решту елементів
  meaning.part: частина списку чи тексту
  meaning.list_of_each: список із кожного елемента
  meaning.set_of_each: множина з кожного елемента
  meaning.dictionary_of_each: словник із кожного елемента
  meaning.stream_of_each: значення для кожного елемента
  meaning.stream_argument: передає значення для кожного елемента
  meaning.named_argument: значення для параметра з цим імʼям
  meaning.each_of: для кожного елемента
  meaning.only_if: лише елементи, для яких це виконується
  meaning.choice_of: одне значення або інше
  meaning.assigned_value: зберігає значення й одразу вживає
  meaning.short_function: функція в один рядок
  meaning.optional_parameter: необовʼязковий параметр
  meaning.rest_parameter: бере решту аргументів
  meaning.assign_all: надає значення кільком змінним
  meaning.noted_assign: надає значення з приміткою про тип
  meaning.delete_all: вилучає змінні чи елементи
  meaning.for_all: повторює для кожного елемента, розібраного на частини
  meaning.while_else: повторює, а далі продовжує, якщо не було виходу
  meaning.with_file: використовує файл і закриває його
  meaning.attempt: пробує те, що може не вдатися
  meaning.on_error: що робити з помилкою
  meaning.on_success: що робити, якщо помилки не було
  meaning.in_any_case: що робити наприкінці за будь-яких умов
  meaning.raise_error: викликає помилку
  meaning.class_of: план для обʼєктів
  meaning.use_modules: робить модуль доступним
  meaning.use_names: бере імена з модуля
  meaning.use_all_names: бере всі імена з модуля
  meaning.imported: імʼя, можливо під іншим
  meaning.nothing: нічого не робить

  warning.no_effect: "«{text}» тут нічого не робить."
  warning.decimal_comma: "«{text}» — тут два значення, а не одне число."
  warning.lone_alternative: "{text} тут ні з чим не порівнюється."
  warning.chained_comparison: Тут результат першого порівняння порівнюється з останнім значенням.
  warning.empty_case: "Для {text} нічого не відбувається: випадок не переходить у наступний."
  warning.no_pass: "Цей цикл не виконається, бо його кроки не ведуть від {from} до {to}."
  warning.counts_up: "Цей цикл рахує вгору, тож не виконується, якщо {from} більше за {to}."
  warning.never_assigned: "Ніщо не надає «{name}» значення."
  warning.own_copy: "Це змінює лише власне «{name}» функції, а не зовнішнє."
  warning.typed_word: "Введене «{text}» — текст, а не число, тож тут нічого не обчислено."

  no_options.limit_steps: "Програму зупинено після {limit} кроків."
  no_options.limit_timeout: Програму зупинено тут, бо вийшов час.
  no_options.limit_memory: "Програмі потрібно понад {limit} МБ памʼяті."
  no_options.hint_other_dialect: "Схоже, цю програму написано діалектом {name}."
  no_options.hint_other_locale: "Схоже, це інша мова ({language})."
  no_options.hint_name_dialect: "Укажи його розширенням файлу або в першому рядку: // koine: {name}"
  no_options.hint_name_encoding: Збережи його в UTF-8.

  script.latin: латиниця
  script.cyrillic: кирилиця
  script.greek: грецька
  script.other: рідкісніша

  placeholder.file: ФАЙЛ
  placeholder.folder: ПАПКА
  placeholder.args: АРГУМЕНТИ
  placeholder.dialect: ДІАЛЕКТ
  placeholder.locale: МОВА
  placeholder.assignment: ЗАВДАННЯ
  placeholder.address: АДРЕСА
  placeholder.code: КОД
  placeholder.name: НАЗВА
  placeholder.seconds: СЕКУНДИ
  placeholder.out: ВИХІД
  placeholder.course: КУРС

  counted.instructions: команди
  counted.if_statements: команди якщо
  counted.match_statements: команди вибору
  counted.condition_statements: розгалуження
  counted.while_loop_statements: цикли поки
  counted.until_loop_statements: цикли доки не
  counted.for_loop_statements: цикли з лічильником
  counted.loop_statements: цикли
  counted.functions: функції
  counted.procedures: процедури
  counted.functions_and_procedures: функції та процедури
  counted.custom_structure_definitions: визначення структур
  counted.variables: змінні
  counted.numbers: числа
  counted.booleans: логічні значення
  counted.strings: тексти
  counted.nones: порожні значення
  counted.lazy_arrays: масиви, що ростуть
  counted.static_arrays: сталі масиви
  counted.dynamic_arrays: динамічні масиви
  counted.arrays: масиви
  counted.dictionaries_or_maps: словники
  counted.stacks: стеки
  counted.queues: черги
  counted.binary_trees: двійкові дерева
  counted.sets: множини
  counted.multisets: мультимножини
  counted.data_structures: структури даних
  counted.custom_structures: обʼєкти власних структур

  assumed.number: "Припущення: тут вводять число."
  assumed.whole_number: "Припущення: тут вводять ціле число."
  assumed.text: "Припущення: тут вводять текст."
  assumed.in_range: "Припущення: цей індекс у межах списку."
  assumed.not_negative: "Припущення: тут немає відʼємних чисел."
  assumed.no_tolerance: "Припущення: жоден дріб не настільки близький до цілого, щоб його округлив лише один із діалектів."
  assumed.short: "Припущення: ділене тут має щонайбільше 15 цифр."
  assumed.upwards: "Припущення: цей цикл не рахує вниз."
  assumed.downwards: "Припущення: цей цикл не рахує вгору."
  assumed.same_case: "Припущення: тексти, які тут порівнюються, не відрізняються лише великими й малими літерами."
  assumed.no_halves: "Припущення: жодне число, яке тут округлюється, не лежить точно посередині."
