#include "parser/grammar/recovery.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr size_t most_errors = 10;
/// Each attempt reads the whole text again.
constexpr size_t most_tokens_read = 3'000'000;

/// The end of the line, or of the lines that its open brackets run over.
uint32_t end_of_statement(const TokenList& tokens, uint32_t line) {
    int depth = 0;
    uint32_t at = line;
    do {
        if (tokens[at].is('(') || tokens[at].is('[')) ++depth;
        if (tokens[at].is(')') || tokens[at].is(']')) --depth;
        ++at;
    } while (tokens[at].type != Token::Type::end &&
             (!tokens[at].starts_line || (depth > 0 && tokens[at].indent > tokens[line].indent)));
    return at;
}

} // namespace

std::vector<Diagnostic> find_syntax_errors(TokenList tokens, const Grammar& grammar) {
    std::vector<Diagnostic> errors;
    for (size_t read = 0; errors.size() < most_errors && read < most_tokens_read && tokens.tokens.size() > 1;) {
        read += tokens.tokens.size() + 1000;
        try {
            Program scratch;
            grammar.parse(tokens, scratch);
            break;
        } catch (const Failure& failure) {
            const Diagnostic& error = failure.diagnostic;
            const auto after = std::ranges::upper_bound(tokens.tokens, error.location.begin, {}, &Token::begin);
            const auto token =
                std::min<size_t>(std::max<ptrdiff_t>(after - tokens.tokens.begin(), 1) - 1, tokens.tokens.size() - 2);
            const uint32_t line = tokens.first_on_line(static_cast<uint32_t>(token));
            const bool is_about_blocks = error.message.id == "syntax.unclosed" ||

                                         error.message.id == "syntax.indentation" || tokens[line].closes_bracket() ||
                                         grammar.match_closer(tokens, line);
            if (errors.empty() || !is_about_blocks) errors.push_back(error);
            if (error.blame != Blame::program) break;
            tokens.tokens.erase(tokens.tokens.begin() + line, tokens.tokens.begin() + end_of_statement(tokens, line));
        }
    }
    std::ranges::stable_sort(errors, {}, [](const Diagnostic& error) { return error.location.begin; });
    return errors;
}

} // namespace koine
