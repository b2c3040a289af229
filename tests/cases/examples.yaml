sieve:
  do: koine "$ROOT/examples/primzahlen.de.pseudo"
  prints: "Primzahlen bis 50: [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]"
guessing:
  do: koine "$ROOT/examples/hádání.cs.pseudo"
  input: "n\na\nn\na\na\na\na\n"
  shows: Myslíš si číslo 38
brackets:
  do: koine "$ROOT/examples/brackets.ib"
  prints: "([x]) is balanced: true\n([x)] is balanced: false"
word count:
  do: koine "$ROOT/examples/word_count.brace"
  prints: "and 1\ncat 1\ndog 2\nran 1\nsaw 1\nthe 3"
piggy bank:
  do: koine "$ROOT/examples/piggy_bank.lc"
  prints: The class has 50 coins
digit sum:
  do: koine "$ROOT/examples/digit_sum.kef"
  input: "9075"
  prints: "21"
hanoi:
  do: koine "$ROOT/examples/hanoi.x" | sed -n '4p;$='
  prints: "Disc 3: left to right\n7"
board game:
  do: koine "$ROOT/examples/noughts_and_crosses.kylu"
  input: "1\nfive\n5\n2\n4\n"
  shows: ["Choose a free square", "X X O\nX O 6\nO 8 9\nO wins."]
cellular automaton:
  do: koine "$ROOT/examples/life.kylu"
  input: "4\n0\n"
  shows: "......\n..#...\n...#..\n.###..\n......\n......"
Pascal-like dialect:
  do: koine "$ROOT/examples/custom/collatz.pas"
  prints: "5 takes 5 steps\n6 takes 8 steps\n7 takes 16 steps"
indented dialect:
  do: koine "$ROOT/examples/custom/leap_years.indent"
  prints: "1900 is not\n2000 is a leap year\n2024 is a leap year\n2025 is not\ndone"
Ukrainian:
  do: koine "$ROOT/examples/custom/таблиця.uk.pseudo"
  prints: "[7, 14, 21, 28, 35] істина"
custom files have no collisions:
  do: cd "$ROOT/examples/custom"; koine dialects --check dialects/*; koine locales --check locales/uk.yaml
  shows: [pascal.yaml is fine, indent.yaml is fine]
  never: [keywords.if, keywords.end_loop]
