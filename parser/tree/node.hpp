// The tree that every dialect parses into. A node is a kind and its parts by role, so that one table
// (dialect/constructs.cpp) can tie any form to any node.
#pragma once

#include "parser/tree/attachments.hpp"
#include "parser/tree/long_vector.hpp"
#include "parser/tree/meaning.hpp"
#include "parser/tree/pair_vector.hpp"

#include <optional>

namespace koine {

enum class Kind : uint8_t {
    // Expressions
    number, ///< text: the digits
    text,   ///< text: the characters, escapes undone
    true_value,
    false_value,
    none_value,
    name,        ///< text
    outer_name,  ///< text: a variable of the enclosing function, else of the top level
    self,        ///< The object whose literal holds the running function.
    instance,    ///< The running function's variables, as an object.
    packed_list, ///< text: a long list of literals, as in packed_list.hpp. Only in a reading that is not to be printed.
    list,        ///< item*
    dictionary,  ///< item*: pairs
    object,      ///< item*: fields
    function,    ///< parameter*, body
    unary,       ///< value
    binary,      ///< left, right
    call,        ///< callee, argument*
    library_call,  ///< argument*; text: the function's id in the locale files
    attribute,     ///< object, name; text: the library method's id, should the object lack the attribute
    index,         ///< object, key; text: the declared type of the object, if it has bounds
    slice,         ///< object, from, to, step?
    unpacked_item, ///< text: a position among the items of the `unpack` before it
    expect,        ///< value, name: the kind of error, body
    value_of,      ///< value: a statement
    group,         ///< value. The parser drops it and keeps the value.
    short_value,   ///< text: a construct that stands for others. None is left after elaboration.

    // Statements. One that stands where a value is needed gives its last value; a loop gives a list of them.
    assign,  ///< target, value; operation: applied to the target's old value, if any
    input,   ///< target
    declare, ///< type, target
    /// value, from?: the position of an item that is a list of all spare ones; text: how many items there are then.
    /// Assignments of them follow. Never in a tree to be printed.
    unpack,
    erase,        ///< target
    global,       ///< name*: variables of the top level
    nonlocal,     ///< name*: variables of an enclosing function
    local,        ///< name*: variables of this scope alone
    if_else,      ///< condition, body, clause*: branches, then perhaps an otherwise
    match,        ///< value, clause*: cases, then perhaps an otherwise
    while_loop,   ///< condition, body
    until_loop,   ///< condition, body
    do_while,     ///< body, condition
    repeat_until, ///< body, condition
    counted_loop, ///< target, from, to, step?, body
    for_loop,     ///< start?, condition?, step?, body
    for_each,     ///< target, value, body
    break_loop,
    continue_loop,
    return_value,         ///< value?
    function_definition,  ///< target, parameter*, body
    procedure_definition, ///< target, parameter*, body
    structure,            ///< target, item*: fields
    try_catch,            ///< body, target?, handler
    throw_value,          ///< value
    import,               ///< target
    short_statement,      ///< As short_value.

    // Parts of the above
    block,      ///< item*: statements
    branch,     ///< condition, body
    match_case, ///< value*, body
    otherwise,  ///< body
    inner_loop, ///< target, value. Elaboration nests it as a for_each.
    pair,       ///< key, value
    field,      ///< name, type?, value?
    label,      ///< text: a name that is not a variable
};

enum class Role : uint8_t {
    argument,
    body,
    callee,
    clause,
    condition,
    from,
    handler,
    item,
    key,
    keyword,
    left,
    name,
    object,
    parameter,
    right,
    start,
    step,
    target,
    to,
    type,
    value,
};

struct Node;
using NodePointer = ShortPointer<Node>;

struct Part {
    static constexpr size_t small_byte = 0;

