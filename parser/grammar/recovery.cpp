#include "parser/grammar/recovery.hpp"

#include "parser/grammar/terminal.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Each attempt reads the whole text again, and is charged at least this much.
constexpr size_t most_tokens_read = 3'000'000;
constexpr size_t least_charge = 5000;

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

class Recovery {
public:
    Recovery(TokenList tokens, const Vocabulary& vocabulary, const Grammar& grammar)
        : tokens_(std::move(tokens)), vocabulary_(vocabulary), grammar_(grammar) {}

    void get_past_errors() {
        for (size_t read = 0; read < most_tokens_read; read += tokens_.tokens.size() + least_charge) {
            try {
                Program scratch;
                grammar_.parse(tokens_, scratch);
                break;
            } catch (const SyntaxFailure& failure) {
                get_past(failure);
            } catch (const Failure& failure) {
                errors.push_back(failure.diagnostic);
                tokens_.tokens.erase(0, tokens_.tokens.size() - 1);
            }
        }
        std::ranges::stable_sort(errors, {}, [](const Diagnostic& error) { return error.location.begin; });
    }

    void parse_the_rest(Program& program) {
        try {
            grammar_.parse(tokens_, program, &keywords);
        } catch (const Failure&) {
            program.root = &program.make(Kind::block, {tokens_.file, 0, 0});
        }
        std::erase_if(keywords, [&](const KeywordUse& use) {
            return use.span.begin == use.span.end && supplied_.contains(use.span.begin);
        });
    }

    std::vector<Diagnostic> errors;
    std::vector<KeywordUse> keywords;

private:
    void get_past(const SyntaxFailure& failure) {
        const Diagnostic& error = failure.diagnostic;
        const bool is_unclosed = error.message.id == "syntax.unclosed";
        if (is_unclosed && supply_closer(failure)) {
            if (!has_dropped_lines_) errors.push_back(error);
            return;
        }
        const uint32_t after = tokens_.tokens.first_from(error.location.begin + 1);
        const uint32_t line = tokens_.first_on_line(std::min(std::max(after, 1U) - 1, tokens_.tokens.size() - 2));
        const bool is_closer = grammar_.match_closer(tokens_, line).has_value();
        const bool is_about_blocks =
            error.message.id == "syntax.indentation" || tokens_[line].closes_bracket() || is_closer;
        if (errors.empty() || !is_about_blocks) errors.push_back(error);
        if (is_closer) note_closer(line);
        tokens_.tokens.erase(line, end_of_statement(tokens_, line));
        has_dropped_lines_ = true;
    }

    /// The closer of a block goes in where reading stopped, with no width, so that no place in the text moves.
    bool supply_closer(const SyntaxFailure& failure) {
        const auto& arguments = failure.diagnostic.message.arguments;
        const auto& closer = std::get<std::string>(std::ranges::find(arguments, "closer", &Argument::name)->value);
        const uint32_t place =
            tokens_[failure.token].type == Token::Type::end ? failure.token : tokens_.first_on_line(failure.token);
        const uint32_t offset = tokens_[place].begin;
        constexpr size_t most_at_one_place = 30;
        if (closer == ")" || closer == "]" || offset <= failure.diagnostic.location.begin ||
            supplied_.count(offset) > most_at_one_place)
            return false;
        const Tokens supplied = tokenize(*make_source({}, closer), vocabulary_).tokens;
        const uint16_t indent = tokens_[tokens_.tokens.first_from(failure.diagnostic.location.begin)].indent;
        for (uint32_t at = 0; at + 1 < supplied.size(); ++at) {
            Token token = supplied[at];
            token.begin = token.end = offset;
            token.indent = indent;
            tokens_.tokens.insert(place + at, token);
        }
        supplied_.insert(offset);
        return true;
    }

    /// A closer whose opening line was left out is still a keyword.
    void note_closer(uint32_t line) {
        const uint32_t end = *grammar_.match_closer(tokens_, line);
        for (const auto& [id, keyword] : vocabulary_.keywords())
            if (Terminal::word(keyword).match(tokens_, line) == end)
                keywords.push_back({id, tokens_.span(line, end), id});
    }

    TokenList tokens_;
    const Vocabulary& vocabulary_;
    const Grammar& grammar_;
    std::multiset<uint32_t> supplied_;
    bool has_dropped_lines_ = false;
};

} // namespace

std::vector<Diagnostic> find_syntax_errors(TokenList tokens, const Vocabulary& vocabulary, const Grammar& grammar) {
    Recovery recovery(std::move(tokens), vocabulary, grammar);
    recovery.get_past_errors();
    return std::move(recovery.errors);
}

std::vector<Diagnostic> parse_what_can_be(TokenList tokens, const Vocabulary& vocabulary, const Grammar& grammar,
                                          Program& program, std::vector<KeywordUse>& keywords) {
    Recovery recovery(std::move(tokens), vocabulary, grammar);
    recovery.get_past_errors();
    recovery.parse_the_rest(program);
    keywords = std::move(recovery.keywords);
    return std::move(recovery.errors);
}

} // namespace koine
