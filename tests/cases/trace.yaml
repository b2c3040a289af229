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
  do: koine trace a.de.pseudo --watch a,Ausgabe --format csv
  prints: "\uFEFFZeile;a;Bedingung;Ausgabe\r\n1;-1;;\r\n3;;;\"'=1;2\"\r"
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
as in an exam:
  files:
    a.pseudo: "T = 0\nA = [4, 7]\nloop I from 0 to 1\n  if A[I] > 5 then\n    A[I] = 0\n  end if\n  T = T + 1\nend loop\noutput T"
  do: koine trace a.pseudo --style exam --format csv | tr -d '\r'
  prints: "\uFEFFT,A[0],A[1],I,A[I] > 5,Output\n0,4,7,0,false,\n1,,0,1,true,\n2,,,2,,2"
an exam's table counts as the array is declared:
  files: {a.cambridge: "DECLARE A : ARRAY[3:4] OF INTEGER\nA[4] ← 2\nCASE OF A[4]\n  1 TO 2 : OUTPUT 1\nENDCASE"}
  do: koine trace a.cambridge --style exam | head -n 1
  prints: A[3] | A[4] | A[4] = 1 TO 2 | Output
an object has a column for each attribute, and no more:
  files: {a.py: "class Pet:\n    def __init__(self, age):\n        self.age = age\ncat = Pet(3)\ncat.age = 4"}
  do: koine trace a.py --style exam --format csv | head -n 1 | tr ',' '\n' | grep cat
  prints: cat.age
a blank table for a worksheet:
  files: {a.pseudo: "A = 1\nA = 2"}
  do: koine trace a.pseudo --style exam --blank --format markdown; koine trace a.pseudo --blank --format html
  shows: ["| A   | Output |\n| --- | ---    |\n|     |        |\n|     |        |", '<td dir="auto">2</td><td dir="auto"></td>']
watching drops the other rows:
  files: {a.pseudo: "A = 1\nB = 2\noutput B\nA = 3"}
  do: for names in A A,Output; do koine trace a.pseudo --watch $names | tail -n +3 | cut -c1 | tr -d '\n'; echo; done
  prints: "14\n134"
watching ends in an endless loop: {files: {a.brace: "n = 1\nwhile (true) { }"}, do: koine trace a.brace --watch n --max-rows 9, shows: is cut}
