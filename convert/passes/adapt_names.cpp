// Gives every variable and attribute the name that it has in the target: its own, unless that cannot be.
#include "convert/passes/passes.hpp"
#include "convert/tools/usage.hpp"
#include "parser/locale/wording.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <climits>
#include <utility>

namespace koine {
namespace {

class Namer {
public:
    Namer(Draft& draft, const Usage& usage) : draft_(draft), usage_(usage) {
        for (const Use& use : usage.uses) {
            if (use.parent->kind == Kind::call && use.parent->find(Role::callee) == use.name)
                called_.insert(use.name->text());
            if (use.parent->kind == Kind::import) imported_.insert(use.name->text());
            for (const Candidate& candidate : use.name->binding()->candidates) {
                if (!first_use_[candidate.variable]) first_use_[candidate.variable] = use.name;
                if (candidate.as_attribute || usage.attributes.contains(candidate.variable))
                    linked_.insert(use.name->text());
            }
        }
    }

    void run() {
        name_temporaries();
        std::map<std::string, std::vector<Variable*>> by_name;
        for (Variable* variable : usage_.variables)
            by_name[variable->name].push_back(variable);
        if (draft_.target.dialect().syntax.names_ignore_case) find_twins_by_case();
        rename_labels();
        for (const auto& [name, variables] : by_name)
            settle(name, variables);
        for (const Use& use : usage_.uses) {
            const Binding& binding = *use.name->binding();
            if (use.name->kind == Kind::self || (binding.candidates.empty() && !binding.library.empty())) continue;
            const bool is_variable = !binding.candidates.empty() && !binding.candidates.front().as_attribute;
            use.name->set_text(is_variable ? binding.candidates.front().variable->name
                                           : throughout(use.name->text(), *use.name));
        }
        follow_in_texts();
    }

private:
    /// `has_attribute` names an attribute in a text.
    void follow_in_texts() {
        const auto is_renamed_attribute = [&](const auto& entry) {
            return entry.first != entry.second && draft_.knowledge.attributes.contains(entry.first);
        };
        if (std::ranges::none_of(renamed_, is_renamed_attribute)) return;
        walk(*draft_.program.root, [&](Node& node) {
            if (!asks_for_attribute(node)) return true;
            Node* name = node.parts.size() == 2 ? node.parts.back().node : nullptr;
            if (!name || name->kind != Kind::text)
                draft_.refuse(node);
            else if (const auto entry = renamed_.find(name->text());
                     entry != renamed_.end() && is_renamed_attribute(*entry))
                name->set_text(entry->second);
            return true;
        });
    }

    /// How many other such loops lie around each.
    std::map<const Variable*, size_t> depths_of_counters() const {
        std::map<const Variable*, size_t> depths;
        std::vector<const Variable*> open;
        const auto counter_of = [&](const Node& node) {
            const Node* name = node.kind == Kind::counted_loop ? node.find(Role::target)
                               : node.kind == Kind::while_loop || node.kind == Kind::for_loop
                                   ? node.find(Role::condition)
                                   : nullptr;
            const Variable* variable =
                !name ? nullptr : sole_variable(name->kind == Kind::binary ? (*name)[Role::left] : *name);
            return draft_.counters.contains(variable) ? variable : nullptr;
        };
        traverse(
            std::as_const(*draft_.program.root),
            [&](const Node& node, const Node& /*parent*/, Role /*role*/) {
                if (!counter_of(node)) return;
                depths[counter_of(node)] = open.size();
                open.push_back(counter_of(node));
            },
            [&](const Node& node) {
                if (counter_of(node)) open.pop_back();
            });
        return depths;
    }

    /// The letters that people count with, as far as the program leaves them free.
    const std::string& counter_name(size_t depth, bool in_capitals) {
        while (counter_names_.size() <= depth) {
            const std::string_view letters = in_capitals ? "IJK" : "ijk";
            const auto* free =
                std::ranges::find_if(letters, [&](char letter) { return draft_.names.is_free({letter}); });
            counter_names_.push_back(draft_.names.make(
                free == letters.end() ? Wording(draft_.target.locale())("temporary.index") : std::string{*free}));
        }
        return counter_names_[depth];
    }

