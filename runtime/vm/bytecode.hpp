// The instructions of the register machine. In the table, a, b and c are registers unless it says otherwise;
// `jump` is c, as a distance. Operands are 32 bits wide, so no program is too large for them.
#pragma once

#include "parser/tree/program.hpp"
#include "runtime/values/objects.hpp"

#include <set>

namespace koine {

// clang-format off
// These have a fast path (fast_paths.hpp) for their common case, and go to Vm::perform for the rest.
#define KOINE_FAST_OPCODES(X) \
    X(move)                            /* a = b */ \
    X(load_constant)                   /* a = constant b */ \
    X(clear)                           /* unset b registers from a */ \
    X(require_set)                     /* fail if a is unset */ \
    X(get_global)                      /* a = top-level register b; flag: it must be set */ \
    X(set_global)                      /* top-level register b = a */ \
    X(get_cell)                        /* a = what cell b holds; flag as above */ \
    X(set_cell) \
    X(get_captured)                    /* a = what the closure's b-th cell holds; flag as above */ \
    X(set_captured) \
    X(load_self)                       /* a = the closure's object, or unset; flag: or as it is */ \
    X(add)                             /* a = b + c; flag: b's holder may be changed in place */ \
    X(subtract) \
    X(multiply) \
    X(divide) \
    X(divide_flooring) \
    X(divide_truncating) \
    X(modulo) \
    X(remainder) \
    X(add_constant)                    /* the same with constant c */ \
    X(subtract_constant) \
    X(multiply_constant) \
    X(divide_constant) \
    X(divide_flooring_constant)        /* from here on, an integer above 1 is followed by its reciprocal */ \
    X(divide_truncating_constant) \
    X(modulo_constant) \
    X(remainder_constant) \
    X(add_integer)                     /* a = b + the number c, which is negated if the operation is to subtract */ \
    X(binary)                          /* any other operation */ \
    X(unary) \
    X(jump) \
    X(jump_if_set) \
    X(jump_if_type)                    /* if bit number a.type of b is set */ \
    X(jump_if)                         /* if the truth of a is the flag; same_type operands: a must be a Boolean */ \
    X(jump_if_equal)                   /* if (a == b) is the flag */ \
    X(jump_if_less) \
    X(jump_if_less_or_equal) \
    X(jump_if_greater) \
    X(jump_if_greater_or_equal) \
    X(jump_if_equal_integer)           /* the same with the number b */ \
    X(jump_if_less_integer) \
    X(jump_if_less_or_equal_integer) \
    X(jump_if_greater_integer) \
    X(jump_if_greater_or_equal_integer) \
    X(jump_if_equal_constant)          /* the same with constant b */ \
    X(jump_if_decided)                 /* if a alone decides the bitwise operation */ \
    X(jump_if_in_range)                /* if a has not passed b, going in the direction of b + 1 */ \
    X(count_to)                        /* of integers: a += 1, then jump if a <= b; else skip one instruction */ \
    X(count_below)                     /* the same if a < b */ \
    X(count_by)                        /* the same by b + 1, if that is above 0; flag: b is included */ \
    X(jump_if_range)                   /* if the three registers from a are the integers of a span */ \
    X(try_size)                        /* a = the size of the list or text b, and skip one instruction */ \
    X(try_push)                        /* append a to the list b if it has room, c = none, and skip three */ \
    X(try_keep)                        /* a = b if bit b.type of c is set, and skip one, or with the flag four */ \
    X(try_extreme)                     /* a = the least or greatest of c numbers from b, and skip 1 + flag */ \
    X(start_iteration)                 /* make a a list unless it is a text, and a + 1 zero */ \
    X(iterate)                         /* b = the next of list, text or span a, and jump; flag: share it */ \
    X(count_from_one)                  /* a = c - 1 if that is a position in b, else c */ \
    X(get_index)                       /* a = b[c]; with an operation, a fraction is rounded up */ \
    X(get_index_shared)                /* the same, then share a */ \
    X(get_index_to_change)             /* the same, making the item a list that can be written to; flag: lists are copied */ \
    X(get_unpacked)                    /* a = item number c of the array b, which is known to have it */ \
    X(set_index)                       /* b[c] = a */ \
    X(try_set_unshared)                /* the same and skip three, if a is no list and b is not shared */ \
    X(get_attribute)                   /* a = b.(site c) */ \
    X(set_attribute)                   /* b.(site c) = a; flag: only if a is a list */ \
    X(get_own_attribute)               /* a = b.(site c), from b or an object around it, or unset */ \
    X(call)                            /* c = a(the b registers after it) */ \
    X(call_native)                     /* c = (site b)(the registers from a) */ \
    X(invoke)                          /* c = a.(site b)(the registers after a); flag: a may not be overwritten */ \
    X(return_value) \
    X(new_list)                        /* a = the c registers from b; flag: it grows */ \
    X(new_tuple)                       /* the same, as a tuple */ \
    X(new_record)                      /* a = a record of shape c from the registers from b; flag: share them */ \
    X(new_cell)                         /* put a in a new cell, in place */ \
    X(new_closure)                      /* a = function b */ \
    X(share)                           /* the list a is about to be held twice */ \
    X(own)                             /* make a's list one that nobody else sees */ \
    X(borrow)                          /* share the c registers from b until `release`, noting them from a on */ \
    X(release) \
    X(step)                            /* count against --max-steps */

// These are rare, or slow anyway.
#define KOINE_OTHER_OPCODES(X) \
    X(new_dictionary) \
    X(unpack_list)                     /* a = the packed list that is its origin */ \
    X(gather_spare)                    /* a = c items of the array a, with a list of the others at position b */ \
    X(adopt)                           /* the object a becomes the owner of its c-th attribute; flag: that is a literal */ \
    X(collect)                         /* append b to the list a, unless it is none */ \
    X(slice)                           /* a = b from b + 1 to b + 2 by b + 3 */ \
    X(throw_value) \
    X(fail_import) \
    X(observe_result)                  /* tell the observer that a is returned */ \
    X(observe)                          /* tell the observer; flag: a is a condition */
// clang-format on

enum class Opcode : uint8_t {
#define KOINE_ENUMERATOR(name) name,
    KOINE_FAST_OPCODES(KOINE_ENUMERATOR) KOINE_OTHER_OPCODES(KOINE_ENUMERATOR)
#undef KOINE_ENUMERATOR
        halt, ///< Back to the C++ that called the program.
};

/// For `jump_if_type`.
constexpr int type_bit(Type type) {
    return 1 << static_cast<int>(type);
}

/// Some runs of opcodes are in the order of their operations.
constexpr Opcode operator+(Opcode first, int offset) {
    return static_cast<Opcode>(static_cast<int>(first) + offset);
}

constexpr size_t opcode_count = static_cast<size_t>(Opcode::halt) + 1;

/// Registers, constants and jumps are stored as distances in bytes, which saves a shift for each.
constexpr int32_t operand_scale = 16;

struct Instruction {
    Opcode opcode : 7 = Opcode::halt;
    bool flag : 1 = false;
    Operation operation : 5 = Operation::none;
    Operands operands : 3 = Operands::mixed;
    mutable uint16_t handler = static_cast<uint16_t>(opcode); ///< Or one that is quicker: see quick_forms.hpp.
    int32_t a = 0;
    int32_t b = 0;
    int32_t c = 0;
};

static_assert(sizeof(Instruction) == operand_scale && sizeof(Value) == operand_scale);

template <class Item>
Item& at_offset(Item* base, int32_t bytes) {
    using Byte = std::conditional_t<std::is_const_v<Item>, const char, char>;
    return *reinterpret_cast<Item*>(reinterpret_cast<Byte*>(base) + bytes);
}

struct Method;

/// One use of an attribute, method or library function, with what it found last time.
struct Site {
    const Shape* shape = nullptr;
    uint32_t slot = 0;
    uint32_t argument_count = 0;
    Symbol name = nullptr;

