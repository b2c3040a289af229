# Valid programs that cannot mean what they say, and habits that beginners bring along.
a comparison as a statement:
  files:
    a.pseudo: "A = 1\nA == 7\n"
  do: "koine check a.pseudo"
  says: ["warning.no_effect", "“=”"]

a procedure without brackets:
  files:
    a.pseudo: "procedure hi()\nend procedure\nhi\n"
  do: "koine check a.pseudo"
  says: ["hi()"]

ludolf compares with a single sign:
  files:
    a.lc: "i := 0\nwhile i < 0 { i = i + 1 }\n"
  do: "koine check a.lc"
  says: [":="]

a decimal comma among printed values:
  files:
    a.de.pseudo: "ausgabe 2,5 * 2\n"
  do: "koine check a.de.pseudo"
  says: ["Warnung", "2.5"]

an alternative that is not compared:
  files:
    a.pseudo: "X = 3\nif X = 1 OR 2 then\nend if\n"
  do: "koine check a.pseudo"
  says: ["X = 2"]

an empty case above another:
  files:
    a.brace: "switch (1) {\ncase 1:\ncase 2: print(2)\n}\n"
  do: "koine check a.brace"
  says: ["1, 2"]

a loop with no pass:
  files:
    a.pseudo: "loop I from 3 to 1\nend loop\n"
  do: "koine check a.pseudo"
  says: ["step -1"]

a function that changes only its own copy:
  files:
    a.pseudo: "N = 0\nprocedure up()\n    N = N + 1\nend procedure\n"
  do: "koine check a.pseudo"
  says: ["global N"]

a warning is a severity of its own:
  files:
    a.pseudo: "1 + 1\n"
  do: "koine check a.pseudo --diagnostics json"
  says: "\"severity\":\"warning\""

run shows warnings only on a terminal:
  files:
    a.pseudo: "1 + 1\noutput 1\n"
  prints: "1\n"
  never: "Warning"

a typed word in arithmetic:
  files:
    a.de.pseudo: "eingabe n\nausgabe n + 1\n"
  do: "script -qec 'echo zwölf | koine a.de.pseudo' /dev/null"
  shows: ["zwölf1", "Warnung"]

right programs get no warning:
  do: "koine check $ROOT/examples/*.* $ROOT/tests/golden/* $ROOT/tests/bench/programs/*.pseudo 2>&1"
  prints: ""
  heavy: true

a chained comparison:
  files:
    a.brace: "x = 2\nprint(1 < x < 3)\n"
  exit: 1
  says: ["1 < x && x < 3"]

a missing value names its call:
  files:
    a.pseudo: "function f()\nend function\noutput f() + 1\n"
  exit: 1
  says: ["“f” gave nothing back"]

a missing value names its index:
  files:
    a.pseudo: "L = [1]\noutput L[3] * 2\n"
  exit: 1
  says: ["“L[3]” has no value"]

a question after input:
  files:
    a.de.pseudo: "eingabe \"Wie alt?\"\n"
  exit: 1
  says: ["eingabe(\"Wie alt?\")"]
  never: "kylu"

a function without brackets:
  files:
    a.de.pseudo: "ausgabe wurzel 9\n"
  exit: 1
  says: ["wurzel(9)"]
  never: "kylu"

commas as quotes:
  files:
    a.cs.pseudo: "vypiš ,,Ahoj\"\n"
  exit: 1
  says: ["nejsou uvozovky"]

a pair as a result:
  files:
    a.de.pseudo: "funktion f(a, b)\n    rückgabe (a, b)\nende funktion\nf(1, 2)\n"
  exit: 1
  says: ["rückgabe [a, b]"]

a doubled sign:
  files:
    a.pseudo: "I = 1\nI++\n"
  exit: 1
  says: ["I = I + 1"]

several targets are answered in the language of the file:
  files:
    a.pseudo: "A, B = 1\n"
  exit: 1
  says: ["only one variable"]

an else with a condition:
  files:
    a.brace: "if (false) { } else (1 < 2) { }\n"
  exit: 1
  says: ["else if"]

the REPL points to its commands:
  do: ASAN_OPTIONS=detect_leaks=0 koine repl # libedit leaks at start-up.
  input: "help\nexit()\n"
  shows: ["/help", "/exit"]

German help has German placeholders:
  do: "koine --help --messages de"
  shows: "DATEI"
  never: "FILE"
