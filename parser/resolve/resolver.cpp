#include "parser/resolve/resolver.hpp"

#include "parser/locale/sketch.hpp"
#include "parser/resolve/hidden_effects.hpp"
#include "parser/resolve/scopes.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"
#include "parser/tree/side_table.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// Each suggestion compares a name with all others, which must not make a file of unknown names quadratic.
constexpr size_t most_suggestions = 50;

/// Walks the tree in the order in which it will run.
class Resolver {
public:
    Resolver(Program& program, const Vocabulary& vocabulary, Bindings bindings, Hints hints)
        : program_(program), vocabulary_(vocabulary), rules_(vocabulary.dialect().rules), survey_(*program.root),
          scopes_(program, rules_, survey_), shares_bindings_(bindings == Bindings::shared), hints_(hints) {}

    Findings run(const std::vector<std::string>* given) {
        findings_.imports = survey_.imports;
        if (given) survey_.share_top_level(*given);
        scopes_.open_root(*program_.root);
        statements(*program_.root);
        mark_hidden_effects(program_, given || !survey_.imports.empty());
        forget_attributes_that_are_variables();
        for (auto* list : {&findings_.errors, &findings_.unknown_names})
            std::ranges::stable_sort(*list, {}, [](const Diagnostic& each) { return each.location.begin; });
        return std::move(findings_);
    }

private:
    /// The bindings that a name last had, the latest first. It takes turns at being read, assigned and updated.
    using Recent = std::array<ShortPointer<Binding>, 3>;

    /// An instance has its function's variables as attributes.
    void forget_attributes_that_are_variables() {
        Names unknown;
        for (const Node* label : findings_.unknown_attributes)
            unknown.insert(label->text());
        for (const Variable& variable : program_.variables)
            unknown.erase(variable.name);
        std::erase_if(findings_.unknown_attributes,
                      [&](const Node* label) { return !unknown.contains(label->text()); });
    }

    void error(const Node& node, Message message, std::optional<Message> hint = {}) {
        if (findings_.errors.size() < most_listed)
            findings_.errors.push_back({std::move(message), node.span(), std::move(hint)});
    }

    Binding& keep_apart(Binding binding) { return program_.bindings.emplace_back(std::move(binding)); }

    Binding& keep(const Node& name, Binding binding) {
        if (!shares_bindings_) return keep_apart(std::move(binding));
        Recent& recent = binding.candidates.empty() ? bindings_without_variable_[name.text()]
                                                    : recent_bindings_[binding.candidates.front().variable];
        const auto fits = [&](const Binding* each) {
            return each && *each == binding && each->name.can_be(name.shared_text());
        };
        const auto found = std::find_if(recent.begin(), recent.end() - 1, fits);
        if (!fits(*found)) *found = &keep_apart(std::move(binding));
        std::rotate(recent.begin(), found, found + 1);
        return *recent.front();
    }

    void note_old_value(Node& target, Binding& old_value) {
        Binding update = *target.binding();
        update.old_value = &old_value;
        target.bind(&keep(target, std::move(update)));
    }

    void visit(Node* node) {
        if (node) visit(*node);
    }

    void visit(Node& node) {
        mind_reading_guard();
        if (node.written.looks_like_call) settle_call_lookalike(node);
        switch (node.kind) {
        case Kind::name:
        case Kind::outer_name:
        case Kind::self: node.bind(&read(node, Role::value)); break;
        case Kind::instance: scopes_.note_all_used(); break;
        case Kind::binary: binary(node); break;
        case Kind::call: call(node); break;
        case Kind::library_call: arguments_of_form(node); break;
        case Kind::attribute: attribute(node); break;
        case Kind::object: object(node, {}); break;
        case Kind::function: function(node, {{}, false, !survey_.keys_of_adopters.empty()}); break;
        case Kind::block: block(node); break;
        case Kind::assign:
        case Kind::input:
        case Kind::declare: assignment(node); break;
        case Kind::erase: erase(node[Role::target]); break;
        case Kind::import: define(node[Role::target], scopes_.top_level(node[Role::target].shared_text())); break;
        case Kind::global:
        case Kind::nonlocal:
        case Kind::local: break;
        case Kind::if_else:
        case Kind::match: choice(node); break;
        case Kind::expect:
        case Kind::try_catch: attempt(node); break;
        case Kind::break_loop:
        case Kind::continue_loop:
            if (loops_ == 0) error(node, Message("name.outside_loop").with("word", node.span().text()));
            break;
        case Kind::return_value:
            if (!scopes_.in_function() && !node.written.implicit) error(node, Message("name.outside_function"));
            visit(node.find(Role::value));
            break;
        default:
            if (is_loop(node.kind))
                loop(node);
            else if (is_definition(node.kind))
                definition(node);
            else
                for (const Part& part : node.parts)
                    visit(*part.node);
        }
    }

