a set that is given something changeable after plain values still finds them all:
  files:
    a.pseudo: |
      S = Set([3, 1])
      ROW = [[1]]
      S.add(ROW)
      ROW[0].push(2)
      output S.contains([[1, 2]]), S.contains(3), S.size(), S[0]
  prints: true true 3 1
arithmetic in the library is exact on both sides of a machine word:
  files:
    a.pseudo: |
      BIG = 9223372036854775807
      output sum([BIG, -1]), sum([BIG, 1]), product([BIG, -2]), pow(-2, 63), pow(2, 63), pow(0, 0), pow(2, -1)
  prints: 9223372036854775806 9223372036854775808 -18446744073709551614 -9223372036854775808 9223372036854775808 1 0.5
where lists are copied, an operand keeps its items when a later one takes from the list:
  files:
    a.brace: |
      // koine: brace en lists=copied
      L = [1, 2, 3, 4, 5, 6]
      function whole() { return L }
      function both(a, b) { return [a, b] }
      print(both(L, L.pop()))
      print(whole() + [L.pop()])
      print(L + [L.pop()])
      L += [L.pop()]
      print(L)
  do: |
    koine a.brace | tee expected
    koine convert a.brace -o b.py; python3 b.py | diff - expected
    koine convert a.brace -o b.kylu; koine --plain b.kylu | diff - expected
  prints: "[[1, 2, 3, 4, 5, 6], 6]\n[1, 2, 3, 4, 5, 5]\n[1, 2, 3, 4, 4]\n[1, 2, 3, 3]"
where lists are copied, a method's receiver keeps its items when an argument changes the list:
  files:
    a.brace: |
      // koine: brace en lists=copied
      L = [1, 2]
      function grow() { L.push(9); return [0] }
      print(L.concat(grow()), L)
  prints: "[1, 2, 0] [1, 2, 9]"
