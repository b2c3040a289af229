// A built-in's definition takes the place of its call. Where that would work an argument out twice or out of turn, or
// where it is more than one expression, it becomes a function at the top of the program.
#include "parser/lower/lowering.hpp"

#include <algorithm>

namespace koine {
namespace {

/// A method's receiver first.
Nodes arguments_of(const Node& use) {
    if (use.kind == Kind::binary) return {use.find(Role::left), use.find(Role::right)};
    if (use.kind == Kind::unary) return {use.find(Role::value)};
    if (use.kind == Kind::attribute) return {use.find(Role::object)};
    Nodes arguments = use.all(Role::argument);
    if (use.kind == Kind::call && use[Role::callee].kind == Kind::attribute)
        arguments.insert(arguments.begin(), use[Role::callee].find(Role::object));
    return arguments;
}

/// "*" for a list that is spread, and empty for an argument that goes by its place.
std::string keyword_of(const Node& argument) {
    return is_construct(argument, "spread")           ? "*"
           : is_construct(argument, "named_argument") ? argument[Role::name].text()
                                                      : "";
}

bool fits(const Builtin& builtin, const Nodes& arguments, size_t implied = 0) {
    if (builtin.last_text)
        return arguments.size() == builtin.parameters.size() + 1 && arguments.back()->kind == Kind::text &&
               arguments.back()->text() == *builtin.last_text &&
               std::ranges::all_of(arguments, [](const Node* each) { return keyword_of(*each).empty(); });
    size_t named = 0, by_place = implied;
    const bool takes_any_name = std::ranges::count(builtin.keywords, "**") > 0;
    for (const Node* argument : arguments) {
        const std::string keyword = keyword_of(*argument);
        if (keyword.empty())
            ++by_place;
        else if (std::ranges::count(builtin.keywords, keyword) > 0)
            ++named;
        else if (!takes_any_name || keyword == "*")
            return false;
    }
    return named + (takes_any_name ? 1 : 0) == builtin.keywords.size() &&
           builtin.takes(by_place + builtin.keywords.size());
}

const std::string* name_used_by(const Node& use, const Dialect& dialect) {
    if (is_defined(use.operation))
        return &dialect.defined_operations.at(static_cast<size_t>(use.operation) -
                                              static_cast<size_t>(Operation::first_defined));
    if (use.written.supplied) return nullptr;
    if (use.kind == Kind::call)
        return use[Role::callee].kind == Kind::call ? nullptr : name_used_by(use[Role::callee], dialect);
    if (use.kind == Kind::attribute) return &use[Role::name].text();
    return use.kind == Kind::name || use.kind == Kind::library_call ? &use.text() : nullptr;
}

bool takes_position(const Node& pattern, Role role) {
    const Node* callee = role == Role::argument ? pattern.find(Role::callee) : nullptr;
    return callee && callee->kind == Kind::attribute && callee->text() == "substring";
}

/// Whether the terms of a definition's sum, once filled in, may be reordered and added up. Those that join texts may
/// not.
bool is_offset(const Node& sum, const Node& pattern, bool is_position) {
    if (sum.kind != Kind::binary) return false;
    if (sum.operation != Operation::add) return sum.operation == Operation::subtract;
    const auto is_counted = [](const Part& side) {
        return side.node->kind == Kind::number || (side.node->kind == Kind::name && side.node->text() == "first_index");
    };
    const bool has_left = small_integer(sum[Role::left]).has_value(),
               has_right = small_integer(sum[Role::right]).has_value();
    return (has_left && has_right) || pattern[Role::left].operation == Operation::subtract ||
           ((has_left || has_right) && (is_position || std::ranges::any_of(pattern.parts, is_counted)));
}

class BuiltinExpander {
public:
    explicit BuiltinExpander(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.replace_statements([&](Node& statement, Nodes& out, Routine& routine) {
            const Builtin* builtin = lowering_.builtin_of(statement, routine);
            if (!builtin || !lowering_.dialect.definition_of(*builtin).parts.empty()) out.push_back(&statement);
        });
        lowering_.replace_nodes([&](Node& node, Node& /*parent*/, Role role, Routine& routine) -> Node& {
            if (role == Role::callee || role == Role::parameter || role == Role::name || role == Role::target ||
                role == Role::type)
                return node;
            const Builtin* builtin = lowering_.builtin_of(node, routine);
            if (!builtin) check_count(node, routine);
            return builtin ? use(*builtin, node, routine) : node;
        });
        Node& root = *lowering_.program.root;
        if (!helpers_.empty()) root[Role::item].written.follows_blank_line = true;
        for (const auto& entry : helpers_)
            prepend(root, *entry.second);
    }

private:
    /// What stands for a parameter in a definition.
    struct Given {
        Nodes arguments;
        bool is_placed = false;
    };

