golden files:
  heavy: true
  do: |
    for golden in "$ROOT"/tests/golden/*; do
      name=${golden##*/}
      koine convert "$ROOT/tests/golden/${name%%.*}.pseudo" -o "$name"
      diff "$name" "$golden"
    done
    koine fmt --check *; ls | wc -l
  prints: "45"
only the locale changes:
  files: {a.pseudo: "\uFEFFOUTPUT   \"if e\u0301\",S( 1 ).size( ) // output\r\nfunction S(e\u0301)\r\n\treturn Stack([é])\r\nend function\r\nmatch 1 with\r\nend match"}
  do: koine convert a.pseudo --to-locale de | tee a.de.pseudo; koine convert a.de.pseudo --to-locale en | cmp - a.pseudo
  prints: "\uFEFFAUSGABE   \"if e\u0301\",S( 1 ).größe( ) // output\r\nfunktion S(e\u0301)\r\n\trückgabe Stapel([é])\r\nende funktion\r\nauswahl 1\r\nende auswahl"
a phrase around its value:
  files: {a.de.pseudo: "// koine: pseudo de\nfunktion f()\n  gib 1 zurück\nende funktion"}
  do: koine convert a.de.pseudo --to-locale cs
  prints: "// koine: pseudo cs\nfunkce f()\n  vrať 1\nkonec funkce"
a shebang stays above what a conversion adds:
  files: {a.py: "#!/usr/bin/env koine\nimport math\nprint(math.factorial(4))"}
  do: for to in pseudo ludolf cambridge; do koine convert a.py --to $to -o a.$to; head -n 1 a.$to; koine --dialect $to a.$to; done
  prints: "#!/usr/bin/env koine\n24\n#!/usr/bin/env koine\n24\n#!/usr/bin/env koine\n24"
  says: [convert.extensions]
an unfinished program:
  files: {a.en.pseudo: "loop I from 1 to 3\n  if I > > 1 then\n    output I\n  end if\n  output (\n  if true then\n    output 2"}
  do: koine convert a.en.pseudo --to-locale de
  prints: "für I von 1 bis 3\n  if I > > 1 then\n    ausgabe I\n  ende wenn\n  output (\n  wenn wahr dann\n    ausgabe 2"
  at: [2, 5]
names that the target needs:
  files: {a.pseudo: "wahr = 1\nstr = 2\nlast_ = 3\noutput \"wahr\", wahr, str, last_ // wahr"}
  do: koine convert a.pseudo --to-locale de; koine convert a.pseudo --to x -o a.x; koine a.x
  shows: ['ausgabe "wahr", wahr2, str, last_ // wahr', wahr 1 2 3]
  says: [“wahr2”, “str2”, “last”]
an attribute named like a method:
  files: {a.pseudo: "structure Box\n  size = 7\nend structure\nB = Box()\nL = [1]\noutput B.size, L.size, B"}
  do: koine convert a.pseudo --to-locale de -o b.pseudo; koine convert a.pseudo -o c.cs.kylu; cat b.pseudo; echo; koine b.pseudo; koine c.cs.kylu
  shows: ["B.size, L.größe", "7 1 {size: 7}\n7 1 {size: 7}"]
the header has only what the program can tell:
  files: {a.kylu: "a <- [1]  b <- a  write(b, 7 / 2)", b.kylu: "a <- [1]  b <- a  b:[0] <- 0.999999  write(a, b)"}
  do: koine convert a.kylu --to brace | head -n 1; koine convert b.kylu --to brace | head -n 1
  prints: "a = [1]\n// koine: brace en tolerance=0.00001 lists=copied"
strict turns jumps into flags:
  files:
    a.pseudo: |
      function FIRST_EVEN(A)
          loop I from 0 to A.size() - 1
              if A[I] mod 2 = 0 then
                  return I
              end if
          end loop
          return -1
      end function
      loop N from 1 to 9
          if N = 2 then
              continue
          else if N = 4 then
              break
          end if
          output N, FIRST_EVEN([1, N + 1])
      end loop
  do: koine convert a.pseudo --to ludolf --strict -o a.lc; cat a.lc; koine a.lc
  shows: "1 1\n3 1"
  never: [return, break, continue]
extensions are named, or refused in place:
  files: {a.pseudo: "output 1\nS = Stack()", a.kef: kept}
  do: koine convert a.pseudo --to kef >/dev/null; koine convert a.pseudo --strict -o a.kef || { cat a.kef; exit 1; }
  exit: 1
  prints: kept
  at: 2
  says: ["extensions of kef: Stack", convert.not_strict]
