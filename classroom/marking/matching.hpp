// The ways of format 2 to hold what a program gave against what a test expects.
#pragma once

#include "classroom/marking/assignment.hpp"

namespace koine {

struct PrintedLine {
    std::string text;
    bool is_question = false; ///< It came directly before an input.
};

/// Writes truth values and decimals in one way, whichever language they came in.
class CommonSpelling {
public:
    CommonSpelling(Catalog& catalog, const Folders& folders);

    /// Only a line that is one value is changed.
    std::string of_input(std::string_view lines) const;
    std::string of_output(std::string_view text) const;

private:
    std::map<std::string, std::string> words_; ///< By their folded spellings.
};

/// A number, a truth value or none.
bool is_plain_value(std::string_view text);

/// Fails on a malformed pattern, and on what every program would match.
void require_matchable(const Test& test, const Span& where);

/// These fail with the first difference.
void require_matching_output(const std::vector<PrintedLine>& printed, const Test& test, const CommonSpelling& spelling);
void require_matching_result(const std::string& found, const std::string& wanted, const Test& test,
                             const CommonSpelling& spelling);

std::string without_questions(const std::vector<PrintedLine>& printed);

} // namespace koine
