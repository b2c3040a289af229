#include "convert/inference/inference.hpp"

#include "convert/inference/tree_queries.hpp"
#include "convert/inference/what_must_be_a_number.hpp"
#include "convert/inference/which_use_is_last.hpp"
#include "runtime/library/library.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// A chain of values that runs against the text takes a pass for each link. Beyond this, all is taken as unknown.
constexpr int most_passes = 40;
constexpr Abstract nothing{may_be::none};

/// Whether a value may be a list that stays where it came from.
bool stays_elsewhere(const Node& node) {
    if (node.kind == Kind::call) {
        const Node& callee = node[Role::callee];
        return callee.kind == Kind::attribute && !callee.text().empty() &&
               effect_of_method(callee.text()) != Does::shrink;
    }
    if (node.kind == Kind::library_call) {
        const From from = library().functions().at(node.text()).signature.gives.from;
        return from == From::choice || from == From::indexing || from == From::ranking || node.text() == "unpacked" ||
               (from == From::position && node.parts.size() > 2);
    }
    return is_assignable(node.kind) || node.kind == Kind::assign;
}

} // namespace

Knowledge infer(const Program& program, bool is_module, bool has_host, const Assumed& assumed) {
    return Inference(program, is_module, has_host, assumed).run();
}

Inference::Inference(const Program& program, bool is_module, bool has_host, const Assumed& assumed)
    : program_(program),
      is_open_(is_module || contains(*program.root, [](const Node& node) { return node.kind == Kind::import; })),
      is_module_(is_module), has_host_(has_host), assumed_(assumed),
      evidence_(gather_evidence(*program.root, assumed.sizes)), foreseen_numbers_(foresee_numbers(*program.root)) {}

Knowledge Inference::run() {
    knowledge_.has_overloads = is_open_;
    survey();
    mark_caught_errors();
    last_uses_ = find_last_uses(*program_.root, knowledge_, is_module_);
    bool is_settled = settle();
    // A function that nothing calls has to be written somehow, and numbers are the likeliest.
    bool has_uncalled = false;
    for (const Variable& variable : program_.variables) {
        if (!variable.is_parameter || variables_[&variable].types != 0) continue;
        variables_[&variable].types = may_be::integer;
        has_uncalled = true;
    }
    is_settled = is_settled && (!has_uncalled || settle());
    if (!is_settled) {
        for (const Variable& variable : program_.variables)
            shapes_.flow(variables_[&variable], Shapes::unknown());
        for (const auto& name : knowledge_.attributes)
            shapes_.flow(attributes_[name], Shapes::unknown());
        settle();
    }
    if (is_open_) shapes_.mark(Shapes::unknown(), trait::changed | trait::used_past_end);
    program_.nodes.for_each([&](const Node& node) {
        const Abstract value = values_[&node];
        if (value.types == 0 && !visited_.contains(&node)) return;
        knowledge_.nodes[&node] = summary(value, knowledge_.nodes[&node]);
    });
    for (const Variable& variable : program_.variables)
        knowledge_.variables[&variable] = summary(variables_[&variable], {});
    for (const auto& [name, value] : attributes_)
        knowledge_.fields[name] = summary(value, {});
    knowledge_.can_tell_list_copies = shapes_.any_change_shows();
    knowledge_.can_tell_tolerance |= is_open_;
    return std::move(knowledge_);
}

Known Inference::summary(Abstract value, Known known) {
    known.types = value.types;
    known.inside = 0;
    Abstract inner = value;
    for (int depth = 0; inner.shape != 0 && depth < 8; ++depth)
        known.inside |= (inner = shapes_.get(inner, Shapes::item)).types;
    if (inner.shape != 0 || ((known.inside | value.types) & may_be::record) != 0) known.inside = may_be::anything;
    known.must_grow = shapes_.has(value, trait::used_past_end);
    known.must_not_grow = shapes_.has(value, trait::error_is_caught);
    known.may_be_overrun = shapes_.has(value, trait::index_unproven);
    known.is_changed = shapes_.has(value, trait::changed | trait::from_outside);
    known.is_aliased = shapes_.is_aliased(value);
    known.result_is_used = shapes_.has(value, trait::result_used);
    return known;
}

