# Japanese. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new ja` writes, and put it into the course's folder locales/.
format: 1
code: ja
name: 日本語
reviewed: false
mixed_in: false
code_page: windows-31j
guess_code_page: false
quotes: {"「": "」", "『": "』", "＂": "＂"}
signs: {"，": ",", "、": ",", "（": "(", "）": ")", "［": "[", "］": "]", "｛": "{", "｝": "}", "＝": "=", "＜": "<", "＞": ">",
        "≦": "<=", "≧": ">=", "＋": "+", "－": "-", "＊": "*", "／": "/", "％": "%", "＾": "^", "！": "!", "＆": "&", "｜": "|",
        "：": ":", "；": ";", "．": ".", "＃": "#", "＠": "@", "＄": "$", "。": ""}

# These need no spaces around them, so no name can hold one.
joined_words: [もし, ならば, そうでなくもし, そうでなければ, を, から, まで, まで減らして, ずつ, の間, でない間, になるまで, の各, について,
               の場合, で分岐, かつ, または, 整除, 剰余, が含まれる, が含まれない, 繰り返す]

word_order:
  "{output} A {same_line}": "A を {same_line} {output}"
  "{output} A": "A を{output}"
  "{input} A": "A を{input}"
  "{return} A": "A を{return}"
  "{throw} A": "A を{throw}"
  "{call} A": "A を{call}"
  "{delete} A": "A を{delete}"
  "{import} A": "A を{import}"
  "{loop_while} A": "A {loop_while}"
  "{while} A": "A {while}"
  "{loop_until} A": "A {loop_until}"
  "{until} A": "A {until}"
  "{match} A": "A で分岐"
  "{switch} A": "A で分岐"
  "{case} A": "A の場合"
  "{repeat} A {times}": "A {times}{repeat}"
  "{increase} A {by} B": "A を B {by} {increase}"
  "{decrease} A {by} B": "A を B {by} {decrease}"
  "{increase} A": "A を{increase}"
  "{decrease} A": "A を{decrease}"
  "{swap} A {swap_with} B": "A {swap_with} B を{swap}"
  "{append} A {append_to} B": "A を B {append_to} {append}"
  "{loop_count} A {from} B {to} C {step} D": "A を B {from} C {to} D {step}{loop_count}"
  "{loop_count} A {from} B {to} C": "A を B {from} C {to}{loop_count}"
  "{for} A {from} B {to} C {step} D": "A を B {from} C {to} D {step}{for}"
  "{for} A {from} B {to} C": "A を B {from} C {to}{for}"
  "{loop_count} A {from} B {down_to} C": "A を B {from} C {down_to}{loop_count}"
  "{for} A {to} B {step} C": "A から B {to} C {step}{for}"
  "{for} A {to} B": "A から B {to}{for}"
  "{for_each} A {in} B": "B の各 A について繰り返す"
  "{for} A {in} B": "B の各 A について{for}"

keywords:
  "true": 真
  "false": 偽
  none: なし
  and: かつ
  or: または
  xor: 排他
  not: 否定
  div: 整除
  mod: 剰余
  output: [表示, 表示する, 出力]
  print: [表示する, 表示]
  print_line: 行を表示
  write: 書く
  input: [入力, 入力する]
  read_into: 読み込む
  set: 代入
  update: 変更
  create: 作成
  delete: 削除
  new: 新しい
  array: 配列
  global: 大域
  nonlocal: 外側
  local: 局所
  if: もし
  then: [ならば, なら]
  else_if: そうでなくもし
  else: [そうでなければ, でなければ]
  end_if: もし終わり
  match: 分岐
  with: ""
  switch: 分岐
  case: 場合
  case_then: ""
  otherwise: それ以外
  default: それ以外
  end_match: 分岐終わり
  loop_while: の間
  loop_until: でない間
  loop_count: 繰り返す
  loop_condition: の間
  loop_items: それぞれ
  while: の間
  until: になるまで
  do: 実行
  repeat: 繰り返す
  for: 繰り返す
  for_each: それぞれ
  in: が含まれる
  from: から
  to: まで
  step: ずつ
  end_loop: 繰り返し終わり
  break: 抜ける
  continue: 続ける
  function: 関数
  end_function: 関数終わり
  procedure: 手続き
  end_procedure: 手続き終わり
  object_function: 関数
  return: 返す
  main: メイン
  start: 開始
  structure: 構造体
  end_structure: 構造体終わり
  object: オブジェクト
  dictionary: 辞書
  this: これ
  instance: インスタンス
  slice: 切り出し
  value_of: 文の値
  try: 試す
  catch: 失敗時
  expect: 想定
  end_try: 試す終わり
  throw: 投げる
  import: 取り込む
  as: として
  end: 終わり
  begin: 始め
  program_start: 始め
  program_end: 終わり
  algorithm: [アルゴリズム, プログラム]
  returns: 戻り値
  variable: 変数
  constant: 定数
  type_name: [整数, 実数, 論理, 文字]
  set_to: は
  store: 格納
  store_in: へ
  increase: 増やす
  decrease: 減らす
  by: だけ
  swap: 交換
  swap_with: と
  append: 追加
  append_to: へ
  length_of: 要素数
  empty_list: 空のリスト
  of_size: 大きさ
  do_first: 実行
  times: 回
  inclusive: 含めて
  call: 呼ぶ
  down_to: まで減らして
  equal_to: 等しい
  unequal_to: 等しくない
  less_than: 小なり
  at_most: 小なりイコール
  greater_than: 大なり
  at_least: 大なりイコール
  of: 型は
  next: 次へ
  end_while: 繰り返し終わり
  end_for: 繰り返し終わり
  define: 定義
  dimension: 次元
  set_of: 集合型は
  user_input: 外部入力
  by_value: 値渡し
  by_reference: 参照渡し
  class: クラス
  end_class: クラス終わり
  inherits: 継承
  public: 公開
  private: 非公開
  super: 親クラス
  integer_type: 整数
  real_type: 実数
  text_type: 文字列
  character_type: 文字
  boolean_type: 論理
  date_type: 日付
  is: 同一
  is_not: 非同一
  not_in: が含まれない
  pass: 何もしない
  finally: 最後に
  assert: 確認
  using: 使用
  lambda: ラムダ

types:
  Number: 数値
  Text: 文字列
  Boolean: 真偽値
  None: 無
  Array: 配列
  StaticArray: 固定配列
  DynamicArray: 可変配列
  Dictionary: 辞書
  Stack: スタック
  Queue: キュー
  Deque: 両端キュー
  BinaryTree: 二分木
  Set: 集合
  Multiset: 多重集合
  Collection: コレクション
  Tuple: タプル

