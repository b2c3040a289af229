// Numbers and texts. A text with holes becomes several tokens, so that the code in it is read like any other.

#include "parser/grammar/scanner.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

namespace koine {
namespace {

/// Where the code of a hole ends, or npos if its text ends first.
size_t end_of_code(std::string_view text, size_t at, char outer_quote, bool is_long) {
    char quote = 0;
    for (int depth = 0; at < text.size() && (is_long || (text[at] != '\n' && text[at] != outer_quote)); ++at) {
        const char next = text[at];
        if (quote != 0 || next == '"' || next == '\'') {
            quote = quote == 0 ? next : quote == next ? '\0' : quote;
        } else if (depth == 0 && (next == '}' || next == ':' || (next == '!' && !text.substr(at).starts_with("!=")))) {
            return at;
        } else {
            depth += (next == '(' || next == '[' || next == '{' ? 1 : 0) -
                     (next == ')' || next == ']' || next == '}' ? 1 : 0);
        }
    }
    return std::string_view::npos;
}

} // namespace

void Scanner::emit_spelt(Token::Type type, std::string spelling) {
    list_.texts.push_back(std::move(spelling));
    emit(type, list_.texts.size() - (type == Token::Type::text ? 1 : 0));
    start_ = at_;
}

void Scanner::number() {
    if (number_in_other_digits() || number_with_prefix()) return;
    const auto& separator = lexicon_.digit_separator;
    const auto skip_digits = [&](size_t first) {
        if (!digit_at(first)) return;
        for (at_ = first; digit_at(at_) || (!separator.empty() && at(separator) && digit_at(at_ + separator.size()));)
            ++at_;
    };
    skip_digits(at_);
    if (at(".")) skip_digits(at_ + 1);
    if (lexicon_.trailing_point && at(".") && span().text().find('.') == std::string_view::npos) ++at_;
    if (lexicon_.exponents && (at("e") || at("E")))
        skip_digits(at_ + (at("e-") || at("e+") || at("E-") || at("E+") ? 2 : 1));
    const size_t end = at_;
    if (!keyword_follows(end)) skip_while(continues_name);
    if (at_ != end) {
        if (!number_before_word(end))
            problem(Message("syntax.bad_number").with("text", span().text()), Message("hint.bad_number"));
        return;
    }
    if (separator.empty() && !lexicon_.trailing_point) return emit(Token::Type::number, 0);
    std::string digits(span().text());
    std::erase_if(digits, [&](char each) { return separator.find(each) != std::string::npos; });
    if (const size_t point = digits.find('.'); point != std::string::npos && !is_digit(digits[point + 1]))
        digits.insert(point + 1, "0");
    digits == span().text() ? emit(Token::Type::number, 0) : emit_spelt(Token::Type::number, digits);
}

bool Scanner::keyword_follows(size_t end) const {
    if (!vocabulary_.joins_words()) return false;
    const auto letters = text_.substr(end, name_length(text_.substr(end, 200)));
    return !letters.empty() && vocabulary_.word_id(letters.substr(0, vocabulary_.first_word_in(letters))) != 0;
}

bool Scanner::number_in_other_digits() {
    size_t end = at_;
    bool has_point = false, is_mixed = false;
    char32_t zero = 0;
    for (size_t after = end; after < text_.size(); end = after) {
        const char32_t next = next_code_point(text_, after);
        if (const int value = digit_value(next); value >= 0) {
            is_mixed |= zero != 0 && zero != next - value;
            zero = next - value;
            continue;
        }
        size_t beyond = after;
        const bool is_point = next == '.' || (next >= 0x80 && with_plain_digits(text_.substr(end, after - end)) == ".");
        if (!is_point || after == text_.size() || digit_value(next_code_point(text_, beyond)) < 0 ||
            std::exchange(has_point, true))
            break;
    }
    if (is_ascii(text_.substr(at_, end - at_))) return false;
    at_ = end;
    if (!keyword_follows(end)) skip_while(continues_name);
    if (is_mixed)
        problem(Message("syntax.mixed_digits").with("text", span().text()));
    else if (at_ != end)
        problem(Message("syntax.bad_number").with("text", span().text()), Message("hint.bad_number"));
    else
        emit_spelt(Token::Type::number, with_plain_digits(span().text()));
    return true;
}

bool Scanner::number_with_prefix() {
    for (const auto& [prefix, base] : lexicon_.number_prefixes) {
        if (!at(prefix)) continue;
        skip_while(continues_name);
        std::string digits(span().text().substr(std::min(prefix.size(), at_ - start_)));
        std::erase_if(digits, [&](char each) { return lexicon_.digit_separator.find(each) != std::string::npos; });
        uint64_t number = 0;
        const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), number, std::stoi(base));
        if (parsed.ec == std::errc() && parsed.ptr == digits.data() + digits.size())
            emit_spelt(Token::Type::number, std::to_string(number));
        else
            problem(Message("syntax.bad_number").with("text", span().text()));
        return true;
    }
    return false;
}

