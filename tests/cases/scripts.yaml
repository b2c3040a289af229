digits of other scripts, in the source and as input:
  files: {a.pseudo: "input X\ninput Y\noutput X * 2, Y + 1, ٣٫٥ + ४२ + １０"}
  do: printf '٣\n－１．５\n' | koine a.pseudo
  prints: 6 -0.5 55.5
Python reads them too: {files: {a.py: "print(int(input()) + 1)"}, do: echo ४१ | koine a.py, prints: "42"}
digits of two scripts in one number: {files: {a.pseudo: output 1٢}, do: koine a.pseudo, exit: 1, says: mixes the digits}

Japanese as it is typed, without spaces:
  files:
    a.ja.pseudo: |
      合計＝０　／／　はじめ
      iを１から４まで繰り返す
      　もしi剰余2＝0かつi＞1ならば
      　　合計＝合計＋i
      　もし終わり
      繰り返し終わり
      表示回数＝［合計，１］
      表示回数の各xについて繰り返す
      　「答え、」、（x）を表示。
      繰り返し終わり
  do: koine a.ja.pseudo; koine convert a.ja.pseudo --to-locale en -o b.pseudo; koine b.pseudo; sed -n '1,2p;9p' b.pseudo
  prints: "答え、 6\n答え、 1\n答え、 6\n答え、 1\n合計=0 //　はじめ\nloop i from 1 to 4\n output \"答え、\",(x)"
the verb is written last:
  files: {a.pseudo: "loop I from 1 to 3 step 2\n    output I\nend loop"}
  do: koine convert a.pseudo --to-locale ja; echo; koine convert a.pseudo --to-locale tr; echo; koine convert a.pseudo --to cambridge --to-locale ja
  shows: ["I を 1 から 3 まで 2 ずつ繰り返す\n    I を表示\n", "I için 1 ile 3 arası 2 adım\n    I yaz\n", "I ← 1 から 3 まで 2 ずつ繰り返す"]
a verb may still name a variable: {files: {a.tr.pseudo: "yaz = 2\na = 1 + yaz\na yaz\nyaz yaz"}, do: koine a.tr.pseudo, prints: "3\n2"}
an error in a turned line points at its place: {files: {a.ja.pseudo: "x = 1\nx + y を表示"}, do: koine a.ja.pseudo, exit: 1, says: "2:5"}
a name that holds a joined word is renamed:
  files: {a.pseudo: "からあげ = 1\noutput からあげ"}
  do: koine convert a.pseudo --to-locale ja -o b.ja.pseudo; koine b.ja.pseudo
  prints: "1"
  says: renamed
diagrams and keyword sheets have the language's order:
  files: {a.ja.pseudo: "x = 0\nx < 3 の間\n  x を入力\n繰り返し終わり"}
  do: koine diagram a.ja.pseudo --kind structogram; koine keywords --locale ja
  shows: [">x &#60; 3 の間<", ">x を入力<", "… を表示"]
a word order is checked:
  files: {xx.yaml: "code: xx\nword_order: {'{output} A': 'B {output}'}", a.pseudo: output 1}
  do: koine a.pseudo --locale xx.yaml
  exit: 2
  says: not a word order

Turkish capitals:
  files: {a.tr.pseudo: "i İçin 1 İLE 2 ARASI\n  EĞER i = 2 İSE\n    i YAZ\n  EGER SONU\nDÖNGÜ SONU"}
  do: koine a.tr.pseudo
  prints: "2"
upper and lower take a language:
  files: {a.pseudo: 'output "iı".upper(), "iı".upper("tr"), "I".lower("tr")'}
  do: koine a.pseudo
  prints: II İI ı
French keywords with an apostrophe:
  files: {a.fr.textbook: "n ← 0\nrépéter\n  n ← n + 1\njusqu’à n = 2\nrépéter\n  n ← n + 1\nJusqu'a n = 3\nafficher n, 'a'"}
  do: koine a.fr.textbook
  prints: 3 a

vowelled keywords, direction marks and Arabic signs:
  files: {a.ar.pseudo: "\u200Fس = ٣\nإِذَا س > ٢\u200F فان\n  اطْبَعْ س،\u061C ١\nنهاية إذا"}
  do: koine a.ar.pseudo
  prints: 3 1
a joiner is allowed where it shows:
  files: {a.pseudo: "می\u200Cخواهم = 1\nक्\u200Dष = 2\noutput می\u200Cخواهم + क्\u200Dष", b.pseudo: "a\u200Db = 1", c.kef: "print(a\u200Fb)"}
  do: koine a.pseudo; koine check b.pseudo c.kef 2>&1 | grep -c invisible
  prints: "3\n2"
a direction that stays open is refused:
  files:
    a.brace: "print(\"a\u202E\") // b"
    b.brace: "x = 1 // \u2067 y"
    c.brace: "print(len(\"\u2067a\u2069\"))"
  do: koine check a.brace b.brace 2>&1 | grep -c syntax.direction; koine c.brace
  prints: "2\n3"
a hyphen after a Hebrew keyword is never silently a minus:
  files:
    he.yaml: "code: he\nkeywords: {from: מ}\n"
    a.pseudo: "מ = 5\nloop I מ-1 to 1\n  output I, מ-1\nend loop"
  do: |
    koine a.pseudo --locale he.yaml || echo 'joining_hyphen: true' >>he.yaml; koine a.pseudo --locale he.yaml
    koine convert a.pseudo --locale he.yaml --to-locale en | sed -n 2p
  prints: "1 4\nloop I from 1 to 1"
  says: a hyphen or a minus
messages isolate what they quote:
  files: {a.ar.pseudo: اطبع x1, b.en.pseudo: output שלום}
  do: koine check a.ar.pseudo b.en.pseudo 2>&1 | cat
  shows: ["«\u2068x1\u2069»", "“\u2068שלום\u2069”"]

the list of locales says how complete each is:
  files: {koine.yaml: "format: 1", locales/xx.yaml: "code: xx\nkeywords: {if: se}"}
  do: koine locales | tr -s ' '
  shows: ["ja 日本語 100% complete model-written, unreviewed", "xx xx 0% complete"]
a teacher corrects a shipped locale:
  files: {koine.yaml: "format: 1", a.ja.pseudo: "1 を見せる"}
  do: |
    mkdir locales; koine locales --new ja -o locales/ja.yaml >/dev/null; koine locales --check locales/ja.yaml
    sed -i 's/^  output: \["表示"/  output: ["見せる"/' locales/ja.yaml; koine a.ja.pseudo
  prints: "locales/ja.yaml is fine.\n1"
a long condition is broken after a keyword of several words:
  files:
    a.en.pseudo: "EARLIEST_DEPARTURE = 1\nloop while EARLIEST_DEPARTURE <= 2 or EARLIEST_DEPARTURE * EARLIEST_DEPARTURE == 9\n  EARLIEST_DEPARTURE = EARLIEST_DEPARTURE + 1\nend loop\noutput EARLIEST_DEPARTURE"
  do: for code in fr tr; do koine convert a.en.pseudo --to python --to-locale $code -o b.$code.py && koine b.$code.py; done; cat b.*
  shows: ["4\n4\n", "tant que (\n", "\n) olduğu sürece:"]
