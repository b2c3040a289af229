the example course:
  heavy: true
  do: |
    cd "$ROOT/examples/course"
    for week in week1 week2 week3; do koine grade $week/assignment.yaml $week/submissions --format csv | tail -n +2 | cut -d';' -f1-3; done | tr -d '\r'
  prints: |
    anna.de.pseudo;3;3
    ben.pseudo;2;3
    jitka.cs.pseudo;3;3
    mia.pseudo;0;3
    anna.de.pseudo;3;3
    ben.pseudo;0;3
    jitka.cs.brace;3;3
    anna;4;4
    ben.x;4;4
    jitka.cs.pseudo;0;4
the first difference:
  files:
    a.yaml: &doubling "tests:\n- {name: two, input: 2, output: [in, 4], points: 1.5}\n- {name: three, input: 3, output: \"in\\n6\"}"
    in/good.de.pseudo: "eingabe n\nausgabe \"in  \"\nausgabe n * 2"
    in/squares.brace: "print(\"in\"); print(input() ** 2)"
  do: koine grade a.yaml in
  shows: ["good.de.pseudo | 2.5/2.5", "squares.brace  | 1.5/2.5 | three: Line 2 should be “6”, but is “9”."]
each fails only itself:
  heavy: true
  files:
    a.yaml: *doubling
    in/loops.pseudo: "loop while true\nend loop"
    in/floods.brace: "while (true) { print(\"x\" * 9999) }"
    in/hoards.brace: "s = \"x\"; while (true) { s += s }"
    in/recurs.brace: "function f() { f() }\nf()"
    in/broken.x: "fun ("
    in/good.brace: "print(\"in\"); print(input() * 2)"
  do: printf '\0\1' >in/binary.pseudo; koine grade a.yaml in --format json | grep -E '"(code|passed".*true)' | tr -d ' ,"' | uniq
  prints: "code:file.binary\ncode:syntax.unclosed\ncode:limit.output\npassed:true\ncode:limit.memory\ncode:limit.steps\ncode:limit.call_depth"
