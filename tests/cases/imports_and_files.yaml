an import is an instance that every scope sees:
  files:
    main.kylu: "ext(shapes)  area <- obj(){ out(shapes:square(shapes:side)) }  write(area())"
    shapes.kylu: "side <- 4  square <- obj(n){ out(n * n) }"
  prints: "16"
missing import:
  files: {main.kylu: "write(1)\next(gone)"}
  prints: "1"
  exit: 1
  at: 2
  says: gone.kylu
import cycle:
  files: {a.kylu: ext(b), b.kylu: ext(a)}
  exit: 1
  says: a.kylu → b.kylu → a.kylu
mistake in an import:
  files: {a.kylu: ext(b), b.kylu: "\nwrite(1 +)"}
  exit: 1
  says: "b.kylu:2:"
text and bytes:
  files:
    a.kylu: |
      WriteFile("n.txt", "STRING", "CREATE", "č")
      WriteFile("n.txt", "BLOB", "APPEND", [33])
      write(ReadFile("n.txt", "STRING"), ReadFile("n.txt", "BLOB"))
      WriteFile("n.txt", "STRING", "CREATE", "x"):expect(FILEERROR){ write("exists") }
      WriteFile("n.txt", "STRING", "OVERWRITE", "new")
      write(ReadFile("n.txt", "STRING"))
  prints: "č![196, 141, 33]existsnew"
no way out of the folder:
  files:
    secret.kylu: "x <- 1"
    in/a.kylu: |
      loop iter(name, ["../secret.kylu", "link.kylu", "up/secret.kylu", "none/../up/secret.kylu", arguments():[0]]){
          ReadFile(name, "STRING"):expect(FILEERROR){ write("r") }
          WriteFile(name, "STRING", "OVERWRITE", "spoilt"):expect(FILEERROR){ write("w") }
      }
      WriteFile("dangling", "STRING", "CREATE", "made"):expect(FILEERROR){ write("d") }
      ext(link):expect(FILEERROR){ write("e") }
  do: |
    ln -s ../secret.kylu in/link.kylu; ln -s .. in/up; ln -s ../made in/dangling
    koine in/a.kylu -- "$PWD/secret.kylu"; cat secret.kylu; test ! -e made
  prints: "rwrwrwrwrwdex <- 1"
