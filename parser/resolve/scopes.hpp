// The scopes that are open at one point of a program, what each declares, and which variables surely hold a value.
// This is where a dialect's scope rules become lists of candidates.
#pragma once

#include "parser/dialect/dialect.hpp"
#include "parser/resolve/survey.hpp"
#include "parser/tree/side_table.hpp"

#include <unordered_map>

namespace koine {

/// The object literals that a function could belong to.
struct Ownership {
    Names keys; ///< Of the literal it is written in, and those around that.
    bool is_member = false;
    bool may_be_adopted = false; ///< Could be stored in some other literal as well.
};

class Scopes {
public:
    Scopes(Program& program, const Rules& rules, const Survey& survey);

    void open_root(Node& root);
    void open_function(Node& callable, Ownership ownership);
    void open_block(Node& block);
    void close() { open_.pop_back(); }

    bool in_function() const { return open_.back().scope->function != open_.front().scope->function; }

    /// No candidates if nothing of that name can have a value here.
    Binding to_read(std::string_view name);
    Binding to_write(const SharedText& name);
    Binding to_define(const SharedText& name);
    Binding outer(std::string_view name);
    Binding top_level(const SharedText& name) { return single(declare(open_.front(), name)); }
    Binding self();

    /// Records what a binding implies for its variables.
    void note_use(const Binding& binding, bool writes);
    void note_assigned(const Binding& binding);
    /// For an instance, which takes whichever variables have values.
    void note_all_used();
    /// What a later pass of the loop assigns may be there at its top.
    void anticipate(const Node& loop);

    /// Runs `visit` as code that may be skipped, and returns the variables that it surely assigns.
    template <class Visit>
    std::vector<Variable*> speculate(Visit visit) {
        const size_t mark = assigned_.size();
        const size_t settled_mark = settled_.size();
        visit();
        for (; settled_.size() > settled_mark; settled_.pop_back())
            facts_[settled_.back()].is_settled = false;
        std::vector<Variable*> newly(assigned_.begin() + static_cast<ptrdiff_t>(mark), assigned_.end());
        for (Variable* variable : newly)
            facts_[variable].is_set = false;
        assigned_.resize(mark);
        return newly;
    }
    void mark_set(Variable& variable);

    /// Whether the running function assigns this name, though not before here.
    bool is_assigned_later(std::string_view name) const;
    /// Whether the top level has a variable that the rules keep from this function.
    bool is_hidden_at_top_level(std::string_view name) const;
    std::vector<std::string> visible_names() const;

private:
    struct OpenScope {
        Scope* scope = nullptr;
        bool is_function = false;
        std::unordered_map<std::string_view, Variable*> names = {};
        Names pinned = {}; ///< Declared global, nonlocal or local here, so the search for them stops.
        Ownership ownership = {};
        Variable* self = nullptr;
    };

    struct Facts {
        bool is_set = false;
        bool is_settled = false; ///< It or one further out has a value, so an assignment makes no new variable.
        bool is_touched = false; ///< Something before this point may have assigned it.
    };

    OpenScope& open(Node& owner, bool is_function);
    Variable& make_variable(OpenScope& open, const SharedText& name);
    Variable& declare(OpenScope& open, const SharedText& name);
    void declare_contents(const Node& content);
    void declare_pinned(const Node& declaration);
    void declare_outer_names(const Node& content);
    template <class Visit>
    void for_each_own_node(const Node& content, Visit visit) const;
    bool is_visible(const OpenScope& open, const Variable& variable) const;
    bool is_foreign(const Variable& variable) const { return variable.scope->function != open_.back().scope->function; }
    Variable& self_of(OpenScope& function);
    Binding search(std::string_view name, bool with_attributes);
    Binding single(Variable& variable);

    Program& program_;
    const Rules& rules_;
    const Survey& survey_;
    std::deque<OpenScope> open_;
    VariableMap<Facts> facts_;
    std::vector<Variable*> assigned_, settled_;
};

} // namespace koine
