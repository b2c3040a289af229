# Assignments of format 2, downloads as they come, and marks that go back.
questions are not compared, and answers before an input still are:
  files:
    a.yaml: "format: 2\ntests:\n- {input: [1, 2], output: [2, 4]}"
    s/asks.pseudo: "loop I from 1 to 2\noutput \"Number 7?\"\ninput N\noutput 2 * N\nend loop"
    s/silent.pseudo: "loop I from 1 to 2\ninput N\noutput 2 * N\nend loop"
    s/inline.py: "for i in range(2):\n    print(2 * int(input('N? ')))"
    s/wrong.pseudo: "input N\noutput 3\ninput N\noutput 2 * N"
  do: koine grade a.yaml s | cut -d'|' -f1,2 | tr -d ' ' | tail -n 4
  prints: "asks.pseudo|1/1\ninline.py|1/1\nsilent.pseudo|1/1\nwrong.pseudo|0/1\n"
a test can ask for its questions, and format 1 always does:
  files:
    a.yaml: "format: 2\ntests:\n- {input: 1, output: 1, questions: true}"
    b.yaml: "tests:\n- {input: 1, output: 1}"
    p.pseudo: "output \"N?\"\ninput N\noutput N"
  do: koine grade a.yaml p.pseudo | grep -c 0/1; koine grade b.yaml p.pseudo | grep -c 0/1
  prints: "1\n1\n"
each way to match passes what is right and fails what is not:
  files:
    a.yaml: |
      format: 2
      tests:
        - {output: "98,6 -3", match: numbers}
        - {output: "98.7 -3", match: numbers}
        - {output: "98.7 -3", match: numbers, tolerance: 0.1}
        - {output: "98.6 3", match: numbers}
        - {output: ungerade, match: contains}
        - {output: gerade, match: contains}
        - {output: 98, match: contains}
        - {output: '^Größe: 98\.\d+ ', match: pattern}
        - {output: '^98', match: pattern}
    p.pseudo: 'output "Größe:", 37 * 1.8 + 32, "ungerade", -3'
  do: koine grade a.yaml p.pseudo --format csv | tail -n 1 | cut -d';' -f4-12
  prints: "1;0;1;0;1;0;0;1;0\n"
values mean the same in every language:
  files:
    a.yaml: "format: 2\ntests:\n- {input: ['2,5', wahr], output: ['3,5', falsch]}"
    s/a.pseudo: "input N\ninput B\noutput N + 1\noutput not B"
    s/b.cs.pseudo: "načti N\nnačti B\nvypiš N + 1\nvypiš B = nepravda"
  do: koine grade a.yaml s | grep -c 1/1
  prints: "2\n"
a function is tested alone, in any dialect:
  files:
    a.yaml: "format: 2\ntests:\n- {call: 'both([1, 2], \"x\")', result: [3, x]}\n- {call: 'both([0.1, 0.2], \"\")', result: [0.3, '']}"
    s/a.py: "def both(xs, t):\n    return [sum(xs), t]\nprint(both([int(input())], 'y'))"
    s/b.brace: "function BOTH(xs, t) { return [xs[0] + xs[1], t] }"
    s/c.brace: "function both(xs, t) { return [xs[0], t] }"
    s/d.brace: "function other() { }"
    s/e.brace: "function both(xs) { }"
  do: koine grade a.yaml s | tr -s ' '
  shows: ["a.py | 2/2", "b.brace | 2/2", "c.brace | 0/2", "no function called “both”", "cannot be called as"]
check fills in from the solution, with its seed, and then holds it to that:
  files:
    a.yaml: |
      format: 2
      solution: s.pseudo
      tests: # kept
        - {input: 1, seed: 5}
        - name: second
          input: [2]
        - call: F(3)
    s.pseudo: "function F(N)\nreturn 2 * N\nend function\noutput \"N?\"\ninput N\noutput F(N), random_integer(1, 1000000)"
  do: |
    koine check a.yaml || echo unfilled
    koine check --fill a.yaml
    koine check a.yaml
    sed -E 's/ [0-9]+"/"/' a.yaml
    sed -i 's/2 \*/3 */' s.pseudo
    koine check a.yaml
  shows: ["unfilled", "# kept\n  - {input: 1, seed: 5, output: \"2\"}\n  - name: second\n    input: [2]\n    output: \"4\"\n  - call: F(3)\n    result: \"6\""]
  exit: 1
  says: The solution fails the test “second”
a key of format 2 says so in format 1:
  files: {a.yaml: "tests:\n- {output: 1, match: numbers}", p.pseudo: output 1}
  do: koine grade a.yaml p.pseudo
  exit: 2
  says: "format: 2"