    Role role;
    NodePointer node;
};

using Parts = PairVector<Part>;

/// How a node came to stand in the text. None of this changes what it does.
struct Written {
    bool implicit : 1 = false;        ///< Supplied by a rule of the dialect, not typed.
    bool extension : 1 = false;       ///< In a form that the dialect's own language lacks.
    bool looks_like_call : 1 = false; ///< As `word(...)`. Until resolved, the word is a callee part.
    bool follows_blank_line : 1 = false;
    bool parenthesized : 1 = false;
    bool keeps_spelling : 1 = false; ///< Printed as typed: a text, or a `word(...)` that may be the program's own.
    bool supplied : 1 = false; ///< Comes from a built-in's definition, or from lowering. The pupil is never shown it.
    bool is_box : 1 = false;   ///< Names a list that stands for a variable which is passed by reference.
};

/// The head of a page of nodes. A node finds it by its own address.
struct NodePage {
    static constexpr uintptr_t bytes = 4096;

    const SourceFile* file;
    uint32_t first_index;
    uint32_t first_end; ///< Of the first node's span. Most of the others end near it.
};

/// Only a NodeStore makes one. The members leave no gaps: a long program has millions of these.
///
/// A tree is never much deeper than its nesting, but the left operands of a chain like a + b + c may be any number
/// deep: walk them with `left_spine`, never by recursion.
struct Node : Attachments {
    Kind kind;
    Operation operation = Operation::none;
    Meaning meaning;
    Written written;
    Parts parts;
    bool may_be_own : 1 = false; ///< An attribute named like a library method, which an object of the program may have.
    bool may_call : 1 = false;   ///< An operation that an object of the program may overload.
    bool is_never_assigned : 1 = false; ///< A name that has a value only because the dialect gives every variable one.

    Node(const Node&) = delete;
    /// The other's binding and scope are shared, so its program must last.
    Node& operator=(const Node& other);
    ~Node() = default;

    Span span() const {
        if (const Span* far = far_span()) return *far;
        const uint32_t end = page().first_end + end_offset_;
        return {page().file, end - (uint32_t{length_high_} << 16 | length_low_), end};
    }
    void set_span(Span span) {
        const uint32_t length = span.end - span.begin;
        length_high_ = length >> 16;
        length_low_ = static_cast<uint16_t>(length);
        end_offset_ = static_cast<int16_t>(span.end - page().first_end);
        const bool fits =
            span.file == page().file && length_high_ == length >> 16 && page().first_end + end_offset_ == span.end;
        set_far_span(fits ? std::nullopt : std::optional(span));
    }
    /// Among the nodes of its program.
    uint32_t index() const { return page().first_index + static_cast<uint32_t>(offset_on_page() / sizeof(Node)); }

    /// The first part in this role, or null.
    Node* find(Role role) const {
        for (const Part& part : parts)
            if (part.role == role) return part.node;
        return nullptr;
    }
    Node& operator[](Role role) const { return *find(role); }
    std::vector<Node*> all(Role role) const;
    void add(Role role, Node& part) { parts.push_back({role, &part}); }

private:
    friend class NodeStore;
    explicit Node(Kind kind) : kind(kind) {}

    uintptr_t offset_on_page() const { return reinterpret_cast<uintptr_t>(this) % NodePage::bytes; }
    const NodePage& page() const {
        return *reinterpret_cast<const NodePage*>(reinterpret_cast<const std::byte*>(this) - offset_on_page());
    }

