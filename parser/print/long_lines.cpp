#include "parser/print/long_lines.hpp"
#include "parser/grammar/lexer.hpp"
#include "parser/grammar/terminal.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

int depth_change(const Token& token) {
    if (token.is('(') || token.is('[') || token.is('{') || token.is(TemplateMark::open) || token.is(TemplateMark::hole))
        return 1;
    return token.closes_bracket() || token.is(TemplateMark::close) ? -1 : 0;
}

class LineBreaker {
public:
    LineBreaker(const TokenList& tokens, const Vocabulary& vocabulary, size_t width)
        : tokens_(tokens), vocabulary_(vocabulary), width_(width) {}

    /// An expression with operators at its top level gets brackets to break in.
    std::string statement(uint32_t first, uint32_t end, size_t indent) const {
        const auto top = top_level(first, end);
        const bool has_comma = std::ranges::any_of(top, [&](uint32_t at) { return tokens_[at].is(','); });
        uint32_t start = first + (has_comma ? 0 : words_before_one_value(first));
        for (const uint32_t at : top)
            if (start == first && at > first && assigns(at)) start = at + 1;
        const uint32_t stop = tokens_[end - 1].is(':') ? end - 1 : end;
        if (start == first || start >= stop || cuts(start, stop, false).empty()) return at_bracket(first, end, indent);
        return text(first, start) + " (" + hanging(start, stop, indent) + ")" + text(stop, end);
    }

    std::string inside(uint32_t first, uint32_t end, size_t indent) const {
        if (fits(first, end, indent)) return text(first, end);
        auto places = cuts(first, end, true);
        if (places.empty()) return at_bracket(first, end, indent);
        places.push_back(end);
        std::string lines;
        for (size_t next = 0; first < end; first = places[next++]) {
            while (next + 1 < places.size() && fits(first, places[next + 1], indent))
                ++next;
            lines += (lines.empty() ? "" : new_line(indent)) + inside(first, places[next], indent);
        }
        return lines;
    }

private:
    /// An `=` that does not end a comparison such as `<=`.
    bool assigns(uint32_t at) const {
        const bool compares =
            !tokens_[at].space_before &&
            std::ranges::any_of(std::string_view("<>=!"), [&](char sign) { return tokens_[at - 1].is(sign); });
        return tokens_[at].is('=') && tokens_[at + 1].space_before && !compares;
    }

    /// The length of a keyword that has the rest of its line for a value, or 0.
    uint32_t words_before_one_value(uint32_t first) const {
        uint32_t end = first;
        for (const Form& form : vocabulary_.dialect().own_forms) {
            std::vector<const Element*> head;
            for_each_element(form.elements, [&](const Element& element) { head.push_back(&element); });
            if (!form.starts_with_word() || head.size() < 2 || !head[1]->is_hole(Accepts::expression) ||
                (head.size() > 2 && head[2]->type == Element::Type::word))
                continue;
            end =
                std::max(end, Terminal::word(vocabulary_.keyword(head[0]->text)).match(tokens_, first).value_or(first));
        }
        return end - first;
    }

    static std::string new_line(size_t indent) { return "\n" + std::string(indent, ' '); }
    std::string text(uint32_t first, uint32_t end) const {
        return first < end ? std::string(tokens_.span(first, end).text()) : "";
    }
    bool fits(uint32_t first, uint32_t end, size_t indent) const {
        return indent + count_code_points(text(first, end)) <= width_;
    }

    std::string hanging(uint32_t first, uint32_t end, size_t indent) const {
        constexpr size_t step = 4;
        return new_line(indent + step) + (indent < width_ ? inside(first, end, indent + step) : text(first, end)) +
               new_line(indent);
    }

    /// With the outermost brackets themselves.
    std::vector<uint32_t> top_level(uint32_t first, uint32_t end) const {
        std::vector<uint32_t> top;
        int depth = 0;
        for (uint32_t at = first; at < end; ++at) {
            const int change = depth_change(tokens_[at]);
            if (depth == 0 || depth + change == 0) top.push_back(at);
            depth += change;
        }
        return top;
    }

    /// After each comma, else before each of the loosest operators.
    std::vector<uint32_t> cuts(uint32_t first, uint32_t end, bool at_commas) const {
        const auto top = top_level(first, end);
        std::vector<uint32_t> places;
        for (const uint32_t at : top)
            if (at_commas && tokens_[at].is(',') && at + 1 < end) places.push_back(at + 1);
        const auto& levels = vocabulary_.dialect().operators;
        for (auto level = levels.rbegin(); places.empty() && level != levels.rend(); ++level)
            for (const uint32_t at : level->binds == OperatorLevel::Binds::prefix ? std::vector<uint32_t>() : top)
                if (at > first && tokens_[at].space_before &&
                    std::ranges::any_of(level->operators, [&](const Operator& op) { return is_at(op, at); }))
                    places.push_back(at);
        return places;
    }

    bool is_at(const Operator& op, uint32_t at) const {
        if (op.spelling.type == Element::Type::word)
            return tokens_[at].type == Token::Type::word &&
                   vocabulary_.keyword(op.spelling.text).is_spelt(tokens_[at].id) &&
                   !vocabulary_.is_reserved(tokens_[at - 1].type == Token::Type::word ? tokens_[at - 1].id : 0);
        return tokens_.file->text().substr(tokens_[at].begin).starts_with(op.spelling.text + " ");
    }

    /// Opens the widest pair.
    std::string at_bracket(uint32_t first, uint32_t end, size_t indent) const {
        const auto top = top_level(first, end);
        uint32_t open = 0, close = 0;
        for (size_t index = 1; index < top.size(); ++index)
            if (tokens_[top[index]].closes_bracket() && top[index] - top[index - 1] > std::max(close - open, 1U))
                std::tie(open, close) = std::pair(top[index - 1], top[index]);
        if (close == 0) return text(first, end);
        return text(first, open + 1) + hanging(open + 1, close, indent) + text(close, end);
    }

    const TokenList& tokens_;
    const Vocabulary& vocabulary_;
    size_t width_;
};

} // namespace

std::string with_long_lines_broken(std::string text, const Vocabulary& vocabulary) {
    const size_t width = vocabulary.dialect().writing.width;
    if (width == 0) return text;
    const auto source = make_source({}, text);
    const TokenList tokens = tokenize(*source, vocabulary);
    const LineBreaker breaker(tokens, vocabulary, width);
    std::string result;
    size_t copied = 0;
    int depth = 0;
    for (uint32_t first = 0, end = 0; tokens[first].type != Token::Type::end; first = end) {
        end = tokens.first_on_next_line(first);
        const int depth_before = depth;
        for (uint32_t at = first; at < end; ++at)
            depth += depth_change(tokens[at]);
        const Span line = tokens.span(first, end);
        const size_t indent = tokens[first].indent;
        if (depth != depth_before || line.text().find('\n') != std::string_view::npos ||
            indent + count_code_points(line.text()) <= width)
            continue;
        result.append(text, copied, line.begin - copied)
            .append(depth > 0 ? breaker.inside(first, end, indent) : breaker.statement(first, end, indent));
        copied = line.end;
    }
    return result.append(text, copied);
}

} // namespace koine
