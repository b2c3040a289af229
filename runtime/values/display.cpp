#include "runtime/values/display.hpp"

#include "parser/source/unicode.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/literals.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/sorted_tree.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t deepest_shown = 2000;

std::string without_last_zeros(std::string digits) {
    if (digits.find('.') == std::string::npos) return digits;
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.ends_with('.')) digits.pop_back();
    return digits;
}

} // namespace

void Displayer::show(const Value& value) {
    is_whole_ = true;
    if (value.is(Type::text))
        show_text(value.as<Text>());
    else
        show_quoted(value);
}

void Displayer::show_quoted(const Value& value) {
    if (value.is_number()) {
        const bool is_unwieldy =
            room_ != SIZE_MAX && value.is(Type::big_integer) && value.as<BigInteger>().digit_bytes() > room_;
        if (is_unwieldy)
            output_ += "…";
        else if (style_.shows_literals && value.is(Type::decimal))
            output_ += decimal_literal(value.decimal);
        else if (style_.most_decimals && value.is(Type::decimal))
            output_ += without_last_zeros(with_places(value, *style_.most_decimals));
        else
            append_number(output_, value);
    } else if (value.is(Type::text) && style_.shows_literals && room_ == SIZE_MAX && !style_.quote.empty()) {
        heap_.require(output_.size() + value.as<Text>().length, 2);
        output_ += quoted_with_escapes(value.as<Text>().utf8(), style_.quote.front());
    } else if (value.is(Type::text)) {
        output_ += style_.quote;
        show_text(value.as<Text>());
        output_ += style_.quote;
    } else if (value.is(Type::boolean)) {
        output_ += value.integer != 0 ? style_.true_word : style_.false_word;
    } else if (value.is_function()) {
        require_literal(value);
        output_ += "<" + (style_.describe ? style_.describe(type_name(value.type)) : style_.function_word) + ">";
    } else if (value.is(Type::fault)) {
        if (!is_whole_) require_literal(value);
        show_fault(value.as<Fault>());
    } else if (value.is(Type::set) && !style_.empty_set.empty() && value.as<SortedTree>().size() == 0) {
        output_ += style_.empty_set;
    } else if (value.is(Type::deque) && !style_.deque_name.empty()) {
        output_ += style_.deque_name + "(";
        show_contents(value);
        output_ += ")";
    } else if (!value.is_object()) {
        output_ += style_.none_word;
    } else {
        show_contents(value);
    }
}

void Displayer::require_literal(const Value& value) const {
    if (!style_.shows_literals || room_ != SIZE_MAX) return;
    RunError error({}, {Message("run.cannot_show"), {}, Message("hint.unsupported")}, {{"value", value}});
    error.is_final = true;
    throw RunError(error);
}

void Displayer::show_fault(const Fault& fault) {
    const Message& message = fault.diagnostic.message;
    if (fault.text || !style_.shows_literals || room_ != SIZE_MAX) {
        output_ += fault.text ? *fault.text : style_.describe ? style_.describe(message) : fault.kind;
        return;
    }
    const auto argument = [&](std::string_view name) {
        const auto found = std::ranges::find(message.arguments, name, &Argument::name);
        return found == message.arguments.end() ? std::string() : std::get<std::string>(found->value);
    };
    auto text = std::ranges::find(style_.error_texts, message.id + "." + argument("case"),
                                  &std::pair<std::string, std::string>::first);
    if (text == style_.error_texts.end())
        text = std::ranges::find(style_.error_texts, message.id, &std::pair<std::string, std::string>::first);
    if (text == style_.error_texts.end()) return require_literal(const_cast<Fault&>(fault));
    constexpr std::string_view hole = "{value}";
    const size_t at = text->second.find(hole);
    output_ += at == std::string::npos ? text->second
                                       : std::string(text->second).replace(at, hole.size(), argument("literal"));
}

std::string_view Displayer::brackets_of(const Value& value) const {
    if (value.is(Type::tuple) && style_.shows_literals) return "()";
    const bool has_braces =
        value.is(Type::record) || value.is(Type::dictionary) || value.is(Type::set) || value.is(Type::multiset);
    return has_braces ? "{}" : "[]";
}

void Displayer::show_text(const Text& text) {
    if (room_ == SIZE_MAX) {
        heap_.require(output_.size() + text.length, 2);
        text.append_to(output_);
        return;
    }
    for (size_t index = 0; index < text.length && !is_cut_off(); ++index)
        append_utf8(output_, text[index] == '\n' ? U'⏎' : text[index]);
}

bool Displayer::is_cut_off() {
    if (!cut_off_ && output_.size() >= room_) {
        output_ += "…";
        cut_off_ = true;
    }
    return cut_off_;
}

void Displayer::show_contents(const Value& value) {
    const bool is_record = value.is(Type::record);
    const auto brackets = brackets_of(value);
    const bool is_inside = !std::exchange(is_whole_, false);
    if (std::ranges::count(open_, value.object) > 0) {
        output_ += brackets.front() + std::string("...") + brackets.back();
        return;
    }
    if (open_.size() >= deepest_shown) raise_limit(Message("limit.display_depth").with("limit", deepest_shown));
    const Heap::Pin pin(heap_, value);
    open_.push_back(value.object);
    if (const Value substitute = is_record && substitute_ ? substitute_(value.as<Record>(), is_inside) : Value();
        substitute.is_set()) {
        show(substitute);
        open_.pop_back();
        return;
    }

    if (is_record) require_literal(value);
    std::vector<Symbol> names;
    if (is_record)
        std::ranges::copy_if(attribute_names(value), std::back_inserter(names),
                             [&](Symbol field) { return value.as<Record>().find(field)->is_set(); });
    // A substitute runs the program, which may change the container. So this shows a pinned copy.
    const auto items = contents_of(value);
    const bool runs_program = substitute_ && std::ranges::any_of(items, &Value::is_object);
    List* copy = runs_program ? &make_list(heap_, Type::stack) : nullptr;
    if (copy) copy->items.assign(items.begin(), items.end());
    const Heap::Pin pinned_copy(heap_, copy ? Value(*copy) : Value());

    output_ += brackets.front();
    for (size_t index = 0; index < items.size() && !is_cut_off(); ++index) {
        if (index > 0) output_ += value.is(Type::dictionary) && index % 2 == 1 ? ": " : style_.separator;
        if (is_record) output_ += *names[index] + ": ";
        is_whole_ = false;
        show_quoted(items[index]);
    }
    if (items.size() == 1 && brackets.front() == '(') output_ += ',';
    output_ += brackets.back();
    if (room_ == SIZE_MAX) heap_.require(output_.size(), 2);
    open_.pop_back();
}

} // namespace koine