    uint16_t length_high_ : 13 = 0;
    uint16_t length_low_ = 0;
    int16_t end_offset_ = 0;
};

static_assert(sizeof(Node) == 30 && sizeof(NodePage) < sizeof(Node));

constexpr bool is_expression(Kind kind) {
    return kind < Kind::assign;
}

constexpr bool is_loop(Kind kind) {
    return kind >= Kind::while_loop && kind <= Kind::for_each;
}

/// Definitions exist from the start of their block, so that they can be used above the place where they stand.
constexpr bool is_definition(Kind kind) {
    return kind == Kind::function_definition || kind == Kind::procedure_definition || kind == Kind::structure;
}

/// Whether the node's parts run in a call of their own.
constexpr bool is_callable(Kind kind) {
    return kind == Kind::function || is_definition(kind);
}

constexpr bool is_variable(Kind kind) {
    return kind == Kind::name || kind == Kind::outer_name;
}

constexpr bool is_assignable(Kind kind) {
    return is_variable(kind) || kind == Kind::index || kind == Kind::attribute;
}

/// Statements that only stand together so that the last can be their value: an `if true` that nobody typed.
inline bool is_sequence(const Node& node) {
    return node.kind == Kind::if_else && node.written.supplied && node[Role::condition].kind == Kind::true_value;
}

/// Whether the run never goes on to the statement after this one.
bool always_leaves(const Node& statement);

/// The first definition of each name in a block. Later ones take effect where they stand.
std::vector<Node*> hoisted_definitions(const Node& block);

/// The variable, or other expression, that a chain of indexes starts from.
const Node& indexed_root(const Node& place);

/// Whether the node itself, apart from its parts, may change a variable that is `written_elsewhere`.
bool may_write_elsewhere(const Node& node);

/// Makes a form like `word(...)` the call that it looks like.
void take_as_call(Node& node);

/// `a < b and b < c` for a node that is `a < b < c`.
std::optional<std::string> unchained(const Node& node, const std::string& and_operator);

/// What a message calls a node: the name of what it calls or reads, else its first word.
std::string typed_name(const Node& node);

/// The binary nodes down the left side of `top`, in the order in which they are worked out.
template <class NodeType>
std::vector<NodeType*> left_spine(NodeType& top) {
    size_t length = 0;
    for (NodeType* node = &top; node->kind == Kind::binary; node = node->find(Role::left))
        ++length;
    std::vector<NodeType*> spine(length);
    for (NodeType* node = &top; length > 0; node = node->find(Role::left))
        spine[--length] = node;
    return spine;
}

/// Nodes lie roughly in the order of the source. A walk hops about too much for the processor to see
/// that, and would wait for memory at every node of a long program.
inline void read_ahead(const Node& node) {
    const auto fetch = [](const void* start, uintptr_t distance) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the address may lie beyond any object.
        __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<uintptr_t>(start) + distance));
    };
    fetch(&node, 4096);
    fetch(&node, 4096 + 64);
}

/// Calls `enter(node, parent, role)` before a node's parts and `leave(node)` after them. The root is its own parent.
template <class NodeType, class Enter, class Leave>
void traverse(NodeType& root, Enter enter, Leave leave) {
    LongVector<ShortPointer<NodeType>> parents;
    LongVector<uint32_t> next_parts;
    NodeType* node = &root;
    enter(root, root, Role::body);
    for (uint32_t next = 0;;) {
        if (next < node->parts.size()) {
            const Part part = node->parts[next];
            read_ahead(*part.node);
            enter(*part.node, *node, part.role);
            NodeType* inner = node->parts[next++].node;
            if (inner->parts.empty()) {
                leave(*inner);
                continue;
            }
            parents.push_back(std::exchange(node, inner));
            next_parts.push_back(std::exchange(next, 0));
        } else {
            leave(*node);
            if (parents.empty()) return;
            node = parents.back();
            next = next_parts.back();
            parents.pop_back();
            next_parts.pop_back();
        }
    }
}

/// Visits `root` and all below it, parents first. `visit` returns whether to go into the node's parts.
template <class NodeType, class Visit>
void walk(NodeType& root, Visit&& visit) {
    constexpr size_t most_pending_parts = 1024; // A long block would need room for a second list of its statements.
    LongVector<NodeType*> pending;
    for (NodeType* node = &root;;) {
        read_ahead(*node);
        const size_t count = visit(*node) ? node->parts.size() : 0;
        if (count > 0 && count <= most_pending_parts) {
            const Part* const first = node->parts.begin();
            for (const Part* part = first + count - 1; part != first; --part)
                pending.push_back(part->node);
            node = first->node;
            continue;
        }
        for (size_t index = 0; index < count; ++index)
            walk<NodeType>(*node->parts[index].node, visit);
        if (pending.empty()) return;
        node = pending.back();
        pending.pop_back();
    }
}

template <class Predicate>
bool contains(const Node& root, Predicate wanted) {
    bool found = false;
    walk(root, [&](const Node& node) { return !(found = found || wanted(node)); });
    return found;
}

} // namespace koine
