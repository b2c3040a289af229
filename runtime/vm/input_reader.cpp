#include "runtime/vm/input_reader.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/objects.hpp"
#include "runtime/values/text.hpp"

#include <algorithm>

namespace koine {
namespace {

class LiteralReader {
public:
    LiteralReader(Heap& heap, std::string_view text, const Style& style) : heap_(heap), rest_(text), style_(style) {}

    std::optional<Value> whole() {
        const auto value = read(0);
        return trim(rest_).empty() ? value : std::nullopt;
    }

private:
    static constexpr int deepest = 256;

    bool skip(std::string_view mark) {
        for (size_t after = 0; !rest_.empty() && is_space(next_code_point(rest_, after = 0));)
            rest_.remove_prefix(after);
        if (!rest_.starts_with(mark)) return false;
        rest_.remove_prefix(mark.size());
        return true;
    }

    std::optional<Value> read(int depth) {
        if (depth > deepest) return std::nullopt;
        if (skip("[")) return list(depth + 1);
        if (skip("{")) return dictionary(depth + 1);
        for (const std::u32string_view marks : {U"\"", U"'", U"“”„", U"‘’‚"})
            if (size_t after = 0;
                depth > 0 && !rest_.empty() && marks.find(next_code_point(rest_, after)) != std::u32string_view::npos)
                return text(after, marks);
        const auto word = rest_.substr(0, rest_.find_first_of(",:]}"));
        rest_.remove_prefix(word.size());
        return scalar(trim(word));
    }

    std::optional<Value> text(size_t begin, std::u32string_view closers) {
        for (size_t end = begin, after = begin; after < rest_.size(); end = after) {
            if (closers.find(next_code_point(rest_, after)) == std::u32string_view::npos) continue;
            const Value content = make_text(heap_, rest_.substr(begin, end - begin));
            rest_.remove_prefix(after);
            return content;
        }
        return std::nullopt;
    }

    std::optional<Value> scalar(std::string_view word) const {
        if (auto number = parse_typed_number(heap_, word, style_)) return number;
        const Style plain;
        const auto is = [folded = fold_case(with_plain_digits(word))](const std::string& plain_word,
                                                                      const std::vector<std::string>& others) {
            return folded == plain_word || std::ranges::count(others, folded) > 0;
        };
        if (is(plain.true_word, style_.true_inputs)) return Value::of_boolean(true);
        if (is(plain.false_word, style_.false_inputs)) return Value::of_boolean(false);
        if (is(plain.none_word, style_.none_inputs)) return Value::none();
        return std::nullopt;
    }

    std::optional<Value> list(int depth) {
        List& result = make_list(heap_, Type::lazy_array);
        if (skip("]")) return result;
        do {
            const auto item = read(depth);
            if (!item) return std::nullopt;
            result.items.push_back(*item);
        } while (skip(","));
        return skip("]") ? std::optional<Value>(result) : std::nullopt;
    }

    std::optional<Value> dictionary(int depth) {
        auto& result = heap_.make<Dictionary>(heap_);
        if (skip("}")) return result;
        do {
            const auto key = read(depth);
            const auto item = key && skip(":") ? read(depth) : std::nullopt;
            if (!item) return std::nullopt;
            result.set(*key, *item);
        } while (skip(","));
        return skip("}") ? std::optional<Value>(result) : std::nullopt;
    }

    Heap& heap_;
    std::string_view rest_;
    const Style& style_;
};

/// `1.250,50` and `1.000.000`. A lone point, as in `1.250`, is a decimal point.
bool has_grouped_digits(std::string_view number) {
    const auto whole = number.substr(0, number.find(','));
    const size_t first = whole.find('.');
    if (first == std::string_view::npos || first == 0 || first > (whole.starts_with('-') ? 4U : 3U) ||
        (whole.size() - first) % 4 != 0)
        return false;
    for (size_t at = first; at < whole.size(); ++at)
        if ((whole[at] == '.') != ((at - first) % 4 == 0)) return false;
    return (whole.size() < number.size() || whole.size() - first > 4) &&
           number.find('.', whole.size()) == std::string_view::npos;
}

} // namespace

std::optional<std::string> InputReader::line() {
    std::string rest(trim(std::string_view(begun_).substr(position_)));
    begun_.clear();
    position_ = 0;
    if (!rest.empty()) return rest;
    auto typed = host_.read_line();
    vain_reads_ = typed ? 0 : vain_reads_ + 1;
    if (typed && !is_ascii(*typed)) return decode(*typed, style_.code_page);
    return typed;
}

std::optional<std::string> InputReader::word() {
    std::string found;
    while (true) {
        while (position_ < begun_.size()) {
            const char32_t next = next_code_point(begun_, position_);
            if (!is_space(next))
                append_utf8(found, next);
            else if (!found.empty())
                break;
        }
        if (!found.empty()) return found;
        auto next_line = line();
        if (!next_line) return std::nullopt;
        begun_ = std::move(*next_line);
    }
}

std::optional<Value> parse_typed_number(Heap& heap, std::string_view text, const Style& style) {
    std::string plain(trim(with_plain_digits(text)));
    for (const std::string_view minus : {"−", "–"})
        if (plain.starts_with(minus)) plain = plain.substr(minus.size()).insert(0, 1, '-');
    if (style.decimal_comma && has_grouped_digits(plain)) std::erase(plain, '.');
    if (style.decimal_comma) std::ranges::replace(plain, ',', '.');
    return parse_number(heap, plain);
}

Value parse_typed_value(Heap& heap, std::string_view line, const Style& style) {
    if (const auto number = parse_typed_number(heap, line, style)) return *number;
    if (const auto value = LiteralReader(heap, line, style).whole()) return *value;
    return make_text(heap, line);
}

} // namespace koine