functions move above their first call:
  files: {a.pseudo: "output F()\nfunction F()\n  return 1\nend function"}
  do: koine convert a.pseudo --to ludolf
  prints: "F := () {\n    1\n}\n\nprint(F())"
closures keep the variables of their own pass:
  files: {a.lc: "fs := []\ni := 0\nwhile i < 2 {\n  j := i\n  fs := fs + [() { j }]\n  i := i + 1\n}\n[fs[0](), fs[1]()]"}
  do: for d in pseudo kylu x; do koine convert a.lc -o a.$d; koine a.$d --plain; done
  prints: "[0, 1]\n[0, 1]\n[0, 1]"
a folder with imports:
  files:
    in/main.en.kylu: "ext(tools)  write(tools:twice(tools:while), ReadFile(\"data.txt\", \"STRING\"), \"$n\")"
    in/tools.kylu: "while <- 4  twice <- obj(n){ out(n * 2) }"
    in/data.txt: "!"
    in/deep/other.lc: "1 + 1"
  do: |
    for d in pseudo x ludolf kef; do koine convert in --to $d -o $d; koine $d/main.*; done
    koine convert in --to-locale de -o de; koine de/main.de.kylu; koine x/deep/other.x
  prints: "8!\n8!\n8!\n8!\n8!\n2"