a killed worker fails one test:
  heavy: true
  files:
    a.yaml: "max_steps: 1e12\ntests: [{input: 1, output: 1}, {input: 2, output: 2}]"
    in/a.brace: "n = input(); while (n == 1) { }; print(n)"
  do: |
    koine grade a.yaml in --format junit &
    until worker=$(cat /proc/$!/task/*/children) && [ -n "$worker" ]; do sleep 0.02; done
    kill -SEGV $worker; wait
  shows: ['tests="2" failures="1"', grade.crashed, 'name="2"/>']
a submission cannot help itself:
  files:
    a.yaml: "limits: {loop_statements: 0}\ntests: [{output: 1}]"
    in/answer.kylu: write(1)
    in/course/koine.yaml: "limits: {loop_statements: null}"
    in/course/main.brace: "for (i in [1]) { print(i) }"
    in/dialect/koine.yaml: "dialect: own"
    in/dialect/dialects/pseudo.yaml: "name: pseudo\nextends: brace"
    in/dialect/main.pseudo: "if (true) { print(1) }"
    in/header.pseudo: "// koine: ./dialect/dialects/pseudo.yaml\nprint(1)"
    in/imports.kylu: ext(answer)
    in/reads.kylu: 'ReadFile("answer.kylu", "STRING")  write(1)'
    in/writes.kylu: 'WriteFile("made", "STRING", "CREATE", "x")  write(1)'
  do: ln -s answer.kylu in/link.kylu; koine grade a.yaml in | grep -c ' 0/1 '; test ! -e in/made && test ! -e made
  prints: "6"
required constructs:
  files:
    a.yaml: "requires: [recursion, while]\ntests: [{output: 1}]"
    in/both.kylu: "f <- obj(n){ if (n > 0){ g(n - 1) } }  g <- obj(n){ f(n) }  loop cond(False){}  f(1)  write(1)"
    in/unused.brace: "function f() { f() }\nwhile (false) { }\nprint(1)"
  do: koine grade a.yaml in
  shows: ["both.kylu    | 1/1", "does not use “recursion”"]
no cell becomes a formula, and no name breaks the XML:
  files: {a.yaml: "tests: [{name: '@sum', output: 1, points: 0.5}]", "in/=1+1<&\".pseudo": output 1}
  do: koine grade a.yaml in --format csv; koine grade a.yaml in --format junit
  shows: ["\uFEFFSubmission;Points;Possible;'@sum;", "\"'=1+1<&\"\".pseudo\";0,5;0,5;0,5;\r\n", 'classname="=1+1&#60;&#38;&#34;_pseudo"']
a mistake in the assignment: {files: {a.yaml: "tests:\n- {ouput: 1}"}, do: koine grade a.yaml ., exit: 2, at: 2, says: “output”}
progress on a terminal:
  files: {a.yaml: "tests: [{output: 1}]", in/a.pseudo: output 1}
  do: script -qc 'koine grade a.yaml in' /dev/null
  shows: Marked 1 of 1
the main file of a folder:
  files:
    task.yaml: "tests: [{output: 1}]"
    in/a/Main.pseudo: "output 1"
    in/a/draft.pseudo: "output 2"
    in/b/main.pseudo.txt: "output 1"
    in/b/draft.pseudo: "output 2"
    in/c/task.txt: "output 1"
    in/c/README.md: "# Mine"
    in/d/main.old.pseudo: "output 2"
    in/d/main.pseudo: "output 1"
    in/d/backup/main.pseudo: "output 2"
    in/e/task.txt: "Print the number one."
    in/e/mine.pseudo: "output 1"
    in/f/main.pseudo: "output 1"
    in/f/main.x: ""
    in/__MACOSX/a/Main.pseudo: ""
    in/Thumbs.db: ""
  do: "koine grade task.yaml in --format csv -o - | tail -n +2 | cut -d';' -f1,2 | xargs"
  prints: "a;1 b;1 c;1 d;1 e;1 f;0"
recursion goes by what names are bound to:
  files:
    a.yaml: "requires: [recursion]\ntests: [{output: 1}]"
    in/a_map.brace: "function f(n) { if (n == 0) { return 1 }\nreturn map([n - 1], f)[0] }\nprint(f(2))"
    in/b_passed.brace: |
      function use(g, n) { return g(n) }
      function f(n) { if (n == 0) { return 1 }
      return use(f, n - 1) }
      print(f(2))
    in/c_alias.brace: "function f(n) { g = f\nif (n == 0) { return 1 }\nreturn g(n - 1) }\nprint(f(2))"
    in/d_hidden.brace: "function one() { return 1 }\nfunction f(f) { return f() }\nprint(f(one))"
    in/e_unused.brace: "function drop(g) { return 1 }\nfunction f() { return drop(f) }\nprint(f())"
  do: "koine grade a.yaml in --format csv | tail -n +2 | cut -d';' -f2 | xargs"
  prints: "1 1 1 0 0"
a difference that is far right, or invisible:
  files:
    a.yaml: |
      tests: [{output: "-------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------- 1 m"}]
    in/a.brace: "print(\"-\" * 200, \"2 m\")"
    in/b.brace: "print(\"-\" * 200, \"1 m\")"
  do: "koine grade a.yaml in"
  shows: ["- 1 m”, but is “…-", "- 2 m”", "1<U+00A0>m"]
no cell is a formula under either separator:
  files:
    a.yaml: "tests: [{output: 1}]"
    in/=a.brace: "print(\"x,=1+1;@y,-2,-3+A1\")"
  do: "koine grade a.yaml in --format csv"
  shows: ["'=a.brace", "x,'=1+1;'@y,-2,'-3+A1"]
JUnit as CI servers read it:
  files:
    a.yaml: "tests: [{output: 1}]"
    in/eva.de.pseudo: "ausgabe \"<\""
  do: "koine grade a.yaml in --format junit"
  shows: ["classname=\"eva_de_pseudo\"", "“&#60;”.</failure>"]
