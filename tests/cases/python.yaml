files are written and read:
  files:
    a.py: |
      with open("notes.txt", "w") as file:
          file.write("one\ntwo\n")
      with open("notes.txt") as file:
          for line in file:
              print(line.strip())
  do: koine a.py; for to in cambridge ludolf; do koine convert a.py --to $to >b; koine --dialect $to b; done
  prints: "one\ntwo\none\ntwo\none\ntwo"
a deque is shown as one, and is not joined like a list:
  files: {a.py: "from collections import deque\nq = deque('ab')\nprint(q, [deque()], type(q))\nprint(q + q)\n"}
  prints: "deque(['a', 'b']) [deque([])] <class 'collections.deque'>"
  exit: 1
  at: [4]
  says: [run.unsupported]
the rest of collections is refused:
  files: {a.py: "import collections\nprint(collections.Counter('ab'))\n"}
  exit: 1
  at: [2]
  says: [run.unsupported]
a letter that is refused before a text is an ordinary name elsewhere:
  files: {a.py: "print(b'x')", b.py: "a = 1\nprint(a + b)"}
  do: koine a.py 2>&1 | grep -c run.unsupported; koine b.py 2>&1 | grep -c '“b”.*\[name\.'
  prints: "1\n1"
what is beyond the subset is refused at its place:
  files: {a.py: "x = 1\ndef f():\n    yield x\n"}
  exit: 1
  at: [3]
  says: [yield]
an object's attributes are not listed with its class's variables among them:
  files: {a.py: "class Dog:\n    legs = 4\nprint(vars(Dog()))\n"}
  exit: 1
  at: [3]
  says: [vars]
a function of the program may be called vars beside class variables:
  files: {a.py: "class Dog:\n    legs = 4\ndef vars(x):\n    return x.legs\nprint(vars(Dog()))\n"}
  prints: "4\n"
a variable called vars in one function does not let the built-in through elsewhere:
  files: {a.py: "class Dog:\n    legs = 4\ndef f(vars):\n    return vars\nprint(vars(Dog()))\n"}
  exit: 1
  at: [5]
  says: [vars]


what only CPython could print is refused:
  files: {a.py: "print(1)\nprint(map(str, [1]))\n"}
  exit: 1
  at: [2]
an iterator that could be gone through twice, or too late, is refused:
  files:
    a.py: "m = map(int, '12')\ndef f():\n    return list(m)\nprint(f(), f())\n"
    b.py: "m = map(int, '12')\nn = m\nfor i in range(2):\n    print(list(n))\n"
    c.py: "xs = ['1']\nm = map(int, xs)\nxs.append('2')\nprint(list(m))\n"
    d.py: "print([f() for f in (lambda: i for i in range(3))])\n"
    e.py: "m = map(int, '12')\nn = m\nprint(3)\nif True:\n    for i in n:\n        print(i)\n"
    f.py: "xs = [1]\nm = map(str, xs)\nxs += [2]\nprint(list(m))\n"
    g.py: "xs = [1]\nm = map(str, xs)\nlast = xs.pop()\nprint(list(m))\n"
    h.py: "k = 1\nm = (x * k for x in [1])\nk = 2\nprint(list(m))\n"
    i.py: "xs = [1]\ndef add(): xs.append(2)\nm = map(str, xs)\nadd()\nprint(list(m))\n"
    j.py: "s = '1 2'\nm = map(int, s.split())\ns = s.upper()\nn = map(int, s[0])\nprint(sum(m) * sum(n))\n"
  do: for file in *.py; do echo $file $(koine $file 2>&1 | head -1 | sed 's/.*run.unsupported.*/no/'); done | xargs
  prints: a.py no b.py no c.py no d.py no e.py 3 f.py no g.py no h.py no i.py no j.py 3
a built-in's function takes the name of no variable of the REPL:
  do: ASAN_OPTIONS=detect_leaks=0 koine repl --dialect python # libedit leaks at start-up.
  input: "map2 = 5\nprint(list(map(int, input().split())))\n7\nprint(map2)\n"
  prints: "[7]\n5"
a type that is passed on is refused where it could be compared:
  files:
    a.py: "def check(v, t):\n    return type(v) == t\nprint(check(1, int))\n"
    b.py: "class Dog: pass\ndef ask(kind):\n    return kind in (Dog, str)\nprint(ask(Dog))\n"
    c.py: "words = {int: 'whole'}\nprint(words.get(type(1)))\n"
    d.py: "def ask(kind):\n    return kind('3')\nprint(type(ask(int)) == int, type(1).__name__, type(1))\n"
    e.py: "t = type(1)\nprint(t == int, sorted(map(int, '21'), key=str))\n"
    f.py: "kinds = (int, str)\nprint(isinstance(1, kinds))\n"
  do: for file in *.py; do koine $file 2>&1 | head -1 | sed 's/.*run.unsupported.*/no/'; done
  prints: "no\nno\nno\nTrue int <class 'int'>\nTrue [1, 2]\nno"