void Inference::survey() {
    traverse(
        std::as_const(*program_.root),
        [&](const Node& node, const Node& parent, Role role) {
            if (node.kind == Kind::field || (node.kind == Kind::attribute && role == Role::target))
                knowledge_.attributes.insert(node[Role::name].text());
            if (node.kind == Kind::index &&
                (role == Role::target || (role == Role::object && written_.contains(&parent))))
                written_.insert(&node);
            else if (node.kind == Kind::index &&
                     (rejects_none(parent, role) ||
                      (parent.operation == Operation::add && parent.meaning.operands != Operands::appending)))
                none_is_error_.insert(&node);
        },
        [](const Node& /*node*/) {});
}

void Inference::mark_caught_errors() {
    bool in_functions = is_open_;
    const auto mark = [&](const Node& code) {
        walk(code, [&](const Node& node) { return !std::exchange(knowledge_.nodes[&node].errors_matter, true); });
    };
    walk(std::as_const(*program_.root), [&](const Node& node) {
        if (node.kind != Kind::expect && node.kind != Kind::try_catch) return true;
        const Node& tried = node[node.kind == Kind::expect ? Role::value : Role::body];
        in_functions |= Impact(tried).calls;
        mark(tried);
        return true;
    });
    walk(std::as_const(*program_.root), [&](const Node& node) {
        if (in_functions && is_callable(node.kind)) mark(node);
        return in_functions;
    });
}

bool Inference::settle() {
    for (int pass = 0; pass < most_passes; ++pass) {
        block(*program_.root, false);
        if (is_module_) expose_variables(*program_.root->scope());
        if (!shapes_.take_progress()) return true;
    }
    return false;
}

Abstract Inference::visit(const Node& node, bool is_used) {
    visited_.insert(&node);
    return values_[&node] = evaluate(node, is_used);
}

Abstract Inference::evaluate(const Node& node, bool is_used) {
    if (is_expression(node.kind) && node.kind != Kind::expect) return expression(node, is_used);
    if (is_loop(node.kind)) return loop(node, is_used);
    switch (node.kind) {
    case Kind::assign: return assignment(node, is_used);
    case Kind::if_else:
    case Kind::match: return choice(node, is_used);
    case Kind::expect: {
        const Abstract value = is_used ? stored(node[Role::value]) : visit(node[Role::value], false);
        return shapes_.join(value, block(node[Role::body], is_used));
    }
    case Kind::try_catch: {
        const Abstract value = block(node[Role::body], is_used);
        if (const Node* caught = node.find(Role::target)) write(*caught, shapes_.join(thrown_, {may_be::other}));
        return shapes_.join(value, block(node[Role::handler], is_used));
    }
    case Kind::declare: {
        const Node& type = node[Role::type];
        const bool is_library = !type.binding()->library.empty();
        write(node[Role::target],
              is_library ? library_function(node, type.binding()->library, {}) : apply(visit(type), {}, true));
        return nothing;
    }
    case Kind::import: write(node[Role::target], Shapes::unknown(may_be::record)); return nothing;
    case Kind::throw_value: shapes_.flow(thrown_, stored(node[Role::value])); return {};
    case Kind::return_value: give_back(node); return {};
    case Kind::break_loop:
    case Kind::continue_loop: return {};
    default: break;
    }
    if (!is_definition(node.kind)) return nothing;
    const Abstract function = callable(node);
    write(node[Role::target], function);
    return function;
}

void Inference::give_back(const Node& node) {
    const Node* given = node.find(Role::value);
    if (!function_) {
        if (given) visit(*given);
        return;
    }
    const Abstract function = fresh(*function_, may_be::function);
    const Abstract value = given ? visit(*given, shapes_.has(function, trait::result_used)) : nothing;
    shapes_.put(function, Shapes::result, value);
    const Variable* variable = given ? sole_variable(*given) : nullptr;
    const bool is_own = variable && variable->scope && variable->scope->function == function_ && !variable->captured;
    if (is_own && variable->is_parameter) shapes_.mark(value, trait::handed_back);
    if (given && !is_own) note_kept(*given, value, trait::aliased);
}

