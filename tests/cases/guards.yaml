steps: {files: {a.pseudo: "output 1\nloop while true\nend loop"}, do: koine a.pseudo --max-steps 1000, exit: 3, at: 2, prints: "1"}
time: {files: {a.pseudo: "output 1\nloop while true\nend loop"}, do: koine a.pseudo --timeout 1, exit: 3, at: 2, prints: "1"}
time while waiting for input:
  files: {a.pseudo: input X}
  do: mkfifo never; koine a.pseudo --timeout 0.1 <>never
  exit: 3
  says: limit.timeout
Ctrl-C:
  files: {a.pseudo: "output 1\nloop while true\nend loop"}
  do: |
    mkfifo out; set -m
    koine a.pseudo >out &
    read -r <out; kill -INT $!; wait $!
  exit: 3
  at: 2
  says: limit.interrupted
memory:
  files: {a.brace: "a = []\nwhile (true) { a.push(1) }"}
  do: koine a.brace --max-memory 0.2
  exit: 3
  at: 2
  says: limit.memory
garbage does not count:
  heavy: true
  files: {a.brace: "for (i = 0; i < 500000; i++) { a = []; a[0] = a }\nprint(i)"}
  do: koine a.brace --max-memory 2
  prints: "500000"
call depth:
  files: {a.brace: "function f(n) { if (n > 1) { f(n - 1) } }\nf(200000)\nprint(1)\nf(200001)"}
  prints: "1"
  exit: 3
  says: "200000"
calls through the library: {files: {a.brace: "function f(n) { map([n], f) }\nf(1)"}, exit: 3, says: limit.call_depth}
giant span: {files: {a.kylu: "span(0, 10 ^ 12)"}, exit: 3, at: 1}
giant span of points: {heavy: true, files: {a.kylu: "span([0, 0, 0], [99999, 99999, 99999])"}, exit: 3, at: 1}
giant repeat: {files: {a.kylu: '"ab" * 10 ^ 12'}, exit: 3, at: 1}
giant power: {files: {a.kylu: "9 ^ 9 ^ 9 ^ 9"}, exit: 3, says: limit.integer_size}
steps inside the library: {files: {a.kylu: "span(0, 10 ^ 7)"}, do: koine a.kylu --max-steps 100, exit: 3, says: limit.steps}
under an address-space cap:
  heavy: true
  files:
    a.brace: "a = []\nwhile (true) { a.push([a.size]) }"
    b.brace: "s = \"x\"\nwhile (true) { s += s }"
    c.brace: "d = {}\nwhile (true) { d[d.size] = 1 }"
  do: ulimit -v 2097152; for f in *.brace; do koine $f || echo $?; done
  prints: "3\n3\n3"
  at: 2
source size: {do: "head -c 17000000 /dev/zero | tr '\\0' ' ' >a.pseudo; koine a.pseudo", exit: 3, says: 16 MiB}
nesting:
  do: |
    times() { printf -- "$1%.0s" $(seq $2); }
    { echo "X = $(times '(' 250)1$(times ')' 250)"; times 'if true then\n' 250; echo output X; times 'end if\n' 250; } >fine.pseudo
    koine fine.pseudo
    for open in '(' '[' '- ' 'f('; do echo "X = $(times "$open" 5000)" | koine - --dialect pseudo --locale en || echo $?; done
  prints: "1\n3\n3\n3\n3"
  says: limit.nesting
long chains are not nesting:
  heavy: true
  do: |
    times() { printf -- "$1%.0s" $(seq $2); }
    echo "print(0$(times ' + 1' 100000)); if (false) {} $(times 'else if (false) {} ' 20000) else { print(2) }" >a.brace
    echo "write(if (False){}$(times ', if (False){}' 20000){ 3 }, \"\$n\")" >a.kylu
    echo "func main() { if (0) {} $(times 'else if (0) {} ' 20000) else { print(4); } }" >a.kef
    koine a.brace; koine a.kylu; koine a.kef
  prints: "100000\n2\n3\n4"
deep data:
  heavy: true
  files:
    a.brace: |
      a = []; b = []
      for (i = 0; i < 300000; i++) { a = [a]; b = [b] }
      print(a == b, Set([a, b]).size, {a: 1}[b])
      print(a)
  prints: true 1 1
  exit: 3
  at: 4
a search that nearly matches everywhere:
  heavy: true
  files:
    a.brace: |
      for (letter in "až") {
          text = letter * 20000000; part = letter * 1000000 + "b"
          print(text.includes(part), (text + "b").index_of(part), len(text.replace(part, "")))
      }
  prints: "false 19000000 20000000\nfalse 19000000 20000000"
a long list of literals is the same as a short one:
  do: |
    items=$(printf '1, -2.5, "a 1#", [3, [-4]], %.0s' $(seq 200))
    printf 'A = [%s 5]\nA[3][1][0] = A[0]\noutput A.size(), A[1], A[2], A[3], A[799], A[800], A[900]\n' "$items" >a.pseudo
    printf 'a = [%s 5]\nprint(len(a), a[-2])\nprint(a[900])\n' "$items" >a.py
    koine a.pseudo; koine convert a.pseudo --to brace | grep -o '\-2\.5' | wc -l; koine a.py
  prints: "801 -2.5 a 1# [3, [1]] [3, [-4]] 5 none\n200\n801 [3, [-4]]"
  exit: 1
  says: [run.index_range]
a long list may end in a comma where a short one may:
  do: |
    items=$(printf '1, [2,], %.0s' $(seq 400))
    printf 'a = [%s]\nprint(len(a), a[-1])\n' "$items" >a.py
    printf 'a = [%s]\n' "$items" >a.en.kylu
    koine a.py; koine a.en.kylu 2>/dev/null
  prints: "800 [2]"
  exit: 1
