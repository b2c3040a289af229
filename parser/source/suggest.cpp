#include "parser/source/suggest.hpp"

#include "parser/source/unicode.hpp"

#include <unicode/uscript.h>
#include <unicode/uspoof.h>

#include <algorithm>
#include <numeric>

namespace koine {
namespace {

constexpr size_t longest_compared = 80;

/// Edit distance, in which swapping two neighbours is one edit.
size_t edit_distance(const std::u32string& a, const std::u32string& b) {
    std::vector<size_t> before(b.size() + 1);
    std::vector<size_t> previous(b.size() + 1);
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (size_t i = 1; i <= a.size(); ++i) {
        before.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], before[j - 2] + 1);
        }
    }
    return row.back();
}

std::u32string bare_letters(std::string_view word) {
    return to_utf32(strip_accents(fold_case(word)));
}

std::string script_of(char32_t letter) {
    UErrorCode status = U_ZERO_ERROR;
    return uscript_getName(uscript_getScript(static_cast<UChar32>(letter), &status));
}

Message name_of_script(char32_t letter) {
    const std::string script = to_lower(script_of(letter));
    return Message("script." + (script == "latin" || script == "cyrillic" || script == "greek" ? script : "other"));
}

std::optional<Message> explain_look_alike(std::string_view typed, const std::vector<std::string>& candidates) {
    UErrorCode status = U_ZERO_ERROR;
    icu::LocalUSpoofCheckerPointer checker;
    for (const auto& known : candidates) {
        if (is_ascii(typed) && is_ascii(known)) continue;
        if (checker.isNull()) checker.adoptInstead(uspoof_open(&status));
        if (uspoof_areConfusableUTF8(checker.getAlias(), typed.data(), static_cast<int32_t>(typed.size()), known.data(),
                                     static_cast<int32_t>(known.size()), &status) == 0)
            continue;
        const auto ours = to_utf32(typed);
        const auto theirs = to_utf32(known);
        const auto [wrong, right] = std::ranges::mismatch(ours, theirs);
        if (wrong == ours.end() || right == theirs.end() || script_of(*wrong) == script_of(*right)) continue;
        return Message("hint.look_alike")
            .with("name", known)
            .with("position", wrong - ours.begin() + 1)
            .with("script", name_of_script(*wrong))
            .with("character", code_of(*wrong))
            .with("description", name_of_character(*wrong));
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> closest_word(std::string_view typed, const std::vector<std::string>& candidates) {
    const auto letters = bare_letters(typed);
    if (letters.size() > longest_compared) return std::nullopt;
    size_t too_far = 1 + (letters.size() >= 3 ? 1 : 0) + (letters.size() >= 6 ? 1 : 0);
    std::optional<std::string> best;
    for (const auto& candidate : candidates) {
        if (candidate == typed || candidate.size() > 4 * longest_compared) continue;
        if (const size_t distance = edit_distance(letters, bare_letters(candidate)); distance < too_far) {
            too_far = distance;
            best = candidate;
        }
    }
    return best;
}

std::optional<Message> suggest(std::string_view typed, const std::vector<std::string>& candidates) {
    if (auto look_alike = explain_look_alike(typed, candidates)) return look_alike;
    if (const auto word = closest_word(typed, candidates)) return Message("hint.did_you_mean").with("name", *word);
    return std::nullopt;
}

Message suggest_or_list(std::string_view typed, const std::vector<std::string>& candidates) {
    if (auto hint = suggest(typed, candidates)) return *hint;
    if (candidates.empty()) return Message("hint.no_choices");
    return Message("hint.choices").with("choices", quote_each(candidates));
}

} // namespace koine
