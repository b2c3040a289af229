#include "parser/locale/report.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t most_characters_before = 100;
constexpr size_t most_characters_shown = 160;
constexpr size_t calls_shown_at_each_end = 5;

class Renderer {
public:
    Renderer(const Wording& wording, bool colour) : wording_(wording), colour_(colour) {}

    std::string run(const Diagnostic& diagnostic, bool is_warning) {
        const Span& where = diagnostic.location;
        text_ += paint(bold, (where.file ? place_of(where) : "koine") + ": ") +
                 (is_warning ? paint(yellow, say(Message("report.warning").with("text", diagnostic.message)))
                             : paint(red, say(diagnostic.message)));
        // A code is made of English words, which would only puzzle a reader of another language.
        if (!wording_.locale().fallback()) text_ += paint(faint, " [" + diagnostic.message.id + "]");
        text_ += '\n';
        if (where.file) excerpt(where);
        for (const auto& hint : {diagnostic.hint, diagnostic.note})
            if (hint) text_ += "  " + paint(cyan, say(Message("report.hint").with("text", *hint))) + '\n';
        call_stack(diagnostic.calls);
        return std::move(text_);
    }

private:
    enum Paint { bold = 1, faint = 2, red = 31, yellow = 33, cyan = 36 };

    std::string paint(Paint how, const std::string& text) const {
        return colour_ ? "\x1B[" + std::to_string(how) + "m" + text + "\x1B[0m" : text;
    }
    std::string say(const Message& message) const { return printable(wording_(message)); }

    void excerpt(const Span& where) {
        const Position start = where.file->position(where.begin);
        const std::u32string characters = to_utf32(where.file->line_text(start.line));
        const size_t column = std::min<size_t>(start.column - 1, characters.size());
        const size_t skipped = column > most_characters_before ? column - most_characters_before / 2 : 0;
        const auto shown = std::u32string_view(characters).substr(skipped, most_characters_shown);
        const std::string cut = skipped > 0 ? "…" : "";
        const int indent = display_width(cut + printable(shown.substr(0, column - skipped)));
        const int width = display_width(printable(shown.substr(column - skipped, count_code_points(where.text()))));

        const std::string number = "  " + std::to_string(start.line);
        text_ += paint(faint, number + " | ") + cut + printable(shown);
        text_ += skipped + shown.size() < characters.size() ? "…\n" : "\n";
        text_ += paint(faint, std::string(number.size(), ' ') + " | ") + std::string(indent, ' ') +
                 paint(red, std::string(std::max(width, 1), '^')) + '\n';
    }

    /// Calls from one place in a row are shown once, and of what remains only the two ends.
    void call_stack(const std::vector<ActiveCall>& calls) {
        std::vector<std::pair<const ActiveCall*, int64_t>> runs;
        for (const ActiveCall& call : calls) {
            const Span* last = runs.empty() ? nullptr : &runs.back().first->called_at;
            if (!last || last->file != call.called_at.file || last->begin != call.called_at.begin)
                runs.emplace_back(&call, 0);
            ++runs.back().second;
        }
        const auto line = [&](const Message& message) { text_ += "  " + paint(faint, say(message)) + '\n'; };
        int64_t skipped = 0;
        for (size_t index = 0; index < runs.size(); ++index) {
            const auto& [call, count] = runs[index];
            if (index >= calls_shown_at_each_end && index + calls_shown_at_each_end < runs.size()) {
                skipped += count;
                continue;
            }
            if (skipped > 0) line(Message("report.skipped").with("count", std::exchange(skipped, 0)));
            line(Message(call->function.empty() ? "report.call_unnamed" : "report.call")
                     .with("function", call->function)
                     .with("place", place_of(call->called_at)));
            if (count > 1) line(Message("report.repeated").with("count", count - 1));
        }
    }

    const Wording& wording_;
    bool colour_;
    std::string text_;
};

} // namespace

std::string place_of(const Span& span) {
    if (!span.file) return {};
    const Position position = span.file->position(span.begin);
    return printable(span.file->name()) + ":" + std::to_string(position.line) + ":" + std::to_string(position.column);
}

std::string render(const Diagnostic& diagnostic, const Wording& wording, bool colour, bool is_warning) {
    return Renderer(wording, colour).run(diagnostic, is_warning);
}

} // namespace koine
