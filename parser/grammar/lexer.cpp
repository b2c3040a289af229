#include "parser/grammar/lexer.hpp"

#include "parser/grammar/reordering.hpp"
#include "parser/grammar/scanner.hpp"
#include "parser/grammar/token_layout.hpp"
#include "parser/source/reading_guard.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <charconv>

namespace koine {
namespace {

/// The pasted characters in the text that the dialect has no use of its own for.
TextPairs pasted_characters(const Dialect& dialect, std::string_view text) {
    TextPairs pasted;
    std::ranges::copy_if(dialect.lexicon.pasted, std::back_inserter(pasted),
                         [&](const auto& pair) { return text.find(pair.first) != std::string_view::npos; });
    if (pasted.empty()) return pasted;
    std::string own;
    for (const Form& form : dialect.own_forms)
        own += form.text;
    for (const auto& level : dialect.operators)
        for (const Operator& op : level.operators)
            own += op.spelling.text;
    std::erase_if(pasted, [&](const auto& pair) { return own.find(pair.first) != std::string::npos; });
    return pasted;
}

} // namespace

Scanner::Scanner(const SourceFile& file, const Vocabulary& vocabulary)
    : vocabulary_(vocabulary), lexicon_(vocabulary.dialect().lexicon), text_(file.text()),
      pasted_(pasted_characters(vocabulary.dialect(), text_)) {
    list_.file = &file;
    for (const Yaml& sign : vocabulary.locale().file().entries("signs"))
        signs_.emplace_back(sign.key, sign.value);
    pasted_.insert(pasted_.begin(), signs_.begin(), signs_.end());
    quotes_ = lexicon_.quotes;
    for (const Yaml& quote : vocabulary.locale().file().entries("quotes"))
        quotes_.emplace_back(quote.key, quote.value);
}

TokenList Scanner::run() {
    begin_line();
    if (at("#!")) line_comment(2);
    scan_to_end();
    start_ = at_;
    starts_line_ = true;
    indent_ = 0;
    emit(Token::Type::end, 0);
    return std::move(list_);
}

void Scanner::scan_to_end() {
    while (at_ < text_.size()) {
        constexpr size_t tokens_as_large_as_a_node = 4;
        mind_reading_guard(list_.tokens.size() / tokens_as_large_as_a_node);
        start_ = at_;
        size_t after = at_;
        const char32_t next = next_code_point(text_, after);
        if (is_space(next)) {
            at_ = after;
            space_before_ = true;
            if (next == '\n') begin_line();
        } else if (starts_name(next) && (next < 0x80 || !at_quote())) {
            word();
        } else if (digit_value(next) >= 0 || (lexicon_.leading_point && next == '.' && digit_at(after))) {
            number();
        } else if (is_direction_mark(next)) {
            at_ = after;
        } else if (comment() || prose_comment()) {
            refuse_unclosed_direction(list_.comments.empty() ? at_ : list_.comments.back().span.begin);
        } else if (const size_t first = at_; !continued_line() && string()) {
            refuse_unclosed_direction(first);
        } else if (at_ == first && !pasted_mark()) {
            at_ = after;
            symbol(next);
        }
    }
}

/// In a text or a comment, such a control would reorder the code that follows.
void Scanner::refuse_unclosed_direction(size_t from) {
    const auto offset = unclosed_direction(text_.substr(from, at_ - from));
    if (!offset) return;
    const size_t end = at_;
    at_ = start_ = from + *offset;
    const char32_t control = next_code_point(text_, at_);
    problem(
        Message("syntax.direction").with("character", code_of(control)).with("description", name_of_character(control)),
        Message("hint.invisible"));
    at_ = end;
}

/// As it is typed here, perhaps in the locale's signs. Zero if it is not here.
size_t Scanner::length_of_mark(std::string_view mark) const {
    size_t end = at_;
    for (const char wanted : mark) {
        const auto sign = std::ranges::find_if(signs_, [&](const auto& each) {
            return each.second == std::string_view(&wanted, 1) && text_.substr(end).starts_with(each.first);
        });
        if (sign == signs_.end() && !text_.substr(end).starts_with(wanted)) return 0;
        end += sign == signs_.end() ? 1 : sign->first.size();
    }
    return end - at_;
}

bool Scanner::at_quote() const {
    return std::ranges::any_of(quotes_, [&](const auto& each) { return at(each.first); });
}

void Scanner::skip_while(bool (*wanted)(char32_t)) {
    for (size_t after = at_; after < text_.size() && wanted(next_code_point(text_, after));)
        at_ = after;
}

void Scanner::begin_line() {
    starts_line_ = true;
    const size_t first = at_;
    skip_while([](char32_t c) { return c != '\n' && (is_space(c) || is_direction_mark(c)); });
    indent_ = width_of_indent(text_.substr(first, at_ - first));
}

void Scanner::emit(Token::Type type, size_t id) {
    list_.tokens.push_back({type, starts_line_, space_before_ || starts_line_, indent_, static_cast<uint32_t>(id),
                            span().begin, span().end});
    starts_line_ = space_before_ = false;
}

void Scanner::problem(Message message, std::optional<Message> hint) {
    constexpr size_t most_problems = 1000; // Far more than are ever shown; keeps a file of rubbish cheap.
    if (list_.problems.size() < most_problems) list_.problems.push_back({std::move(message), span(), std::move(hint)});
    emit(Token::Type::error, list_.problems.size() - 1);
}

void Scanner::word() {
    const size_t first = at_;
    at_ += name_length(text_.substr(at_));
    const auto typed = span().text();
    const bool is_prefix =
        std::ranges::count(lexicon_.template_prefixes, typed) + std::ranges::count(lexicon_.raw_prefixes, typed) > 0;
    if (is_prefix && string(typed)) return refuse_unclosed_direction(first);
    if (const size_t rest = at_ + (at("'") ? 1 : at("’") ? std::string_view("’").size() : 0); rest > at_) {
        const size_t end = rest + name_length(text_.substr(rest));
        if (vocabulary_.word_id(text_.substr(first, end - first)) != 0) at_ = end;
    }
    for (const size_t end = at_; start_ < end; start_ = at_) {
        at_ = start_ + vocabulary_.first_word_in(text_.substr(start_, end - start_));
        if (start_ > first && name_length(span().text()) == 0) {
            at_ = start_;
            return;
        }
        emit_word();
    }
    // Else what looks like one name would be two.
    if (size_t after = at_;
        at_ < text_.size() && is_direction_mark(next_code_point(text_, after)) && after < text_.size()) {
        if (continues_name(next_code_point(text_, after))) symbol(next_code_point(text_, at_));
    }
}

void Scanner::emit_word() {
    const auto typed = span().text();
    if (!lexicon_.leading_underscore && typed.starts_with('_'))
        problem(Message("syntax.leading_underscore").with("name", typed));
    else if (!lexicon_.trailing_underscore && typed.ends_with('_'))
        problem(Message("syntax.trailing_underscore").with("name", typed));
    else
        emit(Token::Type::word, vocabulary_.word_id(typed));
}

void Scanner::line_comment(size_t marker_size) {
    at_ = std::min(text_.find('\n', at_), text_.size());
    list_.comments.push_back({Comment::Place::before, span(), span().text().substr(marker_size)});
}

bool Scanner::comment() {
    for (const auto& [opener, closer] : lexicon_.block_comments) {
        if (!at(opener)) continue;
        const size_t inside = at_ + opener.size();
        const size_t close = text_.find(closer, inside);
        if (close == std::string_view::npos) {
            at_ = text_.size();
            problem(Message("syntax.open_comment").with("closer", closer));
            return true;
        }
        at_ = close + closer.size();
        list_.comments.push_back({Comment::Place::before, span(), text_.substr(inside, close - inside)});
        starts_line_ |= span().text().find('\n') != std::string_view::npos;
        space_before_ = true;
        return true;
    }
    const auto marker =
        std::ranges::find_if(lexicon_.line_comments, [&](const auto& each) { return length_of_mark(each) > 0; });
    if (marker == lexicon_.line_comments.end()) return false;
    line_comment(length_of_mark(*marker));
    return true;
}

/// Brackets that also have another use hold a comment only if nothing in them could be code.
bool Scanner::prose_comment() {
    for (const auto& [opener, closer] : lexicon_.prose_comments) {
        if (!at(opener)) continue;
        constexpr size_t longest = 2000;
        const auto rest = text_.substr(at_ + opener.size(), longest);
        const auto inside = rest.substr(0, rest.find(closer));
        if (inside.size() == rest.size() || !is_prose(inside)) continue;
        at_ += opener.size() + inside.size() + closer.size();
        list_.comments.push_back({Comment::Place::before, span(), inside});
        starts_line_ |= inside.find('\n') != std::string_view::npos;
        space_before_ = true;
        return true;
    }
    return false;
}

/// On a line of its own it need only begin like a sentence. Before the first token nothing else could be meant.
bool Scanner::is_prose(std::string_view text) const {
    if (list_.tokens.empty()) return true;
    const auto words = split_words(text.substr(0, text.find('\n')));
    const auto is_plain = [&](const std::string& word) { return is_name(word) && vocabulary_.word_id(word) == 0; };
    const bool has_code =
        text.find_first_of("=(){}[]\"\n") != std::string_view::npos || text.find("←") != std::string_view::npos;
    if (starts_line_ || list_.tokens.back().is(';'))
        return !words.empty() && is_name(words[0]) &&
               (has_code ? is_plain(words[0]) && words.size() > 1 && is_name(words[1])
                         : words.size() > 1 || is_plain(words[0]));
    return !has_code && std::ranges::adjacent_find(words, [&](const auto& a, const auto& b) {
                            return is_plain(a) && is_plain(b);
                        }) != words.end();
}

bool Scanner::continued_line() {
    const auto& mark = lexicon_.line_continuation;
    if (mark.empty() || !at(mark) || !text_.substr(at_ + mark.size()).starts_with('\n')) return false;
    at_ += mark.size() + 1;
    return space_before_ = true;
}

void Scanner::symbol(char32_t character) {
    if (is_invisible(character)) {
        problem(Message("syntax.invisible")
                    .with("character", code_of(character))
                    .with("description", name_of_character(character)),
                Message("hint.invisible"));
    } else {
        emit(Token::Type::symbol, character);
    }
}

/// A mark that ends in a space counts only before one.
bool Scanner::pasted_mark() {
    const auto pasted = std::ranges::find_if(
        pasted_, [&](const auto& pair) { return pair.first.front() == text_[at_] && at(pair.first); });
    if (pasted == pasted_.end()) return false;
    at_ += trim(pasted->first).size();
    for (const char32_t meant : to_utf32(pasted->second))
        emit(Token::Type::symbol, meant);
    return true;
}

uint16_t width_of_indent(std::string_view text) {
    constexpr int tab_width = 8;
    int width = 0;
    for (size_t offset = 0; offset < text.size();) {
        const char32_t next = next_code_point(text, offset);
        width += next == '\t' ? tab_width - width % tab_width : is_direction_mark(next) ? 0 : 1;
    }
    return static_cast<uint16_t>(std::min(width, UINT16_MAX));
}

uint32_t TokenList::first_on_line(uint32_t index) const {
    while (index > 0 && !tokens[index].starts_line)
        --index;
    return index;
}

uint32_t TokenList::first_on_next_line(uint32_t index) const {
    while (tokens[index].type != Token::Type::end && !tokens[++index].starts_line) {
    }
    return index;
}

Span TokenList::hull(uint32_t first, uint32_t end) const {
    Span all{file, tokens[first].begin, tokens[first].end};
    for (uint32_t at = first; at < end; ++at)
        all = {file, std::min(all.begin, tokens[at].begin), std::max(all.end, tokens[at].end)};
    return all;
}

Span TokenList::around(uint32_t first, uint32_t end) const {
    const uint32_t begin = first == 0     ? 0
                           : is_reordered ? hull(first_on_line(first - 1), first).end
                                          : tokens[first - 1].end;
    const uint32_t next = is_reordered ? hull(end, first_on_next_line(end)).begin : tokens[end].begin;
    return {file, begin, std::max(begin, next)};
}

TokenList tokenize_as_typed(const SourceFile& file, const Vocabulary& vocabulary) {
    TokenList list = Scanner(file, vocabulary).run();
    drop_line_numbers(list, vocabulary);
    settle_hyphens(list, vocabulary);
    settle_joining_hyphens(list, vocabulary);
    return list;
}

TokenList tokenize(const SourceFile& file, const Vocabulary& vocabulary) {
    TokenList list = tokenize_as_typed(file, vocabulary);
    put_in_form_order(list, vocabulary);
    return list;
}

} // namespace koine
