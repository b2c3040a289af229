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
  files: {a.pseudo: 'sqrt 4', b.brace: "let x = 5", c.pseudo: 'print "hello"'}
  do: koine check a.pseudo b.brace c.pseudo
  exit: 1
  says: ["begins with “sqrt”", "“sqrt(…)”", "begins with “let”", "“x = …”", "“output”"]
a keyword as another dialect spells it:
  files: {a.kef: "function f(a) { return a }", b.brace: "if (false) {\n} elif (true) {\n}", c.kylu: "while (True){ }"}
  do: koine check a.kef b.brace c.kylu
  exit: 1
  at: ["1:1", "2:3"]
  says: [syntax.other_dialects_keyword, "Write “func”", "Write “else if”", "Write “loop cond”"]
a keyword of another dialect that passes for a name:
  files: {a.brace: "x = void", b.kylu: "f <- obj(x){\n  return x\n}"}
  do: koine check a.brace b.kylu
  exit: 1
  at: ["1:5", "2:3"]
  says: ["Write “none”", "“out(…)”"]
an error names its kind where that is the only way to catch it:
  files: {a.kylu: "write(x)", b.brace: "print([].pop())"}
  do: koine a.kylu || koine b.brace
  exit: 1
  says: [NULLREFERENCE, run.empty]
  never: [INDEXERROR, INVALIDOPERATION]
a name that is a keyword in another dialect is not blamed:
  files: {a.brace: "stop(1 +)", b.pseudo: "out <- 1 +"}
  do: koine check a.brace b.pseudo
  exit: 1
  never: other_dialects_keyword
an operator the wrong way round:
  files: {a.pseudo: "if 3 => 2 then\nend if", b.brace: "if (1 =< 2) { }"}
  do: koine check a.pseudo b.brace
  exit: 1
  at: ["1:6", "1:7"]
  says: ["Write “>=”", "Write “<=”"]
brackets around a loop's head that has none:
  files: {a.kef: "for (i = 0; i < 3; i = i + 1) { }"}
  exit: 1
  at: "1:5"
  says: [syntax.bracketed_head, "“for …; …; … { … }”"]
a product without its sign: {files: {a.pseudo: "output 2(3 + 1)"}, exit: 1, says: "put *"}
commas where spaces separate:
  files: {a.kef: "print(1,2)", b.kef: "func f(a, b) { }"}
  do: koine check a.kef b.kef
  exit: 1
  at: ["1:8", "1:9"]
  says: with a space
  never: [decimal_comma, out_of_place]
a closer of one word with nothing to close: {files: {a.pseudo: "else\noutput 1"}, exit: 1, at: "1:1", says: syntax.stray_closer}
a closer that lacks its condition is not stray:
  files: {a.brace: "repeat {\n}\nuntil\nprint(1)"}
  exit: 1
  says: syntax.missing
an unfinished line before a closer: {files: {a.pseudo: "if true then\n  X =\nend if"}, exit: 1, at: 2, says: syntax.missing}
a single letter is a name and no foreign keyword:
  files:
    a.pseudo: "x = y + 1"
  exit: 1
  says: "name.unknown"
