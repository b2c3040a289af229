// Structures, object literals and functions that make an instance, as classes whose methods name their object.

#include "convert/passes/passes.hpp"
#include "parser/locale/wording.hpp"

namespace koine {
namespace {

class ClassMaker {
public:
    explicit ClassMaker(Draft& draft) : draft_(draft), vocabulary_(draft.target.vocabulary) {
        traverse(
            *draft.program.root,
            [&](const Node& node, const Node& parent, Role role) {
                const bool is_shown = parent.kind == Kind::library_call &&
                                      (parent.text().starts_with("print") || parent.text().starts_with("write") ||
                                       parent.text() == "to_text");
                const bool has_records = (draft.deep_types(node) & may_be::record) != 0;
                shows_records_ |=
                    has_records && (compares_contents(parent) ||
                                    ((is_shown || method_of(parent) == "join") && is_expression(node.kind)));
                copies_records_ |=
                    has_records && (is_library_call(parent, "copy") || is_library_call(parent, "filled") ||
                                    is_library_call(parent, "refilled"));
                const Variable* callee =
                    node.kind == Kind::call && node.parts.size() > 1 ? sole_variable(node[Role::callee]) : nullptr;
                if (callee || (sole_variable(node) && role != Role::callee && role != Role::target))
                    given_arguments_.insert(callee ? callee : sole_variable(node));
            },
            [](const Node& /*node*/) {});
    }

    void run() {
        replace_statements(*draft_.program.root, [&](Node& statement, Nodes& out) {
            classes_for_literals(statement, out);
            out.push_back(statement.kind == Kind::structure ? &from_structure(statement)
                          : makes_instance(statement)       ? &from_function(statement)
                                                            : &statement);
        });
        // A function that an object adopts would see its attributes.
        walk(*draft_.program.root, [&](const Node& node) {
            if (node.kind == Kind::name && std::ranges::any_of(candidates_of(node), &Candidate::as_attribute))
                draft_.refuse(node);
            return true;
        });
    }

private:
    std::string word_for(const char* message) const { return Wording(draft_.target.locale())(message); }

    /// A class inside another needs a name of its own for its object, or the outer one could not be reached.
    std::string self_for(const Node& code) {
        const bool has_inner_class = contains(code, [](const Node& node) { return node.text() == "class_of"; });
        if (self_.empty()) self_ = draft_.names.make(vocabulary_.written_keyword("self"));
        return has_inner_class ? draft_.names.make(self_) : self_;
    }

    Node& attribute(const Node& origin, const std::string& self, const std::string& name) {
        return draft_.make(
            Kind::attribute, origin,
            {{Role::object, &draft_.word(origin, self)}, {Role::name, &draft_.word(origin, name, Kind::label)}},
            draft_.types(origin));
    }

    Node& method(Node& function, const std::string& name, const std::string& self) {
        set_part(function, Role::target, nullptr);
        function.parts.insert(function.parts.begin(), {{Role::target, &draft_.word(function, name)},
                                                       {Role::parameter, &draft_.word(function, self)}});
        function.kind = Kind::function_definition;
        return function;
    }

    Node& constructor(const Node& origin, const std::string& self, const Nodes& parameters, Node& body) {
        Node& function = draft_.make(Kind::function, origin);
        for (Node* parameter : parameters)
            function.add(Role::parameter, *parameter);
        function.add(Role::body, body);
        return method(function, vocabulary_.names_for(draft_.rules.constructor).front(), self);
    }

    Node& class_of(const Node& origin, Node& name, const Nodes& methods, bool is_shown) {
        Node& type =
            draft_.shorthand("class_of", origin, {{Role::target, &name}, {Role::body, &draft_.block(methods)}});
        if (is_shown && !draft_.target.dialect().writing.shown_class.empty())
            type.add(Role::name, draft_.word(origin, draft_.target.dialect().writing.shown_class, Kind::label));
        if (is_shown && origin.kind != Kind::structure && methods.size() > 1)
            draft_.notes.push_back({Message("convert.methods_not_shown"), origin.span()});
        return type;
    }