a zip from Moodle, in each of its layouts, with documents and copies:
  files:
    a.yaml: "format: 2\ntests:\n- {output: 'a  b'}"
    "m/A_1_assignsubmission_file_/x.pseudo": 'output "a  b"'
    "m/B b_2_assignsubmission_file_my_x.pseudo": 'output "a  b"'
    "m/C_3_assignsubmission_onlinetext/onlinetext.html": "<html><head><title>t</title></head><p>if 1 &lt; 2 then<br>output &ldquo;a&nbsp; b&rdquo;</p>\n<p>end if</p>"
    "m/D_4_assignsubmission_file/x.pseudo": output 1
    "m/D_4_assignsubmission_file/x (2).pseudo": 'output "a  b"'
    "m/E_5_assignsubmission_file/x.rtf": '{\rtf1\ansi{\fonttbl{\f0 Arial;}}gr\''fcn = "a  b"\par output gr\u252?n\par}'
    "m/I_9_assignsubmission_file/photo.png": "\0\0\0\x01"
    word/document.xml: '<w:body><w:p><w:r><w:t>My homework, class 7b</w:t></w:r></w:p><w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>out</w:t></w:r><w:del><w:delText>x</w:delText></w:del><w:r><w:t>put „a  b“</w:t></w:r></w:p></w:body>'
    content.xml: '<office:text><text:p>output "a<text:s text:c="2"/>b"</text:p></office:text>'
    inner.pseudo: 'output "a  b"'
  do: |
    zip() { python3 -m zipfile -c "$@"; }
    zip m/F_6_assignsubmission_file_x.docx word
    zip m/G_7_assignsubmission_file_x.odt content.xml
    zip m/H_8_assignsubmission_file_x.zip inner.pseudo
    (cd m && zip ../m.zip ./*)
    koine grade a.yaml m.zip | tr -s ' '
  shows: ["A | x.pseudo | 1/1", "B b | my_x.pseudo | 1/1", "C | onlinetext.html | 1/1", "D | x (2).pseudo | 1/1", "E | x.rtf | 1/1",
          "F | x.docx | 1/1", "G | x.odt | 1/1", "H | x.zip/inner.pseudo | 1/1", "To look at:\n D: There are copies", " F: The first lines", "\n I: "]
from Teams, the last version of the right assignment counts:
  files:
    a.yaml: "name: 'Woche 1: Summe'\ntests:\n- {output: 1}"
    b.yaml: "name: Something else\ntests:\n- {output: 1}"
    "t/Eingereichte Dateien/A/Woche 1/Version 2/x.pseudo": output 0
    "t/Eingereichte Dateien/A/Woche 1/Version 10/x.pseudo": output 1
    "t/Eingereichte Dateien/A/Woche 10/Version 11/x.pseudo": output 0
    "t/Eingereichte Dateien/B/Woche 10/Version 1/x.pseudo": output 1
    "t/Arbeitsdateien/A/Woche 1/x.pseudo": output 0
  do: koine grade a.yaml t | tr -s ' '; koine grade b.yaml t
  shows: ["A | x.pseudo | 1/1", "B: Nothing was handed in"]
  exit: 2
  says: “Woche 1” or “Woche 10”
an archive that leaves its folder, is too deep or is too large is refused:
  files:
    a.yaml: "tests:\n- {output: 1}"
    make.py: |
      import zipfile
      for name, members in {"out": ["../x"], "deep": ["a/" * 40 + "x"], "many": map(str, range(20001))}.items():
          with zipfile.ZipFile(name + ".zip", "w") as archive:
              for member in members:
                  archive.writestr(member, "")
  do: |
    python3 make.py
    echo text >text.zip
    for each in out deep many text; do koine grade a.yaml $each.zip || echo refused; done
  prints: "refused\nrefused\nrefused\nrefused\n"
  says: [archive.outside, archive.too_deep, archive.too_large, archive.damaged]
the worksheet changes only in grades and feedback, whatever its language:
  files:
    a.yaml: "format: 2\ntests:\n- {name: one, output: 1}\n- {output: 2, points: 2, hidden: true}"
    "m/A_1_assignsubmission_file/x.de.pseudo": ausgabe 1
    "m/B_11_assignsubmission_file/x.png": "\0\0\0\x01"
    w.csv: "\uFEFFID,Name,Status,Bewertung,Bestwertung,Änderbar,\"Zuletzt geändert (Abgabe)\",\"Zuletzt geändert (Bewertung)\",Kommentar\r\nTeilnehmer/in11,B,x,,\"10,00\",Ja,-,-,alt\r\nTeilnehmer/in1,\"A \"\"a\"\"\",\"x,\ny\",,\"10,00\",Ja,-,-,\r\n"
  do: |
    koine grade a.yaml m --worksheet w.csv -o out.csv
    sed 's/"3,33"//; s/"<p>.*<.p>"//' out.csv | cmp - w.csv
    cat out.csv
    koine grade a.yaml m --format feedback -o back.zip
    python3 -m zipfile -e back.zip back
    tail -v back/*/*
  shows: ["\"3,33\",\"10,00\",Ja,-,-,\"<p>Punkte: 1 von 3<br>", "A_1_assignsubmission_file_/feedback.txt", "✓ one\n✗ ein versteckter Test\n"]
  says: The grade of “B” is left for you to give.
  never: B_11
the class report shows programs as text:
  files: {a.yaml: "tests:\n- {output: 1}", s/a.pseudo: 'output "<script>"', s/b.pseudo: output 2}
  do: koine grade a.yaml s --format html
  shows: ["The commonest failures", "<tr><td>2</td><td>1</td>", "output &#34;&#60;script&#62;&#34;"]
  never: <script>
