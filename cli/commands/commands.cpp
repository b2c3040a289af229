#include "cli/commands/commands.hpp"

namespace koine {

std::span<const Command> commands() {
    constexpr size_t many = SIZE_MAX;
    static const std::vector<Command> all = {
        {"run", run_command, "FILE [-- ARGS]", 1, 1, {"drawing", "world"}},
        {"check", check_command, "FILE…", 1, many, {"fill"}},
        {"convert",
         convert_command,
         "FILE|FOLDER [--to DIALECT] [--to-locale L]",
         1,
         1,
         {"to", "to-locale", "strict", "natural", "output"}},
        {"fmt", fmt_command, "[--check] FILE…", 1, many, {"check"}},
        {"repl", repl_command, "", 0, 0, {}},
        {"trace", trace_command, "FILE", 1, 1, {"format", "watch", "max-rows", "style", "blank", "world"}},
        {"diagram", diagram_command, "FILE [-o OUT]", 1, 1, {"kind", "output"}},
        {"grade", grade_command, "ASSIGNMENT.yaml FOLDER|FILE", 2, 2, {"format", "worksheet", "output"}},
        {"serve", serve_command, "[--port N] [--host ADDRESS]", 0, 0, {"port", "host", "allow-host", "worker"}},
        {"site", site_command, "[COURSE] -o FOLDER", 0, 1, {"output"}},
        {"lsp", lsp_command, "", 0, 0, {"stdio"}},
        {"dialects", dialects_command, "[--check FILE…]", 0, many, {"check"}},
        {"locales", locales_command, "[--check FILE… | --new CODE]", 0, many, {"check", "new", "output"}},
        {"keywords", keywords_command, "", 0, 0, {}},
    };
    return all;
}

} // namespace koine
