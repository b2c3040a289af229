a table:
  files: {a.pseudo: "N = 2\nloop while N > 1\n  N = N - 1\n  output \"合\", N\nend loop\nÄ = TWICE(N)\nfunction TWICE(N)\n  return N * 2\nend function"}
  do: koine trace a.pseudo
  prints: |
    Line | N | TWICE.N | Ä | Condition     | Output
    -----+---+---------+---+---------------+-------
    1    | 2 |         |   |               |
    2    |   |         |   | N > 1 → true  |
    3    | 1 |         |   |               |
    4    |   |         |   |               | 合 1
    2    |   |         |   | N > 1 → false |
      7  |   | 1       |   |               |
      8  |   |         |   |               |
    6    |   |         | 2 |               |
watched variables, as CSV in German:
  files: {a.de.pseudo: "a = -1\nb = 2\nausgabe \"=1;2\""}
  do: koine trace a.de.pseudo --watch a --format csv
  prints: "\uFEFFZeile;a;Bedingung;Ausgabe\r\n1;-1;;\r\n2;;;\r\n3;;;\"'=1;2\"\r"
a misspelt watch: {files: {a.pseudo: TOTAL = 1}, do: koine trace a.pseudo --watch TOTL, exit: 2, says: “TOTAL”}
as JSON:
  files: {a.kylu: "n <- 1\nif (n = 1){ write(n) }"}
  do: koine trace a.kylu --format json | tr -d ' \n'
  shows: ['"changes":{"n":"1"}', '"condition":{"text":"n=1","outcome":true}', '"output":"1"', '"cut":false']
a long run is cut:
  files: {a.lc: "while true { }"}
  do: koine trace a.lc --max-rows 5 | tail -n +7
  prints: "1    | true → true |\nThe trace is cut after 5 rows (--max-rows)."
an error follows the rows before it:
  files: {a.x: "a = 0\nb = 1 / a"}
  do: koine trace a.x
  shows: "1    | 0 |"
  exit: 1
  at: 2
a change far into a long value:
  files:
    a.pseudo: "A = span(40)\nA[39] = 0\nA = span(100000)\nA[99999] = 0"
  do: "koine trace a.pseudo"
  shows: ["38, 0]", "\n4    | [0, 1"]
numbers in a German spreadsheet:
  files:
    a.de.pseudo: "a = 1.5"
  do: "koine trace a.de.pseudo --format csv"
  shows: "1;1,5;"
an English spreadsheet is told that it is UTF-8:
  files:
    a.pseudo: "A = 1.5"
  do: "koine trace a.pseudo --format csv"
  shows: ["﻿Line,", "1,1.5,"]