functions:
  print: [表示する, 値表示]
  print_joined: 連結表示
  write: [書く, 値出力]
  write_text: 文字出力
  write_text_line: 一行出力
  read_value: [入力, 値入力]
  read_line: 一行入力
  read_integer: 整数入力
  prompt: たずねる
  arguments: 引数一覧
  current_time: 現在時刻
  read_file: ファイル読込
  write_file: ファイル書込
  to_number: 数値化
  to_integer: 整数化
  to_text: 文字列化
  to_boolean: 真偽値化
  to_index: 添字化
  character_code: 文字コード
  character: コード文字
  has_attribute: 属性あり
  error: エラー
  monad: モナド
  length: 長さ
  span: 範囲
  filter: 絞り込む
  map: 写像
  is_in: 含まれる
  in_both: 共通
  in_one: 相違
  sorted: 整列済み
  sorted_by_alphabet: 辞書順
  reversed: 逆順
  absolute: 絶対値
  square_root: 平方根
  floor: 切り捨て
  ceiling: 切り上げ
  round: 四捨五入
  minimum: 最小
  maximum: 最大
  sum: 総和
  product: 総乗
  sine: sin
  cosine: cos
  tangent: tan
  arc_sine: asin
  arc_cosine: acos
  arc_tangent: atan
  exponential: exp
  logarithm: log
  pi: 円周率
  random: 乱数
  random_integer: 整数乱数
  seed: 乱数種
  dot_product: 内積
  inverse: 逆行列
  transpose: 転置
  adjugate: 余因子行列
  determinant: 行列式
  add: 足す
  subtract: 引く
  multiply: 掛ける
  divide: 割る
  divide_flooring: [整除, 整数除算]
  divide_truncating: 商
  modulo: 法剰余
  remainder: 余り
  power: べき乗
  equal: 等値
  not_equal: 非等値
  less: 未満
  less_or_equal: 以下
  greater: 超過
  greater_or_equal: 以上
  logical_and: 論理積
  logical_or: 論理和
  logical_xor: 排他的論理和
  logical_nand: 否定論理積
  logical_nor: 否定論理和
  logical_xnor: 同値
  bitwise_and: ビット積
  bitwise_or: ビット和
  bitwise_xor: ビット排他和
  negate: 符号反転
  identity: 単項プラス
  logical_not: 論理否定
  bitwise_not: ビット反転
  as_type: 型確認
  copy: 複製
  filled: 埋めた列
  refilled: 埋め直した列
  padded: 幅そろえ
  is_number: 数値判定
  typed_boolean: 入力真偽値
  direction: 増減方向
  date_of: 日付化
  open_file: ファイル開く
  file_handle: ファイル番号
  close_file: ファイル閉じる
  read_file_line: ファイル一行読込
  write_file_line: ファイル一行書込
  is_end_of_file: ファイル終端
  seek_record: レコード移動
  write_record: レコード書込
  read_record: レコード読込
  as_decimal: 小数化
  round_to_even: 偶数丸め
  hypotenuse: 斜辺
  formatted_as: 書式化
  filled_in: 穴埋め
  quoted: 引用表記
  is_made_of: 構成判定
  kinds_of: 種類一覧
  of_class: 所属クラス
  attributes_of: 属性一覧
  is_same: 同一判定
  has_content: 中身あり
  item_at: 要素取得
  items_of: 要素一覧
  unpacked: 展開
  zipped: 組み合わせ
  part_of: 部分
  sorted_by: キー整列
  smallest_by: キー最小
  largest_by: キー最大
  new_error: 新規エラー
  is_error: エラー判定
  unsupported: 未対応
  end_program: プログラム終了
  increased: 増加
  is_interactive: 対話判定
  forward: 進む
  back: 下がる
  left: 左回り
  right: 右回り
  go_to: 移動
  set_heading: 向き設定
  circle: 円
  pen_up: ペン上げ
  pen_down: ペン下げ
  pen_width: ペン太さ
  colour: 色
  pen_colour: ペン色
  fill_colour: 塗り色
  colour_scale: 色範囲
  background: 背景
  begin_fill: 塗り始め
  end_fill: 塗り終わり
  draw_dot: 点描画
  draw_text: 文字描画
  clear_drawing: 全消去
  turtle_x: カメx
  turtle_y: カメy
  turtle_heading: カメ向き
  new_turtle: 新規カメ
  move: 一歩
  turn_left: 左折
  turn_right: 右折
  put_marker: 印置く
  take_marker: 印拾う
  set_marker: 印付け
  clear_marker: 印消し
  put_brick: レンガ置く
  take_brick: レンガ拾う
  is_wall: 壁あり
  can_move: 進める
  is_marker: 印あり
  no_marker: 印なし
  is_brick: レンガあり
  no_brick: レンガなし
  faces_north: 北向き
  faces_east: 東向き
  faces_south: 南向き
  faces_west: 西向き
  at_goal: ゴール上
  at_start: スタート上

methods:
  size: 大きさ
  is_empty: 空判定
  to_array: 配列化
  contains: 含む
  index_of: 添字
  push: 積む
  pop: 取り出す
  peek: のぞく
  insert: 挿入
  remove: 除去
  resize: サイズ変更
  enqueue: 並ぶ
  dequeue: 先頭取得
  push_first: 先頭に積む
  pop_first: 先頭から取り出す
  add: 加える
  add_item: 要素追加
  get_next: 次取得
  has_next: 次あり
  reset_next: 巻き戻す
  get_minimum: 最小取得
  get_maximum: 最大取得
  remove_minimum: 最小除去
  remove_maximum: 最大除去
  tree_levels: 階層一覧
  tree_list: 木一覧
  tree_sorted: 整列一覧
  keys: キー一覧
  values: 値一覧
  substring: 部分文字列
  character_at: 文字取得
  starts_with: 前方一致
  ends_with: 後方一致
  upper_case: 大文字
  lower_case: 小文字
  trim: 空白除去
  replace: 置換
  split: 分割
  join: 結合
  concatenate: 連結
  plus: 足す
  minus: 引く
  times: 掛ける
  divided_by: 割る
  remainder: 余り
  opposite: 符号反転
  sum: 総和
  round: 四捨五入
  floor: 切り捨て
  ceiling: 切り上げ
  equal: 等値
  not_equal: 非等値
  less: 未満
  less_or_equal: 以下
  greater: 超過
  greater_or_equal: 以上
  logical_and: 論理積
  logical_or: 論理和
  logical_xor: 排他的論理和
  logical_nand: 否定論理積
  kind: 種類
  message: メッセージ
  value: 中身
  bind: 束縛
  count: 個数
  position_of: 位置
  last_index_of: 最終添字
  remove_item: 要素除去
  put_before: 前挿入
  replace_part: 部分置換
  extend: 拡張
  sort: 整列
  reverse: 反転
  clear: 消去
  duplicate: 複製
  get: 取得
  trim_start: 先頭空白除去
  trim_end: 末尾空白除去

texts:
  black: [黒, くろ]
  white: [白, しろ]
  gray: 灰色
  red: [赤, あか]
  orange: オレンジ
  yellow: [黄色, きいろ]
  green: [緑, みどり]
  blue: [青, あお]
  purple: 紫
  pink: ピンク
  brown: 茶色
  forward: 前
  backward: 後ろ
  left: 左
  right: 右

dialects:
  cambridge:
    keywords:
      open_file: ファイル開く
      close_file: ファイル閉じる
      from_file: ファイル読込
      to_file: ファイル書込
      for_reading: 読込用
      for_writing: 書込用
      for_appending: 追記用
      for_records: レコード用
      seek: 位置決め
      get_record: レコード読込
      put_record: レコード書込
  pseint:
    keywords:
      as_long_as: 継続条件
      same_line: 改行なしで
      redimension: 次元変更
  visualg:
    keywords:
      type: 型
      end_repeat: 反復終わり