    /// `print(x)` is the dialect's own form unless the program has a function of that name.
    void settle_call_lookalike(Node& node) {
        node.written.looks_like_call = false;
        const std::string& word = node[Role::callee].text();
        if (!survey_.may_hold_functions.contains(word) || scopes_.to_read(word).candidates.empty()) {
            node.parts.erase(node.parts.begin());
            return;
        }
        take_as_call(node);
    }

    Binding& read(const Node& name, Role role) {
        Binding binding = name.kind == Kind::self         ? scopes_.self()
                          : name.kind == Kind::outer_name ? scopes_.outer(name.text())
                                                          : scopes_.to_read(name.text());
        if (role == Role::type && !survey_.structures.contains(name.text()))
            binding.library = vocabulary_.find_type(name.text());
        if (!binding.library.empty()) {
            binding.candidates.clear();
            binding.last_is_set = false;
        } else if (name.kind == Kind::name && !binding.last_is_set) {
            if (role != Role::argument) binding.library = vocabulary_.functions().find(name.text());
            // `sum = sum + 1` forgot to start the sum; it does not mean the library's function.
            if (role != Role::callee && !binding.library.empty() && survey_.is_assigned(name.text()))
                binding.library.clear();
            if (role != Role::callee &&
                std::ranges::count(vocabulary_.dialect().rules.only_called, binding.library) > 0)
                binding.library.clear();
            if (role == Role::callee && binding.library.empty() && vocabulary_.dialect().syntax.library_ignores_case &&
                !vocabulary_.find_function(name.text()).empty() && !may_be_slip_for_own(name.text()))
                binding.library = vocabulary_.find_function(name.text());
        }
        // A later program may still define what a function of this one uses.
        if (binding.candidates.empty() && survey_.is_shared && name.kind == Kind::name && scopes_.in_function() &&
            !scopes_.is_assigned_later(name.text()) && !scopes_.is_hidden_at_top_level(name.text()) &&
            role != Role::type)
            binding.candidates = scopes_.top_level(name.shared_text()).candidates;
        scopes_.note_use(binding, false);
        const bool is_known = !binding.candidates.empty() || !binding.library.empty();
        return is_known ? keep(name, std::move(binding)) : report_unknown(name, std::move(binding));
    }

    /// `Max(a)` is not the library's where the program has its own `max`.
    bool may_be_slip_for_own(const std::string& name) {
        if (folded_definitions_.empty())
            for (const std::string_view own : survey_.defined)
                folded_definitions_.insert(fold_case(own));
        return folded_definitions_.contains(fold_case(name));
    }

    Binding& report_unknown(const Node& name, Binding binding) {
        binding.is_assigned_later = name.kind == Kind::name && scopes_.is_assigned_later(name.text());
        if (findings_.unknown_names.size() == (hints_ == Hints::given ? most_listed : 1)) {
            ++findings_.unlisted_names;
            return keep(name, std::move(binding));
        }
        if (auto hint = hints_ == Hints::given ? hint_for_unknown(name, binding) : std::nullopt)
            binding.hint = &program_.hints.emplace_back(std::move(*hint));
        findings_.unknown_names.push_back(unknown_name(name, binding));
        return keep_apart(std::move(binding));
    }

