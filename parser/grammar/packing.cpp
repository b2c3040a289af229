#include "parser/grammar/packing.hpp"

#include "parser/tree/packed_list.hpp"

namespace koine {
namespace {

constexpr uint32_t fewest_packed_tokens = 2000;
constexpr int deepest_packed_list = 4;
/// No number this short is too large to be read, so a packed list has no errors.
constexpr size_t longest_packed_number = 100;

class Packer {
public:
    Packer(const TokenList& tokens, uint32_t start, LastComma last_comma)
        : tokens_(tokens), at_(start), last_comma_(last_comma) {}

    uint32_t position() const { return at_; }
    std::string take_packed() { return std::move(packed_); }

    bool list(int depth) {
        if (depth > deepest_packed_list || !take('[') || !item(depth)) return false;
        while (take(',') && !(last_comma_ == LastComma::allowed && tokens_[at_].is(']')))
            if (!item(depth)) return false;
        return take(']');
    }

private:
    bool take(char32_t symbol) {
        if (!tokens_[at_].is(symbol)) return false;
        ++at_;
        return true;
    }

    bool item(int depth) {
        if (tokens_[at_].type == Token::Type::text) {
            PackedItem{PackedItem::Sort::text, tokens_.texts[tokens_[at_++].id]}.append_to(packed_);
            return true;
        }
        if (!tokens_[at_].is('[')) return number();
        PackedItem{PackedItem::Sort::list}.append_to(packed_);
        const bool is_data = list(depth + 1);
        PackedItem{PackedItem::Sort::end}.append_to(packed_);
        return is_data;
    }

    bool number() {
        const bool is_negative = take('-');
        const Token token = tokens_[at_];
        if (token.type != Token::Type::number || token.id != 0) return false;
        const std::string digits(tokens_.spelling(at_++));
        if (digits.size() > longest_packed_number || digits.front() == '.' ||
            digits.find_first_not_of("0123456789.") != std::string::npos)
            return false;
        PackedItem{PackedItem::Sort::number, is_negative ? "-" + digits : digits}.append_to(packed_);
        return true;
    }

    const TokenList& tokens_;
    uint32_t at_;
    LastComma last_comma_;
    std::string packed_;
};

} // namespace

LastComma last_comma_in(const Form& form) {
    const auto is_optional_comma = [](const Element& element) {
        return element.children.size() == 1 && element.children.front().is_symbol(",");
    };
    return form.elements.size() > 2 && is_optional_comma(form.elements[2]) ? LastComma::allowed : LastComma::refused;
}

bool read_packed_list(Cursor& at, ParseState& state, LastComma last_comma) {
    if (!state.options.packs_lists || !state.tokens[at.token].is('[')) return false;
    Packer packer(state.tokens, at.token, last_comma);
    if (!packer.list(1) || packer.position() - at.token < fewest_packed_tokens) return false;
    const uint32_t first = std::exchange(at.token, packer.position());
    state.reduce(at, Kind::packed_list, at.captures, first).set_text(packer.take_packed());
    return true;
}

} // namespace koine
