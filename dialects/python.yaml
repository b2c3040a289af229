# The Python of school. A program prints what CPython 3.11 prints, or is refused where it goes beyond this file.
format: 1
name: python
extends: core
file_extension: py
last_resort: true
home_locale: en

text:
  line_comments: ["#"]
  quotes: {'"': '"', "'": "'"}
  loose_quotes: {}
  long_quotes: ['"""', "'''"]
  escapes: {'\n': "\n", '\t': "\t", '\r': "\r", '\\': '\', '\"': '"', "\\'": "'", '\a': "\a", '\b': "\b", '\f': "\f", '\v': "\v",
            "\\\n": ""}
  unicode_escape: '\u'
  code_escapes: {'\x': 2, '\U': 8}
  octal_escapes: true
  template_prefixes: [f, F, rf, fr]
  raw_prefixes: [r, R, rf, fr]
  adjacent_texts_join: true
  line_continuation: '\'
  number_prefixes: {0x: 16, 0X: 16, 0o: 8, 0b: 2}
  digit_separator: _
  leading_point: true
  trailing_point: true

syntax:
  indentation: true
  extensions: false
  comparisons_chain: true
  reserved: ["true", "false", none, and, or, not, if, else_if, else, while, for, in, is, break, continue, function, return,
             class, try, catch, finally, throw, import, from, as, using, global, nonlocal, delete, pass, assert, lambda,
             yield, async, await]

rules:
  operands: sequences
  past_the_end: error
  logic_gives: operand
  outer_assignment: hides
  definitions: in_place
  constructor: constructor
  special_methods: {__str__: DISPLAY, __repr__: DISPLAY_INSIDE, __lt__: LESS, __gt__: GREATER, __add__: ADD, __sub__: SUB,
                    __mul__: MULTIPLY, __truediv__: DIVIDE, __mod__: MODULUS, __getitem__: GETITEM, __call__: CALL,
                    __len__: GETSIZE, __iter__: ITERATE}
  errors:
    BaseException: "*"
    Exception: "*"
    ArithmeticError: [ZeroDivisionError, OverflowError]
    ZeroDivisionError: run.division_by_zero
    OverflowError: run.decimal_overflow
    LookupError: [IndexError, KeyError]
    IndexError: [run.index_range, run.empty]
    KeyError: run.no_key
    ValueError: [run.not_a_number, run.not_an_integer, run.no_result, run.not_found, run.no_values, run.unpack_count,
                 run.bad_step, run.bad_layout, run.bad_pattern]
    TypeError: [UNEXPECTEDTYPE, ARGMISMATCH, NOTCALLABLE, NOTITERABLE, run.operands, run.operand]
    NameError: [name.unknown, name.unset]
    AttributeError: run.no_attribute
    OSError: [FILEERROR, FileNotFoundError, FileExistsError, PermissionError]
    IOError: OSError
    FileNotFoundError: file.missing
    FileExistsError: file.exists
    PermissionError: []
    EOFError: run.end_of_input
    AssertionError: []
    RuntimeError: NotImplementedError
    NotImplementedError: []
    KeyboardInterrupt: []

display:
  quote: "'"
  literals: true
  empty_set: set()
  deque_name: deque
  errors:
    run.division_by_zero.divide: division by zero
    run.division_by_zero.divide_decimal: float division by zero
    run.division_by_zero.divide_flooring: integer division or modulo by zero
    run.division_by_zero.divide_flooring_decimal: float floor division by zero
    run.division_by_zero.modulo: integer modulo by zero
    run.division_by_zero.modulo_decimal: float modulo
    run.not_an_integer: "invalid literal for int() with base 10: {value}"
    run.not_a_number: "could not convert string to float: {value}"
    run.no_result: math domain error
    run.no_key: "{value}"
    run.end_of_input: EOF when reading a line

writing: {avoid: [match], width: 79, spaces_out: true, shown_class: Record}

manual:
  closed: true
  functions: [length, to_text, to_integer, to_number, span, floor, ceiling, round]
  methods: [push, pop, add, contains]
  beyond: [yield, async, await, "@", "*", 'b"', 'u"', aiter, anext, ascii, breakpoint, bytearray, bytes, callable, classmethod, compile,
           complex, delattr, dir, eval, exec, frozenset, getattr, globals, hash, help, id, issubclass, locals,
           memoryview, next, object, property, setattr, slice, staticmethod, StopIteration, RecursionError, UnboundLocalError,
           abc, array, calendar, collections, copy, csv, dataclasses, datetime, decimal, enum, fractions, functools, getpass,
           heapq, itertools, json, numpy, operator, pathlib, pickle, pprint, pygame, re, sqlite3, statistics, tkinter,
           typing, ChainMap, Counter, defaultdict, namedtuple, OrderedDict,
           .args, .__class__, .__dict__, .__doc__, .as_integer_ratio, .bit_length, .conjugate, .decode,
           .difference_update, .encode, .expandtabs, .format_map, .fromkeys, .hex, .imag, .intersection_update, .isascii,
           .isidentifier, .isprintable, .maketrans, .maxlen, .real, .seek, .symmetric_difference_update, .tell, .to_bytes,
           .translate, .truncate]

words:
  "true": {en: "True"}
  "false": {en: "False"}
  none: {en: None}
  function: {en: def}
  else_if: {en: elif}
  catch: {en: except}
  throw: {en: raise}
  delete: {en: del}
  constructor: __init__
  self: self
  yield: yield
  async: async
  await: await

functions:
  print: {en: print}
  prompt: {en: input, de: eingabe, cs: načti, es: leer, pt: leia}
  length: {en: len}
  to_text: {en: str}
  to_integer: {en: int}
  to_number: {en: float}
  absolute: {en: abs}
  character: {en: chr}
  character_code: {en: ord}
  quoted: {en: repr}
  formatted_as: {en: format}
  round_to_even: {en: round}
  has_content: {en: bool}
  has_attribute: {en: hasattr}
  attributes_of: {en: vars}

methods:
  push: {en: append}
  pop: {en: pop}
  push_first: {en: appendleft}
  pop_first: {en: popleft}
  put_before: {en: insert}
  remove_item: {en: remove}
  remove: {en: discard}
  add: {en: add}
  extend: {en: [extend, update]}
  count: {en: count}
  position_of: {en: index}
  index_of: {en: find}
  last_index_of: {en: rfind}
  sort: {en: sort}
  reverse: {en: reverse}
  clear: {en: clear}
  duplicate: {en: copy}
  get: {en: get}
  upper_case: {en: upper}
  lower_case: {en: [lower]}
  trim: {en: strip}
  trim_start: {en: lstrip}
  trim_end: {en: rstrip}
  starts_with: {en: startswith}
  ends_with: {en: endswith}
  replace: {en: replace}
  split: {en: split}

forms:
  "true": "{true}"
  "false": "{false}"
  none: "{none}"
  list: "[<items, ...>[[,]]]"
  fixed_list: ["(<value>, <more, ...>[[,]])", "()"]
  bare_tuple: "<value>, <more, ...>"
  dictionary: "{<pairs, ...>[[,]]}"
  pair: "<key>: <value>"
  set_of: "{<items, ...>[[,]]}"
  list_of_each: "[<value> <loops ...>]"
  set_of_each: "{<value> <loops ...>}"
  dictionary_of_each: "{<key>: <value> <loops ...>}"
  stream_of_each: "(<value> <loops ...>)"
  each_of: "{for} <places, ...> {in} <collection>"
  only_if: "{if} <condition>"
  choice_of: "<value> {if} <condition> {else} <otherwise>"
  assigned_value: "<name> := <value>"
  short_function: "{lambda} <parameters, ...>: <value>"
  call: "<callee>(<arguments, ...>[[,]])"
  named_argument: "<name>=<value>"
  stream_argument: "<value> <loops ...>"
  spread: "*<value>"
  rest_place: "*<place>"
  attribute: "<object>.<name>"
  index: "<object>[<index>]"
  part: ["<object>[:]", "<object>[<from>:]", "<object>[:<to>]", "<object>[<from>:<to>]", "<object>[::[[<step>]]]",
         "<object>[<from>::[[<step>]]]", "<object>[:<to>:[[<step>]]]", "<object>[<from>:<to>:[[<step>]]]",
         "<object>[: :[[<step>]]]", "<object>[<from>: :[[<step>]]]"]
  super: "{super}()"

  print: "{print}(<arguments, ...>[[,]])"
  assign: "<target> = <value>"
  assign_all: "<first> = <sides = ...>"
  noted_assign: "<target>: <note> [[= <value>]]"
  update: "<target> <operator>= <value>"
  _or_into: "<target> |= <first>"
  _and_into: "<target> &= <first>"
  _xor_into: "<target> ^= <first>"
  _shift_up: "<target> <<= <first>"
  _shift_down: "<target> >>= <first>"
  delete_all: "{delete} <places, ...>"
  global: "{global} <names, ...>"
  nonlocal: "{nonlocal} <names, ...>"
  nothing: "{pass}"
  _assert: "{assert} <first>[[, <second>]]"

  block: ": <body>"
  if: "{if} <condition><body> <else_ifs> <else>"
  else_if: "{else_if} <condition><body>"
  else: "{else}<body>"
  match: "{match} <value>: <cases>"
  case: "{case} <values, ...> [[{if} <condition>]]<body>"
  while: "{while} <condition><body>"
  while_else: "{while} <condition><body> {else}<otherwise>"
  for_each: "{for} <variable> {in} <collection><body>"
  for_all: ["{for} <places, ...> {in} <collection><body>", "{for} <places, ...> {in} <collection><body> {else}<otherwise>"]
  break: "{break}"
  continue: "{continue}"

  function_definition: "{function} <name>(<parameters, ...>[[,]])[[ -> <result>]]<body>"
  optional_parameter: ["<name>=<value>", "<name>: <note> [[= <value>]]"]
  rest_parameter: "*<name>"
  return: "{return} [[<value>]]"
  class_of: "{class} <name>[[(<parent>)]][[()]]<body>"
  attempt: "{try}<body> <handlers>"
  on_error: "{catch} [[<kinds>]] [[{as} <name>]]<body>"
  on_success: "{else}<body>"
  in_any_case: "{finally}<body>"
  raise_error: "{throw} [[<value>]]"
  with_file: "{using} <value> {as} <variable><body>"
  use_modules: "{import} <names, ...>"
  use_names: "{from} <module> {import} <names, ...>"
  use_all_names: "{from} <module> {import} *"
  imported: "<name> [[{as} <alias>]]"

