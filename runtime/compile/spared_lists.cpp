// A list that is made only to be looked through need not be made, or not anew. Otherwise a step that should take
// constant time, such as asking whether a key is among a dictionary's keys, would copy a whole holder.
#include "runtime/compile/function_compiler.hpp"
#include "runtime/library/kinds.hpp"
#include "runtime/library/shortcuts.hpp"

namespace koine {
namespace {

constexpr int any_array = type_bit(Type::stack) - type_bit(Type::lazy_array);
constexpr int any_holder = type_bit(Type::record) - type_bit(Type::text);

/// The one argument of a call of this library function, or null.
const Node* only_argument(const Node& call, std::string_view id) {
    return library_called(call) == id && call.all(Role::argument).size() == 1 ? call.find(Role::argument) : nullptr;
}

/// The library's method that a node may call with no arguments, or empty.
std::string_view bare_method(const Node& call) {
    const Node* callee = call.kind == Kind::call && call.parts.size() == 1 ? call.find(Role::callee) : nullptr;
    return callee && callee->kind == Kind::attribute ? callee->text() : std::string_view();
}

/// The types that a function reads just as it would a list of their items, as bits.
int types_read_alike(std::string_view id) {
    if (id == "Set") return any_holder;
    return id == "sum" || id == "product" || id == "reversed" || id == "Deque" ? any_array : 0;
}

} // namespace

/// Whether the node gives a list that nothing else holds.
bool FunctionCompiler::makes_list(const Node& node) const {
    const std::string_view method = bare_method(node), function = library_called(node);
    if (method == "keys" || method == "values") return !unit_.may_be_attribute(node[Role::callee][Role::name].text());
    return function == "span" || function == "part_of" || function == "items_of";
}

void FunctionCompiler::invoke_bare(const Node& call, Reg receiver) {
    const Node& callee = call[Role::callee];
    out_.emit(call, Opcode::invoke, receiver, site(callee[Role::name].text(), callee.text()), receiver).flag = true;
}

bool FunctionCompiler::call_by_shortcut(const Node& node, const std::string& id, std::vector<Node*> arguments, Reg to) {
    if (arguments.empty() || arguments.size() != library().functions().at(id).least) return false;
    const Node& inner = *arguments.back();
    const bool is_method = !bare_method(inner).empty();
    const std::string inner_id = is_method ? "." + std::string(bare_method(inner)) : std::string(library_called(inner));
    if (inner_id.empty()) return false;
    const auto passed_on = is_method ? std::vector{inner[Role::callee].find(Role::object)} : inner.all(Role::argument);
    const size_t outer_count = arguments.size();
    arguments.pop_back();
    arguments.insert(arguments.end(), passed_on.begin(), passed_on.end());
    const Native* shortcut = find_shortcut(id, inner_id, arguments.size());
    if (!shortcut) return false;

    const Reg first = window(arguments), last = first + static_cast<int>(outer_count - 1), answer = out_.allocate();
    Label answered;
    out_.emit(node, Opcode::call_native, first, native_site(*shortcut, {}, arguments.size()), answer);
    out_.jump(node, answered, Opcode::jump_if_set, answer);
    if (is_method)
        invoke_bare(inner, last);
    else
        out_.emit(inner, Opcode::call_native, last, native_site(inner_id, passed_on.size()), last);
    out_.emit(node, Opcode::call_native, first, native_site(id, outer_count), answer);
    out_.place(answered);
    out_.move(node, to, answer);
    return true;
}

/// `call` is `items_of(holder)`, and `value` has the holder.
void FunctionCompiler::list_unless_of_type(const Node& call, Reg value, int types) {
    Label listed;
    out_.jump(call, listed, Opcode::jump_if_type, value, types);
    out_.emit(call, Opcode::call_native, value, native_site("items_of", 1), value);
    out_.place(listed);
}

bool FunctionCompiler::call_on_holder_itself(const Node& node, const std::string& id, const Node& argument, Reg to) {
    const Node* holder = types_read_alike(id) != 0 ? only_argument(argument, "items_of") : nullptr;
    if (!holder) return false;
    const bool any_set_will_do = id == "Set" && &node == set_to_read_;
    const Reg value = out_.allocate();
    expression(*holder, value);
    Label done;
    if (any_set_will_do) out_.jump(node, done, Opcode::jump_if_type, value, type_bit(Type::set));
    list_unless_of_type(argument, value, types_read_alike(id));
    out_.emit(node, Opcode::call_native, value, native_site(id, 1), value);
    out_.place(done);
    out_.move(node, to, value);
    return true;
}

bool FunctionCompiler::branch_on_kind(const Node& node, bool when, Label& target) {
    if (library_called(node) != "is_in") return false;
    const auto arguments = node.all(Role::argument);
    const Node* subject = arguments.size() == 2 ? only_argument(*arguments[1], "kinds_of") : nullptr;
    if (!subject || arguments[0]->kind != Kind::text) return false;
    int fitting = 0;
    for (int type = 0; type < type_count; ++type)
        fitting |= arguments[0]->text() == kind_name(static_cast<Type>(type)) ? 1 << type : 0;

    const Reg value = operand(*subject);
    // An object goes by the names of its classes.
    const int object = type_bit(Type::record), jumping = (when ? fitting : ~fitting) & ~object;
    Label done;
    out_.jump(node, target, Opcode::jump_if_type, value, jumping);
    out_.jump(node, done, Opcode::jump_if_type, value, ~object);
    const Reg name = out_.allocate(2);
    expression(*arguments[0], name);
    out_.emit(*arguments[1], Opcode::call_native, value, native_site("kinds_of", 1), name + 1);
    out_.emit(node, Opcode::call_native, name, native_site("is_in", 2), name);
    branch_on(node, name, when, target, Operands::mixed);
    out_.place(done);
    return true;
}

/// For `reversed(span(FROM, TO))`, leaves a count from `items` on and goes to the loop if the bounds are integers.
bool FunctionCompiler::count_backwards(const Node& collection, Reg items, Loop& loop) {
    const Node* forwards = optimises() ? only_argument(collection, "reversed") : nullptr;
    if (forwards && only_argument(*forwards, "items_of")) forwards = forwards->find(Role::argument);
    if (!forwards || library_called(*forwards) != "span" || forwards->all(Role::argument).size() != 2) return false;
    out_.allocate(3);
    const Temporaries temporaries(out_);
    const Reg bounds = window(forwards->all(Role::argument));
    Label as_list;
    for (const int index : {0, 1}) {
        out_.jump(collection, as_list, Opcode::jump_if_type, bounds + index, ~type_bit(Type::integer));
        operate(collection, Operation::subtract, Opcode::add_integer, items + (1 - index), bounds + index, -1);
    }
    load(collection, items + 2, Value::of_integer(-1));
    out_.jump(collection, loop.next_pass, Opcode::jump_if_range, items);
    out_.place(as_list);
    out_.emit(*forwards, Opcode::call_native, bounds, native_site("span", 2), items);
    out_.emit(collection, Opcode::call_native, items, native_site("reversed", 1), items);
    return true;
}

/// What `start_iteration` is to be given. A dictionary stands for its keys.
void FunctionCompiler::holder_to_go_through(const Node& collection, Reg to) {
    if (!optimises() || bare_method(collection) != "keys") return only_read(collection, to);
    Label ready;
    expression(collection[Role::callee][Role::object], to);
    out_.jump(collection, ready, Opcode::jump_if_type, to, type_bit(Type::dictionary));
    invoke_bare(collection, to);
    out_.place(ready);
}

/// `for row in zipped([A, B])` goes through the columns side by side, and makes each row as its turn comes.
bool FunctionCompiler::go_through_rows(const Node& node, Loop& loop, Result collector) {
    const Node& collection = node[Role::value];
    const Node* columns = optimises() && !copies_lists() ? only_argument(collection, "zipped") : nullptr;
    if (!columns || columns->kind != Kind::list || columns->parts.empty()) return false;
    const auto count = static_cast<int>(columns->parts.size());
    const Reg first = out_.next_free();
    const auto column = [&](int index) { return first + 2 * index; };
    for (const Part& part : columns->parts)
        expression(*part.node, out_.allocate(2));
    for (int index = 0; index < count; ++index) {
        // The loop must not see what its body does to a list.
        const Node& source = *columns->parts[index].node;
        list_unless_of_type(collection, column(index), type_bit(Type::text) | (makes_list(source) ? any_array : 0));
        out_.emit(collection, Opcode::start_iteration, column(index));
    }

    const Node& name = node[Role::target];
    const Result home = register_of(*name.binding());
    const Reg items = out_.allocate(count), row = home ? *home : out_.allocate();
    Label top;
    out_.jump(node, loop.next_pass);
    out_.place(top);
    for (int index = 1; index < count; ++index) {
        Label has_item;
        out_.jump(node, has_item, Opcode::iterate, column(index), items + index);
        out_.jump(node, loop.exit);
        out_.place(has_item);
    }
    out_.emit(collection, Opcode::new_tuple, row, items, count);
    if (!home) write(name, *name.binding(), row);
    loop_body(node, loop, collector);
    out_.place(loop.next_pass);
    out_.jump(node, top, Opcode::iterate, first, items);
    out_.place(loop.exit);
    return true;
}

} // namespace koine
