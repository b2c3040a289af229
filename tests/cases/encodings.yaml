programs:
  files: {clean: "pokud pravda pak\n\u00A0 vypiš „žluťoučký“\nkonec pokud\n"}
  do: |
    export LANG=C LC_ALL=C
    sed 's/$/\r/' clean >crlf.pseudo; tr '\n' '\r' <clean >cr.pseudo
    { printf '\xEF\xBB\xBF'; cat clean; } >bom.pseudo
    iconv -f UTF-8 -t UTF-16 crlf.pseudo >16.pseudo
    { printf '\xFE\xFF'; iconv -f UTF-8 -t UTF-16BE clean; } >16be.pseudo
    iconv -f UTF-8 -t WINDOWS-1250 clean >1250.pseudo
    for file in *.pseudo; do koine $file; koine - --dialect pseudo <$file; done | uniq -c
  shows: " 12 žluťoučký"
decomposed letters: {files: {a.pseudo: "e\u0301 = \"e\u0301\"\noutput é.length"}, prints: "1"}
an ambiguous code page asks, and takes an answer:
  do: |
    printf 'output "\xE8"' >a.pseudo
    koine a.pseudo --encoding windows-1250; koine a.pseudo --encoding cp1252; koine a.pseudo
  prints: "č\nè"
  exit: 2
  says: --encoding
unknown encoding: {do: koine a.pseudo --encoding klingon, exit: 2, says: klingon}
standard input:
  files: {a.cs.pseudo: "načti a\nnačti b\nvypiš a, a.velikost, b + 1", typed: "čaj\r\n−1,5\r\n"}
  do: |
    { koine a.cs.pseudo <typed
      { printf '\xEF\xBB\xBF'; cat typed; } | koine a.cs.pseudo
      iconv -f UTF-8 -t UTF-16 typed | koine a.cs.pseudo
      printf '\xE8aj\r-1,5' | koine a.cs.pseudo; } | uniq -c
  shows: " 4 čaj 3 -0.5"
settings files:
  files:
    a.txt: "řekni 1"
    course: "dialect:\u00A0“mine”\r\nlocale: own # čeština\r\n"
    dialect: "name: mine\nextends: pseudo\nforms: {print: '{write} <arguments, ...>'}\n"
    locale: "code: own\ncode_page: windows-1250\nkeywords: {write: řekni}\n"
    limits: "{“instructions”: 1}"
  do: |
    mkdir dialects locales
    for page in UTF-16 WINDOWS-1250; do
        save() { iconv -f UTF-8 -t $page $1 >$2; }
        save course koine.yaml; save dialect dialects/mine.yaml; save locale locales/own.yaml; save limits limits.json
        koine a.txt --limits limits.json
    done
  prints: "1\n1"
binary file: {do: "printf 'PK\\3\\4\\0\\0' >a.pseudo; koine a.pseudo", exit: 2, says: binary}
folder: {do: mkdir a.pseudo; koine a.pseudo, exit: 2, says: folder}
missing file: {do: koine a.pseudo, exit: 2, says: does not exist}
