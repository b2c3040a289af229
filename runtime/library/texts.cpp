// Methods of texts.
#include "parser/source/unicode.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr size_t not_found = std::string::npos;

size_t position_within(const Call& call, size_t argument, size_t length) {
    const int64_t wanted = *whole_number(rounded(call.heap(), call.number(argument), Rounding::towards_zero));
    return std::clamp<int64_t>(wanted, 0, static_cast<int64_t>(length));
}

Value part(const Call& call) {
    const Text& text = call.text(0);
    const size_t from = position_within(call, 1, text.length);
    const size_t to = call.size() > 2 ? position_within(call, 2, text.length) : text.length;
    return substring(call.heap(), text, from, std::max(from, to));
}

Value character_at(const Call& call) {
    const Text& text = call.text(0);
    const size_t index = position_within(call, 1, text.length);
    if (index == text.length || compare_numbers(call[1], Value::of_integer(0)) < 0) return call.text_result("");
    return make_character(call.heap(), text[index]);
}

size_t search(const Call& call, size_t from = 0) {
    const size_t found = call.text(0).find(call.text(1), from);
    call.vm.work(std::min(found, call.text(0).length) - from);
    return found;
}

/// Without a separator, at any spaces; with an empty one, between all characters.
Value split(const Call& call) {
    const Text& text = call.text(0);
    const bool has_separator = call.size() > 1 && !call[1].is(Type::none);
    if (has_separator && call.text(1).length == 0 && call.rule() == Operands::sequences)
        raise(error_kind::operation, Message("run.bad_pattern").with("text", ""));
    if (has_separator && call.text(1).length == 0) return *list_items(call.heap(), call[0]);
    const auto most_cuts = static_cast<uint64_t>(call.size() > 2 ? call.whole(2) : -1);
    call.vm.work(text.length);
    List& parts = make_list(call.heap(), Type::dynamic_array);
    for (size_t from = 0; from <= text.length;) {
        size_t to = from;
        if (parts.items.size() == most_cuts && (has_separator || from == text.length || !is_space(text[from])))
            to = text.length;
        else if (has_separator)
            to = std::min(search(call, from), text.length);
        else
            while (to < text.length && !is_space(text[to]))
                ++to;
        if (has_separator || to > from) parts.items.push_back(substring(call.heap(), text, from, to));
        from = to + (has_separator ? call.text(1).length : 1);
    }
    return parts;
}

Value join(const Call& call) {
    const std::string between = call.size() > 1 ? call.text(1).utf8() : "";
    List& items = make_list(call.heap(), Type::dynamic_array, call.items(0));
    const Heap::Pin pin(call.heap(), items);
    std::string joined;
    for (const Value& item : items.items) {
        if (&item != items.items.data()) joined += between;
        call.heap().require(joined.size(), 2);
        if (item.is(Type::text))
            item.as<Text>().append_to(joined);
        else
            call.vm.display(item, joined);
    }
    call.vm.work(joined.size());
    return call.text_result(joined);
}

Value replace(const Call& call) {
    const std::string text = call.text(0).utf8();
    const std::string old_part = call.text(1).utf8();
    const std::string new_part = call.text(2).utf8();
    std::string result;
    if (old_part.empty() && !new_part.empty() && call.rule() == Operands::sequences)
        raise_unsupported(call.name() + "(\"\", …)");
    auto left = static_cast<uint64_t>(call.size() > 3 ? call.whole(3) : -1);
    size_t from = 0;
    for (size_t at = 0; left-- > 0 && !old_part.empty() && (at = find_bytes(text, old_part, from)) != not_found;
         from = at + old_part.size()) {
        call.heap().require(result.size(), 2);
        result.append(text, from, at - from).append(new_part);
    }
    call.vm.work(text.size() + result.size());
    return call.text_result(result.append(text, from));
}

/// A negative start counts from the end.
Value first_index_of(const Call& call) {
    const auto size = static_cast<int64_t>(call.text(0).length);
    const int64_t from = call.size() > 2 ? call.whole(2) : 0;
    return Value::of_integer(
        from > size ? -1 : static_cast<ptrdiff_t>(search(call, from < 0 ? std::max<int64_t>(from + size, 0) : from)));
}

Value last_index_of(const Call& call) {
    const std::string text = call.text(0).utf8(), part = call.text(1).utf8();
    call.vm.work(text.size());
    const size_t at = find_bytes(std::string(text.rbegin(), text.rend()), std::string(part.rbegin(), part.rend()), 0);
    return at == not_found ? Value::of_integer(-1)
                           : Value::of_size(count_code_points(text.substr(0, text.size() - at - part.size())));
}

/// A text, or any of a tuple of them.
Value has_at_end(const Call& call, bool at_start) {
    const std::string text = call.text(0).utf8();
    return Value::of_boolean(std::ranges::any_of(
        call[1].is(Type::tuple) ? std::span<const Value>(call.items(1)) : call.arguments.subspan(1),
        [&](const Value& part) {
            if (!part.is(Type::text)) call.reject(1, Message("wanted.text"));
            return at_start ? text.starts_with(part.as<Text>().utf8()) : text.ends_with(part.as<Text>().utf8());
        }));
}

