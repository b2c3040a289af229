// The operator table of a dialect file: given whole, or inherited and edited.
#include "parser/dialect/dialect_reader.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>

namespace koine {
namespace {

using Binds = OperatorLevel::Binds;

constexpr size_t most_levels = 24;

std::string as_written(const Operator& op) {
    return op.spelling.type == Element::Type::word ? "{" + op.spelling.text + "}" : op.spelling.text;
}

Element read_spelling(const Yaml& entry) {
    Element spelling;
    spelling.text = entry.key;
    if (entry.key.starts_with('{') && entry.key.ends_with('}') && is_name(entry.key.substr(1, entry.key.size() - 2))) {
        spelling.type = Element::Type::word;
        spelling.text = entry.key.substr(1, entry.key.size() - 2);
    } else if (entry.is_shipped()) {
        return spelling;
    } else if (is_name(entry.key)) {
        fail_settings(entry.span, Message("form.bare_word").with("word", entry.key).with("form", entry.key),
                      Message("hint.did_you_mean").with("name", "{" + spelling.text + "}"));
    } else if (entry.key.empty() ||
               std::ranges::any_of(to_utf32(entry.key), [](char32_t c) { return continues_name(c) || is_space(c); })) {
        fail_settings(entry.span, Message("dialect.needs_punctuation").with("text", entry.key));
    }
    return spelling;
}

Operation read_operation(const Yaml& entry, Dialect& dialect) {
    if (const auto operation = find_operation(entry.value)) return *operation;
    if (std::ranges::count(dialect.builtins, entry.value, &Builtin::name) == 0)
        return static_cast<Operation>(entry.choice(operation_names()) + 1);
    auto& defined = dialect.defined_operations;
    const auto index = static_cast<size_t>(std::ranges::find(defined, entry.value) - defined.begin());
    constexpr size_t most_defined = 100;
    if (index >= most_defined) fail_settings(entry.span, Message("dialect.too_many_forms").with("limit", most_defined));
    if (index == defined.size()) defined.emplace_back(entry.value);
    return static_cast<Operation>(static_cast<size_t>(Operation::first_defined) + index);
}

/// What a built-in defines stands between two values or after one.
void check_side(Operation operation, Binds binds, const Yaml& entry) {
    if (is_unary(operation) != (binds == Binds::prefix) || (binds == Binds::postfix && !is_defined(operation)))
        fail_settings(entry.span, Message("dialect.wrong_side").with("operation", entry.value));
}

OperatorLevel read_level(const Yaml& item, Dialect& dialect) {
    constexpr std::array<std::string_view, 4> sides = {"left", "right", "prefix", "postfix"};
    OperatorLevel level;
    const Yaml* table = nullptr;
    for (size_t side = 0; side < sides.size(); ++side) {
        if (!item.find(sides[side])) continue;
        if (table) fail_settings(item.span, Message("dialect.level_needs_side"));
        table = item.find(sides[side]);
        level.binds = static_cast<Binds>(side);
    }
    if (!table) fail_settings(item.span, Message("dialect.level_needs_side"));
    level.operators.reserve(table->size);
    for (const Yaml& entry : table->entries()) {
        level.operators.push_back({read_spelling(entry), read_operation(entry, dialect), entry.span});
        check_side(level.operators.back().operation, level.binds, entry);
    }
    return level;
}

[[noreturn]] void fail_unknown(const Dialect& dialect, std::string_view spelling, Span where) {
    std::vector<std::string> known;
    for (const auto& level : dialect.operators)
        for (const Operator& op : level.operators)
            known.push_back(as_written(op));
    fail_settings(where, Message("dialect.unknown_operator").with("operator", spelling),
                  suggest_or_list(spelling, known));
}

/// The level of an operator. One that is both infix and prefix is taken as `prefer_prefix` says.
size_t level_of(const Dialect& dialect, std::string_view spelling, bool prefer_prefix, Span where) {
    std::optional<size_t> found;
    for (size_t index = 0; index < dialect.operators.size(); ++index) {
        const auto& level = dialect.operators[index];
        if (std::ranges::none_of(level.operators, [&](const Operator& op) { return as_written(op) == spelling; }))
            continue;
        if (!found || (level.binds == Binds::prefix) == prefer_prefix) found = index;
    }
    if (!found) fail_unknown(dialect, spelling, where);
    return *found;
}

void change_meaning(const Yaml& entry, Dialect& dialect) {
    const Operation operation = read_operation(entry, dialect);
    auto& level = dialect.operators[level_of(dialect, entry.key, is_unary(operation), entry.span)];
    check_side(operation, level.binds, entry);
    for (Operator& op : level.operators)
        if (as_written(op) == entry.key) op.operation = operation;
}

void check_size(const Dialect& dialect, Span where) {
    if (dialect.operators.size() > most_levels)
        fail_settings(where, Message("dialect.too_many_levels").with("limit", most_levels));
}

} // namespace

void replace_operators(const Yaml& section, Dialect& dialect) {
    if (section.shape == Yaml::Shape::map) {
        for (const Yaml& entry : section.entries())
            change_meaning(entry, dialect);
        return;
    }
    dialect.operators.clear();
    for (const Yaml& item : section.items()) {
        if (!item.is_shipped()) item.allow_only({"left", "right", "prefix", "postfix", "extension"});
        auto& level = dialect.operators.emplace_back(read_level(item, dialect));
        if (const Yaml* extensions = item.find("extension"))
            for (const auto& spelling : extensions->texts())
                for (Operator& op : level.operators)
                    op.extension |= as_written(op) == spelling;
    }
    check_size(dialect, section.span);
}

void add_operators(const Yaml& section, Dialect& dialect) {
    for (const Yaml& item : section.items()) {
        item.allow_only({"left", "right", "prefix", "postfix", "beside", "tighter_than", "looser_than"});
        OperatorLevel level = read_level(item, dialect);
        const auto anchor = [&](const Yaml& entry) {
            const bool prefix = level.binds == Binds::prefix;
            return dialect.operators.begin() + static_cast<int>(level_of(dialect, entry.text(), prefix, entry.span));
        };
        if (const Yaml* beside = item.find("beside")) {
            OperatorLevel& existing = *anchor(*beside);
            if (existing.binds != level.binds) fail_settings(beside->span, Message("dialect.sides_differ"));
            existing.operators.insert(existing.operators.end(), level.operators.begin(), level.operators.end());
        } else if (const Yaml* tighter = item.find("tighter_than")) {
            dialect.operators.insert(anchor(*tighter), std::move(level));
        } else if (const Yaml* looser = item.find("looser_than")) {
            dialect.operators.insert(anchor(*looser) + 1, std::move(level));
        } else {
            fail_settings(item.span, Message("dialect.needs_anchor"));
        }
    }
    check_size(dialect, section.span);
}

void remove_operators(const Yaml& section, Dialect& dialect) {
    for (const Yaml& item : section.items()) {
        const std::string spelling = item.text();
        size_t removed = 0;
        for (auto& level : dialect.operators)
            removed += std::erase_if(level.operators, [&](const Operator& op) { return as_written(op) == spelling; });
        if (removed == 0) fail_unknown(dialect, spelling, item.span);
    }
    std::erase_if(dialect.operators, [](const OperatorLevel& level) { return level.operators.empty(); });
}

} // namespace koine