messages:
  term.quoted: "「{text}」"
  term.or: "{first}または{last}"
  term.typed: "{value}（{type}）"
  term.value: 値
  term.name: 名前
  term.variable: 変数
  term.statement: 命令
  term.line_end: 行の終わり

  report.hint: "ヒント：{text}"
  report.call: "{function} の中（呼び出し元：{place}）"
  report.call_unnamed: "関数の中（呼び出し元：{place}）"
  report.repeated: "… さらに{count}回"
  report.skipped: "… ほかに{count}回の呼び出し …"
  report.more: "ほかに{count}件の問題があります。"
  report.internal: Koine 自身に問題が起きました。プログラムをそえて報告してください。
  report.warning: "注意：{text}"

  type.none: なし
  type.boolean: 真偽値
  type.number: 数
  type.text: 文字列
  type.list: リスト
  type.static_array: 固定配列
  type.stack: スタック
  type.queue: キュー
  type.deque: 両端キュー
  type.collection: コレクション
  type.dictionary: 辞書
  type.binary_tree: 二分木
  type.set: 集合
  type.multiset: 多重集合
  type.object: オブジェクト
  type.function: 関数
  type.error: エラー
  type.tuple: タプル

  wanted.number: 数
  wanted.whole_number: 整数
  wanted.at_least: "{least}以上の数"
  wanted.text: 文字列
  wanted.character: 1文字
  wanted.character_code: 文字コード
  wanted.list: リスト
  wanted.text_or_list: 文字列かリスト
  wanted.bytes: 0から255までの数のリスト
  wanted.matrix: 同じ長さの数の行からなるリスト
  wanted.square_matrix: 正方行列
  wanted.choice: "{choices}"
  wanted.language: "「ja」のような言語コード"
  wanted.texts: 文字列のリスト
  wanted.record: 数・文字列・真偽値か、それらのレコードや配列
  wanted.pairs: 辞書か、組のリスト
  wanted.modest_number: マイナス10億から10億までの数
  wanted.size: 0より大きい数
  wanted.colour: "\"赤\" や \"#ff8800\" のような色"

  syntax.out_of_place: "ここに「{found}」は書けません。必要なのは{expected}です。"
  syntax.missing: "この行は途中で終わっています。{expected}が必要です。"
  syntax.unclosed: "この「{opener}」が「{closer}」で閉じられていません。"
  syntax.stray_closer: "「{found}」で閉じるものがありません。"
  syntax.misspelt_keyword: "「{found}」はキーワードではありません。"
  syntax.foreign_keyword: "「{found}」は別の言語（{language}）のキーワードです。"
  syntax.other_dialects_keyword: "「{found}」は別の記法のキーワードで、この記法にはありません。"
  syntax.reserved: "「{name}」はキーワードなので、名前には使えません。"
  syntax.not_a_comparison: "「{found}」では値を比べられません。"
  syntax.decimal_comma: 小数点にはコンマではなくピリオドを使います。
  syntax.needless_comma: この記法では、ここにコンマは書きません。
  syntax.bad_number: "「{text}」は数でも名前でもありません。"
  syntax.open_text: "この文字列が閉じていません。必要な記号：{closer}"
  syntax.open_comment: "このコメントが閉じていません。必要な記号：{closer}"
  syntax.invisible: "ここに見えない文字があります：{character} {description}"
  syntax.leading_underscore: "名前「{name}」を下線で始めることはできません。"
  syntax.trailing_underscore: "名前「{name}」を下線で終えることはできません。"
  syntax.indentation: この行の字下げがブロックと合っていません。
  syntax.no_such_operator: "この記法に「{found}」はありません。"
  syntax.bracketed_head: "この記法では、「{found}」の内容をかっこに入れません。"
  syntax.unknown_instruction: "「{found}」で始まる命令はここにはありません。"
  syntax.out_of_line: "{line}行目の字下げが、ブロックの始まる{first}行目とちがいます。"
  syntax.closer_too_late: "字下げでは、{head}行目の「{opener}」は{ended}行目の前で終わります。でも「{closer}」は{line}行目にあります。"
  syntax.closer_out_of_line: "{line}行目の「{closer}」が、{head}行目の「{opener}」とそろっていません。"
  syntax.else_with_condition: "「{found}」に条件は付けません。"
  syntax.not_a_quote: "「{found}」は引用符ではありません。"
  syntax.several_targets: この記法では、1つの命令で代入できる変数は1つだけです。
  syntax.pair_in_brackets: 丸かっこに入れられる値は1つだけです。
  syntax.needs_own_line: この命令は1行に単独で書きます。
  syntax.prose: これは説明文なので、実行できません。
  syntax.counts_differ: "変数の数（{targets}）と値の数（{values}）がちがいます。"
  syntax.call_or_definition: "次の行が字下げされているので、「{name}」を定義し直すことになります。"
  syntax.not_here: これはここには書けません。
  syntax.direction: "{character} {description} が文字の向きを変えたままです。見た目と実際の動きがちがうおそれがあります。"
  syntax.mixed_digits: "「{text}」には2種類の数字がまざっています。"
  syntax.hyphen_or_minus: "「{text}」の後の記号がハイフンかマイナスか分かりません。マイナスなら前に空白を入れ、ハイフンなら消してください。"

  name.unknown: "「{name}」という変数や関数はありません。"
  name.unset: "変数「{name}」には、この時点で値がありません。"
  name.no_self: "「{name}」はオブジェクトの関数の中でだけ使えます。"
  name.repeated: "名前「{name}」がここで2回使われています。"
  name.not_assignable: "「{text}」には代入できません。"
  name.outside_loop: "「{word}」は繰り返しの中でだけ使えます。"
  name.outside_function: "「{keyword_return}」は関数の中でだけ使えます。"
  name.unknown_attribute: "「{name}」というメソッドや属性はありません。"
  name.not_own: 変更できるのは、プログラム自身が付けた名前だけです。
  name.not_free: "「{name}」は名前として使えないか、すでに使われています。"
  name.unknown_type: "入力を読み取れる「{name}」という型はありません。"
  name.constant: "「{name}」は定数なので、値を変えられません。"
  name.private: "「{name}」はクラスの外からは使えません。"
  name.unknown_class: "継承できる「{name}」というクラスはありません。"
  name.no_such_type: "「{name}」という型はありません。"
  name.lower_bound: 配列の下限は整数か定数にしてください。
  name.declared_twice: "「{name}」はすでに {type} として宣言されています。"
  name.bounds_differ: "同じ名前が、最初の添字のちがう {first} と {second} の両方を指してしまいます。"
  name.pointers_compared: ポインタどうしは比べられません。指している値を比べてください。
  name.needs_variable: "「{word}」には変数・要素・フィールドが必要ですが、「{text}」はどれでもありません。"
  name.bad_argument: "この関数に引数「{name}」はないか、すでに値が渡されています。"

  run.operands: "「{operator}」は {left} と {right} には使えません。"
  run.operand: "「{operator}」は {value} には使えません。"
  run.division_by_zero: "{value} を0で割ることはできません。"
  run.no_result: この計算には実数の答えがありません。
  run.decimal_overflow: この数は小数としては大きすぎます。
  run.not_boolean: "条件は{keyword_true}か{keyword_false}のはずですが、{value} です。"
  run.not_callable: "{value} は関数ではないので、呼び出せません。"
  run.not_indexable: "{value} には取り出せる要素がありません。"
  run.not_iterable: "{value} は繰り返しの対象にできません。"
  run.not_a_number: "{value} は数として読めません。"
  run.not_an_integer: "入力 {value} は整数ではありません。"
  run.bad_index: "添字は整数のはずですが、{value} です。"
  run.index_range: "添字 {index} の要素はありません。大きさは {size} です。"
  run.items_are_fixed: "{value} の要素は添字で変更できません。"
  run.no_attribute: "{value} に「{name}」はありません。"
  run.attribute_is_fixed: "{value} の「{name}」は設定できません。"
  run.argument_count: "「{name}」の引数は{wanted}個ですが、{given}個渡されました。"
  run.too_few_arguments: "「{name}」の引数は{wanted}個以上ですが、{given}個渡されました。"
  run.too_many_arguments: "「{name}」の引数は{wanted}個までですが、{given}個渡されました。"
  run.bad_argument: "「{name}」には{wanted}が必要ですが、{value} が渡されました。"
  run.bad_step: "増分は0以外の数のはずですが、{value} です。"
  run.empty: "「{name}」には要素が必要ですが、{value} は空です。"
  run.no_next: "「{name}」はもう最後の要素を返しました。"
  run.sizes_differ: "「{name}」に渡したリストの大きさが合いません。"
  run.no_inverse: 行列式が0なので、逆行列はありません。
  run.end_of_input: プログラムは入力を求めていますが、入力はもうありません。
  run.thrown: "投げられたエラーが処理されませんでした：{value}"
  run.raised: "{kind}：プログラムがこのエラーを起こしました。"
  run.raised_with: "{kind}：{details}"
  run.raised_operation: "{kind}：「{operator}」は {left} と {right} には使えません。"
  run.host_arguments: "「{name}」はこの引数では使えません。"
  run.engine_busy: プログラムの実行中には、この操作はできません。
  run.wrong_type: "{value} は型 {type} に合いません。"
  run.not_a_boolean: "{value} は真偽値として読めません。"
  run.unsupported: "「{text}」は、この言語のうち Koine が実行できる範囲の外です。"
  run.cannot_show: "{value} の表示は、この言語のうち Koine が実行できる範囲の外です。"
  run.no_key: "キー {value} には何もありません。"
  run.bad_key: "{value} は変更できる値なので、キーや集合の要素にできません。"
  run.not_found: "{value} は含まれていません。"
  run.no_values: "「{name}」に値が渡されていません。"
  run.unpack_count: "値は{given}個ですが、入れる場所は{wanted}個です。"
  run.bad_layout: "書式「{text}」は {value} に合いません。"
  run.no_layout: "書式「{text}」は {value} のような値には使えません。"
  run.bad_pattern: "「{text}」はここではパターンとして使えません。"
  run.holes_differ: 文字列の穴の数と値の数がちがいます。
  run.colour_range: "赤・緑・青は0から{limit}までの数にしてください。"
  run.unsaved_drawing: このプログラムは絵をかきます。保存するには --drawing picture.svg を付けてください。

  limit.in_source: "制限「{name}」（{counted}）をこえています。上限は {limit} です。"
  limit.in_variables: "変数の中身が制限「{name}」（{counted}）をこえました。上限は {limit} です。"
  limit.steps: "{limit}ステップでプログラムを止めました（--max-steps）。"
  limit.timeout: 時間切れのため、ここで止めました（--timeout）。
  limit.memory: "{limit} MB をこえるメモリが必要です（--max-memory）。"
  limit.call_depth: "呼び出しの深さが {limit} をこえました。"
  limit.integer_size: "この整数は大きすぎます（{limit}ビット超）。"
  limit.display_depth: "この値は入れ子が {limit} より深く、表示できません。"
  limit.nesting: "ブロックやかっこの入れ子が {limit} をこえています。"
  limit.source_size: "「{file}」は大きすぎます（{limit} MiB 超）。"
  limit.interrupted: プログラムはここで中断されました。
  limit.out_of_memory: コンピュータのメモリが足りません。
  limit.output: "出力が {limit} KB をこえました。"
  limit.reading_time: プログラムを読んでいる間に時間切れになりました。
  limit.reading_memory: "プログラムを読むのに {limit} MB をこえるメモリが必要です。"
  limit.picture: カメやロボットの動きが多すぎて表示できません。

  file.missing: "ファイル「{file}」はありません。"
  file.folder: "「{file}」はファイルではなくフォルダです。"
  file.unreadable: "ファイル「{file}」を読めません。権限はありますか。"
  file.unwritable: "ファイル「{file}」に書きこめません。"
  file.exists: "ファイル「{file}」はすでにあります。"
  file.binary: "「{file}」はテキストではありません。プレーンテキストで保存してください。"
  file.outside: "「{file}」はプログラムのフォルダの外にあります。"
  file.not_allowed: "「{file}」のようなファイルはここでは使えません。"
  file.import_cycle: "これらのファイルはたがいに取り込み合っています：{cycle}"
  file.bad_header: "「koine:」の行には記法と言語を書きます。「{word}」は余分です。"
  file.unclear_dialect: "「{file}」の記法は{choices}のどれか分かりません。"
  file.unclear_encoding: "「{file}」は Unicode ではなく、文字コードを判別できません。"
  file.unknown_encoding: "「{name}」という文字コードはありません。"
  file.two_courses: "「{first}」と「{second}」の両方にこのフォルダの設定があります。1つにしてください。"
  file.already_open: "ファイル「{file}」はすでに開いています。"
  file.not_open: "ファイル「{file}」は開かれていません。"
  file.not_for_reading: "ファイル「{file}」は読み込み用に開かれていません。"
  file.not_for_writing: "ファイル「{file}」は書き込み用に開かれていません。"
  file.not_for_records: "ファイル「{file}」はレコード用に開かれていません。"
  file.at_end: "ファイル「{file}」にはもう読む行がありません。"
  file.no_record: "ファイル「{file}」のこの位置に、この型のレコードはありません。"

  yaml.invalid: 正しい YAML ではありません。
  yaml.too_deep: このファイルは入れ子が深すぎるか、大きすぎます。
  yaml.repeated_key: "「{key}」が2回あります。"
  yaml.missing_key: "項目「{key}」がありません。"
  yaml.unknown_key: "「{key}」という項目はここでは使えません。"
  yaml.unknown_value: "「{value}」はここでは選べません。"
  yaml.needs_map: "ここには「名前: 値」の形の項目が必要です。"
  yaml.needs_text: ここには文字列が必要です。
  yaml.needs_number: ここには0以上の数が必要です。
  yaml.needs_count: "「{key}」は0以上の整数か null にしてください。"
  yaml.newer_format: "このファイルの形式は {found} ですが、この Koine は {known} までしか読めません。更新してください。"
  yaml.open_quote: この引用符が閉じていません。
  yaml.second_part: ここから先は読まれません。
  yaml.special_sign: "「{sign}」は YAML では特別な意味を持ちます。"
  yaml.tab: この行はタブで字下げされています。YAML では空白を使います。

  form.bad_length: "構文の長さは1から{limit}文字までです。"
  form.bad_group: "「{form}」の [[ には ]] が必要です。グループは空や入れ子にできず、6個までです。"
  form.bad_hole: "「{form}」の穴 <{hole}> の書き方がちがいます。"
  form.unknown_hole: "「{form}」：「{construct}」に穴 <{hole}> はありません。"
  form.missing_hole: "「{form}」には、[[ ]] の外に穴 <{hole}> が必要です。"
  form.repeated_hole: "「{form}」に穴 <{hole}> が2回あります。"
  form.bare_word: "「{form}」の語「{word}」は、言語ごとに変えられるよう波かっこに入れてください。"
  form.unbalanced: "「{form}」のかっこが対応していません。"
  form.left_recursion: "「{form}」は自分自身で始まれる（左再帰）ため、読み終えられません。"
  form.bad_choice: "「{form}」の (( と )) の間には、空白付きの縦線で区切った語と記号だけを書けます。"
  form.unreadable: "構文「{form}」で書いたものは、別のものとして読まれてしまいます。"
  form.target_needs_builtin: "「{form}」の <target> は組み込みの結果を受け取りますが、これは組み込みではありません。"

  dialect.unknown: "「{name}」という記法はありません。"
  dialect.abstract: "「{name}」はほかの記法の土台にすぎません。"
  dialect.extends_itself: "記法「{name}」が自分自身を拡張しています。"
  dialect.unknown_construct: "「{name}」は構成要素でもライブラリ関数でもありません。"
  dialect.unknown_word: "語「{word}」はどの言語にもありません。"
  dialect.unknown_operator: "この記法に演算子「{operator}」はありません。"
  dialect.nothing_to_remove: "取り除ける構文「{name}」はありません。"
  dialect.needs_punctuation: "「{text}」は文字・数字・空白をふくまない記号にしてください。"
  dialect.level_needs_side: 演算子の段には「left」「right」「prefix」「postfix」のどれか1つが必要です。
  dialect.wrong_side: "「{operation}」はこの段に合いません。「prefix」は単項演算だけ、「postfix」は組み込みだけです。"
  dialect.sides_differ: 同じ段の演算子は、すべて「left」「right」「prefix」のどれかにそろえてください。
  dialect.needs_anchor: "「beside」「tighter_than」「looser_than」で演算子の位置を指定してください。"
  dialect.too_many_forms: "1つの記法の構文は{limit}個までです。"
  dialect.too_many_levels: "演算子の段は{limit}個までです。"
  dialect.bad_builtin: "「{name}」は組み込みの見出しではありません。NAME(A, B)、S.name(A)、または名前だけで書きます。"
  dialect.bad_definition: "組み込み「{name}」の定義は使えません。"

  locale.unknown: "「{name}」という言語はありません。"
  locale.not_a_word: "「{text}」は使えません。キーワードは語の並び、ライブラリの名前は1語です。"
  locale.bad_pattern: "メッセージ「{id}」の波かっこが対応していないか、複数形に「other」がありません。"
  locale.unknown_placeholder: "このメッセージに「{name}」は渡されません。"
  locale.quoted_placeholder: "直前のアポストロフィのため、「{name}」がそのまま表示されます。"
  locale.bad_order: "「{text}」は語順になっていません。両側に、語で区切った同じ穴（大文字）が必要です。"

  collision.forms: "{dialect} では「{first}」（{first_form}）と「{second}」（{second_form}）を区別できません。"
  collision.operators: "{dialect} では「{text}」が {first} と {second} の両方を表します。"
  collision.names: "{dialect} では「{spelling}」が {first} と {second} の両方の名前です。"
  collision.operator_in_form: "{dialect} では、「{form}」の「{text}」が同じつづりの演算子とぶつかります。"
  collision.comment: "{dialect} では、「{text}」がコメントや文字列を始める「{opener}」とぶつかります。"
  collision.empty_word: "{dialect} では語「{word}」が構文の先頭か演算子なので、空にできません。"
  collision.unused_clause: "{dialect} には「{name}」の入る穴がないので、読まれることがありません。"

  hint.did_you_mean: "「{name}」のことですか。"
  hint.write_instead: "代わりに「{text}」と書きましょう。"
  hint.choices: "{choices}から選んでください。"
  hint.no_choices: ここには何も書けません。
  hint.look_alike: "「{name}」に見えますが、{position}文字目が別の文字体系（{script}）です：{character} {description}。名前を打ち直してください。"
  hint.character: "この文字は {character} {description} です。"
  hint.invisible: 消すか、行を打ち直してください。
  hint.other_name: 別の名前にしましょう。
  hint.bad_number: 名前は数字で始められません。かけ算なら間に * を入れます。
  hint.multiply: かけ算なら、かっこの前に * を入れます。
  hint.space_for_comma: 空白で区切ります。
  hint.compare_with: "比べるには「{compare}」を使います。「{assign}」は代入です。"
  hint.close_at_end: "終わる場所に「{closer}」を書きましょう。"
  hint.close_before: "{line}行目かその前に「{closer}」を書きましょう。"
  hint.stray_closer: 消すか、始まりの行を確かめてください。
  hint.indentation: ブロックの行は同じ幅で、始まりの行より深く字下げします。
  hint.not_assignable: 代入できるのは、変数・リストの要素・属性だけです。
  hint.assign_first: "この行より前で「{name}」に値を入れましょう。"
  hint.out_of_scope: "別のブロックや関数に「{name}」がありますが、その中でしか使えません。"
  hint.needs_global: "外の変数を使うには、関数の最初に「{keyword_global} {name}」と書きます。"
  hint.other_dialect: "別の記法のようです。試してください：--dialect {name}"
  hint.other_locale: "別の言語（{language}）のようです。試してください：--locale {name}"
  hint.none_operand: 片方に値がありません。代入し忘れた変数や、何も返さない関数はありませんか。
  hint.join_text: "つなぐには、{function_to_text}(…) で数を文字列にします。"
  hint.text_is_no_number: "{function_to_number}(…) で文字列を数にします。"
  hint.make_text: "{function_to_text}(…) で値を文字列にします。"
  hint.not_boolean: 値を何かと比べましょう。
  hint.index_range: "添字は0から{last}までです。"
  hint.error_kind: "このエラーの種類は {kind} です。"
  hint.endless_loop: 終わらない繰り返しはありませんか。
  hint.call_depth: 関数が止まらずに自分を呼び続けていませんか。
  hint.memory: リストや文字列が増え続けていませんか。
  hint.nesting: 内側の一部を関数や変数に分けましょう。
  hint.course_limit: この課題には制限があります。別の方法で解きましょう。
  hint.import_folder: ファイルはプログラムと同じフォルダに置きます。
  hint.import_cycle: 両方が使うものを3つ目のファイルに移しましょう。
  hint.name_dialect: "--dialect {name} か拡張子で指定してください。"
  hint.name_encoding: UTF-8 で保存するか、--locale で言語を、または --encoding windows-31j で文字コードを指定してください。
  hint.yaml_layout: 字下げを確かめ、かっこやコロンをふくむ文字列は引用符に入れてください。
  hint.yaml_quotes: 引用符に入れてください。
  hint.constructs: 構成要素の一覧は docs/dialect-reference.md にあります。
  hint.left_recursion: 先頭か最初の穴の直後に、語か記号を置いてください。
  hint.extends_itself: "「extends」には別の記法を書いてください。"
  hint.define_word: "記法ファイルの「words」に「{word}」を加えてください。"
  hint.collision: どちらかのつづりを変えるか、取り除いてください。
  hint.help: "「koine --help」を見てください。"
  hint.assign_with: "この行は比較です。代入には「{assign}」を使います。"
  hint.renamed_attribute: オブジェクト全体を表示すると、新しい名前が出ます。
  hint.left_as_it_is: 結果にも同じ誤りがあります。読めない行はそのまま残します。
  hint.written_like: "{choices}のように書きます。"
  hint.type_digits: 数を数字で入力してください。
  hint.no_effect: 値を表示するか、変数に入れるか、消しましょう。
  hint.call_with_brackets: "呼び出すには「{text}」と書きます。"
  hint.compare_again: "比較をもう一度書きます：「{text}」"
  hint.join_cases: "1つの場合にまとめます：「{text}」"
  hint.count_down: "減らしていくには「-1 {keyword_step}」を加えます。"
  hint.count_up: 増やしていくには、増分を0より大きくします。
  hint.closer_and_indentation: 中の行を字下げし、終わりの語は始まりの行とそろえます。
  hint.name_with_space: "名前に空白は入れません。「{name}」と書きます。「{first}」が名前の一部でなければ「{text}」です。"
  hint.one_name: 変数の名前だけを書きます。
  hint.quote_with: "文字列の前後に {mark} を付けます。"
  hint.several_targets: "1行に1つずつ書きます。a と b の交換は「t {assign} a」「a {assign} b」「b {assign} t」です。"
  hint.divide_with: "割り算は「{sign}」と書きます。"
  hint.text_needs_quotes: 文字列は引用符に入れ、値の間にはコンマを書きます。
  hint.none_from_index: "「{text}」には値がありません。その添字やキーに要素がないためです。"
  hint.none_from_call: "「{name}」は何も返しませんでした。どの道すじも「{keyword_return}」で値を返していますか。"
  hint.none_in_variable: "「{text}」は空です。リストの範囲外の要素や、何も返さない関数の結果を入れていませんか。"
  hint.index_range_from_one: "添字は1から{last}までです。"
  hint.counts_from_one: "要素を1から数えるなら、1行目をこうします：// koine: first_index=1"
  hint.divides_whole: "「/」が整数の割り算なら、1行目をこうします：// koine: division=whole"
  hint.strict_tolerance: 整数にごく近い小数を丸めるのは、片方の記法だけです。
  hint.strict_lists: 代入や受け渡しでリストを複製するのは、片方の記法だけです。
  hint.without_strict: "--strict がなければ、拡張を使って書かれます。"
  hint.yaml_divider: "「---」の行を消してください。"
  hint.yaml_first_line: 上の項目をこの項目より深く字下げせず、間に「...」を入れないでください。
  hint.apostrophes: アポストロフィを2つ重ねるか、’ を使ってください。
  hint.form_tried: "試した内容：{text}"
  hint.was_waiting: 入力を待っていましたが、来ませんでした。
  hint.disk_full: ディスクがいっぱいです。
  hint.private: 公開メソッドを通して使います。
  hint.declared_bounds: "{type} と宣言されているので、添字は{first}から{last}までです。"
  hint.counts_from_zero: "要素を0から数えるなら、1行目をこうします：// koine: first_index=0"
  hint.memory_files: ここで使えるのは、自分で作ったか渡されたファイルだけです。
  hint.strict_rules: 2つの記法でこの規則がちがいます。
  hint.strict_type: 型の宣言が必要ですが、複数の型の値が入る可能性があります。
  hint.unsupported: 正しい書き方かもしれません。ちがう結果を出さないよう、Koine はここで止まります。

  usage.unknown_option: "「{name}」というオプションはありません。"
  usage.unknown_command: "「{name}」はコマンドでもファイルでもありません。"
  usage.wrong_option: "「{name}」は「{command}」のオプションではありません。"
  usage.needs_value: "「{name}」には値が必要です。"
  usage.needs_number: "「{name}」には「{value}」ではなく0より大きい数が必要です。"
  usage.needs_choice: "「{name}」に「{value}」は指定できません。"
  usage.arguments: "使い方：{usage}"
  usage.needs_svg: "絵は SVG で保存します。「{file}」は .svg で終わる新しい名前にしてください。"

  list.fine: "{file} に問題はありません。"
  list.missing: "{count}個の項目がなく、英語のままになります："
  list.written: "{file} を書き出しました。"
  list.new_locale: 項目をうめてください。後ろに英語があります。空の項目は英語になります。
  list.forms: 構文
  list.operators: 演算子（優先順）
  list.extensions: 拡張
  list.functions: 関数
  list.methods: メソッド
  list.synonyms: 別の書き方
  list.builtins: 記法の組み込み
  list.complete: "完成度 {count}%"
  list.unreviewed: モデルが作成・未校閲

  help.summary: Koine は、さまざまな記法と言語の学習用プログラムを実行し、たがいに変換します。
  help.commands: コマンド：
  help.options: オプション：
  help.statuses: 終了コード：0 正常、1 プログラムの誤り、2 使い方や設定の誤り、3 制限超過。

  command.run: プログラムを実行する（「-」は標準入力）
  command.check: 実行せずに文法・名前・制限を調べる
  command.dialects: 記法の一覧、または記法ファイルの検査
  command.locales: 言語の一覧、言語ファイルの検査や作成
  command.keywords: 記法のキーワードを表示する
  command.convert: 別の記法や言語に変換する
  command.fmt: プログラムを整形する
  command.repl: 1行ずつ試す
  command.trace: トレース表を表示する
  command.grade: クラスの提出物を採点する
  command.serve: クラスにブラウザ用の練習ページを提供する
  command.lsp: エディタの言語サーバーとして動く
  command.site: 練習ページを静的ファイルとして書き出す
  command.diagram: フローチャートや NS チャートをかく

  option.dialect: プログラムの記法
  option.locale: プログラムの言語
  option.messages: メッセージの言語
  option.encoding: Unicode でないファイルの文字コード
  option.limits: 制限のファイル（JSON かテキスト）
  option.max-steps: このステップ数で止める
  option.timeout: この時間で止める
  option.max-memory: このメモリ量をこえたら止める（既定 1024）
  option.max-depth: 呼び出しがこの深さをこえたら止める（既定 200000）
  option.plain: どの記法・言語でも値を同じ形で表示する
  option.diagnostics: エラーの形式
  option.check: 検査だけして変更しない
  option.new: 記入・修正用の言語ファイルを書き出す
  option.output: このファイルやフォルダに書き出す
  option.help: このヘルプを表示する
  option.version: バージョンを表示する
  option.to: 変換先の記法
  option.to-locale: 変換先の言語
  option.strict: 変換先の拡張を使わない
  option.format: レポートの形式
  option.watch: この変数だけを表示する
  option.max-rows: この行数でトレースを打ち切る（既定 1000）
  option.port: 待ち受けるポート（既定 8080、0 は空きを選ぶ）
  option.host: 待ち受けるアドレス（0.0.0.0 でネットワークに公開）
  option.allow-host: 練習ページに届くほかのホスト名
  option.natural: 人が書くように変換し、仮定を示す
  option.worksheet: Moodle の評定ワークシートに記入する
  option.fill: 解答の結果を課題に記入する
  option.kind: 図の種類
  option.style: 1ステップ1行か、試験形式の表か
  option.blank: プリント用に表を空にする
  option.drawing: カメやロボットの絵を SVG で保存する
  option.world: ロボットの世界

  convert.no_form: "これは {dialect} では同じ意味に書けません。"
  convert.misread: "{dialect} で書くと、別の意味に読まれてしまいます。"
  convert.not_strict: "「{name}」は厳密な {dialect} では書けません。"
  convert.extensions: "結果は {dialect} の次の拡張を使います：{names}"
  convert.renamed: "その名前は使えないため、「{from}」を「{to}」に変えました。"
  convert.decimal_comma: "「3,5」を数として読むのは、片方の言語だけです。"
  convert.imports: ほかのファイルを取り込んでいます。フォルダごと変換してください。
  convert.needs_folder: フォルダの変換先はフォルダです。-o で指定してください。
  convert.same_name: "2つのファイルがどちらも「{file}」になってしまいます。"
  convert.not_formatted: このファイルは整形されていません。
  convert.forgiven_index: "範囲外の添字はここではエラーですが、{dialect} ではエラーになりません。"
  convert.typed_input: "結果は入力をその言語（{language}）で読みます。小数点と、真・偽・なしの語が対象です。"
  convert.floored_quotient: 整数の割り算を、丸めた商で書きました。正確なのは15けたまでです。
  convert.inexact_division: 入力が15けた以内なら、この割り算の結果は同じです。
  convert.typed_holder: 入力された辞書は文字列のままです。中身を使わなければリストも同じです。
  convert.methods_not_shown: このオブジェクトを表示しても、関数は出ません。

  temporary.value: 値
  temporary.result: 結果
  temporary.list: 要素
  temporary.index: 添字
  temporary.done: 完了
  temporary.skip: 省略
  temporary.ignored: 未使用
  temporary.last: 最終
  temporary.title: 本体
  temporary.error: 例外
  temporary.class: 物
  temporary.function: 処理
  temporary.list_of: "{name}_一覧"

  repl.welcome: "Koine {version}。ヘルプは /help です。"
  repl.unknown: "「{name}」というコマンドはありません。"
  repl.dialect: 記法を切りかえる（変数は残る）
  repl.locale: 言語を切りかえる（変数は残る）
  repl.kyedit: プログラム全体の入力を始める
  repl.done: そのプログラムを実行する
  repl.help: この一覧を表示する。Tab で補完、Ctrl-C で停止
  repl.exit: 終了する

  trace.line: 行
  trace.condition: 条件
  trace.output: 出力
  trace.cut: "トレースは{count}行で打ち切りました（--max-rows）。"

  grade.submission: 提出物
  grade.points: 得点
  grade.possible: 満点
  grade.failures: 不合格
  grade.progress: "{count}件中{done}件を採点"
  grade.differs: "{line}行目は {wanted} のはずですが、{found} です。"
  grade.nothing: なし
  grade.lacks: "課題で必要な「{name}」が使われていません。"
  grade.crashed: 実行が異常終了したか、外から止められました。
  grade.no_program: フォルダにプログラムがありません。
  grade.several_programs: "プログラムが複数あり、中心は{choices}のどれかです。その1つだけを「main」にしてください。"
  grade.no_tests: 課題にはテストが1つ以上必要です。
  grade.no_folder: "「{file}」は読めるフォルダやファイルではありません。"
  grade.usage: "--worksheet は --format なしで使い、--format feedback には -o でファイルを指定してください。"
  grade.file: ファイル
  grade.doubts: 要確認
  grade.pupils: 生徒
  grade.test: テスト
  grade.example: 例
  grade.commonest: 多かった誤り
  grade.needs_format: "「{key}」には、課題に「format: 2」の行が必要です。"
  grade.unfilled: "テスト「{name}」に「{key}」がありません。書くか、「koine check --fill」で解答から記入してください。"
  grade.cannot_fill: "テスト「{name}」は手で記入する必要があります。"
  grade.filled: "解答から{count}件のテストを記入しました。確認してください。"
  grade.solution_fails: "解答がテスト「{name}」に通りません：{reason}"
  grade.in_file: "{file}：{reason}"
  grade.same_name: "「{name}」という課題がほかにもあります。「{file}」に別の「name」を付けてください。"
  grade.bad_call: 呼び出しは area(3, 4) のように、名前とかっこ内の値で書きます。
  grade.bad_pattern: これは正規表現ではありません。
  grade.matches_all: "「match: {name}」で探すものがありません。"
  grade.number_differs: "{count}個目の数は {wanted} のはずですが、{found} です。"
  grade.not_contained: "出力に {wanted} がふくまれていません。"
  grade.no_match: "出力がパターン {wanted} に合いません。"
  grade.result_differs: "{call} の結果は {wanted} のはずですが、{found} です。"
  grade.no_function: "「{name}」という関数はありません。"
  grade.not_callable: "関数を {call} の形で呼べません。引数を確かめてください。"
  grade.not_handed_in: この課題の提出はありません。
  grade.copies: "複製があるため、番号の最も大きいものを採点しました：{choices}"
  grade.heading: 文書の最初の数行は見出しとみなして除きました。
  grade.perhaps_no_program: "「{file}」はプログラムでないか、ほかの内容もふくむようです。"
  grade.other_name: "ダウンロード内の唯一の課題は名前がちがいます：「{name}」"
  grade.which_assignment: "「{name}」という課題がありません。課題ファイルの「name」を{choices}にしてください。"
  grade.drawing_lacks: "（{text}）のあたりで絵の一部が足りないか、色や太さがちがいます。"
  grade.drawing_has_more: "（{text}）のあたりに余分なものがかかれています。"
  grade.background: 背景の色がちがいます。
  grade.no_drawing: 何もかかれていません。
  grade.not_at_goal: ロボットがゴールで止まっていません。
  grade.robot_elsewhere: "ロボットは{line}行{count}列で止まるはずです。"
  grade.robot_facing: 最後のロボットの向きがちがいます。
  grade.square_differs: "{line}行{count}列の印かレンガの数がちがいます。"

  serve.listening: "練習ページ： {address} （Ctrl-C で終了）"
  serve.cannot_listen: "{address} は使えません。--port で別のポートを選んでください。"
  serve.not_built: 練習ページがありません。koine-serve が同じ場所にないか、なしでビルドされています。
  serve.fixed: "この授業では「{name}」を使いません。"
  serve.bad_request: サーバーがこの要求を理解できません。
  serve.forbidden: 別のサイトやホスト名からの要求です。「koine serve --allow-host NAME」で名前を追加できます。
  serve.too_large: 練習ページには大きすぎます。
  serve.busy: 実行中のプログラムが多すぎます。少し待って試してください。
  serve.failed: サーバーが処理を終えられませんでした。
  serve.cannot_accept: "接続を受け付けられませんでした：{cause}"

  robot.wall: ロボットの前に壁があります。
  robot.too_steep: ロボットが上り下りできるのはレンガ1個分だけです。
  robot.nothing_there: ここには拾えるものがありません。
  robot.full: "1マスに置けるのは{limit}個までです。"

  world.one_robot: 世界にはロボット（>、<、^、v）がちょうど1つ必要です。
  world.bad_sign: "世界の{line}行目の「{sign}」は使えません。マスは . か #、ゴールは *、印は数字、レンガは o です。"
  world.ragged: "世界の{line}行目の長さが1行目とちがいます。"
  world.too_large: "世界の一辺は{limit}マスまでです。"
  world.other_size: "「final」には同じ大きさの「world」が必要です。"
  world.no_aim: どんなプログラムでも合格します。ゴール * を置くか、「final」か「output」を書いてください。

  diagram.yes: はい
  diagram.no: いいえ
  diagram.start: 開始
  diagram.end: 終了
  diagram.done: 終わり
  diagram.on_error: エラー
  diagram.too_large: "図にできる命令は{limit}個までです。"

  worksheet.unknown: "「{file}」は点数式の Moodle 評定ワークシートではありません。"
  worksheet.nobody: "「{file}」にどの生徒もいません。別の課題のものではありませんか。"
  worksheet.no_row: "ワークシートに「{name}」だと確定できる行がありません。"
  worksheet.left: "「{name}」の評点は先生が付けてください。"

  feedback.points: "得点：{points} / {possible}"
  feedback.hidden: 非公開のテスト

  archive.damaged: "「{file}」を開けません。こわれているか、パスワード付きです。"
  archive.too_large: "「{file}」は中身が多すぎて展開できません。"
  archive.too_deep: "「{file}」はフォルダや書庫の入れ子が深すぎます。"
  archive.outside: "「{file}」は外部の場所「{name}」を指しているため、展開しませんでした。"
  archive.unwritable: "「{file}」の「{name}」を展開できません。重複しているか、ディスクがいっぱいです。"

  site.not_built: ページのファイルがありません。ソースでは「./dev site」で作れます。Debian パッケージには入っています。
  site.needs_folder: 書き出し先を指定してください：-o フォルダ
  site.no_course: "「{file}」はフォルダではありません。授業のフォルダを指定してください。"
  site.in_the_way: "「{file}」は Koine のものではないため、何も書きませんでした。別のフォルダを選んでください。"
  site.written: "ページは「{file}」にあります。このフォルダをウェブサーバーに置いてください。"
  site.loading: Koine を読みこんでいます…
  site.unavailable: Koine を起動できません。2023年以降のブラウザで、ファイルではなくウェブサーバーから開いてください。

  page.dialect: 記法
  page.locale: 言語
  page.examples: 例…
  page.open: 開く
  page.save: 保存
  page.link: リンク
  page.link_ready: このプログラムのリンクはアドレスバーにあります。
  page.link_copied: このプログラムのリンクをコピーしました。
  page.link_newer: このリンクは新しい Koine で作られています。
  page.run: 実行
  page.stop: 停止
  page.undo: 元にもどす
  page.side: ならべて表示
  page.program: プログラム
  page.keys: Ctrl+Enter で実行。Esc のあと Tab でエディタから出ます。
  page.output: 出力
  page.steps: ステップ
  page.table: トレース表
  page.keywords: キーワード
  page.limits: 制限
  page.input: ここに入力して Enter
  page.finished: 終わりました。
  page.line: 行
  page.back: もどる
  page.forward: 進む
  page.variables: 変数
  page.cut: 実行は続きますが、記録はここまでです。
  page.course_limits: 授業で決められた制限
  page.own_limits: 自分の制限（1行に1つ）
  page.not_converted: 変換できないため、プログラムはそのままです：
  page.switch_anyway: 変換せずに切りかえる
  page.offline: サーバーが応答しません。
  page.natural: 人が書くように
  page.programs: 自分のプログラム
  page.menu: メニュー
  page.new: 新規
  page.rename: 名前変更
  page.delete: 削除
  page.name: プログラムの名前
  page.created: 新しいプログラム：
  page.renamed: 新しい名前：
  page.deleted: 削除しました：
  page.bin: 削除済み（選ぶと元にもどります）
  page.from_link: リンクから
  page.forked: 別のタブでも変更されました。両方を残し、こちらの名前はこうなりました：
  page.not_kept: このブラウザには作品を残せません。閉じる前に「保存」を押してください。
  page.recognised: このプログラムの記法と言語：
  page.made_fit: この授業の書き方に変換しました。
  page.format: 整形
  page.at_most: "{things}：{limit}まで"
  page.none_allowed: "{things}：使えません"
  page.limit_names: 制限できるもの
  page.updated: ページの新しい版があります。プログラムは残ります。
  page.reload: 読みこむ
  page.stopped: 止めました。
  page.too_much: ブラウザには大きすぎるか、入れ子が深すぎます。
  page.greeting: あいさつ
  page.times_table: かけ算の表
  page.guessing: 数当て
  page.largest: リストの最大値
  page.example_ask_name: 名前は何ですか？
  page.example_hello: こんにちは
  page.example_welcome: Koine へようこそ！
  page.example_change: 1行変えて、もう一度実行しよう。
  page.example_fun: 楽しんでね！
  page.example_which: どの数？
  page.example_your_guess: 1から20までの数を当ててね。
  page.example_higher: もっと大きい！
  page.example_lower: もっと小さい！
  page.example_right: 当たり！
  page.example_largest: いちばん大きいのは
  page.example_name: 名前
  page.example_factor: かける数
  page.example_secret: 答え
  page.example_guess: 予想
  page.example_scores: 得点
  page.example_best: 最高
  page.task: 課題
  page.exercises: 練習問題…
  page.check: 確かめる
  page.hand_in: 提出
  page.your_name: 名前を入力して Enter
  page.handed_in: このファイルを先生にわたしてください：
  page.given: 入力
  page.expected: 正解
  page.found: あなたの結果
  page.passed: 合格したテスト：
  page.marking: 採点
  page.drop: 課題ファイル1つと生徒の提出物、あれば Moodle のワークシートをここに置いてください。データは外に出ません。
  page.marks: 成績
  page.diagram: 図
  page.flowchart: フローチャート
  page.structogram: NS チャート
  page.save_svg: SVG で保存
  page.save_png: PNG で保存
  page.picture: 絵
  page.skip: 最後までとばす
  page.world: ロボットの世界
  page.world_signs: "> ロボット、. 空き、# 壁、* ゴール、1〜9 印、o レンガ"
  page.play: 再生
  page.over: 呼び出しをとばす
  page.to_breakpoint: 停止点まで
  page.breakpoint_help: 行番号をクリックするか F9 で、停止点を置けます。
  page.exam_style: 試験の形式
  page.star: カメ：星
  page.maze: ロボット：迷路
  page.example_side: 辺
  page.example_gold: 黄色
  page.unreviewed_title: この翻訳は未校閲です
  page.unreviewed: この日本語はモデルが書いたもので、校閲されていません。先生は「koine locales --new ja」で書き出したファイルを直し、授業の locales フォルダに置けます。

  meaning.true: はい
  meaning.false: いいえ
  meaning.none: 値がないこと
  meaning.outer_name: 外側の関数の変数
  meaning.self: この関数を持つオブジェクト
  meaning.instance: この関数の変数をまとめたオブジェクト
  meaning.list: 値のリスト
  meaning.dictionary: キーで引ける値の集まり
  meaning.pair: キーとその値
  meaning.object: 名前付きの属性を持つオブジェクト
  meaning.member: 属性とその値
  meaning.function: 値としての関数
  meaning.group: 先に計算する
  meaning.call: 関数を呼び出す
  meaning.attribute: 属性やメソッド
  meaning.index: 1つの要素
  meaning.slice: ある添字から別の添字までの要素
  meaning.expect: 1種類のエラーを受け止める
  meaning.value_of: 命令が返す値
  meaning.assign: 変数に値を入れる
  meaning.update: 計算で変数を変える
  meaning.increment: 1増やす
  meaning.decrement: 1減らす
  meaning.input: 1行読んで変数に入れる
  meaning.read_value: 1行読む
  meaning.print: 値を空白で区切って表示し、改行する
  meaning.print_joined: 値をつなげて表示し、改行する
  meaning.write: 値を表示する（改行なし）
  meaning.write_text: 文字列を表示する（改行なし）
  meaning.write_text_line: 文字列を表示し、改行する
  meaning.declare: 型の新しい値を作る
  meaning.delete: 変数を消す
  meaning.global: いちばん外の変数を使う
  meaning.nonlocal: 外側の関数の変数を使う
  meaning.local: 変数をこのブロックや関数に限る
  meaning.block: ひとまとまりの命令
  meaning.if: 条件が成り立つときだけ行う
  meaning.else_if: 別の条件を調べる
  meaning.else: どの条件も成り立たないとき
  meaning.match: 値に等しい場合を選ぶ
  meaning.case: 1つの場合
  meaning.otherwise: どの場合にも当たらないとき
  meaning.while: 条件が成り立つ間くり返す
  meaning.until: 条件が成り立つまでくり返す
  meaning.do_while: 1回行い、条件が成り立つ間続ける
  meaning.repeat_until: 1回行い、条件が成り立つまで続ける
  meaning.count: ある数から別の数まで数える（両端をふくむ）
  meaning.for: 初期化・条件・更新でくり返す
  meaning.for_each: 要素ごとにくり返す
  meaning.inner_loop: くり返しの中のくり返し
  meaning.break: くり返しをぬける
  meaning.continue: 次の回に進む
  meaning.return: 結果を返して関数を終える
  meaning.function_definition: 関数を定義する
  meaning.procedure_definition: 結果のない関数を定義する
  meaning.structure: フィールドを持つ型を定義する
  meaning.field: 構造体のフィールド
  meaning.try: どのエラーも受け止める
  meaning.throw: エラーを起こす
  meaning.import: 別のファイルを実行し、その変数を使う
  meaning.logical_and: 両方が成り立つ
  meaning.logical_or: 少なくとも一方が成り立つ
  meaning.logical_not: その反対
  meaning.bitwise_and: 両方が成り立つ（整数ではビットごと）
  meaning.bitwise_or: 少なくとも一方（整数ではビットごと）
  meaning.bitwise_xor: どちらか一方だけ（整数ではビットごと）
  meaning.bitwise_not: その反対（整数ではビットごと）
  meaning.divide_flooring: 割って切り捨てる
  meaning.modulo: 割り算の余り
  meaning.library_call: ライブラリの関数です。
  meaning.library_method: ライブラリのメソッドです。
  meaning.increase: 変数を増やす
  meaning.decrease: 変数を減らす
  meaning.length_of: 要素の数
  meaning.floor_of: 切り捨てた数
  meaning.ceiling_of: 切り上げた数
  meaning.tuple: いくつかの値のリスト
  meaning.new_list: 空か、決まった長さの新しいリスト
  meaning.swap: 2つの値を入れかえる
  meaning.assign_several: 複数の変数に一度に代入する
  meaning.append: 最後に要素を加える
  meaning.input_several: 変数ごとに1行読む
  meaning.typed_input: 型を決めて1行読む
  meaning.variables: 変数を宣言する
  meaning.constant: 変わらない値に名前を付ける
  meaning.count_down: ある数から別の数まで減らしていく
  meaning.times: 決まった回数くり返す
  meaning.bare_definition: 名前と字下げしたブロックで関数を定義する
  meaning.program: プログラム全体を囲む
  meaning.heading: プログラムに名前を付ける
  meaning.input_note: 入力を説明する
  meaning.output_note: 出力を説明する
  meaning.parameter: 型付きの引数
  meaning.call_statement: 手続きを呼び出す
  meaning.integer_type: 整数
  meaning.real_type: 小数をふくむ数
  meaning.text_type: 文字列
  meaning.character_type: 1つの文字
  meaning.boolean_type: 真偽値
  meaning.date_type: 日付
  meaning.array_type: 同じ型の決まった数の要素
  meaning.pointer_type: 値のある場所
  meaning.set_type: 順序も重複もない値
  meaning.named_type: プログラム独自の型
  meaning.bounds: 最初と最後の添字
  meaning.sized: 大きさ付きの配列
  meaning.range: ある値から別の値までのすべて
  meaning.formatted: 幅と小数のけた数を付けた値
  meaning.reference_parameter: 呼び出し元の変数そのものである引数
  meaning.value_parameter: 自分の値を持つ引数
  meaning.arrays: 配列を作る
  meaning.resize_arrays: 配列の大きさを変える
  meaning.type_alias: 型に名前を付ける
  meaning.enumeration: 値をならべて型を定義する
  meaning.class: オブジェクトの種類とメソッドを定義する
  meaning.public: どこからでも使える
  meaning.private: クラスの中でだけ使える
  meaning.new_object: クラスのオブジェクトを作る
  meaning.super: 継承元のクラス
  meaning.global_assign: 全体で共有する変数に代入する
  meaning.prompted_input: たずねて、答えを変数に入れる
  meaning.types_mark: ここから型
  meaning.constants_mark: ここから定数
  meaning.variables_mark: ここから変数
  meaning.statements_mark: ここから命令
  meaning.address_of: 変数へのポインタ
  meaning.pointed_at: ポインタの指す値
  meaning.template: 値をうめこんだ文字列
  meaning.template_hole: 文字列の中の値
  meaning.fixed_list: 変更できないリスト
  meaning.bare_tuple: 複数の値をひとまとめに
  meaning.set_of: 値の集合
  meaning.spread: 要素を1つずつ
  meaning.rest_place: 残りの要素を受け取る
  meaning.part: リストや文字列の一部
  meaning.list_of_each: 各要素から作るリスト
  meaning.set_of_each: 各要素から作る集合
  meaning.dictionary_of_each: 各要素から作る辞書
  meaning.stream_of_each: 要素ごとの値
  meaning.stream_argument: 要素ごとの値を渡す
  meaning.named_argument: その名前の引数に渡す値
  meaning.each_of: 要素ごとに
  meaning.only_if: これが成り立つ要素だけ
  meaning.choice_of: どちらかの値
  meaning.assigned_value: 値を入れてすぐ使う
  meaning.short_function: 1行の関数
  meaning.optional_parameter: 省略できる引数
  meaning.rest_parameter: 残りの引数をすべて受け取る
  meaning.assign_all: 複数の変数に代入する
  meaning.noted_assign: 型の注記を付けて代入する
  meaning.delete_all: 変数や要素を取り除く
  meaning.for_all: 要素を分解しながらくり返す
  meaning.while_else: くり返し、途中でぬけなければ続きを行う
  meaning.with_file: ファイルを使ってから閉じる
  meaning.attempt: 失敗するかもしれないことを試す
  meaning.on_error: エラーのときにすること
  meaning.on_success: エラーがないときにすること
  meaning.in_any_case: どちらでも最後にすること
  meaning.raise_error: エラーを起こす
  meaning.class_of: オブジェクトの設計図
  meaning.use_modules: モジュールを使えるようにする
  meaning.use_names: モジュールから名前を取りこむ
  meaning.use_all_names: モジュールの名前をすべて取りこむ
  meaning.imported: 名前（別名も可）
  meaning.nothing: 何もしない

  warning.no_effect: "「{text}」はここでは何もしません。"
  warning.decimal_comma: "「{text}」は1つの数ではなく、2つの値です。"
  warning.lone_alternative: "{text} は何とも比べられていません。"
  warning.chained_comparison: 最初の比較の結果を、最後の値と比べています。
  warning.empty_case: "{text} では何も起きません。次の場合には続きません。"
  warning.no_pass: "この増分では {from} から {to} に進めないので、1回も実行されません。"
  warning.counts_up: "増やしていくくり返しなので、{from} が {to} より大きいと実行されません。"
  warning.never_assigned: "「{name}」にはどこでも値が入りません。"
  warning.own_copy: "変わるのは関数の中の「{name}」だけで、外のものは変わりません。"
  warning.typed_word: "入力「{text}」は数ではなく文字列なので、計算されていません。"

  no_options.limit_steps: "{limit}ステップでプログラムを止めました。"
  no_options.limit_timeout: 時間切れのため、ここで止めました。
  no_options.limit_memory: "{limit} MB をこえるメモリが必要です。"
  no_options.hint_other_dialect: "このプログラムは {name} の記法のようです。"
  no_options.hint_other_locale: "別の言語（{language}）のようです。"
  no_options.hint_name_dialect: "拡張子か1行目で指定してください：// koine: {name}"
  no_options.hint_name_encoding: UTF-8 で保存してください。

  script.latin: ラテン文字
  script.cyrillic: キリル文字
  script.greek: ギリシャ文字
  script.other: その他

  placeholder.file: ファイル
  placeholder.folder: フォルダ
  placeholder.args: 引数
  placeholder.dialect: 記法
  placeholder.locale: 言語
  placeholder.assignment: 課題
  placeholder.address: アドレス
  placeholder.code: コード
  placeholder.name: 名前
  placeholder.seconds: 秒
  placeholder.out: 出力先
  placeholder.course: 授業

  counted.instructions: 命令
  counted.if_statements: 条件文
  counted.match_statements: 場合分け
  counted.condition_statements: 分岐
  counted.while_loop_statements: "「の間」のくり返し"
  counted.until_loop_statements: "「まで」のくり返し"
  counted.for_loop_statements: 数えるくり返し
  counted.loop_statements: くり返し
  counted.functions: 関数
  counted.procedures: 手続き
  counted.functions_and_procedures: 関数と手続き
  counted.custom_structure_definitions: 構造体の定義
  counted.variables: 変数
  counted.numbers: 数
  counted.booleans: 真偽値
  counted.strings: 文字列
  counted.nones: 空の値
  counted.lazy_arrays: のびる配列
  counted.static_arrays: 固定配列
  counted.dynamic_arrays: 可変配列
  counted.arrays: 配列
  counted.dictionaries_or_maps: 辞書
  counted.stacks: スタック
  counted.queues: キュー
  counted.binary_trees: 二分木
  counted.sets: 集合
  counted.multisets: 多重集合
  counted.data_structures: データ構造
  counted.custom_structures: 自作の構造体の値

  assumed.number: 仮定：ここで入力されるのは数です。
  assumed.whole_number: 仮定：ここで入力されるのは整数です。
  assumed.text: 仮定：ここで入力されるのは文字列です。
  assumed.in_range: 仮定：この添字はリストの範囲内です。
  assumed.not_negative: 仮定：ここに負の数は現れません。
  assumed.no_tolerance: 仮定：片方の記法だけが丸めるほど整数に近い小数は現れません。
  assumed.short: 仮定：ここで割られる数は15けた以内です。
  assumed.upwards: 仮定：このループは数を減らしながら進みません。
  assumed.downwards: 仮定：このループは数を増やしながら進みません。
  assumed.same_case: 仮定：ここで比べる文字列に、大文字と小文字だけがちがうものはありません。
  assumed.no_halves: 仮定：ここで丸める数に、ちょうど真ん中のものはありません。
