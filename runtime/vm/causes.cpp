#include "runtime/vm/causes.hpp"

#include <algorithm>

namespace koine {
namespace {

Message source_of_none(const Node& operand) {
    const char* id = operand.kind == Kind::index  ? "hint.none_from_index"
                     : operand.kind == Kind::call ? "hint.none_from_call"
                     : is_variable(operand.kind)  ? "hint.none_in_variable"
                                                  : "hint.none_operand";
    return Message(id).with("text", operand.span().text()).with("name", typed_name(operand));
}

void explain_operands(RunError& error, const Node& origin, const Style& style) {
    if (const auto meant = unchained(origin, style.and_operator)) {
        error.diagnostic.hint = Message("hint.write_instead").with("text", *meant);
        return;
    }
    if (origin.kind != Kind::binary && origin.kind != Kind::unary && origin.kind != Kind::assign) return;
    const auto none = std::ranges::find(error.values, Type::none, [](const auto& named) { return named.second.type; });
    if (none == error.values.end()) return;
    const Node& operand = *(none->first == "left" ? origin.parts.front() : origin.parts.back()).node;
    error.diagnostic.hint = source_of_none(operand);
    if (style.suggests_conventions && operand.kind == Kind::index && operand.meaning.first_index == 0)
        error.diagnostic.note = Message("hint.counts_from_one");
}

/// The VM counts from 0, and the message must count as the program does.
void explain_index(Diagnostic& diagnostic, const Node& index, const Style& style) {
    auto& shown = std::get<std::string>(diagnostic.message.arguments.at(0).value);
    const int64_t size = std::get<int64_t>(diagnostic.message.arguments.at(1).value);
    constexpr size_t most_digits = 18;
    if (index.kind == Kind::index && !index.text().empty()) {
        // A lower bound other than 0 and 1 has been taken off the index.
        const Node& key = index[Role::key];
        const bool is_shifted =
            key.kind == Kind::binary && key.written.supplied && key[Role::right].kind == Kind::number;
        const int64_t shift = !is_shifted
                                  ? index.meaning.first_index
                                  : std::stoll(key[Role::right].text()) * (key.operation == Operation::add ? -1 : 1);
        if (shown.size() <= most_digits) shown = std::to_string(std::stoll(shown) + shift);
        diagnostic.hint = Message("hint.declared_bounds")
                              .with("type", index.text())
                              .with("first", shift)
                              .with("last", shift + size - 1);
        if (style.suggests_conventions && shown == "0") diagnostic.note = Message("hint.counts_from_zero");
        return;
    }
    if (index.meaning.first_index == 0) {
        if (style.suggests_conventions && shown == std::to_string(size))
            diagnostic.note = Message("hint.counts_from_one");
        return;
    }
    if (shown.size() <= most_digits) shown = std::to_string(std::stoll(shown) + 1);
    if (size > 0) diagnostic.hint = Message("hint.index_range_from_one").with("last", size);
}

} // namespace

void add_cause(RunError& error, const Node& origin, const Style& style) {
    Diagnostic& diagnostic = error.diagnostic;
    const std::string& id = diagnostic.message.id;
    if (id == "run.operands" || id == "run.operand") explain_operands(error, origin, style);
    if (id == "run.index_range" && (origin.kind == Kind::index || origin.written.supplied))
        explain_index(diagnostic, origin, style);
    if (origin.kind != Kind::index) return;
    if (id != "run.bad_index" || !error.values.front().second.is(Type::decimal)) return;
    error.values.front().second.decimal += origin.meaning.first_index;
    if (style.suggests_conventions) diagnostic.note = Message("hint.divides_whole");
}

} // namespace koine
