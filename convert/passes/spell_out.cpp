#include "convert/passes/passes.hpp"
#include "convert/tools/library_names.hpp"
#include "parser/print/same_tree.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

class Speller {
public:
    explicit Speller(Draft& draft) : draft_(draft), vocabulary_(draft.target.vocabulary) {
        if (draft.options.is_module)
            for (const Variable* variable : draft.program.root->scope()->variables)
                unmovable_.insert(variable->name);
    }

    Node& spell(Node& node, const Node& parent, Role role) {
        const bool is_header = parent.kind == Kind::for_loop && (role == Role::start || role == Role::step);
        const bool is_statement = parent.kind == Kind::block || is_header;
        node.written.parenthesized =
            is_statement ? looks_like_assignment(node) : node.written.parenthesized && parent.kind == Kind::binary;
        if (draft_.options.strict && vocabulary_.dialect().writing.brackets_comparisons && node.kind == Kind::binary &&
            is_comparison(node.operation))
            node.written.parenthesized |=
                parent.kind == Kind::binary || parent.kind == Kind::unary || parent.kind == Kind::assign;
        if (vocabulary_.dialect().syntax.comparisons_chain && node.kind == Kind::binary && parent.kind == Kind::binary)
            node.written.parenthesized |= draft_.spelling.operator_for(node.operation) &&
                                          level_of(node) == level_of(parent) &&
                                          level_of(node) == draft_.spelling.operator_for(Operation::less)->level;
        if (node.kind == Kind::assign) assignment(node, is_header);
        if (node.kind == Kind::library_call) library_call(node, is_statement && !is_header);
        if (node.kind == Kind::attribute && !node.text().empty()) method(node);
        if (node.kind == Kind::name && node.binding() && node.binding()->candidates.empty() &&
            !node.binding()->library.empty())
            node.set_text(name_for(node, node.binding()->library, false));
        if (node.kind == Kind::outer_name) {
            node.add(Role::name, draft_.make(Kind::label, node));
            node[Role::name].set_text(node.shared_text());
        }
        const bool needs_value_of = !is_statement && !is_expression(node.kind) && node.kind < Kind::short_statement &&
                                    !vocabulary_.dialect().syntax.statements_are_expressions;
        return needs_value_of ? draft_.make(Kind::value_of, node, {{Role::value, &node}}) : node;
    }

private:
    int level_of(const Node& node) const {
        const auto* placed = draft_.spelling.operator_for(node.operation);
        return placed ? placed->level : -1;
    }

    bool looks_like_assignment(const Node& statement) const {
        if (statement.kind == Kind::unary) return looks_like_assignment(statement[Role::value]);
        const auto spine = left_spine(statement);
        if (!spine.empty() && looks_like_assignment((*spine.front())[Role::left])) return true;
        return std::ranges::any_of(spine, [&](const Node* node) {
            const auto* placed = draft_.spelling.operator_for(node->operation);
            return placed && can_assign_with(placed->op->spelling.text);
        });
    }

    bool can_assign_with(const std::string& symbol) const {
        const auto is_it = [&](const Element& element) { return element.is_symbol(symbol); };
        return std::ranges::any_of(vocabulary_.dialect().own_forms, [&](const Form& form) {
            return (form.name == "assign" || form.name == "constant") && form.elements.size() == 3 &&
                   (is_it(form.elements[1]) || std::ranges::any_of(form.elements[1].synonyms, is_it));
        });
    }

    std::string name_for(const Node& node, const std::string& id, bool starts_statement) {
        const auto [entry, is_new] = function_names_.try_emplace({id, starts_statement});
        if (is_new) entry->second = function_name(id, vocabulary_, starts_statement, unmovable_);
        if (entry->second.empty()) draft_.refuse(node);
        return entry->second;
    }

    void assignment(Node& node, bool is_header) {
        const Node& value = node[Role::value];
        const bool reads = value.kind == Kind::call && value.parts.size() == 1 && value[Role::callee].binding() &&
                           value[Role::callee].binding()->candidates.empty() &&
                           value[Role::callee].binding()->library == "read_value";
        const bool reads_by_form = is_library_call(value, "read_value") && value.parts.empty();
        if ((reads || reads_by_form) && node.operation == Operation::none && draft_.prefers("input") && !is_header &&
            !valued_.contains(&node)) {
            node.kind = Kind::input;
            set_part(node, Role::value, nullptr);
        } else if (value.written.implicit && value.kind == Kind::number &&
                   draft_.prefers(node.operation == Operation::add ? "increment" : "decrement") &&
                   node.operation != Operation::none) {
            set_part(node, Role::value, nullptr);
        }
    }

    void library_call(Node& node, bool is_statement) {
        const Form* form = draft_.spelling.form_for(node, Kind::block);
        if (form && (is_statement || form->category() == Category::expression)) return;
        Node& callee = draft_.make(Kind::name, node);
        callee.bind(&draft_.program.bindings.emplace_back(Binding{.library = node.shared_text()}));
        callee.set_text(name_for(node, node.take_text(), is_statement));
        node.kind = Kind::call;
        node.parts.insert(node.parts.begin(), {Role::callee, &callee});
    }

    void method(Node& node) {
        const bool may_be_record = (draft_.types(node[Role::object]) & may_be::record) != 0;
        std::string name =
            method_name(node, node.may_be_own, draft_.source.vocabulary, vocabulary_,
                        may_be_record ? draft_.knowledge.attributes : NameSet(), holders_.type_of(node[Role::object]));
        if (name.empty()) draft_.refuse(node);
        node[Role::name].set_text(std::move(name));
    }

    Draft& draft_;
    const Vocabulary& vocabulary_;
    const NodeSet valued_ = draft_.valued_statements();
    const HolderTypes holders_{*draft_.program.root};
    NameSet unmovable_;
    std::map<std::pair<std::string, bool>, std::string> function_names_;
};

} // namespace

void spell_out(Draft& draft) {
    Speller speller(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& parent, Role role) { return &speller.spell(node, parent, role); });
}

} // namespace koine
