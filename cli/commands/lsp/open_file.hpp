// One file in the editor, and the answers about it.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "classroom/workspace.hpp"
#include "parser/assist/outline.hpp"
#include "parser/assist/positions.hpp"

namespace koine {

/// Whatever the scheme, without host, query and fragment.
std::filesystem::path path_of(std::string_view uri);

class OpenFile {
public:
    /// Settings files are read anew for each, so that a change to one takes effect with the next keystroke.
    OpenFile(std::string uri, std::string text, const Settings& settings, const UnsavedText& unsaved_text);

    const std::string& text() const { return text_; }

    bool has_imports() const { return reading_.program && !reading_.program->imports.empty(); }
    Json diagnostics() const;
    Json semantic_tokens(const Json& request);
    Json completion(const Json& request);
    Json hover(const Json& request);
    Json definition(const Json& request);
    /// Throws a Failure for a name that cannot be used.
    Json rename(const Json& request);
    Json formatting(const Json& request);

    /// Whether its dialect and locale could be found.
    bool is_readable() const { return outline_.has_value(); }
    const Wording& wording() const { return workspace_.wording(); }

private:
    Json range_of(const Span& span) const;
    uint32_t offset_in(const Json& request) const;

    std::string uri_, text_;
    Workspace workspace_;
    Course course_;
    Reading reading_;
    std::vector<Diagnostic> problems_, warnings_;
    std::optional<Positions> positions_;
    std::optional<Outline> outline_;
};

} // namespace koine
