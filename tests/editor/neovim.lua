-- Uses `koine lsp` from headless Neovim, through the set-up that the docs give. `./dev e2e` runs it.
local folder = vim.fn.tempname() .. " žák"
vim.fn.mkdir(folder .. "/dialects", "p")

local function write(name, text)
  vim.fn.writefile(vim.split(text, "\n"), folder .. "/" .. name)
end

local function expect(actual, wanted)
  assert(vim.deep_equal(actual, wanted), vim.inspect(actual) .. " is not " .. vim.inspect(wanted))
end

local function ask(method, line, before, more)
  local column = before and #before or 0
  vim.api.nvim_win_set_cursor(0, { line or 1, column })
  local parameters = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, 20000)))
  return reply.result, reply.error
end

local function open(name, text)
  write(name, text)
  vim.cmd("edit " .. vim.fn.fnameescape(folder .. "/" .. name))
  assert(vim.wait(20000, vim.lsp.buf.server_ready))
  ask("hover") -- Its answer comes after the diagnostics.
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

local function problems()
  return vim.tbl_map(function(problem)
    return { problem.code, vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col) }
  end, vim.diagnostic.get(0))
end

local function test(name, body)
  local passed, reason = pcall(body)
  io.stdout:write(passed and "ok " or "FAILED ", name, passed and "" or ": " .. reason, "\n")
  if not passed then vim.cmd("cquit") end
end

write("koine.yaml", "locale: cs\nlimits: {loop_statements: 0}")

test("diagnostics follow the course and the edits, at the right place after an emoji", function()
  open("a.pseudo", 'počet = 1\nvypiš "😀", pocet')
  expect(problems(), { { "name.unknown", "pocet" } })
  assert(vim.diagnostic.get(0)[1].message:find("počet"))
  vim.api.nvim_buf_set_lines(0, 1, 2, true, { "dokud pravda", "konec cyklu" })
  ask("hover")
  expect(#problems(), 1)
  expect(problems()[1][1], "limit.in_source")
  assert(vim.diagnostic.get(0)[1].message:find("cykly"))
end)

test("semantic tokens count UTF-16", function()
  open("b.pseudo", 'vypiš "😀", 12')
  local data = ask("semanticTokens/full").data
  expect({ data[2], data[3], data[7], data[8], data[12], data[13] }, { 0, 5, 6, 4, 6, 2 })
end)

test("completion offers keywords, the library and own names", function()
  open("c.de.brace", "größter = 1\ngr")
  local labels = vim.tbl_map(function(item) return item.label end, ask("completion", 2, "g"))
  for _, word in ipairs({ "größter", "größe", "solange" }) do
    assert(vim.tbl_contains(labels, word), word)
  end
end)

test("hover gives a keyword's meaning and its other spellings", function()
  open("d.en.pseudo", "if true then\nend if")
  local shown = ask("hover").contents.value
  assert(shown:find("condition holds") and shown:find("`wenn`") and shown:find("`pokud`"), shown)
end)

test("definition and rename tell a parameter from a variable of the same name", function()
  open("e.en.brace", 'ř = 1\nfunction f(ř) { print("😀", ř) }\nf(ř)')
  local before = 'function f(ř) { print("😀", '
  expect(ask("definition", 2, before).range.start, { line = 1, character = 11 })
  vim.lsp.util.apply_workspace_edit(ask("rename", 2, before, { newName = "číslo" }), "utf-16")
  expect(text(), 'ř = 1\nfunction f(číslo) { print("😀", číslo) }\nf(ř)')
  for _, taken in ipairs({ "while", "f", "2x" }) do
    assert(select(2, ask("rename", 1, "", { newName = taken })), taken)
  end
end)

test("formatting uses the teacher's own dialect", function()
  write("dialects/arrows.yaml", 'name: arrows\nextends: brace\nforms: {assign: "<target> <- <value>"}')
  open("f.brace", "// koine: arrows cs\npokud(1<2){\nx<-1}")
  vim.lsp.util.apply_text_edits(ask("formatting"), vim.api.nvim_get_current_buf(), "utf-16")
  expect(text(), "// koine: arrows cs\npokud (1 < 2) {\n    x <- 1\n}")
end)

test("a broken course file is reported, and its repair is noticed", function()
  write("koine.yaml", "locale: [")
  open("g.pseudo", "vypiš 1")
  assert(vim.diagnostic.get(0)[1].message:find("koine.yaml"))
  write("koine.yaml", "locale: cs")
  vim.cmd("silent write")
  ask("hover")
  expect(problems(), {})
end)

test("the server is started again after it has stopped", function()
  vim.lsp.stop_client(vim.lsp.get_active_clients(), true)
  assert(vim.wait(20000, function() return #vim.lsp.get_active_clients() == 0 end))
  open("h.pseudo", "vypiš nikde")
  expect(problems(), { { "name.unknown", "nikde" } })
end)

vim.cmd("qall!")