    void check_count(const Node& call, Routine& routine) {
        const bool has_names =
            std::ranges::any_of(arguments_of(call), [](const Node* each) { return !keyword_of(*each).empty(); });
        if (has_names) return lowering_.unsupported(call);
        const std::string* name = name_used_by(call, lowering_.dialect);
        for (const Builtin* each : name ? lowering_.builtins_like(*name) : std::span<const Builtin* const>())
            if (!each->is_method && !each->last_text && can_only_mean_a_builtin(call, routine))
                lowering_.mistake(call, Message("run.argument_count")
                                            .with("name", typed_name(call))
                                            .with("wanted", static_cast<int64_t>(each->parameters.size()))
                                            .with("given", static_cast<int64_t>(arguments_of(call).size())));
    }

    bool can_only_mean_a_builtin(const Node& call, Routine& routine) {
        if (call.kind == Kind::library_call)
            return !lowering_.dialect.manual.is_closed || lowering_.vocabulary.functions().written(call.text()).empty();
        return is_defined(call.operation) ||
               (call.kind == Kind::call && call[Role::callee].kind == Kind::name &&
                !lowering_.find(call[Role::callee], routine) && lowering_.library_of(call, routine).empty());
    }

    Node& use(const Builtin& builtin, Node& node, Routine& routine) {
        Nodes arguments = arguments_for(builtin, node);
        for (Node*& argument : arguments) {
            if (argument) continue;
            argument = &lowering_.make(Kind::dictionary, node);
            for (Node* named : node.all(Role::argument))
                if (const auto keyword = keyword_of(*named); !keyword.empty())
                    argument->add(Role::item, lowering_.make(Kind::pair, *named,
                                                             {{Role::key, &lowering_.text(*named, keyword)},
                                                              {Role::value, named->find(Role::value)}}));
        }
        Node* target = node.kind == Kind::library_call ? node.find(Role::target) : nullptr;
        if (target && !builtin.takes(arguments.size()))
            arguments.insert(builtin.parameters.front() == "TARGET" ? arguments.begin() : arguments.end(),
                             &lowering_.build.copy(*target));
        Node& value = expand(builtin, arguments, node, routine);
        Node& replacement = target ? lowering_.build.assign(node, *target, value) : value;
        discard_all_but_arguments(node);
        return replacement;
    }

    void discard_all_but_arguments(Node& use) {
        if (use.kind == Kind::call) discard_all_but_arguments(use[Role::callee]);
        if (use.kind == Kind::attribute) lowering_.discard(use[Role::name]);
        lowering_.discard(use);
    }

    bool is_steady(const Node& argument, Routine& routine) {
        static const std::set<std::string, std::less<>> pure = {"length",    "to_text",  "to_integer",
                                                                "to_number", "absolute", "character_code",
                                                                "character", "as_type",  "items_of"};
        constexpr int most_repeated = 40;
        int size = 0;
        bool steady = true;
        walk(argument, [&](const Node& node) {
            return steady &= ++size < most_repeated &&
                             (lowering_.is_plain(node) || pure.contains(lowering_.library_of(node, routine)));
        });
        return steady;
    }

