// Notes what each declaration says, and then puts in its place the assignment of a first value.
#include "parser/lower/type_reader.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

Nodes declared_names(const Node& node) {
    Nodes names = node.all(node.kind == Kind::field ? Role::name : Role::target);
    std::ranges::copy(node.all(Role::item), std::back_inserter(names));
    return names;
}

bool has_declared_type(const Node& node) {
    return node.find(Role::type) && node[Role::type].kind == Kind::short_statement;
}

const std::string& class_name_of(const Routine& routine) {
    return (*routine.node)[Role::target].text();
}

class Declarations {
public:
    explicit Declarations(Lowering& lowering) : lowering_(lowering), types_(lowering) {}

    void run() {
        lowering_.each_node(
            [&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) { note_constants(node, routine); });
        lowering_.each_node(
            [&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) { note_types(node, routine); });
        // The type of an array's items may be declared before its size, or after.
        for (const auto& [sized, routine] : sized_) {
            Named& named = routine->names[(*sized)[Role::target].text()];
            if (named.type->base != DeclaredType::Base::array) named.type = &types_.sized(*sized, *named.type);
            named.is_declared = true;
            has_own_size_.insert(&named);
        }
        lowering_.replace_statements(
            [&](Node& statement, Nodes& out, Routine& routine) { expand(statement, out, routine); });
        for (Routine* routine : routines_)
            finish(*routine);
    }

private:
    void note_constants(const Node& node, Routine& routine) {
        if (is_construct(node, "constant")) {
            const auto value = types_.constant_value(node[Role::value], routine);
            Named& named = routine.names[node[Role::target].text()];
            if (named.is_constant)
                lowering_.mistake(node[Role::target], Message("name.constant").with("name", node[Role::target].text()));
            named.is_constant = named.is_declared = true;
            named.value = value;
            named.type = &lowering_.type_of(node[Role::value], routine);
        } else if (is_construct(node, "enumeration")) {
            const std::string& name = node[Role::target].text();
            auto& spellings = lowering_.enumerations[name] = {};
            for (const Node* member : node.all(Role::item)) {
                spellings.emplace_back(member->span().text());
                routine.names[member->text()] = {.type = &lowering_.keep({DeclaredType::Base::enumeration, name, name}),
                                                 .is_declared = true,
                                                 .is_constant = true};
            }
        }
    }

    void note_types(Node& node, Routine& routine) {
        if (node.kind == Kind::structure) note_fields(node, routine);
        if (is_callable(node.kind)) note_head(node, lowering_.routine_of(node, &routine));
        if (is_construct(node, "arrays"))
            for (const Node* sized : node.all(Role::item))
                if (sized->find(Role::key)) sized_.emplace_back(sized, &routine);
        if (!is_construct(node, "variables") || !has_declared_type(node)) return;
        const DeclaredType& type = types_.read(node.find(Role::type), routine);
        for (const Node* name : node.all(Role::target)) {
            Named& named = routine.names[name->text()];
            if (named.is_declared && (named.type->base != type.base || named.type->first != type.first))
                lowering_.mistake(
                    *name, Message("name.declared_twice").with("name", name->text()).with("type", named.type->written));
            named.type = &type;
            named.is_declared = true;
        }
    }

    void note_fields(Node& structure, Routine& routine) {
        const std::string& owner = structure[Role::target].text();
        const Nodes written = structure.all(Role::item);
        drop_parts(structure, Role::item);
        for (Node* field : written) {
            if (!has_declared_type(*field)) {
                lowering_.members.add_field(owner, (*field)[Role::name].text(), unknown_type);
                structure.add(Role::item, *field);
                continue;
            }
            const DeclaredType& type = types_.read(field->find(Role::type), routine);
            for (Node* name : declared_names(*field)) {
                lowering_.members.add_field(owner, name->text(), type);
                Node& value = field->find(Role::value) ? lowering_.build.copy((*field)[Role::value])
                                                       : types_.first_value(type, *field);
                structure.add(Role::item,
                              lowering_.build.make(Kind::field, *field, {{Role::name, name}, {Role::value, &value}}));
                structure.parts.back().node->set_comments(field->take_comments());
            }
        }
    }

    void note_head(Node& node, Routine& routine) {
        routines_.push_back(&routine);
        const Nodes written = node.all(Role::parameter);
        drop_parts(node, Role::parameter);
        bool by_reference = false;
        for (Node* parameter : written) {
            by_reference =
                is_construct(*parameter, "reference_parameter") ||
                (by_reference && lowering_.rules.passing_carries_on && !is_construct(*parameter, "value_parameter"));
            const DeclaredType& type = types_.read(parameter->find(Role::type), *routine.outer);
            for (Node* name : parameter->kind == Kind::name ? Nodes{parameter} : declared_names(*parameter)) {
                routine.names[name->text()] = {.type = &type,
                                               .is_declared = &type != &unknown_type,
                                               .is_parameter = true,
                                               .by_reference = by_reference};
                routine.parameters.push_back(name->text());
                node.add(Role::parameter, *name);
            }
        }
        std::stable_partition(node.parts.begin(), node.parts.end(),
                              [](const Part& part) { return part.role != Role::body; });
        routine.result.type = &types_.read(node.find(Role::type), *routine.outer);
        routine.result.is_declared = routine.result.type != &unknown_type;
        drop_parts(node, Role::type);
        if (is_definition(node.kind) && lowering_.classes.contains(routine.outer->node))
            lowering_.members.add_method(class_name_of(*routine.outer), node[Role::target].text(),
                                         routine.parameters.size(), routine);
    }

