#include "cli/commands/commands.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/streams.hpp"
#include "parser/print/format.hpp"
#include "parser/source/folder.hpp"

namespace koine {
namespace {

std::string with_windows_line_ends(std::string_view text) {
    std::string result;
    for (const char byte : text)
        byte == '\n' ? result += "\r\n" : result += byte;
    return result;
}

void format_file(const std::string& file, Context& context) {
    const Reading reading = context.open(file).reading;
    if (!reading.program) return context.report(reading.findings.errors.front());
    std::string text = format_source(*reading.source, reading.language->vocabulary, reading.language->grammar);
    const bool is_formatted = text == reading.source->text();
    if (context.options.check) {
        if (!is_formatted) context.report({Message("convert.not_formatted"), Span{reading.source.get(), 0, 0}});
        return;
    }
    if (reading.typed().find("\r\n") != std::string::npos) text = with_windows_line_ends(text);
    if (file == "-" || !is_formatted) save(file, text);
}

} // namespace

void fmt_command(Context& context) {
    for (const auto& named : context.options.files) {
        std::error_code error;
        const bool is_folder = std::filesystem::is_directory(named, error);
        for (const auto& file : is_folder ? files_below(named) : std::vector<std::filesystem::path>{named})
            context.attempt([&] {
                if (!is_folder || context.is_program(file, context.course_in(folder_of(file))))
                    format_file(file.string(), context);
            });
    }
}

} // namespace koine