operators:
  - {right: {"**": power}}
  - {prefix: {"-": negate, "+": identity}}
  - {left: {"*": multiply, "/": divide, "//": divide_flooring, "%": modulo}}
  - {left: {"+": add, "-": subtract}}
  - {left: {"<<": _shifted_up, ">>": _shifted_down}}
  - {left: {"&": _and}}
  - {left: {"^": _xor}}
  - {left: {"|": _or}}
  - {left: {"==": equal, "!=": not_equal, "<": less, "<=": less_or_equal, ">": greater, ">=": greater_or_equal,
            "{in}": _in, "{not_in}": _not_in, "{is}": _is, "{is_not}": _is_not}}
  - {prefix: {"{not}": logical_not}}
  - {left: {"{and}": logical_and}}
  - {left: {"{or}": logical_or}}

builtins:
  _and(A, B): bit_and(A, B, "sequences")
  _or(A, B): bit_or(A, B, "sequences")
  _xor(A, B): bit_xor(A, B, "sequences")
  _and_into(TARGET, X): increased(TARGET, X, "bitwise_and")
  _or_into(TARGET, X): increased(TARGET, X, "bitwise_or")
  _xor_into(TARGET, X): increased(TARGET, X, "bitwise_xor")
  _shifted_up(X, N): X * 2 ** N
  _shifted_down(X, N): X div 2 ** N
  _shift_up(TARGET, N): TARGET * 2 ** N
  _shift_down(TARGET, N): TARGET div 2 ** N
  _in(X, ITEMS) -> boolean: is_in(X, ITEMS)
  _not_in(X, ITEMS) -> boolean: "!is_in(X, ITEMS)"
  _is(A, B): is_same(A, B)
  _is_not(A, B): "!is_same(A, B)"
  _assert(TRUTH): if (!has_content(TRUTH)) { throw new_error("AssertionError") }
  _assert(TRUTH, TEXT): if (!has_content(TRUTH)) { throw new_error("AssertionError", TEXT) }
  _whole(X): as_type(X, "exact_integer", "int")
  __name__: '"__main__"'

  print(X, end=END): write(X, END)
  print(X..., end=END): write([X].join(" "), END)
  print(X..., sep=SEP): print([X].join(SEP))
  print(X..., sep=SEP, end=END): write([X].join(SEP), END)
  print(X..., end=END, flush=NOW): write([X].join(" "), END)
  print(*ITEMS): print(items_of(ITEMS).join(" "))
  print(*ITEMS, end=END): write(items_of(ITEMS).join(" "), END)
  print(*ITEMS, sep=SEP): print(items_of(ITEMS).join(SEP))
  print(*ITEMS, sep=SEP, end=END): write(items_of(ITEMS).join(SEP), END)
  exit(): end_program()
  exit(STATUS): if (has_content(STATUS)) { unsupported("exit(" + quoted(STATUS) + ")") } else { end_program() }
  quit(): end_program()

  int(): "0"
  int(X): int(as_type(X, "integral"))
  int(TEXT, BASE): |
    digits = TEXT.trim().lower()
    sign = 1
    if (digits.starts_with("-")) { sign = -1; digits = digits.substring(1) }
    if (BASE == 2 && digits.starts_with("0b") || BASE == 8 && digits.starts_with("0o") || BASE == 16 && digits.starts_with("0x")) {
        digits = digits.substring(2)
    }
    if (digits == "") { digits = "?" }
    number = 0
    for (digit in digits) {
        worth = "0123456789abcdefghijklmnopqrstuvwxyz".index_of(digit)
        if (worth < 0 || worth >= BASE) { throw new_error("ValueError", "invalid literal for int() with base " + BASE + ": " + quoted(TEXT)) }
        number = number * BASE + worth
    }
    sign * number
  float(): as_decimal(0)
  float(X): as_decimal(X)
  list(): "[]"
  list(ITEMS): items_of(ITEMS)
  tuple(): Tuple()
  tuple(ITEMS): Tuple(ITEMS)
  set(): Set()
  set(ITEMS): Set(items_of(ITEMS))
  dict(**NAMED): NAMED
  dict(ITEMS): "table = {}; table.extend(ITEMS); table"
  bin(N): formatted(_whole(N), "#b")
  oct(N): formatted(_whole(N), "#o")
  hex(N): formatted(_whole(N), "#x")
  divmod(A, B): Tuple([div(A, B, "sequences"), modulo(A, B, "sequences")])
  pow(A, B): pow(A, B, "sequences")
  pow(A, B, M): |
    result = 1 % M; base = A; left = B
    if (B < 0) { unsupported("pow") }
    while (left > 0) { if (left % 2 == 1) { result = result * base % M }; base = base * base % M; left = left div 2 }
    result

  int: "\"<class 'int'>\""
  float: "\"<class 'float'>\""
  str: "\"<class 'str'>\""
  bool: "\"<class 'bool'>\""
  list: "\"<class 'list'>\""
  tuple: "\"<class 'tuple'>\""
  dict: "\"<class 'dict'>\""
  set: "\"<class 'set'>\""
  _class(NAME): "\"<class '__main__.\" + NAME + \"'>\""
  _type_called(NAME): |
    if (NAME == "integer") { return "<class 'int'>" }
    if (NAME == "text") { return "<class 'str'>" }
    if (NAME == "list") { return "<class 'list'>" }
    if (NAME == "decimal") { return "<class 'float'>" }
    if (NAME == "dictionary") { return "<class 'dict'>" }
    if (NAME == "boolean") { return "<class 'bool'>" }
    if (NAME == "tuple") { return "<class 'tuple'>" }
    if (NAME == "set") { return "<class 'set'>" }
    if (NAME == "deque") { return "<class 'collections.deque'>" }
    if (NAME == "none") { return "<class 'NoneType'>" }
    if (NAME == "function") { return "<class 'function'>" }
    if (NAME == "error" || NAME == "object") { unsupported("type") }
    _class(NAME)
  type(X) -> kind: _type_called(kinds_of(X)[0])
  T.__name__: T.split("'")[1].split(".").pop()
  isinstance(X, KIND) -> boolean: |
    for (name in kinds_of(X)) {
        if (is_in(_type_called(name), KIND) || (name == "boolean" && is_in("<class 'int'>", KIND))) { return true }
    }
    false
  isinstance(X, "<class 'int'>") -> boolean: is_in("integer", kinds_of(X)) || is_in("boolean", kinds_of(X))
  isinstance(X, "<class 'float'>") -> boolean: is_in("decimal", kinds_of(X))
  isinstance(X, "<class 'str'>") -> boolean: is_in("text", kinds_of(X))
  isinstance(X, "<class 'bool'>") -> boolean: is_in("boolean", kinds_of(X))
  isinstance(X, "<class 'list'>") -> boolean: is_in("list", kinds_of(X))
  isinstance(X, "<class 'tuple'>") -> boolean: is_in("tuple", kinds_of(X))
  isinstance(X, "<class 'dict'>") -> boolean: is_in("dictionary", kinds_of(X))
  isinstance(X, "<class 'set'>") -> boolean: is_in("set", kinds_of(X))
  isinstance(X, "<class 'collections.deque'>") -> boolean: is_in("deque", kinds_of(X))
  hasattr(X, NAME) -> boolean: has_attribute(X, NAME) || _may_have_by_nature(X, NAME)
  # Koine does not know which of CPython's own attributes a value has, and so stops where it could be one.
  _may_have_by_nature(X, NAME): |
    kind = kinds_of(X)[0]
    if (NAME.starts_with("__") || kind == "object" && !NAME.starts_with("_")) { unsupported("hasattr") }
    if (is_in(kind, ["integer", "decimal", "boolean", "text", "list", "tuple", "dictionary", "set", "deque"]) &&
        _attributes_of_types().includes(" " + NAME + " ")) { unsupported("hasattr") }
    false
  _attributes_of_types(): >-
    " add append appendleft as_integer_ratio bit_count bit_length capitalize casefold center clear conjugate copy
    count denominator difference difference_update discard encode endswith expandtabs extend extendleft find format
    format_map from_bytes fromhex fromkeys get hex imag index insert intersection intersection_update is_integer
    isalnum isalpha isascii isdecimal isdigit isdisjoint isidentifier islower isnumeric isprintable isspace issubset
    issuperset istitle isupper items join keys ljust lower lstrip maketrans maxlen numerator partition pop popitem
    popleft real remove removeprefix removesuffix replace reverse rfind rindex rjust rotate rpartition rsplit rstrip
    setdefault sort split splitlines startswith strip swapcase symmetric_difference symmetric_difference_update
    title to_bytes translate union update upper values zfill "

  range(TO) -> view: span(0, _whole(TO))
  range(FROM, TO) -> view: span(_whole(FROM), _whole(TO))
  range(FROM, TO, STEP) -> view: span(_whole(FROM), _whole(TO), _whole(STEP))
  _range_shown(TO): '"range(0, " + TO + ")"'
  _range_shown(BOUNDS...): '"range(" + [BOUNDS].join(", ") + ")"'
  _numbered(ITEMS, FIRST): "all = items_of(ITEMS); zipped([span(FIRST, FIRST + len(all)), all])"
  enumerate(ITEMS) -> numbered: _numbered(ITEMS, 0)
  enumerate(ITEMS, FIRST) -> numbered: _numbered(ITEMS, FIRST)
  enumerate(ITEMS, start=FIRST) -> numbered: _numbered(ITEMS, FIRST)
  zip(ITEMS...) -> stream: zipped([ITEMS])
  zip(*ITEMS) -> stream: zipped(ITEMS)
  map(F, ITEMS) -> stream: map(items_of(ITEMS), F)
  map(F, ITEMS, ITEMS2) -> stream: map(zipped([ITEMS, ITEMS2]), function (pair) { return F(pair[0], pair[1]) })
  filter(F, ITEMS) -> stream: filter(items_of(ITEMS), function (item) { if (F == none) { return has_content(item) }; return has_content(F(item)) })
  iter(ITEMS): items_of(ITEMS)
  reversed(ITEMS) -> stream: reversed(items_of(ITEMS))
  sorted(ITEMS): sorted_by(ITEMS)
  sorted(ITEMS, key=KEY): sorted_by(ITEMS, KEY)
  sorted(ITEMS, reverse=BACK): sorted_by(ITEMS, none, BACK)
  sorted(ITEMS, key=KEY, reverse=BACK): sorted_by(ITEMS, KEY, BACK)
  L.sort(key=KEY): L.sort(KEY)
  L.sort(reverse=BACK): L.sort(none, BACK)
  L.sort(key=KEY, reverse=BACK): L.sort(KEY, BACK)
  min(ITEMS): smallest_by(ITEMS)
  min(ITEMS, key=KEY): smallest_by(ITEMS, KEY)
  min(X...): smallest_by([X])
  min(X..., key=KEY): smallest_by([X], KEY)
  min(*ITEMS): smallest_by(ITEMS)
  max(ITEMS): largest_by(ITEMS)
  max(ITEMS, key=KEY): largest_by(ITEMS, KEY)
  max(X...): largest_by([X])
  max(X..., key=KEY): largest_by([X], KEY)
  max(*ITEMS): largest_by(ITEMS)
  sum(ITEMS): sum(items_of(ITEMS))
  sum(ITEMS, FIRST): "total = FIRST; for (item in ITEMS) { total = plus(total, item, \"sequences\") }; total"
  any(ITEMS) -> some: "for (item in ITEMS) { if (has_content(item)) { return true } }; false"
  all(ITEMS) -> every: "for (item in ITEMS) { if (!has_content(item)) { return false } }; true"

  D.keys() -> view: D.keys()
  D.values() -> view: D.values()
  D.items() -> view: zipped([D.keys(), D.values()])
  _keys_shown(D): '"dict_keys(" + D.keys() + ")"'
  _values_shown(D): '"dict_values(" + D.values() + ")"'
  _items_shown(D): '"dict_items(" + zipped([D.keys(), D.values()]) + ")"'
  D.setdefault(KEY, X): "if (!D.includes(KEY)) { D[KEY] = X }; D[KEY]"
  D.popitem(): |
    if (len(D) == 0) { throw new_error("KeyError", "'popitem(): dictionary is empty'") }
    key = D.keys().pop()
    Tuple([key, D.pop(key)])
  S.union(ITEMS): bit_or(S, Set(items_of(ITEMS)), "sequences")
  S.intersection(ITEMS): bit_and(S, Set(items_of(ITEMS)), "sequences")
  S.difference(ITEMS): minus(S, Set(items_of(ITEMS)), "sequences")
  S.symmetric_difference(ITEMS): bit_xor(S, Set(items_of(ITEMS)), "sequences")
  S.issubset(ITEMS) -> boolean: is_at_most(S, Set(items_of(ITEMS)), "sequences")
  S.issuperset(ITEMS) -> boolean: is_at_least(S, Set(items_of(ITEMS)), "sequences")
  S.isdisjoint(ITEMS) -> boolean: len(bit_and(S, Set(items_of(ITEMS)), "sequences")) == 0
  X.is_integer() -> boolean: X == floor(X)

  S.join(ITEMS): as_type(items_of(ITEMS), "texts", "str").join(S)
  S.format(X...): filled_in(S, [X])
  S.format(X..., **NAMED): filled_in(S, [X], NAMED)
  S.format(*ITEMS): filled_in(S, items_of(ITEMS))
  S.isdigit() -> boolean: is_made_of(S, "digits")
  S.isdecimal() -> boolean: is_made_of(S, "digits")
  S.isnumeric() -> boolean: is_made_of(S, "digits")
  S.isalpha() -> boolean: is_made_of(S, "letters")
  S.isalnum() -> boolean: is_made_of(S, "letters_or_digits")
  S.isspace() -> boolean: is_made_of(S, "spaces")
  S.isupper() -> boolean: S == S.upper() && S != S.lower()
  S.islower() -> boolean: S != S.upper() && S == S.lower()
  S.istitle() -> boolean: S == _title(S) && S != S.lower()
  S.casefold(): S.upper().lower()
  S.capitalize(): S.substring(0, 1).upper() + S.substring(1).lower()
  _title(S): |
    text = ""; in_word = false
    for (each in S) {
        if (in_word) { text += each.lower() } else { text += each.upper() }
        in_word = each.upper() != each.lower()
    }
    text
  S.title(): _title(S)
  S.swapcase(): 'text = ""; for (each in S) { if (each == each.lower()) { text += each.upper() } else { text += each.lower() } }; text'
  S.ljust(WIDTH): S + " " * (WIDTH - len(S))
  S.ljust(WIDTH, FILL): S + FILL * (WIDTH - len(S))
  S.rjust(WIDTH): '" " * (WIDTH - len(S)) + S'
  S.rjust(WIDTH, FILL): FILL * (WIDTH - len(S)) + S
  _centred(S, WIDTH, FILL): |
    room = max(WIDTH - len(S), 0)
    before = room div 2 + room % 2 * (WIDTH % 2)
    FILL * before + S + FILL * (room - before)
  S.center(WIDTH): _centred(S, WIDTH, " ")
  S.center(WIDTH, FILL): _centred(S, WIDTH, FILL)
  S.zfill(WIDTH): |
    sign = int(S.starts_with("-") || S.starts_with("+"))
    S.substring(0, sign) + "0" * (WIDTH - len(S)) + S.substring(sign)
  S.removeprefix(PART): S.substring(len(PART) * int(S.starts_with(PART)))
  S.removesuffix(PART): S.substring(0, len(S) - len(PART) * int(S.ends_with(PART)))
  S.find(PART, FROM, TO): part_of(S, none, TO).index_of(PART, FROM)
  S.rindex(PART): "S.position_of(PART); S.last_index_of(PART)"
  S.split(sep=SEP): S.split(SEP)
  S.split(maxsplit=MOST): S.split(none, MOST)
  S.split(SEP, maxsplit=MOST): S.split(SEP, MOST)
  S.rsplit(SEP, MOST): reversed(map(reversed(S).split(reversed(SEP), MOST), function (part) { return reversed(part) }))
  S.splitlines(): 'lines = S.replace("\r\n", "\n").replace("\r", "\n").split("\n"); if (item_at(lines, -1) == "") { lines.pop() }; lines'
  _parted(S, AT, SEP): Tuple([S.substring(0, AT), SEP, S.substring(AT + len(SEP))])
  S.partition(SEP): 'if (S.includes(SEP)) { return _parted(S, S.index_of(SEP), SEP) }; Tuple([S, "", ""])'
  S.rpartition(SEP): 'if (S.includes(SEP)) { return _parted(S, S.last_index_of(SEP), SEP) }; Tuple(["", "", S])'

  open(NAME): _file(NAME, "r")
  open(NAME, MODE): _file(NAME, MODE)
  open(NAME, mode=MODE): _file(NAME, MODE)
  open(NAME, encoding=CODE): _file(NAME, "r")
  open(NAME, MODE, encoding=CODE): _file(NAME, MODE)
  _leave(FILE): FILE.close()
  _file(name, mode): |
    unread_text = ""; closed = false
    write_mode = {"r": "", "w": "OVERWRITE", "a": "APPEND", "x": "CREATE"}[mode.replace("t", "")]
    if (write_mode == none) { unsupported("open(…, " + quoted(mode) + ")") }
    if (write_mode == "") { unread_text = read_file(name) } else { write_file(name, "STRING", write_mode, "") }
    function take(count) {
        nonlocal unread_text
        if (closed || write_mode != "") { throw new_error("ValueError", "I/O operation on a file that is not open for it.") }
        taken_text = unread_text.substring(0, count)
        unread_text = unread_text.substring(count)
        return taken_text
    }
    function read() { return take(len(unread_text)) }
    function readline() { return take((unread_text + "\n").index_of("\n") + 1) }
    function readlines() { all_lines = []; while (unread_text != "") { all_lines.push(readline()) }; return all_lines }
    function ITERATE() { return readlines() }
    function writelines(lines) {
        if (closed || write_mode == "") { throw new_error("ValueError", "I/O operation on a file that is not open for it.") }
        write_file(name, "STRING", "APPEND", as_type(items_of(lines), "texts", "str").join())
    }
    function close() { nonlocal closed; closed = true }
    function put(text) { writelines([text]); return len(text) }
    opened_file = of_class(instance(), "TextIOWrapper")
    opened_file.write = put
    opened_file
  print(X..., file=FILE): FILE.write([X].join(" ") + "\n")

  math::pi: pi()
  math::e: exp(1)
  math::tau: 2 * pi()
  math::inf: as_decimal("inf")
  math::sqrt(X): as_decimal(sqrt(X))
  math::floor(X): floor(X)
  math::ceil(X): ceil(X)
  math::trunc(X): int(as_type(X, "number"))
  math::fabs(X): as_decimal(abs(X))
  math::pow(X, Y): as_decimal(X) ** Y
  math::fmod(X, Y): remainder(as_decimal(X), Y)
  math::exp(X): exp(X)
  math::log(X): log(X)
  math::log(X, BASE): log(X) / log(BASE)
  math::log2(X): log(X, 2)
  math::log10(X): log(X, 10)
  math::sin(X): sin(X)
  math::cos(X): cos(X)
  math::tan(X): tan(X)
  math::asin(X): asin(X)
  math::acos(X): acos(X)
  math::atan(X): atan(X)
  math::atan2(Y, X): atan(Y, X)
  math::hypot(X, Y): hypot(X, Y)
  math::radians(X): X * (pi() / 180)
  math::degrees(X): X * (180 / pi())
  math::isclose(A, B) -> boolean: abs(A - B) <= 1e-9 * max(abs(A), abs(B))
  math::prod(ITEMS): product(items_of(ITEMS))
  _factorial(N): |
    if (_whole(N) < 0) { throw new_error("ValueError", "factorial() not defined for negative values") }
    product(span(1, N + 1))
  math::factorial(N): _factorial(N)
  _arrangements(N, K): |
    if (_whole(N) < 0 || _whole(K) < 0) { throw new_error("ValueError", ["k", "n"][int(N < 0)] + " must be a non-negative integer") }
    if (K > N) { return 0 }
    product(span(N - K + 1, N + 1))
  math::comb(N, K): "fewer = K; if (K >= 0 && K <= N) { fewer = min(K, N - K) }; _arrangements(N, fewer) div _factorial(min(fewer, N))"
  math::perm(N, K): _arrangements(N, K)
  _gcd(A, B): "a = _whole(A); b = _whole(B); while (b != 0) { rest = a % b; a = b; b = rest }; abs(a)"
  math::gcd(A, B): _gcd(A, B)
  math::lcm(A, B): abs(A * B) div max(_gcd(A, B), 1)
  math::isqrt(N): |
    root = _whole(N)
    if (root < 4503599627370496) { return floor(sqrt(root)) }
    while (root * root > N) { root = (root + N div root) div 2 }
    root

  random::random(): random()
  random::seed(): ""
  random::seed(N): seed(N)
  random::randint(LOW, HIGH): random_integer(LOW, HIGH)
  random::randrange(TO): random_integer(0, TO - 1)
  random::randrange(FROM, TO): random_integer(FROM, TO - 1)
  random::randrange(FROM, TO, STEP): FROM + STEP * random_integer(0, ceil((TO - FROM) / STEP) - 1)
  random::uniform(LOW, HIGH): LOW + (HIGH - LOW) * random()
  random::choice(ITEMS): ITEMS[random_integer(0, max(len(ITEMS) - 1, 0))]
  random::choices(ITEMS, k=COUNT): map(span(COUNT), function (each) { return ITEMS[random_integer(0, len(ITEMS) - 1)] })
  _shuffle(LIST): |
    for (last in span(len(LIST) - 1, 0, -1)) {
        other = random_integer(0, last); kept = LIST[last]; LIST[last] = LIST[other]; LIST[other] = kept
    }
  random::shuffle(LIST): _shuffle(LIST)
  _sample(ITEMS, COUNT): |
    if (COUNT > len(ITEMS) || COUNT < 0) { throw new_error("ValueError", "Sample larger than population or is negative") }
    all = items_of(ITEMS); _shuffle(all); part_of(all, 0, COUNT)
  random::sample(ITEMS, COUNT): _sample(ITEMS, COUNT)
  random::sample(ITEMS, k=COUNT): _sample(ITEMS, COUNT)

  collections::deque: "\"<class 'collections.deque'>\""
  collections::deque(): Deque()
  collections::deque(ITEMS): Deque(items_of(ITEMS))
  collections::deque(ITEMS, MOST): unsupported("maxlen")
  D.collections::extendleft(ITEMS): for (item in items_of(ITEMS)) { D.push_first(item) }
  _rotate(D, STEPS): |
    right = _whole(STEPS) % max(len(D), 1); left = len(D) - right
    if (right <= left) { for (step in span(right)) { D.push_first(D.pop()) } } else { for (step in span(left)) { D.push(D.pop_first()) } }
  D.collections::rotate(): _rotate(D, 1)
  D.collections::rotate(STEPS): _rotate(D, STEPS)

  string::ascii_lowercase: '"abcdefghijklmnopqrstuvwxyz"'
  string::ascii_uppercase: '"ABCDEFGHIJKLMNOPQRSTUVWXYZ"'
  string::ascii_letters: '"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"'
  string::digits: '"0123456789"'
  string::punctuation: "\"!\\\"#$%&'()*+,-./:;<=>?@[\\\\]^_`{|}~\""
  sys::exit(): end_program()
  sys::exit(STATUS): exit(STATUS)
  sys::setrecursionlimit(DEPTH): ""
  os::isatty(NUMBER): is_interactive()
  time::sleep(SECONDS): ""
  time::time(): current_time()
  colorsys::hsv_to_rgb(H, S, V): |
    sector = int(H * 6); part = H * 6 - sector; full = as_decimal(V)
    low = full * (1 - S); falling = full * (1 - S * part); rising = full * (1 - S * (1 - part))
    if (S == 0) { return Tuple([V, V, V]) }
    Tuple([[V, rising, low], [falling, V, low], [low, V, rising], [low, falling, V], [rising, low, V], [V, low, falling]][sector % 6])

  "[T.]turtle::forward(X)": forward(T, X)
  "[T.]turtle::fd(X)": forward(T, X)
  "[T.]turtle::backward(X)": back(T, X)
  "[T.]turtle::back(X)": back(T, X)
  "[T.]turtle::bk(X)": back(T, X)
  "[T.]turtle::left(X)": left(T, X)
  "[T.]turtle::lt(X)": left(T, X)
  "[T.]turtle::right(X)": right(T, X)
  "[T.]turtle::rt(X)": right(T, X)
  "[T.]turtle::goto(X, Y)": go_to(T, X, Y)
  "[T.]turtle::setpos(X, Y)": go_to(T, X, Y)
  "[T.]turtle::setposition(X, Y)": go_to(T, X, Y)
  "[T.]turtle::goto(PLACE)": go_to(T, PLACE)
  "[T.]turtle::setpos(PLACE)": go_to(T, PLACE)
  "[T.]turtle::setposition(PLACE)": go_to(T, PLACE)
  "[T.]turtle::setx(X)": go_to(T, X, turtle_y(T))
  "[T.]turtle::sety(Y)": go_to(T, turtle_x(T), Y)
  "[T.]turtle::setheading(X)": set_heading(T, X)
  "[T.]turtle::seth(X)": set_heading(T, X)
  "[T.]turtle::home()": go_to(T, 0, 0); set_heading(T, 0)
  "[T.]turtle::circle(R, MORE...)": circle(T, R, MORE)
  "[T.]turtle::circle(R, steps=N)": circle(T, R, 360, N)
  "[T.]turtle::circle(R, extent=A)": circle(T, R, A)
  "[T.]turtle::penup()": pen_up(T)
  "[T.]turtle::pu()": pen_up(T)
  "[T.]turtle::up()": pen_up(T)
  "[T.]turtle::pendown()": pen_down(T)
  "[T.]turtle::pd()": pen_down(T)
  "[T.]turtle::down()": pen_down(T)
  "[T.]turtle::pensize(X)": pen_width(T, X)
  "[T.]turtle::width(X)": pen_width(T, X)
  "[T.]turtle::color(C)": colour(T, C)
  "[T.]turtle::color(R, G, B)": colour(T, R, G, B)
  "[T.]turtle::color(PEN, FILL)": pen_colour(T, PEN); fill_colour(T, FILL)
  "[T.]turtle::pencolor(C, MORE...)": pen_colour(T, C, MORE)
  "[T.]turtle::fillcolor(C, MORE...)": fill_colour(T, C, MORE)
  "[T.]turtle::begin_fill()": begin_fill(T)
  "[T.]turtle::end_fill()": end_fill(T)
  "[T.]turtle::dot(X...)": draw_dot(T, X)
  "[T.]turtle::write(TEXT)": draw_text(T, TEXT)
  "[T.]turtle::write(TEXT, font=FONT)": draw_text(T, TEXT, FONT[1] * 4 / 3)
  "[T.]turtle::write(TEXT, align=SIDE)": draw_text(T, TEXT, 12, _alignment(SIDE))
  "[T.]turtle::write(TEXT, align=SIDE, font=FONT)": draw_text(T, TEXT, FONT[1] * 4 / 3, _alignment(SIDE))
  "[T.]turtle::write(TEXT, move=MOVE, font=FONT)": _stay(MOVE); draw_text(T, TEXT, FONT[1] * 4 / 3)
  "[T.]turtle::write(TEXT, move=MOVE, align=SIDE, font=FONT)": _stay(MOVE); draw_text(T, TEXT, FONT[1] * 4 / 3, _alignment(SIDE))
  _stay(MOVE): if (has_content(MOVE)) { unsupported("move=True") }
  _alignment(SIDE): '["left", "center", "right"].position_of(SIDE.lower()) / 2'
  "[T.]turtle::clear()": clear_drawing(T)
  "[T.]turtle::pos()": Tuple([turtle_x(T), turtle_y(T)])
  "[T.]turtle::position()": Tuple([turtle_x(T), turtle_y(T)])
  "[T.]turtle::xcor()": turtle_x(T)
  "[T.]turtle::ycor()": turtle_y(T)
  "[T.]turtle::heading()": turtle_heading(T)
  "[T.]turtle::bgcolor(C, MORE...)": background(C, MORE)
  "[T.]turtle::colormode(FULL)": colour_scale(FULL)
  turtle::Turtle(): new_turtle()
  turtle::Pen(): new_turtle()
  turtle::Screen(): '"screen"'
  "[T.]turtle::getscreen()": '"screen"'
  # These change only the window, or how the drawing comes about.
  "[T.]turtle::speed(X, MORE...)": ""
  "[T.]turtle::shape(X, MORE...)": ""
  "[T.]turtle::title(X, MORE...)": ""
  "[T.]turtle::tracer(X, MORE...)": ""
  "[T.]turtle::delay(X, MORE...)": ""
  "[T.]turtle::shapesize(X...)": ""
  "[T.]turtle::turtlesize(X...)": ""
  "[T.]turtle::setup(X...)": ""
  "[T.]turtle::screensize(X...)": ""
  "[T.]turtle::setup(**ANY)": ""
  "[T.]turtle::speed()": "3"
  "[T.]turtle::hideturtle()": ""
  "[T.]turtle::ht()": ""
  "[T.]turtle::showturtle()": ""
  "[T.]turtle::st()": ""
  "[T.]turtle::done()": ""
  "[T.]turtle::mainloop()": ""
  "[T.]turtle::exitonclick()": ""
  "[T.]turtle::update()": ""
  "[T.]turtle::bye()": ""

  # The robot, which CPython lacks.
  koine::move(X...): move(X)
  koine::turn_left(): turn_left()
  koine::turn_right(): turn_right()
  koine::put_marker(): put_marker()
  koine::take_marker(): take_marker()
  koine::set_marker(): set_marker()
  koine::clear_marker(): clear_marker()
  koine::put_brick(): put_brick()
  koine::take_brick(): take_brick()
  koine::is_wall(X...): is_wall(X)
  koine::can_move(X...): can_move(X)
  koine::is_marker(): is_marker()
  koine::no_marker(): no_marker()
  koine::is_brick(): is_brick()
  koine::no_brick(): no_brick()
  koine::faces_north(): faces_north()
  koine::faces_east(): faces_east()
  koine::faces_south(): faces_south()
  koine::faces_west(): faces_west()
  koine::at_goal(): at_goal()
  koine::at_start(): at_start()

