# Arabic. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new ar` writes, and put it into the course's folder locales/.
format: 1
code: ar
name: العربية
reviewed: false
mixed_in: false
code_page: windows-1256
guess_code_page: false
right_to_left: true
without_accents: {أ: ا, إ: ا, آ: ا, ئ: ي, ؤ: و}
signs:
  "،": ","
  "؛": ";"
  "٪": "%"
  "٭": "*"

keywords:
  "true": [صحيح, صواب]
  "false": خطأ
  none: لاشيء
  and: و
  or: أو
  xor: أو_حصري
  not: ليس
  div: قسمة
  mod: باقي
  output: اطبع
  print: اطبع
  print_line: اطبع_سطر
  write: اكتب
  input: أدخل
  read_into: اقرأ
  set: اجعل
  update: غير
  create: أنشئ
  delete: احذف
  new: جديد
  array: مصفوفة
  global: عام
  nonlocal: خارجي
  local: محلي
  if: إذا
  then: فإن
  else_if: وإلا إذا
  else: وإلا
  end_if: نهاية إذا
  match: اختر
  with: ""
  switch: اختر
  case: حالة
  case_then: ""
  otherwise: غير ذلك
  default: غير ذلك
  end_match: نهاية الاختيار
  loop_while: طالما
  loop_until: كرر حتى
  loop_count: لأجل
  loop_condition: طالما
  loop_items: لكل
  while: طالما
  until: حتى
  do: نفذ
  repeat: كرر
  for: لأجل
  for_each: لكل
  in: في
  from: من
  to: إلى
  step: بخطوة
  end_loop: نهاية التكرار
  break: توقف
  continue: استمر
  function: دالة
  end_function: نهاية الدالة
  procedure: إجراء
  end_procedure: نهاية الإجراء
  object_function: دالة
  return: أرجع
  main: الرئيسية
  start: انطلاق
  structure: بنية
  end_structure: نهاية البنية
  object: كائن
  dictionary: قاموس
  this: هذا
  instance: نسخة
  slice: شريحة
  value_of: قيمة الأمر
  try: حاول
  catch: التقط
  expect: توقع
  end_try: نهاية المحاولة
  throw: ارم
  import: استورد
  as: بصفة
  end: نهاية
  begin: بداية
  program_start: بداية
  program_end: [نهاية, نهاية الخوارزمية]
  algorithm: [خوارزمية, برنامج]
  returns: ترجع
  variable: متغير
  constant: ثابت
  type_name: [عدد_صحيح, حقيقي, منطقي, حرف]
  set_to: يساوي
  store: خزن
  store_in: في
  increase: زد
  decrease: أنقص
  by: بمقدار
  swap: بدل
  swap_with: مع
  append: أضف
  append_to: إلى
  length_of: طول المتتالية
  empty_list: قائمة فارغة
  of_size: بحجم
  do_first: نفذ
  times: [مرات, مرة]
  inclusive: ضمنا
  call: استدع
  down_to: نزولا إلى
  equal_to: يساوي
  unequal_to: لا يساوي
  less_than: أصغر من
  at_most: لا يزيد على
  greater_than: أكبر من
  at_least: لا يقل عن
  of: من
  next: التالي
  end_while: نهاية طالما
  end_for: نهاية التكرار
  define: عرف
  dimension: أبعاد
  set_of: مجموعة من
  user_input: مدخل المستخدم
  by_value: بالقيمة
  by_reference: بالمرجع
  class: صنف
  end_class: نهاية الصنف
  inherits: يرث
  public: علني
  private: خاص
  super: الأصل
  integer_type: عدد_صحيح
  real_type: حقيقي
  text_type: نص
  character_type: حرف
  boolean_type: منطقي
  date_type: تاريخ
  is: هو
  is_not: ليس هو
  not_in: ليس في
  pass: تجاوز
  finally: أخيرا
  assert: أكد
  using: باستخدام
  lambda: لامدا

types:
  Number: عدد
  Text: نص
  Boolean: منطقي
  None: عدم
  Array: مصفوفة
  StaticArray: مصفوفة_ثابتة
  DynamicArray: مصفوفة_مرنة
  Dictionary: قاموس
  Stack: مكدس
  Queue: طابور
  Deque: طابور_مزدوج
  BinaryTree: شجرة_ثنائية
  Set: مجموعة
  Multiset: مجموعة_متعددة
  Collection: تشكيلة
  Tuple: مرتب

functions:
  print: [اطبع, اطبع_القيم]
  print_joined: اطبع_متصلا
  write: [اكتب, اكتب_القيم]
  write_text: اكتب_نصا
  write_text_line: اكتب_سطرا
  read_value: [أدخل, اقرأ_قيمة]
  read_line: اقرأ_سطرا
  read_integer: اقرأ_عددا
  prompt: اسأل
  arguments: المعطيات
  current_time: الوقت_الآن
  read_file: اقرأ_ملفا
  write_file: اكتب_ملفا
  to_number: إلى_عدد
  to_integer: إلى_صحيح
  to_text: إلى_نص
  to_boolean: إلى_منطقي
  to_index: إلى_فهرس
  character_code: رمز_الحرف
  character: حرف_الرمز
  has_attribute: له_خاصية
  error: خلل
  monad: موناد
  length: طول
  span: مدى
  filter: رشح
  map: طبق
  is_in: موجود_في
  in_both: المشترك
  in_one: المختلف
  sorted: مفروز
  sorted_by_alphabet: مفروز_أبجديا
  reversed: معكوس
  absolute: مطلق
  square_root: جذر
  floor: قرب_للأدنى
  ceiling: قرب_للأعلى
  round: قرب
  minimum: الأصغر
  maximum: الأكبر
  sum: مجموع
  product: جداء
  sine: جا
  cosine: جتا
  tangent: ظا
  arc_sine: قوس_جا
  arc_cosine: قوس_جتا
  arc_tangent: قوس_ظا
  exponential: أسي
  logarithm: لو
  pi: باي
  random: عشوائي
  random_integer: صحيح_عشوائي
  seed: بذرة
  dot_product: جداء_سلمي
  inverse: مقلوب_المصفوفة
  transpose: منقول
  adjugate: مرافقة
  determinant: محدد
  add: اجمع
  subtract: اطرح
  multiply: اضرب
  divide: اقسم
  divide_flooring: [قسمة, قسمة_صحيحة]
  divide_truncating: خارج_القسمة
  modulo: بترديد
  remainder: باقي_القسمة
  power: قوة
  equal: متساويان
  not_equal: مختلفان
  less: هل_أصغر
  less_or_equal: على_الأكثر
  greater: هل_أكبر
  greater_or_equal: على_الأقل
  logical_and: و_منطقي
  logical_or: أو_منطقي
  logical_xor: حصري_منطقي
  logical_nand: نفي_و
  logical_nor: نفي_أو
  logical_xnor: تكافؤ
  bitwise_and: و_ثنائي
  bitwise_or: أو_ثنائي
  bitwise_xor: حصري_ثنائي
  negate: نظير
  identity: زائد_أحادي
  logical_not: نفي_منطقي
  bitwise_not: نفي_ثنائي
  as_type: بالنوع
  copy: نسخة_من
  filled: مملوء
  refilled: معاد_ملؤه
  padded: محشو
  is_number: هل_عدد
  typed_boolean: منطقي_مدخل
  direction: اتجاه_من
  date_of: تاريخ_من
  open_file: افتح_ملفا
  file_handle: مقبض_ملف
  close_file: أغلق_ملفا
  read_file_line: اقرأ_سطر_ملف
  write_file_line: اكتب_سطر_ملف
  is_end_of_file: هل_انتهى_الملف
  seek_record: اذهب_لسجل
  write_record: اكتب_سجلا
  read_record: اقرأ_سجلا
  as_decimal: إلى_عشري
  round_to_even: قرب_للزوجي
  hypotenuse: وتر
  formatted_as: منسق
  filled_in: معبأ
  quoted: مقتبس
  is_made_of: مكون_من
  kinds_of: أنواع
  of_class: من_صنف
  attributes_of: خصائص
  is_same: هل_نفسه
  has_content: له_محتوى
  item_at: عنصر_عند
  items_of: عناصر
  unpacked: مفكوك
  zipped: مقرون
  part_of: جزء_من
  sorted_by: مفروز_حسب
  smallest_by: الأصغر_حسب
  largest_by: الأكبر_حسب
  new_error: خلل_جديد
  is_error: هل_خلل
  unsupported: غير_مدعوم
  end_program: أنه_البرنامج
  increased: مزيد
  is_interactive: هل_تفاعلي
  forward: تقدم
  back: تراجع
  left: يسار
  right: يمين
  go_to: اذهب_إلى
  set_heading: اتجه
  circle: دائرة
  pen_up: ارفع_القلم
  pen_down: أنزل_القلم
  pen_width: سمك_القلم
  colour: لون
  pen_colour: لون_القلم
  fill_colour: لون_التعبئة
  colour_scale: سلم_الألوان
  background: خلفية
  begin_fill: ابدأ_التعبئة
  end_fill: أنه_التعبئة
  draw_dot: ارسم_نقطة
  draw_text: ارسم_نصا
  clear_drawing: امسح_الرسم
  turtle_x: س_السلحفاة
  turtle_y: ص_السلحفاة
  turtle_heading: اتجاه_السلحفاة
  new_turtle: سلحفاة_جديدة
  move: تحرك
  turn_left: در_يسارا
  turn_right: در_يمينا
  put_marker: ضع_علامة
  take_marker: خذ_علامة
  set_marker: علم_المربع
  clear_marker: امسح_العلامة
  put_brick: ضع_طوبة
  take_brick: خذ_طوبة
  is_wall: يوجد_جدار
  can_move: الطريق_سالك
  is_marker: توجد_علامة
  no_marker: لا_علامة
  is_brick: توجد_طوبة
  no_brick: لا_طوبة
  faces_north: نحو_الشمال
  faces_east: نحو_الشرق
  faces_south: نحو_الجنوب
  faces_west: نحو_الغرب
  at_goal: عند_الهدف
  at_start: عند_البداية

