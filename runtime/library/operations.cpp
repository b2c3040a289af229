// Every operator as a function, so that a dialect can say what it has no operator for, and most of them as methods.
#include "runtime/values/compare.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

/// One more argument may name the rule for operands. With a logical operation, "same_type" allows only Booleans.
Value operation_function(const Call& call) {
    const auto operation = call.variant<Operation>();
    const size_t count = is_unary(operation) ? 1 : 2;
    auto rule = std::optional(Operands::mixed);
    if (call.size() > count) rule = find_operands(call.text(count).bytes());
    if (!rule) call.reject(count, Message("wanted.choice").with("choices", quote_each(operands_names())));
    if (is_logical(operation) || operation == Operation::logical_not)
        for (const Value& operand : call.arguments.first(count))
            truth_of(operand, rule == Operands::same_type);
    return count == 1 ? apply(call.vm, operation, *rule, call[0]) : apply(call.vm, operation, *rule, call[0], call[1]);
}

Value operation_method(const Call& call) {
    const auto operation = call.variant<Operation>();
    if (is_logical(operation)) truth_of(call[1], true);
    const bool any_types = operation == Operation::equal || operation == Operation::not_equal;
    return apply(call.vm, operation, any_types ? Operands::mixed : Operands::same_type, call[0], call[1]);
}

Value opposite(const Call& call) {
    return apply(call.vm, call[0].is(Type::boolean) ? Operation::logical_not : Operation::negate, Operands::same_type,
                 call[0]);
}

Types operator+(Types first, const Types& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

void add_operations(Library& library) {
    for (const auto& name : operation_names()) {
        const Operation operation = *find_operation(name);
        const auto parameters = is_unary(operation) ? Parameters("VALUE[, RULE]") : Parameters("LEFT, RIGHT[, RULE]");
        library.function(name, {parameters, {may_be::anything, From::operation}}, operation_function, operation);
    }

    const Types numbers = {Type::integer, Type::big_integer, Type::decimal};
    const Types booleans = {Type::boolean};
    const Types joinable = {Type::text, Type::lazy_array, Type::dynamic_array, Type::static_array};
    Types everything;
    for (int type = static_cast<int>(Type::none); type <= static_cast<int>(Type::monad); ++type)
        everything.push_back(static_cast<Type>(type));

    const auto method = [&](const char* id, const Types& receivers, Operation operation) {
        library.method(id, receivers, {"RIGHT", {may_be::anything, From::operation}}, operation_method, operation);
    };
    method("plus", numbers + booleans + joinable, Operation::add);
    method("concatenate", joinable, Operation::add);
    method("minus", numbers, Operation::subtract);
    method("times", numbers + booleans, Operation::multiply);
    method("divided_by", numbers, Operation::divide);
    method("remainder", numbers, Operation::remainder);
    method("equal", everything, Operation::equal);
    method("not_equal", everything, Operation::not_equal);
    for (const Operation each :
         {Operation::less, Operation::less_or_equal, Operation::greater, Operation::greater_or_equal})
        method(name_of(each).c_str(), numbers + Types{Type::text}, each);
    for (const Operation each :
         {Operation::logical_and, Operation::logical_or, Operation::logical_xor, Operation::logical_nand})
        method(name_of(each).c_str(), booleans, each);
    library.method("opposite", numbers + booleans, {"", {may_be::boolean | may_be::number, From::opposite}}, opposite);
}

} // namespace koine
