version:
  do: koine --version
  shows: "koine 0."
help:
  do: koine --help; koine check --help --messages de
  shows: [koine run FILE, --max-steps N, "Aufruf: koine check", Die Sprache des Programms]
misspelt option: {do: koine run a.pseudo --dialekt x, exit: 2, says: “--dialect”}
misspelt command: {do: koine chek a.pseudo, exit: 2, says: “check”}
option of another command: {do: koine run a.pseudo --check, exit: 2, says: usage.wrong_option}
option without its value: {do: koine run a.pseudo --locale, exit: 2, says: usage.needs_value}
option that is no number: {do: koine run a.pseudo --timeout soon, exit: 2, says: soon}
no file: {do: koine run, exit: 2, says: koine run FILE}
unknown dialect: {files: {a.txt: ""}, do: koine a.txt --dialect brase, exit: 2, says: “brace”}
lists:
  do: koine dialects; koine locales; koine keywords --dialect x --locale cs
  shows: [".lc", Čeština, "dokud (…) { … }", vypišřádek]
program on standard input:
  do: koine run - --dialect kylu
  input: write(1 + 1)
  prints: "2"
arguments:
  files: {a.x: "fun start(words){ println(str(words)) }"}
  do: koine a.x -- one --two
  prints: '["one","--two"]'
plain values:
  files: {a.de.kylu: 'schreibe([wahr, "a"], als_text(nichts))'}
  do: koine a.de.kylu; echo; koine a.de.kylu --plain
  prints: "[wahr, 'a']<nichts>\n[true, \"a\"]none"
the option goes before the header, and the header before the name:
  files: {a.de.pseudo: "// koine: brace cs\nprint_values(1 == 1)"}
  do: koine a.de.pseudo; koine a.de.pseudo --locale en
  prints: "pravda\ntrue"
the name goes before the course:
  files: {a.cs.pseudo: vypiš 1 = 1, koine.yaml: "dialect: brace\nlocale: de"}
  prints: pravda
a course refines the extension:
  files: {a.pseudo: "output 1, 2", koine.yaml: "dialect: ib"}
  prints: "12"
dialect and locale are detected:
  files: {a.txt: "für i von 1 bis 1\n  ausgabe wahr\nende für"}
  prints: wahr
an ambiguous text names the candidates:
  files: {a.txt: print(7 / 2)}
  exit: 2
  says: [brace, kef, --dialect]
messages in another language:
  files: {a.de.pseudo: wenn 1 dann}
  do: koine a.de.pseudo --messages cs
  exit: 1
  says: [není nikde uzavřeno, ende wenn]
check does not run:
  files: {a.pseudo: "output 1\nif false then\n  output LOST\nend if"}
  do: koine a.pseudo; koine check a.pseudo
  prints: "1"
  exit: 1
  at: 3
output that cannot be written is an error:
  files: {a.pseudo: output 1}
  do: koine a.pseudo >/dev/full
  exit: 2
  says: file.unwritable
an empty XDG_STATE_HOME counts as none:
  heavy: true
  do: "mkdir home; echo /exit | HOME=$PWD/home XDG_STATE_HOME= script -qc koine /dev/null >/dev/null; find . -name koine"
  prints: "./home/.local/state/koine"
