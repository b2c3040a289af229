// What the library's functions and methods give. One that is not listed here loses track of its arguments, which is
// always safe.
#include "convert/inference/inference.hpp"

#include "convert/inference/tree_queries.hpp"

namespace koine {
namespace {

using namespace may_be;
using Results = std::map<std::string_view, TypeSet>;

/// Those that keep no argument and give a simple value.
const Results simple_functions = {{"print", none},
                                  {"print_joined", none},
                                  {"write", none},
                                  {"write_text", none},
                                  {"write_text_line", none},
                                  {"write_file", none},
                                  {"seed", none},
                                  {"None", none},
                                  {"error", 0},
                                  {"read_line", text},
                                  {"prompt", text},
                                  {"to_text", text},
                                  {"Text", text},
                                  {"character", text},
                                  {"read_integer", integer},
                                  {"to_index", integer},
                                  {"random_integer", integer},
                                  {"length", natural},
                                  {"character_code", natural},
                                  {"to_boolean", boolean},
                                  {"Boolean", boolean},
                                  {"has_attribute", boolean},
                                  {"is_in", boolean},
                                  {"to_number", number},
                                  {"current_time", number},
                                  {"random", number},
                                  {"pi", decimal},
                                  {"square_root", natural | decimal},
                                  {"sine", number},
                                  {"cosine", number},
                                  {"tangent", number},
                                  {"arc_sine", number},
                                  {"arc_cosine", number},
                                  {"arc_tangent", number},
                                  {"exponential", number},
                                  {"logarithm", number},
                                  {"determinant", number}};

const Results simple_methods = {{"size", natural},      {"is_empty", boolean}, {"has_next", boolean},
                                {"contains", boolean},  {"index_of", integer}, {"starts_with", boolean},
                                {"ends_with", boolean}, {"substring", text},   {"character_at", text},
                                {"upper_case", text},   {"lower_case", text},  {"trim", text},
                                {"replace", text},      {"join", text},        {"kind", text},
                                {"message", text},      {"reset_next", none},  {"floor", integer},
                                {"ceiling", integer},   {"round", integer},    {"sum", number}};

const Results constructors = {{"Array", array},           {"DynamicArray", array}, {"StaticArray", array},
                              {"Dictionary", dictionary}, {"Stack", container},    {"Queue", container},
                              {"Set", container},         {"Multiset", container}, {"BinaryTree", container},
                              {"Collection", container}};

const std::map<std::string_view, Operation> operator_methods = {{"plus", Operation::add},
                                                                {"concatenate", Operation::add},
                                                                {"minus", Operation::subtract},
                                                                {"times", Operation::multiply},
                                                                {"divided_by", Operation::divide}};

bool is_among(std::string_view id, std::initializer_list<std::string_view> ids) {
    return std::ranges::find(ids, id) != ids.end();
}

} // namespace

Abstract Inference::lose(const Values& arguments) {
    for (const Abstract& argument : arguments)
        shapes_.escape(argument);
    return Shapes::unknown();
}

Abstract Inference::library_function(const Node& origin, const std::string& id, const Values& arguments) {
    const Abstract first = arguments.empty() ? Abstract() : arguments.front();
    if (const auto simple = simple_functions.find(id); simple != simple_functions.end()) {
        knowledge_.can_tell_tolerance |= (simple->second & decimal) != 0;
        return {simple->second};
    }
    if (is_among(id, {"to_integer", "floor", "ceiling", "round"}) && arguments.size() == 1)
        return {within(first.types, natural | boolean) ? natural : integer};
    if (id == "absolute") return {static_cast<TypeSet>(natural | (first.types & decimal))};
    if (id == "Number" && arguments.empty()) return {natural};
    if (is_among(id, {"Number", "round"})) return library_function(origin, "to_number", arguments);
    if (const auto operation = find_operation(id); operation && !arguments.empty()) {
        if (is_unary(*operation)) return unary(*operation, first);
        const Node* rule = arguments.size() == 3 ? origin.parts.back().node : nullptr;
        if (arguments.size() == 2 || (rule && rule->kind == Kind::text && find_operands(rule->text)))
            return operate(origin, *operation, rule ? *find_operands(rule->text) : Operands::mixed, first,
                           arguments[1]);
    }
    return list_function(origin, id, arguments);
}

Abstract Inference::list_function(const Node& origin, const std::string& id, const Values& arguments) {
    const Abstract first = arguments.empty() ? Abstract() : arguments.front();
    if (const auto constructor = constructors.find(id); constructor != constructors.end()) {
        const Abstract made = copy_items(origin, constructor->second, arguments.empty() ? first : arguments.back());
        shapes_.mark(made, id == "Array" ? trait::lazy : 0);
        shapes_.put(made, Shapes::item, {static_cast<TypeSet>(id == "StaticArray" ? none : 0)});
        return made;
    }
    if (id == "read_value") {
        knowledge_.can_tell_tolerance = true;
        const Abstract typed = fresh(origin, simple | array | dictionary);
        shapes_.mark(typed, trait::lazy);
        shapes_.put(typed, Shapes::item, typed);
        shapes_.put(typed, Shapes::key, typed);
        return typed;
    }
    if (id == "arguments") return copy_items(origin, array, {text});
    if (id == "sorted") return copy_items(origin, array, first);
    if (id == "reversed")
        return shapes_.join(copy_items(origin, within(first.types, text) ? 0 : array, first),
                            {static_cast<TypeSet>(first.types & text)});
    if (is_among(id, {"in_both", "in_one"}) && arguments.size() == 2) {
        copy_items(origin, array, arguments[1]);
        return copy_items(origin, array, first);
    }
    if (is_among(id, {"filter", "map"}) && arguments.size() == 2) {
        const Abstract answer = apply(arguments[1], {items_of(first)}, true);
        const Abstract result = copy_items(origin, array, id == "filter" ? first : Abstract());
        shapes_.mark(items_of(first), trait::aliased);
        if (id == "map") shapes_.put(result, Shapes::item, answer);
        return result;
    }
    if (id == "span" && !arguments.empty()) return span(origin, arguments);
    if (is_among(id, {"minimum", "maximum", "sum", "product"})) {
        const bool is_one_list = arguments.size() == 1 && (first.types & (array | container | dictionary)) != 0;
        Abstract all =
            is_one_list ? shapes_.join(items_of(first), {static_cast<TypeSet>(first.types & simple)}) : first;
        for (size_t index = 1; index < arguments.size(); ++index)
            all = shapes_.join(all, arguments[index]);
        return id == "sum" || id == "product" ? Abstract{calculate(origin, Operation::add, natural, all.types & number)}
                                              : all;
    }
    knowledge_.can_tell_tolerance = true;
    return lose(arguments);
}

Abstract Inference::span(const Node& origin, const Values& arguments) {
    const auto numbers_in = [&](const Abstract& value) {
        return static_cast<TypeSet>((value.types | items_of(value).types) & number);
    };
    const TypeSet start = arguments.size() == 1 ? natural : numbers_in(arguments[0]);
    const Abstract numbers{
        calculate(origin, Operation::add, start, arguments.size() > 2 ? numbers_in(arguments[2]) : natural)};
    const Abstract list = fresh(origin, array);
    if ((arguments[0].types & number) != 0) shapes_.put(list, Shapes::item, numbers);
    if ((arguments[0].types & array) == 0) return list;
    // A point is a list like the one that the span starts from.
    shapes_.put(arguments[0], Shapes::item, numbers);
    shapes_.put(list, Shapes::item, {array, arguments[0].shape});
    return list;
}

Abstract Inference::library_method(const Node& origin, const Node& attribute, Abstract receiver,
                                   const Values& arguments) {
    const std::string& id = attribute.text;
    if (receiver.types == 0 || (receiver.types == record && id != "equal" && id != "not_equal")) return {};
    if (const auto simple = simple_methods.find(id); simple != simple_methods.end()) {
        knowledge_.can_tell_tolerance |= id == "sum";
        return {simple->second};
    }
    const auto operation = operator_methods.contains(id) ? operator_methods.at(id) : find_operation(id);
    if (operation && arguments.size() == 1)
        return operate(attribute, *operation, Operands::same_type, receiver, arguments.front());
    if (id == "opposite")
        return {static_cast<TypeSet>((receiver.types & (boolean | decimal)) |
                                     ((receiver.types & number) != 0 ? integer : 0))};
    if (id == "split") return copy_items(origin, array, {text});
    if (is_among(id, {"push", "pop", "insert", "remove", "resize"})) note_change(attribute[Role::object]);
    return container_method(origin, id, receiver, arguments);
}

Abstract Inference::container_method(const Node& origin, const std::string& id, Abstract receiver,
                                     const Values& arguments) {
    const Abstract item = shapes_.get(receiver, Shapes::item);
    if (is_among(id, {"push", "insert", "enqueue", "add", "add_item", "resize"}) && !arguments.empty()) {
        shapes_.put(receiver, Shapes::item, id == "resize" ? Abstract{none} : arguments.back());
        return {none};
    }
    if (is_among(id, {"pop", "peek", "dequeue", "get_next", "get_minimum", "get_maximum", "remove_minimum",
                      "remove_maximum"}))
        return item;
    if (id == "remove")
        return shapes_.join((receiver.types & (array | dictionary)) != 0 ? item : Abstract(),
                            {static_cast<TypeSet>(receiver.types == array ? 0 : none)});
    if (is_among(id, {"to_array", "keys", "values", "tree_list", "tree_sorted"})) {
        const Abstract list = copy_items(origin, array, id == "values" ? Abstract{array, receiver.shape} : receiver);
        shapes_.mark(list, trait::lazy);
        return list;
    }
    lose({receiver});
    return lose(arguments);
}

} // namespace koine
