# What users of release 0.1 have stored and scripted. These cases pass on that release, and are never changed.
a course with its own dialect, locale and assignment:
  files:
    koine.yaml: "format: 1\ndialect: terse\nlocale: nl\nmessages: en\nlimits: {loop_statements: 1, variables: null}"
    dialects/terse.yaml: |
      format: 1
      name: terse
      extends: brace
      file_extension: trs
      words: {show: [show, toon]}
      forms: {assign: "<target> := <value>"}
      add:
        forms: {print: "{show} <arguments, ...>"}
        functions: {square_root: root}
      remove: {forms: [do_while]}
    locales/nl.yaml: |
      format: 1
      code: nl
      name: Nederlands
      code_page: windows-1252
      decimal_comma: true
      keywords: {if: als, else: anders, "true": waar, while:}
      functions: {length: lengte}
      messages:
        name.unknown: "Wat is {name}?"
    task.yaml: |
      format: 1
      name: Roots
      requires: [if]
      max_steps: 1000
      timeout: 5
      max_memory: 32
      tests:
        - {name: half, input: "6,25", output: [2.5 2], points: 1.5}
        - input: 4
          output: |
            2 2
    in/a.trs: "n := input()\nals (waar) { toon root(n), lengte(\"ab\") }"
  do: "koine grade task.yaml in --format csv | tail -n 1; koine convert in/a.trs --to pseudo --to-locale de"
  shows: ["a.trs;2,5;2,5;1,5;1;", "wenn wahr dann"]
commands and flags:
  files:
    a.pseudo: "A = 1\noutput A\n"
    limits.json: "{\"variables\": 1}"
  do: |
    set -e
    koine run a.pseudo --dialect pseudo --locale en --messages de --encoding windows-1250 --limits limits.json --plain
    koine a.pseudo --max-steps 9 --timeout 9 --max-memory 9 --max-depth 9 --diagnostics json -- word
    koine check a.pseudo; koine fmt --check a.pseudo; koine convert a.pseudo --to ib --to-locale cs --strict --output b.ib
    koine trace a.pseudo --format json --watch A --max-rows 5; koine keywords; koine dialects; koine locales --new xx -o xx.yaml
    ASAN_OPTIONS=detect_leaks=0 koine repl </dev/null # libedit leaks at start-up.
    koine --version; koine serve --port 1 --host ::1 -h; koine lsp --stdio --help
  shows: "\"columns\""
the dialect of a nameless file:
  files:
    a: "loop I from 1 to 2\noutput I\nend loop"
    b: "for (i = 0; i < 2; i += 1) { print(i) }\n"
    c: "a <- 2\nwrite(a, \"$n\")"
    d: "wenn wahr dann\nausgabe 1\nende wenn"
  do: "for file in a b c d; do koine convert $file --to-locale cs | head -n 1; done"
  prints: "pro I od 1 do 2\npro (i = 0; i < 2; i += 1) { vypiš(i) }\na <- 2\npokud pravda pak\n"
