the memory guard holds while reading:
  heavy: true
  do: |
    { printf 'A = ['; yes 1, | head -n 2000000 | tr -d '\n'; echo '1]'; } >a.pseudo
    ulimit -v 400000; koine a.pseudo --max-memory 32
  exit: 3
  says: "Reading the program takes more than 32 MB"
the time guard holds while reading:
  heavy: true
  do: |
    { printf 'A = ['; yes 1, | head -n 2000000 | tr -d '\n'; echo '1]'; } >a.pseudo
    koine a.pseudo --timeout 0.001
  exit: 3
  says: "still being read"
marking guards the reading too:
  files:
    a.yaml: "max_memory: 16\ntests: [{output: 1}]"
  heavy: true
  do: |
    { printf 'A = ['; yes 1, | head -n 2000000 | tr -d '\n'; echo '1]'; } >a.pseudo
    mkdir in; mv a.pseudo in; koine grade a.yaml in
  shows: "more than 16 MB"
the time runs out while waiting:
  files:
    a.pseudo: "input A"
  do: "mkfifo silence; koine a.pseudo --timeout 0.5 <>silence"
  exit: 3
  says: "waiting for input"
  never: "loop"
a slow reader gets all that was printed:
  files:
    a.brace: "for (n = 1; true; n += 1) { print(n) }"
  do: "koine a.brace --timeout 0.3 | { sleep 1; awk '$0 != NR { exit 1 } END { print \"whole\" }'; }"
  prints: "whole"
  says: "time ran out"
no memory for digits:
  files:
    a.brace: "print(\"begun\"); all = []\nwhile (true) { all.push(2 ** 8000000) }"
  heavy: true
  do: "ulimit -v 600000; koine a.brace --max-memory 100000"
  exit: 3
  prints: "begun"
endless output to a full disk:
  files:
    a.brace: "while (true) { try { print(\"x\") } catch (e) { } }"
  do: "koine a.brace >/dev/full"
  exit: 2
  says: "disk is full"
input that does not block is waited for:
  files:
    a.pseudo: "input A\noutput A"
  do: "{ sleep 0.3; echo 7; } | { dd iflag=nonblock count=0 status=none; koine a.pseudo; }"
  prints: "7"
standard output as the output file:
  files:
    a.pseudo: "output 1"
  do: "{ echo before; koine convert a.pseudo --to brace -o /dev/stdout; echo after; } >log; cat log; ls"
  prints: "before\nprint(1)\nafter\na.pseudo\nlog"
formatting keeps links and rights:
  files:
    a.pseudo: "output   1"
  do: "chmod 640 a.pseudo; ln a.pseudo twin; koine fmt a.pseudo; cat twin; stat -c \"%a %h\" a.pseudo"
  prints: "output 1\n640 2"
formatting keeps the owner:
  files:
    a.pseudo: "output   1"
  do: |
    chown 4242:4242 a.pseudo 2>/dev/null; before=$(stat -c %u:%g a.pseudo)
    koine fmt a.pseudo; [ "$(stat -c %u:%g a.pseudo)" = "$before" ] && cat a.pseudo
  prints: "output 1"
a flag can be switched off:
  files:
    a.pseudo: "output   1"
  do: "koine fmt --check=false a.pseudo; cat a.pseudo; koine fmt --check=maybe a.pseudo"
  prints: "output 1"
  exit: 2
  says: "maybe"
