// What the name of a built-in or a class means where it is not called. Where it is compared, or given for a parameter
// KIND, it names a type. Anywhere else it is a function, which no type is equal to. So a program that could compare
// the two is refused.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

class UncalledNames {
public:
    explicit UncalledNames(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.each_node(
            [&](Node& node, Node& parent, Role /*role*/, Routine& routine) { survey(node, parent, routine); });
        lowering_.replace_nodes([&](Node& node, Node& parent, Role role, Routine& routine) -> Node& {
            return meaning_of(node, parent, role, routine);
        });
        if (keeps_a_type_ && type_beside_any_value_) lowering_.unsupported(*type_beside_any_value_);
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

    bool is_class(const Node& node, Routine& routine) const {
        const Named* own = lowering_.find(node, routine);
        return own && lowering_.classes.contains(own->routine);
    }

    bool names_a_type(const Node& node, Routine& routine) {
        return node.kind == Kind::name &&
               (is_class(node, routine) || (lowering_.builtin_of(node, routine) && is_builtin_function(node.text())));
    }

    /// By its name, or as a built-in finds it out.
    bool is_type(const Node& node, Routine& routine) {
        const Builtin* builtin = node.kind == Kind::call ? lowering_.builtin_of(node, routine) : nullptr;
        return builtin ? builtin->result == "kind" : names_a_type(node, routine);
    }

    static bool compares(const Node& node) {
        return node.kind == Kind::binary && !is_arithmetic(node.operation) && !is_logical(node.operation);
    }

    /// The items of a list, tuple or set that is written out, else the value itself.
    static Nodes alternatives_in(Node& value) {
        const bool wraps = value.kind == Kind::library_call && value.written.supplied && value.parts.size() == 1;
        const Node& row = wraps ? *value.parts.front().node : value;
        return row.kind == Kind::list ? items_in(row) : Nodes{&value};
    }

    void survey(Node& node, const Node& parent, Routine& routine) {
        if (compares(node)) survey_comparison(node, routine);
        const Builtin* builtin = node.kind == Kind::call ? lowering_.builtin_of(node, routine) : nullptr;
        if (builtin && !builtin->parameters.empty() && builtin->parameters.back() == "KIND") {
            walk(*node.parts.back().node, [&](const Node& each) { return kinds_.insert(&each); });
            for (const Node* each : alternatives_in(*node.parts.back().node))
                if (!is_type(*each, routine)) type_beside_any_value_ = &node;
        }
        if (!builtin || builtin->result != "kind" || kinds_.contains(&node) || parent.kind == Kind::attribute) return;
        if (!shows_its_arguments(lowering_, parent, routine)) type_beside_any_value_ = &node;
    }

    void survey_comparison(const Node& comparison, Routine& routine) {
        bool has_type = false, has_any_value = false;
        for (const Part& side : comparison.parts) {
            kinds_.insert(side.node);
            for (const Node* each : alternatives_in(*side.node)) {
                if (is_type(*each, routine)) {
                    kinds_.insert(each);
                    has_type = true;
                } else {
                    has_any_value |= each->kind > Kind::none_value;
                }
            }
        }
        if (has_type && has_any_value) type_beside_any_value_ = &comparison;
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
        if (kinds_.contains(&node))
            return is_class(node, routine)
                       ? lowering_.build.library(node, "_class", {&lowering_.text(node, node.text())})
                       : node;
        keeps_a_type_ |= names_a_type(node, routine) && !is_named(&parent) && !lowering_.builtin_of(parent, routine);
        if (lowering_.find(name, routine) || !is_builtin_function(name.text())) return node;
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
    bool keeps_a_type_ = false; ///< As a function.
    const Node* type_beside_any_value_ = nullptr;
    std::map<std::tuple<Kind, std::string, size_t>, Node*> definitions_;
};

} // namespace

void name_types_and_functions(Lowering& lowering) {
    UncalledNames(lowering).run();
}

} // namespace koine