/// `2n` is a product, unless what stands before it would take the 2 alone. A keyword may touch a number too.
bool Scanner::number_before_word(size_t end) {
    const auto rest = text_.substr(end, at_ - end);
    const bool is_product = count_code_points(rest) == 1 &&
                            (list_.tokens.empty() || !(list_.tokens.back().is('/') || list_.tokens.back().is('^')));
    if (!lexicon_.implied_products || (count_code_points(rest) == 1 ? !is_product : vocabulary_.word_id(rest) == 0))
        return false;
    at_ = end;
    emit(Token::Type::number, 0);
    start_ = end;
    if (is_product) emit(Token::Type::symbol, '*');
    return true;
}

bool Scanner::string(std::string_view prefix) {
    const auto quote = std::ranges::find_if(quotes_, [&](const auto& each) { return at(each.first); });
    if (quote == quotes_.end()) return false;
    const auto long_quote = std::ranges::find_if(lexicon_.long_quotes, [&](const auto& each) { return at(each); });
    const bool is_long = long_quote != lexicon_.long_quotes.end();
    Quoting quoting{to_utf32(is_long ? *long_quote : quote->second), is_long,
                    std::ranges::count(lexicon_.raw_prefixes, prefix) > 0,
                    std::ranges::count(lexicon_.template_prefixes, prefix) > 0};
    const size_t first = start_, inside = at_ + (is_long ? *long_quote : quote->first).size(),
                 tokens_before = list_.tokens.size();
    const bool started_line = starts_line_;
    const auto attempt = [&] {
        at_ = inside;
        if (quoting.is_template) emit_mark(TemplateMark::open, 0);
        if (text_up_to(quoting)) return true;
        list_.tokens.erase(static_cast<uint32_t>(tokens_before), list_.tokens.size());
        start_ = first;
        starts_line_ = started_line;
        return false;
    };
    if (attempt()) return true;
    std::string closer = is_long ? *long_quote : "";
    if (!is_long) append_utf8(closer, quoting.closers.front());
    if (const auto loose = std::ranges::find(lexicon_.loose_quotes, quote->first, &TextPairs::value_type::first);
        loose != lexicon_.loose_quotes.end()) {
        quoting.closers = to_utf32(loose->second);
        if (attempt()) return true;
    }
    problem(Message("syntax.open_text").with("closer", at_ < text_.size() && !at("\n") ? "}" : closer));
    return true;
}

void Scanner::emit_mark(TemplateMark mark, size_t length) {
    at_ += length;
    emit(Token::Type::symbol, static_cast<char32_t>(mark));
    start_ = at_;
}