    std::optional<Message> hint_for_unknown(const Node& name, const Binding& binding) const {
        if (&name == compared_for_nothing_)
            return Message("hint.assign_with").with("assign", vocabulary_.dialect().assignment_symbol());
        if (scopes_.is_hidden_at_top_level(name.text())) return Message("hint.needs_global").with("name", name.text());
        if (binding.is_assigned_later) return Message("hint.assign_first").with("name", name.text());
        if (auto shape = how_to_write(name.text(), vocabulary_)) return shape;
        if (name.kind == Kind::self || findings_.unknown_names.size() >= most_suggestions) return std::nullopt;
        if (std::ranges::any_of(program_.variables, [&](const Variable& each) { return each.name == name.text(); }))
            return Message("hint.out_of_scope").with("name", name.text());
        auto known = scopes_.visible_names();
        std::ranges::copy(vocabulary_.functions().all_written(), std::back_inserter(known));
        for (const Builtin* builtin : vocabulary_.dialect().named_builtins())
            known.push_back(builtin->name);
        for (const Form& form : vocabulary_.dialect().own_forms)
            for_each_terminal(form.elements, [&](const Element& element) {
                if (element.type == Element::Type::word) known.push_back(vocabulary_.written_keyword(element.text));
            });
        return suggest(name.text(), known);
    }

    void define(Node& name, Binding binding) {
        name.bind(&keep(name, std::move(binding)));
        scopes_.note_assigned(*name.binding());
        if (name.written.is_box) name.binding()->candidates.front().variable->is_box = true;
        if (name.written.implicit) name.binding()->candidates.front().variable->is_supplied = true;
    }

    void write(Node& name) {
        define(name, name.kind == Kind::outer_name ? scopes_.outer(name.text()) : scopes_.to_write(name.shared_text()));
    }

    void erase(Node& name) {
        Binding& binding = keep_apart(read(name, Role::target));
        binding.library.clear();
        binding.candidates.erase_if(std::mem_fn(&Candidate::as_attribute));
        binding.last_is_set = false;
        scopes_.note_use(binding, true);
        name.bind(&binding);
    }

    /// Where lists are copied, changing an item changes the variable that holds the list.
    void note_changed_in_place(const Node& place) {
        const Node& root = indexed_root(place);
        if (program_.semantics.lists_are_copied && root.binding()) scopes_.note_use(*root.binding(), true);
    }

    void assignment(Node& node) {
        Node& target = node[Role::target];
        if (!is_assignable(target.kind))
            error(target, Message("name.not_assignable").with("text", target.span().text()),
                  Message("hint.not_assignable"));
        Binding* old_value = nullptr;
        if (!is_variable(target.kind)) {
            visit(target);
            note_changed_in_place(target);
        } else if (node.operation != Operation::none) {
            old_value = &read(target, Role::value);
        }
        if (Node* type = node.find(Role::type)) type->bind(&read(*type, Role::type));
        if (Node* value = node.find(Role::value); value && value->kind == Kind::function && is_variable(target.kind))
            function(*value, {{}, false, may_be_adopted(target.text())});
        else
            visit(value);
        if (!is_variable(target.kind)) return;
        write(target);
        if (old_value) note_old_value(target, *old_value);
    }

    void binary(Node& top) {
        const auto spine = left_spine(top);
        visit((*spine.front())[Role::left]);
        for (Node* node : spine)
            scopes_.speculate([&] { visit((*node)[Role::right]); });
    }

    bool returns(std::string_view word) const {
        return std::ranges::any_of(vocabulary_.dialect().own_forms, [&](const Form& form) {
            return form.construct->kind == Kind::return_value && form.starts_with_word() &&
                   vocabulary_.keyword(form.elements.front().text).is_spelt(vocabulary_.word_id(word));
        });
    }

