# Turkish. The wording is model-written and has not been reviewed by a teacher. To correct it for a course, edit the
# file that `koine locales --new tr` writes, and put it into the course's folder locales/.
format: 1
code: tr
name: Türkçe
reviewed: false
mixed_in: false
code_page: windows-1254
guess_code_page: false
decimal_comma: true
without_accents: {ı: i}

word_order:
  "{output} A {same_line}": "A {same_line} {output}"
  "{output} A": "A {output}"
  "{input} A": "A {input}"
  "{return} A": "A {return}"
  "{throw} A": "A {throw}"
  "{call} A": "A {call}"
  "{delete} A": "A {delete}"
  "{import} A": "A {import}"
  "{match} A": "A {match}"
  "{loop_while} A": "A {loop_while}"
  "{while} A": "A {while}"
  "{loop_until} A": "A {loop_until}"
  "{until} A": "A {until}"
  "{repeat} A {times}": "A {times} {repeat}"
  "{increase} A {by} B": "A değerini B {by} {increase}"
  "{decrease} A {by} B": "A değerini B {by} {decrease}"
  "{increase} A": "A {increase}"
  "{decrease} A": "A {decrease}"
  "{swap} A {swap_with} B": "A {swap_with} B {swap}"
  "{append} A {append_to} B": "A değerini B {append_to} {append}"
  "{loop_count} A {from} B {to} C {step} D": "A {loop_count} B {from} C {to} D {step}"
  "{loop_count} A {from} B {to} C": "A {loop_count} B {from} C {to}"
  "{for} A {from} B {to} C {step} D": "A {for} B {from} C {to} D {step}"
  "{for} A {from} B {to} C": "A {for} B {from} C {to}"
  "{for} A {to} B {step} C": "A ile B {to} C {step} {for}"
  "{for} A {to} B": "A ile B {to} {for}"
  "{for_each} A {in} B": "B içindeki her A için"
  "{for} A {in} B": "B içindeki her A {for}"

keywords:
  "true": doğru
  "false": yanlış
  none: boş
  and: ve
  or: veya
  xor: ya da
  not: değil
  div: [böl, div]
  mod: mod
  output: yaz
  print: yazdır
  print_line: satıryaz
  write: bas
  input: [oku, gir]
  read_into: al
  set: ata
  update: değiştir
  create: oluştur
  delete: sil
  new: yeni
  array: Dizi
  global: genel
  nonlocal: dışsal
  local: yerel
  if: eğer
  then: ise
  else_if: değilse eğer
  else: [değilse, yoksa]
  end_if: eğer sonu
  match: seç
  with: ""
  switch: seç
  case: durum
  case_then: ""
  otherwise: diğer
  default: diğer
  end_match: seçim sonu
  loop_while: [olduğu sürece, sürece]
  loop_until: olmadıkça
  loop_count: için
  loop_condition: sürece
  loop_items: her biri için
  while: [olduğu sürece, sürece]
  until: olana kadar
  do: yap
  repeat: tekrarla
  for: için
  for_each: her biri için
  in: içinde
  from: ile
  to: [arası, arasında]
  step: adım
  end_loop: döngü sonu
  break: çık
  continue: devam
  function: [fonksiyon, işlev]
  end_function: fonksiyon sonu
  procedure: [yordam, prosedür]
  end_procedure: yordam sonu
  object_function: fonksiyon
  return: döndür
  main: ana
  start: başlangıç
  structure: yapı
  end_structure: yapı sonu
  object: nesne
  dictionary: sözlük
  this: bu
  instance: örnek
  slice: dilim
  value_of: değeri
  try: dene
  catch: yakala
  expect: öngör
  end_try: deneme sonu
  throw: fırlat
  import: aktar
  as: olarak
  end: [bitir, son]
  begin: başla
  program_start: başla
  program_end: [bitir, son]
  algorithm: [algoritma, program]
  returns: döndürür
  variable: değişken
  constant: sabit
  type_name: [tamsayı, ondalık, mantıksal, karakter]
  set_to: değerine
  store: sakla
  store_in: içine
  increase: artır
  decrease: azalt
  by: kadar
  swap: takas
  swap_with: ile
  append: ekle
  append_to: sonuna
  length_of: uzunluğu
  empty_list: boş liste
  of_size: boyutlu
  do_first: yap
  times: [defa, kez, kere]
  inclusive: dahil
  call: çağır
  down_to: azalarak
  equal_to: eşittir
  unequal_to: eşit değildir
  less_than: küçüktür
  at_most: küçük eşittir
  greater_than: büyüktür
  at_least: büyük eşittir
  of: türü
  next: sonraki
  end_while: döngü sonu
  end_for: döngü sonu
  define: tanımla
  dimension: boyutla
  set_of: kümesi
  user_input: kullanıcı girdisi
  by_value: değerle
  by_reference: başvuruyla
  class: sınıf
  end_class: sınıf sonu
  inherits: türer
  public: açık
  private: özel
  super: üst
  integer_type: tamsayı
  real_type: ondalık
  text_type: metin
  character_type: karakter
  boolean_type: mantıksal
  date_type: tarih
  is: aynı
  is_not: aynı değil
  not_in: içinde değil
  pass: geç
  finally: sonunda
  assert: doğrula
  using: kullanarak
  lambda: lambda

types:
  Number: Sayı
  Text: Metin
  Boolean: Mantıksal
  None: Hiç
  Array: Dizi
  StaticArray: SabitDizi
  DynamicArray: DinamikDizi
  Dictionary: Sözlük
  Stack: Yığın
  Queue: Kuyruk
  Deque: ÇiftUçluKuyruk
  BinaryTree: İkiliAğaç
  Set: Küme
  Multiset: ÇokluKüme
  Collection: Koleksiyon
  Tuple: Demet

functions:
  print: [yazdır, değerleri_yaz]
  print_joined: bitişik_yaz
  write: [bas, değerleri_bas]
  write_text: metin_bas
  write_text_line: satır_bas
  read_value: [oku, değer_oku]
  read_line: satır_oku
  read_integer: tamsayı_oku
  prompt: sor
  arguments: argümanlar
  current_time: şimdiki_zaman
  read_file: dosya_oku
  write_file: dosya_yaz
  to_number: sayıya
  to_integer: tamsayıya
  to_text: metne
  to_boolean: mantıksala
  to_index: indise
  character_code: karakter_kodu
  character: koddan_karakter
  has_attribute: niteliği_var
  error: Hata
  monad: monad
  length: uzunluk
  span: aralık
  filter: süz
  map: eşle
  is_in: içinde_mi
  in_both: ortak
  in_one: farklı
  sorted: sıralı
  sorted_by_alphabet: alfabetik
  reversed: ters
  absolute: mutlak
  square_root: karekök
  floor: aşağı_yuvarla
  ceiling: yukarı_yuvarla
  round: yuvarla
  minimum: enküçük
  maximum: enbüyük
  sum: toplam
  product: çarpım
  sine: sin
  cosine: cos
  tangent: tan
  arc_sine: arcsin
  arc_cosine: arccos
  arc_tangent: arctan
  exponential: exp
  logarithm: log
  pi: pi
  random: rastgele
  random_integer: rastgele_tamsayı
  seed: tohum
  dot_product: iç_çarpım
  inverse: ters_matris
  transpose: devrik
  adjugate: ek_matris
  determinant: determinant
  add: artı
  subtract: eksi
  multiply: çarp
  divide: bölü
  divide_flooring: [böl, tam_böl]
  divide_truncating: bölüm
  modulo: modülo
  remainder: kalan
  power: üs
  equal: eşit_mi
  not_equal: farklı_mı
  less: küçük_mü
  less_or_equal: küçük_eşit_mi
  greater: büyük_mü
  greater_or_equal: büyük_eşit_mi
  logical_and: mantıksal_ve
  logical_or: mantıksal_veya
  logical_xor: mantıksal_yada
  logical_nand: mantıksal_vedeğil
  logical_nor: mantıksal_veyadeğil
  logical_xnor: denklik
  bitwise_and: bit_ve
  bitwise_or: bit_veya
  bitwise_xor: bit_yada
  negate: eksilisi
  identity: tekli_artı
  logical_not: mantıksal_değil
  bitwise_not: bit_değil
  as_type: türünde
  copy: kopyası
  filled: dolu
  refilled: yeniden_dolu
  padded: tamamlanmış
  is_number: sayı_mı
  typed_boolean: girilen_mantıksal
  direction: yönü
  date_of: tarihi
  open_file: dosya_aç
  file_handle: dosya_tanıtıcı
  close_file: dosya_kapat
  read_file_line: dosyadan_satır
  write_file_line: dosyaya_satır
  is_end_of_file: dosya_sonu_mu
  seek_record: kayda_git
  write_record: kayıt_yaz
  read_record: kayıt_oku
  as_decimal: ondalığa
  round_to_even: çifte_yuvarla
  hypotenuse: hipotenüs
  formatted_as: biçimli
  filled_in: yerleştir
  quoted: tırnaklı
  is_made_of: oluşur_mu
  kinds_of: türleri
  of_class: sınıfından
  attributes_of: nitelikleri
  is_same: aynı_mı
  has_content: içeriği_var
  item_at: öğesi
  items_of: öğeleri
  unpacked: açılmış
  zipped: eşleştir
  part_of: parçası
  sorted_by: göre_sıralı
  smallest_by: göre_enküçük
  largest_by: göre_enbüyük
  new_error: yeni_hata
  is_error: hata_mı
  unsupported: desteklenmiyor
  end_program: programı_bitir
  increased: artırılmış
  is_interactive: etkileşimli_mi
  forward: ileri
  back: geri
  left: sola
  right: sağa
  go_to: git
  set_heading: yönel
  circle: çember
  pen_up: kalemi_kaldır
  pen_down: kalemi_indir
  pen_width: kalınlık
  colour: renk
  pen_colour: kalem_rengi
  fill_colour: dolgu_rengi
  colour_scale: renk_ölçeği
  background: arka_plan
  begin_fill: dolguya_başla
  end_fill: dolguyu_bitir
  draw_dot: nokta_çiz
  draw_text: metin_çiz
  clear_drawing: çizimi_sil
  turtle_x: kaplumbağa_x
  turtle_y: kaplumbağa_y
  turtle_heading: kaplumbağa_yönü
  new_turtle: yeni_kaplumbağa
  move: ilerle
  turn_left: sola_dön
  turn_right: sağa_dön
  put_marker: işaret_bırak
  take_marker: işaret_al
  set_marker: işaretle
  clear_marker: işareti_sil
  put_brick: tuğla_koy
  take_brick: tuğla_al
  is_wall: duvar_var
  can_move: yol_açık
  is_marker: işaret_var
  no_marker: işaret_yok
  is_brick: tuğla_var
  no_brick: tuğla_yok
  faces_north: kuzeye_bakıyor
  faces_east: doğuya_bakıyor
  faces_south: güneye_bakıyor
  faces_west: batıya_bakıyor
  at_goal: hedefte
  at_start: başlangıçta

