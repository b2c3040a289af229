# English. This file also defines which entries exist, and fills the gaps of every other locale.
format: 1
code: en
name: English
fallback: true
code_page: windows-1252

keywords:
  "true": "true"
  "false": "false"
  none: [none, "null"]
  and: and
  or: or
  xor: xor
  not: not
  div: div
  mod: mod

  output: output
  print: print
  print_line: println
  write: write
  input: input
  read_into: read
  set: set
  update: change
  create: create
  delete: delete
  new: new
  array: Array
  global: global
  nonlocal: nonlocal
  local: local

  if: if
  then: then
  else_if: else if
  else: else
  end_if: [end if, endif]
  match: match
  with: with
  switch: switch
  case: case
  case_then: then
  otherwise: otherwise
  default: default
  end_match: [end match, endmatch]

  loop_while: [loop while, while]
  loop_until: loop until
  loop_count: [loop, loop for, for]
  loop_condition: loop cond
  loop_items: loop iter
  while: while
  until: until
  do: do
  repeat: repeat
  for: for
  for_each: [loop for each, for each]
  in: in
  from: from
  to: to
  step: step
  end_loop: [end loop, end while, end for, endloop, endwhile, endfor]
  break: break
  continue: continue

  function: function
  end_function: [end function, end method, end sub, end func, endfunction, endmethod, endsub]
  procedure: procedure
  end_procedure: [end procedure, endprocedure]
  object_function: obj
  return: return
  main: main
  start: start
  structure: structure
  end_structure: [end structure, endstructure]
  object: object
  dictionary: dictionary
  this: this
  instance: instance
  slice: slice
  value_of: value of

  try: try
  catch: catch
  expect: expect
  end_try: end try
  throw: throw
  import: import

  as: as
  end: end
  begin: begin
  program_start: [start, begin, program start]
  program_end: [end, stop, end algorithm, end program]
  algorithm: [algorithm, program]
  returns: returns
  variable: [var, declare, variable, variables]
  constant: [constant, const]
  type_name: [integer, int, real, float, double, bool, char]
  set_to: to
  store: store
  store_in: [in, into]
  increase: [increase, increment]
  decrease: [decrease, decrement]
  by: by
  swap: [swap, exchange]
  swap_with: [with, and]
  append: [append, add]
  append_to: to
  length_of: [length of, size of]
  empty_list: [empty list, empty array]
  of_size: [of size, of length]
  do_first: do
  times: times
  inclusive: inclusive
  call: call
  down_to: [downto, down to]
  equal_to: [equals, is equal to]
  unequal_to: is not equal to
  less_than: [is less than, less than]
  at_most: [is at most, is less than or equal to]
  greater_than: [is greater than, greater than]
  at_least: [is at least, is greater than or equal to]

  of: of
  next: next
  end_while: end while
  end_for: end for
  define: define
  dimension: dimension
  set_of: set of
  user_input: user input
  by_value: by value
  by_reference: by reference
  class: class
  end_class: end class
  inherits: inherits
  public: public
  private: private
  super: super
  integer_type: integer
  real_type: real
  text_type: string
  character_type: char
  boolean_type: boolean
  date_type: date
  is: is
  is_not: is not
  not_in: not in
  pass: pass
  finally: finally
  assert: assert
  using: with
  lambda: lambda

types:
  Number: Number
  Text: String
  Boolean: Boolean
  None: None
  Array: [Array, LazyArray]
  StaticArray: StaticArray
  DynamicArray: DynamicArray
  Dictionary: [Dictionary, Map]
  Stack: Stack
  Queue: Queue
  Deque: Deque
  BinaryTree: [BinaryTree, BinarySearchTree]
  Set: Set
  Multiset: Multiset
  Collection: Collection
  Tuple: Tuple

functions:
  print: [print, print_values]
  print_joined: print_joined
  write: [write, write_values]
  write_text: write_text
  write_text_line: write_text_line
  read_value: [input, read_value]
  read_line: [read_line, readLine]
  read_integer: [read_integer, readInt]
  prompt: prompt
  arguments: arguments
  current_time: [current_time, CurrentTime]
  read_file: [read_file, ReadFile]
  write_file: [write_file, WriteFile]

  to_number: [to_number, toNumber, float, real, double]
  to_integer: [int, toInt, to_integer, integer]
  to_text: [str, toString, to_text]
  to_boolean: [bool, to_boolean]
  to_index: to_index
  character_code: [ord, character_code]
  character: chr
  has_attribute: has_attribute
  error: Error
  monad: monad

  length: [len, length]
  span: [span, range]
  filter: filter
  map: map
  is_in: is_in
  in_both: similar
  in_one: different
  sorted: sorted
  sorted_by_alphabet: sorted_by_alphabet
  reversed: reversed

  absolute: abs
  square_root: sqrt
  floor: floor
  ceiling: [ceil, ceiling]
  round: round
  minimum: min
  maximum: max
  sum: sum
  product: product
  sine: sin
  cosine: cos
  tangent: tan
  arc_sine: asin
  arc_cosine: acos
  arc_tangent: atan
  exponential: exp
  logarithm: log
  pi: pi
  random: random
  random_integer: [random_integer, randomInt, randint]
  seed: seed

  dot_product: dot
  inverse: inverse
  transpose: transpose
  adjugate: adj
  determinant: det

  add: plus
  subtract: minus
  multiply: times
  divide: divide
  divide_flooring: [div, floor_divide]
  divide_truncating: quotient
  modulo: [modulo, mod]
  remainder: remainder
  power: pow
  equal: is_equal
  not_equal: is_not_equal
  less: is_less
  less_or_equal: is_at_most
  greater: is_greater
  greater_or_equal: is_at_least
  logical_and: logical_and
  logical_or: logical_or
  logical_xor: logical_xor
  logical_nand: logical_nand
  logical_nor: logical_nor
  logical_xnor: logical_xnor
  bitwise_and: bit_and
  bitwise_or: bit_or
  bitwise_xor: bit_xor
  negate: negated
  identity: unary_plus
  logical_not: logical_not
  bitwise_not: bit_not

  as_type: as_type
  copy: copy_of
  filled: filled
  refilled: refilled
  padded: padded
  is_number: is_number
  typed_boolean: typed_boolean
  direction: direction_from
  date_of: date_of
  open_file: open_file
  file_handle: file_handle
  close_file: close_file
  read_file_line: read_file_line
  write_file_line: write_file_line
  is_end_of_file: is_end_of_file
  seek_record: seek_record
  write_record: write_record
  read_record: read_record
  as_decimal: as_decimal
  round_to_even: round_to_even
  hypotenuse: hypot
  formatted_as: formatted
  filled_in: filled_in
  quoted: quoted
  is_made_of: is_made_of
  kinds_of: kinds_of
  of_class: of_class
  attributes_of: attributes_of
  is_same: is_same
  has_content: has_content
  item_at: item_at
  items_of: items_of
  unpacked: unpacked
  zipped: zipped
  part_of: part_of
  sorted_by: sorted_by
  smallest_by: smallest_by
  largest_by: largest_by
  new_error: new_error
  is_error: is_error
  unsupported: unsupported
  end_program: end_program
  increased: increased
  is_interactive: is_interactive

  forward: forward
  back: [back, backward]
  left: [left, turtle_left]
  right: [right, turtle_right]
  go_to: go_to
  set_heading: set_heading
  circle: circle
  pen_up: pen_up
  pen_down: pen_down
  pen_width: pen_width
  colour: [colour, color]
  pen_colour: [pen_colour, pen_color]
  fill_colour: [fill_colour, fill_color]
  colour_scale: colour_scale
  background: background
  begin_fill: begin_fill
  end_fill: end_fill
  draw_dot: draw_dot
  draw_text: draw_text
  clear_drawing: clear_drawing
  turtle_x: turtle_x
  turtle_y: turtle_y
  turtle_heading: turtle_heading
  new_turtle: new_turtle

  move: move
  turn_left: turn_left
  turn_right: turn_right
  put_marker: put_marker
  take_marker: take_marker
  set_marker: set_marker
  clear_marker: clear_marker
  put_brick: put_brick
  take_brick: take_brick
  is_wall: is_wall
  can_move: can_move
  is_marker: is_marker
  no_marker: no_marker
  is_brick: is_brick
  no_brick: no_brick
  faces_north: faces_north
  faces_east: faces_east
  faces_south: faces_south
  faces_west: faces_west
  at_goal: at_goal
  at_start: at_start