    void call(Node& node) {
        Node& callee = node[Role::callee];
        if (callee.kind == Kind::name)
            callee.bind(&read(callee, Role::callee));
        else
            visit(callee);
        if (callee.kind == Kind::name && node.parts.size() > 2 && callee.binding()->hint && returns(callee.text())) {
            const Span values{node.span().file, node.parts[1].node->span().begin, node.parts.back().node->span().end};
            findings_.unknown_names.back().hint = *callee.binding()->hint =
                Message("hint.write_instead").with("text", callee.text() + " [" + std::string(values.text()) + "]");
        }
        if (callee.kind == Kind::attribute && !callee.text().empty()) note_changed_in_place(callee[Role::object]);
        for (Node* argument : node.all(Role::argument))
            visit(*argument);
    }

    /// `output sum` forgot the variable; nobody wants to see the library's function.
    void arguments_of_form(Node& node) {
        const bool prints = node.text().starts_with("print") || node.text().starts_with("write");
        for (const Part& part : node.parts) {
            if (prints && part.node->kind == Kind::name)
                part.node->bind(&read(*part.node, Role::argument));
            else
                visit(*part.node);
        }
    }

    void attribute(Node& node) {
        visit(node[Role::object]);
        if (node.text().empty() && !survey_.attributes.contains(node[Role::name].text()))
            findings_.unknown_attributes.push_back(&node[Role::name]);
    }

    void require_distinct(const std::vector<Node*>& names) {
        Names seen;
        for (const Node* each : names) {
            const Node& name = each->kind == Kind::field ? (*each)[Role::name] : *each;
            if (!seen.insert(name.text()).second)
                error(name, Message("name.repeated").with("name", name.text()), Message("hint.other_name"));
        }
    }

    bool may_be_adopted(std::string_view name) const { return survey_.may_be_adopted.contains(name); }

    void object(Node& node, Names keys) {
        const auto members = node.all(Role::item);
        require_distinct(members);
        for (const Node* member : members)
            keys.insert((*member)[Role::name].text());
        for (Node* member : members) {
            Node& value = (*member)[Role::value];
            if (value.kind == Kind::function)
                function(value, {keys, true, may_be_adopted((*member)[Role::name].text())});
            else if (value.kind == Kind::object)
                object(value, keys);
            else
                visit(value);
        }
    }

    void function(Node& node, Ownership ownership) {
        const int outer_loops = std::exchange(loops_, 0);
        scopes_.speculate([&] {
            scopes_.open_function(node, std::move(ownership));
            require_distinct(node.all(node.kind == Kind::structure ? Role::item : Role::parameter));
            for (Node* parameter : node.all(Role::parameter)) {
                parameter->bind(&keep(*parameter, scopes_.to_define(parameter->shared_text())));
                Variable& variable = *parameter->binding()->candidates.front().variable;
                variable.is_box = parameter->written.is_box;
                variable.is_supplied = parameter->written.implicit;
            }
            if (node.kind == Kind::structure)
                fields(node);
            else
                statements(node[Role::body]);
            scopes_.close();
        });
        loops_ = outer_loops;
    }

    void fields(Node& structure) {
        for (Node* field : structure.all(Role::item)) {
            if (Node* type = field->find(Role::type)) type->bind(&read(*type, Role::type));
            scopes_.speculate([&] { visit(field->find(Role::value)); });
        }
    }

    void definition(Node& node) {
        Node& name = node[Role::target];
        if (!name.binding()) define(name, scopes_.to_define(name.shared_text()));
        if (!node.scope()) function(node, {{}, false, may_be_adopted(name.text())});
    }

    void block(Node& node) {
        if (rules_.block_scope) scopes_.open_block(node);
        statements(node);
        if (rules_.block_scope) scopes_.close();
    }

    void statements(Node& block) {
        // A definition can be called before any statement has run, so its body may rely on none of them.
        const auto definitions = hoisted_definitions(block);
        for (Node* each : definitions)
            define((*each)[Role::target], scopes_.to_define((*each)[Role::target].shared_text()));
        for (Node* each : definitions)
            definition(*each);
        for (size_t index = 0; index < block.parts.size(); ++index) {
            Node& statement = *block.parts[index].node;
            if (statement.operation == Operation::equal) compared_for_nothing_ = statement.find(Role::left);
            const bool is_supplied = statement.written.implicit && statement.kind == Kind::return_value &&
                                     statement[Role::value].written.implicit;
            if (is_supplied && index > 0 && always_leaves(*block.parts[index - 1].node))
                block.parts.pop_back();
            else
                visit(statement);
        }
    }

