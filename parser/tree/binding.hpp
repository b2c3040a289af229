// What names mean. Every dialect's scope rules come down to one idea: a name stands for the first of a list of
// variables that holds a value. Nearly always the list has one entry.
#pragma once

#include "parser/source/diagnostic.hpp"
#include "parser/tree/pair_vector.hpp"
#include "parser/tree/shared_text.hpp"

namespace koine {

struct Node;
struct Scope;

struct Variable {
    SharedText name;
    ShortPointer<Scope> scope;
    uint32_t index = 0; ///< Among the variables of its program.
    bool is_parameter : 1 = false;
    bool is_definition : 1 = false;
    bool is_supplied : 1 = false; ///< Koine's own, for a swap or the like. Traces and limits leave it out.
    bool is_box : 1 = false;      ///< Traces show what it holds. If the next parameter is supplied, that says where.
    bool is_self : 1 = false;     ///< Holds the object that owns the running function, if one does.
    bool captured : 1 = false;    ///< Used by a function other than its own.
    bool written_elsewhere : 1 = false; ///< A call may change it, or an assignment to an attribute.
    bool may_be_unset : 1 = false;      ///< Some use has to ask whether it holds a value.
};

struct Scope {
    Scope* parent = nullptr;
    const Node* function = nullptr; ///< The callable node, or the file's root.
    std::vector<Variable*> variables;
};

struct Candidate {
    static constexpr size_t small_byte = sizeof(ShortAddress);

    ShortPointer<Variable> variable;
    bool as_attribute = false; ///< The name may be an attribute of the object in the variable, or of one around it.

    Variable* get() const { return variable; }
    bool operator==(const Candidate& other) const { return get() == other.get() && as_attribute == other.as_attribute; }
};

/// The text of the nodes that have a binding, kept there so that they need only one pointer. It is no part of what the
/// binding means: copies start without it, and comparisons and assignments pass it over.
class BoundName {
public:
    BoundName() = default;
    BoundName(const BoundName& /*other*/) {}
    BoundName& operator=(const BoundName& /*other*/) { return *this; } // NOLINT(*-self-assignment, cert-oop54-cpp)
    ~BoundName() = default;
    bool operator==(const BoundName& /*other*/) const { return true; }

    /// An equal text will not do, since others may be looking at the very one that a node has.
    bool can_be(const SharedText& wanted) const { return !is_given || text.is_same_as(wanted); }

private:
    friend class Attachments;

    SharedText text;
    bool is_given = false;
};

/// A node marks its pointer to one in the lowest two bits.
struct alignas(4) Binding {
    /// Nearest first. An assignment that finds none of them set goes to the first.
    PairVector<Candidate> candidates;
    bool last_is_set = false;
    bool is_assigned_later = false; ///< There are no candidates yet, but the running function has such a variable.
    SharedText library;             ///< The library function to use when no candidate is set.
    BoundName name = {};
    ShortPointer<Message> hint;      ///< For when nothing is found. Among the `hints` of its program.
    ShortPointer<Binding> old_value; ///< On the target of `x += 1`: where x is read, which may be further out.

    bool operator==(const Binding&) const = default;
};

} // namespace koine
