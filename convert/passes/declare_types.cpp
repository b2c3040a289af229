// A declared type is checked when the program runs, so one is written only where inference has shown that nothing else
// can be stored there.
#include "convert/inference/tree_queries.hpp"
#include "convert/passes/passes.hpp"
#include "convert/tools/usage.hpp"

#include <utility>

namespace koine {
namespace {

/// The construct for a type that holds all these values, or null.
const char* type_holding(TypeSet types) {
    if (types == 0) return nullptr;
    if (within(types, may_be::number)) return within(types, may_be::integer) ? "integer_type" : "real_type";
    return types == may_be::text ? "text_type" : types == may_be::boolean ? "boolean_type" : nullptr;
}

bool is_first_value_of(const Node& value, std::string_view type) {
    if (type == "text_type") return value.kind == Kind::text && value.text().empty();
    return type == "boolean_type" ? value.kind == Kind::false_value : integer_literal(value) == 0;
}

class TypeDeclarer {
public:
    explicit TypeDeclarer(Draft& draft) : draft_(draft), usage_(draft), root_(*draft.program.root) {}

    void run() {
        for (const Use& use : usage_.uses)
            note(use);
        for (const auto& key : order_)
            declare(slots_.at(key));
        walk(root_, [&](Node& node) {
            if (node.kind == Kind::structure) declare_fields(node);
            if (node.kind == Kind::function_definition || node.kind == Kind::procedure_definition) declare_head(node);
            if (node.kind == Kind::assign) read_by_type(node);
            return true;
        });
        replace_statements(root_, [&](Node& statement, Nodes& out) {
            if (!replacements_.contains(&statement)) return out.push_back(&statement);
            std::ranges::copy(replacements_.at(&statement), std::back_inserter(out));
        });
        for (const auto& [function, declarations] : declarations_) {
            Node& body = *body_of(*function);
            if (function == &root_ && !body.parts.empty()) {
                declarations.front()->set_comments(opening_comments(body));
                body[Role::item].written.follows_blank_line = true;
            }
            for (auto each = declarations.rbegin(); each != declarations.rend(); ++each)
                prepend_item(body, **each);
        }
        drop_scope_declarations();
    }

private:
    /// The variables of one function that have one name.
    struct Slot {
        Node* function = nullptr;
        const Node* first_use = nullptr;
        Node* first_write = nullptr; ///< If that is the first use.
        TypeSet types = 0, inside = 0;
        int writes = 0;
        bool is_parameter = false, is_definition = false;
        const char* type = nullptr; ///< As declared: of itself, or of its items.
    };
    using Key = std::pair<const Node*, std::string>;

    Node* body_of(Node& function) { return &function == &root_ ? &root_ : function.find(Role::body); }

    Slot* slot_of(const Node& name) {
        const Variable* variable = sole_variable(name);
        const auto found = variable ? slots_.find({variable->scope->function, variable->name}) : slots_.end();
        return found == slots_.end() ? nullptr : &found->second;
    }

    void note(const Use& use) {
        for (const Candidate& candidate : use.name->binding()->candidates) {
            const Variable& variable = *candidate.variable;
            const auto [entry, is_new] = slots_.try_emplace({variable.scope->function, variable.name});
            Slot& slot = entry->second;
            if (is_new) {
                order_.push_back(entry->first);
                slot = {const_cast<Node*>(variable.scope->function), use.name};
                if (use.writes && use.parent->kind == Kind::assign) slot.first_write = use.parent;
            }
            const bool is_inferred = !draft_.temporaries.contains(&variable);
            const auto widen = [&](const Known& known) {
                slot.types |= known.types;
                slot.inside |= (known.types & may_be::array) != 0 ? known.inside : 0;
            };
            if (is_inferred) widen(draft_.knowledge.variables[&variable]);
            slot.is_parameter |= variable.is_parameter;
            slot.is_definition |= usage_.definitions.contains(&variable);
            if (!sole_variable(*use.name) || !use.name->binding()->library.empty()) widen({});
            if (!use.writes || is_callable(use.parent->kind)) continue;
            ++slot.writes;
            for (const auto& [role, part] : use.parent->parts)
                if (use.parent->kind == Kind::assign ? role == Role::value : role == Role::from || role == Role::step)
                    widen(draft_.known(*part));
            if (use.parent->kind != Kind::assign && use.parent->kind != Kind::counted_loop && !is_inferred) widen({});
        }
    }

    void lack_type(const Node& where) {
        if (!draft_.options.strict) return;
        draft_.refusals.push_back(
            {Message("convert.not_strict").with("dialect", draft_.target.dialect().name).with("name", where.text()),
             where.span(), Message("hint.strict_type")});
    }

    Node& declaration(const Node& name, Node& type) {
        return draft_.shorthand("variables", name,
                                {{Role::target, &draft_.word(name, name.text())}, {Role::type, &type}});
    }