    bool can_inline(const Builtin& builtin, const Node& definition, const Nodes& arguments, Routine& routine) {
        if (definition.parts.size() != 1 || !is_expression(definition[Role::item].kind)) return false;
        std::vector<std::string> uses, wanted;
        walk(definition, [&](const Node& node) {
            if (node.kind == Kind::name && std::ranges::count(builtin.parameters, node.text()) > 0)
                uses.push_back(node.text());
            return true;
        });
        if (builtin.takes_more ||
            std::ranges::all_of(arguments, [&](const Node* each) { return is_steady(*each, routine); }))
            return true;
        for (size_t index = 0; index < arguments.size(); ++index) {
            if (arguments[index]->kind <= Kind::none_value)
                std::erase(uses, builtin.parameters[index]);
            else
                wanted.push_back(builtin.parameters[index]);
        }
        return uses == wanted;
    }

    Node& expand(const Builtin& builtin, const Nodes& arguments, const Node& origin, Routine& routine) {
        constexpr int deepest = 16;
        const Node& definition = lowering_.dialect.definition_of(builtin);
        if (definition.parts.empty()) return lowering_.make(Kind::none_value, origin);
        if (++depth_ > deepest)
            fail_settings(builtin.entry->span, Message("dialect.bad_definition").with("name", builtin.name),
                          Message("limit.nesting").with("limit", deepest));
        std::map<std::string, Given> given{{builtin.absent, {}}};
        for (size_t index = 0; index < builtin.parameters.size(); ++index) {
            const auto first = arguments.begin() + static_cast<ptrdiff_t>(index);
            given[builtin.parameters[index]].arguments.assign(
                first, builtin.takes_more && index + 1 == builtin.parameters.size() ? arguments.end() : first + 1);
        }
        Node* result = nullptr;
        if (can_inline(builtin, definition, arguments, routine)) {
            result = filled_in(definition[Role::item], given, origin, routine).front();
        } else {
            Nodes passed(arguments.begin(), arguments.begin() + static_cast<ptrdiff_t>(builtin.parameters.size()) -
                                                (builtin.takes_more ? 1 : 0));
            if (builtin.takes_more)
                passed.push_back(&lowering_.list(origin, given.at(builtin.parameters.back()).arguments));
            result =
                &lowering_.call(origin, lowering_.name(origin, helper(builtin, definition, origin, routine)), passed);
        }
        --depth_;
        return *result;
    }

    /// An argument is used itself the first time, and copied after that.
    Nodes filled_in(const Node& pattern, std::map<std::string, Given>& given, const Node& origin, Routine& routine,
                    bool is_position = false) {
        if (pattern.kind == Kind::name && pattern.text() == "first_index")
            return {&lowering_.number(origin, lowering_.first_index())};
        if (pattern.kind == Kind::name && given.contains(pattern.text())) {
            auto& [arguments, is_placed] = given.at(pattern.text());
            if (!std::exchange(is_placed, true)) return arguments;
            Nodes copies;
            for (const Node* each : arguments)
                copies.push_back(&lowering_.build.copy(*each));
            return copies;
        }
        Node& node = lowering_.make(pattern.kind, origin, {}, pattern.text());
        node.operation = pattern.operation;
        for (const auto& [role, part] : pattern.parts)
            for (Node* each : filled_in(*part, given, origin, routine, takes_position(pattern, role)))
                node.add(role, *each);
        if (!pattern.written.supplied) {
            const auto builtins = lowering_.builtins_like(node.text());
            const auto inner = std::ranges::find_if(builtins, [&](const Builtin* each) {
                return each->name == node.text() && !each->is_method && each->keywords.empty() && !each->last_text &&
                       each->takes(node.parts.size());
            });
            if (inner == builtins.end()) fail_settings({}, Message("dialect.bad_definition").with("name", node.text()));
            Node& expanded = expand(**inner, arguments_of(node), origin, routine);
            lowering_.discard(node);
            return {&expanded};
        }
        return {is_offset(node, pattern, is_position) ? &lowering_.sum(origin, LinearForm().add(node)) : &node};
    }