the way from German pseudocode to Python:
  files: {a.de.pseudo: "für I von 1 bis 3\n  wenn I mod 2 = 1 dann\n    ausgabe I\n  ende wenn\nende für\n"}
  do: koine convert a.de.pseudo -o a.de.py; koine convert a.de.py -o a.en.py; cat a.de.py a.en.py; /usr/bin/python3 a.en.py
  shows: ["für I in range(1, 4):", "for I in range(1, 4):", "1\n3"]
what Python cannot say is refused:
  files: {a.pseudo: "X = 1\nT = BinaryTree()\n"}
  do: koine convert a.pseudo --to python
  exit: 1
  at: [2]
a natural conversion lists what it assumes:
  files: {a.pseudo: "output 1\ninput N\noutput N mod 2\n"}
  do: koine convert a.pseudo --to python --natural; koine convert a.pseudo --to python | grep -c '^def typed'
  shows: ["print(1)\nN = int(input())\nprint(N % 2)\n1"]
  says: [assumed.whole_number]
  at: [2]
typed numbers go back to the exam:
  files: {a.py: "age = int(input())\nprint('In {} years: {}'.format(5, age + 5))\n"}
  do: koine convert a.py --to cambridge --natural
  prints: "DECLARE age : INTEGER\n\nINPUT age\nOUTPUT \"In \", 5, \" years: \", age + 5"
the layout satisfies flake8:
  do: |
    for each in "$ROOT"/tests/golden/*.pseudo "$ROOT"/examples/{hanoi.x,piggy_bank.lc,word_count.brace}; do
      koine convert "$each" -o "$(basename "${each%.*}").py"
    done
    flake8 --extend-ignore=E741 ./*.py
  prints: ""
  heavy: true
the words of a line are converted one by one:
  files: {a.py: "rows, columns = [int(word) for word in input().split()]\nprint(rows * columns)\n"}
  do: echo 3 4 | koine a.py; koine convert a.py --to brace; echo 3 4 5 | koine a.py
  shows: ["12\n", "rows = int(value[0])\ncolumns = int(value[1])\n"]
  exit: 1
  says: [run.unpack_count]
a variable may take the name of the function that gives its value:
  files: {a.py: "str = str(12)\nbool = bool(str)\nsum = sum([1, 2])\nprint(str, bool, sum)\n"}
  prints: "12 True 3"
an update of whole numbers by their bits converts to the plain operation:
  files: {a.py: "n = 5\nn |= 2\nprint(n)\n"}
  do: koine convert a.py -o b.kylu; cat b.kylu; koine b.kylu
  shows: ["7"]
  never: [increased]
an empty range is shown with its end:
  files: {a.py: "print(range(0))\n"}
  prints: "range(0, 0)"
an object has a special variable of its class where the program names it:
  files:
    a.py: |
      class Point:
          __slots__ = ("x",)
          __author__ = "nobody"
      print(Point().__slots__, hasattr(Point(), "__author__"))
  prints: "('x',) True"
a method that is called through its type is refused as such:
  files: {a.py: "print(sorted(['b', 'A'], key=str.lower))\n", b.py: "print(set.union({1}, {2}))\n"}
  do: koine a.py; koine b.py
  prints: "['A', 'b']"
  exit: 1
  says: [set.union, run.unsupported]
a forgotten variable with the name of a function is unknown before a method too:
  files: {a.py: "sum.append(1)\n"}
  exit: 1
  says: [name.unknown]
  never: [run.unsupported]
hasattr stops where CPython itself may supply the attribute:
  files:
    a.py: |
      class Box:
          def count(self):
              return 0
      print(hasattr(Box(), "count"), hasattr(Box(), "append"), hasattr(5, "children"), hasattr(None, "count"))
      print(hasattr([], "append"))
    b.py: "print(hasattr('text', '__iter__'))\n"
    c.py: "import turtle\nprint(hasattr(turtle.Turtle(), 'forward'))\n"
  do: koine a.py || koine b.py || koine c.py
  prints: "True False False False"
  exit: 1
  says: ["a.py:5:7", "b.py:1:7", "c.py:2:7", run.unsupported]
a missing key or item is caught wherever the handler is, and is located where there is none:
  files:
    a.py: |
      def look(holder, key):
          return holder[key]
      for holder in {"a": 1}, [5], (5,):
          try:
              look(holder, 1)
          except LookupError:
              print("direct", end=" ")
          try:
              sorted([1, 2], key=lambda key: look(holder, key))
          except LookupError:
              print("through the library")
      try:
          look({}, "b")
      except KeyError as error:
          print(error)
      look([5], 1)
  prints: "direct through the library\ndirect through the library\ndirect through the library\n'b'"
  exit: 1
  at: "2"
  says: [run.index_range, "16"]
a zero in a column has its sign only where print would show it:
  files: {a.py: "print(f'[{0 / -4:>4}]', 0 / -4)\n"}
  do: koine a.py; koine --plain a.py; koine convert a.py -o b.pseudo; koine --plain b.pseudo
  prints: "[-0.0] -0.0\n[   0] 0\n[   0] 0"
