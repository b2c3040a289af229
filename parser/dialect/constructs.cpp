#include "parser/dialect/constructs.hpp"

#include <algorithm>
#include <unordered_map>

namespace koine {
namespace {

constexpr Hole value{"value", Role::value, Accepts::expression};
constexpr Hole condition{"condition", Role::condition, Accepts::expression};
constexpr Hole object{"object", Role::object, Accepts::expression};
constexpr Hole from{"from", Role::from, Accepts::expression};
constexpr Hole to{"to", Role::to, Accepts::expression};
constexpr Hole step{"step", Role::step, Accepts::expression, Count::optional};
constexpr Hole collection{"collection", Role::value, Accepts::expression};
constexpr Hole arguments{"arguments", Role::argument, Accepts::expression, Count::any, {}, "argument"};
constexpr Hole values{"value", Role::value, Accepts::expression, Count::one, {}, "bare_tuple"};
constexpr Hole target{"target", Role::target, Accepts::target};
constexpr Hole variable{"variable", Role::target, Accepts::variable};
constexpr Hole defined_name{"name", Role::target, Accepts::variable};
constexpr Hole names{"names", Role::name, Accepts::variable, Count::at_least_one};
constexpr Hole parameters{"parameters", Role::parameter, Accepts::variable, Count::any, {}, "parameter"};
constexpr Hole label{"name", Role::name, Accepts::label};
constexpr Hole type{"type", Role::type, Accepts::type};
constexpr Hole body{"body", Role::body, Accepts::body};

constexpr Hole annotation{"type", Role::type, Accepts::annotation, Count::optional, "type"};
constexpr Hole result{"result", Role::type, Accepts::annotation, Count::optional, "type"};
constexpr Hole more_names{"more", Role::item, Accepts::variable, Count::any};
constexpr Hole more_targets{"more", Role::item, Accepts::target, Count::at_least_one};
constexpr Hole remark{"remark", Role::name, Accepts::remark};

constexpr Hole optional(Hole hole) {
    hole.count = Count::optional;
    return hole;
}

constexpr Hole clauses(std::string_view name, std::string_view construct, Role role = Role::clause) {
    return {name, role, Accepts::clause, Count::any, construct};
}

Construct shorthand(Construct construct) {
    construct.is_shorthand = true;
    return construct;
}

/// These become other constructs in parser/resolve/shorthands.cpp.
std::vector<Construct> short_constructs() {
    const auto as_value = [](std::string_view name, std::vector<Hole> holes) {
        return shorthand({name, Kind::short_value, Category::expression, std::move(holes)});
    };
    const auto as_statement = [](std::string_view name, std::vector<Hole> holes) {
        return shorthand({name, Kind::short_statement, Category::statement, std::move(holes)});
    };
    constexpr Hole title{"title", Role::name, Accepts::annotation};
    return {
        as_value("length_of", {{"value", Role::value, Accepts::operand}}),
        as_value("floor_of", {value}),
        as_value("ceiling_of", {value}),
        as_value("tuple", {value, {"more", Role::item, Accepts::expression, Count::at_least_one}}),
        as_value("new_list", {annotation,
                              {"size", Role::value, Accepts::expression, Count::optional},
                              {"columns", Role::item, Accepts::expression, Count::optional}}),
        as_statement("call_statement", {{"value", Role::value, Accepts::operand}}),
        as_statement("swap", {target, {"other", Role::item, Accepts::target}}),
        as_statement("assign_several",
                     {target, more_targets, {"values", Role::value, Accepts::expression, Count::at_least_one}}),
        as_statement("append", {value, target}),
        as_statement("input_several", {target, more_targets}),
        as_statement("typed_input", {target, {"type", Role::type, Accepts::label}}),
        as_statement("variables",
                     {{"names", Role::target, Accepts::variable, Count::at_least_one}, annotation, optional(value)}),
        as_statement("constant", {defined_name, annotation, value}),
        as_statement("count_down", {variable, from, to, step, body}),
        as_statement("times", {{"count", Role::value, Accepts::expression}, body}),
        as_statement("bare_definition", {defined_name, parameters, result, body}),
        as_statement("program", {optional(title), body}),
        as_statement("heading", {title}),
        as_statement("input_note", {remark}),
        as_statement("output_note", {remark}),
        shorthand({"parameter", Kind::short_statement, Category::clause, {defined_name, more_names, annotation}}),
    };
}

Construct lowered(std::string_view name, Category category, std::vector<Hole> holes, std::string_view family = {}) {
    const Kind kind = category == Category::expression ? Kind::short_value : Kind::short_statement;
    return {name, kind, category, std::move(holes), Operation::none, true, true, family.empty() ? name : family};
}

/// These become other constructs in parser/lower/scripting/.
std::vector<Construct> scripting_constructs() {
    const auto loose = [](Construct construct) {
        construct.is_loose = true;
        return construct;
    };
    const auto widening = [](std::string_view other, Construct construct) {
        construct.widens = other;
        return construct;
    };
    constexpr Hole items{"items", Role::item, Accepts::expression, Count::at_least_one};
    constexpr Hole more{"more", Role::item, Accepts::expression, Count::any};
    constexpr Hole loops{"loops", Role::clause, Accepts::part, Count::at_least_one, "each"};
    constexpr Hole places{"places", Role::target, Accepts::target_or_pattern, Count::at_least_one, {}, "rest_place"};
    constexpr Hole source{"collection", Role::value, Accepts::expression, Count::one, {}, "bare_tuple"};
    constexpr Hole otherwise{"otherwise", Role::handler, Accepts::body, Count::optional};
    constexpr Hole note{"note", Role::type, Accepts::expression, Count::optional};
    constexpr Hole imports{"names", Role::item, Accepts::part, Count::at_least_one, "imported"};
    using enum Category;
    return {
        lowered("template", expression, {items}),
        lowered("template_hole", expression, {value}),
        lowered("fixed_list", expression, {optional(value), more}),
        lowered("bare_tuple", clause, {value, more}),
        widening("dictionary", lowered("set_of", expression, {items})),
        lowered("spread", expression, {value}),
        lowered("rest_place", clause, {{"place", Role::value, Accepts::target}}),
        lowered("part", expression, {object, optional(from), optional(to), step}),
        lowered("list_of_each", expression, {value, loops}),
        lowered("set_of_each", expression, {value, loops}),
        lowered("dictionary_of_each", expression, {{"key", Role::key, Accepts::expression}, value, loops}),
        lowered("stream_of_each", expression, {value, loops}),
        lowered("stream_argument", clause, {value, loops}, "argument"),
        lowered("named_argument", clause, {label, value}, "argument"),
        lowered("each_of", clause, {places, collection}, "each"),
        lowered("only_if", clause, {condition}, "each"),
        loose(lowered("choice_of", expression, {value, condition, {"otherwise", Role::handler, Accepts::expression}})),
        loose(lowered("assigned_value", expression, {{"name", Role::target, Accepts::expression}, value})),
        lowered("short_function", expression, {{"parameters", Role::parameter, Accepts::variable, Count::any}, value}),
        lowered("optional_parameter", clause, {defined_name, note, optional(value)}, "parameter"),
        lowered("rest_parameter", clause, {defined_name}, "parameter"),
        widening("assign",
                 lowered("assign_all", statement,
                         {{"first", Role::target, Accepts::expression, Count::one, {}, "bare_tuple"},
                          {"sides", Role::item, Accepts::expression, Count::at_least_one, {}, "bare_tuple"}})),
        lowered("noted_assign", statement, {target, note, optional(values)}),
        lowered("delete_all", statement, {{"places", Role::item, Accepts::expression, Count::at_least_one}}),
        widening("for_each", lowered("for_all", statement, {places, source, body, otherwise})),
        lowered("while_else", statement, {condition, body, otherwise}),
        lowered("with_file", statement, {value, variable, body}),
        lowered("attempt", statement, {body, clauses("handlers", "handler")}),
        lowered("on_error", clause,
                {{"kinds", Role::type, Accepts::expression, Count::optional}, optional(defined_name), body}, "handler"),
        lowered("on_success", clause, {body}, "handler"),
        lowered("in_any_case", clause, {body}, "handler"),
        lowered("raise_error", statement, {optional(value)}),
        lowered("class_of", statement, {defined_name, {"parent", Role::name, Accepts::label, Count::optional}, body}),
        lowered("use_modules", statement, {imports}),
        lowered("use_names", statement, {{"module", Role::name, Accepts::label}, imports}),
        lowered("use_all_names", statement, {{"module", Role::name, Accepts::label}}),
        lowered("imported", clause, {label, {"alias", Role::target, Accepts::variable, Count::optional}}),
        lowered("nothing", statement, {}),
    };
}

/// These become other constructs in parser/lower/.
std::vector<Construct> lowered_constructs() {
    const auto as_type = [&](std::string_view name, std::vector<Hole> holes = {}) {
        return lowered(name, Category::clause, std::move(holes), "type");
    };
    constexpr Hole item{"item", Role::type, Accepts::part, Count::one, "type"};
    constexpr Hole member{"member", Role::item, Accepts::statement};
    constexpr Hole arrays{"arrays", Role::item, Accepts::part, Count::at_least_one, "sized"};
    using enum Category;
    return {
        as_type("integer_type"),
        as_type("real_type"),
        as_type("text_type"),
        as_type("character_type"),
        as_type("boolean_type"),
        as_type("date_type"),
        as_type("array_type", {{"bounds", Role::key, Accepts::part, Count::any, "bounds"}, optional(item)}),
        as_type("pointer_type", {item}),
        as_type("set_type", {item}),
        as_type("named_type", {label}),
        lowered("bounds", clause, {from, to}),
        lowered("sized", clause, {defined_name, {"sizes", Role::key, Accepts::expression, Count::any}}),
        lowered("range", clause, {from, to}),
        lowered("formatted", clause,
                {value,
                 {"width", Role::from, Accepts::expression},
                 {"places", Role::to, Accepts::expression, Count::optional}},
                "argument"),
        lowered("reference_parameter", clause, {defined_name, more_names, annotation}, "parameter"),
        lowered("value_parameter", clause, {defined_name, more_names, annotation}, "parameter"),
        lowered("arrays", statement, {arrays, optional(value)}),
        lowered("resize_arrays", statement, {arrays}),
        lowered("type_alias", statement, {defined_name, item}),
        lowered("enumeration", statement,
                {defined_name, {"members", Role::item, Accepts::variable, Count::at_least_one}}),
        lowered("class", statement, {defined_name, {"parent", Role::name, Accepts::label, Count::optional}, body}),
        lowered("public", statement, {member}),
        lowered("private", statement, {member}),
        lowered("global_assign", statement, {variable, value}),
        lowered("prompted_input", statement, {{"question", Role::value, Accepts::expression}, target}),
        lowered("types_mark", statement, {}),
        lowered("constants_mark", statement, {}),
        lowered("variables_mark", statement, {}),
        lowered("statements_mark", statement, {}),
        lowered("new_object", expression, {{"class", Role::callee, Accepts::variable}, arguments}),
        lowered("super", expression, {}),
        lowered("address_of", expression, {{"value", Role::value, Accepts::operand}}),
        lowered("pointed_at", expression, {value}),
    };
}

std::vector<Construct> make_constructs() {
    using enum Category;
    std::vector<Construct> all = {
        {"true", Kind::true_value, expression},
        {"false", Kind::false_value, expression},
        {"none", Kind::none_value, expression},
        {"outer_name", Kind::outer_name, expression, {label}},
        {"self", Kind::self, expression},
        {"instance", Kind::instance, expression},
        {"list", Kind::list, expression, {{"items", Role::item, Accepts::expression, Count::any}}},
        {"dictionary", Kind::dictionary, expression, {clauses("pairs", "pair", Role::item)}},
        {"object", Kind::object, expression, {clauses("members", "member", Role::item)}},
        {"function", Kind::function, expression, {parameters, body}},
        {"group", Kind::group, expression, {value}},
        {"call", Kind::call, expression, {{"callee", Role::callee, Accepts::expression}, arguments}},
        {"attribute", Kind::attribute, expression, {object, label}},
        {"index", Kind::index, expression, {object, {"index", Role::key, Accepts::expression, Count::at_least_one}}},
        {"slice", Kind::slice, expression, {object, from, to, step}},
        {"expect", Kind::expect, expression, {value, {"kind", Role::name, Accepts::label}, body}},
        {"value_of", Kind::value_of, expression, {{"statement", Role::value, Accepts::statement}}},

        {"assign", Kind::assign, statement, {target, value}},
        {"update", Kind::assign, statement, {target, {"operator", Role::value, Accepts::arithmetic_operator}, value}},
        shorthand({"increment", Kind::assign, statement, {target}, Operation::add}),
        shorthand({"decrement", Kind::assign, statement, {target}, Operation::subtract}),
        shorthand({"increase", Kind::assign, statement, {target, optional(value)}, Operation::add}),
        shorthand({"decrease", Kind::assign, statement, {target, optional(value)}, Operation::subtract}),
        {"input", Kind::input, statement, {target}},
        {"declare", Kind::declare, statement, {type, variable}},
        {"delete", Kind::erase, statement, {variable}},
        {"global", Kind::global, statement, {names}},
        {"nonlocal", Kind::nonlocal, statement, {names}},
        {"local", Kind::local, statement, {names}},
        {"if",
         Kind::if_else,
         statement,
         {condition, body, clauses("else_ifs", "else_if"), optional(clauses("else", "else"))}},
        {"match",
         Kind::match,
         statement,
         {value, clauses("cases", "case"), optional(clauses("otherwise", "otherwise"))}},
        {"while", Kind::while_loop, statement, {condition, body}},
        {"until", Kind::until_loop, statement, {condition, body}},
        {"do_while", Kind::do_while, statement, {body, condition}},
        {"repeat_until", Kind::repeat_until, statement, {body, condition}},
        {"count", Kind::counted_loop, statement, {variable, from, to, step, body}},
        {"for",
         Kind::for_loop,
         statement,
         {{"start", Role::start, Accepts::statement, Count::optional},
          optional(condition),
          {"step", Role::step, Accepts::statement, Count::optional},
          body}},
        {"for_each",
         Kind::for_each,
         statement,
         {{"type", Role::type, Accepts::label, Count::optional},
          variable,
          collection,
          clauses("inner_loops", "inner_loop"),
          body}},
        {"break", Kind::break_loop, statement},
        {"continue", Kind::continue_loop, statement},
        {"return", Kind::return_value, statement, {optional(values)}},
        {"function_definition",
         Kind::function_definition,
         statement,
         {defined_name, parameters, result, body, {"outcome", Role::value, Accepts::variable, Count::optional}}},
        {"procedure_definition", Kind::procedure_definition, statement, {defined_name, parameters, result, body}},
        {"structure", Kind::structure, statement, {defined_name, clauses("fields", "field", Role::item)}},
        {"try",
         Kind::try_catch,
         statement,
         {body,
          {"error", Role::target, Accepts::variable, Count::optional},
          {"handler", Role::handler, Accepts::body}}},
        {"throw", Kind::throw_value, statement, {value}},
        {"import", Kind::import, statement, {defined_name}},

        {"block", Kind::block, clause, {{"body", Role::body, Accepts::statements}}},
        {"else_if", Kind::branch, clause, {condition, body}},
        {"else", Kind::otherwise, clause, {body}},
        {"case",
         Kind::match_case,
         clause,
         {{"values", Role::value, Accepts::expression, Count::at_least_one, {}, "range"}, optional(condition), body}},
        {"otherwise", Kind::otherwise, clause, {body}},
        shorthand({"inner_loop", Kind::inner_loop, clause, {variable, collection}}),
        {"pair", Kind::pair, clause, {{"key", Role::key, Accepts::expression}, value}},
        {"member", Kind::field, clause, {label, value}},
        {"field",
         Kind::field,
         clause,
         {{"type", Role::type, Accepts::type, Count::optional, "type"},
          label,
          {"more", Role::item, Accepts::label, Count::any},
          optional(value)}},
    };
    std::ranges::move(short_constructs(), std::back_inserter(all));
    for (const auto more : {lowered_constructs, scripting_constructs})
        std::ranges::move(more(), std::back_inserter(all));
    return all;
}

} // namespace

const Hole* Construct::find_hole(std::string_view wanted) const {
    for (const Hole& hole : holes)
        if (hole.name == wanted) return &hole;
    return nullptr;
}

const std::vector<Construct>& constructs() {
    static const std::vector<Construct> all = make_constructs();
    return all;
}

const Construct* find_construct(std::string_view name) {
    static const auto by_name = [] {
        std::unordered_map<std::string_view, const Construct*> all(constructs().size());
        for (const Construct& construct : constructs())
            all.try_emplace(construct.name, &construct);
        return all;
    }();
    const auto found = by_name.find(name);
    return found == by_name.end() ? nullptr : found->second;
}

const Construct& library_call_construct() {
    static const Construct construct{"library_call",
                                     Kind::library_call,
                                     Category::statement,
                                     {{"arguments", Role::argument, Accepts::expression, Count::any, {}, "argument"},
                                      {"first", Role::argument, Accepts::expression, Count::optional, {}, {}, 1},
                                      {"second", Role::argument, Accepts::expression, Count::optional, {}, {}, 2},
                                      optional(target),
                                      {"note", Role::name, Accepts::label, Count::optional}}};
    return construct;
}

} // namespace koine