methods:
  size: حجم
  is_empty: فارغ
  to_array: إلى_مصفوفة
  contains: يحتوي
  index_of: فهرس
  push: ادفع
  pop: اسحب
  peek: القمة
  insert: أدرج
  remove: أزل
  resize: غير_الحجم
  enqueue: أدخل_للطابور
  dequeue: أخرج_من_الطابور
  push_first: ادفع_في_الأول
  pop_first: اسحب_الأول
  add: أضف
  add_item: أضف_عنصرا
  get_next: خذ_التالي
  has_next: له_تال
  reset_next: عد_للأول
  get_minimum: أصغر_عنصر
  get_maximum: أكبر_عنصر
  remove_minimum: أزل_الأصغر
  remove_maximum: أزل_الأكبر
  tree_levels: مستويات_الشجرة
  tree_list: قائمة_الشجرة
  tree_sorted: الشجرة_مفروزة
  keys: مفاتيح
  values: قيم
  substring: جزء_نص
  character_at: حرف_عند
  starts_with: يبدأ_ب
  ends_with: ينتهي_ب
  upper_case: بحروف_كبيرة
  lower_case: بحروف_صغيرة
  trim: شذب
  replace: استبدل
  split: جزئ
  join: صل
  concatenate: ألحق
  plus: زائد
  minus: ناقص
  times: ضرب
  divided_by: على
  remainder: الباقي
  opposite: نظير
  sum: مجموع
  round: قرب
  floor: قرب_للأدنى
  ceiling: قرب_للأعلى
  equal: يساوي
  not_equal: يخالف
  less: أصغر
  less_or_equal: على_الأكثر
  greater: أكبر
  greater_or_equal: على_الأقل
  logical_and: و
  logical_or: أو
  logical_xor: أو_حصري
  logical_nand: نفي_و
  kind: نوع
  message: رسالة
  value: قيمة
  bind: اربط
  count: عد
  position_of: موضع
  last_index_of: آخر_فهرس
  remove_item: أزل_عنصرا
  put_before: ضع_قبل
  replace_part: استبدل_جزءا
  extend: مدد
  sort: افرز
  reverse: اعكس
  clear: أفرغ
  duplicate: انسخ
  get: احصل
  trim_start: شذب_البداية
  trim_end: شذب_النهاية

texts:
  black: أسود
  white: أبيض
  gray: رمادي
  red: أحمر
  orange: برتقالي
  yellow: أصفر
  green: أخضر
  blue: أزرق
  purple: بنفسجي
  pink: وردي
  brown: بني
  forward: أمام
  backward: خلف
  left: يسار
  right: يمين

dialects:
  cambridge:
    keywords:
      open_file: افتح الملف
      close_file: أغلق الملف
      from_file: اقرأ الملف
      to_file: اكتب الملف
      for_reading: للقراءة
      for_writing: للكتابة
      for_appending: للإضافة
      for_records: للسجلات
      seek: انتقل
      get_record: اقرأ السجل
      put_record: اكتب السجل
  pseint:
    keywords:
      as_long_as: ما دام
      same_line: دون سطر جديد
      redimension: غير الأبعاد
  visualg:
    keywords:
      type: نوع
      end_repeat: نهاية كرر