# How a conversion writes the library. The first that fits is taken.
equivalents:
  write(X): print(X, end="")
  write(X...): print(X, sep="", end="")
  print_joined(X...): print(X, sep="")
  write_text(X): print(X, end="")
  write_text_line(X...): print(X)
  prompt(X...): input(X)
  read_line(): input()
  read_line(X): ask(X)
  read_value() -> integer: int(input())
  read_value() -> number: float(input())
  read_value() -> text: input()
  read_value(X) -> integer: int(ask(X))
  read_value(X) -> number: float(ask(X))
  read_value(X) -> text: ask(X)
  read_value(): typed(input())
  read_value(X): typed(ask(X))
  typed_integer(X): int(X)
  typed_number(X): float(X)
  read_holder(): typed_holder(input())
  read_holder(X): typed_holder(ask(X))
  read_integer(): read_integer()
  typed_boolean(X): X.strip().lower() in ("true", "t", "1")
  arguments(): "[]"
  current_time(): time.time()
  end_program(): sys.exit()
  allow_deep_calls(): sys.setrecursionlimit(200000)
  error(KIND, X...): fail(KIND, X)

  to_text(text X): X
  to_text(X): str(X)
  Text(): '""'
  Text(X): str(X)
  Number(): "0"
  Boolean(): "False"
  None(): None
  to_integer(integer X): X
  to_integer(number X): int(X)
  to_integer(boolean X): int(X)
  to_integer(X): int(number(X))
  to_number(number X): X
  to_number(X): number(X)
  Number(X): number(X)
  to_boolean(simple X): bool(X)
  to_boolean(X): truth(X)
  Boolean(X): truth(X)
  as_position(number X): int(X)
  as_position(X): position(X)
  as_exact_position(X): position(X)
  checked_position(X): checked(X)
  as_type(X, KIND...): X
  is_number(X, "integer"): isinstance(X, int)
  character(integer X): chr(X)
  character(X): chr(int(X))
  character_code(X): ord(X)
  padded(X, integer WIDTH): str(X).rjust(WIDTH)
  padded(X, WIDTH, PLACES): padded(X, WIDTH, PLACES)
  with_layout(X, LAYOUT): format(X, LAYOUT)
  has_attribute(X, NAME): hasattr(X, NAME)
  is_none(X): X is None
  is_not_none(X): X is not None
  unless_given(USUAL, X): USUAL if X is None else X
  iterator(X): iter(X)
  snapped(X, TOLERANCE): snapped(X, TOLERANCE)

  add(A, B): plus(A, B)
  add(list A, B, "appending"): A + [B]
  add(boolean A, boolean B, "same_type"): A | B
  add(A, B, "same_type"): plus(A, B)
  add(A, B, "appending"): appended(A, B)
  subtract(A, B): A - B
  subtract(A, B, "appending"): without(A, B)
  multiply(boolean A, boolean B, "same_type"): A & B
  multiply(A, B): times(A, B)
  divide(A, B): divide(A, B)
  divide_flooring(number A, integer B): int(A // B)
  divide_flooring(A, integer B): int(A // B)
  divide_flooring(A, B, RULE...): div(A, B)
  divide_truncating(A, B, RULE...): quotient(A, B)
  modulo(A, B): A % B
  remainder(A, B, RULE...): remainder(A, B)
  power(A, B): A ** B
  equal(A, simple B): is_alike(A, B)
  equal(simple A, B): is_alike(A, B)
  equal(A, B): is_equal(A, B)
  not_equal(A, simple B): not is_alike(A, B)
  not_equal(simple A, B): not is_alike(A, B)
  not_equal(A, B): not is_equal(A, B)
  less(A, B): A < B
  less_or_equal(A, B): A <= B
  greater(A, B): A > B
  greater_or_equal(A, B): A >= B
  negate(X): -X
  identity(X): +X
  bitwise_and(integer A, integer B): A & B
  bitwise_or(integer A, integer B): A | B
  bitwise_xor(integer A, integer B): A ^ B
  bitwise_not(natural X): 2 ** (len(bin(X)) - 2) - 1 - X
  logical_and(boolean A, boolean B): A & B
  logical_or(boolean A, boolean B): A | B
  logical_nand(boolean A, boolean B): not A & B
  logical_nor(boolean A, boolean B): not A | B
  .plus(number A, number B): A + B
  .plus(text A, B): A + str(B)
  .concatenate(list A, list B): A + B
  .concatenate(text A, B): A + str(B)
  .minus(A, B): A - B
  .times(number A, B): A * B
  .divided_by(A, B): divide(A, B)
  .remainder(A, B): remainder(A, B)
  .opposite(number X): -X
  .opposite(boolean X): not X
  .equal(A, B): is_equal(A, B)
  .not_equal(A, B): not is_equal(A, B)
  .less(A, B): A < B
  .less_or_equal(A, B): A <= B
  .greater(A, B): A > B
  .greater_or_equal(A, B): A >= B
  .logical_and(A, B): A & B
  .logical_or(A, B): A | B
  .logical_xor(A, B): A ^ B
  .logical_nand(A, B): not A & B

  absolute(X): abs(X)
  square_root(X): math.sqrt(X)
  floor(X): math.floor(X)
  ceiling(X): math.ceil(X)
  round(integer X): X
  round(number X) -> assumed.no_halves: math.floor(X + 0.5)
  round(X...): round_half_up(X)
  .floor(X): math.floor(X)
  .ceiling(X): math.ceil(X)
  .round(X): round_half_up(X)
  minimum(simple X): X
  minimum(X...): min(X)
  maximum(simple X): X
  maximum(X...): max(X)
  sum(number X...): sum([X])
  sum(X): sum(X)
  .sum(X...): sum([X])
  product(number X...): math.prod([X])
  product(X): math.prod(X)
  sine(X): math.sin(X)
  cosine(X): math.cos(X)
  tangent(X): math.tan(X)
  arc_sine(X): math.asin(X)
  arc_cosine(X): math.acos(X)
  arc_tangent(X): math.atan(X)
  exponential(X): math.exp(X)
  logarithm(X): math.log(X)
  logarithm(X, 10): math.log10(X)
  logarithm(X, BASE): math.log2(X) / math.log2(BASE)
  pi(): math.pi
  random(): random.random()
  random_integer(integer LOW, integer HIGH): random.randint(LOW, HIGH)
  random_integer(LOW, HIGH): random.randint(int(LOW), int(HIGH))
  seed(X): random.seed(X)
  direction(FROM, TO): -1 if TO < FROM else 1

  for span(0, integer TO): range(TO)
  for span(integer BOUNDS...): range(BOUNDS)
  span(integer BOUNDS...): list(range(BOUNDS))
  span(list FROM, TO): points(FROM, TO)
  span(BOUNDS...): span(BOUNDS)
  length(X): len(X)
  Array(): "[]"
  Array(integer N): "[None] * N"
  Array(list X): list(X)
  Array(X): new_array(X)
  DynamicArray(): "[]"
  DynamicArray(X): list(X)
  StaticArray(): "[]"
  StaticArray(integer N): "[None] * N"
  StaticArray(integer N, X): (list(X) + [None] * N)[:N]
  Dictionary(): "{}"
  Stack(): "[]"
  Stack(X): list(X)
  Queue(): "[]"
  Queue(X): list(X)
  Deque(): collections.deque()
  Deque(X): collections.deque(X)
  Collection(): Collection([])
  Collection(list X): Collection(X)
  Collection(number X...): Collection([X])
  Set(): SortedSet([], False)
  Set(X): SortedSet(X, False)
  Multiset(): SortedSet([], True)
  Multiset(X): SortedSet(X, True)
  filled(simple X, integer N): "[X] * N"
  filled(simple X, N): "[X] * int(N)"
  filled(fresh X, integer N): "[X for _ in range(N)]"
  filled(fresh X, N): "[X for _ in range(int(N))]"
  filled(X, N): filled(X, N)
  refilled(LIST, OLD): refilled(LIST, OLD)
  copy(simple X): X
  copy(X): copy_of(X)
  list_copy(X): list_copy(X)
  item_or_none(dictionary X, KEY): X.get(KEY)
  item_or_none(X, KEY): item_or_none(X, KEY)
  row_at(X, KEY): row_at(X, KEY)
  put_item(X, KEY, ITEM): put_item(X, KEY, ITEM)
  put_inside(X, KEYS, ITEM): put_inside(X, KEYS, ITEM)
  slice(X, FROM, TO): X[int(FROM):max(int(TO) + 1, 0)]
  slice(X, FROM, TO, STEP): part(X, FROM, TO, STEP)
  is_in(X, HOLDER): X in HOLDER
  find_equal(HOLDER, X): find_equal(HOLDER, X)
  is_equal_to_any(X, HOLDER): is_among(X, HOLDER)
  remove_equal(HOLDER, X): remove_equal(HOLDER, X)
  in_both(A, B): in_both(A, B)
  in_one(A, B): in_one(A, B)
  sorted(X): sorted(X)
  transpose(X): transpose(X)
  dot_product(A, B): dot(A, B)
  determinant(X): determinant(X)
  adjugate(X): adjugate(X)
  inverse(X): inverse(X)
  .resize(X, N): resize(X, N)
  reversed(text X): X[::-1]
  reversed(list X): X[::-1]
  map(X, F): mapped(X, F)
  filter(X, F): filtered(X, F)
  .size(X): len(X)
  .is_empty(X): len(X) == 0
  .to_array(X, UNUSED...): list(X)
  .contains(HOLDER, X): X in HOLDER
  .contains(HOLDER,  X): contains(HOLDER, X)
  .index_of(text TEXT, X): TEXT.find(X)
  .index_of(HOLDER, X): index_of(HOLDER, X)
  .push(HOLDER, X): HOLDER.append(X)
  .enqueue(HOLDER, X): HOLDER.append(X)
  .add(list HOLDER, X): HOLDER.append(X)
  .add(container HOLDER, X): HOLDER.add(X)
  .add_item(HOLDER, X): HOLDER.add(X)
  .insert(HOLDER, X): HOLDER.append(X)
  .insert(HOLDER, integer I, X): HOLDER.insert(I, X)
  .insert(HOLDER, I, X): HOLDER.insert(int(I), X)
  .pop(HOLDER): HOLDER.pop()
  .dequeue(HOLDER): HOLDER.pop(0)
  .push_first(HOLDER, X): HOLDER.appendleft(X)
  .pop_first(HOLDER): HOLDER.popleft()
  .peek(Stack HOLDER): HOLDER[-1]
  .peek(Queue HOLDER): HOLDER[0]
  .remove(list HOLDER, integer I): HOLDER.pop(I)
  .remove(list HOLDER, I): HOLDER.pop(int(I))
  .remove(dictionary HOLDER, KEY): HOLDER.pop(KEY, None)
  .remove(container HOLDER, X): HOLDER.discard(X)
  .keys(X): list(X)
  .values(X): list(X.values())
  .has_next(X): X.has_next()
  .get_next(X): X.get_next()
  .reset_next(X): X.reset_next()
  .get_minimum(X): X.items[0]
  .get_maximum(X): X.items[-1]
  .remove_minimum(X): X.items.pop(0)
  .remove_maximum(X): X.items.pop()

  .substring(TEXT, natural FROM): TEXT[FROM:]
  .substring(TEXT, 0, natural TO): TEXT[:TO]
  .substring(TEXT, natural FROM, natural TO): TEXT[FROM:TO]
  .substring(TEXT, integer FROM, integer TO) -> assumed.in_range: TEXT[max(FROM, 0):TO]
  .substring(TEXT, BOUNDS...): text_between(TEXT, BOUNDS)
  .character_at(TEXT, natural I): TEXT[I:I + 1]
  .character_at(TEXT, I): character_at(TEXT, I)
  .starts_with(TEXT, X): TEXT.startswith(X)
  .ends_with(TEXT, X): TEXT.endswith(X)
  .upper_case(TEXT): TEXT.upper()
  .lower_case(TEXT): TEXT.lower()
  .trim(TEXT): TEXT.strip()
  .replace(TEXT, "", NEW): TEXT
  .replace(TEXT, OLD, NEW): TEXT.replace(OLD, NEW)
  .split(TEXT): TEXT.split()
  .split(TEXT, ""): list(TEXT)
  .split(TEXT, X): TEXT.split(X)
  .join(X): '"".join(map(str, X))'
  .join(X, BETWEEN): BETWEEN.join(map(str, X))
  .join(X,  BETWEEN): joined(X, BETWEEN)

  read_file(NAME): open(NAME, encoding="utf-8").read()
  read_file(NAME, "STRING"): open(NAME, encoding="utf-8").read()
  write_file(NAME, "STRING", HOW, X): write_file(NAME, HOW, X)
  open_file(NAME, MODE): open_file(NAME, NAME, MODE)
  file_handle(NAME, MODE): open_file(len(open_files), NAME, MODE)
  close_file(FILE): open_files[FILE].clear()
  read_file_line(FILE): open_files[FILE][1].pop(0)
  write_file_line(FILE, X): write_line(FILE, X)
  is_end_of_file(FILE): not open_files[FILE][1]

  forward(X): turtle.forward(X)
  forward(T, X): T.forward(X)
  back(X): turtle.backward(X)
  back(T, X): T.backward(X)
  left(X): turtle.left(X)
  left(T, X): T.left(X)
  right(X): turtle.right(X)
  right(T, X): T.right(X)
  go_to(object T, X...): T.goto(X)
  go_to(X): turtle.goto(X)
  go_to(number X, MORE...): turtle.goto(X, MORE)
  set_heading(X): turtle.setheading(X)
  set_heading(T, X): T.setheading(X)
  circle(object T, X...): T.circle(X)
  circle(X): turtle.circle(X)
  circle(number X, MORE...): turtle.circle(X, MORE)
  pen_up(): turtle.penup()
  pen_up(T): T.penup()
  pen_down(): turtle.pendown()
  pen_down(T): T.pendown()
  pen_width(X): turtle.pensize(X)
  pen_width(T, X): T.pensize(X)
  colour(object T, X...): T.color(X)
  colour(X): turtle.color(X)
  colour(number X, MORE...): turtle.color(X, MORE)
  pen_colour(object T, X...): T.pencolor(X)
  pen_colour(X): turtle.pencolor(X)
  pen_colour(number X, MORE...): turtle.pencolor(X, MORE)
  fill_colour(object T, X...): T.fillcolor(X)
  fill_colour(X): turtle.fillcolor(X)
  fill_colour(number X, MORE...): turtle.fillcolor(X, MORE)
  begin_fill(): turtle.begin_fill()
  begin_fill(T): T.begin_fill()
  end_fill(): turtle.end_fill()
  end_fill(T): T.end_fill()
  draw_dot(): turtle.dot()
  draw_dot(object T, X...): T.dot(X)
  draw_dot(X): turtle.dot(X)
  draw_dot(number X, MORE...): turtle.dot(X, MORE)
  clear_drawing(): turtle.clear()
  clear_drawing(T): T.clear()
  turtle_x(): turtle.xcor()
  turtle_x(T): T.xcor()
  turtle_y(): turtle.ycor()
  turtle_y(T): T.ycor()
  turtle_heading(): turtle.heading()
  turtle_heading(T): T.heading()
  draw_text(X): turtle.write(X)
  draw_text(object T, X): T.write(X)
  draw_text(simple X, SIZE): turtle.write(X, font=("Arial", round(SIZE * 3 / 4)))
  draw_text(object T, X, SIZE): T.write(X, font=("Arial", round(SIZE * 3 / 4)))
  background(X...): turtle.bgcolor(X)
  colour_scale(X): turtle.colormode(X)
  new_turtle(): turtle.Turtle()
  move(X...): koine.move(X)
  turn_left(): koine.turn_left()
  turn_right(): koine.turn_right()
  put_marker(): koine.put_marker()
  take_marker(): koine.take_marker()
  set_marker(): koine.set_marker()
  clear_marker(): koine.clear_marker()
  put_brick(): koine.put_brick()
  take_brick(): koine.take_brick()
  is_wall(X...): koine.is_wall(X)
  can_move(X...): koine.can_move(X)
  is_marker(): koine.is_marker()
  no_marker(): koine.no_marker()
  is_brick(): koine.is_brick()
  no_brick(): koine.no_brick()
  faces_north(): koine.faces_north()
  faces_east(): koine.faces_east()
  faces_south(): koine.faces_south()
  faces_west(): koine.faces_west()
  at_goal(): koine.at_goal()
  at_start(): koine.at_start()

# What those need. A conversion has the ones that it uses at its top.
helpers:
  collections: import collections
  koine: import koine
  math: import math
  os: import os
  random: import random
  sys: import sys
  time: import time
  turtle: import turtle
  open_files: open_files = {}
  ask: |
    def ask(question):
        return input(question if os.isatty(0) else "")
  number: |
    def number(value):
        try:
            return int(value) if isinstance(value, (str, bool)) else value + 0
        except ValueError:
            return float(value)
  typed: |
    def typed(line):
        word = line.strip().lower()
        if word[-1:].isdigit() and "_" not in word:
            try:
                return number(word)
            except ValueError:
                return line
        return {"true": True, "false": False, "none": None, "null": None}.get(word, line)
  typed_holder: |
    def typed_holder(line):
        text = line.strip()
        if text[:1] + text[-1:] in ("''", '""'):
            return line
        if text[:1] + text[-1:] != "[]":
            return typed(line)
        parts = [""]
        for sign in text[1:-1]:
            if sign == "," and parts[-1].count("[") == parts[-1].count("]"):
                parts.append("")
            else:
                parts[-1] += sign
        return [part.strip()[1:-1] if part.strip()[0] in "'\"" else typed_holder(part) for part in parts if part.strip()]
  waiting_words: waiting_words = []
  read_integer: |
    def read_integer():
        while not waiting_words:
            waiting_words.extend(input().split())
        return int(waiting_words.pop(0))
  fail: |
    def fail(kind, *details):
        raise Exception(kind)
  truth: |
    def truth(value):
        return bool(value) if isinstance(value, (int, float, str)) else value is not None
  position: |
    def position(key):
        return int(key) if isinstance(key, float) and key == int(key) else key
  checked: |
    def checked(key):
        return [][key] if isinstance(key, int) and key < 0 else key
  snapped: |
    def snapped(value, tolerance):
        if isinstance(value, float) and abs(value - round(value)) <= tolerance:
            return round(value)
        return value
  padded: |
    def padded(value, width, places):
        if isinstance(value, float):
            value = round_half_up(abs(value), places) * (-1 if value < 0 else 1) + 0
        if isinstance(value, (int, float)):
            value = format(value, "." + str(int(places)) + "f")
        return str(value).rjust(int(width))
  plus: |
    def plus(a, b):
        if isinstance(a, str) or isinstance(b, str):
            return str(a) + str(b)
        return a + b
  times: |
    def times(a, b):
        if isinstance(a, str):
            return a * int(b)
        return int(a) * b if isinstance(b, str) else a * b
  divide: |
    def divide(a, b):
        if isinstance(a, int) and isinstance(b, int) and a % b == 0:
            return a // b
        return a / b
  div: |
    def div(a, b):
        if isinstance(a, int) and isinstance(b, int):
            return a // b
        return math.floor(a / b)
  quotient: |
    def quotient(a, b):
        if isinstance(a, int) and isinstance(b, int):
            return a // b if (a < 0) == (b < 0) else -(-a // b)
        return int(a / b)
  remainder: |
    def remainder(a, b):
        return a % abs(b) if a >= 0 else -(-a % abs(b))
  is_alike: |
    def is_alike(a, b):
        return isinstance(a, bool) == isinstance(b, bool) and a == b
  is_equal: |
    def is_equal(a, b, seen=()):
        if a is b or any(a is x and b is y for x, y in seen):
            return True
        seen += ((a, b),)
        if hasattr(a, "_fields") and hasattr(b, "_fields"):
            a, b = a._fields(), b._fields()
        if isinstance(a, dict) and isinstance(b, dict):
            return len(a) == len(b) and all(
                key in b and is_equal(a[key], b[key], seen) for key in a)
        if isinstance(a, collections.deque) and isinstance(b, collections.deque):
            a, b = list(a), list(b)
        if isinstance(a, list) and isinstance(b, list):
            return len(a) == len(b) and all(
                is_equal(x, y, seen) for x, y in zip(a, b))
        return is_alike(a, b)
  round_half_up: |
    def round_half_up(value, places=0):
        if places < 0:
            return round_half_up(divide(value, 10 ** -places)) * 10 ** -places
        whole = math.floor(value * 10 ** places)
        whole += value * 10 ** places - whole >= 0.5
        return divide(whole, 10 ** places)
  span: |
    def span(start, end=None, step=1):
        if end is None:
            start, end = 0, start
        return [start + index * step for index in range(-div(start - end, step))]
  new_array: |
    def new_array(items):
        return [None] * int(items) if isinstance(items, (int, float)) else list(items)
  copy_of: |
    def copy_of(value):
        if isinstance(value, list):
            return [copy_of(item) for item in value]
        return value._copy() if hasattr(value, "_copy") else value
  list_copy: |
    def list_copy(value):
        return [list_copy(item) for item in value] if isinstance(value, list) else value
  filled: |
    def filled(value, count):
        return [copy_of(value) for _ in range(int(count))]
  refilled: |
    def refilled(items, old):
        items = copy_of(items)
        for index in range(min(len(items), len(old))):
            if isinstance(items[index], list) and isinstance(old[index], list):
                items[index] = refilled(items[index], old[index])
            else:
                items[index] = old[index]
        return items
  item_or_none: |
    def item_or_none(items, key):
        if isinstance(items, dict):
            return items.get(key)
        return None if isinstance(items, list) and key >= len(items) else items[key]
  put_item: |
    def put_item(items, key, value):
        while isinstance(items, list) and len(items) <= key:
            items.append(None)
        items[key] = value
  row_at: |
    def row_at(items, key):
        if isinstance(items, list) and item_or_none(items, key) is None:
            put_item(items, key, [])
        return items[key]
  put_inside: |
    def put_inside(items, keys, value):
        for key in keys[:-1]:
            items = row_at(items, key)
        put_item(items, keys[-1], value)
  part: |
    def part(items, first, last, step):
        if step > 0:
            return items[int(first):max(int(last) + 1, 0):int(step)]
        return items[int(first):int(last) - 1 if last > 0 else None:int(step)]
  appended: |
    def appended(a, b):
        return a + [b] if isinstance(a, list) else a + b
  without: |
    def without(a, b):
        if not isinstance(a, list):
            return a - b
        index = find_equal(a, b)
        return list(a) if index < 0 else a[:index] + a[index + 1:]
  in_both: |
    def in_both(a, b):
        return [item for item in a if is_among(item, b)]
  in_one: |
    def in_one(a, b):
        return [x for x in a if not is_among(x, b)] + [
            y for y in b if not is_among(y, a)]
  points: |
    def points(first, end):
        found = [[]]
        for low, high in zip(first, end):
            found = [[n] + point for point in found for n in span(low, high)]
        return found
  resize: |
    def resize(items, size):
        items[:] = [None] * int(size)
  transpose: |
    def transpose(rows):
        return [list(column) for column in zip(*(rows if isinstance(rows[0], list) else [rows]))]
  dot: |
    def dot(a, b):
        if isinstance(a[0], list):
            return [dot(row, b) for row in a]
        if isinstance(b[0], list):
            return [dot(a, column) for column in transpose(b)]
        return sum(x * y for x, y in zip(a, b))
  minor: |
    def minor(rows, row, column):
        return [each[:column] + each[column + 1:] for each in rows[:row] + rows[row + 1:]]
  determinant: |
    def determinant(rows):
        if not rows:
            return 1
        return sum((-1) ** n * x * determinant(minor(rows, 0, n)) for n, x in enumerate(rows[0]))
  adjugate: |
    def adjugate(rows):
        places = range(len(rows))
        return [[(-1) ** (m + n) * determinant(minor(rows, n, m)) for n in places] for m in places]
  inverse: |
    def inverse(rows):
        whole = determinant(rows)
        return [[divide(x, whole) for x in row] for row in adjugate(rows)]
  mapped: |
    def mapped(items, function):
        return [function(item) for item in list(items)]
  filtered: |
    def filtered(items, function):
        return [item for item in list(items) if truth(function(item))]
  contains: |
    def contains(items, value):
        return value in items
  index_of: |
    def index_of(items, value):
        if isinstance(items, str):
            return items.find(value)
        return list(items).index(value) if value in items else -1
  find_equal: |
    def find_equal(items, value):
        if isinstance(items, str):
            return items.find(value)
        for index, item in enumerate(items):
            if is_equal(item, value):
                return index
        return -1
  is_among: |
    def is_among(value, items):
        return find_equal(items, value) >= 0
  remove_equal: |
    def remove_equal(holder, value):
        index = find_equal(holder, value)
        if index >= 0:
            holder.items.pop(index)
            if hasattr(holder, "place") and index < holder.place:
                holder.place -= 1
  text_between: |
    def text_between(text, start, end=None):
        return text[max(int(start), 0):None if end is None else max(int(end), 0)]
  character_at: |
    def character_at(text, index):
        return text[int(index):int(index) + 1] if index >= 0 else ""
  joined: |
    def joined(items, between):
        return between.join(map(str, items))
  write_file: |
    def write_file(name, how, value):
        modes = {"OVERWRITE": "w", "APPEND": "a", "CREATE": "x"}
        with open(name, modes[how], encoding="utf-8") as file:
            file.write(str(value))
  write_line: |
    def write_line(handle, value):
        write_file(open_files[handle][0], "APPEND", str(value) + "\n")
        open_files[handle][1].append(str(value))
  open_file: |
    def open_file(handle, name, mode):
        if mode in ("WRITE", "APPEND"):
            write_file(name, "OVERWRITE" if mode == "WRITE" else mode, "")
        with open(name, encoding="utf-8") as file:
            open_files[handle] = [name, file.read().splitlines()]
        return handle
  Record: |
    class Record:
        def _fields(self):
            return [[name, vars(self)[name]] for name in sorted(vars(self))]

        def __repr__(self):
            return "{" + ", ".join(name + ": " + repr(value) for name, value in vars(self).items()) + "}"
  Items: |
    class Items:
        def __len__(self):
            return len(self.items)

        def __iter__(self):
            return iter(list(self.items))

        def __getitem__(self, index):
            return self.items[index]
  Collection: |
    class Collection(Items):
        def __init__(self, items):
            self.items = list(items)
            self.place = 0

        def __repr__(self):
            return repr(self.items)

        def _fields(self):
            return ["collection", self.items]

        def add(self, item):
            self.items.append(item)

        def discard(self, item):
            if item in self.items:
                self.place -= self.items.index(item) < self.place
                self.items.remove(item)

        def has_next(self):
            return self.place < len(self.items)

        def get_next(self):
            item = self.items[self.place]
            self.place += 1
            return item

        def reset_next(self):
            self.place = 0
  SortedSet: |
    class SortedSet(Items):
        def __init__(self, items, repeats):
            self.items = []
            self.repeats = repeats
            for item in items:
                self.add(item)

        def __repr__(self):
            return "{" + repr(self.items)[1:-1] + "}"

        def _fields(self):
            return [self.repeats, self.items]

        def add(self, item):
            if self.repeats or item not in self.items:
                self.items = sorted(self.items + [item])

        def discard(self, item):
            if item in self.items:
                self.items.remove(item)