    Node& from_structure(Node& structure) {
        const std::string self = self_for(structure);
        const bool takes_arguments = given_arguments_.contains(sole_variable(structure[Role::target]));
        Nodes parameters, statements, copying;
        for (Node* field : structure.all(Role::item)) {
            const std::string& name = (*field)[Role::name].text();
            Node* value = field->find(Role::value);
            if (Node* type = value ? nullptr : field->find(Role::type))
                value = type->binding()->library.empty()
                            ? &draft_.make(Kind::call, *type, {{Role::callee, type}})
                            : &draft_.library(*type, type->binding()->library, {}, may_be::anything);
            if (!value) value = &draft_.none(*field);
            if (takes_arguments) {
                const std::string own =
                    draft_.names.is_allowed(name) &&
                            !contains(structure,
                                      [&](const Node& node) { return node.kind == Kind::name && node.text() == name; })
                        ? name
                        : draft_.names.make(name);
                parameters.push_back(
                    &draft_.shorthand("optional_parameter", *field,
                                      {{Role::target, &draft_.word(*field, own)},
                                       {Role::value, is_literal(*value) ? value : &draft_.none(*field)}}));
                value = is_literal(*value) ? &draft_.word(*field, own)
                                           : &draft_.library(*field, "unless_given", {value, &draft_.word(*field, own)},
                                                             may_be::anything);
            }
            statements.push_back(&draft_.assign(attribute(*field, self, name), *value));
            statements.back()->set_comments(field->comments());
        }
        Nodes methods{&constructor(structure, self, parameters, draft_.block(statements))};
        if (copies_records_) {
            const std::string twin = draft_.names.make(word_for("temporary.result"));
            copying.push_back(
                &draft_.assign(draft_.word(structure, twin),
                               draft_.make(Kind::call, structure,
                                           {{Role::callee, &draft_.word(structure, structure[Role::target].text())}})));
            for (const Node* field : structure.all(Role::item))
                copying.push_back(&draft_.assign(attribute(*field, twin, (*field)[Role::name].text()),
                                                 draft_.library(*field, "copy",
                                                                {&attribute(*field, self, (*field)[Role::name].text())},
                                                                may_be::anything)));
            copying.push_back(
                &draft_.make(Kind::return_value, structure, {{Role::value, &draft_.word(structure, twin)}}));
            methods.push_back(
                &method(draft_.make(Kind::function, structure, {{Role::body, &draft_.block(copying)}}), "_copy", self));
        }
        return class_of(structure, structure[Role::target], methods, shows_records_);
    }

    static bool makes_instance(const Node& statement) {
        const Node* body = statement.kind == Kind::function_definition ? statement.find(Role::body) : nullptr;
        const Node* last = body && !body->parts.empty() ? body->parts.back().node : nullptr;
        return last && last->kind == Kind::return_value && !last->parts.empty() &&
               (*last)[Role::value].kind == Kind::instance;
    }

    /// The method for an attribute that overloads an operation, else the same name.
    std::string method_for(const std::string& name, Node& function) {
        const auto& hooks = draft_.program.semantics.hooks;
        const auto hook_of = [&](const std::string& attribute) {
            const auto found = std::ranges::find(hooks, attribute, &std::pair<std::string, Hook>::first);
            return found == hooks.end() ? std::nullopt : std::optional(found->second);
        };
        auto hook = hook_of(name);
        if (!hook) return name;
        if (hook == Hook::display || hook == Hook::iterate) {
            for (Node* jump : jumps_in(function[Role::body], Kind::return_value))
                if (!jump->parts.empty())
                    set_part(*jump, Role::value,
                             &draft_.library(*jump, hook == Hook::display ? "to_text" : "iterator",
                                             {jump->find(Role::value)}, may_be::text));
            if (hook == Hook::display) hook = Hook::display_inside;
        }
        for (const auto& [special, attribute] : draft_.rules.special_methods)
            if (hook_of(attribute) == hook) return special;
        draft_.refuse(function);
        return name;
    }