methods:
  size: boyut
  is_empty: boş_mu
  to_array: diziye
  contains: içerir
  index_of: indisi
  push: ekle
  pop: çek
  peek: bak
  insert: araya_ekle
  remove: çıkar
  resize: boyutlandır
  enqueue: kuyruğa_ekle
  dequeue: kuyruktan_al
  push_first: başa_ekle
  pop_first: baştan_çek
  add: kat
  add_item: öğe_ekle
  get_next: sonrakini_al
  has_next: sonraki_var
  reset_next: başa_dön
  get_minimum: enküçüğü
  get_maximum: enbüyüğü
  remove_minimum: enküçüğü_çıkar
  remove_maximum: enbüyüğü_çıkar
  tree_levels: ağaç_düzeyleri
  tree_list: ağaç_listesi
  tree_sorted: sıralı_ağaç
  keys: anahtarlar
  values: değerler
  substring: alt_metin
  character_at: karakteri
  starts_with: ile_başlar
  ends_with: ile_biter
  upper_case: büyük_harf
  lower_case: küçük_harf
  trim: kırp
  replace: değiştir
  split: ayır
  join: birleştir
  concatenate: ardına_ekle
  plus: artı
  minus: eksi
  times: çarpı
  divided_by: bölü
  remainder: kalan
  opposite: eksilisi
  sum: toplam
  round: yuvarla
  floor: aşağı_yuvarla
  ceiling: yukarı_yuvarla
  equal: eşit
  not_equal: farklı
  less: küçük
  less_or_equal: küçük_eşit
  greater: büyük
  greater_or_equal: büyük_eşit
  logical_and: ve
  logical_or: veya
  logical_xor: yada
  logical_nand: vedeğil
  kind: tür
  message: ileti
  value: değer
  bind: bağla
  count: say
  position_of: konumu
  last_index_of: son_indisi
  remove_item: öğeyi_çıkar
  put_before: önüne_koy
  replace_part: parçayı_değiştir
  extend: genişlet
  sort: sırala
  reverse: ters_çevir
  clear: temizle
  duplicate: kopyala
  get: getir
  trim_start: baştan_kırp
  trim_end: sondan_kırp

texts:
  black: siyah
  white: beyaz
  gray: gri
  red: kırmızı
  orange: turuncu
  yellow: sarı
  green: yeşil
  blue: mavi
  purple: mor
  pink: pembe
  brown: kahverengi
  forward: ön
  backward: arka
  left: sol
  right: sağ

dialects:
  cambridge:
    keywords:
      open_file: dosya aç
      close_file: dosya kapat
      from_file: dosyadan getir
      to_file: dosyaya gönder
      for_reading: okumaya
      for_writing: yazmaya
      for_appending: eklemeye
      for_records: kayıtlara
      seek: konumlan
      get_record: kayıt getir
      put_record: kayıt gönder
  pseint:
    keywords:
      as_long_as: yeter ki
      same_line: satır atlamadan
      redimension: yeniden boyutla
  visualg:
    keywords:
      type: tip
      end_repeat: tekrar sonu