methods:
  size: [size, length]
  is_empty: [is_empty, isEmpty]
  to_array: [to_array, toArray]
  contains: [includes, contains]
  index_of: [index_of, indexOf]
  push: [push, append]
  pop: pop
  peek: peek
  insert: insert
  remove: remove
  resize: resize
  enqueue: enqueue
  dequeue: dequeue
  push_first: push_first
  pop_first: pop_first
  add: add
  add_item: [addItem, add_item]
  get_next: [getNext, get_next]
  has_next: [hasNext, has_next]
  reset_next: [resetNext, reset_next]
  get_minimum: get_min
  get_maximum: get_max
  remove_minimum: remove_min
  remove_maximum: remove_max
  tree_levels: get_tree_by_levels
  tree_list: get_tree_list
  tree_sorted: get_tree_sorted
  keys: keys
  values: values

  substring: [substring, sub]
  character_at: charAt
  starts_with: [starts_with, startsWith]
  ends_with: [ends_with, endsWith]
  upper_case: [upper, toUpperCase]
  lower_case: [lower, toLowerCase]
  trim: trim
  replace: replace
  split: split
  join: join
  concatenate: concat

  plus: plus
  minus: minus
  times: mult
  divided_by: div
  remainder: mod
  opposite: neg
  sum: sum
  round: round
  floor: floor
  ceiling: ceil
  equal: [eq, equals]
  not_equal: ne
  less: lt
  less_or_equal: le
  greater: gt
  greater_or_equal: ge
  logical_and: and
  logical_or: or
  logical_xor: xor
  logical_nand: nand

  kind: kind
  message: message
  value: val
  bind: bind
  count: count
  position_of: position_of
  last_index_of: last_index_of
  remove_item: remove_item
  put_before: put_before
  replace_part: replace_part
  extend: extend
  sort: sort
  reverse: reverse
  clear: clear
  duplicate: duplicate
  get: get
  trim_start: trim_start
  trim_end: trim_end

dialects:
  pseudo:
    keywords: {function: [function, method, sub, func], and: AND, or: OR, xor: XOR, not: NOT}
  brace:
    keywords: {structure: [struct, structure]}
  ludolf:
    keywords: {none: void}
    methods: {substring: sub}
  kef:
    keywords: {function: func, none: "null"}
    functions: {read_integer: readInt}
  x:
    keywords: {function: fun, else_if: elif, none: "null"}
  kylu:
    keywords: {"true": "True", "false": "False", none: void, return: out, break: stop, continue: reset, delete: del,
               import: ext}
    functions: {to_integer: toInt, to_text: toString, transpose: T, is_in: in, current_time: CurrentTime,
                read_file: ReadFile, write_file: WriteFile}
  textbook:
    keywords:
      none: [none, "null", nil]
      output: [print, output, write, display]
      input: [input, read]
      set: [set, let]
      array: [Array, List]
      else_if: [else if, elseif, elif, elsif]
      end_if: [end if, endif, end_if, fi, end]
      match: [match, switch]
      with: ["", with]
      case_then: ["", then]
      otherwise: [otherwise, default]
      end_match: [end match, end switch, endswitch, end]
      loop_while: while
      loop_until: repeat until
      loop_count: for
      for_each: [for each, foreach, for all, for every, for]
      step: [step, by]
      end_loop: [end loop, end while, end for, end repeat, end for each, endwhile, endfor, end_while, end_for, next, done,
          od, end]
      function: [function, func, def]
      end_function: [end function, endfunction, end algorithm, end]
      end_procedure: [end procedure, endprocedure, end]
      end_structure: [end structure, end]
    types: {Array: [Array, List]}

texts:
  black: black
  white: white
  gray: gray
  red: red
  orange: orange
  yellow: yellow
  green: green
  blue: blue
  purple: purple
  pink: pink
  brown: brown
  forward: forward
  backward: backward
  left: left
  right: right