    const Method* method = nullptr;
    const Native* native = nullptr;
    const Shape* lacking_shape = nullptr; ///< Where an assignment last added the attribute,
    const Shape* grown_shape = nullptr;   ///< what that gave,
    size_t grown_slot = 0;                ///< and where.
    const Shape* sharing_shape = nullptr; ///< Where a call last found a shared method,
    Closure* shared_method = nullptr;
    const Instruction* shared_entry = nullptr; ///< and its code, after the loading of the object.
};

struct Function {
    struct Capture {
        bool from_register; ///< Else from the enclosing closure.
        int index;
    };

    struct Handler {
        size_t begin, end, target;
        int caught;       ///< The register for the error.
        std::string kind; ///< Empty to catch all.
    };

    struct Local {
        const Variable* variable;
        int index;
        size_t begin, end;
    };

    const Instruction* entry = nullptr;
    int arity = 0;
    int frame_size = 0;
    bool is_supplied = false;      ///< A built-in: errors and traces stop at its call.
    bool is_structure = false;     ///< Takes fewer arguments too.
    bool is_shared_method = false; ///< Its object is in the register after its arguments.
    std::string name;
    const Node* node = nullptr;

    std::vector<Instruction> code;
    std::vector<const Node*> origins;  ///< One for each instruction.
    std::vector<int> registers_in_use; ///< After each. What the others hold is not read again.
    std::vector<Capture> captures;
    std::vector<Handler> handlers; ///< Inner ones first.
    std::vector<Local> locals;
};

/// All that has been compiled for one VM.
struct Code {
    std::vector<std::shared_ptr<const Program>> programs;
    std::deque<Function> functions;
    std::vector<Value> constants;
    std::vector<Site> sites;
    std::vector<std::unique_ptr<Shape>> shapes;
    std::vector<const Diagnostic*> failed_imports;
    int largest_frame = 0;
    std::map<std::string, int> globals; ///< The register of each top-level variable.

    Symbol symbol(const std::string& name) { return &*symbols_.insert(name).first; }

private:
    std::set<std::string> symbols_;
};

} // namespace koine