/// A hole's layout is read the same way, up to the hole's end.
bool Scanner::text_up_to(const Quoting& quoting, bool is_layout) {
    std::string content;
    const auto finish_piece = [&] {
        if (!content.empty()) emit_spelt(Token::Type::text, std::exchange(content, {}));
    };
    while (at_ < text_.size() && (lexicon_.multiline_strings || quoting.is_long || text_[at_] != '\n')) {
        if (quoting.is_template && !is_layout && (at("{{") || at("}}"))) {
            content += text_[std::exchange(at_, at_ + 2)];
            continue;
        }
        if (quoting.is_template && (at("{") || at("}"))) {
            finish_piece();
            if (at("}")) return is_layout;
            if (!hole(quoting)) return false;
            continue;
        }
        const size_t before = at_, size_before = content.size();
        if (escape(content)) {
            if (quoting.is_raw) content.replace(size_before, std::string::npos, text_.substr(before, at_ - before));
            continue;
        }
        const char32_t next = next_code_point(text_, at_);
        const bool closes = quoting.is_long
                                ? to_utf32(text_.substr(before, quoting.closers.size())) == quoting.closers
                                : quoting.closers.find(next) != std::u32string::npos && !is_apostrophe(next);
        if (!closes) {
            append_utf8(content, next);
            continue;
        }
        if (is_layout) return false;
        if (quoting.is_long) at_ = before + quoting.closers.size();
        quoting.is_template ? finish_piece() : emit_spelt(Token::Type::text, std::move(content));
        if (quoting.is_template) emit_mark(TemplateMark::close, 0);
        return true;
    }
    return false;
}

/// `{CODE}`, perhaps with `=` to show the code too, `!r` to show a text in quotes, and `:LAYOUT`.
bool Scanner::hole(const Quoting& quoting) {
    constexpr int most_open = 4;
    const std::string_view whole = text_;
    const size_t first = at_ + 1,
                 end = end_of_code(whole, first, static_cast<char>(quoting.closers.front()), quoting.is_long);
    if (end == std::string_view::npos || open_holes_ == most_open) return false;
    const auto code = whole.substr(first, end - first);
    const bool shows_code = trim(code).ends_with('=');
    if (shows_code) emit_spelt(Token::Type::text, std::string(code));
    emit_mark(TemplateMark::hole, 1);
    ++open_holes_;
    text_ = whole.substr(0, shows_code ? first + code.rfind('=') : end);
    scan_to_end();
    text_ = whole;
    start_ = at_ = end;
    if (at("!s"))
        at_ += 2;
    else if (at("!r") || (shows_code && at("}")))
        emit_mark(TemplateMark::quoted, at("!r") ? 2 : 0);
    const bool has_layout = at(":");
    if (has_layout) emit_mark(TemplateMark::layout, 1);
    const bool is_closed = has_layout ? text_up_to(quoting, true) : at("}");
    --open_holes_;
    if (is_closed) emit_mark(TemplateMark::close, 1);
    return is_closed;
}

/// A word processor uses one mark to close single quotes and inside words like "it’s".
bool Scanner::is_apostrophe(char32_t just_read) const {
    size_t after = at_;
    return just_read == U'’' && after < text_.size() && starts_name(next_code_point(text_, after));
}

bool Scanner::escape(std::string& content) {
    for (const auto& [typed, meant] : lexicon_.escapes) {
        if (!at(typed)) continue;
        at_ += typed.size();
        content += meant;
        return true;
    }
    for (const auto& [mark, digits] : lexicon_.code_escapes)
        if (at(mark)) return code_escape(content, mark.size(), std::stoul(digits), std::stoul(digits), 16);
    if (!lexicon_.unicode_escape.empty() && at(lexicon_.unicode_escape))
        return code_escape(content, lexicon_.unicode_escape.size(), 4, 4, 16);
    return lexicon_.octal_escapes && at("\\") && code_escape(content, 1, 1, 3, 8);
}

bool Scanner::code_escape(std::string& content, size_t mark_size, size_t least, size_t most, int base) {
    const auto digits = text_.substr(at_ + mark_size, most);
    uint32_t code_point = 0;
    const auto length = static_cast<size_t>(
        std::from_chars(digits.data(), digits.data() + digits.size(), code_point, base).ptr - digits.data());
    if (length < least || (code_point >= 0xD800 && code_point < 0xE000) || code_point > 0x10FFFF) return false;
    at_ += mark_size + length;
    append_utf8(content, code_point);
    return true;
}

} // namespace koine