Abstract Inference::block(const Node& node, bool is_used, const Abstract* collector) {
    Abstract last = nothing;
    for (const Part& part : node.parts) {
        const Node& statement = *part.node;
        const bool is_last = &part == &node.parts.back();
        const bool is_wanted = collector ? is_last || statement.kind != Kind::assign : is_used && is_last;
        last = is_wanted ? stored(statement) : visit(statement, false);
        if (is_definition(statement.kind)) last = nothing;
        if (collector && is_wanted)
            shapes_.put(*collector, Shapes::item, {static_cast<TypeSet>(last.types & ~may_be::none), last.shape});
    }
    return is_used ? last : nothing;
}

Abstract Inference::choice(const Node& node, bool is_used) {
    Abstract value;
    bool is_complete = false;
    auto arms = node.all(Role::clause);
    if (node.kind == Kind::match) visit(node[Role::value]);
    const auto arm = [&](const Node& clause) {
        for (const Part& part : clause.parts)
            if (part.role == Role::condition || part.role == Role::value) visit(*part.node);
        value = shapes_.join(value, block(clause[Role::body], is_used));
        is_complete = clause.kind == Kind::otherwise;
    };
    if (node.kind == Kind::if_else) arm(node);
    for (const Node* clause : arms)
        arm(*clause);
    return is_complete || is_sequence(node) ? value : shapes_.join(value, nothing);
}

Abstract Inference::loop(const Node& node, bool is_used) {
    for (const Part& part : node.parts)
        if (part.role != Role::body && part.role != Role::target)
            visit(*part.node, is_expression(part.node->kind) || part.role == Role::value);
    if (node.kind == Kind::counted_loop) {
        const Node& counter = node[Role::target];
        write(counter, values_[&node[Role::from]]);
        const Abstract step = node.find(Role::step) ? values_[&node[Role::step]] : Abstract{may_be::natural};
        write(counter, operate(node, Operation::add, node.meaning.operands, read(counter), step));
        values_[&counter] = read(counter);
    }
    if (node.kind == Kind::for_each) {
        const Abstract collection = values_[&node[Role::value]];
        const Abstract item = items_of(collection);
        write(node[Role::target], item);
        values_[&node[Role::target]] = item;
        shapes_.mark(item, trait::aliased);
    }
    const size_t changes_before = changes_seen_;
    const Abstract list = fresh(node, may_be::array);
    block(node[Role::body], false, is_used ? &list : nullptr);
    if (node.kind == Kind::for_each && changes_seen_ != changes_before)
        note_kept(node[Role::value], values_[&node[Role::value]], trait::aliased);
    return list;
}

Abstract Inference::assignment(const Node& node, bool is_used) {
    const Node& target = node[Role::target];
    const Abstract value = stored(node[Role::value]);
    if (is_used) shapes_.mark(value, trait::aliased);
    if (const Node& given = node[Role::value];
        given.operation == Operation::add && given.meaning.operands == Operands::sequences && given.written.implicit)
        note_change(given[Role::left]);
    if (target.binding()) {
        write(target, value);
        values_[&target] = read(target);
        const Node& given = node[Role::value];
        const bool appends = given.operation == Operation::add && given.meaning.operands == Operands::appending &&
                             (value.types & may_be::array) != 0;
        changes_seen_ += appends ? 1 : 0;
        const bool is_own = sole_variable(target) && (!function_ || !sole_variable(target)->scope ||
                                                      sole_variable(target)->scope->function == function_);
        if (appends && !is_own && !std::exchange(calls_change_lists_, true)) shapes_.note_progress();
    } else if (target.kind == Kind::attribute) {
        visit(target[Role::object]);
        shapes_.flow(attributes_[target[Role::name].text()], value);
        if (is_open_) shapes_.escape(value);
    } else if (target.kind == Kind::index) {
        visit(target);
        shapes_.put(values_[&target[Role::object]], Shapes::item, value);
        note_change(target[Role::object]);
    }
    return value;
}

