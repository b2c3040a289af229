a nearer course unlocks what a farther one forbade:
  files:
    koine.yaml: "locale: de\nmessages: cs\nlimits: {loop_statements: 0, functions: 0}"
    week2/a.pseudo: &loop "für i von 1 bis 1\n  ausgabe i\nende für"
    week3/a.pseudo: *loop
    week3/koine.yaml: "limits: {loop_statements: null}"
    week3/b.pseudo: "funktion f()\nende funktion"
  do: koine week3/a.pseudo; koine week2/a.pseudo || koine week3/b.pseudo
  prints: "1"
  exit: 3
  says: [omezení (cykly), omezení (funkce)]
a limits file overrides the course:
  files: {a.pseudo: output 1, koine.yaml: "limits: {instructions: 0}", limits.txt: "instructions:1 // one\n"}
  do: koine a.pseudo --limits limits.txt
  prints: "1"
limits as JSON with comments:
  files: {a.pseudo: X = 1, limits.json: "{\n\t\"numbers\": 0, // none\n\t\"sets\": null\n}"}
  do: koine a.pseudo --limits limits.json
  exit: 3
  says: numbers
misspelt limit: {files: {a.pseudo: "", koine.yaml: "limits:\n  stack: 1"}, exit: 2, at: 2, says: “stacks”}
limit that is no count: {files: {a.pseudo: "", koine.yaml: "limits:\n  stacks: -1"}, exit: 2, at: 2, says: yaml.needs_count}
check applies the limits:
  files: {a.kylu: "loop cond(False){}", koine.yaml: "limits: {while_loop_statements: 0}"}
  do: koine check a.kylu
  exit: 3
a limit cannot be caught:
  files: {a.brace: "try { x = 1 } catch (e) { print(1) }", koine.yaml: "limits: {numbers: 0}"}
  exit: 3
  prints: ""
numbers and truth values as other tools write them:
  files:
    limits.json: '{"variables": 1.0}'
    lines.yaml: "name: lines\nextends: pseudo\ntext: {multiline_strings: True}"
    a.txt: "A = \"x\ny\"\noutput A\nB = 2"
  do: koine a.txt --dialect lines.yaml --limits limits.json
  prints: "x\ny"
  exit: 3