    void declare(Slot& slot) {
        if (slot.is_parameter || slot.is_definition || !body_of(*slot.function)) return;
        const Node& name = *slot.first_use;
        const bool starts_body = slot.first_write && std::ranges::count(body_of(*slot.function)->parts,
                                                                        NodePointer(slot.first_write), &Part::node) > 0;
        if (slot.types == may_be::array && slot.writes == 1 && starts_body && declare_array(slot)) return;
        slot.type = draft_.prefers("variables") ? type_holding(slot.types) : nullptr;
        if (!slot.type && draft_.target.dialect().writing.declares == Writing::Declares::always) lack_type(name);
        if (!slot.type) return;
        declarations_[slot.function].push_back(&declaration(name, draft_.shorthand(slot.type, name)));
        const Node* first = starts_body ? slot.first_write->find(Role::value) : nullptr;
        if (first && first->written.supplied && is_first_value_of(*first, slot.type) &&
            slot.first_write->comments().empty())
            replacements_[slot.first_write];
    }

    bool declare_array(Slot& slot) {
        const Node& name = *slot.first_use;
        Nodes sizes;
        const Node* item = slot.first_write->find(Role::value);
        const Nodes given = item->kind == Kind::list ? item->all(Role::item) : Nodes();
        const auto is_constant = [](const Node* each) { return is_literal(*each) || integer_literal(*each); };
        const bool spells_out = draft_.options.strict && !draft_.prefers("list") && !given.empty() &&
                                std::ranges::all_of(given, is_constant);
        if (spells_out) sizes.push_back(&draft_.number(name, static_cast<int64_t>(given.size())));
        for (; is_library_call(*item, "filled") && item->parts.size() == 2; item = item->parts.front().node)
            sizes.push_back(item->parts.back().node);
        const char* type = draft_.prefers("variables") ? type_holding(slot.inside & ~may_be::array) : nullptr;
        const bool starts_right = type                         ? is_first_value_of(*item, type)
                                  : draft_.rules.unset_is_zero ? integer_literal(*item) == 0
                                                               : item->kind == Kind::none_value;
        const bool are_pure = std::ranges::all_of(sizes, [](const Node* size) { return Impact(*size).is_pure(); });
        if (sizes.empty() || (!starts_right && !spells_out) || !are_pure || (!type && !draft_.prefers("arrays")) ||
            (draft_.rules.unset_is_zero && draft_.header.conventions.has_plain_rules && !type))
            return false;
        slot.type = type;
        Nodes& out = replacements_[slot.first_write];
        declare_sizes(slot, sizes, out);
        for (size_t index = 0; spells_out && index < given.size(); ++index) {
            Node& key = draft_.number(name, static_cast<int64_t>(index) + draft_.first_index());
            out.push_back(
                &draft_.assign(draft_.make(Kind::index, name, {{Role::object, &draft_.copy(name)}, {Role::key, &key}}),
                               *given[index]));
        }
        return true;
    }

    void declare_sizes(const Slot& slot, const Nodes& sizes, Nodes& out) {
        const Node& name = *slot.first_use;
        const char* type = slot.type;
        if (draft_.prefers("arrays")) {
            Node& sized = draft_.shorthand("sized", name, {{Role::target, &draft_.word(name, name.text())}});
            for (Node* size : sizes)
                sized.add(Role::key, *size);
            if (type) declarations_[slot.function].push_back(&declaration(name, draft_.shorthand(type, name)));
            out.push_back(&draft_.shorthand("arrays", name, {{Role::item, &sized}}));
            return;
        }
        Node& array = draft_.shorthand("array_type", name, {{Role::type, &draft_.shorthand(type, name)}});
        for (Node* size : sizes)
            array.add(Role::key, draft_.shorthand("bounds", name,
                                                  {{Role::from, &draft_.number(name, draft_.first_index())},
                                                   {Role::to, &draft_.plus(*size, draft_.first_index() - 1)}}));
        const bool can_move = std::ranges::all_of(sizes, [](const Node* size) { return is_literal(*size); }) &&
                              slot.first_write->comments().empty();
        (can_move ? declarations_[slot.function] : out).push_back(&declaration(name, array));
    }

    /// Whether the target has a form for the node with the type, which is then added.
    bool try_type(Node& node, Node& type, Kind parent) {
        node.add(Role::type, type);
        const Form* form = draft_.spelling.form_for(node, parent);
        if (form && !form->extension && (type.parts.empty() || draft_.spelling.form_for(type, parent))) return true;
        set_part(node, Role::type, nullptr);
        return false;
    }

