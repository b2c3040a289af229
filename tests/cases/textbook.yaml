# Where the dialect textbook refuses to guess, and its settings.
an end word after the indentation has ended its block:
  files:
    a.de.textbook: "wenn 1 < 2\n  ausgabe 1\nausgabe 2\nende wenn\n"
  exit: 1
  at: 4
  says: ["Zeile 1", "Zeile 3", "Zeile 4"]

an end word that is indented like the block:
  files:
    a.textbook: "for i = 1 to 2\n  print i\n  end for\n"
  exit: 1
  at: 3
  says: ["line 3", "line 1"]

a line between two levels:
  files:
    a.textbook: "if 1 < 2\n    if 2 < 3\n        print 1\n      print 2\n"
  exit: 1
  at: 4
  says: ["Line 4", "line 3"]

a level block needs its own end word:
  files:
    a.textbook: "for i = 1 to 2\nif i = 1 then\nprint i\nend for\n"
  exit: 1
  at: 2
  says: "end if"

a call above an indented line is no second definition:
  files:
    a.textbook: "f(x)\n  return x\nf(y)\n  print 1\n"
  exit: 1
  says: "syntax.call_or_definition"

prose is a description only at the top:
  files:
    a.textbook: "x = 1\nOutput: good morning\nprint x\n"
  exit: 1
  at: 2
  says: "quotation marks"

numbered lines and a description:
  files:
    a.txt: |2
        Algorithm Count
        Input: nothing at all
        Output: two small numbers
      1:for i ← 1 to 2
      2:   print i
  prints: "1\n2\n"

an index error names first_index:
  files:
    a.textbook: "A = [4, 5]\nprint A[2]\n"
  exit: 1
  says: "first_index=1"

a fractional index names division:
  files:
    a.textbook: "A = [4, 5]\nm = 1 / 2\nprint A[m]\n"
  exit: 1
  says: "division=whole"

an index error counts as the program does:
  files:
    a.textbook: "// koine: first_index=1\nA = [4, 5]\nprint A[0]\n"
  exit: 1
  says: ["index 0", "from 1 to 2"]

a course sets the conventions, and a conversion means the same in it and outside it:
  files:
    c/koine.yaml: "first_index: 1\ndivision: whole\n"
    c/a.textbook: "A = [4, 5]\nprint A[1], 7 / 2, divide(7, 2)\n"
  do: |
    koine c/a.textbook
    koine convert c/a.textbook -o c/b.brace 2>/dev/null
    koine c/b.brace
    cp c/b.brace . && koine b.brace
  prints: "4 3 3.5\n4 3 3.5\n4 3 3.5\n"

pseudo names textbook:
  files:
    a.de.pseudo: "für i von 1 bis 2\n    gib i aus\n"
  exit: 1
  says: "--dialect textbook"

a nameless file that pseudo reads stays pseudo:
  files:
    a.txt: "A = [1]\nloop I from 0 to 1\n    output A[I]\nend loop\n"
  prints: "1\nnone\n"

formatting writes one style:
  files:
    a.de.textbook: "FÜR i := 1 BIS 2 TUE\n  vertausche(a, b)\n  WENN a ≠ b: gib a aus\n"
  do: "koine fmt a.de.textbook; cat a.de.textbook"
  prints: "für i von 1 bis 2\n    tausche a und b\n    wenn a != b dann\n        ausgabe a\n    ende wenn\nende für\n"

the variables that Koine supplies are not traced:
  files:
    a.textbook: "a = 1\nb = 2\nrepeat 1 times\n  swap a with b\n"
  do: "koine trace a.textbook --format csv"
  shows: "Line,a,b,Condition"

each loop is written with its own end, and words agree with their type:
  files:
    a.pseudo: "S = new Stack()\nS.push(1)\nloop while false\nend loop\nloop I from 1 to 1\nend loop\n"
  do: "koine convert a.pseudo --to-locale de"
  prints: "S = neuer Stapel()\nS.ablegen(1)\nsolange falsch\nende solange\nfür I von 1 bis 1\nende für\n"
two calls in one line above a block define nothing:
  files:
    a.textbook: "f(a) g(b)\n    print 1\nprint 2"
  exit: 1

a name of the library is found in capitals by the rules of its language:
  files:
    a.tr.textbook: "a = İKİLİAĞAÇ()\nyaz 1\n"
  prints: "1\n"