void Inference::note_change(const Node& place) {
    const Abstract list = values_[&place];
    if (place.kind == Kind::index) note_change(place[Role::object]);
    if ((list.types & may_be::array) == 0) return;
    ++changes_seen_;
    const Variable* variable = sole_variable(place);
    const bool is_callers = function_ && place.kind != Kind::index &&
                            (!variable || !variable->scope || variable->scope->function != function_);
    if (is_callers && !std::exchange(calls_change_lists_, true)) shapes_.note_progress();
    // Where lists are copied, the change is stored back only into one variable, an item or an attribute.
    const bool is_stored_back = variable || place.kind == Kind::index || place.kind == Kind::attribute;
    shapes_.mark(list, trait::changed | trait::may_be_long | (function_ ? trait::changed_in_function : 0) |
                           (is_stored_back ? 0 : trait::aliased));
}

Abstract Inference::stored(const Node& node) {
    const Abstract value = visit(node);
    note_kept(node, value, trait::aliased);
    return value;
}

void Inference::note_kept(const Node& node, Abstract value, unsigned traits) {
    if (stays_elsewhere(node) && !last_uses_.contains(&node)) shapes_.mark(value, traits);
}

Abstract Inference::callable(const Node& node) {
    const Node* outer = std::exchange(function_, &node);
    const Abstract function = fresh(node, may_be::function);
    size_t slot = Shapes::result;
    for (const Node* parameter : node.all(Role::parameter)) {
        const Abstract given = shapes_.get(function, ++slot);
        write(*parameter, given);
        // An inner function may hold on to it after the call.
        if (parameter->binding()->candidates.front().variable->captured) shapes_.mark(given, trait::aliased);
    }
    for (const Node* field : node.all(Role::item)) {
        const Node* type = field->find(Role::type);
        Abstract value = shapes_.get(function, ++slot);
        shapes_.mark(value, trait::aliased);
        if (type && !type->binding()->library.empty())
            value = shapes_.join(value, library_function(*field, type->binding()->library, {}));
        else
            value = shapes_.join(value, type                       ? apply(visit(*type), {}, true)
                                        : field->find(Role::value) ? stored((*field)[Role::value])
                                                                   : nothing);
        if (type && field->find(Role::value)) value = shapes_.join(value, stored((*field)[Role::value]));
        shapes_.flow(attributes_[(*field)[Role::name].text()], value);
        if (is_open_) shapes_.escape(value);
    }
    const Node* body = node.find(Role::body);
    if (body) block(*body, false);
    if (!body || falls_through(*body)) shapes_.put(function, Shapes::result, body ? nothing : Abstract{may_be::record});
    function_ = outer;
    return function;
}

Abstract Inference::read(const Node& name) {
    if (has_host_ && name.binding()->candidates.empty()) return Shapes::unknown();
    Abstract value = name.binding()->library.empty() ? Abstract() : Shapes::unknown(may_be::function);
    for (const Candidate& candidate : name.binding()->candidates) {
        const Variable& variable = *candidate.variable;
        value = shapes_.join(value, candidate.as_attribute ? attributes_[name.text()]
                                    : variable.is_self     ? Abstract{may_be::record}
                                                           : variables_[&variable]);
    }
    if (evidence_.numeric.contains(&name) ||
        (foreseen_numbers_.contains(&name) && !knowledge_.nodes[&name].errors_matter))
        value.types &= may_be::number | (evidence_.booleans_count ? may_be::boolean : 0) |
                       (knowledge_.has_overloads ? may_be::record : 0);
    return value;
}

void Inference::write(const Node& name, Abstract value) {
    for (const Candidate& candidate : name.binding()->candidates)
        shapes_.flow(variables_[candidate.variable], value);
}

bool Inference::is_hook(const Variable& variable) const {
    return std::ranges::any_of(program_.semantics.hooks, [&](const auto& hook) { return hook.first == variable.name; });
}

/// The variables of an instance are its attributes.
void Inference::expose_variables(const Scope& scope) {
    for (const Variable* variable : scope.variables) {
        if (is_hook(*variable) && !std::exchange(knowledge_.has_overloads, true)) shapes_.note_progress();
        knowledge_.attributes.insert(variable->name);
        Abstract& value = variables_[variable];
        if (is_hook(*variable)) shapes_.escape(value);
        if (is_open_) shapes_.flow(value, Shapes::unknown());
        if (variable->is_parameter) shapes_.mark(value, trait::aliased);
        shapes_.flow(attributes_[variable->name], value);
        shapes_.flow(value, attributes_[variable->name]);
    }
}

} // namespace koine
