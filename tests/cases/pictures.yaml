a flowchart has the program's words, and those of its language:
  files: {a.de.pseudo: "eingabe x\nwenn x < 1 dann // klein\n  ausgabe \"<a>\"\nende wenn"}
  do: koine diagram a.de.pseudo | sed -n 's/.*>\([^<]*\)<.text>.*/\1/p' | tr '\n' '|'
  prints: "Start|eingabe x|x &#60; 1|ja|nein|ausgabe &#34;&#60;a&#62;&#34;|Ende|"
a structogram for each routine, methods and functions as values too:
  files: {a.ocr: "class Pet\n public procedure talk()\n  print(1)\n endprocedure\nendclass", b.kylu: "f <- obj(a){ out(a) }"}
  do: koine diagram a.ocr --kind structogram; koine diagram b.kylu --kind structogram
  shows: [">Pet: procedure talk()<", ">f &#60;- obj(a)<", ">out(a)<"]
a picture never replaces a program: {files: {a.x: a = 1}, do: koine diagram a.x -o a.x, exit: 2, says: .svg}
a diagram needs a program that can be read: {files: {a.x: "if {"}, do: koine diagram a.x, exit: 1, at: 1}

the turtle's drawing is saved:
  files: {a.de.pseudo: "stiftfarbe(\"rot\")\nvorwärts(10)\nlinks(90)\nstift_hoch()\nvorwärts(5)\nzeichne_text(\"<\")"}
  do: koine a.de.pseudo --drawing a.svg; cat a.svg
  shows: ['<polyline points="0,0 10,0" stroke="red"', 'fill="red">&#60;</text>']
a drawing is saved as far as it got:
  files: {a.pseudo: "forward(7)\ncolour(\"bleen\")"}
  do: koine a.pseudo --drawing - 
  shows: 0,0 7,0
  says: needs a colour
  exit: 1
an area lies under its outline:
  files: {a.pseudo: "begin_fill()\ncircle(10, 360, 4)\nend_fill()"}
  do: koine a.pseudo --drawing - | grep -o '<poly[a-z]* points="[^"]*"'
  prints: "<polygon points=\"0,0 10,-10 0,-20 -10,-10 0,0\"\n<polyline points=\"0,0 10,-10 0,-20 -10,-10 0,0\""
the turtle is bounded: {files: {a.lc: "while true { left(1) }"}, do: koine a.lc --max-memory 16, exit: 3, says: too much}
a program's own names hide the turtle's:
  files: {a.pseudo: "function forward(N)\n  return N + 1\nend function\nleft = 2\noutput forward(left)"}
  do: koine a.pseudo
  prints: "3"
a forgotten variable is not the turtle's: {files: {a.pseudo: "A = [left]"}, do: koine a.pseudo, exit: 1, says: no variable}
the same drawing from every dialect:
  files:
    a.py: |
      import turtle
      from turtle import penup
      screen = turtle.Screen()
      screen.bgcolor("light blue")
      def side(pen, length):
          pen.forward(length)
          pen.left(120)
      t = turtle.Turtle()
      t.speed(0)
      t.color("red", (0, 1, 0.5))
      t.begin_fill()
      for i in range(3):
          side(t, 30)
      t.end_fill()
      penup()
      turtle.goto(5, 5)
      turtle.write("hi")
      screen.exitonclick()
  do: |
    koine a.py --drawing a.svg; grep -c -e lightblue -e '#00ff80' -e '>hi<' a.svg
    for to in pseudo cambridge kef ap; do
      koine convert a.py --to $to --to-locale cs -o b.txt 2>/dev/null && koine b.txt --dialect $to --drawing - | cmp - a.svg
    done
  prints: "3"
Python gets its own turtle, and colours in English:
  files: {a.de.pseudo: "farbe(\"grün\")\nkreis(5)"}
  do: koine convert a.de.pseudo --to python --to-locale en
  prints: "import turtle\n\nturtle.color(\"green\")\nturtle.circle(5)"

the robot of the AP exam, in the world beside it:
  files:
    a.world: "^#\n.*"
    a.en.ap: "DISPLAY(CAN_MOVE(right))\nDISPLAY(CAN_MOVE(backward))\nROTATE_LEFT()\nROTATE_LEFT()\nMOVE_FORWARD()\nMOVE_FORWARD()"
  do: koine a.en.ap
  shows: false true
  says: wall
  exit: 1
  at: 6
Karol's and Karel's words:
  files:
    w.txt: ">..#"
    a.de.textbook: "solange NichtIstWand\n  Hinlegen\n  Schritt\nende\nMarkeSetzen\nausgabe IstMarke, IstOsten, IstZiegel"
    a.cs.textbook: "polož\nkrok\nvlevo_vbok\nvlevo_vbok\nkrok\nvypiš je_značka, je_domov, je_západ, je_zeď"
  do: koine a.de.textbook --world w.txt --plain; koine a.cs.textbook --world w.txt --plain
  prints: "true true false\ntrue true true true"
the maze is solved in every dialect:
  do: |
    cp "$ROOT"/examples/playground/maze.* .; koine maze.en.pseudo --drawing a.svg; koine maze.en.ap
    for to in python cambridge kylu; do
      koine convert maze.en.pseudo --to $to -o maze.txt 2>/dev/null && koine maze.txt --dialect $to --drawing - | cmp - a.svg
    done; grep -c actor a.svg
  prints: "1"
a bad world: {files: {a.pseudo: move(), a.world: ">.\n..."}, do: koine a.pseudo, exit: 2, says: Row 2}

a drawing is marked by what is seen:
  files:
    a.yaml: "format: 2\nsolution: \"forward(50)\\nleft(90)\\nforward(50)\"\ntests: [{drawing: solution}]"
    s/backwards.pseudo: "pen_up()\ngo_to(50, 50)\npen_down()\ngo_to(50, 20)\ngo_to(50, 0)\ngo_to(0, 0)"
    s/longer.pseudo: "forward(50)\nleft(90)\nforward(55)"
    s/red.pseudo: "colour(\"red\")\nforward(50)\nleft(90)\nforward(50)"
  do: koine check a.yaml; koine grade a.yaml s | tr -s ' '
  shows: ["backwards.pseudo | 1", "something is drawn that should not", "has another colour"]
the robot is marked by its goal, or by the final world:
  files:
    a.yaml: "format: 2\ntests:\n- {name: goal, world: '>*'}\n- {name: final, world: '> .', final: '1 @'}"
    s/both.pseudo: "put_marker()\nmove()\nturn_left()"
    s/idle.pseudo: turn_left()
    s/walks.pseudo: move()
  do: koine grade a.yaml s | tr -s ' '
  shows: ["both.pseudo | 2", "idle.pseudo | 0", "not end on the goal", "walks.pseudo | 1", "Row 1, column 1"]
a world needs an aim: {files: {a.yaml: "format: 2\ntests: [{world: '>.'}]"}, do: koine check a.yaml, exit: 2, says: Every program}