    std::string helper(const Builtin& builtin, const Node& definition, const Node& origin, Routine& routine) {
        if (helpers_.contains(&builtin)) return (*helpers_.at(&builtin))[Role::target].text();
        Node& name = lowering_.name(origin, lowering_.build.fresh_name(builtin.name.substr(
                                                builtin.name.find_first_not_of('_', builtin.name.rfind(':') + 1))));
        Node& function = lowering_.make(Kind::function_definition, origin, {{Role::target, &name}});
        helpers_[&builtin] = &function;
        for (const auto& parameter : builtin.parameters)
            function.add(Role::parameter, lowering_.name(origin, parameter));
        std::map<std::string, Given> nothing{{builtin.absent, {}}};
        Node& body = *filled_in(definition, nothing, origin, routine).front();
        if (NodePointer& last = body.parts.back().node; is_expression(last->kind))
            last = &lowering_.make(Kind::return_value, origin, {{Role::value, last}});
        std::set<std::string> locals;
        walk(body, [&](const Node& node) {
            if (assigns(node) && node.find(Role::target) && node[Role::target].kind == Kind::name)
                locals.insert(node[Role::target].text());
            return true;
        });
        if (!locals.empty()) prepend(body, lowering_.declaration(Kind::local, origin, {locals.begin(), locals.end()}));
        function.add(Role::body, body);
        function.written.follows_blank_line = true;
        return name.text();
    }

    Lowering& lowering_;
    std::map<const Builtin*, Node*> helpers_;
    int depth_ = 0;
};

} // namespace

bool fits(const Builtin& builtin, const Node& use) {
    return fits(builtin, arguments_of(use));
}

Nodes arguments_for(const Builtin& builtin, const Node& use) {
    const Nodes given = arguments_of(use);
    Nodes arguments;
    std::ranges::copy_if(given, std::back_inserter(arguments),
                         [](const Node* each) { return keyword_of(*each).empty(); });
    if (builtin.last_text) arguments.pop_back();
    auto place = arguments.begin() + (builtin.is_method ? 1 : 0);
    for (const auto& keyword : builtin.keywords) {
        const auto named = std::ranges::find(given, keyword, [](const Node* each) { return keyword_of(*each); });
        place = arguments.insert(place, named == given.end() ? nullptr : (*named)->find(Role::value)) + 1;
    }
    return arguments;
}

const Builtin* Lowering::builtin_of(const Node& node, Routine& from) {
    const std::string* name = dialect.builtins.empty() ? nullptr : name_used_by(node, dialect);
    if (!name) return nullptr;
    const Node& head = node.kind == Kind::call ? node[Role::callee] : node;
    const bool is_method = head.kind == Kind::attribute;
    const bool is_bare = node.kind == Kind::name || node.kind == Kind::attribute;
    const bool by_form = node.kind == Kind::library_call || is_defined(node.operation);
    if (head.kind == Kind::name && find(head, from)) return nullptr;
    if (!attributes_) {
        attributes_.emplace();
        program.nodes.for_each([&](const Node& each) {
            if (each.kind == Kind::field) attributes_->insert(each[Role::name].text());
            if (each.kind == Kind::instance && classes.empty())
                for (const Routine& routine : routines_)
                    for (const auto& entry : routine.names)
                        attributes_->insert(entry.first);
        });
    }
    const auto candidates = builtins_like(*name);
    // A field `left` does not hide the method `left(3)`.
    if (candidates.empty() ||
        (is_method && (members.has_method(*name) ||
                       ((is_bare || classes.empty()) && (attributes_->contains(*name) || members.has_field(*name))))))
        return nullptr;
    const Nodes arguments = node.kind == Kind::name ? Nodes() : arguments_of(node);
    const bool ignores_case = dialect.syntax.library_ignores_case && !by_form;
    const bool has_target = node.kind == Kind::library_call && node.find(Role::target);
    const Builtin* found = nullptr;
    for (const Builtin* each : candidates) {
        if (found && !each->last_text) continue;
        if (each->is_method != is_method || (ignores_case ? each->name.size() != name->size() : each->name != *name))
            continue;
        const bool has_its_shape =
            dialect.manual.is_closed ? is_bare != each->has_brackets : !is_bare || !each->has_brackets;
        if ((by_form || has_its_shape) && (fits(*each, arguments) || (has_target && fits(*each, arguments, 1))))
            found = each;
    }
    return found;
}

void expand_builtins(Lowering& lowering) {
    if (!lowering.dialect.builtins.empty()) BuiltinExpander(lowering).run();
}

} // namespace koine