messages:
  term.quoted: "«{text}»"
  term.or: "{first} أو {last}"
  term.typed: "{value} ({type})"
  term.value: قيمة
  term.name: اسم
  term.variable: متغير
  term.statement: أمر
  term.line_end: نهاية السطر

  report.hint: "تلميح: {text}"
  report.call: "في {function}، والاستدعاء عند {place}"
  report.call_unnamed: "في دالة، والاستدعاء عند {place}"
  report.repeated: "… و{count, plural, one {مرة أخرى} two {مرتين أخريين} few {# مرات أخرى} other {# مرة أخرى}}"
  report.skipped: "… استدعاءات أخرى: {count} …"
  report.more: "مشكلات أخرى لم تُعرض: {count}."
  report.internal: حدث خلل في Koine نفسه. نرجو الإبلاغ عنه مع البرنامج.
  report.warning: "تنبيه: {text}"

  type.none: لا شيء
  type.boolean: قيمة منطقية
  type.number: عدد
  type.text: نص
  type.list: قائمة
  type.static_array: مصفوفة ثابتة
  type.stack: مكدس
  type.queue: طابور
  type.deque: طابور مزدوج
  type.collection: تشكيلة
  type.dictionary: قاموس
  type.binary_tree: شجرة ثنائية
  type.set: مجموعة
  type.multiset: مجموعة متعددة
  type.object: كائن
  type.function: دالة
  type.error: خطأ
  type.tuple: مرتب

  wanted.number: عدد
  wanted.whole_number: عدد صحيح
  wanted.at_least: "عدد لا يقل عن {least}"
  wanted.text: نص
  wanted.character: حرف واحد
  wanted.character_code: رمز حرف
  wanted.list: قائمة
  wanted.text_or_list: نص أو قائمة
  wanted.bytes: قائمة أعداد من 0 إلى 255
  wanted.matrix: قائمة صفوف أعداد متساوية الطول
  wanted.square_matrix: مصفوفة مربعة
  wanted.choice: "{choices}"
  wanted.language: رمز لغة، مثل «ar»
  wanted.texts: قائمة نصوص
  wanted.record: أعداد ونصوص وقيم منطقية، مفردة أو في سجلات ومصفوفات
  wanted.pairs: قاموس أو قائمة أزواج
  wanted.modest_number: عدد بين سالب مليار وموجب مليار
  wanted.size: عدد أكبر من الصفر
  wanted.colour: "لون مثل \"أحمر\" أو \u2066\"#ff8800\"\u2069"

  syntax.out_of_place: "«{found}» ليس في مكانه. المتوقع هنا: {expected}."
  syntax.missing: "ينتهي هذا السطر مبكرًا. المتوقع: {expected}."
  syntax.unclosed: "«{opener}» هنا لم يُغلق بـ «{closer}»."
  syntax.stray_closer: "لا شيء هنا يغلقه «{found}»."
  syntax.misspelt_keyword: "«{found}» ليست كلمة مفتاحية."
  syntax.foreign_keyword: "«{found}» كلمة مفتاحية في لغة أخرى ({language})."
  syntax.other_dialects_keyword: "«{found}» كلمة مفتاحية في لهجة أخرى، لا في هذه."
  syntax.reserved: "«{name}» كلمة مفتاحية، فلا تصلح اسمًا."
  syntax.not_a_comparison: "«{found}» لا يقارن بين قيمتين."
  syntax.decimal_comma: تُكتب الأعداد في البرنامج بنقطة لا بفاصلة.
  syntax.needless_comma: لا توضع فاصلة هنا في هذه اللهجة.
  syntax.bad_number: "«{text}» ليس عددًا ولا اسمًا."
  syntax.open_text: "هذا النص لا ينتهي. أغلقه بالعلامة {closer}"
  syntax.open_comment: "هذا التعليق لا ينتهي. أغلقه بالعلامة {closer}"
  syntax.invisible: "هنا حرف غير مرئي: {character} {description}."
  syntax.leading_underscore: "لا يجوز أن يبدأ الاسم «{name}» بشرطة سفلية."
  syntax.trailing_underscore: "لا يجوز أن ينتهي الاسم «{name}» بشرطة سفلية."
  syntax.indentation: إزاحة هذا السطر لا تناسب كتلته.
  syntax.no_such_operator: "ليس في هذه اللهجة «{found}»."
  syntax.bracketed_head: "في هذه اللهجة لا يوضع ما بعد «{found}» بين قوسين."
  syntax.unknown_instruction: "لا يبدأ أي أمر هنا بـ «{found}»."
  syntax.out_of_line: "إزاحة السطر {line} تخالف السطر {first} حيث تبدأ كتلته."
  syntax.closer_too_late: "بحسب الإزاحة ينتهي «{opener}» الذي في السطر {head} قبل السطر {ended}، لكن «{closer}» في السطر {line}."
  syntax.closer_out_of_line: "«{closer}» في السطر {line} لا يحاذي «{opener}» في السطر {head}."
  syntax.else_with_condition: "«{found}» لا يأخذ شرطًا."
  syntax.not_a_quote: "«{found}» ليست علامة اقتباس."
  syntax.several_targets: في هذه اللهجة يعطي الأمر الواحد قيمة لمتغير واحد فقط.
  syntax.pair_in_brackets: يضم القوسان قيمة واحدة فقط.
  syntax.needs_own_line: يجب أن يكون هذا الأمر في سطر وحده.
  syntax.prose: هذا وصف، ولا يمكن تنفيذه.
  syntax.counts_differ: "عدد المتغيرات ({targets}) لا يساوي عدد القيم ({values})."
  syntax.call_or_definition: "السطر التالي مُزاح، فهذا يعيد تعريف «{name}»."
  syntax.not_here: لا يصح هذا هنا.
  syntax.direction: "هنا يغيّر {character} {description} اتجاه الكتابة ولا يعيده، فقد يُقرأ السطر على غير ما يُنفَّذ."
  syntax.mixed_digits: "«{text}» يخلط أرقامًا من نظامين."
  syntax.hyphen_or_minus: "بعد «{text}» قد تكون هذه شرطة أو إشارة سالب. ضع مسافة قبل السالب، أو احذف الشرطة."

  name.unknown: "لا يوجد متغير ولا دالة باسم «{name}»."
  name.unset: "ليس للمتغير «{name}» قيمة هنا."
  name.no_self: "«{name}» يعمل فقط في دالة تتبع كائنًا."
  name.repeated: "الاسم «{name}» مستخدم مرتين هنا."
  name.not_assignable: "لا يمكن إعطاء «{text}» قيمة."
  name.outside_loop: "«{word}» يعمل فقط داخل حلقة."
  name.outside_function: "«{keyword_return}» يعمل فقط داخل دالة."
  name.unknown_attribute: "لا توجد طريقة ولا خاصية باسم «{name}»."
  name.not_own: يمكن تغيير أسماء البرنامج نفسه فقط.
  name.not_free: "«{name}» ليس اسمًا، أو له معنى هنا من قبل."
  name.unknown_type: "لا يوجد نوع باسم «{name}» يُقرأ به المُدخل."
  name.constant: "«{name}» ثابت، فلا يمكن تغيير قيمته."
  name.private: "«{name}» خاص بصنفه."
  name.unknown_class: "لا يوجد صنف باسم «{name}» يمكن وراثته."
  name.no_such_type: "لا يوجد نوع باسم «{name}»."
  name.lower_bound: يجب أن يكون الحد الأدنى للمصفوفة عددًا صحيحًا أو ثابتًا.
  name.declared_twice: "سبق تعريف «{name}» بالنوع {type}."
  name.bounds_differ: "سيدل اسم واحد على {first} و{second}، وهما لا يبدآن من الفهرس نفسه."
  name.pointers_compared: لا يمكن مقارنة مؤشرين. قارن ما يشيران إليه.
  name.needs_variable: "«{word}» يحتاج إلى متغير أو عنصر أو حقل، و«{text}» ليس منها."
  name.bad_argument: "ليس لهذه الدالة وسيط باسم «{name}»، أو له قيمة من قبل."

  run.operands: "«{operator}» لا يعمل مع {left} و{right}."
  run.operand: "«{operator}» لا يعمل مع {value}."
  run.division_by_zero: "قسمة على صفر: لا يمكن قسمة {value} على 0."
  run.no_result: ليس لهذا الحساب ناتج في الأعداد الحقيقية.
  run.decimal_overflow: هذا العدد أكبر من أن يكون عشريًا.
  run.not_boolean: "يجب أن يكون الشرط {keyword_true} أو {keyword_false}، لكنه {value}."
  run.not_callable: "{value} ليس دالة، فلا يمكن استدعاؤه."
  run.not_indexable: "ليس في {value} عناصر يُختار منها."
  run.not_iterable: "لا يمكن لحلقة أن تمر على {value}."
  run.not_a_number: "لا يمكن قراءة {value} عددًا."
  run.not_an_integer: "المُدخل {value} ليس عددًا صحيحًا."
  run.bad_index: "يجب أن يكون الفهرس عددًا صحيحًا، لكنه {value}."
  run.index_range: "لا يوجد عنصر عند الفهرس {index}: الحجم {size}."
  run.items_are_fixed: "لا يمكن تغيير عناصر {value} بالفهرس."
  run.no_attribute: "ليس في {value} شيء باسم «{name}»."
  run.attribute_is_fixed: "لا يمكن تعيين «{name}» في {value}."
  run.argument_count: "عدد وسائط «{name}» هو {wanted}، لكن المُعطى {given}."
  run.too_few_arguments: "عدد وسائط «{name}» لا يقل عن {wanted}، لكن المُعطى {given}."
  run.too_many_arguments: "عدد وسائط «{name}» لا يزيد على {wanted}، لكن المُعطى {given}."
  run.bad_argument: "«{name}» يحتاج إلى {wanted}، لكن المُعطى {value}."
  run.bad_step: "يجب أن تكون الخطوة عددًا غير 0، لكنها {value}."
  run.empty: "«{name}» يحتاج إلى عنصر، لكن {value} فارغ."
  run.no_next: "سبق أن أعطى «{name}» العنصر الأخير."
  run.sizes_differ: "أحجام القوائم المعطاة إلى «{name}» غير متوافقة."
  run.no_inverse: ليس لهذه المصفوفة مقلوب لأن محددها 0.
  run.end_of_input: يطلب البرنامج مُدخلًا، لكن المدخلات انتهت.
  run.thrown: "أطلق البرنامج خطأ لم يلتقطه شيء: {value}"
  run.raised: "{kind}: أطلق البرنامج هذا الخطأ."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: «{operator}» لا يعمل مع {left} و{right}."
  run.host_arguments: "لا يعمل «{name}» بهذه الوسائط."
  run.engine_busy: لا يمكن فعل هذا والمحرك يشغّل برنامجًا.
  run.wrong_type: "{value} لا يناسب النوع {type}."
  run.not_a_boolean: "لا يمكن قراءة {value} قيمةً منطقية."
  run.unsupported: "«{text}» خارج الجزء الذي يشغّله Koine من هذه اللغة."
  run.cannot_show: "عرض {value} خارج الجزء الذي يشغّله Koine من هذه اللغة."
  run.no_key: "لا شيء تحت المفتاح {value}."
  run.bad_key: "{value} قابل للتغير، فلا يصلح مفتاحًا ولا عنصرًا في مجموعة."
  run.not_found: "{value} غير موجود فيه."
  run.no_values: "لم يُعطَ «{name}» أي قيمة."
  run.unpack_count: "عدد القيم {given}، لكن عدد أماكنها {wanted}."
  run.bad_layout: "التنسيق «{text}» لا يناسب {value}."
  run.no_layout: "التنسيق «{text}» ليس لقيم مثل {value}."
  run.bad_pattern: "لا يصلح «{text}» نمطًا هنا."
  run.holes_differ: عدد الفراغات في النص لا يساوي عدد القيم.
  run.colour_range: "يجب أن يكون كل من الأحمر والأخضر والأزرق عددًا من 0 إلى {limit}."
  run.unsaved_drawing: "يرسم هذا البرنامج صورة. لحفظها أضف \u2066--drawing picture.svg\u2069."

  limit.in_source: "هذا أكثر مما يسمح به الحد «{name}» ({counted}): {limit} على الأكثر."
  limit.in_variables: "في المتغيرات الآن أكثر مما يسمح به الحد «{name}» ({counted}): {limit} على الأكثر."
  limit.steps: "أُوقف البرنامج بعد {limit} خطوة (\u2066--max-steps\u2069)."
  limit.timeout: "أُوقف البرنامج هنا لانتهاء وقته (\u2066--timeout\u2069)."
  limit.memory: "يحتاج البرنامج إلى أكثر من {limit} ميغابايت من الذاكرة (\u2066--max-memory\u2069)."
  limit.call_depth: "تداخل الاستدعاءات أعمق من {limit}."
  limit.integer_size: "سيكون هذا العدد كبيرًا جدًا: أكثر من {limit} بت."
  limit.display_depth: "تداخل هذه القيمة أعمق من {limit}، فلا يمكن عرضها."
  limit.nesting: "تداخل الكتل أو الأقواس هنا أعمق من {limit}."
  limit.source_size: "«{file}» كبير جدًا: أكثر من {limit} ميبيبايت."
  limit.interrupted: قوطع البرنامج هنا.
  limit.out_of_memory: نفدت ذاكرة الحاسوب.
  limit.output: "طبع البرنامج أكثر من {limit} كيلوبايت."
  limit.reading_time: انتهى الوقت أثناء قراءة البرنامج.
  limit.reading_memory: "تحتاج قراءة البرنامج إلى أكثر من {limit} ميغابايت."
  limit.picture: فعلت السلحفاة أو الروبوت أكثر مما يمكن عرضه.

  file.missing: "الملف «{file}» غير موجود."
  file.folder: "«{file}» مجلد وليس ملفًا."
  file.unreadable: "تتعذر قراءة الملف «{file}». هل لديك الإذن؟"
  file.unwritable: "تتعذر كتابة الملف «{file}»."
  file.exists: "الملف «{file}» موجود من قبل."
  file.binary: "«{file}» ملف ثنائي. احفظه نصًا عاديًا."
  file.outside: "«{file}» خارج مجلد البرنامج."
  file.not_allowed: "لا يمكن استخدام ملفات مثل «{file}» هنا."
  file.import_cycle: "تستورد هذه الملفات بعضها في حلقة: {cycle}"
  file.bad_header: "يذكر سطر «\u2066koine:\u2069» لهجة ولغة. الكلمة «{word}» زائدة."
  file.unclear_dialect: "قد يكون «{file}» مكتوبًا بلهجة {choices}."
  file.unclear_encoding: "«{file}» ليس محفوظًا بيونيكود، ولا يُعرف ترميزه من نصه."
  file.unknown_encoding: "«{name}» ليس ترميزًا معروفًا."
  file.two_courses: "في كل من «{first}» و«{second}» إعدادات هذا المجلد. أبقِ واحدًا."
  file.already_open: "الملف «{file}» مفتوح من قبل."
  file.not_open: "الملف «{file}» غير مفتوح."
  file.not_for_reading: "لم يُفتح الملف «{file}» للقراءة."
  file.not_for_writing: "لم يُفتح الملف «{file}» للكتابة."
  file.not_for_records: "لم يُفتح الملف «{file}» للسجلات."
  file.at_end: "لم يبقَ في الملف «{file}» سطر يُقرأ."
  file.no_record: "ليس في الملف «{file}» سجل من هذا النوع في هذا الموضع."

  yaml.invalid: هذا ليس YAML صالحًا.
  yaml.too_deep: هذا الملف عميق التداخل أو كبير جدًا.
  yaml.repeated_key: "«{key}» مكرر."
  yaml.missing_key: "البند «{key}» مفقود."
  yaml.unknown_key: "«{key}» ليس بندًا معروفًا هنا."
  yaml.unknown_value: "«{value}» ليس خيارًا معروفًا هنا."
  yaml.needs_map: "يلزم هنا بنود على شكل «اسم: قيمة»."
  yaml.needs_text: يلزم هنا نص.
  yaml.needs_number: يلزم هنا عدد غير سالب.
  yaml.needs_count: "يجب أن يكون «{key}» عددًا صحيحًا من 0 فصاعدًا، أو null."
  yaml.newer_format: "صيغة هذا الملف {found}، وهذا الإصدار يعرف الصيغ حتى {known}. حدّث Koine."
  yaml.open_quote: علامة الاقتباس هذه غير مغلقة.
  yaml.second_part: لن يُقرأ الملف من هنا فصاعدًا.
  yaml.special_sign: "للعلامة «{sign}» معنى خاص في YAML."
  yaml.tab: هذا السطر مُزاح بعلامة جدولة، ويلزم YAML مسافات.

  form.bad_length: "يجب أن يكون طول القالب من 1 إلى {limit} حرفًا."
  form.bad_group: "في «{form}» يلزم لكل \u2066[[\u2069 ما يغلقه \u2066]]\u2069. لا تكون المجموعات فارغة ولا متداخلة، وأقصاها ست."
  form.bad_hole: "في «{form}» الفراغ <{hole}> مكتوب خطأ."
  form.unknown_hole: "في «{form}»: ليس في «{construct}» فراغ <{hole}>."
  form.missing_hole: "يحتاج «{form}» إلى الفراغ <{hole}> خارج أي [[ ]]."
  form.repeated_hole: "في «{form}» الفراغ <{hole}> مكرر."
  form.bare_word: "في «{form}» تحتاج الكلمة «{word}» إلى قوسين معقوفين لتكتبها كل لغة."
  form.unbalanced: "الأقواس في «{form}» غير متطابقة."
  form.left_recursion: "قد يبدأ «{form}» بنفسه (عودية يسارية)، فلا تنتهي قراءته."
  form.bad_choice: "في «{form}» لا يوضع داخل (( )) إلا كلمات ورموز يفصلها خط عمودي بين مسافتين."
  form.unreadable: "ما يُكتب بالقالب «{form}» يُفهم على أنه شيء آخر."
  form.target_needs_builtin: "في «{form}» يأخذ <target> ناتج دالة مدمجة، وهذه ليست منها."

  dialect.unknown: "لا توجد لهجة باسم «{name}»."
  dialect.abstract: "«{name}» مجرد أساس للهجات أخرى."
  dialect.extends_itself: "اللهجة «{name}» توسّع نفسها في حلقة."
  dialect.unknown_construct: "«{name}» ليس تركيبًا ولا دالة من المكتبة."
  dialect.unknown_word: "ليست الكلمة «{word}» في أي لغة."
  dialect.unknown_operator: "ليس في اللهجة عامل «{operator}»."
  dialect.nothing_to_remove: "لا يوجد قالب «{name}» ليُحذف."
  dialect.needs_punctuation: "يجب أن يكون «{text}» علامات بلا حروف أو أرقام أو مسافات."
  dialect.level_needs_side: يحتاج مستوى العوامل إلى واحد فقط من «left» و«right» و«prefix» و«postfix».
  dialect.wrong_side: "«{operation}» لا يناسب هذا المستوى: تحت «prefix» العمليات الأحادية فقط، وتحت «postfix» المدمجات فقط."
  dialect.sides_differ: يجب أن تكون العوامل المتجاورة كلها «left» أو «right» أو «prefix».
  dialect.needs_anchor: حدد مكان هذه العوامل بـ «beside» أو «tighter_than» أو «looser_than».
  dialect.too_many_forms: "أقصى عدد للقوالب في اللهجة {limit}."
  dialect.too_many_levels: "أقصى عدد لمستويات العوامل في اللهجة {limit}."
  dialect.bad_builtin: "«{name}» ليس رأس دالة مدمجة. اكتب \u2066NAME(A, B)\u2069 أو \u2066S.name(A)\u2069 أو اسمًا وحده."
  dialect.bad_definition: "لا يمكن استخدام تعريف الدالة المدمجة «{name}»."

  locale.unknown: "لا توجد لغة باسم «{name}»."
  locale.not_a_word: "لا يصلح «{text}»: الكلمة المفتاحية كلمات، واسم المكتبة كلمة واحدة."
  locale.bad_pattern: "الأقواس في الرسالة «{id}» غير متطابقة، أو ينقص الجمعَ «other»."
  locale.unknown_placeholder: "لا تتلقى هذه الرسالة شيئًا باسم «{name}»."
  locale.quoted_placeholder: "سيُطبع «{name}» كما هو بسبب فاصلة عليا قبله."
  locale.bad_order: "«{text}» ليس ترتيب كلمات. يلزم الطرفين الفراغات نفسها بحروف لاتينية كبيرة وبينها كلمات."

  collision.forms: "في {dialect} يتعارض «{first}» ({first_form}) و«{second}» ({second_form})، إذ يُقرآن سواء."
  collision.operators: "في {dialect} يدل «{text}» على {first} و{second} معًا."
  collision.names: "في {dialect} «{spelling}» اسم لكل من {first} و{second}."
  collision.operator_in_form: "في {dialect} يتعارض «{text}» في «{form}» مع العامل المكتوب مثله."
  collision.comment: "في {dialect} يتعارض «{text}» مع «{opener}» الذي يبدأ تعليقًا أو نصًا."
  collision.empty_word: "في {dialect} تبدأ الكلمة «{word}» قالبًا أو هي عامل، فلا تكون فارغة."
  collision.unused_clause: "في {dialect} لا قالب فيه فراغ لـ «{name}»، فلن يُقرأ أبدًا."

  hint.did_you_mean: "هل تقصد «{name}»؟"
  hint.write_instead: "اكتب «{text}» بدلًا منه."
  hint.choices: "اختر {choices}."
  hint.no_choices: لا يصلح شيء هنا.
  hint.look_alike: "يشبه «{name}»، لكن الحرف {position} من كتابة أخرى ({script}): {character} {description}. أعد كتابة الاسم."
  hint.character: "هذا الحرف هو {character} {description}."
  hint.invisible: احذفه، أو أعد كتابة السطر.
  hint.other_name: اختر اسمًا آخر.
  hint.bad_number: لا يبدأ الاسم برقم. للضرب ضع * بينهما.
  hint.multiply: للضرب ضع * قبل القوس.
  hint.space_for_comma: افصل بينها بمسافة.
  hint.compare_with: "استخدم «{compare}» للمقارنة. أما «{assign}» فيعطي المتغير قيمة."
  hint.close_at_end: "أضف «{closer}» حيث يجب أن ينتهي."
  hint.close_before: "أضف «{closer}» في السطر {line} أو قبله."
  hint.stray_closer: احذفه، أو راجع السطر الذي يجب أن يفتحه.
  hint.indentation: أزح أسطر الكتلة بالقدر نفسه، وأكثر من السطر الذي يفتحها.
  hint.not_assignable: لا تُعطى القيمة إلا لمتغير أو عنصر قائمة أو خاصية.
  hint.assign_first: "أعطِ «{name}» قيمة قبل هذا السطر."
  hint.out_of_scope: "يوجد «{name}» في كتلة أو دالة أخرى، لكنه موجود هناك فقط."
  hint.needs_global: "لاستخدام المتغير العام اكتب «{keyword_global} {name}» في أول الدالة."
  hint.other_dialect: "يبدو البرنامج بلهجة أخرى. جرّب \u2066--dialect {name}\u2069"
  hint.other_locale: "يبدو البرنامج بلغة أخرى ({language}). جرّب \u2066--locale {name}\u2069"
  hint.none_operand: أحد الطرفين بلا قيمة. هل بقي متغير دون تعيين، أم لم تُرجع دالة شيئًا؟
  hint.join_text: "لوصلهما حوّل العدد إلى نص بـ {function_to_text}(…)."
  hint.text_is_no_number: "حوّل النص إلى عدد بـ {function_to_number}(…)."
  hint.make_text: "حوّل القيمة إلى نص بـ {function_to_text}(…)."
  hint.not_boolean: قارن القيمة بشيء.
  hint.index_range: "الفهارس من 0 إلى {last}."
  hint.error_kind: "نوع هذا الخطأ {kind}."
  hint.endless_loop: هل توجد حلقة لا تنتهي؟
  hint.call_depth: هل تستدعي دالة نفسها دون حالة توقف؟
  hint.memory: هل تكبر قائمة أو نص بلا توقف؟
  hint.nesting: انقل بعض الأجزاء الداخلية إلى دوال أو متغيرات.
  hint.course_limit: تطلب حدود هذا التمرين أن تحله بطريقة أخرى.
  hint.import_folder: يجب أن يكون الملف في مجلد البرنامج نفسه.
  hint.import_cycle: انقل ما يحتاجان إليه إلى ملف ثالث.
  hint.name_dialect: "حددها بـ \u2066--dialect {name}\u2069 أو بامتداد الملف."
  hint.name_encoding: "احفظه بترميز UTF-8، أو حدد لغته بـ \u2066--locale\u2069 أو ترميزه بـ \u2066--encoding windows-1256\u2069."
  hint.yaml_layout: راجع الإزاحة، وضع النص الذي فيه أقواس أو نقطتان بين علامتي اقتباس.
  hint.yaml_quotes: ضعه بين علامتي اقتباس.
  hint.constructs: التراكيب مذكورة في docs/dialect-reference.md.
  hint.left_recursion: ضع كلمة أو رمزًا في الأول، أو بعد الفراغ الأول مباشرة.
  hint.extends_itself: اجعل «extends» يذكر لهجة أخرى.
  hint.define_word: "أضف «{word}» تحت «words» في ملف اللهجة."
  hint.collision: اكتب أحدهما بشكل آخر، أو احذفه.
  hint.help: انظر «koine --help».
  hint.assign_with: "هذا السطر يقارن. لإعطاء المتغير قيمة استخدم «{assign}»."
  hint.renamed_attribute: الكائن المطبوع كاملًا يُظهر الاسم الجديد.
  hint.left_as_it_is: في الناتج الخطأ نفسه. السطر الذي لا يُقرأ يبقى كما هو.
  hint.written_like: "اكتبه هكذا: {choices}."
  hint.type_digits: اكتب العدد بالأرقام.
  hint.no_effect: اطبع القيمة، أو أعطها لمتغير، أو احذفها.
  hint.call_with_brackets: "لاستدعائها اكتب «{text}»."
  hint.compare_again: "كرر المقارنة: «{text}»."
  hint.join_cases: "ضعهما في حالة واحدة: «{text}»."
  hint.count_down: "للعد تنازليًا أضف «{keyword_step} -1»."
  hint.count_up: للعد تصاعديًا يجب أن تزيد الخطوة على 0.
  hint.closer_and_indentation: أزح الأسطر الداخلية، وحاذِ كلمة النهاية بالسطر الذي تغلقه.
  hint.name_with_space: "لا مسافات في الاسم: اكتب «{name}». وإن لم يكن «{first}» جزءًا منه فاحذفه: «{text}»."
  hint.one_name: اكتب اسم المتغير فقط.
  hint.quote_with: "ضع {mark} قبل النص وبعده."
  hint.several_targets: "خصص سطرًا لكل متغير. لتبديل a وb اكتب «t {assign} a» ثم «a {assign} b» ثم «b {assign} t»."
  hint.divide_with: "للقسمة اكتب «{sign}»."
  hint.text_needs_quotes: ضع النص بين علامتي اقتباس، وفاصلة بين القيم.
  hint.none_from_index: "«{text}» بلا قيمة: لا عنصر عند هذا الفهرس أو المفتاح."
  hint.none_from_call: "لم تُرجع «{name}» شيئًا. هل ينتهي كل مسار فيها بـ «{keyword_return}» مع قيمة؟"
  hint.none_in_variable: "«{text}» فارغ. هل أخذ عنصرًا بعد نهاية قائمة، أو ناتج دالة لا تُرجع شيئًا؟"
  hint.index_range_from_one: "الفهارس من 1 إلى {last}."
  hint.counts_from_one: "إن كان البرنامج يعدّ من 1 فاجعل سطره الأول: \u2066// koine: first_index=1\u2069"
  hint.divides_whole: "إن كان «/» يعني القسمة الصحيحة فاجعل السطر الأول: \u2066// koine: division=whole\u2069"
  hint.strict_tolerance: إحدى اللهجتين فقط تقرّب العدد القريب جدًا من الصحيح.
  hint.strict_lists: إحدى اللهجتين فقط تنسخ القائمة عند إسنادها أو تمريرها.
  hint.without_strict: "دون \u2066--strict\u2069 يُكتب بإضافة."
  hint.yaml_divider: احذف سطر «---».
  hint.yaml_first_line: لا تُزَح البنود السابقة أكثر من هذا، ولا يأتِ «...» بينها.
  hint.apostrophes: اكتب الفاصلة العليا مرتين، أو استخدم ’.
  hint.form_tried: "جُرّب هذا: {text}"
  hint.was_waiting: كان ينتظر مُدخلًا ولم يأتِ.
  hint.disk_full: القرص ممتلئ.
  hint.private: استخدمه عبر طريقة علنية.
  hint.declared_bounds: "نوعه المعلن {type}، فهذا الفهرس من {first} إلى {last}."
  hint.counts_from_zero: "إن كان البرنامج يعدّ من 0 فاجعل سطره الأول: \u2066// koine: first_index=0\u2069"
  hint.memory_files: هنا لا يملك البرنامج إلا الملفات التي ينشئها أو تُعطى له.
  hint.strict_rules: للهجتين قواعد مختلفة في هذا.
  hint.strict_type: يلزمه نوع معلن، وقد يحمل قيمًا من أكثر من نوع.
  hint.unsupported: قد يكون صحيحًا. يتوقف Koine هنا كي لا يعطي ناتجًا مختلفًا.

  usage.unknown_option: "لا يوجد خيار «{name}»."
  usage.unknown_command: "«{name}» ليس أمرًا ولا ملفًا."
  usage.wrong_option: "«{name}» ليس من خيارات «{command}»."
  usage.needs_value: "«{name}» يحتاج إلى قيمة."
  usage.needs_number: "«{name}» يحتاج إلى عدد أكبر من 0، لا «{value}»."
  usage.needs_choice: "لا يمكن أن يكون «{name}» هو «{value}»."
  usage.arguments: "الاستخدام: {usage}"
  usage.needs_svg: "تُحفظ الصورة بصيغة SVG، فيجب أن يكون «{file}» اسمًا جديدًا ينتهي بـ \u2066.svg\u2069."

  list.fine: "{file} سليم."
  list.missing: "بنود ناقصة تبقى بالإنجليزية ({count}):"
  list.written: "كُتب {file}."
  list.new_locale: املأ البنود، وبعد كل منها الإنجليزية. ما يبقى فارغًا يظهر بالإنجليزية.
  list.forms: القوالب
  list.operators: العوامل، الأقوى أولًا
  list.extensions: الإضافات
  list.functions: الدوال
  list.methods: الطرق
  list.synonyms: كتابات أخرى
  list.builtins: مدمجات اللهجة
  list.complete: "مكتملة {count}٪"
  list.unreviewed: كتبها نموذج ولم تُراجع

  help.summary: يشغّل Koine برامج تعليمية بصيغ ولغات كثيرة، ويحوّل بينها.
  help.commands: "الأوامر:"
  help.options: "الخيارات:"
  help.statuses: "حالة الخروج: 0 نجاح، 1 خطأ في البرنامج، 2 استخدام أو إعداد خاطئ، 3 تجاوز حد."

  command.run: شغّل برنامجًا؛ «-» يقرؤه من الدخل القياسي
  command.check: افحص الصياغة والأسماء والحدود دون تشغيل
  command.dialects: اعرض اللهجات، أو افحص ملف لهجة
  command.locales: اعرض اللغات، أو افحص ملف لغة، أو ابدأ جديدًا
  command.keywords: اعرض كيف تُكتب لهجة بلغة ما
  command.convert: اكتب برنامجًا بلهجة أو لغة أخرى
  command.fmt: نسّق البرامج تنسيقًا قياسيًا
  command.repl: جرّب سطرًا بسطر
  command.trace: اعرض جدول تتبع التشغيل
  command.grade: صحّح أعمال صف
  command.serve: قدّم ساحة التجريب لصف في متصفحاته
  command.lsp: اعمل خادم لغة لمحرر
  command.site: اكتب ساحة التجريب ملفاتٍ لأي مضيف
  command.diagram: ارسم مخطط انسياب أو مخططًا هيكليًا

  option.dialect: صيغة البرنامج
  option.locale: لغة البرنامج
  option.messages: لغة الرسائل
  option.encoding: ترميز الملفات التي ليست بيونيكود
  option.limits: ملف حدود، JSON أو نص
  option.max-steps: توقف بعد هذا العدد من الخطوات
  option.timeout: توقف بعد هذه المدة
  option.max-memory: توقف عند تجاوز هذه الذاكرة (الافتراضي 1024)
  option.max-depth: توقف عند تجاوز هذا العمق (الافتراضي 200000)
  option.plain: اعرض القيم بشكل واحد في كل لهجة ولغة
  option.diagnostics: صيغة الأخطاء
  option.check: افحص فقط ولا تغيّر شيئًا
  option.new: اكتب ملف لغة لملئه أو تصحيحه
  option.output: اكتب في هذا الملف أو المجلد
  option.help: اعرض هذه المساعدة
  option.version: اعرض الإصدار
  option.to: اللهجة المطلوبة
  option.to-locale: اللغة المطلوبة
  option.strict: لا تستخدم إضافات اللهجة المطلوبة
  option.format: صيغة التقرير
  option.watch: اعرض هذه المتغيرات فقط
  option.max-rows: اقطع التتبع بعد هذا العدد من الصفوف (الافتراضي 1000)
  option.port: منفذ الاستماع (الافتراضي 8080، و0 يختار منفذًا حرًا)
  option.host: عنوان الاستماع؛ 0.0.0.0 يفتحه للشبكة
  option.allow-host: أسماء أخرى يُوصل بها إلى الساحة
  option.natural: اكتب كما يكتب الإنسان، واذكر الافتراضات
  option.worksheet: املأ ورقة التقدير هذه من Moodle
  option.fill: املأ في الواجب ما يعطيه الحل
  option.kind: نوع المخطط
  option.style: صف لكل خطوة، أو جدول كما في الامتحان
  option.blank: اترك الجدول فارغًا لورقة عمل
  option.drawing: احفظ صورة السلحفاة أو الروبوت بصيغة SVG
  option.world: عالم الروبوت

  convert.no_form: "لا يمكن كتابة هذا في {dialect} بالمعنى نفسه."
  convert.misread: "لو كُتب هذا في {dialect} لفُهم على غير معناه."
  convert.not_strict: "لا يمكن التعبير عن «{name}» في {dialect} الصارمة."
  convert.extensions: "يستخدم الناتج هذه الإضافات في {dialect}: {names}"
  convert.renamed: "صار «{from}» باسم «{to}» لأن الناتج لا يقبل ذلك الاسم هنا."
  convert.decimal_comma: إحدى اللغتين فقط تقرأ نصًا مثل «3,5» عددًا.
  convert.imports: يستورد هذا البرنامج ملفات أخرى. حوّل مجلده لتشملها.
  convert.needs_folder: "يتحول المجلد إلى مجلد. سمّه بـ \u2066-o\u2069."
  convert.same_name: "سيصير ملفان باسم «{file}»."
  convert.not_formatted: هذا الملف غير منسق.
  convert.forgiven_index: "الفهرس بعد نهاية هذه القائمة خطأ هنا، وليس كذلك في {dialect}."
  convert.typed_input: "يقرأ الناتج المُدخلات بلغته ({language}): العلامة العشرية وكلمات الصواب والخطأ واللاشيء."
  convert.floored_quotient: كُتبت القسمة الصحيحة ناتجًا مقرّبًا، وهذا دقيق حتى 15 رقمًا فقط.
  convert.inexact_division: تعطي هذه القسمة الناتج نفسه ما دامت الأعداد المدخلة لا تتجاوز 15 رقمًا.
  convert.typed_holder: القاموس المُدخل يبقى نصًا في الناتج، وكذلك القائمة ما لم ينظر البرنامج فيها.
  convert.methods_not_shown: إن طبع الناتج هذا الكائن أغفل دواله.

  temporary.value: قيمة
  temporary.result: ناتج
  temporary.list: بنود
  temporary.index: فهرس
  temporary.done: انتهى
  temporary.skip: تخطي
  temporary.ignored: مهمل
  temporary.last: الأخير
  temporary.title: الرئيسي
  temporary.error: عطل
  temporary.class: شيء
  temporary.function: فعل
  temporary.list_of: "قائمة_{name}"

  repl.welcome: "Koine {version}. اكتب \u2066/help\u2069 للمساعدة."
  repl.unknown: "لا يوجد أمر «{name}»."
  repl.dialect: انتقل إلى اللهجة المذكورة، وتبقى المتغيرات
  repl.locale: انتقل إلى اللغة المذكورة، وتبقى المتغيرات
  repl.kyedit: ابدأ كتابة برنامج كامل
  repl.done: شغّل ذلك البرنامج
  repl.help: اعرض هذه القائمة. Tab يكمل الكلمة، وCtrl-C يوقف التشغيل
  repl.exit: اخرج

  trace.line: السطر
  trace.condition: الشرط
  trace.output: المخرجات
  trace.cut: "قُطع التتبع عند الصف {count} (\u2066--max-rows\u2069)."

  grade.submission: العمل
  grade.points: النقاط
  grade.possible: من أصل
  grade.failures: الإخفاقات
  grade.progress: "صُحح {done} من {count}"
  grade.differs: "يجب أن يكون السطر {line} هو {wanted}، لكنه {found}."
  grade.nothing: غائب
  grade.lacks: "لا يستخدم الحل «{name}» الذي يطلبه الواجب."
  grade.crashed: انهار التشغيل أو أُنهي من الخارج.
  grade.no_program: ليس في المجلد برنامج.
  grade.several_programs: "في المجلد عدة برامج، وقد يكون الرئيسي {choices}. سمّه وحده «main»."
  grade.no_tests: يحتاج الواجب إلى اختبار واحد على الأقل.
  grade.no_folder: "«{file}» ليس مجلدًا ولا ملفًا يمكن قراءته."
  grade.usage: "استخدم \u2066--worksheet\u2069 دون \u2066--format\u2069، وأعطِ \u2066--format feedback\u2069 ملفًا بـ \u2066-o\u2069."
  grade.file: الملف
  grade.doubts: للمراجعة
  grade.pupils: التلاميذ
  grade.test: الاختبار
  grade.example: مثال
  grade.commonest: أكثر الإخفاقات شيوعًا
  grade.needs_format: "يحتاج «{key}» إلى السطر «format: 2» في الواجب."
  grade.unfilled: "ليس في الاختبار «{name}» بند «{key}». اكتبه، أو دع «koine check --fill» يأخذه من الحل."
  grade.cannot_fill: "يجب ملء الاختبار «{name}» يدويًا."
  grade.filled: "اختبارات مُلئت من الحل: {count}. راجعها."
  grade.solution_fails: "يفشل الحل في الاختبار «{name}»: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "يوجد تمرين آخر باسم «{name}». أعطِ «{file}» قيمة «name» خاصة به."
  grade.bad_call: "الاستدعاء اسم وقيم بسيطة بين قوسين، مثل \u2066area(3, 4)\u2069."
  grade.bad_pattern: هذا ليس تعبيرًا نمطيًا.
  grade.matches_all: "مع «match: {name}» لا شيء هنا يُبحث عنه."
  grade.number_differs: "يجب أن يكون العدد رقم {count} هو {wanted}، لكنه {found}."
  grade.not_contained: "يجب أن تحتوي المخرجات على {wanted}."
  grade.no_match: "لا تطابق المخرجات النمط {wanted}."
  grade.result_differs: "يجب أن يعطي {call} الناتج {wanted}، لكنه يعطي {found}."
  grade.no_function: "لا توجد دالة باسم «{name}»."
  grade.not_callable: "لا يمكن استدعاء الدالة هكذا: {call}. راجع وسائطها."
  grade.not_handed_in: لم يُسلَّم شيء لهذا الواجب.
  grade.copies: "توجد نسخ، وصُححت ذات الرقم الأكبر: {choices}."
  grade.heading: عُدّت أسطر المستند الأولى عنوانًا وأُهملت.
  grade.perhaps_no_program: "قد لا يكون «{file}» برنامجًا، أو فيه أكثر من البرنامج."
  grade.other_name: "للواجب الوحيد في التنزيل اسم آخر: «{name}»."
  grade.which_assignment: "ليس في التنزيل واجب باسم «{name}». اجعل «name» في ملف الواجب {choices}."
  grade.drawing_lacks: "قرب ({text}) ينقص جزء من الرسم، أو له لون أو سمك آخر."
  grade.drawing_has_more: "قرب ({text}) رُسم شيء زائد."
  grade.background: للخلفية لون آخر.
  grade.no_drawing: لا يُرسم شيء.
  grade.not_at_goal: لا ينتهي الروبوت عند الهدف.
  grade.robot_elsewhere: "يجب أن ينتهي الروبوت في الصف {line} والعمود {count}."
  grade.robot_facing: ينظر الروبوت في النهاية إلى الجهة الخطأ.
  grade.square_differs: "عدد العلامات أو الطوب خطأ في الصف {line} والعمود {count}."

  serve.listening: "ساحة التجريب على {address} (ينهيها Ctrl-C)."
  serve.cannot_listen: "يتعذر استخدام {address}. هل المنفذ مشغول؟ اختر غيره بـ \u2066--port\u2069."
  serve.not_built: "الساحة مفقودة: ليس koine-serve بجانب هذا البرنامج، أو بُني Koine دونها."
  serve.fixed: "لا يستخدم هذا المقرر «{name}»."
  serve.bad_request: لا يفهم الخادم هذا الطلب.
  serve.forbidden: هذا الطلب من موقع آخر أو يذكر مضيفًا آخر. يقبل «koine serve --allow-host NAME» أسماء أخرى.
  serve.too_large: هذا أكبر مما تتسع له الساحة.
  serve.busy: تعمل برامج كثيرة الآن. حاول بعد قليل.
  serve.failed: لم يستطع الخادم إتمام هذا.
  serve.cannot_accept: "تعذر قبول اتصال: {cause}"

  robot.wall: أمام الروبوت جدار.
  robot.too_steep: يصعد الروبوت أو ينزل طوبة واحدة فقط.
  robot.nothing_there: لا شيء هنا يلتقطه الروبوت.
  robot.full: "يتسع المربع لـ {limit} على الأكثر."

  world.one_robot: "يحتاج العالم إلى روبوت واحد فقط: \u2066> < ^ v\u2069."
  world.bad_sign: "لا معنى لـ «{sign}» في الصف {line} من العالم. المربع . أو #، و* للهدف، ورقم للعلامات، وo للطوبة."
  world.ragged: "طول الصف {line} من العالم يخالف الصف الأول."
  world.too_large: "أقصى طول لضلع العالم {limit} مربعًا."
  world.other_size: يحتاج «final» إلى «world» بالحجم نفسه.
  world.no_aim: سينجح أي برنامج. ضع هدفًا * في العالم، أو أعطِ «final» أو «output».

  diagram.yes: نعم
  diagram.no: لا
  diagram.start: البداية
  diagram.end: النهاية
  diagram.done: انتهى
  diagram.on_error: خطأ
  diagram.too_large: "يعرض المخطط {limit} أمر على الأكثر."

  worksheet.unknown: "«{file}» ليس ورقة تقدير من Moodle بدرجات بالنقاط."
  worksheet.nobody: "ليس في «{file}» أي من التلاميذ. أهي ورقة واجب آخر؟"
  worksheet.no_row: "ليس في الورقة صف يخص «{name}» بوضوح."
  worksheet.left: "تُركت لك درجة «{name}»."

  feedback.points: "النقاط: {points} من {possible}"
  feedback.hidden: اختبار مخفي

  archive.damaged: "يتعذر فتح «{file}». إنه تالف أو محمي بكلمة سر."
  archive.too_large: "في «{file}» أكثر مما يمكن فكه."
  archive.too_deep: "تداخل المجلدات أو الأرشيفات في «{file}» عميق جدًا."
  archive.outside: "يذكر «{file}» مكانًا خارجه، «{name}»، فلم يُفك."
  archive.unwritable: "يتعذر فك «{name}» من «{file}». قد يكون مكررًا أو القرص ممتلئًا."

  site.not_built: "ملفات الصفحة مفقودة. يبنيها «\u2066./dev site\u2069» من المصدر، وهي في حزمة Debian."
  site.needs_folder: "حدد مكان الصفحة: \u2066-o FOLDER\u2069."
  site.no_course: "«{file}» ليس مجلدًا. اذكر مجلد المقرر."
  site.in_the_way: "«{file}» موجود وليس من Koine، فلم يُكتب شيء. اختر مجلدًا آخر."
  site.written: "الصفحة في «{file}». انسخ هذا المجلد إلى أي مضيف ويب."
  site.loading: جارٍ تحميل Koine…
  site.unavailable: تعذر بدء Koine. يلزمه متصفح من 2023 أو أحدث، ويُفتح من مضيف ويب لا من ملف.

  page.dialect: اللهجة
  page.locale: اللغة
  page.examples: أمثلة…
  page.open: فتح
  page.save: حفظ
  page.link: رابط
  page.link_ready: رابط هذا البرنامج في شريط العنوان.
  page.link_copied: نُسخ رابط هذا البرنامج.
  page.link_newer: هذا الرابط من إصدار أحدث من Koine.
  page.run: تشغيل
  page.stop: إيقاف
  page.undo: تراجع
  page.side: جنبًا إلى جنب
  page.program: البرنامج
  page.keys: للتشغيل Ctrl+Enter. لمغادرة المحرر Escape ثم Tab.
  page.output: المخرجات
  page.steps: الخطوات
  page.table: جدول التتبع
  page.keywords: الكلمات
  page.limits: الحدود
  page.input: اكتب هنا ثم اضغط Enter
  page.finished: انتهى.
  page.line: السطر
  page.back: السابق
  page.forward: التالي
  page.variables: المتغيرات
  page.cut: يستمر التشغيل، لكن سُجل هذا القدر فقط.
  page.course_limits: ما حدده المقرر
  page.own_limits: حدودك، واحد في كل سطر
  page.not_converted: "يبقى البرنامج كما هو لتعذر تحويله:"
  page.switch_anyway: بدّل دون تحويل
  page.offline: الخادم لا يجيب.
  page.natural: كما يكتبه الإنسان
  page.programs: برامجي
  page.menu: القائمة
  page.new: جديد
  page.rename: تسمية
  page.delete: حذف
  page.name: اسم البرنامج
  page.created: "برنامج جديد:"
  page.renamed: "صار اسم البرنامج:"
  page.deleted: "حُذف:"
  page.bin: المحذوفة (اختر واحدًا لاستعادته)
  page.from_link: من رابط
  page.forked: "غيّر لسان آخر هذا البرنامج أيضًا. حُفظ الاثنان، وصار اسم هذا:"
  page.not_kept: لا يستطيع هذا المتصفح الاحتفاظ بعملك. احفظه قبل إغلاق الصفحة.
  page.recognised: "هذا البرنامج مكتوب بـ:"
  page.made_fit: حُوّل إلى ما يستخدمه هذا المقرر.
  page.format: تنسيق
  page.at_most: "{things}: {limit} على الأكثر"
  page.none_allowed: "{things}: غير مسموح"
  page.limit_names: ما يمكن تحديده
  page.updated: وصل إصدار جديد من الصفحة. برامجك باقية.
  page.reload: حمّله
  page.stopped: أُوقف.
  page.too_much: هذا أكبر أو أعمق مما يحتمله المتصفح.
  page.greeting: تحية
  page.times_table: جدول الضرب
  page.guessing: خمّن العدد
  page.largest: الأكبر في قائمة
  page.example_ask_name: ما اسمك؟
  page.example_hello: مرحبًا
  page.example_welcome: أهلًا بك في كويني!
  page.example_change: غيّر سطرًا وشغّله من جديد.
  page.example_fun: استمتع!
  page.example_which: أي عدد؟
  page.example_your_guess: خمّن عددي من 1 إلى 20.
  page.example_higher: أكبر!
  page.example_lower: أصغر!
  page.example_right: أصبت!
  page.example_largest: الأكبر هو
  page.example_name: الاسم
  page.example_factor: العامل
  page.example_secret: السر
  page.example_guess: التخمين
  page.example_scores: النقاط
  page.example_best: الأفضل
  page.task: المهمة
  page.exercises: تمارين…
  page.check: تحقق
  page.hand_in: تسليم
  page.your_name: اسمك ثم Enter
  page.handed_in: "أعطِ معلمك هذا الملف:"
  page.given: المُدخل
  page.expected: المتوقع
  page.found: ناتجك
  page.passed: "الاختبارات الناجحة:"
  page.marking: التصحيح
  page.drop: أفلت هنا ملف واجب مع أعمال التلاميذ، وورقة Moodle إن وُجدت. لا شيء يغادر هذا الحاسوب.
  page.marks: الدرجات
  page.diagram: المخطط
  page.flowchart: مخطط انسياب
  page.structogram: مخطط هيكلي
  page.save_svg: حفظ SVG
  page.save_png: حفظ PNG
  page.picture: الصورة
  page.skip: إلى النهاية
  page.world: عالم الروبوت
  page.world_signs: "\u2066>\u2069 روبوت، . فارغ، # جدار، * هدف، 1 إلى 9 علامات، o طوبة"
  page.play: عرض
  page.over: تجاوز الاستدعاء
  page.to_breakpoint: إلى نقطة التوقف
  page.breakpoint_help: انقر رقم سطر أو اضغط F9 لوضع نقطة توقف.
  page.exam_style: كما في الامتحان
  page.star: "السلحفاة: نجمة"
  page.maze: "الروبوت: متاهة"
  page.example_side: الضلع
  page.example_gold: أصفر
  page.unreviewed_title: هذه الترجمة لم تُراجع
  page.unreviewed: "كتب هذا النص العربي نموذج ولم يُراجع. يستطيع المعلم تصحيح الملف الذي يكتبه «\u2066koine locales --new ar\u2069» ووضعه في مجلد locales في مقرره."

  meaning.true: نعم
  meaning.false: لا
  meaning.none: لا قيمة
  meaning.outer_name: متغير من الدالة المحيطة
  meaning.self: الكائن الذي تتبعه هذه الدالة
  meaning.instance: متغيرات هذه الدالة ككائن
  meaning.list: قائمة قيم
  meaning.dictionary: قيم تُطلب بمفاتيح
  meaning.pair: مفتاح وقيمته
  meaning.object: كائن بخصائص مسماة
  meaning.member: خاصية وقيمتها
  meaning.function: دالة كقيمة
  meaning.group: يُحسب أولًا
  meaning.call: يستدعي دالة
  meaning.attribute: خاصية أو طريقة
  meaning.index: عنصر واحد
  meaning.slice: العناصر من فهرس إلى آخر
  meaning.expect: يلتقط نوعًا من الأخطاء
  meaning.value_of: القيمة التي يعطيها أمر
  meaning.assign: يعطي المتغير قيمة
  meaning.update: يغيّر المتغير بحساب
  meaning.increment: يزيد 1
  meaning.decrement: ينقص 1
  meaning.input: يقرأ سطرًا في متغير
  meaning.read_value: يقرأ سطرًا
  meaning.print: يطبع قيمًا بينها مسافات ثم ينهي السطر
  meaning.print_joined: يطبع قيمًا متصلة ثم ينهي السطر
  meaning.write: يطبع قيمًا ويبقى في السطر
  meaning.write_text: يطبع نصًا ويبقى في السطر
  meaning.write_text_line: يطبع نصًا وينهي السطر
  meaning.declare: ينشئ قيمة جديدة من نوع
  meaning.delete: ينسى متغيرًا
  meaning.global: يستخدم متغيرات المستوى الأعلى
  meaning.nonlocal: يستخدم متغيرات دالة خارجية
  meaning.local: يقصر المتغيرات على هذه الكتلة أو الدالة
  meaning.block: أوامر تنتمي معًا
  meaning.if: يفعل شيئًا إن تحقق شرط
  meaning.else_if: يجرب شرطًا آخر
  meaning.else: إن لم يتحقق أي شرط
  meaning.match: يختار الحالة المساوية لقيمة
  meaning.case: حالة واحدة
  meaning.otherwise: إن لم تناسب أي حالة
  meaning.while: يكرر ما دام الشرط متحققًا
  meaning.until: يكرر حتى يتحقق الشرط
  meaning.do_while: مرة، ثم ما دام الشرط متحققًا
  meaning.repeat_until: مرة، ثم حتى يتحقق الشرط
  meaning.count: يعدّ من عدد إلى آخر، شاملًا الطرفين
  meaning.for: يكرر ببداية وشرط وخطوة
  meaning.for_each: يكرر لكل عنصر
  meaning.inner_loop: حلقة داخل الحلقة
  meaning.break: يغادر الحلقة
  meaning.continue: ينتقل إلى الدورة التالية
  meaning.return: ينهي الدالة بناتجها
  meaning.function_definition: يعرّف دالة
  meaning.procedure_definition: يعرّف دالة بلا ناتج
  meaning.structure: يعرّف نوعًا بحقول مسماة
  meaning.field: حقل في بنية
  meaning.try: يلتقط أي خطأ
  meaning.throw: يطلق خطأ
  meaning.import: يشغّل ملفًا آخر ويعطي متغيراته
  meaning.logical_and: كلاهما متحقق
  meaning.logical_or: أحدهما على الأقل متحقق
  meaning.logical_not: النقيض
  meaning.bitwise_and: كلاهما متحقق؛ وبتًا بتًا في الأعداد الصحيحة
  meaning.bitwise_or: أحدهما على الأقل؛ وبتًا بتًا في الأعداد الصحيحة
  meaning.bitwise_xor: أحدهما فقط؛ وبتًا بتًا في الأعداد الصحيحة
  meaning.bitwise_not: النقيض؛ وبتًا بتًا في العدد الصحيح
  meaning.divide_flooring: يقسم ويقرّب للأدنى
  meaning.modulo: باقي القسمة
  meaning.library_call: دالة من المكتبة.
  meaning.library_method: طريقة من المكتبة.
  meaning.increase: يزيد المتغير
  meaning.decrease: ينقص المتغير
  meaning.length_of: عدد العناصر
  meaning.floor_of: عدد مقرّب للأدنى
  meaning.ceiling_of: عدد مقرّب للأعلى
  meaning.tuple: بضع قيم كقائمة
  meaning.new_list: قائمة جديدة، فارغة أو بطول معين
  meaning.swap: يبدّل قيمتين
  meaning.assign_several: يعطي عدة متغيرات قيمًا معًا
  meaning.append: يضيف عنصرًا في الآخر
  meaning.input_several: يقرأ سطرًا في كل متغير
  meaning.typed_input: يقرأ سطرًا بنوع معين
  meaning.variables: يعلن متغيرات
  meaning.constant: يسمّي قيمة ثابتة
  meaning.count_down: يعدّ تنازليًا من عدد إلى آخر
  meaning.times: يكرر عددًا من المرات
  meaning.bare_definition: يعرّف دالة باسمها فوق كتلة مُزاحة
  meaning.program: يحيط بالبرنامج
  meaning.heading: يسمّي البرنامج
  meaning.input_note: يصف المدخلات
  meaning.output_note: يصف المخرجات
  meaning.parameter: وسيط مع نوعه
  meaning.call_statement: يستدعي إجراء
  meaning.integer_type: أعداد صحيحة
  meaning.real_type: أعداد بكسر أو دونه
  meaning.text_type: نصوص
  meaning.character_type: حروف مفردة
  meaning.boolean_type: قيم منطقية
  meaning.date_type: أيام التقويم
  meaning.array_type: عدد ثابت من عناصر نوع واحد
  meaning.pointer_type: مكان قيمة
  meaning.set_type: قيم بلا ترتيب ولا تكرار
  meaning.named_type: نوع خاص بالبرنامج
  meaning.bounds: أول فهرس وآخره
  meaning.sized: مصفوفة مع حجمها
  meaning.range: كل القيم من واحدة إلى أخرى
  meaning.formatted: قيمة بعرض ومنازل عشرية
  meaning.reference_parameter: وسيط هو متغير المستدعي
  meaning.value_parameter: وسيط له قيمته الخاصة
  meaning.arrays: ينشئ مصفوفات
  meaning.resize_arrays: يغيّر حجم مصفوفات
  meaning.type_alias: يسمّي نوعًا
  meaning.enumeration: يعرّف نوعًا بسرد قيمه
  meaning.class: يعرّف صنف كائنات مع طرقه
  meaning.public: يُستخدم من أي مكان
  meaning.private: يُستخدم داخل الصنف فقط
  meaning.new_object: ينشئ كائنًا من صنف
  meaning.super: الصنف الذي يرثه هذا
  meaning.global_assign: يعطي قيمة لمتغير مشترك
  meaning.prompted_input: يسأل ويقرأ الجواب في متغير
  meaning.types_mark: هنا تبدأ الأنواع
  meaning.constants_mark: هنا تبدأ الثوابت
  meaning.variables_mark: هنا تبدأ المتغيرات
  meaning.statements_mark: هنا تبدأ الأوامر
  meaning.address_of: مؤشر إلى متغير
  meaning.pointed_at: ما يشير إليه المؤشر
  meaning.template: نص فيه قيم
  meaning.template_hole: قيمة داخل نص
  meaning.fixed_list: قائمة لا تتغير
  meaning.bare_tuple: عدة قيم كواحدة
  meaning.set_of: مجموعة قيم
  meaning.spread: العناصر واحدًا واحدًا
  meaning.rest_place: يأخذ العناصر المتبقية
  meaning.part: جزء من قائمة أو نص
  meaning.list_of_each: قائمة تُبنى من كل عنصر
  meaning.set_of_each: مجموعة تُبنى من كل عنصر
  meaning.dictionary_of_each: قاموس يُبنى من كل عنصر
  meaning.stream_of_each: قيمة لكل عنصر
  meaning.stream_argument: يمرر قيمة لكل عنصر
  meaning.named_argument: قيمة للوسيط المسمى
  meaning.each_of: لكل عنصر
  meaning.only_if: العناصر التي يتحقق فيها هذا فقط
  meaning.choice_of: إحدى القيمتين
  meaning.assigned_value: يحفظ قيمة ويستخدمها فورًا
  meaning.short_function: دالة في سطر
  meaning.optional_parameter: وسيط اختياري
  meaning.rest_parameter: يأخذ بقية الوسائط
  meaning.assign_all: يعطي عدة متغيرات قيمها
  meaning.noted_assign: يعطي قيمة مع ذكر نوعها
  meaning.delete_all: يزيل متغيرات أو عناصر
  meaning.for_all: يكرر لكل عنصر بعد تفكيكه
  meaning.while_else: يكرر ثم يتابع ما لم يُغادَر
  meaning.with_file: يستخدم ملفًا ثم يغلقه
  meaning.attempt: يحاول ما قد يفشل
  meaning.on_error: ما يُفعل عند الخطأ
  meaning.on_success: ما يُفعل إن لم يقع خطأ
  meaning.in_any_case: ما يُفعل في النهاية على كل حال
  meaning.raise_error: يطلق خطأ
  meaning.class_of: مخطط لكائنات
  meaning.use_modules: يتيح وحدة
  meaning.use_names: يأخذ أسماء من وحدة
  meaning.use_all_names: يأخذ كل أسماء وحدة
  meaning.imported: اسم، وربما باسم آخر
  meaning.nothing: لا يفعل شيئًا

  warning.no_effect: "«{text}» لا يفعل شيئًا هنا."
  warning.decimal_comma: "«{text}» هنا قيمتان لا عدد واحد."
  warning.lone_alternative: "{text} لا يُقارن بشيء هنا."
  warning.chained_comparison: هذا يقارن نتيجة المقارنة الأولى بالقيمة الأخيرة.
  warning.empty_case: "لا يحدث شيء عند {text}: الحالة لا تمتد إلى التالية."
  warning.no_pass: "لن تعمل هذه الحلقة، فخطواتها لا تصل من {from} إلى {to}."
  warning.counts_up: "تعدّ هذه الحلقة تصاعديًا، فلا تعمل إن زاد {from} على {to}."
  warning.never_assigned: "لا شيء يعطي «{name}» قيمة."
  warning.own_copy: "هذا يغيّر «{name}» الخاص بالدالة فقط، لا الخارجي."
  warning.typed_word: "المُدخل «{text}» نص وليس عددًا، فلم يُحسب شيء هنا."

  no_options.limit_steps: "أُوقف البرنامج بعد {limit} خطوة."
  no_options.limit_timeout: أُوقف البرنامج هنا لانتهاء وقته.
  no_options.limit_memory: "يحتاج البرنامج إلى أكثر من {limit} ميغابايت من الذاكرة."
  no_options.hint_other_dialect: "يبدو البرنامج بلهجة {name}."
  no_options.hint_other_locale: "يبدو البرنامج بلغة أخرى ({language})."
  no_options.hint_name_dialect: "حددها بامتداد الملف أو في السطر الأول: \u2066// koine: {name}\u2069"
  no_options.hint_name_encoding: احفظه بترميز UTF-8.

  script.latin: اللاتينية
  script.cyrillic: السيريلية
  script.greek: اليونانية
  script.other: كتابة أخرى

  placeholder.file: ملف
  placeholder.folder: مجلد
  placeholder.args: وسائط
  placeholder.dialect: لهجة
  placeholder.locale: لغة
  placeholder.assignment: واجب
  placeholder.address: عنوان
  placeholder.code: رمز
  placeholder.name: اسم
  placeholder.seconds: ثوان
  placeholder.out: وجهة
  placeholder.course: مقرر

  counted.instructions: الأوامر
  counted.if_statements: أوامر إذا
  counted.match_statements: أوامر الاختيار
  counted.condition_statements: التفرعات
  counted.while_loop_statements: حلقات طالما
  counted.until_loop_statements: حلقات حتى
  counted.for_loop_statements: حلقات العد
  counted.loop_statements: الحلقات
  counted.functions: الدوال
  counted.procedures: الإجراءات
  counted.functions_and_procedures: الدوال والإجراءات
  counted.custom_structure_definitions: تعريفات البنى
  counted.variables: المتغيرات
  counted.numbers: الأعداد
  counted.booleans: القيم المنطقية
  counted.strings: النصوص
  counted.nones: القيم الفارغة
  counted.lazy_arrays: المصفوفات النامية
  counted.static_arrays: المصفوفات الثابتة
  counted.dynamic_arrays: المصفوفات المرنة
  counted.arrays: المصفوفات
  counted.dictionaries_or_maps: القواميس
  counted.stacks: المكدسات
  counted.queues: الطوابير
  counted.binary_trees: الأشجار الثنائية
  counted.sets: المجموعات
  counted.multisets: المجموعات المتعددة
  counted.data_structures: بنى البيانات
  counted.custom_structures: كائنات البنى الخاصة

  assumed.number: "افتراض: المُدخل هنا عدد."
  assumed.whole_number: "افتراض: المُدخل هنا عدد صحيح."
  assumed.text: "افتراض: المُدخل هنا نص."
  assumed.in_range: "افتراض: هذا الفهرس داخل القائمة."
  assumed.not_negative: "افتراض: لا عدد سالب هنا."
  assumed.no_tolerance: "افتراض: لا عدد عشري قريب من الصحيح بحيث تقرّبه إحدى اللهجتين فقط."
  assumed.short: "افتراض: المقسوم هنا لا يتجاوز 15 رقمًا."
  assumed.upwards: "افتراض: هذه الحلقة لا تعدّ تنازليًا."
  assumed.downwards: "افتراض: هذه الحلقة لا تعدّ تصاعديًا."
  assumed.same_case: "افتراض: النصوص المقارنة هنا لا تختلف في الأحرف الكبيرة والصغيرة فقط."
  assumed.no_halves: "افتراض: لا عدد يُقرَّب هنا يقع في المنتصف تمامًا."
