# shellcheck shell=sh
# Just enough of an editor for tests/cases/language_server.yaml.
send() { printf 'Content-Length: %d\r\n\r\n%s' "$(printf %s "$1" | wc -c)" "$1"; }
ask() { send "{\"id\": $1, \"method\": \"$2\", \"params\": {\"textDocument\": {\"uri\": \"$3\"}}}"; }
open() { send "{\"method\": \"textDocument/didOpen\", \"params\": {\"textDocument\": {\"uri\": \"$1\", \"text\": \"$2\"}}}"; }
change() { send "{\"method\": \"textDocument/didChange\", \"params\": {\"textDocument\": {\"uri\": \"$1\"}, \"contentChanges\": [{\"text\": \"$2\"}]}}"; }
talk() { { ask 0 initialize; cat; ask 99 shutdown; } | koine lsp; }