    /// Those who know C end each case with a break. With no loop to leave, it can only be that.
    void drop_needless_break(Node& body) const {
        if (loops_ > 0 || body.parts.empty() || body.parts.back().node->kind != Kind::break_loop) return;
        Comments comments = body.take_comments();
        for (Comment comment : body.parts.back().node->comments()) {
            comment.place = Comment::Place::at_end_of_block;
            comments.insert(std::ranges::upper_bound(comments, comment.span.begin, {},
                                                     [](const Comment& c) { return c.span.begin; }),
                            comment);
        }
        body.set_comments(std::move(comments));
        body.parts.pop_back();
    }

    void choice(Node& node) {
        std::optional<std::vector<Variable*>> set_by_all;
        const auto arm = [&](Node& clause) {
            if (node.kind == Kind::match) drop_needless_break(clause[Role::body]);
            auto assigned = scopes_.speculate([&] {
                for (const Part& part : clause.parts)
                    if (&clause != &node && part.role != Role::body) scopes_.speculate([&] { visit(*part.node); });
                visit(clause[Role::body]);
            });
            if (always_leaves(clause[Role::body])) return;
            std::ranges::sort(assigned);
            if (!set_by_all) set_by_all = assigned;
            std::erase_if(*set_by_all, [&](Variable* each) { return !std::ranges::binary_search(assigned, each); });
        };
        visit(node[node.kind == Kind::match ? Role::value : Role::condition]);
        if (node.kind == Kind::if_else) arm(node);
        const auto clauses = node.all(Role::clause);
        for (Node* clause : clauses)
            arm(*clause);
        if (set_by_all && !clauses.empty() && clauses.back()->kind == Kind::otherwise)
            for (Variable* variable : *set_by_all)
                scopes_.mark_set(*variable);
    }

    void attempt(Node& node) {
        const bool is_try = node.kind == Kind::try_catch;
        scopes_.speculate([&] { visit(node[is_try ? Role::body : Role::value]); });
        scopes_.speculate([&] {
            if (Node* caught = node.find(Role::target)) write(*caught);
            visit(node[is_try ? Role::handler : Role::body]);
        });
    }

    void loop(Node& node) {
        for (const Role once : {Role::start, Role::from, Role::value})
            visit(node.find(once));
        if (node.kind == Kind::counted_loop) count_from(node[Role::target]);
        scopes_.anticipate(node);
        // The parts of a pass do not rely on each other, since a continue may skip the rest of the body.
        for (const Part& part : node.parts) {
            if (part.role != Role::body && part.role != Role::condition && part.role != Role::to &&
                part.role != Role::step)
                continue;
            scopes_.speculate([&] {
                const bool is_body = part.role == Role::body;
                if (is_body && node.kind == Kind::for_each) write(node[Role::target]);
                loops_ += is_body ? 1 : 0;
                visit(*part.node);
                loops_ -= is_body ? 1 : 0;
            });
        }
    }

    void count_from(Node& counter) {
        write(counter);
        note_old_value(counter, read(counter, Role::value));
    }

    Program& program_;
    const Vocabulary& vocabulary_;
    const Rules& rules_;
    Survey survey_;
    Scopes scopes_;
    Findings findings_;
    bool shares_bindings_;
    Hints hints_;
    VariableMap<Recent> recent_bindings_;
    std::map<std::string, Recent> bindings_without_variable_;
    std::unordered_set<std::string> folded_definitions_;

    int loops_ = 0;
    const Node* compared_for_nothing_ = nullptr; ///< The `x` of a statement `x = 1` that compares.
};

} // namespace

Findings resolve(Program& program, const Vocabulary& vocabulary, const std::vector<std::string>* given,
                 Bindings bindings, Hints hints) {
    return Resolver(program, vocabulary, bindings, hints).run(given);
}

} // namespace koine