messages:
  term.quoted: "“{text}”"
  term.or: "{first} or {last}"
  term.typed: "{value} ({type})"
  term.value: a value
  term.name: a name
  term.variable: a variable
  term.statement: an instruction
  term.line_end: the end of the line

  report.hint: "Hint: {text}"
  report.call: "in {function}, called at {place}"
  report.call_unnamed: "in a function, called at {place}"
  report.repeated: "… and {count, plural, one {once more} other {# more times}}"
  report.skipped: "… {count, plural, one {one more call} other {# more calls}} …"
  report.more: "{count, plural, one {One more problem is} other {# more problems are}} not shown."
  report.internal: "Koine itself went wrong. Please report this, with the program."
  report.warning: "Warning: {text}"

  type.none: nothing
  type.boolean: a truth value
  type.number: a number
  type.text: a text
  type.list: a list
  type.static_array: a static array
  type.stack: a stack
  type.queue: a queue
  type.deque: a deque
  type.collection: a collection
  type.dictionary: a dictionary
  type.binary_tree: a binary tree
  type.set: a set
  type.multiset: a multiset
  type.object: an object
  type.function: function
  type.error: an error
  type.tuple: a tuple

  wanted.number: a number
  wanted.whole_number: a whole number
  wanted.at_least: "a number that is at least {least}"
  wanted.text: a text
  wanted.character: a single character
  wanted.character_code: the code of a character
  wanted.list: a list
  wanted.text_or_list: a text or a list
  wanted.bytes: a list of numbers from 0 to 255
  wanted.matrix: a list of equally long rows of numbers
  wanted.square_matrix: a matrix with as many rows as columns
  wanted.choice: "{choices}"
  wanted.language: "the code of a language, such as “de”"
  wanted.texts: a list of texts
  wanted.record: numbers, texts and truth values, alone or in records and arrays
  wanted.pairs: a dictionary or a list of pairs
  wanted.modest_number: a number between minus and plus a billion
  wanted.size: a number above zero
  wanted.colour: "a colour such as \"red\" or \"#ff8800\""

  syntax.out_of_place: "“{found}” does not fit here. I expected {expected}."
  syntax.missing: "This line stops too early. I expected {expected}."
  syntax.unclosed: "This “{opener}” is never closed with “{closer}”."
  syntax.stray_closer: "“{found}” has nothing to close here."
  syntax.misspelt_keyword: "“{found}” is not a keyword."
  syntax.foreign_keyword: "“{found}” is a keyword in another language ({language})."
  syntax.other_dialects_keyword: "“{found}” is a keyword in another dialect, but not in this one."
  syntax.reserved: "“{name}” is a keyword, so it cannot be a name."
  syntax.not_a_comparison: "“{found}” does not compare two values."
  syntax.decimal_comma: Numbers in a program have a point, not a comma.
  syntax.needless_comma: "In this dialect, no comma goes here."
  syntax.bad_number: "“{text}” is neither a number nor a name."
  syntax.open_text: "This text never ends. It needs a closing {closer}"
  syntax.open_comment: "This comment never ends. It needs a closing {closer}"
  syntax.invisible: "There is an invisible character here: {character} {description}."
  syntax.leading_underscore: "The name “{name}” may not start with an underscore."
  syntax.trailing_underscore: "The name “{name}” may not end with an underscore."
  syntax.indentation: The indentation of this line does not fit its block.
  syntax.no_such_operator: "This dialect has no “{found}”."
  syntax.bracketed_head: "In this dialect, the parts after “{found}” do not go in brackets."
  syntax.unknown_instruction: "No instruction begins with “{found}” here."
  syntax.out_of_line: "Line {line} is not indented like line {first}, where its block begins."
  syntax.closer_too_late: "By its indentation, the “{opener}” of line {head} ends before line {ended}. But its “{closer}” is in line {line}."
  syntax.closer_out_of_line: "“{closer}” in line {line} is not level with the “{opener}” of line {head}."
  syntax.else_with_condition: "“{found}” takes no condition."
  syntax.not_a_quote: "“{found}” is not a quotation mark."
  syntax.several_targets: In this dialect, one instruction gives only one variable a value.
  syntax.pair_in_brackets: Round brackets hold only one value.
  syntax.needs_own_line: This instruction must stand on a line of its own.
  syntax.prose: This is a description, and cannot be carried out.
  syntax.counts_differ: "The number of variables ({targets}) is not that of the values ({values})."
  syntax.call_or_definition: "The line below is indented, so this would define “{name}” anew."
  syntax.not_here: This cannot stand here.
  syntax.direction: "{character} {description} changes the direction of writing here and does not change it back. The line may read differently from how it runs."
  syntax.mixed_digits: "“{text}” mixes the digits of two scripts."
  syntax.hyphen_or_minus: "After “{text}”, this could be a hyphen or a minus. Put a space before a minus, and leave a hyphen out."

  name.unknown: "There is no variable or function called “{name}”."
  name.unset: "The variable “{name}” has no value at this point."
  name.no_self: "“{name}” works only in a function that belongs to an object."
  name.repeated: "The name “{name}” is used twice here."
  name.not_assignable: "“{text}” cannot be given a value."
  name.outside_loop: "“{word}” works only inside a loop."
  name.outside_function: "“{keyword_return}” works only inside a function."
  name.unknown_attribute: "There is no method or attribute called “{name}”."
  name.not_own: Only the program’s own names can be renamed.
  name.not_free: "“{name}” is not a name, or already means something here."
  name.unknown_type: "There is no type called “{name}” that input could be read as."
  name.constant: "“{name}” is a constant, so it cannot be given another value."
  name.private: "“{name}” is private to its class."
  name.unknown_class: "There is no class “{name}” to inherit from."
  name.no_such_type: "There is no type called “{name}”."
  name.lower_bound: The lower bound of an array must be a whole number or a constant.
  name.declared_twice: "“{name}” is already declared as {type}."
  name.bounds_differ: "One name would stand both for {first} and for {second}, which do not start at the same index."
  name.pointers_compared: Two pointers cannot be compared. Compare what they point to.
  name.needs_variable: "“{word}” needs a variable, an item or a field, and “{text}” is none of these."
  name.bad_argument: This function has no parameter “{name}”, or it already has a value.

  run.operands: "“{operator}” does not work on {left} and {right}."
  run.operand: "“{operator}” does not work on {value}."
  run.division_by_zero: "Division by zero: {value} cannot be divided by 0."
  run.no_result: This calculation has no result among the real numbers.
  run.decimal_overflow: This number is too large for a decimal.
  run.not_boolean: "A condition must be {keyword_true} or {keyword_false}, but this is {value}."
  run.not_callable: "{value} is not a function, so it cannot be called."
  run.not_indexable: "{value} has no items to pick from."
  run.not_iterable: "A loop cannot go through {value}."
  run.not_a_number: "{value} cannot be read as a number."
  run.not_an_integer: "The input {value} is not a whole number."
  run.bad_index: "An index must be a whole number, but this is {value}."
  run.index_range: "There is no item at index {index}: the size is {size}."
  run.items_are_fixed: "The items of {value} cannot be changed by index."
  run.no_attribute: "{value} has nothing called “{name}”."
  run.attribute_is_fixed: "“{name}” cannot be set on {value}."
  run.argument_count: "“{name}” takes {wanted, plural, =0 {no arguments} one {# argument} other {# arguments}}, but was given {given}."
  run.too_few_arguments: "“{name}” takes at least {wanted, plural, one {# argument} other {# arguments}}, but was given {given}."
  run.too_many_arguments: "“{name}” takes at most {wanted, plural, one {# argument} other {# arguments}}, but was given {given}."
  run.bad_argument: "“{name}” needs {wanted}, but was given {value}."
  run.bad_step: "The step must be a number other than 0, but it is {value}."
  run.empty: "“{name}” needs an item, but {value} is empty."
  run.no_next: "“{name}” has already given the last item."
  run.sizes_differ: "The lists given to “{name}” have sizes that do not match."
  run.no_inverse: This matrix has no inverse, because its determinant is 0.
  run.end_of_input: The program asks for input, but the end of the input has been reached.
  run.thrown: "The program threw an error that nothing caught: {value}"
  run.raised: "{kind}: the program raised this error."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: “{operator}” does not work on {left} and {right}."
  run.host_arguments: "“{name}” cannot work with these arguments."
  run.engine_busy: This cannot be done while the engine is running a program.
  run.wrong_type: "{value} does not fit the type {type}."
  run.not_a_boolean: "{value} cannot be read as a truth value."
  run.unsupported: "“{text}” is beyond the part of this language that Koine runs."
  run.cannot_show: Showing {value} is beyond the part of this language that Koine runs.
  run.no_key: There is nothing under the key {value}.
  run.bad_key: "{value} can change, so it cannot be a key or an item of a set."
  run.not_found: "{value} is not in it."
  run.no_values: "“{name}” was given no values."
  run.unpack_count: The number of values is {given}, but the number of places for them is {wanted}.
  run.bad_layout: The format “{text}” does not fit {value}.
  run.no_layout: The format “{text}” is not for values like {value}.
  run.bad_pattern: "“{text}” cannot be used as a pattern here."
  run.holes_differ: The text does not have as many holes as there are values.
  run.colour_range: "Red, green and blue must each be a number from 0 to {limit}."
  run.unsaved_drawing: This program makes a picture. To save it, add --drawing picture.svg.

  limit.in_source: "This is more than the limit “{name}” allows ({counted}): at most {limit}."
  limit.in_variables: "The variables now hold more than the limit “{name}” allows ({counted}): at most {limit}."
  limit.steps: "The program was stopped after {limit} steps (--max-steps)."
  limit.timeout: The program was stopped here because its time ran out (--timeout).
  limit.memory: "The program needs more than {limit} MB of memory (--max-memory)."
  limit.call_depth: "Calls are nested more than {limit} deep."
  limit.integer_size: "This integer would be too large: more than {limit} bits."
  limit.display_depth: "This value is nested more than {limit} deep, which is too deep to show."
  limit.nesting: "Blocks or brackets are nested more than {limit} deep here."
  limit.source_size: "“{file}” is too large: more than {limit} MiB."
  limit.interrupted: The program was interrupted here.
  limit.out_of_memory: The computer has no memory left.
  limit.output: "The program printed more than {limit} KB."
  limit.reading_time: The time ran out while the program was still being read.
  limit.reading_memory: "Reading the program takes more than {limit} MB of memory."
  limit.picture: The turtle or the robot has done too much to be shown.

  file.missing: "The file “{file}” does not exist."
  file.folder: "“{file}” is a folder (directory), not a file."
  file.unreadable: "The file “{file}” cannot be read. Do you have permission?"
  file.unwritable: "The file “{file}” cannot be written."
  file.exists: "The file “{file}” already exists."
  file.binary: "“{file}” is a binary file, not text. Save it as plain text."
  file.outside: "“{file}” is outside the program’s folder."
  file.not_allowed: "Files such as “{file}” cannot be used here."
  file.import_cycle: "These files import each other in a cycle: {cycle}"
  file.bad_header: "The “koine:” line names a dialect and a locale. “{word}” is one word too many."
  file.unclear_dialect: "“{file}” could be written in {choices}."
  file.unclear_encoding: "“{file}” is not saved as Unicode, and its encoding cannot be told from its text."
  file.unknown_encoding: "“{name}” is not a known encoding."
  file.two_courses: "“{first}” and “{second}” both hold this folder’s settings. Keep only one."
  file.already_open: "The file “{file}” is already open."
  file.not_open: "The file “{file}” is not open."
  file.not_for_reading: "The file “{file}” was not opened for reading."
  file.not_for_writing: "The file “{file}” was not opened for writing."
  file.not_for_records: "The file “{file}” was not opened for records."
  file.at_end: "The file “{file}” has no line left to read."
  file.no_record: "The file “{file}” has no record of this type at this position."

  yaml.invalid: This is not valid YAML.
  yaml.too_deep: This file is nested too deeply, or is too large.
  yaml.repeated_key: "“{key}” appears twice."
  yaml.missing_key: "The entry “{key}” is missing."
  yaml.unknown_key: "“{key}” is not a known entry here."
  yaml.unknown_value: "“{value}” is not a known choice here."
  yaml.needs_map: "This must be a set of entries of the form “name: value”."
  yaml.needs_text: This must be a piece of text.
  yaml.needs_number: This must be a number that is not negative.
  yaml.needs_count: "“{key}” must be a whole number from 0 up, or null."
  yaml.newer_format: "This file has format {found}, but this Koine knows formats up to {known}. Please update Koine."
  yaml.open_quote: This quote is not closed.
  yaml.second_part: From here on, the file would not be read.
  yaml.special_sign: "“{sign}” has a meaning of its own in YAML."
  yaml.tab: This line is indented with a tab. YAML needs spaces.

  form.bad_length: "A form must have between 1 and {limit} characters."
  form.bad_group: "In “{form}”, each [[ needs its ]]. Groups may not be empty or nested, and six is the most."
  form.bad_hole: "In “{form}”, the hole <{hole}> is not written correctly."
  form.unknown_hole: "In “{form}”: “{construct}” has no hole <{hole}>."
  form.missing_hole: "“{form}” needs the hole <{hole}>, outside any [[ ]]."
  form.repeated_hole: "“{form}” has the hole <{hole}> twice."
  form.bare_word: "In “{form}”, the word “{word}” needs braces, so that each language can spell it."
  form.unbalanced: "The brackets in “{form}” do not match."
  form.left_recursion: "“{form}” could start with itself (left recursion), so reading it would never end."
  form.bad_choice: "In “{form}”, only words and symbols can stand between (( and )), with a spaced bar between them."
  form.unreadable: "What is written in the form “{form}” cannot be read: it is taken for something else."
  form.target_needs_builtin: "In “{form}”, <target> takes the result of a built-in, and this is not one."

  dialect.unknown: "There is no dialect called “{name}”."
  dialect.abstract: "“{name}” is only a base for other dialects."
  dialect.extends_itself: "The dialect “{name}” extends itself, in a loop."
  dialect.unknown_construct: "“{name}” is neither a construct nor a library function."
  dialect.unknown_word: "No locale has the word “{word}”."
  dialect.unknown_operator: "The dialect has no operator “{operator}”."
  dialect.nothing_to_remove: "There is no form “{name}” to remove."
  dialect.needs_punctuation: "“{text}” must be punctuation, without letters, digits or spaces."
  dialect.level_needs_side: "A level of operators needs exactly one of “left”, “right”, “prefix” and “postfix”."
  dialect.wrong_side: "“{operation}” does not fit this level: only operations on one value go under “prefix”, and only built-ins under “postfix”."
  dialect.sides_differ: "Operators that stand beside each other must all be “left”, “right” or “prefix”."
  dialect.needs_anchor: "Say where these operators go, with “beside”, “tighter_than” or “looser_than”."
  dialect.too_many_forms: "A dialect may have at most {limit} forms."
  dialect.too_many_levels: "A dialect may have at most {limit} levels of operators."
  dialect.bad_builtin: "“{name}” is not the head of a built-in. Write it as NAME(A, B), as S.name(A), or as a name alone."
  dialect.bad_definition: "The definition of the built-in “{name}” cannot be used."

  locale.unknown: "There is no locale called “{name}”."
  locale.not_a_word: "“{text}” cannot be used: a keyword is made of words, and a library name is one word."
  locale.bad_pattern: "The braces in the message “{id}” do not match, or a plural lacks its “other”."
  locale.unknown_placeholder: "This message is given nothing called “{name}”."
  locale.quoted_placeholder: "“{name}” would be printed as it stands, because of a straight apostrophe before it."
  locale.bad_order: "“{text}” is not a word order. Both sides need the same holes, as capital letters, with words between them."

  collision.forms: "In {dialect}, “{first}” ({first_form}) and “{second}” ({second_form}) collide: they read the same."
  collision.operators: "In {dialect}, “{text}” stands for both {first} and {second}, which collide."
  collision.names: "In {dialect}, “{spelling}” names both {first} and {second}, which collide."
  collision.operator_in_form: "In {dialect}, “{text}” in “{form}” collides with the operator that is spelled the same."
  collision.comment: "In {dialect}, “{text}” collides with “{opener}”, which starts a comment or a text."
  collision.empty_word: "In {dialect}, the word “{word}” starts a form or is an operator, so it may not be empty."
  collision.unused_clause: "In {dialect}, no form has a hole for “{name}”, so it would never be read."

  hint.did_you_mean: "Did you mean “{name}”?"
  hint.write_instead: "Write “{text}” instead."
  hint.choices: "Choose {choices}."
  hint.no_choices: Nothing can go here.
  hint.look_alike: "It looks like “{name}”, but letter {position} is from another script ({script}): {character} {description}. Type the name again."
  hint.character: "This character is {character} {description}."
  hint.invisible: Delete it, or type the line again.
  hint.other_name: Choose another name.
  hint.bad_number: "A name cannot start with a digit. To multiply, put * between the two."
  hint.multiply: "To multiply, put * before the bracket."
  hint.space_for_comma: Separate them with a space.
  hint.compare_with: "Use “{compare}” to compare. “{assign}” gives a variable a value."
  hint.close_at_end: "Add “{closer}” where it should end."
  hint.close_before: "Add “{closer}” before or on line {line}."
  hint.stray_closer: Remove it, or check the line that should open it.
  hint.indentation: Indent the lines of a block by the same amount, and further than the line that opens it.
  hint.not_assignable: Only a variable, an item of a list or an attribute can be given a value.
  hint.assign_first: "Give “{name}” a value before this line."
  hint.out_of_scope: "There is a “{name}” in another block or function, but it exists only there."
  hint.needs_global: "To use the top-level variable, write “{keyword_global} {name}” at the start of the function."
  hint.other_dialect: "This program seems to be in another dialect. Try --dialect {name}"
  hint.other_locale: "This program seems to be in another language ({language}). Try --locale {name}"
  hint.none_operand: One side has no value. Was a variable never set, or did a function return nothing?
  hint.join_text: "To join them, turn the number into text with {function_to_text}(…)."
  hint.text_is_no_number: "Turn the text into a number with {function_to_number}(…)."
  hint.make_text: "Turn the value into text with {function_to_text}(…)."
  hint.not_boolean: Compare the value with something.
  hint.index_range: "The indexes go from 0 to {last}."
  hint.error_kind: "The kind of this error is {kind}."
  hint.endless_loop: Is there a loop that never ends?
  hint.call_depth: Does a function keep calling itself without a case in which it stops?
  hint.memory: Does a list or a text keep growing?
  hint.nesting: Move some of the inner parts into functions or variables.
  hint.course_limit: The limits of this exercise ask you to solve it another way.
  hint.import_folder: The file must be in the same folder as the program.
  hint.import_cycle: Move what both need into a third file.
  hint.name_dialect: "Say which with --dialect {name}, or with the file’s extension."
  hint.name_encoding: "Save it as UTF-8, or name its language with --locale or its encoding with --encoding windows-1250 or windows-1252."
  hint.yaml_layout: Check the indentation, and put text with braces, brackets or a colon in quotes.
  hint.yaml_quotes: Put it in quotes.
  hint.constructs: docs/dialect-reference.md lists the constructs.
  hint.left_recursion: Put a word or a symbol first, or directly after the first hole.
  hint.extends_itself: "Let “extends” name another dialect."
  hint.define_word: "Add “{word}” under “words” in the dialect file."
  hint.collision: Spell one of them differently, or remove one.
  hint.help: "See “koine --help”."
  hint.assign_with: "This line compares. To give a variable a value, use “{assign}”."
  hint.renamed_attribute: An object that is printed whole shows the new name.
  hint.left_as_it_is: The result has the same mistake. A line that cannot be read is kept as it is.
  hint.written_like: "Write it as {choices}."
  hint.type_digits: Type a number in digits.
  hint.no_effect: Print the value, give it to a variable, or remove it.
  hint.call_with_brackets: "To call it, write “{text}”."
  hint.compare_again: "Write the comparison again: “{text}”."
  hint.join_cases: "Put both in one case: “{text}”."
  hint.count_down: "To count down, add “{keyword_step} -1”."
  hint.count_up: To count up, the step must be more than 0.
  hint.closer_and_indentation: Indent the lines that belong inside, and put the end word level with the line that it closes.
  hint.name_with_space: "A name has no spaces: write “{name}”. If “{first}” is no part of the name, leave it out: “{text}”."
  hint.one_name: Write only the name of the variable.
  hint.quote_with: "Put {mark} before and after a text."
  hint.several_targets: "Use a line for each. To swap a and b, write “t {assign} a”, “a {assign} b” and “b {assign} t”."
  hint.divide_with: "To divide, write “{sign}”."
  hint.text_needs_quotes: Put a text in quotation marks, and a comma between several values.
  hint.none_from_index: "“{text}” has no value: there is no item at that index or key."
  hint.none_from_call: "“{name}” gave nothing back. Does every way through it end in “{keyword_return}” with a value?"
  hint.none_in_variable: "“{text}” holds nothing. Did it get an item past the end of a list, or the result of a function that gives none?"
  hint.index_range_from_one: "The indexes go from 1 to {last}."
  hint.counts_from_one: "If this program counts its items from 1, make its first line: // koine: first_index=1"
  hint.divides_whole: "If “/” means whole-number division in this program, make its first line: // koine: division=whole"
  hint.strict_tolerance: Only one of the two dialects rounds a decimal that is nearly whole.
  hint.strict_lists: Only one of the two dialects copies a list when it is assigned or passed on.
  hint.without_strict: Without --strict, it is written with an extension.
  hint.yaml_divider: "Take out the line with “---”."
  hint.yaml_first_line: "The entries above must be indented no further than this one, and no “...” may come between."
  hint.apostrophes: Type the apostrophe twice, or use ’.
  hint.form_tried: "This was tried: {text}"
  hint.was_waiting: It was waiting for input, and none came.
  hint.disk_full: The disk is full.
  hint.private: Use it through a public method.
  hint.declared_bounds: "It is declared as {type}, so this index goes from {first} to {last}."
  hint.counts_from_zero: "If this program counts its items from 0, make its first line: // koine: first_index=0"
  hint.memory_files: Here a program has only the files that it makes or is given.
  hint.strict_rules: The two dialects have different rules for this.
  hint.strict_type: It would need a declared type, and may hold values of more than one.
  hint.unsupported: It may well be right. Koine stops here so as not to give a different result.

  usage.unknown_option: "There is no option “{name}”."
  usage.unknown_command: "“{name}” is neither a command nor a file."
  usage.wrong_option: "“{name}” is not an option of “{command}”."
  usage.needs_value: "“{name}” needs a value."
  usage.needs_number: "“{name}” needs a number above 0, not “{value}”."
  usage.needs_choice: "“{name}” cannot be “{value}”."
  usage.arguments: "Usage: {usage}"
  usage.needs_svg: "A picture is saved as SVG, so “{file}” should be a new name that ends in .svg."

  list.fine: "{file} is fine."
  list.missing: "{count, plural, one {One entry is missing and falls} other {# entries are missing and fall}} back to English:"
  list.written: "Wrote {file}."
  list.new_locale: "Fill in the entries; the English follows each. One that stays empty falls back to English."
  list.forms: Forms
  list.operators: Operators, tightest first
  list.extensions: Extensions
  list.functions: Functions
  list.methods: Methods
  list.synonyms: Other spellings
  list.builtins: Built-ins of the dialect
  list.complete: "{count}% complete"
  list.unreviewed: model-written, unreviewed

  help.summary: Koine runs teaching programs in many syntaxes and human languages, and converts between them.
  help.commands: "Commands:"
  help.options: "Options:"
  help.statuses: "Exit status: 0 fine, 1 the program is at fault, 2 wrong usage or settings, 3 a limit was exceeded."
  command.run: Run a program; “-” reads it from standard input
  command.check: Check syntax, names and limits without running
  command.dialects: List the dialects, or check a dialect file
  command.locales: List the locales, check a locale file, or start a new one
  command.keywords: Show how a dialect is written in a locale
  command.convert: Write a program in another dialect or language
  command.fmt: Lay programs out in the standard way
  command.repl: Try things out line by line
  command.trace: Show the trace table of a run
  command.grade: Mark the submissions of a class
  command.serve: Give a class the playground in their browsers
  command.lsp: Serve an editor as a language server
  command.site: Write the playground as files for any web host
  command.diagram: Draw a flowchart or a structogram
  option.dialect: The syntax of the program
  option.locale: The human language of the program
  option.messages: The language of messages
  option.encoding: The encoding of files that are not Unicode
  option.limits: A file of limits, as JSON or text
  option.max-steps: Stop after this many steps
  option.timeout: Stop after this long
  option.max-memory: Stop beyond this much memory (default 1024)
  option.max-depth: Stop when calls nest deeper than this (default 200000)
  option.plain: Show values the same way in every dialect and locale
  option.diagnostics: The format of errors
  option.check: Only check; change nothing
  option.new: Write a locale file to fill in or to correct
  option.output: Write to this file or folder
  option.help: Show this help
  option.version: Show the version
  option.to: The dialect to convert to
  option.to-locale: The language to convert to
  option.strict: Use no extensions of the target dialect
  option.format: The format of the report
  option.watch: Show only these variables
  option.max-rows: Cut the trace after this many rows (default 1000)
  option.port: The port to listen on (default 8080; 0 picks a free one)
  option.host: The address to listen on; 0.0.0.0 opens it to the network
  option.allow-host: Further names under which the playground is reached
  option.natural: write what a person would, and list what that assumes
  option.worksheet: Fill in this grading worksheet from Moodle
  option.fill: In an assignment, fill in what the solution gives
  option.kind: Which diagram to draw
  option.style: A row for each step, or a table as in an exam
  option.blank: Leave the table empty, for a worksheet
  option.drawing: Save the picture of the turtle or the robot as SVG
  option.world: The world of the robot

  convert.no_form: "This cannot be written in {dialect} with the same meaning."
  convert.misread: "Written in {dialect}, this would be read as something else."
  convert.not_strict: "“{name}” cannot be said in strict {dialect}."
  convert.extensions: "The result uses these extensions of {dialect}: {names}"
  convert.renamed: "“{from}” is renamed to “{to}”, because the result could not use that name here."
  convert.decimal_comma: "Only one of the two languages reads a text like “3,5” as a number."
  convert.imports: This program imports other files. Convert its folder to get them too.
  convert.needs_folder: A folder converts into a folder. Name it with -o.
  convert.same_name: "Two files would both become “{file}”."
  convert.not_formatted: This file is not formatted.
  convert.forgiven_index: "An index past the end of this list is an error here, but in {dialect} it is not."
  convert.typed_input: "The result reads what is typed in its own language ({language}): the decimal sign, and the words for true, false and none."
  convert.floored_quotient: Whole division is written as a rounded quotient. That is exact only for numbers of up to 15 digits.
  convert.inexact_division: This division gives the same result as long as the numbers that are typed in have at most 15 digits.
  convert.typed_holder: A dictionary that is typed in stays a text in the result. So does a list, unless the program looks inside it.
  convert.methods_not_shown: If the result prints this object, it leaves out its functions.

  temporary.value: value
  temporary.result: result
  temporary.list: items
  temporary.index: index
  temporary.done: done
  temporary.skip: skip
  temporary.ignored: ignored
  temporary.last: last
  temporary.title: Main
  temporary.error: error
  temporary.class: Object
  temporary.function: action
  temporary.list_of: "{name}_list"

  repl.welcome: "Koine {version}. Type /help for help."
  repl.unknown: "There is no command “{name}”."
  repl.dialect: Switch to the dialect named after it; the variables stay
  repl.locale: Switch to the language named after it; the variables stay
  repl.kyedit: Start typing a whole program
  repl.done: Run that program
  repl.help: Show this list. Tab completes a word, and Ctrl-C stops a run
  repl.exit: Leave

  trace.line: Line
  trace.condition: Condition
  trace.output: Output
  trace.cut: "The trace is cut after {count} rows (--max-rows)."

  grade.submission: Submission
  grade.points: Points
  grade.possible: Possible
  grade.failures: Failures
  grade.progress: "Marked {done} of {count}"
  grade.differs: "Line {line} should be {wanted}, but is {found}."
  grade.nothing: absent
  grade.lacks: "The solution does not use “{name}”, which the assignment requires."
  grade.crashed: The run crashed or was ended from outside.
  grade.no_program: The folder holds no program.
  grade.several_programs: "The folder holds several programs, and the main one could be {choices}. Call only that one “main”."
  grade.no_tests: An assignment needs at least one test.
  grade.no_folder: "“{file}” is not a folder or file that can be read."
  grade.usage: Use --worksheet without --format, and give --format feedback a file with -o.
  grade.file: File
  grade.doubts: To look at
  grade.pupils: Pupils
  grade.test: Test
  grade.example: For example
  grade.commonest: The commonest failures
  grade.needs_format: "“{key}” needs the line “format: 2” in the assignment."
  grade.unfilled: "The test “{name}” has no “{key}”. Write it, or have “koine check --fill” take it from the solution."
  grade.cannot_fill: "The test “{name}” has to be filled in by hand."
  grade.filled: "Tests filled in from the solution: {count}. Please read them."
  grade.solution_fails: "The solution fails the test “{name}”: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Another exercise is called “{name}” too. Give “{file}” a “name” of its own."
  grade.bad_call: A call is a name and plain values in brackets, such as area(3, 4).
  grade.bad_pattern: This is not a regular expression.
  grade.matches_all: "With “match: {name}”, there is nothing here to look for."
  grade.number_differs: "Number {count} should be {wanted}, but is {found}."
  grade.not_contained: "The output should contain {wanted}."
  grade.no_match: "The output does not fit the pattern {wanted}."
  grade.result_differs: "{call} should give {wanted}, but gives {found}."
  grade.no_function: "There is no function called “{name}”."
  grade.not_callable: "The function cannot be called as {call}. Check its parameters."
  grade.not_handed_in: Nothing was handed in for this assignment.
  grade.copies: "There are copies, and the one with the highest number was marked: {choices}."
  grade.heading: The first lines of the document were taken for a heading, and left out.
  grade.perhaps_no_program: "“{file}” may not be a program, or may hold more than the program."
  grade.other_name: "The only assignment in the download has another name: “{name}”."
  grade.which_assignment: "No assignment in the download is called “{name}”. Make the “name” in the assignment file {choices}."
  grade.drawing_lacks: "Near ({text}), a part of the drawing is missing, or has another colour or width."
  grade.drawing_has_more: "Near ({text}), something is drawn that should not be there."
  grade.background: The background has another colour.
  grade.no_drawing: Nothing is drawn.
  grade.not_at_goal: The robot does not end on the goal.
  grade.robot_elsewhere: "The robot should end in row {line}, column {count}."
  grade.robot_facing: At the end, the robot looks the wrong way.
  grade.square_differs: "Row {line}, column {count} has the wrong number of markers or bricks."

  serve.listening: "The playground is at {address} (Ctrl-C ends it)."
  serve.cannot_listen: "{address} cannot be used. Is the port taken? Choose another with --port."
  serve.not_built: "The playground is missing: koine-serve is not beside this program, or Koine was built without it."
  serve.fixed: "This course does not use “{name}”."
  serve.bad_request: The server does not understand this request.
  serve.forbidden: "This request comes from another site, or names another host. “koine serve --allow-host NAME” admits further names."
  serve.too_large: This is too large for the playground.
  serve.busy: Too many programs are running. Try again in a moment.
  serve.failed: The server could not finish this.
  serve.cannot_accept: "A connection could not be accepted: {cause}"
  robot.wall: The robot has a wall in front of it.
  robot.too_steep: The robot can climb only one brick up or down.
  robot.nothing_there: There is nothing here for the robot to pick up.
  robot.full: "There is room for at most {limit} on a square."
  world.one_robot: "A world needs exactly one robot: >, <, ^ or v."
  world.bad_sign: "“{sign}” in row {line} of the world means nothing. A square is . or #, * for the goal, a digit for markers, or o for a brick."
  world.ragged: "Row {line} of the world is not as long as the first."
  world.too_large: "A world has at most {limit} squares on each side."
  world.other_size: "“final” needs a “world” of the same size."
  world.no_aim: Every program would pass. Put a goal * into the world, or give “final” or “output”.
  diagram.yes: "yes"
  diagram.no: "no"
  diagram.start: Start
  diagram.end: End
  diagram.done: done
  diagram.on_error: error
  diagram.too_large: "A diagram can show at most {limit} statements."
  worksheet.unknown: "“{file}” is not a grading worksheet from Moodle with grades in points."
  worksheet.nobody: "None of the pupils is in “{file}”. Is it the worksheet of another assignment?"
  worksheet.no_row: "The worksheet has no row that is clearly that of “{name}”."
  worksheet.left: "The grade of “{name}” is left for you to give."
  feedback.points: "Points: {points} of {possible}"
  feedback.hidden: a hidden test
  archive.damaged: "“{file}” cannot be opened. It is damaged, or has a password."
  archive.too_large: "“{file}” holds too much to be unpacked."
  archive.too_deep: "In “{file}”, folders or archives are nested too deep."
  archive.outside: "“{file}” names a place outside itself, “{name}”, and was not unpacked."
  archive.unwritable: "“{name}” in “{file}” cannot be unpacked. It may be there twice, or the disk may be full."
  site.not_built: The files of the page are missing. In a checkout, “./dev site” builds them; the Debian package has them.
  site.needs_folder: "Say where the page goes: -o FOLDER."
  site.no_course: "“{file}” is not a folder. Name the folder that holds the course."
  site.in_the_way: "“{file}” is already there and is not from Koine, so nothing was written. Choose another folder."
  site.written: "The page is in “{file}”. Copy that folder to any web host."
  site.loading: Koine is loading…
  site.unavailable: Koine could not start. It needs a browser from 2023 or later, and has to be opened from a web host, not as a file.

  page.dialect: Dialect
  page.locale: Language
  page.examples: Examples…
  page.open: Open
  page.save: Save
  page.link: Link
  page.link_ready: The link to this program is in the address bar.
  page.link_copied: The link to this program is copied.
  page.link_newer: This link was made by a newer Koine.
  page.run: Run
  page.stop: Stop
  page.undo: Undo
  page.side: Side by side
  page.program: Program
  page.keys: Ctrl+Enter runs. Escape, then Tab, leaves the editor.
  page.output: Output
  page.steps: Steps
  page.table: Trace table
  page.keywords: Keywords
  page.limits: Limits
  page.input: Type here, then press Enter
  page.finished: Finished.
  page.line: Line
  page.back: Back
  page.forward: Forward
  page.variables: Variables
  page.cut: The run goes on, but only this much is recorded.
  page.course_limits: Set by the course
  page.own_limits: Your own, one to a line
  page.not_converted: "The program stays as it is, because it cannot be converted:"
  page.switch_anyway: Switch without converting
  page.offline: The server does not answer.
  page.natural: As a person would write it
  page.programs: My programs
  page.menu: Menu
  page.new: New
  page.rename: Rename
  page.delete: Delete
  page.name: Name of the program
  page.created: "New program:"
  page.renamed: "The program is now called:"
  page.deleted: "Deleted:"
  page.bin: Deleted (choose one to get it back)
  page.from_link: From a link
  page.forked: "Another tab has changed this program too. Both are kept, and this one is now called:"
  page.not_kept: This browser cannot keep your work. Use Save before you close the page.
  page.recognised: "This program is written in:"
  page.made_fit: It has been converted to what this course uses.
  page.format: Format
  page.at_most: "{things}: at most {limit}"
  page.none_allowed: "{things}: not allowed"
  page.limit_names: What can be limited
  page.updated: A new version of this page is here. Your programs stay.
  page.reload: Load it
  page.stopped: Stopped.
  page.too_much: This is too large or too deeply nested for the browser.
  page.greeting: Greeting
  page.times_table: Times table
  page.guessing: Guess the number
  page.largest: The largest in a list
  page.example_ask_name: What is your name?
  page.example_hello: Hello
  page.example_welcome: Welcome to Koine!
  page.example_change: Change a line, and run it again.
  page.example_fun: Have fun!
  page.example_which: Which number?
  page.example_your_guess: Guess my number, from 1 to 20.
  page.example_higher: Higher!
  page.example_lower: Lower!
  page.example_right: You got it!
  page.example_largest: The largest is
  page.example_name: name
  page.example_factor: factor
  page.example_secret: secret
  page.example_guess: guess
  page.example_scores: scores
  page.example_best: best
  page.task: Task
  page.exercises: Exercises…
  page.check: Check
  page.hand_in: Hand in
  page.your_name: Your name, then Enter
  page.handed_in: "Give your teacher this file:"
  page.given: Input
  page.expected: Expected
  page.found: Yours
  page.passed: "Tests passed:"
  page.marking: Marking
  page.drop: Drop one assignment file here together with the pupils’ work, and Moodle’s worksheet if you have it. Nothing leaves this computer.
  page.marks: Marks
  page.diagram: Diagram
  page.flowchart: Flowchart
  page.structogram: Structogram
  page.save_svg: Save SVG
  page.save_png: Save PNG
  page.picture: Picture
  page.skip: Skip to the end
  page.world: The robot’s world
  page.world_signs: "> robot, . free, # wall, * goal, 1 to 9 markers, o brick"
  page.play: Play
  page.over: Step over
  page.to_breakpoint: To breakpoint
  page.breakpoint_help: Click a line’s number, or press F9, to set a breakpoint.
  page.exam_style: As in an exam
  page.star: "Turtle: a star"
  page.maze: "Robot: a maze"
  page.example_side: side
  page.example_gold: yellow
  page.unreviewed_title: About this wording
  page.unreviewed: This wording is model-written and has not been reviewed. A teacher can correct the file that “koine locales --new CODE” writes, and put it into the course’s folder locales.

  meaning.true: "yes"
  meaning.false: "no"
  meaning.none: no value
  meaning.outer_name: a variable of the function around this one
  meaning.self: the object that this function belongs to
  meaning.instance: this function’s variables, as an object
  meaning.list: a list of values
  meaning.dictionary: values that are looked up by keys
  meaning.pair: a key and its value
  meaning.object: an object with named attributes
  meaning.member: an attribute and its value
  meaning.function: a function as a value
  meaning.group: worked out first
  meaning.call: calls a function
  meaning.attribute: an attribute or a method
  meaning.index: one item
  meaning.slice: the items from one index to another
  meaning.expect: catches one kind of error
  meaning.value_of: the value that an instruction gives
  meaning.assign: gives a variable a value
  meaning.update: changes a variable by a calculation
  meaning.increment: adds 1
  meaning.decrement: takes 1 away
  meaning.input: reads a line into a variable
  meaning.read_value: reads a line
  meaning.print: prints values with spaces between, then a line end
  meaning.print_joined: prints values with nothing between, then a line end
  meaning.write: prints values, and stays on the line
  meaning.write_text: prints a text, and stays on the line
  meaning.write_text_line: prints a text and a line end
  meaning.declare: makes a new value of a type
  meaning.delete: forgets a variable
  meaning.global: uses variables of the top level
  meaning.nonlocal: uses variables of an outer function
  meaning.local: keeps variables to this block or function
  meaning.block: instructions that belong together
  meaning.if: does something only if a condition holds
  meaning.else_if: tries another condition
  meaning.else: if no condition holds
  meaning.match: picks the case that equals a value
  meaning.case: one case
  meaning.otherwise: if no case fits
  meaning.while: repeats as long as a condition holds
  meaning.until: repeats until a condition holds
  meaning.do_while: runs once, then as long as a condition holds
  meaning.repeat_until: runs once, then until a condition holds
  meaning.count: counts from one number to another, both included
  meaning.for: repeats with a start, a condition and a step
  meaning.for_each: repeats for each item
  meaning.inner_loop: a loop inside the loop
  meaning.break: leaves the loop
  meaning.continue: goes on with the next pass
  meaning.return: ends a function with its result
  meaning.function_definition: defines a function
  meaning.procedure_definition: defines a function without a result
  meaning.structure: defines a type with named fields
  meaning.field: a field of a structure
  meaning.try: catches any error
  meaning.throw: raises an error
  meaning.import: runs another file and gives its variables
  meaning.logical_and: both hold
  meaning.logical_or: at least one holds
  meaning.logical_not: the opposite
  meaning.bitwise_and: both hold; bit by bit on integers
  meaning.bitwise_or: at least one holds; bit by bit on integers
  meaning.bitwise_xor: exactly one holds; bit by bit on integers
  meaning.bitwise_not: the opposite; bit by bit on an integer
  meaning.divide_flooring: divides and rounds down
  meaning.modulo: the remainder of a division
  meaning.library_call: A function of the library.
  meaning.library_method: A method of the library.
  meaning.increase: adds to a variable
  meaning.decrease: subtracts from a variable
  meaning.length_of: the number of items
  meaning.floor_of: a number, rounded down
  meaning.ceiling_of: a number, rounded up
  meaning.tuple: a few values, as a list
  meaning.new_list: a new list, empty or of a given length
  meaning.swap: swaps two values
  meaning.assign_several: gives several variables values at once
  meaning.append: adds an item at the end
  meaning.input_several: reads a line into each variable
  meaning.typed_input: reads a line as a given type
  meaning.variables: introduces variables
  meaning.constant: names a fixed value
  meaning.count_down: counts down from one number to another
  meaning.times: repeats something so many times
  meaning.bare_definition: defines a function by its name above an indented block
  meaning.program: frames the program
  meaning.heading: names the program
  meaning.input_note: describes what goes in
  meaning.output_note: describes what comes out
  meaning.parameter: a parameter with its type
  meaning.call_statement: calls a procedure
  meaning.integer_type: whole numbers
  meaning.real_type: numbers with or without a fraction
  meaning.text_type: texts
  meaning.character_type: single characters
  meaning.boolean_type: truth values
  meaning.date_type: days of the calendar
  meaning.array_type: a fixed number of items of one type
  meaning.pointer_type: the place of a value
  meaning.set_type: values without order or repeats
  meaning.named_type: a type of the program’s own
  meaning.bounds: the first and the last index
  meaning.sized: an array with its size
  meaning.range: all values from one to another
  meaning.formatted: a value with a width and decimal places
  meaning.reference_parameter: a parameter that is the caller’s variable
  meaning.value_parameter: a parameter with a value of its own
  meaning.arrays: makes arrays
  meaning.resize_arrays: changes the size of arrays
  meaning.type_alias: names a type
  meaning.enumeration: defines a type by listing its values
  meaning.class: defines a kind of object, with its methods
  meaning.public: can be used from anywhere
  meaning.private: can be used only inside a class
  meaning.new_object: makes an object of a class
  meaning.super: the class that this one inherits from
  meaning.global_assign: gives a value to a variable that all routines share
  meaning.prompted_input: asks, and reads the answer into a variable
  meaning.types_mark: the types begin here
  meaning.constants_mark: the constants begin here
  meaning.variables_mark: the variables begin here
  meaning.statements_mark: the instructions begin here
  meaning.address_of: a pointer to a variable
  meaning.pointed_at: what a pointer points to
  meaning.template: a text with values in it
  meaning.template_hole: a value inside a text
  meaning.fixed_list: a list that cannot be changed
  meaning.bare_tuple: several values as one
  meaning.set_of: a set of values
  meaning.spread: the items, one by one
  meaning.rest_place: takes the items that are left
  meaning.part: a part of a list or a text
  meaning.list_of_each: a list, made from each item
  meaning.set_of_each: a set, made from each item
  meaning.dictionary_of_each: a dictionary, made from each item
  meaning.stream_of_each: a value for each item
  meaning.stream_argument: passes a value for each item
  meaning.named_argument: a value for the parameter of that name
  meaning.each_of: for each item
  meaning.only_if: only the items for which this holds
  meaning.choice_of: one value or the other
  meaning.assigned_value: keeps a value and uses it at once
  meaning.short_function: a function in one line
  meaning.optional_parameter: a parameter that may be left out
  meaning.rest_parameter: takes all further arguments
  meaning.assign_all: gives several variables their values
  meaning.noted_assign: gives a value, with a note of its type
  meaning.delete_all: removes variables or items
  meaning.for_all: repeats for each item, taken apart
  meaning.while_else: repeats, then goes on unless it was left
  meaning.with_file: uses a file, then closes it
  meaning.attempt: tries something that may fail
  meaning.on_error: what to do about an error
  meaning.on_success: what to do if there was no error
  meaning.in_any_case: what to do at the end, error or not
  meaning.raise_error: raises an error
  meaning.class_of: a plan for objects
  meaning.use_modules: makes a module usable
  meaning.use_names: takes names from a module
  meaning.use_all_names: takes all names from a module
  meaning.imported: a name, perhaps under another
  meaning.nothing: does nothing

  warning.no_effect: "“{text}” does nothing here."
  warning.decimal_comma: "“{text}” is two values here, not one number."
  warning.lone_alternative: "{text} is not compared with anything here."
  warning.chained_comparison: This compares the outcome of the first comparison with the last value.
  warning.empty_case: "Nothing happens for {text}: a case does not go on into the next."
  warning.no_pass: "This loop never runs, since its steps do not lead from {from} to {to}."
  warning.counts_up: "This loop counts upwards, so it does not run if {from} is more than {to}."
  warning.never_assigned: "Nothing ever gives “{name}” a value."
  warning.own_copy: "This changes only the function’s own “{name}”, not the one outside."
  warning.typed_word: "The input “{text}” is a text and not a number, so nothing was calculated here."

  no_options.limit_steps: "The program was stopped after {limit} steps."
  no_options.limit_timeout: The program was stopped here because its time ran out.
  no_options.limit_memory: "The program needs more than {limit} MB of memory."
  no_options.hint_other_dialect: "This program seems to be in the dialect {name}."
  no_options.hint_other_locale: "This program seems to be in another language ({language})."
  no_options.hint_name_dialect: "Say which with the file’s extension, or in the first line: // koine: {name}"
  no_options.hint_name_encoding: Save it as UTF-8.

  script.latin: Latin
  script.cyrillic: Cyrillic
  script.greek: Greek
  script.other: a rarer one

  placeholder.file: FILE
  placeholder.folder: FOLDER
  placeholder.args: ARGS
  placeholder.dialect: DIALECT
  placeholder.locale: LOCALE
  placeholder.assignment: ASSIGNMENT
  placeholder.address: ADDRESS
  placeholder.code: CODE
  placeholder.name: NAME
  placeholder.seconds: SECONDS
  placeholder.out: OUT
  placeholder.course: COURSE

  counted.instructions: instructions
  counted.if_statements: if statements
  counted.match_statements: match statements
  counted.condition_statements: branches
  counted.while_loop_statements: while loops
  counted.until_loop_statements: until loops
  counted.for_loop_statements: counted loops
  counted.loop_statements: loops
  counted.functions: functions
  counted.procedures: procedures
  counted.functions_and_procedures: functions and procedures
  counted.custom_structure_definitions: structure definitions
  counted.variables: variables
  counted.numbers: numbers
  counted.booleans: truth values
  counted.strings: texts
  counted.nones: empty values
  counted.lazy_arrays: growing arrays
  counted.static_arrays: static arrays
  counted.dynamic_arrays: dynamic arrays
  counted.arrays: arrays
  counted.dictionaries_or_maps: dictionaries
  counted.stacks: stacks
  counted.queues: queues
  counted.binary_trees: binary trees
  counted.sets: sets
  counted.multisets: multisets
  counted.data_structures: data structures
  counted.custom_structures: objects of own structures
  assumed.number: "Assumed: what is typed here is a number."
  assumed.whole_number: "Assumed: what is typed here is a whole number."
  assumed.text: "Assumed: what is typed here is a text."
  assumed.in_range: "Assumed: this index is within the list."
  assumed.not_negative: "Assumed: no number here is negative."
  assumed.no_tolerance: "Assumed: no decimal is so near a whole number that only one of the two dialects would round it."
  assumed.short: "Assumed: the number that is divided here has at most 15 digits."
  assumed.upwards: "Assumed: this loop does not count down."
  assumed.downwards: "Assumed: this loop does not count up."
  assumed.same_case: "Assumed: the texts compared here do not differ only in capital and small letters."
  assumed.no_halves: "Assumed: no number that is rounded here lies halfway."
