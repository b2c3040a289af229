// Runs a built-in's definition backwards: `s.substring(1, 4)` is `MID(s, 2, 3)` if that is defined as `S.substring(I -
// 1, I - 1 + N)`.
#include "convert/inference/tree_queries.hpp"
#include "convert/passes/passes.hpp"
#include "parser/lower/linear_form.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

class Match {
public:
    Match(Draft& draft, const Builtin& builtin) : draft_(draft), builtin_(builtin) {}

    /// Nothing unless the pattern, with them, is the node.
    std::optional<Nodes> arguments_for(const Node& pattern, Node& node) {
        if (!fits(pattern, node) || bound_.size() != builtin_.parameters.size()) return std::nullopt;
        Nodes arguments;
        for (const auto& name : builtin_.parameters)
            arguments.push_back(bound_.at(name));
        // They might be worked out in another order, or another number of times.
        const auto is_pure = [](const Node* each) { return Impact(*each).is_pure(); };
        const bool is_in_turn = !has_solved_ && met_ == builtin_.parameters;
        return is_in_turn || std::ranges::all_of(arguments, is_pure) ? std::optional(arguments) : std::nullopt;
    }

private:
    bool fits(const Node& pattern, Node& node) {
        if (pattern.kind == Kind::name && pattern.text() != "first_index") {
            met_.push_back(pattern.text());
            return bound_.emplace(pattern.text(), &node).second;
        }
        if (is_library_call(pattern, "to_text") && draft_.types(node) == may_be::text &&
            !is_library_call(node, "to_text"))
            return pattern[Role::argument].kind == Kind::name && fits(pattern[Role::argument], node);
        if (is_offset(pattern)) return solve(pattern, node);
        const bool has_text =
            pattern.kind == Kind::library_call || pattern.kind == Kind::attribute || pattern.kind <= Kind::text;
        if (pattern.kind != node.kind || pattern.operation != node.operation ||
            pattern.parts.size() != node.parts.size() || (has_text && pattern.text() != node.text()) ||
            node.may_be_own || !pattern.written.supplied)
            return false;
        for (size_t index = 0; index < pattern.parts.size(); ++index)
            if (!fits(*pattern.parts[index].node, *node.parts[index].node)) return false;
        return true;
    }

    static bool is_offset(const Node& pattern) {
        return (pattern.operation == Operation::add || pattern.operation == Operation::subtract) &&
               !contains(pattern, [](const Node& each) {
                   return each.kind != Kind::name && each.kind != Kind::number && each.kind != Kind::binary;
               });
    }

    /// For the one parameter in the sum that is not yet known.
    bool solve(const Node& pattern, Node& node) {
        if (!draft_.is(node, may_be::integer) || !Impact(node).is_pure()) return false;
        LinearForm wanted;
        wanted.add(const_cast<Node&>(pattern));
        LinearForm value{.constant = -wanted.constant};
        add_integers(value, node, 1);
        const Node* unknown = nullptr;
        for (const auto& [sign, term] : wanted.terms) {
            if (term->text() == "first_index")
                value.constant -= sign * draft_.first_index();
            else if (bound_.contains(term->text()))
                add_integers(value, draft_.copy(*bound_.at(term->text())), -sign);
            else if (unknown || sign < 0 || term->kind != Kind::name)
                return false;
            else
                unknown = term;
        }
        if (!unknown) return false;
        bound_[unknown->text()] = &value.written([&](int64_t number) -> Node& { return draft_.number(node, number); },
                                                 [&](Operation operation, Node& left, Node& right) -> Node& {
                                                     return draft_.binary(operation, left, right, may_be::integer);
                                                 });
        return has_solved_ = true;
    }

    /// A sum is taken apart only if all in it is an integer.
    void add_integers(LinearForm& form, Node& value, int sign) {
        LinearForm parts;
        parts.add(value);
        if (std::ranges::all_of(parts.terms,
                                [&](const LinearForm::Term& term) { return draft_.is(*term.node, may_be::integer); }))
            form.add(value, sign);
        else
            form.terms.push_back({sign, &value});
    }

    Draft& draft_;
    const Builtin& builtin_;
    std::map<std::string, Node*> bound_;
    std::vector<std::string> met_;
    bool has_solved_ = false;
};

class BuiltinFinder {
public:
    explicit BuiltinFinder(Draft& draft) : draft_(draft), dialect_(draft.target.dialect()) {
        walk(*draft.program.root, [&](const Node& node) {
            if ((node.kind == Kind::name && !candidates_of(node).empty()) || node.kind == Kind::field)
                taken_.insert(fold_case(node.kind == Kind::field ? node[Role::name].text() : node.text()));
            return true;
        });
    }

    Node& replacement(Node& node) {
        const bool is_foreign = node.kind == Kind::library_call
                                    ? !draft_.has_function(node.text()) && !draft_.prefers(node.text())
                                    : !method_of(node).empty() && !draft_.has_method(method_of(node));
        const bool joins =
            node.operation == Operation::add && node.kind == Kind::binary && draft_.types(node) == may_be::text;
        if ((!is_foreign && !joins) || draft_.known(node).errors_matter || node.may_call) return node;
        for (const Builtin& builtin : dialect_.builtins) {
            const auto defined = std::ranges::find(dialect_.defined_operations, builtin.name);
            const bool is_operator = defined != dialect_.defined_operations.end();
            if (builtin.takes_more || builtin.last_text || taken_.contains(fold_case(builtin.name)) ||
                is_operator != joins || dialect_.has_own_form(builtin.name))
                continue;
            const Node& definition = dialect_.definition_of(builtin);
            const auto arguments = definition.parts.size() == 1
                                       ? Match(draft_, builtin).arguments_for(definition[Role::item], node)
                                       : std::nullopt;
            if (!arguments) continue;
            if (!is_operator) return use(builtin, node, *arguments);
            const auto operation =
                static_cast<ptrdiff_t>(Operation::first_defined) + (defined - dialect_.defined_operations.begin());
            return draft_.binary(static_cast<Operation>(operation), node[Role::left], node[Role::right], may_be::text);
        }
        return node;
    }

private:
    Node& use(const Builtin& builtin, const Node& origin, const Nodes& arguments) {
        Node* node = &draft_.word(origin, builtin.name, builtin.is_method ? Kind::label : Kind::name);
        if (builtin.is_method)
            node = &draft_.make(Kind::attribute, origin, {{Role::object, arguments.front()}, {Role::name, node}});
        if (builtin.has_brackets) node = &draft_.make(Kind::call, origin, {{Role::callee, node}});
        std::for_each(arguments.begin() + (builtin.is_method ? 1 : 0), arguments.end(),
                      [&](Node* each) { node->add(Role::argument, *each); });
        draft_.known(*node).types = draft_.types(origin);
        return *node;
    }

    Draft& draft_;
    const Dialect& dialect_;
    NameSet taken_;
};

} // namespace

void use_builtins(Draft& draft) {
    if (draft.target.dialect().builtins.empty() || draft.is_closed()) return;
    BuiltinFinder finder(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& /*parent*/, Role /*role*/) { return &finder.replacement(node); });
}

} // namespace koine
