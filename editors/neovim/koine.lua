-- Starts `koine lsp` for Koine's programs. Copy this file to ~/.config/nvim/plugin/, and add your own dialects' endings.
local patterns = { "*.pseudo", "*.ib", "*.brace", "*.lc", "*.kef", "*.x", "*.kylu", "*.textbook",
  "*.cambridge", "*.aqa", "*.ocr", "*.ap", "*.psc", "*.alg" }

local config = { name = "koine", cmd = { "koine", "lsp" } }
local client

local function is_running()
  local found = client and vim.lsp.get_client_by_id(client)
  return found and not found.is_stopped()
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile", "BufEnter", "BufWritePost" }, {
  pattern = patterns,
  callback = function(event)
    if vim.bo[event.buf].filetype ~= "koine" then
      vim.bo[event.buf].filetype = "koine"
      vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    end
    if not is_running() then
      client = (vim.lsp.start or vim.lsp.start_client)(config) -- Neovim 0.7 has only the second.
    end
    if client then
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
