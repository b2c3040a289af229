the whole shape:
  files: {a.pseudo: "function HALF(N)\n\treturn \"合計e\u0301\" - N\nend function\noutput HALF(2)"}
  do: koine a.pseudo 2>&1
  exit: 1
  prints: |
    a.pseudo:2:9: “-” does not work on "合計é" (a text) and 2 (a number). [run.operands]
      2 |     return "合計é" - N
        |            ^^^^^^^^^^^
      Hint: Turn the text into a number with to_number(…).
      in HALF, called at a.pseudo:4:8
misspelt keyword: {files: {a.pseudo: "ouptut 1"}, exit: 1, at: 1, says: “output”}
misspelt closer: {files: {a.pseudo: "if true then\nend fi"}, exit: 1, at: 2, says: “end if”}
misspelt then: {files: {a.pseudo: "if true tehn\nend if"}, exit: 1, at: 1, says: “then”}
misspelt brace keyword: {files: {a.brace: "whiel (true) { }"}, exit: 1, at: 1, says: “while”}
misspelt name: {files: {a.brace: "total = 1\nprint(totla)"}, exit: 1, at: 2, says: “total”}
misspelt function: {files: {a.kylu: "wirte(1)"}, exit: 1, says: “write”}
misspelt method: {files: {a.pseudo: "S = Stack()\nS.psuh(1)"}, exit: 1, at: 2, says: “push”}
check finds a misspelt method:
  files: {a.pseudo: "S = Stack()\nS.psuh(1)"}
  do: koine check a.pseudo
  exit: 1
  at: 2
  says: “push”
unclosed block: {files: {a.pseudo: "output 1\nif true then\n  output 2\n"}, exit: 1, at: 2, says: “end if”}
unclosed inner block:
  files: {a.pseudo: "loop I from 1 to 2\n  if true then\n    output 2\nend loop"}
  exit: 1
  at: 2
  says: “end if”
unclosed inner block of the same kind:
  files: {a.pseudo: "loop I from 1 to 2\n  loop J from 1 to 2\n    output J\nend loop\noutput 3"}
  exit: 1
  at: 2
  says: “end loop”
unclosed brace:
  files: {a.brace: "function f() {\n  if (true) {\n    print(1)\n}\nf()"}
  exit: 1
  at: 2
  says: “}”
unclosed bracket: {files: {a.pseudo: "X = (1 + 2\noutput X"}, exit: 1, at: 1, says: “)”}
unclosed text: {files: {a.pseudo: "output \"hi\noutput 2"}, exit: 1, at: 1, says: syntax.open_text}
closer with nothing to close: {files: {a.pseudo: "output 1\nend if"}, exit: 1, at: 2, says: syntax.stray_closer}
keyword of another locale: {files: {a.cs.pseudo: "wenn 1 dann\nkonec pokud"}, exit: 1, says: [Deutsch, „pokud“]}
file in another locale: {files: {a.en.pseudo: "vypiš 1"}, exit: 1, says: --locale cs}
file in another dialect: {files: {a.brace: "loop I from 1 to 2\n  output I\nend loop"}, exit: 1, says: --dialect pseudo}
look-alike letter: {files: {a.pseudo: "ALPHA = 1\noutput \u0391LPHA"}, exit: 1, says: [Greek, U+0391]}
invisible character: {files: {a.pseudo: "X = 1\u200B0"}, exit: 1, says: ZERO WIDTH SPACE}
decimal comma: {files: {a.brace: "x = 2,5"}, exit: 1, says: “2.5”}
assignment for comparison: {files: {a.brace: "x = 1\nif (x = 1) { }"}, exit: 1, at: 2, says: “==”}
comparison of another dialect: {files: {a.lc: "if 1 == 1 { }"}, exit: 1, says: “=”}
reserved word: {files: {a.lc: "dokud := 1"}, exit: 1, says: syntax.reserved}
underscores in X: {files: {a.x: "last_ = 1"}, exit: 1, says: syntax.trailing_underscore}
Kylu has no exponents: {files: {a.kylu: "write(2e3)"}, exit: 1, says: syntax.bad_number}
Kylu has no plus-equals: {files: {a.kylu: "n <- 1\nn += 1"}, exit: 1, at: 2, says: “<-+”}
break outside a loop: {files: {a.brace: "break"}, exit: 1, says: name.outside_loop}
a variable hides the library also where it has no value:
  files: {a.brace: "function f() { sum = 1 }\nprint(sum)"}
  exit: 1
  says: only there
several errors at once:
  files: {a.pseudo: "X = 1 +\nif X then\n  output )\nend if\nY = = 2"}
  do: koine check a.pseudo
  exit: 1
  at: [1, 3, 5]
  never: ":4:"
a deep call stack is folded:
  files: {a.brace: "function f(n) { if (n == 0) { return 1 / n }\n return f(n - 1) }\nf(500)"}
  do: koine a.brace 2>&1 | tail -n 3
  prints: "  in f, called at a.brace:2:9\n  … and 499 more times\n  in f, called at a.brace:3:1"
as JSON:
  files: {a.de.pseudo: ausgabe zahl}
  do: koine a.de.pseudo --diagnostics json
  exit: 1
  says: ['[{"code":"name.unknown","severity":"error","message":"Es gibt', '"line":1,"column":9']
colour on a terminal only:
  files: {a.pseudo: output X}
  do: |
    colours() { "$@" 2>&1 | grep -c $'\e' || true; }
    export TERM=xterm NO_COLOR=
    colours koine a.pseudo
    colours script -qc 'koine a.pseudo' /dev/null
    NO_COLOR=1 colours script -qc 'koine a.pseudo' /dev/null
  prints: "0\n3\n0"
a message cannot steer the terminal:
  files: {a.brace: 'throw "\u001b[2J"'}
  exit: 1
  never: "\e"
comparison for assignment: {files: {a.kylu: "n = 1"}, exit: 1, says: “<-”}
a block without its braces:
  files: {a.lc: "x := 1\nif x > 0\nprint(x)", b.x: "fun start(){\n    while (1) println(\"a\")\n}", c.kylu: "if (1 < 2) write(1)"}
  do: koine check a.lc b.x c.kylu
  exit: 1
  at: ["2:9", "2:15", "1:1"]
  says: ["I expected “{”", "“if … { … }”", "“while (…) { … }”", "“if (…){ … }”"]
a loop as another language writes it:
  files: {a.pseudo: "for I = 1 to 3\n    output I\nend for"}
  exit: 1
  says: "loop … from … to …"
instructions from other languages:
  files: {a.pseudo: 'print "hello"', b.brace: "let x = 5"}
  do: koine check a.pseudo b.brace
  exit: 1
  says: ["begins with “print”", "“print(…)”", "begins with “let”", "“x = …”"]
