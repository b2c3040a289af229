// What the name of a built-in or a class means where it is not called. Where it is compared, or given for a parameter
// KIND, it names a type. Anywhere else it is a function.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

class UncalledNames {
public:
    explicit UncalledNames(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.each_node([&](Node& node, Node& parent, Role /*role*/, Routine& routine) {
            if (parent.kind == Kind::binary && !is_arithmetic(parent.operation) && !is_logical(parent.operation))
                kinds_.insert(&node);
            const Builtin* builtin = node.kind == Kind::call ? lowering_.builtin_of(node, routine) : nullptr;
            if (builtin && !builtin->parameters.empty() && builtin->parameters.back() == "KIND")
                walk(*node.parts.back().node, [&](const Node& each) { return kinds_.insert(&each); });
        });
        lowering_.replace_nodes([&](Node& node, Node& parent, Role role, Routine& routine) -> Node& {
            return meaning_of(node, parent, role, routine);
        });
        for (const auto& entry : definitions_) {
            lowering_.top().names[(*entry.second)[Role::target].text()].routine = entry.second;
            prepend(*lowering_.program.root, *entry.second);
        }
    }

private:
    /// A word such as `str` may be a built-in where it stands alone, and the library's function where it is called.
    bool is_builtin_function(const std::string& name) const {
        return has_builtin_called(lowering_, name, true) ||
               (has_builtin_called(lowering_, name, false) && !lowering_.vocabulary.find_function(name).empty());
    }

    Node& meaning_of(Node& node, const Node& parent, Role role, Routine& routine) {
        const Node* owner = role == Role::callee && node.kind == Kind::attribute ? node.find(Role::object) : nullptr;
        if (owner && owner->kind == Kind::name && lowering_.builtin_of(*owner, routine) &&
            is_builtin_function(owner->text()))
            lowering_.unsupported(node);
        if (role == Role::callee || role == Role::target || role == Role::name || role == Role::parameter ||
            role == Role::object)
            return node;
        const Node& name = node.kind == Kind::attribute ? node[Role::object] : node;
        if (name.kind != Kind::name) return node;
        const Named* own = lowering_.find(name, routine);
        if (kinds_.contains(&node)) {
            const bool is_class = &name == &node && own && lowering_.classes.contains(own->routine);
            return is_class ? lowering_.build.library(node, "_class", {&lowering_.text(node, node.text())}) : node;
        }
        if (own || !is_builtin_function(name.text())) return node;
        const size_t count = count_of_arguments_in(parent, routine);
        return lowering_.how.is_only_run ? as_defined_function(node, count) : as_function(node, count);
    }

    /// A built-in that goes through several lists gives its function an item of each.
    size_t count_of_arguments_in(const Node& user, Routine& routine) {
        const Builtin* builtin = user.kind == Kind::call ? lowering_.builtin_of(user, routine) : nullptr;
        const auto is_list = [](const std::string& parameter) { return parameter.starts_with("ITEMS"); };
        return std::max<size_t>(builtin ? std::ranges::count_if(builtin->parameters, is_list) : 0, 1);
    }

    /// `str.upper` calls that method of its first argument.
    Node& as_function(Node& node, size_t count) {
        Node& function = lowering_.make(Kind::function, node);
        Node& call = lowering_.build.make(Kind::call, node, {{Role::callee, &node}});
        for (size_t index = 0; index < count; ++index) {
            Node& parameter = lowering_.temporary(node, "temporary.value");
            function.add(Role::parameter, parameter);
            if (index == 0 && node.kind == Kind::attribute)
                node.parts.front().node = &lowering_.build.copy(parameter);
            else
                call.add(Role::argument, lowering_.build.copy(parameter));
        }
        Node& result = lowering_.make(Kind::return_value, node, {{Role::value, &call}});
        function.add(Role::body, lowering_.block(node, {&result}));
        return function;
    }

    /// One for the whole program, since a function takes twenty times the room of a name. Its errors show at its call.
    Node& as_defined_function(Node& node, size_t count) {
        const std::string word = node.kind == Kind::attribute ? node[Role::name].text() : node.text();
        Node*& definition = definitions_[{node.kind, word, count}];
        if (!definition) {
            definition = &as_function(lowering_.build.copy(node), count);
            definition->kind = Kind::function_definition;
            definition->parts.insert(definition->parts.begin(),
                                     {Role::target, &lowering_.name(node, lowering_.build.fresh_name(word))});
        }
        node.kind = Kind::name;
        node.parts.clear();
        node.set_text((*definition)[Role::target].shared_text());
        node.written.supplied = true;
        return node;
    }

    Lowering& lowering_;
    NodeSet kinds_;
    std::map<std::tuple<Kind, std::string, size_t>, Node*> definitions_;
};

} // namespace

void name_types_and_functions(Lowering& lowering) {
    UncalledNames(lowering).run();
}

} // namespace koine