    void create(const Node& statement, Node& name, Node& value, Nodes& out, Routine& routine) {
        out.push_back(&lowering_.build.assign(statement, name, value));
        routine.names[name.text()].creations.push_back(out.back());
        lowering_.creations.insert(out.back());
    }

    void expand(Node& statement, Nodes& out, Routine& routine) {
        Node* value = statement.find(Role::value);
        if (is_construct(statement, "constant"))
            return create(statement, statement[Role::target], *value, out, routine);
        if (is_construct(statement, "arrays") || is_construct(statement, "resize_arrays"))
            return expand_arrays(statement, out, routine);
        if (is_construct(statement, "type_alias") ||
            (statement.kind == Kind::short_statement && statement.text().ends_with("_mark")))
            return;
        if (is_construct(statement, "variables") && has_declared_type(statement)) {
            for (Node* name : statement.all(Role::target)) {
                const Named& named = routine.names.at(name->text());
                if (named.is_parameter || has_own_size_.contains(&named)) continue;
                create(statement, *name,
                       value ? lowering_.build.copy(*value) : types_.first_value(*named.type, statement), out, routine);
            }
        } else if (is_construct(statement, "enumeration")) {
            int64_t number = 0;
            for (Node* member : statement.all(Role::item))
                create(statement, *member, lowering_.number(*member, number++), out, routine);
        } else if (is_construct(statement, "global_assign")) {
            out.push_back(&lowering_.declaration(Kind::global, statement, {statement[Role::target].text()}));
            out.push_back(&lowering_.build.assign(statement, statement[Role::target], *value));
        } else if (is_construct(statement, "prompted_input")) {
            // A variable in the place of the question is one more to read.
            out.push_back(is_assignable(value->kind)
                              ? &lowering_.build.make(Kind::input, statement, {{Role::target, value}})
                              : &lowering_.build.library(statement, "write", {value}));
            out.push_back(
                &lowering_.build.make(Kind::input, statement, {{Role::target, statement.find(Role::target)}}));
        } else {
            out.push_back(&statement);
        }
    }

    void expand_arrays(Node& statement, Nodes& out, Routine& routine) {
        for (const Node* sized : statement.all(Role::item)) {
            Node& name = (*sized)[Role::target];
            const Named* named = lowering_.find(name, routine);
            const DeclaredType* item = named ? named->type : &unknown_type;
            while (item->base == DeclaredType::Base::array)
                item = item->item;
            Node* value = statement.find(Role::value);
            Node& fresh = sized->find(Role::key) ? types_.first_value(types_.sized(*sized, *item), *sized)
                                                 : lowering_.list(*sized, {});
            if (is_construct(statement, "resize_arrays"))
                out.push_back(&lowering_.build.assign(
                    statement, name,
                    lowering_.library(*sized, "refilled", {&fresh, &lowering_.name(name, name.text())})));
            else if (value && sized->find(Role::key))
                create(statement, name, lowering_.library(*sized, "refilled", {&fresh, &lowering_.build.copy(*value)}),
                       out, routine);
            else
                create(statement, name, value ? lowering_.build.copy(*value) : fresh, out, routine);
        }
    }

    /// As in Pascal, a function may give its result by assigning to its own name.
    void take_own_name_as_outcome(Node& function) {
        const std::string& own = function[Role::target].text();
        if (function.find(Role::value) || lowering_.routine_of(function).names.contains(own)) return;
        walk(function[Role::body], [&](Node& node) {
            if (node.kind != Kind::assign || node[Role::target].kind != Kind::name || node[Role::target].text() != own)
                return !is_callable(node.kind);
            if (!function.find(Role::value)) function.add(Role::value, lowering_.temporary(node, "temporary.result"));
            node[Role::target] = lowering_.name(node[Role::target], function[Role::value].text());
            return true;
        });
    }

    void finish(Routine& routine) {
        Node* body = routine.body();
        if (!body) return;
        if (lowering_.rules.calls_need_no_brackets && routine.node->kind == Kind::function_definition)
            take_own_name_as_outcome(*routine.node);
        if (Node* outcome = routine.node->find(Role::value)) {
            routine.names[outcome->text()];
            body->add(Role::item, lowering_.make(Kind::return_value, *outcome, {{Role::value, outcome}}));
            drop_parts(*routine.node, Role::value);
        }
        if (lowering_.classes.contains(routine.node)) {
            for (const Node* member : body->all(Role::item))
                if (member->kind == Kind::assign) routine.names[(*member)[Role::target].text()];
            for (const auto& [name, named] : routine.names)
                lowering_.members.add_field(class_name_of(routine), name, *named.type);
        }
        std::vector<std::string> locals;
        for (const auto& [name, named] : routine.names)
            if (!named.is_parameter && lowering_.rules.assignment_updates_outer) locals.push_back(name);
        if (!locals.empty()) prepend(*body, lowering_.declaration(Kind::local, *routine.node, locals));
    }

    Lowering& lowering_;
    TypeReader types_;
    std::vector<Routine*> routines_;
    std::vector<std::pair<const Node*, Routine*>> sized_;
    std::set<const Named*> has_own_size_;
};

} // namespace

void lower_declarations(Lowering& lowering) {
    Declarations(lowering).run();
}

} // namespace koine
