a quote that is never closed:
  files:
    a.yaml: "name: \"Sums\ntests: [{output: 1}]\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 1
  says: "not closed"
a quote that a later entry closes:
  files:
    a.yaml: "tests:\n- output: 'one\n- output: two'\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "not closed"
a divider in the middle:
  files:
    a.yaml: "tests: [{output: 1}]\n---\nlimits: {variables: 0}\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "line with “---”"
only the first line is indented:
  files:
    a.yaml: "  tests: [{output: 1}]\nlimits: {variables: 0}\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "indented no further"
a tab:
  files:
    a.yaml: "tests:\n\t- output: 1\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "tab"
a question mark between braces:
  files:
    a.yaml: "tests: [{name: is it prime?, output: 1}]"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 1
  says: "“?”"
a tag:
  files:
    a.yaml: "tests:\n- output: !hello\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "“!”"
an anchor:
  files:
    a.yaml: "tests:\n- output: &c\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "“&”"
a row of number signs:
  files:
    a.yaml: "tests:\n- output: ###\n"
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 2
  says: "“#”"
a stray comma:
  files:
    a.yaml: ","
    in/a.pseudo: "output 1"
  do: "koine grade a.yaml in"
  exit: 2
  at: 1
  says: "not valid YAML"
dividers around the whole, and a quoted text of two lines:
  files:
    a.yaml: "---\ntests:\n- output: \"a\n    b\"\n---\n"
    in/a.pseudo: "output \"a b\""
  do: "koine grade a.yaml in"
  shows: "1/1"
null is a text where one is wanted:
  files:
    a.yaml: "limits: {variables: null}\ntests: [{output: null}, {output: [~]}]"
    in/empty.pseudo: ""
    in/right.pseudo: "output \"null\""
  do: "koine grade a.yaml in"
  shows: ["empty.pseudo | 0/2", "right.pseudo | 1/2"]
quotes inside a text stay as typed:
  files:
    a.yaml: |
      name: „Gruß“
      tests:
      - output: |
          „Hallo“
          Er: „Tag“
        name: “one”
      - output:
        - „\x48allo“
        - So, „Tag“
    in/a.brace: "print('„Hallo“'); print('Er: „Tag“')"
  do: "koine grade a.yaml in --format json"
  shows: ["\"assignment\": \"Gruß\"", "\"name\": \"one\"", "\"passed\": true"]
other names of the course file:
  files:
    koine.yml: "limits: {variables: 0}"
    a.pseudo: "A = 1"
  do: "koine a.pseudo"
  exit: 3
  says: "variables"
two course files that differ:
  files:
    koine.yml: "locale: de"
    koine.yaml: "locale: cs"
    a.pseudo: "A = 1"
  do: "koine a.pseudo"
  exit: 2
  says: ["koine.yml", "koine.yaml"]
one stray byte in UTF-8:
  do: |
    printf '// gr\374n\nausgabe  "süß"\n' >a.de.pseudo
    koine fmt a.de.pseudo; cat a.de.pseudo
  prints: "// grün\nausgabe \"süß\""
a code page that is valid UTF-8 in places:
  do: "printf 'vypiš \"VÝŠKA\"' | iconv -f utf-8 -t cp1250 >a.cs.pseudo; koine a.cs.pseudo"
  prints: "VÝŠKA"
a dialect file in the code page of the locale:
  files:
    a.txt: "řekni 1"
  do: |
    printf 'name: own\nextends: pseudo\nwords: {say: řekni}\nadd: {forms: {print: "{say} <arguments>"}}' | iconv -f utf-8 -t cp1250 >own.yaml
    koine a.txt --dialect own.yaml --locale cs
  prints: "1"
an apostrophe before a placeholder:
  files:
    xx.yaml: "code: xx\nname: X\nmessages:\n  name.unknown: \"No '{name}' here\""
  do: "koine locales --check xx.yaml"
  exit: 2
  at: 4
  says: "apostrophe"
a plural without spaces:
  files:
    xx.yaml: "code: xx\nname: X\nmessages:\n  limit.steps: \"{limit,plural,one{a step} other{# paces}}\""
    a.brace: "while (true) { }"
  do: "koine a.brace --messages xx.yaml --max-steps 5"
  exit: 3
  says: "5 paces"
a word alone can be a value, and a field can begin with one:
  files:
    own.yaml: |
      name: own
      extends: pseudo
      words: {ask: TYPED, has: HAS}
      forms:
        read_line: "{ask}"
        field: "{has} <name> : <type>"
    a.own: "structure P\nHAS x : Number\nend structure\nA = TYPED\noutput A + TYPED"
  do: "koine dialects --check own.yaml >&2 && koine a.own --dialect own.yaml"
  input: "a\nb"
  prints: "ab"
a form that cannot be read back:
  files:
    own.yaml: "name: own\nextends: pseudo\nforms:\n  while: \"{loop_while} <condition>(<body>)\""
  do: "koine dialects --check own.yaml"
  exit: 2
  at: 4
  says: "cannot be read"
the forms of the shipped dialects can all be read back:
  do: |
    for file in "$ROOT"/dialects/*.yaml "$ROOT"/examples/custom/dialects/*.yaml; do
      grep -q '^abstract' "$file" || koine dialects --check "$file" || exit
    done
  shows: "pascal.yaml"
a dialect that extends itself:
  files:
    own.yaml: "name: own\nextends: own.yaml"
  do: "koine dialects --check own.yaml"
  exit: 2
  at: 2
  says: "itself"
