#include "runtime/library/library.hpp"

#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

TypeSet type_set_of(Type type) {
    switch (type) {
    case Type::none: return may_be::none;
    case Type::boolean: return may_be::boolean;
    case Type::integer:
    case Type::big_integer: return may_be::integer;
    case Type::decimal: return may_be::decimal;
    case Type::text: return may_be::text;
    case Type::lazy_array:
    case Type::dynamic_array:
    case Type::static_array:
    case Type::tuple: return may_be::array;
    case Type::dictionary: return may_be::dictionary;
    case Type::record: return may_be::record;
    case Type::native:
    case Type::closure:
    case Type::bound_method: return may_be::function;
    default: return type >= Type::stack && type <= Type::multiset ? may_be::container : may_be::other;
    }
}

} // namespace

void fail_argument_count(const std::string& name, size_t least, size_t most, size_t given) {
    const char* id = least == most   ? "run.argument_count"
                     : given < least ? "run.too_few_arguments"
                                     : "run.too_many_arguments";
    raise(error_kind::arguments, Message(id)
                                     .with("name", name)
                                     .with("wanted", static_cast<int64_t>(given < least ? least : most))
                                     .with("given", static_cast<int64_t>(given)));
}

void Native::check_count(Vm& vm, size_t count) const {
    if (count >= least && most == any_number) return;
    const size_t receiver = is_method ? 1 : 0;
    fail_argument_count(typed_name(vm.origin()), least - receiver, most - receiver, count - receiver);
}

Heap& Call::heap() const {
    return vm.heap();
}

const Value& Call::number(size_t index) const {
    if (!arguments[index].is_number()) reject(index, Message("wanted.number"));
    return arguments[index];
}

double Call::decimal(size_t index) const {
    return to_double(number(index));
}

int64_t Call::whole(size_t index) const {
    if (arguments[index].is(Type::integer)) return arguments[index].integer;
    const auto whole = whole_number(arguments[index]);
    if (!whole) reject(index, Message("wanted.whole_number"));
    return *whole;
}

const Text& Call::text(size_t index) const {
    if (!arguments[index].is(Type::text)) reject(index, Message("wanted.text"));
    return arguments[index].as<Text>();
}

const Items& Call::items(size_t index) const {
    const Value& value = arguments[index];
    const List* list = value.is_list() ? &value.as<List>() : list_items(heap(), value);
    if (!list) reject(index, Message("wanted.list"));
    vm.work(list->items.size());
    return list->items;
}

List& Call::new_list_of(size_t index) const {
    const Value source = iterable(vm, arguments[index]);
    vm.work(source.as<List>().items.size());
    const bool is_new = !arguments[index].is_array() && !arguments[index].is(Type::record);
    return is_new ? source.as<List>() : make_list(heap(), Type::dynamic_array, source.as<List>().items);
}

Operands Call::rule() const {
    return vm.origin().meaning.operands;
}

Value Call::text_result(std::string_view utf8) const {
    return make_text(heap(), utf8);
}

Value Call::decimal_result(double number) const {
    return snapped(make_decimal(number), vm.semantics().tolerance);
}

std::string Call::name() const {
    return typed_name(vm.origin());
}

void Call::reject(size_t index, Message wanted) const {
    std::optional<Message> hint;
    if (wanted.id == "wanted.text") hint = Message("hint.make_text");
    raise(error_kind::type, Message("run.bad_argument").with("name", name()).with("wanted", std::move(wanted)),
          {{"value", arguments[index]}}, hint);
}

Library::Library() {
    for (const auto add : {add_console, add_declared, add_files, add_formatting, add_kinds, add_list_edits, add_sorting,
                           add_open_files, add_lists, add_maths, add_matrices, add_operations, add_structures,
                           add_texts, add_values, add_robot, add_turtle})
        add(*this);
}

void Library::add_method(const std::string& id, const Types& receivers, Native native) {
    const Parameters& parameters = native.signature.parameters;
    native.least = parameters.least + 1;
    native.most = parameters.most == any_number ? any_number : parameters.most + 1;
    Native& stored = method_bodies_.emplace_back(native);
    Method& method = methods_[id];
    method.overloads.push_back(&stored);
    for (const Type type : receivers) {
        method.by_type.at(static_cast<size_t>(type)) = &stored;
        stored.receivers |= type_set_of(type);
    }
    method.changes_list |= (stored.receivers & may_be::array) != 0 && stored.signature.does >= Does::change;
}

const Library& library() {
    static const Library instance;
    return instance;
}

} // namespace koine
