# The languages of exams: their errors, their files, and how they meet the other commands.
an index outside the bounds names the declaration:
  files:
    a.cambridge: "DECLARE A : ARRAY[5:9] OF INTEGER\nI ← 4\nOUTPUT A[I]"
  exit: 1
  at: 3
  says: ["ARRAY[5:9]", "from 5 to 9"]
a type refuses another value:
  files:
    a.cambridge: "DECLARE N : INTEGER\nN ← 7 / 2"
  exit: 1
  at: 2
  says: ["3.5", "INTEGER"]
a type says how input is read:
  files:
    a.cambridge: "DECLARE S : STRING\nDECLARE N : INTEGER\nINPUT S\nINPUT N\nOUTPUT S, \" \", N"
  input: "007\n007\n"
  prints: "007 7"
a reference needs a variable:
  files:
    a.cambridge: "PROCEDURE P(BYREF N : INTEGER)\n  N ← 1\nENDPROCEDURE\nCALL P(1 + 2)"
  exit: 1
  at: 4
  says: ["BYREF", "name.needs_variable"]
a constant stays:
  files:
    a.aqa: "CONSTANT RATE ← 2\nRATE ← 3"
  exit: 1
  at: 2
  says: "name.constant"
a private attribute stays inside:
  files:
    a.cambridge: "CLASS Box\n  PRIVATE Width : INTEGER\nENDCLASS\nDECLARE B : Box\nB ← NEW Box()\nOUTPUT B.Width"
  exit: 1
  at: 6
  says: "name.private"
a misspelt type:
  files:
    a.cambridge: "DECLARE N : INTGER"
  exit: 1
  at: 1
  says: "name.no_such_type"
index 0 is no item:
  files:
    a.ap: "a ← [7]\nDISPLAY(a[0])"
  exit: 1
  at: 2
  never: "7 \n"
an error in a built-in points at the call:
  files:
    a.cambridge: "OUTPUT 1\nOUTPUT DAYINDEX(\"x\")"
  exit: 1
  at: 2
  never: "month"
a built-in with too few arguments:
  files:
    a.cambridge: "OUTPUT MID(\"abc\", 1)"
  exit: 1
  at: 1
  says: "MID"
a misspelt built-in:
  files:
    a.cambridge: "OUTPUT TO_UPER(\"a\")"
  exit: 1
  says: "TO_UPPER"
the keyword sheet has the built-ins:
  do: "koine keywords --dialect cambridge"
  shows: ["MID(S, I, N)"]
  never: "join_texts"
Latin-1 in the home locale:
  do: |
    printf 'Algoritmo a\nEscribir "a\361o ", 1 < 2\nFinAlgoritmo\n' > a.psc
    printf 'algoritmo "a"\nvar\nin\355cio\nescreval("n\343o")\nfimalgoritmo\n' > a.alg
    koine a.psc && koine a.alg
  prints: "año VERDADERO\nnão"
arrays from 0 are a setting of the course:
  files:
    a.psc: "Algoritmo a\nDimension v[2]\nv[0] <- 5\nEscribir v[0], Subcadena(\"sol\", 0, 0)\nFinAlgoritmo"
    koine.yaml: "first_index: 0"
  prints: "5s"
the error names that setting:
  files:
    a.psc: "Algoritmo a\nDimension v[2]\nv[0] <- 5\nEscribir v[0], Subcadena(\"sol\", 0, 0)\nFinAlgoritmo"
  exit: 1
  at: 3
  says: "first_index=0"
nameless files are recognised:
  heavy: true
  files:
    a.txt: "DECLARE A : ARRAY[1:2] OF INTEGER\nA[2] ← 4\nOUTPUT A[2]"
    b.txt: "Algoritmo b\nEscribir \"b\"\nFinAlgoritmo"
  do: "koine a.txt && koine b.txt"
  prints: "4\nb"
a nameless file with accents is recognised, and its slip still gets a hint:
  heavy: true
  files:
    a.txt: "GRÖSSE = 3\nSolange GRÖSSE > 2\n    ausgabe GRÖSE\nEnde solange"
  exit: 1
  at: 3
  says: Meintest du „GRÖSSE“
files on the disk:
  files:
    a.cambridge: |
      DECLARE Line : STRING
      OPENFILE "in.txt" FOR READ
      OPENFILE "out.txt" FOR WRITE
      WHILE NOT EOF("in.txt")
        READFILE "in.txt", Line
        WRITEFILE "out.txt", TO_UPPER(Line)
      ENDWHILE
      CLOSEFILE "out.txt"
      OPENFILE "out.txt" FOR READ
      READFILE "out.txt", Line
      OUTPUT Line
    in.txt: "one\ntwo\n"
  do: "koine a.cambridge && cat out.txt"
  prints: "ONE\nONE\nTWO"
marking holds files in memory:
  files:
    task.yaml: |
      format: 1
      name: Files
      tests:
        - {files: {in.txt: [one, two]}, output: ONE}
        - {name: without, output: DISK}
    class/a.cambridge: |
      DECLARE Line : STRING
      OPENFILE "in.txt" FOR READ
      OPENFILE "out.txt" FOR WRITE
      WHILE NOT EOF("in.txt")
        READFILE "in.txt", Line
        WRITEFILE "out.txt", TO_UPPER(Line)
      ENDWHILE
      CLOSEFILE "out.txt"
      OPENFILE "out.txt" FOR READ
      READFILE "out.txt", Line
      OUTPUT Line
    in.txt: "disk"
  do: "koine grade task.yaml class; find . -name out.txt"
  shows: ["1/2", "without"]
  never: "out.txt"