a folder with a mistake writes nothing:
  files: {in/a.pseudo: output 1, in/b.pseudo: output (}
  do: koine convert in --to x -o out || { test ! -e out && exit 1; }
  exit: 1
  says: b.pseudo
formatting:
  files: {a.brace: "// top\n\n\nif(x==1){print( 'a' ,(1+2) )   // one\n}\nelse{ /* none */\n\n\ty+=1;z=2}\n"}
  do: "! koine fmt --check a.brace; koine fmt a.brace; koine fmt --check a.brace; cat a.brace"
  prints: "// top\n\nif (x == 1) {\n    print('a', (1 + 2)) // one\n} else { /* none */\n    y += 1\n    z = 2\n}"
formatting leaves a broken file alone:
  files: {a.brace: "if(x {"}
  do: koine fmt a.brace || { cat a.brace; exit 1; }
  exit: 1
  prints: "if(x {"
a typed value that must be a number needs no helpers:
  files:
    a.pseudo: "function F(N)\n    if N = 0 then\n        return 1\n    end if\n    return N * F(N - 1)\nend function\ninput A\noutput F(A)"
  do: koine convert a.pseudo --to x
  shows: ["if (N == 0) {", "return N * F(N - 1)"]
unless its failure is caught:
  files: {a.brace: "n = input()\ntry {\n    if (n == 0) { print(\"zero\") } else { print(n - 1) }\n} catch { print(\"no number\") }"}
  do: koine convert a.brace -o a.x; koine a.x
  input: "false"
  prints: no number
a loop as a value in brackets keeps its lines:
  files: {a.kylu: "write(((loop iter(a, [7]){\n-5\n}) = [-5]):expect(INDEXERROR){ 0 })"}
  do: koine convert a.kylu -o a.pseudo; koine a.pseudo
  prints: "true"
a negated comparison as an instruction is no assignment:
  files: {a.kylu: "m <- [1]\n<!>[1] = m\nwrite(m)"}
  do: koine convert a.kylu -o a.pseudo; koine a.pseudo
  prints: "[1]"
a loop or a handler updates an outer variable once there is one:
  files:
    a.kef: |
      func show(items) {
          for (i in items) { print(i); }
          try { throw "late"; } catch (i) { }
      }
      show("a");
      i = 7;
      show([1]);
      print(i);
  do: koine convert a.kef -o a.pseudo; koine a.pseudo
  prints: "a\n1\nlate"
a counter that an earlier loop has made is simply global:
  files:
    a.kef: |
      func row(n) {
          for i = 0; i < n; i = i + 1 { print(i); }
      }
      for i = 5; i < 6; i = i + 1 { print(i); }
      row(2);
      print(i);
  do: koine convert a.kef -o a.pseudo; cat a.pseudo; koine a.pseudo
  shows: ["global i", "5\n0\n1\n2"]
  never: [expect]
a function in a loop's head belongs to no variable:
  files: {a.brace: "for (; function() { return 1 }; ) { break }\nprint(1)"}
  do: koine convert a.brace -o a.pseudo; koine a.pseudo
  prints: "1"
each comment stays with its item:
  files:
    a.brace: "sizes = [\n    1, // small\n    2, // middling\n    3 // large\n]\nprint(sizes)"
  do: "koine convert a.brace --to x; koine fmt a.brace; cat a.brace"
  shows: ["1, // small\n    2, // middling\n    3 // large\n]\nprint(sizes)", "1, # small\n        2, # middling\n        3 # large\n"]
a match on a typed value stays on one line:
  files:
    a.pseudo: "input CHOICE\nmatch CHOICE with\ncase 1\noutput \"one\"\nend match"
  do: "koine convert a.pseudo --to x"
  shows: "(CHOICE, 1)"
typed words are read in the new language:
  files:
    a.de.pseudo: "eingabe a\nausgabe a"
  do: "koine convert a.de.pseudo --to-locale cs"
  says: "Dezimal"
the target forgives an index:
  files:
    a.x: "a = [1]\ni = 3\nprint(a[i])"
  do: "koine convert a.x --to pseudo"
  says: "past the end"
strict Kylu brackets comparisons:
  files:
    a.brace: "n = 2; b = n > 1; print(b, n > 1 && n < 5)"
  do: "koine convert a.brace --to kylu --strict"
  shows: ["b <- (n > 1)", "(n > 1) <+> (n < 5)"]
strict Ludolf divides and indexes:
  files:
    a.pseudo: "G = [[1], [7]]\nI = G[1][0]\noutput I div 2"
  do: "koine convert a.pseudo --to ludolf --strict"
  shows: ["G[1][0]", "(I / 2).floor()"]
  says: "15 digits"
a strict refusal names what was typed:
  files:
    a.pseudo: "A = []\ninput N\nA[N] = 1\noutput A"
  do: "koine convert a.pseudo --to ludolf --strict"
  exit: 1
  never: ["“Array”", "tolerance="]
the end of the input cannot be caught for ever:
  do: "koine \"$ROOT/examples/noughts_and_crosses.kylu\" </dev/null"
  exit: 1
  says: "run.end_of_input"
a large quotient has its shortest digits:
  files:
    a.pseudo: "output 1e20 / 3"
  prints: "33333333333333330000"
a first value that is never read is left out:
  files:
    a.cambridge: |
      // Sums
      DECLARE Total : INTEGER
      DECLARE Place : INTEGER
      DECLARE Last : INTEGER
      FOR Place <- 1 TO 0
          Last <- Place
          Total <- Total + Place
      NEXT Place
      OUTPUT Total, Last
  do: koine convert a.cambridge --to pseudo
  shows: ["// Sums\nTotal = 0\nLast = 0\nloop Place from 1 to 0"]
a question and its answer are one call, or two statements:
  files:
    a.pt.alg: "algoritmo \"a\"\nvar\n  idade: inteiro\ninicio\n  escreva(\"Idade? \")\n  leia(idade)\n  escreval(idade + 1)\nfimalgoritmo"
  do: |
    koine convert a.pt.alg --to-locale en -o b.ocr; koine convert a.pt.alg --to-locale en -o b.py --natural
    head -qn 1 b.ocr b.py; koine convert b.py --to visualg --to-locale pt | grep -A 1 'escreva('
  prints: |-
    idade = int(input("Idade? "))
    idade = int(input("Idade? "))
        escreva("Idade? ")
        leia(idade)
a loop that may count either way:
  files: {a.psc: "Algoritmo a\nDefinir n, i Como Entero\nLeer n\nPara i <- 1 Hasta n\nEscribir i\nFinPara\nPara i <- n Hasta 1\nEscribir i\nFinPara\nFinAlgoritmo"}
  do: koine convert a.psc --to-locale en -o b.pseudo; echo 0 | koine b.pseudo | xargs; koine convert a.psc --to pseudo --to-locale en --natural
  shows: ["1 0 0 1\n", "input n\nloop i from 1 to n\n", "loop i from n to 1 step -1\n"]
  says: [no cuenta hacia abajo, no cuenta hacia arriba]
case is assumed not to matter, unless the program minds it:
  files: {a.py: "if input() == 'yes':\n    print(1)", b.py: "word = input()\nif word == word.upper():\n    print(1)"}
  do: for name in a b; do koine convert $name.py --to visualg --natural | head -n 1; done
  prints: "algorithm \"Main\"\n// koine: visualg en rules=plain"
  says: [assumed.same_case]
a table and a width in Python:
  files: {a.pt.alg: "algoritmo \"a\"\nvar\n  m: vetor[1..2, 1..3] de real\ninicio\n  m[1, 2] <- 2 / 3\n  escreval(m[1, 2]:6:2, m[2, 2]:5:1)\nfimalgoritmo"}
  do: koine convert a.pt.alg --to-locale en --natural -o b.py; cat b.py; python3 b.py
  shows: ["m = [[0] * 3 for _ in range(2)]", 'format(m[0][1], "6.2f")', "  0.67  0.0"]
  says: [exatamente no meio]
lists that are filled in order are appended to in Python:
  files:
    a.pseudo: |
      N = 4
      WAYS = []
      loop R from 0 to N
          loop C from 0 to N
              if R = 0 OR C = 0 then
                  WAYS[R][C] = 1
              else
                  WAYS[R][C] = WAYS[R - 1][C] + WAYS[R][C - 1]
              end if
          end loop
      end loop
      SEEN = []
      SEEN[0] = true
      loop I from 1 to N
          SEEN[I] = false
      end loop
      loop I from 1 to N
          loop K from I to N step I
              SEEN[K] = WAYS[I][K] > 9
          end loop
      end loop
      output WAYS[N][N], SEEN[9 mod N]
  do: koine convert a.pseudo -o b.py; cat b.py; python3 b.py
  shows: ["    WAYS.append([])\n", "WAYS[R].append(1)", "SEEN.append(True)", "SEEN[9 % N]", "70 False"]
  never: [put_item, row_at]
a row is made only when the value of its cell is known:
  files: {a.pseudo: "T = []\nT[1][0] = T.size\nT[2][0][1] = T[2]\noutput T[1][0], T[2][0][1]"}
  do: koine a.pseudo; koine convert a.pseudo -o b.py; python3 b.py
  prints: "0 none\n0 None"
a row that an assignment has made is shorter than those written out:
  files: {a.pseudo: "T = [[1, 2, 3]]\nT[1][0] = 5\noutput T[0][2], T[1][2]"}
  do: koine a.pseudo; koine convert a.pseudo -o b.py; python3 b.py; cat b.py
  shows: ["3 none\n3 None", "print(T[0][2], "]
a typed count is whole, also where the loop stops one short of it:
  files: {a.pseudo: "input N\nA = []\nloop I from 0 to N - 1\n    A[I] = I\nend loop\noutput A"}
  do: koine convert a.pseudo --to python --natural
  prints: "N = int(input())\nA = []\nfor I in range(N):\n    A.append(I)\nprint(A)"
  says: [assumed.whole_number]
Python compares and finds sets, collections and records by what they hold:
  files:
    a.pseudo: |
      structure Cell
          x
      end structure
      A = Set([1, 2])
      C = Collection([1, 2])
      output A = Set([2, 1]), A != Set([1]), C = Collection([1, 2]), [A] = [Set([1, 2])], A = C, A = Multiset([1, 2])
      output [Cell(1)].contains(Cell(1)), [Cell(1), Cell(2)].index_of(Cell(2)), [C].contains(Collection([2, 1]))
      output [1].contains(true), [1, true].index_of(true), [3].contains(3)
  do: koine a.pseudo; koine convert a.pseudo -o b.py; python3 b.py; tail -n 1 b.py
  shows:
    - "true true true true false false\ntrue 1 false\nfalse 1 true"
    - "True True True True False False\nTrue 1 False\nFalse 1 True"
    - "3 in [3]"
Python removes, selects and looks inside dictionaries and deques by what a record holds:
  files:
    a.pseudo: |
      structure Cell
          x
      end structure
      C = Collection([Cell(1), Cell(2), 1, true])
      C.getNext()
      C.remove(Cell(1))
      C.remove(true)
      output C.size(), C.getNext().x, C[1]
      PAIR = [Cell(1), Cell(2)]
      output similar(PAIR, [Cell(2)]).size(), different(PAIR, [Cell(2)]).size(), is_in(Cell(1), PAIR), is_in(true, [1])
      output {"k": Cell(1)} = {"k": Cell(1)}, {"k": 1} = {"k": true}, Deque(PAIR) = Deque([Cell(1), Cell(2)])
  do: koine a.pseudo; koine convert a.pseudo -o b.py; python3 b.py
  prints: "2 2 1\n1 1 true false\ntrue false true\n2 2 1\n1 1 True False\nTrue False True"
what is typed is compared with a number in Python by a short helper:
  files: {a.pseudo: "input X\noutput X = 1, X != 1\n"}
  do: koine convert a.pseudo -o b.py; cat b.py; echo true | python3 b.py; echo 1.0 | python3 b.py
  shows: ["print(is_alike(X, 1), not is_alike(X, 1))\nFalse True\nTrue False"]
  never: [is_equal]