    /// In capitals if the program's own variables are. Each function counts its temporaries from the start.
    void name_temporaries() {
        const auto own = [&](const Variable* variable) {
            return !draft_.temporaries.contains(variable) && !usage_.definitions.contains(variable);
        };
        const auto capitals = std::ranges::count_if(usage_.variables, [&](const Variable* each) {
            return own(each) && each->name != to_lower(each->name) && each->name == to_upper(each->name);
        });
        const bool in_capitals = 2 * capitals > std::ranges::count_if(usage_.variables, own);
        const auto depths = depths_of_counters();
        std::map<std::string, std::vector<std::string>> pools;
        std::map<std::pair<const Node*, std::string>, size_t> used;
        for (Variable* variable : usage_.variables) {
            if (!draft_.temporaries.contains(variable)) continue;
            const std::string base = in_capitals ? to_upper(variable->name) : variable->name;
            if (const auto depth = depths.find(variable); depth != depths.end()) {
                variable->name = counter_name(depth->second, in_capitals);
                continue;
            }
            const size_t index = used[{variable->scope->function, base}]++;
            if (index == pools[base].size()) pools[base].push_back(draft_.names.make(base));
            variable->name = pools[base][index];
        }
    }

    /// Of the names that differ only in case, a field keeps its own, or else the first that is used.
    void find_twins_by_case() {
        std::map<std::string, std::string> kept;
        const auto claim = [&](const std::string& name) {
            if (kept.emplace(fold_case(name), name).first->second != name) twins_.insert(name);
        };
        walk(*draft_.program.root, [&](const Node& node) {
            if (node.kind == Kind::field || (node.kind == Kind::attribute && node.text().empty()))
                claim(node[Role::name].text());
            return true;
        });
        for (const auto& avoided : draft_.caution.avoided)
            kept[fold_case(avoided)] = avoided;
        for (const Use& use : usage_.uses)
            if (!use.name->binding()->candidates.empty() || use.name->binding()->library.empty())
                claim(sole_variable(*use.name) ? sole_variable(*use.name)->name : use.name->text());
    }

    bool must_go(const std::string& name) const {
        const FreshNames& names = draft_.names;
        const int keywords = draft_.caution.keywords;
        return !names.is_allowed(name) || twins_.contains(name) || draft_.caution.avoided.contains(name) ||
               (called_.contains(name) && names.starts_form(name, true)) ||
               (keywords == 1 && names.starts_form(name)) ||
               (keywords > 1 && draft_.target.vocabulary.word_id(name) != 0);
    }

    void note(const std::string& from, const std::string& to, const Node& where, bool is_attribute) {
        if (!noted_.emplace(from, to).second) return;
        std::optional<Message> hint;
        if (is_attribute) hint = Message("hint.renamed_attribute");
        draft_.notes.push_back({Message("convert.renamed").with("from", from).with("to", to), where.span(), hint});
    }

    const std::string& throughout(const std::string& name, const Node& where, bool is_forced = false) {
        const auto [entry, is_new] = renamed_.try_emplace(name, name);
        if ((!is_new && !is_forced) || entry->second != name || (!is_forced && !must_go(name))) return entry->second;
        if (imported_.contains(name)) draft_.refuse(where);
        entry->second = draft_.names.make(name);
        note(name, entry->second, where, is_forced || linked_.contains(name));
        return entry->second;
    }

