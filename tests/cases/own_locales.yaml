a new locale works before it is filled in:
  files: {a.pseudo: output 1 = 1}
  do: |
    koine locales --new eo
    sed -i 's/^  "true":/  "true": vera/' eo.yaml
    koine a.pseudo --locale eo.yaml
    koine locales --check eo.yaml
  shows: [vera, keywords.false, messages.name.unknown]
  never: keywords.true
a new locale replaces no file:
  files: {eo.yaml: mine}
  do: koine locales --new eo || { cat eo.yaml; exit 2; }
  exit: 2
  prints: mine
collisions name the dialect:
  files: {l.yaml: "code: l\nkeywords:\n  break: halt\n  continue: halt"}
  do: &check koine locales --check l.yaml
  exit: 2
  at: 4
  says: [In pseudo, In brace]
unknown keyword: {files: {l.yaml: "code: l\nkeywords:\n  whlie: dum"}, do: *check, exit: 2, at: 3, says: “while”}
not a word: {files: {l.yaml: "code: l\nmethods:\n  push: a-b"}, do: *check, exit: 2, at: 3, says: locale.not_a_word}
broken message: {files: {l.yaml: "code: l\nmessages:\n  name.unset: '{name'"}, do: *check, exit: 2, at: 3, says: locale.bad_pattern}
unknown placeholder: {files: {l.yaml: "code: l\nmessages:\n  name.unset: '{nmae}'"}, do: *check, exit: 2, at: 3, says: “name”}
another script in every dialect:
  files:
    a.pseudo: "якщо істина то\n вивести 1\nкінець якщо"
    a.ib: "якщо істина то\n вивести 2\nкінець якщо"
    a.brace: "якщо (істина) { вивести(3) }"
    a.lc: "якщо істина { вивести(4) }"
    a.kef: "функція головна() { вивести(5); }"
    a.x: "функція старт(){ вивестирядок(у_текст(6)) }"
    a.kylu: "якщо (істина){ писати(7) }"
  do: for e in pseudo ib brace lc kef x kylu; do koine a.$e --locale "$ROOT/examples/custom/locales/uk.yaml"; done
  prints: "1\n2\n3\n4\n5\n6\n7"
messages have the language's plurals:
  files: {a.pseudo: "функція ф(а, б)\nкінець функції\nф()"}
  do: koine a.pseudo --locale "$ROOT/examples/custom/locales/uk.yaml"
  exit: 1
  says: 2 аргументи