    void declare_head(Node& function) {
        const Form* form = draft_.spelling.first_form("parameter");
        if (!draft_.prefers("parameter") || !form->find(*form->construct->find_hole("type"))) return;
        // Names before a type share it, so either all parameters get one or none does.
        std::vector<std::tuple<NodePointer*, Node*, const char*>> typed;
        bool follows_reference = false;
        for (auto& [role, name] : function.parts) {
            const Slot* slot = role == Role::parameter ? slot_of(*name) : nullptr;
            if (!slot) continue;
            const bool is_array =
                slot->types == may_be::array && slot->writes == 0 && draft_.prefers("reference_parameter");
            const char* type = type_holding(is_array ? slot->inside : slot->types);
            const char* construct = is_array            ? "reference_parameter"
                                    : follows_reference ? "value_parameter"
                                                        : "parameter";
            Node& parameter = draft_.shorthand(construct, *name, {{Role::target, name}});
            Node* item = type ? &draft_.shorthand(type, *name) : nullptr;
            if (item &&
                try_type(parameter, is_array ? draft_.shorthand("array_type", *name, {{Role::type, item}}) : *item,
                         function.kind))
                typed.emplace_back(&name, &parameter, type);
            else
                lack_type(*name);
            follows_reference = is_array && draft_.rules.passing_carries_on;
        }
        if (typed.size() != function.all(Role::parameter).size()) typed.clear();
        for (const auto& [place, parameter, type] : typed)
            slot_of(*std::exchange(*place, parameter))->type = type;
        if (function.kind != Kind::function_definition) return;
        TypeSet results = falls_through(function[Role::body]) ? may_be::none : 0;
        for (const Node* jump : jumps_in(function[Role::body], Kind::return_value))
            results |= jump->parts.empty() ? may_be::none : draft_.types((*jump)[Role::value]);
        const char* result = type_holding(results);
        if (!result || !try_type(function, draft_.shorthand(result, function), Kind::block))
            lack_type(function[Role::target]);
    }

    void declare_fields(Node& structure) {
        for (Node* field : structure.all(Role::item)) {
            Node* value = field->find(Role::value);
            const char* type = type_holding(draft_.knowledge.fields[(*field)[Role::name].text()].types);
            if (!type || !value || field->find(Role::type) || !is_first_value_of(*value, type)) continue;
            set_part(*field, Role::value, nullptr);
            if (!try_type(*field, draft_.shorthand(type, *field), Kind::structure)) field->add(Role::value, *value);
        }
    }

    /// An input that the source read by a declared type, and that the target reads by the same.
    void read_by_type(Node& assignment) {
        const Node& target = assignment[Role::target];
        const Slot* slot = slot_of(indexed_root(target));
        const Node& value = assignment[Role::value];
        if (!slot || !slot->type || !draft_.prefers("input") ||
            (target.kind == Kind::index) != (slot->types == may_be::array))
            return;
        const std::string_view type = slot->type;
        const bool reads = type == "text_type"
                               ? is_library_call(value, "read_line") && value.parts.empty()
                               : value.written.supplied &&
                                     is_library_call(value, type == "integer_type" ? "to_integer" : "to_number") &&
                                     is_library_call(value[Role::argument], "read_value");
        if (!reads) return;
        assignment.kind = Kind::input;
        set_part(assignment, Role::value, nullptr);
    }

    /// A declared variable is found without `global`.
    void drop_scope_declarations() {
        if (!draft_.rules.assignment_updates_outer) return;
        replace_statements(root_, [&](Node& statement, Nodes& out) {
            if (statement.kind == Kind::global)
                statement.parts.erase_if([&](const Part& name) {
                    const auto slot = slots_.find({&root_, name.node->text()});
                    const bool is_hidden = std::ranges::any_of(slots_, [&](const auto& other) {
                        return other.first.first != &root_ && other.first.second == name.node->text();
                    });
                    return slot != slots_.end() && slot->second.type && !is_hidden;
                });
            if (statement.kind != Kind::global || !statement.parts.empty()) out.push_back(&statement);
        });
    }

    Draft& draft_;
    Usage usage_;
    Node& root_;
    std::map<Key, Slot> slots_;
    std::vector<Key> order_;
    std::unordered_map<Node*, Nodes> declarations_, replacements_;
};

} // namespace

void declare_types(Draft& draft) {
    // A variable that has its first value too early would show in these.
    const auto could_tell = [](const Node& node) {
        return node.kind == Kind::try_catch || node.kind == Kind::expect || node.kind == Kind::instance ||
               node.kind == Kind::erase || node.kind == Kind::import || node.kind == Kind::object ||
               node.kind == Kind::outer_name;
    };
    if (draft.target.dialect().writing.declares != Writing::Declares::never && !draft.options.is_module &&
        !draft.options.has_host && !contains(*draft.program.root, could_tell))
        TypeDeclarer(draft).run();
}

} // namespace koine