reading past the end of a file:
  files:
    a.ocr: "newFile(\"f\")\nf = open(\"f\")\nprint(f.readLine())"
  exit: 1
  at: 3
  says: "file.at_end"
limits count what the pupil wrote:
  files:
    a.cambridge: "DECLARE A : ARRAY[1:2] OF INTEGER\nOUTPUT DAYINDEX(SETDATE(21, 12, 2026))"
    koine.yaml: "limits: {loop_statements: 0, functions_and_procedures: 0}"
  prints: "2"
limits count a loop:
  files:
    a.ap: "REPEAT 2 TIMES { DISPLAY(1) }"
    koine.yaml: "limits: {loop_statements: 0}"
  exit: 3
  says: "limit.in_source"
a trace shows the variables of the pupil:
  files:
    a.aqa: "last ← 2\nFOR i ← 1 TO last\n  last ← 0\nENDFOR"
  do: "koine trace a.aqa | head -n 1"
  shows: "Line | last | i | Condition"
formatting keeps declarations and built-ins:
  files:
    a.cambridge: "declare S:string\nS<-MID(\"abc\",1,2)"
  do: "koine fmt a.cambridge && cat a.cambridge"
  prints: "DECLARE S : STRING\nS ← MID(\"abc\", 1, 2)"
one built-in becomes another:
  files:
    a.cambridge: "S ← \"koine\"\nOUTPUT MID(S, 2, 3)"
  do: "koine convert a.cambridge --to ocr && koine convert a.cambridge --to visualg --to-locale pt"
  shows: ["S.substring(1, 3)", "copia(S, 2, 3)"]
an argument of a built-in is worked out once:
  files:
    a.mine: "output TWICE(input())"
    dialects/mine.yaml: "format: 1\nname: mine\nextends: pseudo\nbuiltins:\n  TWICE(X): X + X"
    koine.yaml: "dialect: mine"
  input: "4\n9\n"
  prints: "8"
a program may use the name of a built-in:
  files:
    a.mine: "function TWICE(X)\n  return 0\nend function\noutput TWICE(4)"
    dialects/mine.yaml: "format: 1\nname: mine\nextends: pseudo\nbuiltins:\n  TWICE(X): X + X"
    koine.yaml: "dialect: mine"
  prints: "0"
a bad head:
  files:
    mine.yaml: "format: 1\nname: mine\nextends: pseudo\nbuiltins:\n  TWICE(X: X"
  do: "koine dialects --check mine.yaml"
  exit: 2
  at: 5
  says: "dialect.bad_builtin"
an unknown name in a definition:
  files:
    mine.yaml: "format: 1\nname: mine\nextends: pseudo\nbuiltins:\n  TWICE(X): X + Y"
  do: "koine dialects --check mine.yaml"
  exit: 2
  at: 5
  says: "“Y”"
a definition that cannot be read:
  files:
    mine.yaml: "format: 1\nname: mine\nextends: pseudo\nbuiltins:\n  TWICE(X): X +"
  do: "koine dialects --check mine.yaml"
  exit: 2
  at: 5
  says: "dialect.bad_definition"
a definition that never ends:
  files:
    mine.yaml: "format: 1\nname: mine\nextends: pseudo\nbuiltins:\n  TWICE(X): TWICE(X)"
  do: "echo 'output TWICE(1)' | koine run - --dialect mine.yaml"
  exit: 2
  at: 5
  says: "TWICE"
a list after a keyword:
  files:
    a.cambridge: "OUTPUT [1, 2]"
  prints: "[1, 2]"
a variable that nothing assigns has a value and a warning:
  files:
    a.psc: "Algoritmo a\nEscribir \"<\", dato, \">\", total + 1\nFinAlgoritmo"
  do: koine check a.psc && koine a.psc
  shows: "<>1"
  says: "“total” nunca recibe"
an unknown name does not make a nameless file PSeInt:
  files:
    a.txt: "output total + 1"
  exit: 1
  says: "name.unknown"
passing a new name by reference makes a variable:
  files:
    a.cambridge: "PROCEDURE Give(BYREF X : INTEGER)\n  X ← 4\nENDPROCEDURE\nCALL Give(N)\nOUTPUT N"
    a.psc: |
      SubProceso Sumar(x Por Referencia)
        x <- x + 1
      FinSubProceso
      Algoritmo a
        Sumar(n)
        Sumar(n)
        Escribir n
      FinAlgoritmo
  do: "koine a.cambridge && koine a.psc && koine check a.psc"
  shows: "4\n2\n"
  never: "Aviso"
a declared integer is typed in digits:
  files: {a.cambridge: "DECLARE N : INTEGER\nINPUT N\nOUTPUT N + 1"}
  do: echo 3 | koine a.cambridge; koine convert a.cambridge --to python; echo 3.0 | koine a.cambridge
  prints: "4\nN = int(input())\nprint(N + 1)"
  exit: 1
  says: [run.wrong_type]
a type's name may be defined again only in the same words:
  files:
    a.cambridge: |
      PROCEDURE Tide()
          TYPE Way = (Ebb, Flood)
          DECLARE Now : Way
          OUTPUT Now + 1
      ENDPROCEDURE
      PROCEDURE Lift()
          TYPE Way = (Ebb, Flood)
          DECLARE Now : Way
          OUTPUT Now
      ENDPROCEDURE
      CALL Tide()
      CALL Lift()
  do: koine a.cambridge; sed -i '7s/Ebb, Flood/Up, Down/' a.cambridge; koine a.cambridge
  prints: "Flood\nEbb"
  exit: 1
  at: [7]
  says: [name.repeated]