    void rename_labels() {
        Nodes labels;
        NameSet forced;
        walk(*draft_.program.root, [&](Node& node) {
            if (node.kind != Kind::field &&
                (node.kind != Kind::attribute || (!node.text().empty() && !node.may_be_own)))
                return true;
            Node& label = node[Role::name];
            labels.push_back(&label);
            const bool is_reserved_here = node.kind == Kind::field &&
                                          (draft_.prefers("field") || draft_.prefers("member")) &&
                                          !draft_.names.is_allowed(label.text());
            // Another file's variable of this name is renamed there.
            const bool is_renamed_elsewhere =
                !draft_.options.shared_words.empty() && !draft_.names.is_allowed(label.text());
            if (!draft_.names.is_word(label.text()) || is_reserved_here || is_renamed_elsewhere ||
                twins_.contains(label.text()))
                forced.insert(label.text());
            return true;
        });
        for (Node* label : labels)
            if (forced.contains(label->text()) || linked_.contains(label->text()))
                label->set_text(throughout(label->text(), *label, forced.contains(label->text())));
    }

    void settle(const std::string& name, const std::vector<Variable*>& variables) {
        const int level = draft_.caution.splits.contains(name) ? draft_.caution.splits.at(name) : 0;
        const std::string common = throughout(name, *first_use_[variables.front()]);
        const auto entry_names = draft_.target.vocabulary.entry_names();
        int outermost = INT_MAX;
        for (const Variable* variable : variables)
            outermost = std::min(outermost, usage_.depth_of(*variable));
        bool is_taken = usage_.unbound.contains(name) || std::ranges::any_of(variables, [&](const Variable* each) {
                            return usage_.attributes.contains(each);
                        });
        std::map<int, std::string> by_depth;
        std::unordered_map<const Node*, const Variable*> first_in_function;

        for (Variable* variable : variables) {
            const int depth = usage_.depth_of(*variable);
            const Variable* neighbour =
                first_in_function.try_emplace(variable->scope->function, variable).first->second;
            const bool is_false_entry = variable != draft_.entry && depth == 0 &&
                                        (draft_.entry || usage_.definitions.contains(variable)) &&
                                        std::ranges::count(entry_names, name) > 0;
            SharedText& chosen = variable->name = common;
            if (variable == draft_.entry) {
                chosen = std::ranges::count(entry_names, name) > 0 ? name : entry_names.front();
            } else if (usage_.attributes.contains(variable) && !is_false_entry) {
                continue;
            } else if (is_false_entry || (neighbour != variable && !can_share_name(*variable, *neighbour)) ||
                       (level > 1 && std::exchange(is_taken, true))) {
                chosen = draft_.names.make(name);
            } else if (level == 1 && !variable->is_parameter && (depth > outermost || usage_.unbound.contains(name))) {
                chosen = by_depth.contains(depth) ? by_depth.at(depth) : by_depth[depth] = draft_.names.make(name);
            }
            draft_.original_names[chosen] = name;
            if (chosen != common && !draft_.temporaries.contains(variable))
                note(name, chosen, *first_use_[variable], false);
        }
        draft_.original_names[common] = name;
    }

    /// Two variables of one function, in different blocks.
    bool can_share_name(const Variable& one, const Variable& other) const {
        const auto is_special = [&](const Variable& each) {
            return each.captured || usage_.definitions.contains(&each) || draft_.searched.contains(&each);
        };
        const auto encloses = [](const Variable& outer, const Variable& inner) {
            for (const Scope* scope = inner.scope; scope; scope = scope->parent)
                if (scope == outer.scope) return true;
            return false;
        };
        if (draft_.counters.contains(&one) && draft_.counters.contains(&other)) return true;
        if (!encloses(one, other) && !encloses(other, one) && draft_.rules.block_scope) return true;
        return !is_special(one) && !is_special(other) && !one.is_parameter && !other.is_parameter &&
               !draft_.had_local_declarations;
    }

    Draft& draft_;
    const Usage& usage_;
    NameSet called_, imported_, twins_;
    std::vector<std::string> counter_names_;
    NameSet linked_; ///< Names of variables that are also read as attributes.

    VariableMap<const Node*> first_use_;
    std::map<std::string, std::string> renamed_;
    std::set<std::pair<std::string, std::string>> noted_;
};

} // namespace

void adapt_names(Draft& draft) {
    Usage usage(draft);
    if (spell_out_searches(draft, usage)) usage = Usage(draft);
    Namer(draft, usage).run();
    declare_variables(draft, usage);
}

} // namespace koine