messages:
  term.quoted: "“{text}”"
  term.or: "{first} veya {last}"
  term.typed: "{value} ({type})"
  term.value: bir değer
  term.name: bir ad
  term.variable: bir değişken
  term.statement: bir komut
  term.line_end: satır sonu

  report.hint: "İpucu: {text}"
  report.call: "{function} içinde, çağrıldığı yer: {place}"
  report.call_unnamed: "bir fonksiyon içinde, çağrıldığı yer: {place}"
  report.repeated: "… ve {count} kez daha"
  report.skipped: "… {count} çağrı daha …"
  report.more: "{count} sorun daha gösterilmedi."
  report.internal: Koine’nin kendisi hata yaptı. Lütfen programla birlikte bildir.
  report.warning: "Uyarı: {text}"

  type.none: boş
  type.boolean: doğruluk değeri
  type.number: sayı
  type.text: metin
  type.list: liste
  type.static_array: sabit dizi
  type.stack: yığın
  type.queue: kuyruk
  type.deque: çift uçlu kuyruk
  type.collection: koleksiyon
  type.dictionary: sözlük
  type.binary_tree: ikili ağaç
  type.set: küme
  type.multiset: çoklu küme
  type.object: nesne
  type.function: fonksiyon
  type.error: hata
  type.tuple: demet

  wanted.number: bir sayı
  wanted.whole_number: bir tam sayı
  wanted.at_least: "en az {least} olan bir sayı"
  wanted.text: bir metin
  wanted.character: tek bir karakter
  wanted.character_code: bir karakter kodu
  wanted.list: bir liste
  wanted.text_or_list: bir metin ya da liste
  wanted.bytes: 0 ile 255 arası sayılardan bir liste
  wanted.matrix: eşit uzunlukta sayı satırlarından bir liste
  wanted.square_matrix: bir kare matris
  wanted.choice: "{choices}"
  wanted.language: "“tr” gibi bir dil kodu"
  wanted.texts: bir metin listesi
  wanted.record: tek başına ya da kayıt ve dizilerde sayılar, metinler ve doğruluk değerleri
  wanted.pairs: bir sözlük ya da çiftler listesi
  wanted.modest_number: eksi ve artı bir milyar arasında bir sayı
  wanted.size: sıfırdan büyük bir sayı
  wanted.colour: "\"kırmızı\" ya da \"#ff8800\" gibi bir renk"

  syntax.out_of_place: "“{found}” buraya uymuyor. Beklenen: {expected}."
  syntax.missing: "Bu satır erken bitiyor. Beklenen: {expected}."
  syntax.unclosed: "Bu “{opener}” hiç “{closer}” ile kapatılmamış."
  syntax.stray_closer: "“{found}” burada hiçbir şeyi kapatmıyor."
  syntax.misspelt_keyword: "“{found}” bir anahtar sözcük değil."
  syntax.foreign_keyword: "“{found}” başka bir dilin anahtar sözcüğü ({language})."
  syntax.other_dialects_keyword: "“{found}” başka bir lehçede anahtar sözcük, bunda değil."
  syntax.reserved: "“{name}” bir anahtar sözcük, ad olamaz."
  syntax.not_a_comparison: "“{found}” iki değeri karşılaştırmaz."
  syntax.decimal_comma: Programdaki sayılarda virgül değil nokta kullanılır.
  syntax.needless_comma: Bu lehçede buraya virgül konmaz.
  syntax.bad_number: "“{text}” ne sayı ne de ad."
  syntax.open_text: "Bu metin bitmiyor. Kapanış işareti gerekli: {closer}"
  syntax.open_comment: "Bu yorum bitmiyor. Kapanış işareti gerekli: {closer}"
  syntax.invisible: "Burada görünmez bir karakter var: {character} {description}."
  syntax.leading_underscore: "“{name}” adı alt çizgiyle başlayamaz."
  syntax.trailing_underscore: "“{name}” adı alt çizgiyle bitemez."
  syntax.indentation: Bu satırın girintisi bloğuna uymuyor.
  syntax.no_such_operator: "Bu lehçede “{found}” yok."
  syntax.bracketed_head: "Bu lehçede “{found}” ile gelen kısımlar paranteze alınmaz."
  syntax.unknown_instruction: "Burada hiçbir komut “{found}” ile başlamaz."
  syntax.out_of_line: "{line}. satırın girintisi, bloğunun başladığı {first}. satırdaki gibi değil."
  syntax.closer_too_late: "Girintiye göre {head}. satırdaki “{opener}”, {ended}. satırdan önce bitiyor. Ama “{closer}” {line}. satırda."
  syntax.closer_out_of_line: "{line}. satırdaki “{closer}”, {head}. satırdaki “{opener}” ile aynı hizada değil."
  syntax.else_with_condition: "“{found}” koşul almaz."
  syntax.not_a_quote: "“{found}” bir tırnak işareti değil."
  syntax.several_targets: Bu lehçede bir komut yalnızca bir değişkene değer verir.
  syntax.pair_in_brackets: Parantez yalnızca bir değer içerir.
  syntax.needs_own_line: Bu komut kendi satırında durmalı.
  syntax.prose: Bu bir açıklama, çalıştırılamaz.
  syntax.counts_differ: "Değişken sayısı ({targets}) değer sayısına ({values}) eşit değil."
  syntax.call_or_definition: "Alttaki satır girintili, bu yüzden “{name}” yeniden tanımlanırdı."
  syntax.not_here: Bu burada duramaz.
  syntax.direction: "Burada {character} {description} yazı yönünü değiştiriyor ve geri almıyor. Satır, çalıştığından farklı okunabilir."
  syntax.mixed_digits: "“{text}” iki yazının rakamlarını karıştırıyor."
  syntax.hyphen_or_minus: "“{text}” sonrasındaki işaret tire de eksi de olabilir. Eksiyse önüne boşluk koy, tireyse sil."

  name.unknown: "“{name}” adında bir değişken ya da fonksiyon yok."
  name.unset: "“{name}” değişkeninin burada bir değeri yok."
  name.no_self: "“{name}” yalnızca bir nesneye ait fonksiyonda çalışır."
  name.repeated: "“{name}” adı burada iki kez kullanılmış."
  name.not_assignable: "“{text}” değer alamaz."
  name.outside_loop: "“{word}” yalnızca döngü içinde çalışır."
  name.outside_function: "“{keyword_return}” yalnızca fonksiyon içinde çalışır."
  name.unknown_attribute: "“{name}” adında bir yöntem ya da nitelik yok."
  name.not_own: Yalnızca programın kendi adları değiştirilebilir.
  name.not_free: "“{name}” bir ad değil ya da burada zaten bir anlamı var."
  name.unknown_type: "Girdinin okunabileceği “{name}” adında bir tür yok."
  name.constant: "“{name}” bir sabit, başka değer alamaz."
  name.private: "“{name}” kendi sınıfına özeldir."
  name.unknown_class: "Türetilecek “{name}” adında bir sınıf yok."
  name.no_such_type: "“{name}” adında bir tür yok."
  name.lower_bound: Dizinin alt sınırı tam sayı ya da sabit olmalı.
  name.declared_twice: "“{name}” zaten {type} olarak tanımlı."
  name.bounds_differ: "Aynı ad, farklı indislerden başlayan {first} ve {second} için kullanılırdı."
  name.pointers_compared: İki işaretçi karşılaştırılamaz. Gösterdikleri değerleri karşılaştır.
  name.needs_variable: "“{word}” bir değişken, öğe ya da alan ister; “{text}” bunlardan biri değil."
  name.bad_argument: "Bu fonksiyonun “{name}” parametresi yok ya da zaten bir değeri var."

  run.operands: "“{operator}”, {left} ve {right} ile çalışmaz."
  run.operand: "“{operator}”, {value} ile çalışmaz."
  run.division_by_zero: "Sıfıra bölme: {value} 0’a bölünemez."
  run.no_result: Bu hesabın gerçek sayılarda sonucu yok.
  run.decimal_overflow: Bu sayı ondalık için çok büyük.
  run.not_boolean: "Koşul {keyword_true} ya da {keyword_false} olmalı, ama bu {value}."
  run.not_callable: "{value} bir fonksiyon değil, çağrılamaz."
  run.not_indexable: "{value} içinde seçilecek öğe yok."
  run.not_iterable: "Döngü {value} üzerinde dolaşamaz."
  run.not_a_number: "{value} sayı olarak okunamıyor."
  run.not_an_integer: "Girilen {value} tam sayı değil."
  run.bad_index: "İndis tam sayı olmalı, ama bu {value}."
  run.index_range: "{index} indisinde öğe yok: boyut {size}."
  run.items_are_fixed: "{value} öğeleri indisle değiştirilemez."
  run.no_attribute: "{value} içinde “{name}” diye bir şey yok."
  run.attribute_is_fixed: "{value} için “{name}” atanamaz."
  run.argument_count: "“{name}” {wanted} argüman alır, ama {given} verildi."
  run.too_few_arguments: "“{name}” en az {wanted} argüman alır, ama {given} verildi."
  run.too_many_arguments: "“{name}” en çok {wanted} argüman alır, ama {given} verildi."
  run.bad_argument: "“{name}” {wanted} ister, ama {value} verildi."
  run.bad_step: "Adım 0’dan farklı bir sayı olmalı, ama {value}."
  run.empty: "“{name}” bir öğe ister, ama {value} boş."
  run.no_next: "“{name}” son öğeyi zaten verdi."
  run.sizes_differ: "“{name}” için verilen listelerin boyutları uyuşmuyor."
  run.no_inverse: Determinantı 0 olduğu için bu matrisin tersi yok.
  run.end_of_input: Program girdi istiyor, ama girdi bitti.
  run.thrown: "Program yakalanmayan bir hata fırlattı: {value}"
  run.raised: "{kind}: program bu hatayı fırlattı."
  run.raised_with: "{kind}: {details}"
  run.raised_operation: "{kind}: “{operator}”, {left} ve {right} ile çalışmaz."
  run.host_arguments: "“{name}” bu argümanlarla çalışamaz."
  run.engine_busy: Motor bir program çalıştırırken bu yapılamaz.
  run.wrong_type: "{value}, {type} türüne uymuyor."
  run.not_a_boolean: "{value} doğruluk değeri olarak okunamıyor."
  run.unsupported: "“{text}”, bu dilin Koine’nin çalıştırdığı kısmının dışında."
  run.cannot_show: "{value} göstermek, bu dilin Koine’nin çalıştırdığı kısmının dışında."
  run.no_key: "{value} anahtarında bir şey yok."
  run.bad_key: "{value} değişebilir, bu yüzden anahtar ya da küme öğesi olamaz."
  run.not_found: "{value} içinde yok."
  run.no_values: "“{name}” için hiç değer verilmedi."
  run.unpack_count: "Değer sayısı {given}, ama yer sayısı {wanted}."
  run.bad_layout: "“{text}” biçimi {value} için uygun değil."
  run.no_layout: "“{text}” biçimi {value} gibi değerler için değil."
  run.bad_pattern: "“{text}” burada kalıp olarak kullanılamaz."
  run.holes_differ: Metindeki boşluk sayısı değer sayısına eşit değil.
  run.colour_range: "Kırmızı, yeşil ve mavi 0 ile {limit} arasında olmalı."
  run.unsaved_drawing: Bu program bir resim çiziyor. Kaydetmek için --drawing resim.svg ekle.

  limit.in_source: "Bu, “{name}” sınırını ({counted}) aşıyor: en çok {limit}."
  limit.in_variables: "Değişkenler artık “{name}” sınırını ({counted}) aşıyor: en çok {limit}."
  limit.steps: "Program {limit} adımdan sonra durduruldu (--max-steps)."
  limit.timeout: Süresi dolduğu için program burada durduruldu (--timeout).
  limit.memory: "Program {limit} MB’tan fazla bellek istiyor (--max-memory)."
  limit.call_depth: "Çağrılar {limit} düzeyden fazla iç içe."
  limit.integer_size: "Bu tam sayı çok büyük olurdu: {limit} bitten fazla."
  limit.display_depth: "Bu değer {limit} düzeyden derin, gösterilemez."
  limit.nesting: "Burada bloklar ya da parantezler {limit} düzeyden fazla iç içe."
  limit.source_size: "“{file}” çok büyük: {limit} MiB’tan fazla."
  limit.interrupted: Program burada kesildi.
  limit.out_of_memory: Bilgisayarda bellek kalmadı.
  limit.output: "Program {limit} KB’tan fazla yazdı."
  limit.reading_time: Program okunurken süre doldu.
  limit.reading_memory: "Programı okumak {limit} MB’tan fazla bellek istiyor."
  limit.picture: Kaplumbağa ya da robot gösterilemeyecek kadar çok iş yaptı.

  file.missing: "“{file}” dosyası yok."
  file.folder: "“{file}” bir klasör, dosya değil."
  file.unreadable: "“{file}” okunamıyor. İznin var mı?"
  file.unwritable: "“{file}” yazılamıyor."
  file.exists: "“{file}” zaten var."
  file.binary: "“{file}” metin değil, ikili bir dosya. Düz metin olarak kaydet."
  file.outside: "“{file}” programın klasörünün dışında."
  file.not_allowed: "“{file}” gibi dosyalar burada kullanılamaz."
  file.import_cycle: "Bu dosyalar birbirini döngüyle içe aktarıyor: {cycle}"
  file.bad_header: "“koine:” satırı bir lehçe ve bir dil belirtir. “{word}” fazla."
  file.unclear_dialect: "“{file}” şu lehçelerde olabilir: {choices}."
  file.unclear_encoding: "“{file}” Unicode değil ve kodlaması metinden anlaşılamıyor."
  file.unknown_encoding: "“{name}” bilinen bir kodlama değil."
  file.two_courses: "“{first}” ve “{second}” bu klasörün ayarlarını içeriyor. Yalnızca birini tutun."
  file.already_open: "“{file}” zaten açık."
  file.not_open: "“{file}” açık değil."
  file.not_for_reading: "“{file}” okumak için açılmadı."
  file.not_for_writing: "“{file}” yazmak için açılmadı."
  file.not_for_records: "“{file}” kayıtlar için açılmadı."
  file.at_end: "“{file}” içinde okunacak satır kalmadı."
  file.no_record: "“{file}” içinde bu konumda bu türden kayıt yok."

  yaml.invalid: Bu geçerli bir YAML değil.
  yaml.too_deep: Bu dosya çok derin ya da çok büyük.
  yaml.repeated_key: "“{key}” iki kez geçiyor."
  yaml.missing_key: "“{key}” girdisi eksik."
  yaml.unknown_key: "“{key}” burada bilinen bir girdi değil."
  yaml.unknown_value: "“{value}” burada bilinen bir seçenek değil."
  yaml.needs_map: "Burada “ad: değer” biçiminde girdiler olmalı."
  yaml.needs_text: Bu bir metin olmalı.
  yaml.needs_number: Bu, negatif olmayan bir sayı olmalı.
  yaml.needs_count: "“{key}” 0 ya da daha büyük bir tam sayı veya null olmalı."
  yaml.newer_format: "Bu dosyanın biçimi {found}, ama bu Koine en çok {known} biçimini biliyor. Lütfen güncelleyin."
  yaml.open_quote: Bu tırnak kapatılmamış.
  yaml.second_part: Dosya buradan sonra okunmazdı.
  yaml.special_sign: "“{sign}” YAML’da özel bir anlam taşır."
  yaml.tab: Bu satır sekmeyle girintilenmiş. YAML boşluk ister.

  form.bad_length: "Bir kalıp 1 ile {limit} karakter arasında olmalı."
  form.bad_group: "“{form}” içinde her [[ için ]] gerekir. Gruplar boş ya da iç içe olamaz, en çok altı tanedir."
  form.bad_hole: "“{form}” içinde <{hole}> boşluğu yanlış yazılmış."
  form.unknown_hole: "“{form}” içinde: “{construct}” için <{hole}> boşluğu yok."
  form.missing_hole: "“{form}”, [[ ]] dışında <{hole}> boşluğunu ister."
  form.repeated_hole: "“{form}” içinde <{hole}> iki kez var."
  form.bare_word: "“{form}” içinde “{word}”, her dilde yazılabilmesi için süslü parantez ister."
  form.unbalanced: "“{form}” içindeki parantezler eşleşmiyor."
  form.left_recursion: "“{form}” kendisiyle başlayabilir (sol özyineleme), okunması hiç bitmezdi."
  form.bad_choice: "“{form}” içinde (( ve )) arasına yalnızca boşluklu çubukla ayrılmış sözcük ve simgeler gelir."
  form.unreadable: "“{form}” kalıbıyla yazılan okunamıyor: başka bir şey sanılıyor."
  form.target_needs_builtin: "“{form}” içinde <target> bir yerleşiğin sonucunu alır, bu ise yerleşik değil."

  dialect.unknown: "“{name}” adında bir lehçe yok."
  dialect.abstract: "“{name}” yalnızca başka lehçelerin temelidir."
  dialect.extends_itself: "“{name}” lehçesi döngüyle kendini genişletiyor."
  dialect.unknown_construct: "“{name}” ne bir yapı ne de kitaplık fonksiyonu."
  dialect.unknown_word: "Hiçbir dilde “{word}” sözcüğü yok."
  dialect.unknown_operator: "Lehçede “{operator}” işleci yok."
  dialect.nothing_to_remove: "Kaldırılacak “{name}” kalıbı yok."
  dialect.needs_punctuation: "“{text}” harf, rakam ve boşluk içermeyen bir işaret olmalı."
  dialect.level_needs_side: Bir işleç düzeyi “left”, “right”, “prefix” ve “postfix” içinden tam birini ister.
  dialect.wrong_side: "“{operation}” bu düzeye uymuyor: “prefix” altına yalnızca tek değerli işlemler, “postfix” altına yalnızca yerleşikler gelir."
  dialect.sides_differ: Yan yana duran işleçlerin hepsi “left”, “right” ya da “prefix” olmalı.
  dialect.needs_anchor: Bu işleçlerin yerini “beside”, “tighter_than” ya da “looser_than” ile belirtin.
  dialect.too_many_forms: "Bir lehçede en çok {limit} kalıp olabilir."
  dialect.too_many_levels: "Bir lehçede en çok {limit} işleç düzeyi olabilir."
  dialect.bad_builtin: "“{name}” bir yerleşik başlığı değil. AD(A, B), S.ad(A) ya da yalnızca bir ad yazın."
  dialect.bad_definition: "“{name}” yerleşiğinin tanımı kullanılamıyor."

  locale.unknown: "“{name}” adında bir dil yok."
  locale.not_a_word: "“{text}” kullanılamaz: anahtar sözcük sözcüklerden, kitaplık adı tek sözcükten oluşur."
  locale.bad_pattern: "“{id}” iletisinde süslü parantezler eşleşmiyor ya da çoğulda “other” eksik."
  locale.unknown_placeholder: "Bu iletiye “{name}” diye bir şey verilmiyor."
  locale.quoted_placeholder: "Önündeki düz kesme işareti yüzünden “{name}” olduğu gibi yazılırdı."
  locale.bad_order: "“{text}” bir sözcük sırası değil. İki yanda da aralarında sözcük olan, büyük harfle yazılmış aynı boşluklar gerekir."

  collision.forms: "{dialect} içinde “{first}” ({first_form}) ve “{second}” ({second_form}) çakışıyor: aynı okunuyorlar."
  collision.operators: "{dialect} içinde “{text}” hem {first} hem {second} anlamına geliyor."
  collision.names: "{dialect} içinde “{spelling}” hem {first} hem {second} için ad."
  collision.operator_in_form: "{dialect} içinde “{form}” kalıbındaki “{text}”, aynı yazılan işleçle çakışıyor."
  collision.comment: "{dialect} içinde “{text}”, yorum ya da metin başlatan “{opener}” ile çakışıyor."
  collision.empty_word: "{dialect} içinde “{word}” bir kalıbı başlatıyor ya da işleç; boş olamaz."
  collision.unused_clause: "{dialect} içinde hiçbir kalıpta “{name}” için boşluk yok, hiç okunmazdı."

  hint.did_you_mean: "“{name}” mi demek istedin?"
  hint.write_instead: "Bunun yerine “{text}” yaz."
  hint.choices: "Seçenekler: {choices}."
  hint.no_choices: Buraya hiçbir şey gelemez.
  hint.look_alike: "“{name}” gibi görünüyor, ama {position}. harf başka bir yazıdan ({script}): {character} {description}. Adı yeniden yaz."
  hint.character: "Bu karakter: {character} {description}."
  hint.invisible: Sil ya da satırı yeniden yaz.
  hint.other_name: Başka bir ad seç.
  hint.bad_number: Ad rakamla başlayamaz. Çarpmak için araya * koy.
  hint.multiply: Çarpmak için parantezden önce * koy.
  hint.space_for_comma: Boşlukla ayır.
  hint.compare_with: "Karşılaştırmak için “{compare}” kullan. “{assign}” değişkene değer verir."
  hint.close_at_end: "Bitmesi gereken yere “{closer}” ekle."
  hint.close_before: "En geç {line}. satıra “{closer}” ekle."
  hint.stray_closer: Sil ya da onu açması gereken satıra bak.
  hint.indentation: Bloğun satırlarını eşit ve onu açan satırdan daha içeri yaz.
  hint.not_assignable: Yalnızca değişken, liste öğesi ya da nitelik değer alabilir.
  hint.assign_first: "Bu satırdan önce “{name}” için bir değer ver."
  hint.out_of_scope: "Başka bir blok ya da fonksiyonda “{name}” var, ama yalnızca orada geçerli."
  hint.needs_global: "En üstteki değişken için fonksiyonun başına “{keyword_global} {name}” yaz."
  hint.other_dialect: "Bu program başka bir lehçede gibi. Şunu dene: --dialect {name}"
  hint.other_locale: "Bu program başka bir dilde gibi ({language}). Şunu dene: --locale {name}"
  hint.none_operand: Bir tarafın değeri yok. Bir değişken atanmadı mı, yoksa bir fonksiyon bir şey döndürmedi mi?
  hint.join_text: "Birleştirmek için sayıyı {function_to_text}(…) ile metne çevir."
  hint.text_is_no_number: "Metni {function_to_number}(…) ile sayıya çevir."
  hint.make_text: "Değeri {function_to_text}(…) ile metne çevir."
  hint.not_boolean: Değeri bir şeyle karşılaştır.
  hint.index_range: "İndisler 0 ile {last} arasındadır."
  hint.error_kind: "Bu hatanın türü: {kind}."
  hint.endless_loop: Hiç bitmeyen bir döngü mü var?
  hint.call_depth: Bir fonksiyon durma koşulu olmadan kendini mi çağırıyor?
  hint.memory: Bir liste ya da metin durmadan büyüyor mu?
  hint.nesting: İç kısımların bazısını fonksiyon ya da değişkenlere taşı.
  hint.course_limit: Bu alıştırmanın sınırları başka bir çözüm istiyor.
  hint.import_folder: Dosya programla aynı klasörde olmalı.
  hint.import_cycle: İkisinin de gereksindiğini üçüncü bir dosyaya taşı.
  hint.name_dialect: "--dialect {name} ya da dosya uzantısıyla belirt."
  hint.name_encoding: UTF-8 olarak kaydet ya da dilini --locale, kodlamasını --encoding windows-1254 ile belirt.
  hint.yaml_layout: Girintiye bakın; parantez ya da iki nokta içeren metni tırnağa alın.
  hint.yaml_quotes: Tırnak içine alın.
  hint.constructs: Yapılar docs/dialect-reference.md içinde listelenir.
  hint.left_recursion: Başa ya da ilk boşluğun hemen ardına bir sözcük veya simge koyun.
  hint.extends_itself: "“extends” başka bir lehçeyi göstersin."
  hint.define_word: "Lehçe dosyasında “words” altına “{word}” ekleyin."
  hint.collision: Birini farklı yazın ya da kaldırın.
  hint.help: Bkz. “koine --help”.
  hint.assign_with: "Bu satır karşılaştırıyor. Değer vermek için “{assign}” kullan."
  hint.renamed_attribute: Bütün olarak yazdırılan nesne yeni adı gösterir.
  hint.left_as_it_is: Sonuçta da aynı hata var. Okunamayan satır olduğu gibi bırakılır.
  hint.written_like: "Şöyle yaz: {choices}."
  hint.type_digits: Sayıyı rakamla yaz.
  hint.no_effect: Değeri yazdır, bir değişkene ver ya da sil.
  hint.call_with_brackets: "Çağırmak için “{text}” yaz."
  hint.compare_again: "Karşılaştırmayı yeniden yaz: “{text}”."
  hint.join_cases: "İkisini tek durumda topla: “{text}”."
  hint.count_down: "Geriye saymak için “-1 {keyword_step}” ekle."
  hint.count_up: İleri saymak için adım 0’dan büyük olmalı.
  hint.closer_and_indentation: İçteki satırları girintile, bitiş sözcüğünü kapattığı satırla hizala.
  hint.name_with_space: "Adda boşluk olmaz: “{name}” yaz. “{first}” adın parçası değilse çıkar: “{text}”."
  hint.one_name: Yalnızca değişkenin adını yaz.
  hint.quote_with: "Metnin önüne ve arkasına {mark} koy."
  hint.several_targets: "Her biri için bir satır kullan. a ile b’yi takas etmek için: “t {assign} a”, “a {assign} b”, “b {assign} t”."
  hint.divide_with: "Bölmek için “{sign}” yaz."
  hint.text_needs_quotes: Metni tırnağa al, değerlerin arasına virgül koy.
  hint.none_from_index: "“{text}” değersiz: o indis ya da anahtarda öğe yok."
  hint.none_from_call: "“{name}” bir şey döndürmedi. Her yol bir değerle “{keyword_return}” ile bitiyor mu?"
  hint.none_in_variable: "“{text}” boş. Listenin dışından bir öğe ya da sonuç vermeyen bir fonksiyonun sonucunu mu aldı?"
  hint.index_range_from_one: "İndisler 1 ile {last} arasındadır."
  hint.counts_from_one: "Program öğeleri 1’den sayıyorsa ilk satır şu olsun: // koine: first_index=1"
  hint.divides_whole: "“/” burada tam bölme ise ilk satır şu olsun: // koine: division=whole"
  hint.strict_tolerance: İki lehçeden yalnızca biri tama çok yakın ondalığı yuvarlar.
  hint.strict_lists: İki lehçeden yalnızca biri atanan ya da aktarılan listeyi kopyalar.
  hint.without_strict: "--strict olmadan bir uzantıyla yazılır."
  hint.yaml_divider: "“---” satırını çıkarın."
  hint.yaml_first_line: Üstteki girdiler bundan daha içeride olmamalı, arada “...” bulunmamalı.
  hint.apostrophes: Kesme işaretini iki kez yazın ya da ’ kullanın.
  hint.form_tried: "Denenen: {text}"
  hint.was_waiting: Girdi bekliyordu, ama gelmedi.
  hint.disk_full: Disk dolu.
  hint.private: Açık bir yöntem üzerinden kullan.
  hint.declared_bounds: "{type} olarak tanımlı; bu indis {first} ile {last} arasındadır."
  hint.counts_from_zero: "Program öğeleri 0’dan sayıyorsa ilk satır şu olsun: // koine: first_index=0"
  hint.memory_files: Burada program yalnızca oluşturduğu ya da kendisine verilen dosyaları görür.
  hint.strict_rules: İki lehçenin bu konudaki kuralları farklı.
  hint.strict_type: Tanımlı bir tür gerekirdi, oysa birden çok türde değer tutabilir.
  hint.unsupported: Doğru olabilir. Koine farklı bir sonuç vermemek için burada duruyor.

  usage.unknown_option: "“{name}” diye bir seçenek yok."
  usage.unknown_command: "“{name}” ne komut ne de dosya."
  usage.wrong_option: "“{name}”, “{command}” komutunun seçeneği değil."
  usage.needs_value: "“{name}” bir değer ister."
  usage.needs_number: "“{name}”, “{value}” değil, 0’dan büyük bir sayı ister."
  usage.needs_choice: "“{name}”, “{value}” olamaz."
  usage.arguments: "Kullanım: {usage}"
  usage.needs_svg: "Resim SVG olarak kaydedilir; “{file}” .svg ile biten yeni bir ad olmalı."

  list.fine: "{file} sorunsuz."
  list.missing: "{count} girdi eksik ve İngilizce kalıyor:"
  list.written: "{file} yazıldı."
  list.new_locale: Girdileri doldurun; İngilizcesi yanında. Boş kalan İngilizce olur.
  list.forms: Kalıplar
  list.operators: İşleçler, en öncelikliden başlayarak
  list.extensions: Uzantılar
  list.functions: Fonksiyonlar
  list.methods: Yöntemler
  list.synonyms: Başka yazımlar
  list.builtins: Lehçenin yerleşikleri
  list.complete: "%{count} tamam"
  list.unreviewed: model yazdı, gözden geçirilmedi

  help.summary: Koine, ders programlarını birçok sözdiziminde ve dilde çalıştırır, birbirine çevirir.
  help.commands: "Komutlar:"
  help.options: "Seçenekler:"
  help.statuses: "Çıkış durumu: 0 sorunsuz, 1 program hatalı, 2 yanlış kullanım ya da ayar, 3 sınır aşıldı."

  command.run: Program çalıştır; “-” standart girdiden okur
  command.check: Çalıştırmadan sözdizimini, adları ve sınırları denetle
  command.dialects: Lehçeleri listele ya da lehçe dosyasını denetle
  command.locales: Dilleri listele, dil dosyasını denetle ya da yenisine başla
  command.keywords: Bir lehçenin bir dilde nasıl yazıldığını göster
  command.convert: Programı başka lehçede ya da dilde yaz
  command.fmt: Programları standart biçimde düzenle
  command.repl: Satır satır dene
  command.trace: İzleme tablosunu göster
  command.grade: Sınıfın ödevlerini notlandır
  command.serve: Sınıfa tarayıcıda çalışma alanı sun
  command.lsp: Düzenleyiciye dil sunucusu ol
  command.site: Çalışma alanını her sunucuya uygun dosyalar olarak yaz
  command.diagram: Akış şeması ya da yapı diyagramı çiz

  option.dialect: Programın sözdizimi
  option.locale: Programın dili
  option.messages: İletilerin dili
  option.encoding: Unicode olmayan dosyaların kodlaması
  option.limits: JSON ya da metin olarak sınır dosyası
  option.max-steps: Bu kadar adımdan sonra dur
  option.timeout: Bu süreden sonra dur
  option.max-memory: Bu bellek aşılınca dur (varsayılan 1024)
  option.max-depth: Çağrılar bundan derinleşince dur (varsayılan 200000)
  option.plain: Değerleri her lehçe ve dilde aynı göster
  option.diagnostics: Hataların biçimi
  option.check: Yalnızca denetle, değiştirme
  option.new: Doldurulacak ya da düzeltilecek dil dosyası yaz
  option.output: Bu dosya ya da klasöre yaz
  option.help: Bu yardımı göster
  option.version: Sürümü göster
  option.to: Hedef lehçe
  option.to-locale: Hedef dil
  option.strict: Hedef lehçenin uzantılarını kullanma
  option.format: Raporun biçimi
  option.watch: Yalnızca bu değişkenleri göster
  option.max-rows: İzlemeyi bu kadar satırda kes (varsayılan 1000)
  option.port: Dinlenecek port (varsayılan 8080; 0 boş birini seçer)
  option.host: Dinlenecek adres; 0.0.0.0 ağa açar
  option.allow-host: Çalışma alanına erişilen başka adlar
  option.natural: Bir insan gibi yaz ve varsayımları listele
  option.worksheet: Bu Moodle not çizelgesini doldur
  option.fill: Ödeve çözümün verdiğini yaz
  option.kind: Çizilecek diyagram
  option.style: Her adıma bir satır ya da sınavdaki gibi tablo
  option.blank: Çalışma kâğıdı için tabloyu boş bırak
  option.drawing: Kaplumbağanın ya da robotun resmini SVG olarak kaydet
  option.world: Robotun dünyası

  convert.no_form: "Bu, {dialect} lehçesinde aynı anlamla yazılamaz."
  convert.misread: "{dialect} lehçesinde bu başka türlü okunurdu."
  convert.not_strict: "“{name}”, katı {dialect} lehçesinde söylenemez."
  convert.extensions: "Sonuç şu {dialect} uzantılarını kullanıyor: {names}"
  convert.renamed: "Sonuç bu adı kullanamadığı için “{from}”, “{to}” oldu."
  convert.decimal_comma: İki dilden yalnızca biri “3,5” gibi bir metni sayı okur.
  convert.imports: Bu program başka dosyalar içe aktarıyor. Onlar için klasörünü çevir.
  convert.needs_folder: Klasör klasöre çevrilir. Adını -o ile ver.
  convert.same_name: "İki dosya da “{file}” olurdu."
  convert.not_formatted: Bu dosya biçimlendirilmemiş.
  convert.forgiven_index: "Liste dışındaki indis burada hata, {dialect} lehçesinde değil."
  convert.typed_input: "Sonuç, girileni kendi dilinde ({language}) okur: ondalık işareti ile doğru, yanlış ve boş sözcükleri."
  convert.floored_quotient: Tam bölme, yuvarlanmış bölüm olarak yazıldı. Yalnızca 15 basamağa kadar kesindir.
  convert.inexact_division: Girilen sayılar en çok 15 basamaklıysa bu bölme aynı sonucu verir.
  convert.typed_holder: Girilen sözlük sonuçta metin kalır. Program içine bakmıyorsa liste de öyle.
  convert.methods_not_shown: Sonuç bu nesneyi yazdırırsa fonksiyonlarını göstermez.

  temporary.value: değer
  temporary.result: sonuç
  temporary.list: öğeler
  temporary.index: indis
  temporary.done: bitti
  temporary.skip: atla
  temporary.ignored: önemsiz
  temporary.last: sonuncu
  temporary.title: Ana
  temporary.error: hata
  temporary.class: Nesne
  temporary.function: eylem
  temporary.list_of: "{name}_listesi"

  repl.welcome: "Koine {version}. Yardım için /help yaz."
  repl.unknown: "“{name}” diye bir komut yok."
  repl.dialect: Belirtilen lehçeye geç; değişkenler kalır
  repl.locale: Belirtilen dile geç; değişkenler kalır
  repl.kyedit: Bütün bir program yazmaya başla
  repl.done: O programı çalıştır
  repl.help: Bu listeyi göster. Tab sözcüğü tamamlar, Ctrl-C durdurur
  repl.exit: Çık

  trace.line: Satır
  trace.condition: Koşul
  trace.output: Çıktı
  trace.cut: "İzleme {count} satırda kesildi (--max-rows)."

  grade.submission: Teslim
  grade.points: Puan
  grade.possible: Tam puan
  grade.failures: Başarısızlar
  grade.progress: "{done}/{count} notlandı"
  grade.differs: "{line}. satır {wanted} olmalı, ama {found}."
  grade.nothing: yok
  grade.lacks: "Çözüm, ödevin istediği “{name}” yapısını kullanmıyor."
  grade.crashed: Çalışma çöktü ya da dışarıdan sonlandırıldı.
  grade.no_program: Klasörde program yok.
  grade.several_programs: "Klasörde birkaç program var; ana program {choices} olabilir. Yalnızca ona “main” de."
  grade.no_tests: Ödevde en az bir test olmalı.
  grade.no_folder: "“{file}” okunabilir bir klasör ya da dosya değil."
  grade.usage: "--worksheet seçeneğini --format olmadan kullanın; --format feedback için -o ile dosya verin."
  grade.file: Dosya
  grade.doubts: Bakılacak
  grade.pupils: Öğrenciler
  grade.test: Test
  grade.example: Örneğin
  grade.commonest: En sık hatalar
  grade.needs_format: "“{key}” için ödevde “format: 2” satırı gerekir."
  grade.unfilled: "“{name}” testinde “{key}” yok. Yazın ya da “koine check --fill” çözümden alsın."
  grade.cannot_fill: "“{name}” testi elle doldurulmalı."
  grade.filled: "Çözümden doldurulan test sayısı: {count}. Lütfen okuyun."
  grade.solution_fails: "Çözüm “{name}” testini geçemiyor: {reason}"
  grade.in_file: "{file}: {reason}"
  grade.same_name: "Başka bir alıştırmanın adı da “{name}”. “{file}” için ayrı bir “name” verin."
  grade.bad_call: Çağrı, alan(3, 4) gibi bir ad ve parantez içinde yalın değerlerdir.
  grade.bad_pattern: Bu bir düzenli ifade değil.
  grade.matches_all: "“match: {name}” ile burada aranacak bir şey yok."
  grade.number_differs: "{count}. sayı {wanted} olmalı, ama {found}."
  grade.not_contained: "Çıktı {wanted} içermeli."
  grade.no_match: "Çıktı {wanted} kalıbına uymuyor."
  grade.result_differs: "{call}, {wanted} vermeli, ama {found} veriyor."
  grade.no_function: "“{name}” adında bir fonksiyon yok."
  grade.not_callable: "Fonksiyon {call} diye çağrılamıyor. Parametrelerine bak."
  grade.not_handed_in: Bu ödev için bir şey teslim edilmedi.
  grade.copies: "Kopyalar var; numarası en büyük olan notlandı: {choices}."
  grade.heading: Belgenin ilk satırları başlık sayılıp atlandı.
  grade.perhaps_no_program: "“{file}” program olmayabilir ya da fazlasını içeriyor olabilir."
  grade.other_name: "İndirilendeki tek ödevin adı farklı: “{name}”."
  grade.which_assignment: "İndirilende “{name}” adlı ödev yok. Ödev dosyasındaki “name” değerini {choices} yapın."
  grade.drawing_lacks: "({text}) yakınında çizimin bir parçası eksik ya da rengi veya kalınlığı farklı."
  grade.drawing_has_more: "({text}) yakınında fazladan bir şey çizilmiş."
  grade.background: Arka planın rengi farklı.
  grade.no_drawing: Hiçbir şey çizilmiyor.
  grade.not_at_goal: Robot hedefte bitirmiyor.
  grade.robot_elsewhere: "Robot {line}. sıra, {count}. sütunda bitirmeli."
  grade.robot_facing: Sonunda robot yanlış yöne bakıyor.
  grade.square_differs: "{line}. sıra, {count}. sütunda işaret ya da tuğla sayısı yanlış."

  serve.listening: "Çalışma alanı: {address} (Ctrl-C kapatır)."
  serve.cannot_listen: "{address} kullanılamıyor. Port dolu mu? --port ile başkasını seçin."
  serve.not_built: "Çalışma alanı eksik: koine-serve bu programın yanında değil ya da Koine onsuz derlenmiş."
  serve.fixed: "Bu ders “{name}” kullanmıyor."
  serve.bad_request: Sunucu bu isteği anlamıyor.
  serve.forbidden: Bu istek başka bir siteden geliyor ya da başka bir sunucu adı taşıyor. “koine serve --allow-host AD” başka adlara izin verir.
  serve.too_large: Bu, çalışma alanı için çok büyük.
  serve.busy: Çok fazla program çalışıyor. Birazdan yeniden dene.
  serve.failed: Sunucu bunu bitiremedi.
  serve.cannot_accept: "Bağlantı kabul edilemedi: {cause}"

  robot.wall: Robotun önünde duvar var.
  robot.too_steep: Robot yalnızca bir tuğla çıkıp inebilir.
  robot.nothing_there: Burada robotun alacağı bir şey yok.
  robot.full: "Bir kareye en çok {limit} tane sığar."

  world.one_robot: "Dünyada tam bir robot olmalı: >, <, ^ ya da v."
  world.bad_sign: "Dünyanın {line}. sırasındaki “{sign}” anlamsız. Kare . ya da #, hedef *, işaretler bir rakam, tuğla o olur."
  world.ragged: "Dünyanın {line}. sırası ilki kadar uzun değil."
  world.too_large: "Dünyanın bir kenarı en çok {limit} karedir."
  world.other_size: "“final” aynı boyda bir “world” ister."
  world.no_aim: Her program geçerdi. Dünyaya * hedefi koyun ya da “final” veya “output” verin.

  diagram.yes: evet
  diagram.no: hayır
  diagram.start: Başla
  diagram.end: Bitir
  diagram.done: bitti
  diagram.on_error: hata
  diagram.too_large: "Bir diyagram en çok {limit} komut gösterir."

  worksheet.unknown: "“{file}”, puanlı bir Moodle not çizelgesi değil."
  worksheet.nobody: "Öğrencilerin hiçbiri “{file}” içinde yok. Başka ödevin çizelgesi mi?"
  worksheet.no_row: "Çizelgede açıkça “{name}” için olan bir satır yok."
  worksheet.left: "“{name}” için notu siz vereceksiniz."

  feedback.points: "Puan: {points}/{possible}"
  feedback.hidden: gizli bir test

  archive.damaged: "“{file}” açılamıyor. Bozuk ya da parolalı."
  archive.too_large: "“{file}” açılamayacak kadar çok şey içeriyor."
  archive.too_deep: "“{file}” içinde klasör ya da arşivler çok derin."
  archive.outside: "“{file}” kendi dışında bir yeri (“{name}”) gösterdiği için açılmadı."
  archive.unwritable: "“{file}” içindeki “{name}” açılamıyor. İki kez bulunuyor ya da disk dolu olabilir."

  site.not_built: Sayfanın dosyaları eksik. Kaynakta “./dev site” derler; Debian paketinde hazırdır.
  site.needs_folder: "Sayfanın yerini belirtin: -o KLASÖR."
  site.no_course: "“{file}” klasör değil. Dersin klasörünü belirtin."
  site.in_the_way: "“{file}” zaten var ve Koine’ye ait değil; bir şey yazılmadı. Başka klasör seçin."
  site.written: "Sayfa “{file}” içinde. Bu klasörü herhangi bir web sunucusuna kopyalayın."
  site.loading: Koine yükleniyor…
  site.unavailable: Koine başlayamadı. 2023 ya da sonrası bir tarayıcı gerekir; dosya olarak değil, sunucudan açılmalıdır.

  page.dialect: Lehçe
  page.locale: Dil
  page.examples: Örnekler…
  page.open: Aç
  page.save: Kaydet
  page.link: Bağlantı
  page.link_ready: Bu programın bağlantısı adres çubuğunda.
  page.link_copied: Bu programın bağlantısı kopyalandı.
  page.link_newer: Bu bağlantı daha yeni bir Koine ile yapılmış.
  page.run: Çalıştır
  page.stop: Durdur
  page.undo: Geri al
  page.side: Yan yana
  page.program: Program
  page.keys: Ctrl+Enter çalıştırır. Escape, sonra Tab düzenleyiciden çıkar.
  page.output: Çıktı
  page.steps: Adımlar
  page.table: İzleme tablosu
  page.keywords: Anahtar sözcükler
  page.limits: Sınırlar
  page.input: Buraya yaz, sonra Enter’a bas
  page.finished: Bitti.
  page.line: Satır
  page.back: Geri
  page.forward: İleri
  page.variables: Değişkenler
  page.cut: Çalışma sürüyor, ama yalnızca bu kadarı kaydedildi.
  page.course_limits: Dersin belirledikleri
  page.own_limits: Seninkiler, her satıra bir tane
  page.not_converted: "Çevrilemediği için program olduğu gibi kalıyor:"
  page.switch_anyway: Çevirmeden geç
  page.offline: Sunucu yanıt vermiyor.
  page.natural: Bir insanın yazacağı gibi
  page.programs: Programlarım
  page.menu: Menü
  page.new: Yeni
  page.rename: Adlandır
  page.delete: Sil
  page.name: Programın adı
  page.created: "Yeni program:"
  page.renamed: "Programın yeni adı:"
  page.deleted: "Silindi:"
  page.bin: Silinenler (geri almak için seç)
  page.from_link: Bağlantıdan
  page.forked: "Başka bir sekme de bu programı değiştirdi. İkisi de saklandı; bunun yeni adı:"
  page.not_kept: Bu tarayıcı çalışmanı saklayamıyor. Sayfayı kapatmadan kaydet.
  page.recognised: "Bu programın yazıldığı dil:"
  page.made_fit: Bu derste kullanılana çevrildi.
  page.format: Düzenle
  page.at_most: "{things}: en çok {limit}"
  page.none_allowed: "{things}: yasak"
  page.limit_names: Sınırlanabilenler
  page.updated: Sayfanın yeni sürümü geldi. Programların kalır.
  page.reload: Yükle
  page.stopped: Durduruldu.
  page.too_much: Bu, tarayıcı için çok büyük ya da çok derin.
  page.greeting: Selamlama
  page.times_table: Çarpım tablosu
  page.guessing: Sayıyı bil
  page.largest: Listenin en büyüğü
  page.example_ask_name: Adın ne?
  page.example_hello: Merhaba
  page.example_welcome: Koine’ye hoş geldin!
  page.example_change: Bir satırı değiştir ve yeniden çalıştır.
  page.example_fun: İyi eğlenceler!
  page.example_which: Hangi sayı?
  page.example_your_guess: 1 ile 20 arasındaki sayımı bil.
  page.example_higher: Daha büyük!
  page.example_lower: Daha küçük!
  page.example_right: Bildin!
  page.example_largest: En büyüğü
  page.example_name: ad
  page.example_factor: çarpan
  page.example_secret: gizli
  page.example_guess: tahmin
  page.example_scores: puanlar
  page.example_best: rekor
  page.task: Görev
  page.exercises: Alıştırmalar…
  page.check: Denetle
  page.hand_in: Teslim et
  page.your_name: Adın, sonra Enter
  page.handed_in: "Bu dosyayı öğretmenine ver:"
  page.given: Girdi
  page.expected: Beklenen
  page.found: Seninki
  page.passed: "Geçen testler:"
  page.marking: Notlandırma
  page.drop: Bir ödev dosyasını öğrenci çalışmalarıyla, varsa Moodle çizelgesiyle buraya bırakın. Hiçbir şey bu bilgisayardan çıkmaz.
  page.marks: Notlar
  page.diagram: Diyagram
  page.flowchart: Akış şeması
  page.structogram: Yapı diyagramı
  page.save_svg: SVG kaydet
  page.save_png: PNG kaydet
  page.picture: Resim
  page.skip: Sona atla
  page.world: Robotun dünyası
  page.world_signs: "> robot, . boş, # duvar, * hedef, 1–9 işaret, o tuğla"
  page.play: Oynat
  page.over: Çağrıyı atla
  page.to_breakpoint: Durağa git
  page.breakpoint_help: Durak koymak için satır numarasına tıkla ya da F9’a bas.
  page.exam_style: Sınavdaki gibi
  page.star: "Kaplumbağa: yıldız"
  page.maze: "Robot: labirent"
  page.example_side: kenar
  page.example_gold: sarı
  page.unreviewed_title: Bu çeviri gözden geçirilmedi
  page.unreviewed: Bu Türkçe metni bir model yazdı ve gözden geçirilmedi. Öğretmen, “koine locales --new tr” komutunun yazdığı dosyayı düzeltip dersin locales klasörüne koyabilir.

  meaning.true: evet
  meaning.false: hayır
  meaning.none: değer yok
  meaning.outer_name: dıştaki fonksiyonun değişkeni
  meaning.self: bu fonksiyonun ait olduğu nesne
  meaning.instance: bu fonksiyonun değişkenleri, nesne olarak
  meaning.list: değer listesi
  meaning.dictionary: anahtarla bulunan değerler
  meaning.pair: anahtar ve değeri
  meaning.object: adlı nitelikleri olan nesne
  meaning.member: nitelik ve değeri
  meaning.function: değer olarak fonksiyon
  meaning.group: önce hesaplanır
  meaning.call: fonksiyon çağırır
  meaning.attribute: nitelik ya da yöntem
  meaning.index: bir öğe
  meaning.slice: iki indis arasındaki öğeler
  meaning.expect: bir hata türünü yakalar
  meaning.value_of: bir komutun verdiği değer
  meaning.assign: değişkene değer verir
  meaning.update: değişkeni bir hesapla değiştirir
  meaning.increment: 1 ekler
  meaning.decrement: 1 çıkarır
  meaning.input: değişkene bir satır okur
  meaning.read_value: bir satır okur
  meaning.print: değerleri boşlukla yazar, satırı bitirir
  meaning.print_joined: değerleri bitişik yazar, satırı bitirir
  meaning.write: değerleri yazar, satırda kalır
  meaning.write_text: metin yazar, satırda kalır
  meaning.write_text_line: metin yazar, satırı bitirir
  meaning.declare: bir türden yeni değer yapar
  meaning.delete: değişkeni unutur
  meaning.global: en üst düzeyin değişkenlerini kullanır
  meaning.nonlocal: dış fonksiyonun değişkenlerini kullanır
  meaning.local: değişkenleri bu blok ya da fonksiyonda tutar
  meaning.block: birlikte duran komutlar
  meaning.if: yalnızca koşul sağlanırsa yapar
  meaning.else_if: başka koşul dener
  meaning.else: hiçbir koşul sağlanmazsa
  meaning.match: değere eşit durumu seçer
  meaning.case: bir durum
  meaning.otherwise: hiçbir durum uymazsa
  meaning.while: koşul sağlandıkça tekrarlar
  meaning.until: koşul sağlanana kadar tekrarlar
  meaning.do_while: bir kez, sonra koşul sağlandıkça
  meaning.repeat_until: bir kez, sonra koşul sağlanana kadar
  meaning.count: bir sayıdan ötekine, ikisi dahil sayar
  meaning.for: başlangıç, koşul ve adımla tekrarlar
  meaning.for_each: her öğe için tekrarlar
  meaning.inner_loop: döngü içinde döngü
  meaning.break: döngüden çıkar
  meaning.continue: sonraki tura geçer
  meaning.return: fonksiyonu sonucuyla bitirir
  meaning.function_definition: fonksiyon tanımlar
  meaning.procedure_definition: sonuçsuz fonksiyon tanımlar
  meaning.structure: adlı alanları olan tür tanımlar
  meaning.field: yapının bir alanı
  meaning.try: her hatayı yakalar
  meaning.throw: hata fırlatır
  meaning.import: başka dosyayı çalıştırıp değişkenlerini verir
  meaning.logical_and: ikisi de doğru
  meaning.logical_or: en az biri doğru
  meaning.logical_not: tersi
  meaning.bitwise_and: ikisi de doğru; tam sayılarda bit bit
  meaning.bitwise_or: en az biri doğru; tam sayılarda bit bit
  meaning.bitwise_xor: tam biri doğru; tam sayılarda bit bit
  meaning.bitwise_not: tersi; tam sayıda bit bit
  meaning.divide_flooring: böler, aşağı yuvarlar
  meaning.modulo: bölmeden kalan
  meaning.library_call: Kitaplığın bir fonksiyonu.
  meaning.library_method: Kitaplığın bir yöntemi.
  meaning.increase: değişkene ekler
  meaning.decrease: değişkenden çıkarır
  meaning.length_of: öğe sayısı
  meaning.floor_of: aşağı yuvarlanmış sayı
  meaning.ceiling_of: yukarı yuvarlanmış sayı
  meaning.tuple: liste olarak birkaç değer
  meaning.new_list: boş ya da belli uzunlukta yeni liste
  meaning.swap: iki değeri takas eder
  meaning.assign_several: birkaç değişkene birden değer verir
  meaning.append: sona öğe ekler
  meaning.input_several: her değişkene bir satır okur
  meaning.typed_input: satırı belli türde okur
  meaning.variables: değişkenleri tanıtır
  meaning.constant: sabit değeri adlandırır
  meaning.count_down: bir sayıdan ötekine geri sayar
  meaning.times: belli sayıda tekrarlar
  meaning.bare_definition: girintili bloğun üstündeki adla fonksiyon tanımlar
  meaning.program: programı çerçeveler
  meaning.heading: programı adlandırır
  meaning.input_note: gireni açıklar
  meaning.output_note: çıkanı açıklar
  meaning.parameter: türüyle bir parametre
  meaning.call_statement: yordam çağırır
  meaning.integer_type: tam sayılar
  meaning.real_type: kesirli ya da kesirsiz sayılar
  meaning.text_type: metinler
  meaning.character_type: tek karakterler
  meaning.boolean_type: doğruluk değerleri
  meaning.date_type: takvim günleri
  meaning.array_type: bir türden sabit sayıda öğe
  meaning.pointer_type: bir değerin yeri
  meaning.set_type: sırasız, tekrarsız değerler
  meaning.named_type: programın kendi türü
  meaning.bounds: ilk ve son indis
  meaning.sized: boyutuyla bir dizi
  meaning.range: birinden ötekine bütün değerler
  meaning.formatted: genişliği ve basamağıyla değer
  meaning.reference_parameter: çağıranın değişkeni olan parametre
  meaning.value_parameter: kendi değeri olan parametre
  meaning.arrays: dizi yapar
  meaning.resize_arrays: dizilerin boyutunu değiştirir
  meaning.type_alias: türü adlandırır
  meaning.enumeration: değerlerini sayarak tür tanımlar
  meaning.class: yöntemleriyle bir nesne türü tanımlar
  meaning.public: her yerden kullanılabilir
  meaning.private: yalnızca sınıf içinde kullanılabilir
  meaning.new_object: sınıftan nesne yapar
  meaning.super: bunun türediği sınıf
  meaning.global_assign: ortak değişkene değer verir
  meaning.prompted_input: sorar, yanıtı değişkene okur
  meaning.types_mark: türler burada başlar
  meaning.constants_mark: sabitler burada başlar
  meaning.variables_mark: değişkenler burada başlar
  meaning.statements_mark: komutlar burada başlar
  meaning.address_of: değişkene işaretçi
  meaning.pointed_at: işaretçinin gösterdiği
  meaning.template: içinde değerler olan metin
  meaning.template_hole: metin içindeki değer
  meaning.fixed_list: değiştirilemeyen liste
  meaning.bare_tuple: birkaç değer bir arada
  meaning.set_of: değer kümesi
  meaning.spread: öğeler, tek tek
  meaning.rest_place: kalan öğeleri alır
  meaning.part: liste ya da metnin parçası
  meaning.list_of_each: her öğeden yapılan liste
  meaning.set_of_each: her öğeden yapılan küme
  meaning.dictionary_of_each: her öğeden yapılan sözlük
  meaning.stream_of_each: her öğe için bir değer
  meaning.stream_argument: her öğe için bir değer aktarır
  meaning.named_argument: o addaki parametre için değer
  meaning.each_of: her öğe için
  meaning.only_if: yalnızca bunu sağlayan öğeler
  meaning.choice_of: bir değer ya da öteki
  meaning.assigned_value: değeri saklar ve hemen kullanır
  meaning.short_function: tek satırlık fonksiyon
  meaning.optional_parameter: atlanabilen parametre
  meaning.rest_parameter: kalan bütün argümanları alır
  meaning.assign_all: birkaç değişkene değerlerini verir
  meaning.noted_assign: tür notuyla değer verir
  meaning.delete_all: değişken ya da öğeleri kaldırır
  meaning.for_all: parçalanmış her öğe için tekrarlar
  meaning.while_else: tekrarlar, çıkılmadıysa sürdürür
  meaning.with_file: dosyayı kullanır, sonra kapatır
  meaning.attempt: başarısız olabilecek bir şeyi dener
  meaning.on_error: hata olunca yapılacak
  meaning.on_success: hata olmazsa yapılacak
  meaning.in_any_case: hata olsa da olmasa da sonda yapılacak
  meaning.raise_error: hata fırlatır
  meaning.class_of: nesneler için plan
  meaning.use_modules: modülü kullanılır kılar
  meaning.use_names: modülden adlar alır
  meaning.use_all_names: modülün bütün adlarını alır
  meaning.imported: bir ad, belki başka adla
  meaning.nothing: hiçbir şey yapmaz

  warning.no_effect: "“{text}” burada bir şey yapmıyor."
  warning.decimal_comma: "“{text}” burada tek sayı değil, iki değer."
  warning.lone_alternative: "{text} burada hiçbir şeyle karşılaştırılmıyor."
  warning.chained_comparison: Bu, ilk karşılaştırmanın sonucunu son değerle karşılaştırır.
  warning.empty_case: "{text} için bir şey olmaz: bir durum sonrakine geçmez."
  warning.no_pass: "Bu döngü hiç çalışmaz; adımları {from} değerinden {to} değerine gitmiyor."
  warning.counts_up: "Bu döngü ileri sayar; {from}, {to} değerinden büyükse çalışmaz."
  warning.never_assigned: "“{name}” hiçbir yerde değer almıyor."
  warning.own_copy: "Bu, dıştakini değil, yalnızca fonksiyonun kendi “{name}” değerini değiştirir."
  warning.typed_word: "Girilen “{text}” sayı değil metin; burada hesap yapılmadı."

  no_options.limit_steps: "Program {limit} adımdan sonra durduruldu."
  no_options.limit_timeout: Süresi dolduğu için program burada durduruldu.
  no_options.limit_memory: "Program {limit} MB’tan fazla bellek istiyor."
  no_options.hint_other_dialect: "Bu program {name} lehçesinde gibi."
  no_options.hint_other_locale: "Bu program başka bir dilde gibi ({language})."
  no_options.hint_name_dialect: "Dosya uzantısıyla ya da ilk satırda belirt: // koine: {name}"
  no_options.hint_name_encoding: UTF-8 olarak kaydet.

  script.latin: Latin
  script.cyrillic: Kiril
  script.greek: Yunan
  script.other: daha seyrek bir yazı

  placeholder.file: DOSYA
  placeholder.folder: KLASÖR
  placeholder.args: ARGÜMANLAR
  placeholder.dialect: LEHÇE
  placeholder.locale: DİL
  placeholder.assignment: ÖDEV
  placeholder.address: ADRES
  placeholder.code: KOD
  placeholder.name: AD
  placeholder.seconds: SANİYE
  placeholder.out: ÇIKTI
  placeholder.course: DERS

  counted.instructions: komutlar
  counted.if_statements: eğer komutları
  counted.match_statements: seçim komutları
  counted.condition_statements: dallanmalar
  counted.while_loop_statements: sürece döngüleri
  counted.until_loop_statements: olana kadar döngüleri
  counted.for_loop_statements: sayaçlı döngüler
  counted.loop_statements: döngüler
  counted.functions: fonksiyonlar
  counted.procedures: yordamlar
  counted.functions_and_procedures: fonksiyon ve yordamlar
  counted.custom_structure_definitions: yapı tanımları
  counted.variables: değişkenler
  counted.numbers: sayılar
  counted.booleans: doğruluk değerleri
  counted.strings: metinler
  counted.nones: boş değerler
  counted.lazy_arrays: büyüyen diziler
  counted.static_arrays: sabit diziler
  counted.dynamic_arrays: dinamik diziler
  counted.arrays: diziler
  counted.dictionaries_or_maps: sözlükler
  counted.stacks: yığınlar
  counted.queues: kuyruklar
  counted.binary_trees: ikili ağaçlar
  counted.sets: kümeler
  counted.multisets: çoklu kümeler
  counted.data_structures: veri yapıları
  counted.custom_structures: kendi yapılarının nesneleri

  assumed.number: "Varsayım: burada girilen bir sayıdır."
  assumed.whole_number: "Varsayım: burada girilen bir tam sayıdır."
  assumed.text: "Varsayım: burada girilen bir metindir."
  assumed.in_range: "Varsayım: bu indis listenin içindedir."
  assumed.not_negative: "Varsayım: burada negatif sayı yoktur."
  assumed.no_tolerance: "Varsayım: hiçbir ondalık, yalnızca bir lehçenin yuvarlayacağı kadar tama yakın değildir."
  assumed.short: "Varsayım: burada bölünen sayı en çok 15 basamaklıdır."
  assumed.upwards: "Varsayım: bu döngü geriye doğru saymaz."
  assumed.downwards: "Varsayım: bu döngü ileriye doğru saymaz."
  assumed.same_case: "Varsayım: burada karşılaştırılan metinler yalnızca büyük ve küçük harfle ayrılmaz."
  assumed.no_halves: "Varsayım: burada yuvarlanan hiçbir sayı tam ortada değildir."
