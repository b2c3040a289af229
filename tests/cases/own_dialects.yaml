adding, replacing and removing:
  files:
    a.txt: "n <- 7 :: 2\nsay n, size(\"abc\"), 7 / 2\n"
    mine.yaml: |
      name: mine
      extends: pseudo
      words: {say: say}
      forms: {assign: "<target> <- <value>"}
      operators: {"/": divide_truncating}
      functions: {length: size}
      add:
        forms: {print: "{say} <arguments, ...>"}
        operators: [{left: {"::": modulo}, beside: "*"}]
      remove: {forms: [while], operators: ["%"], functions: [sum]}
  do: |
    koine a.txt --dialect ./mine.yaml
    for gone in 'n = 1' 'say 1 % 2' 'say len("")' 'say sum(1)' 'loop while false; end loop'; do
        if koine - --dialect mine.yaml <<<"$gone"; then echo "still there: $gone"; fi
    done
  prints: "1 3 3"
a dialect extends another beside it:
  files:
    a.two: "print(1 plus 2)"
    koine.yaml: ""
    dialects/one.yaml: "name: one\nextends: brace\nwords: {plus: plus}"
    dialects/two.yaml: "name: two\nextends: one\nadd: {operators: [{left: {'{plus}': add}, beside: '+'}]}"
  prints: "3"
the tolerance is a setting:
  files: {a.txt: write(0.999999), exact.yaml: "name: exact\nextends: kylu\nrules: {tolerance: 0}"}
  do: koine a.txt --dialect exact.yaml
  prints: "0.999999"
wrong indentation:
  files: {a.txt: "if true:\n    print(1)\n  print(2)\n"}
  do: koine a.txt --dialect "$ROOT/examples/custom/dialects/indent.yaml"
  exit: 1
  at: 3
  says: syntax.indentation
not YAML: {files: {d.yaml: "name: d\nforms: [\n"}, do: &check koine dialects --check d.yaml, exit: 2, says: yaml.invalid}
misspelt key: {files: {d.yaml: "name: d\nextend: brace"}, do: *check, exit: 2, at: 2, says: “extends”}
unknown parent: {files: {d.yaml: "name: d\nextends: brase"}, do: *check, exit: 2, at: 2, says: “brace”}
loop of extends:
  files: {d.yaml: "name: d\nextends: e.yaml", e.yaml: "name: e\nextends: d.yaml"}
  do: *check
  exit: 2
  says: dialect.extends_itself
newer format: {files: {d.yaml: "format: 99\nname: d"}, do: *check, exit: 2, at: 1, says: yaml.newer_format}
unknown construct:
  files: {d.yaml: "name: d\nforms:\n  whille: '{while} <condition> <body>'"}
  do: *check
  exit: 2
  at: 3
  says: “while”
missing hole: {files: {d.yaml: "name: d\nforms:\n  while: '{while} { <body> }'"}, do: *check, exit: 2, at: 3, says: <condition>}
unknown hole: {files: {d.yaml: "name: d\nforms:\n  throw: '{throw} <valeu>'"}, do: *check, exit: 2, at: 3, says: “value”}
missing word: {files: {d.yaml: "name: d\nforms:\n  throw: '{hurl} <value>'"}, do: *check, exit: 2, at: 3, says: words}
bare word: {files: {d.yaml: "name: d\nforms:\n  throw: 'throw <value>'"}, do: *check, exit: 2, at: 3, says: "{throw}"}
left recursion: {files: {d.yaml: "name: d\nforms:\n  group: '<value>'"}, do: *check, exit: 2, at: 3, says: form.left_recursion}
forms that collide:
  files: {d.yaml: "name: d\nextends: brace\nforms:\n  until: '{while} (<condition>) <body>'"}
  do: *check
  exit: 2
  at: 4
  says: collision.forms
an operator that starts a comment:
  files: {d.yaml: "name: d\nextends: brace\nadd:\n  operators: [{left: {'//': divide_flooring}, beside: '*'}]"}
  do: *check
  exit: 2
  at: 4
  says: collision.comment
a built-in may have a definition of its own for one text:
  files:
    units.yaml: |
      name: units
      extends: pseudo
      builtins:
        METRES(X, UNIT): X + " " + UNIT + "?"
        METRES(X, "km, kilometres"): X * 1000
    blunt.yaml: |
      name: blunt
      extends: units
      builtins:
        METRES(X, UNIT): "0"
    a.units: |
      UNIT = "km, kilometres"
      output METRES(2, "km, kilometres"), METRES(2, "cm"), METRES(2, UNIT)
  do: koine --dialect units.yaml a.units; koine --dialect blunt.yaml a.units
  prints: "2000 2 cm? 2 km, kilometres?\n0 0 0"
