-- Starts `koine lsp` for Koine's programs. Copy this file to ~/.config/nvim/plugin/, and add your own dialects' endings.
local patterns = { "*.pseudo", "*.ib", "*.brace", "*.lc", "*.kef", "*.x", "*.kylu" }

local config = { name = "koine", cmd = { "koine", "lsp" } }
local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = patterns,
  callback = function(event)
    vim.bo[event.buf].filetype = "koine"
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    client = client or (vim.lsp.start or vim.lsp.start_client)(config) -- Neovim 0.7 has only the second.
    vim.lsp.buf_attach_client(event.buf, client)
  end,
})
