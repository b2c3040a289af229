requests before the start and after the end:
  do: |
    . "$ROOT/tests/editor/client.sh"
    { ask 1 textDocument/hover; ask 2 initialize; ask 3 shutdown; ask 4 textDocument/hover; } | koine lsp | grep -o -- "-32[0-9]*"
  prints: "-32002\n-32600"
a change with half a character is not undone by formatting:
  do: |
    . "$ROOT/tests/editor/client.sh"
    for half in '\ud83d' "$(printf '\377')"; do
      { open file:///a.pseudo 'output   1'; change file:///a.pseudo "output  LOST // $half"; ask 1 textDocument/formatting file:///a.pseudo; } | talk
    done
  shows: "“LOST”"
  never: "newText"
addresses with a query or a host:
  files:
    koine.yaml: "limits: {if_statements: 0}"
  do: |
    . "$ROOT/tests/editor/client.sh"
    for uri in "git:$PWD/a.pseudo?x=/b.x" "file://localhost$PWD/a.pseudo"; do
      open "$uri" 'if true then\nend if' | talk | grep -o '"code":"[^"]*"'
    done
  prints: "\"code\":\"limit.in_source\"\n\"code\":\"limit.in_source\""
an import that is open and unsaved:
  files:
    tools.brace: "x = ("
  do: |
    . "$ROOT/tests/editor/client.sh"
    { open "file://$PWD/tools.brace" 'x = 1'; open "file://$PWD/a.brace" 'import tools'; change "file://$PWD/tools.brace" 'x = ]'; } |
      talk | grep -o '"diagnostics":..' | xargs
  prints: "diagnostics:[] diagnostics:[] diagnostics:[{ diagnostics:[{"