template <bool at_start, bool at_end>
Value trimmed(const Call& call) {
    const Text& text = call.text(0);
    const auto unwanted = call.size() > 1 ? to_utf32(call.text(1).utf8()) : std::u32string();
    const auto goes = [&](size_t at) {
        return call.size() > 1 ? unwanted.find(text[at]) != not_found : is_space(text[at]);
    };
    size_t from = 0, to = text.length;
    while (at_start && from < to && goes(from))
        ++from;
    while (at_end && from < to && goes(to - 1))
        --to;
    return to - from == text.length ? call[0] : substring(call.heap(), text, from, to);
}

/// Whether it has characters, and all are "letters", "digits", "letters_or_digits" or "spaces".
Value is_made_of(const Call& call) {
    static constexpr std::array<std::string_view, 4> kinds = {"letters", "digits", "letters_or_digits", "spaces"};
    static constexpr std::array<bool (*)(char32_t), 4> tests = {
        is_letter, is_any_digit, [](char32_t each) { return is_letter(each) || is_any_digit(each); }, is_space};
    const auto* kind = std::ranges::find(kinds, call.text(1).bytes());
    if (kind == kinds.end())
        call.reject(
            1,
            Message("wanted.choice").with("choices", quote_each(std::vector<std::string>{kinds.begin(), kinds.end()})));
    const Text& text = call.text(0);
    bool holds = text.length > 0;
    for (size_t index = 0; holds && index < text.length; ++index)
        holds = tests.at(kind - kinds.begin())(text[index]);
    return Value::of_boolean(holds);
}

Value character_code(const Call& call) {
    if (call.text(0).length != 1) call.reject(0, Message("wanted.character"));
    return Value::of_integer(call.text(0)[0]);
}

Value character(const Call& call) {
    const int64_t code = call.whole(0);
    if (code < 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        call.reject(0, Message("wanted.character_code"));
    return make_character(call.heap(), static_cast<char32_t>(code));
}

Value change_case(const Call& call) {
    const auto changed = call.variant<bool>() ? to_upper : to_lower;
    if (call.size() == 1 && call.text(0).length == 1 && !call.text(0).wide) {
        const char32_t letter = call.text(0)[0], from = call.variant<bool>() ? 'a' : 'A';
        constexpr char32_t letters = 26, case_bit = 'a' - 'A';
        return make_character(call.heap(), letter - from < letters ? letter ^ case_bit : letter);
    }
    if (call.size() == 1 && !call.text(0).wide) return call.text_result(changed(call.text(0).bytes(), {}));
    const std::string language = call.size() > 1 ? call.text(1).utf8() : "";
    const size_t letters = std::min(language.find_first_not_of("abcdefghijklmnopqrstuvwxyz"), language.size());
    if (call.size() > 1 && letters != 2 && letters != 3) call.reject(1, Message("wanted.language"));
    return call.text_result(changed(call.text(0).utf8(), language));
}

} // namespace

void add_texts(Library& library) {
    const Types text = {Type::text};
    library.method("substring", text, {"FROM[, TO]", {may_be::text}}, part);
    library.method("character_at", text, {"INDEX", {may_be::text}}, character_at);
    library.method("contains", text, {"ITEM", {may_be::boolean}},
                   [](const Call& call) { return Value::of_boolean(search(call) != not_found); });
    library.method("index_of", text, {"ITEM[, FROM]", {may_be::integer}}, first_index_of);
    library.method("last_index_of", text, {"ITEM", {may_be::integer}}, last_index_of);
    library.function("is_made_of", {"TEXT, KIND", {may_be::boolean}}, is_made_of);
    library.method("starts_with", text, {"TEXT", {may_be::boolean}},
                   [](const Call& call) { return has_at_end(call, true); });
    library.method("ends_with", text, {"TEXT", {may_be::boolean}},
                   [](const Call& call) { return has_at_end(call, false); });
    library.method("upper_case", text, {"[LANGUAGE]", {may_be::text}}, change_case, true);
    library.method("lower_case", text, {"[LANGUAGE]", {may_be::text}}, change_case, false);
    library.method("trim", text, {"[CHARACTERS]", {may_be::text}}, trimmed<true, true>);
    library.method("trim_start", text, {"[CHARACTERS]", {may_be::text}}, trimmed<true, false>);
    library.method("trim_end", text, {"[CHARACTERS]", {may_be::text}}, trimmed<false, true>);
    library.method("replace", text, {"OLD, NEW[, MOST]", {may_be::text}}, replace);
    library.method("split", text, {"[SEPARATOR, MOST]", {may_be::array, From::texts}}, split);
    library.method("join", {Type::lazy_array, Type::dynamic_array, Type::static_array, Type::tuple},
                   {"[SEPARATOR]", {may_be::text}}, join);
    library.function("character_code", {"CHARACTER", {may_be::natural}}, character_code);
    library.function("character", {"CODE", {may_be::text}}, character);
}

} // namespace koine
