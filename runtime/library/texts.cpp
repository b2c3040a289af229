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
    if (call.size() > 1 && call.text(1).length == 0) return *list_items(call.heap(), call[0]);
    call.vm.work(text.length);
    List& parts = make_list(call.heap(), Type::dynamic_array);
    for (size_t from = 0; from <= text.length;) {
        size_t to = from;
        if (call.size() > 1)
            to = std::min(search(call, from), text.length);
        else
            while (to < text.length && !is_space(text[to]))
                ++to;
        if (call.size() > 1 || to > from) parts.items.emplace_back(substring(call.heap(), text, from, to));
        from = to + (call.size() > 1 ? call.text(1).length : 1);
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
        call.vm.display(item, joined);
    }
    return call.text_result(joined);
}

Value replace(const Call& call) {
    const std::string text = call.text(0).utf8();
    const std::string old_part = call.text(1).utf8();
    const std::string new_part = call.text(2).utf8();
    std::string result;
    size_t from = 0;
    for (size_t at = 0; !old_part.empty() && (at = find_bytes(text, old_part, from)) != not_found;
         from = at + old_part.size()) {
        call.heap().require(result.size(), 2);
        result.append(text, from, at - from).append(new_part);
    }
    call.vm.work(text.size() + result.size());
    return call.text_result(result.append(text, from));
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

} // namespace

void add_texts(Library& library) {
    const Types text = {Type::text};
    library.method("substring", text, {"FROM[, TO]", {may_be::text}}, part);
    library.method("character_at", text, {"INDEX", {may_be::text}}, character_at);
    library.method("contains", text, {"ITEM", {may_be::boolean}},
                   [](const Call& call) { return Value::of_boolean(search(call) != not_found); });
    library.method("index_of", text, {"ITEM", {may_be::integer}},
                   [](const Call& call) { return Value::of_size(search(call)); });
    library.method("starts_with", text, {"TEXT", {may_be::boolean}}, [](const Call& call) {
        return Value::of_boolean(call.text(0).utf8().starts_with(call.text(1).utf8()));
    });
    library.method("ends_with", text, {"TEXT", {may_be::boolean}}, [](const Call& call) {
        return Value::of_boolean(call.text(0).utf8().ends_with(call.text(1).utf8()));
    });
    library.method("upper_case", text, {"", {may_be::text}},
                   [](const Call& call) { return call.text_result(to_upper(call.text(0).utf8())); });
    library.method("lower_case", text, {"", {may_be::text}},
                   [](const Call& call) { return call.text_result(to_lower(call.text(0).utf8())); });
    library.method("trim", text, {"", {may_be::text}},
                   [](const Call& call) { return call.text_result(trim(call.text(0).utf8())); });
    library.method("replace", text, {"OLD, NEW", {may_be::text}}, replace);
    library.method("split", text, {"[SEPARATOR]", {may_be::array, From::texts}}, split);
    library.method("join", {Type::lazy_array, Type::dynamic_array, Type::static_array}, {"[SEPARATOR]", {may_be::text}},
                   join);
    library.function("character_code", {"CHARACTER", {may_be::natural}}, character_code);
    library.function("character", {"CODE", {may_be::text}}, character);
}

} // namespace koine
