#include "parser/yaml/strictness.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <sstream>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

namespace koine {
namespace {

constexpr auto nowhere = std::string_view::npos;

size_t closing_quote(std::string_view text, size_t opener) {
    const char quote = text[opener];
    for (size_t at = opener + 1; at < text.size(); ++at) {
        if (quote == '"' ? text[at] == '\\' : text.substr(at).starts_with("''"))
            ++at;
        else if (text[at] == quote)
            return at;
    }
    return nowhere;
}

/// A quoted text may go on over lines, but not into one that is plainly the next entry.
bool runs_into_entry(const SourceFile& file, size_t opener, size_t closer) {
    const int first = file.line_of(static_cast<uint32_t>(opener));
    for (int number = first + 1; number <= file.line_of(static_cast<uint32_t>(closer)); ++number) {
        const auto line = file.line_text(number);
        if (line.find_first_not_of(' ') <= file.line_text(first).find_first_not_of(" -") &&
            (trim(line).starts_with("- ") || line.find(": ") != nowhere || line.ends_with(':')))
            return true;
    }
    return false;
}

class Inspector : public YAML::EventHandler {
public:
    explicit Inspector(const SourceFile& file) : file_(file) {}

    void OnDocumentStart(const YAML::Mark& mark) override {
        document_start_ = mark;
        ++documents_;
    }
    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                  const std::string& /*value*/) override {
        content(mark, tag);
        const auto at = static_cast<size_t>(mark.pos);
        if (at >= file_.text().size() || (file_.text()[at] != '"' && file_.text()[at] != '\'')) return;
        if (const size_t closer = closing_quote(file_.text(), at);
            closer == nowhere || runs_into_entry(file_, at, closer))
            fail_settings(span_in_line(file_, at), Message("yaml.open_quote"));
    }
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        if (anchor != YAML::NullAnchor) fail_sign(mark);
        // The library finds endless empty documents at a stray comma.
        constexpr int most_empty_documents = 20;
        if (documents_ > most_empty_documents) fail_invalid_yaml(file_, mark.pos);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                         YAML::EmitterStyle::value /*style*/) override {
        content(mark, tag);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                    YAML::EmitterStyle::value /*style*/) override {
        content(mark, tag);
    }
    void OnAlias(const YAML::Mark& /*mark*/, YAML::anchor_t /*anchor*/) override {}
    void OnSequenceEnd() override {}
    void OnMapEnd() override {}
    void OnDocumentEnd() override {}

private:
    void content(const YAML::Mark& mark, const std::string& tag) const {
        if (documents_ > 1) {
            const Span start = span_in_line(file_, document_start_.pos, 3);
            fail_settings(start, Message("yaml.second_part"),
                          Message(start.text() == "---" ? "hint.yaml_divider" : "hint.yaml_first_line"));
        }
        if (tag.size() > 1 && tag.starts_with('!')) fail_sign(mark);
    }

    [[noreturn]] void fail_sign(const YAML::Mark& mark) const {
        const Span sign = span_in_line(file_, mark.pos);
        fail_settings(sign, Message("yaml.special_sign").with("sign", sign.text()), Message("hint.yaml_quotes"));
    }

    const SourceFile& file_;
    YAML::Mark document_start_;
    int documents_ = 0;
};

} // namespace

Span span_in_line(const SourceFile& file, size_t offset, size_t length) {
    const auto text = file.text();
    const size_t begin = std::min(offset, text.size());
    const auto wanted = text.substr(begin, length);
    return {&file, static_cast<uint32_t>(begin),
            static_cast<uint32_t>(begin + wanted.substr(0, wanted.find('\n')).size())};
}

void require_whole_yaml(const SourceFile& file) {
    constexpr char end_of_transmission = 4; // The library stops reading there.
    if (const size_t at = file.text().find(end_of_transmission); at != nowhere) fail_invalid_yaml(file, at);
    std::istringstream stream{std::string(file.text())};
    YAML::Parser parser(stream);
    for (Inspector inspector(file); parser.HandleNextDocument(inspector);) {
    }
}

void fail_invalid_yaml(const SourceFile& file, size_t offset) {
    const Span where = span_in_line(file, offset);
    const auto line = file.line_text(where.line());
    if (const size_t tab = line.find('\t'); tab < line.find_first_not_of(" \t-"))
        fail_settings(span_in_line(file, file.line_start(where.line()) + tab), Message("yaml.tab"));
    if (where.text().size() == 1 && std::string_view("?*&@`%").find(where.text()) != nowhere)
        fail_settings(where, Message("yaml.special_sign").with("sign", where.text()), Message("hint.yaml_quotes"));
    fail_settings(where, Message("yaml.invalid"), Message("hint.yaml_layout"));
}

} // namespace koine