    Node& from_function(Node& function) {
        Node& body = function[Role::body];
        body.parts.pop_back();
        if (!jumps_in(body, Kind::return_value).empty()) draft_.refuse(function);
        const std::string self = self_for(function);
        const auto is_own = [&](const Node& node) {
            return sole_variable(node) && sole_variable(node)->scope &&
                   sole_variable(node)->scope->function == &function;
        };
        std::map<std::string, std::string> names;
        Nodes methods, statements;
        for (const Node* parameter : function.all(Role::parameter)) {
            names[parameter->text()] = parameter->text();
            statements.push_back(&draft_.assign(attribute(*parameter, self, parameter->text()),
                                                draft_.word(*parameter, parameter->text())));
        }
        for (Node* statement : body.all(Role::item)) {
            const std::string name =
                statement->kind == Kind::function_definition ? (*statement)[Role::target].text() : "";
            if (!name.empty()) names[name] = method_for(name, *statement);
            (name.empty() ? statements : methods)
                .push_back(name.empty() ? statement : &method(*statement, names[name], self));
        }
        set_items(body, statements);
        methods.insert(methods.begin(), &constructor(function, self, function.all(Role::parameter), body));
        Node& type = class_of(function, function[Role::target], methods, shows_records_);
        NameSet own_names;
        for (const Variable* variable : function.scope()->variables)
            own_names.insert(variable->name);
        replace_nodes(type[Role::body], [&](Node& node, Node& parent, Role role) {
            if (!is_own(node) || role == Role::parameter) return &node;
            if (role == Role::target && parent.kind != Kind::assign && parent.kind != Kind::for_each &&
                parent.kind != Kind::erase)
                draft_.refuse(node);
            return &attribute(node, self, names.contains(node.text()) ? names.at(node.text()) : node.text());
        });
        replace_statements(type[Role::body], [&](Node& statement, Nodes& out) {
            if (statement.kind == Kind::for_each && statement[Role::target].kind != Kind::name) {
                statement.kind = Kind::short_statement;
                statement.set_text("for_all");
            }
            const bool declares = statement.kind == Kind::nonlocal || statement.kind == Kind::local;
            if (declares)
                statement.parts.erase_if([&](const Part& part) { return own_names.contains(part.node->text()); });
            if (!declares || !statement.parts.empty()) out.push_back(&statement);
        });
        return type;
    }

    /// Each gets a class just before its statement, where its methods see the same variables.
    void classes_for_literals(Node& statement, Nodes& out) {
        Nodes literals;
        walk(statement, [&](Node& node) {
            if (node.kind == Kind::object) literals.push_back(&node);
            return node.kind != Kind::block;
        });
        std::for_each(literals.rbegin(), literals.rend(),
                      [&](Node* literal) { out.push_back(&from_literal(*literal)); });
    }

    Node& from_literal(Node& literal) {
        const std::string self = self_for(literal), name = draft_.names.make(word_for("temporary.class"));
        NameSet keys;
        Nodes parameters, statements, methods;
        Node& call = draft_.make(Kind::call, literal, {{Role::callee, &draft_.word(literal, name)}}, may_be::record);
        for (Node* member : literal.all(Role::item)) {
            const std::string& key = *keys.insert((*member)[Role::name].text()).first;
            Node& value = (*member)[Role::value];
            if (value.kind == Kind::function) {
                methods.push_back(&method(value, key, self));
                methods.back()->set_comments(member->comments());
                continue;
            }
            parameters.push_back(&draft_.word(*member, draft_.names.is_allowed(key) ? key : draft_.names.make(key)));
            statements.push_back(&draft_.assign(attribute(*member, self, key), draft_.copy(*parameters.back())));
            call.add(Role::argument, value);
        }
        methods.insert(methods.begin(), &constructor(literal, self, parameters, draft_.block(statements)));
        Node& type = class_of(literal, draft_.word(literal, name), methods, shows_records_);
        replace_nodes(type[Role::body], [&](Node& node, Node& /*parent*/, Role /*role*/) {
            if (node.kind == Kind::self && node.binding()->candidates.size() == 1) return &draft_.word(node, self);
            const auto candidates = candidates_of(node);
            if (std::ranges::none_of(candidates, &Candidate::as_attribute)) return &node;
            if (!keys.contains(node.text()) || !candidates.front().as_attribute) draft_.refuse(node);
            return &attribute(node, self, node.text());
        });
        literal.kind = Kind::call;
        literal.parts = call.parts;
        return type;
    }

    Draft& draft_;
    const Vocabulary& vocabulary_;
    std::string self_;
    std::set<const Variable*> given_arguments_;
    bool shows_records_ = false, copies_records_ = false;
};

} // namespace

void make_classes(Draft& draft) {
    ClassMaker(draft).run();
}

} // namespace koine
