// Writes the instructions of one function, and hands out its registers like a stack.
#pragma once

#include "runtime/vm/bytecode.hpp"

namespace koine {

struct Reg {
    int index = 0;

    Reg operator+(int offset) const { return {index + offset}; }
    bool operator==(const Reg&) const = default;
};

struct Constant {
    int index = 0;
};

struct Operand {
    int32_t bits = 0;

    Operand(int number = 0) : bits(number) {}
    Operand(Reg reg) : bits(reg.index * operand_scale) {}
    Operand(Constant constant) : bits(constant.index * operand_scale) {}
};

class Label {
    friend class Emitter;

    std::optional<size_t> position_;
    std::vector<size_t> waiting_;
};

class Emitter {
public:
    explicit Emitter(Function& function) : function_(function) {}

    /// The reference holds until the next instruction is written.
    Instruction& emit(const Node& origin, Opcode opcode, Operand a = {}, Operand b = {}, Operand c = {});
    Instruction& jump(const Node& origin, Label& target, Opcode opcode = Opcode::jump, Operand a = {}, Operand b = {});
    void move(const Node& origin, Reg to, Reg from);
    void place(Label& label);
    /// Lets the instruction just written share the item that it puts in `value`. False if it is not such a one.
    bool share_last_item(Reg value);
    /// Replaces each jump to a return with that return.
    void shorten_returns();

    size_t position() const { return function_.code.size(); }

    Reg allocate(int count = 1);
    /// The register that the next `allocate` will give.
    Reg next_free() const { return {used_}; }

    /// Frees the registers allocated during its life.
    class Temporaries {
    public:
        explicit Temporaries(Emitter& emitter) : emitter_(emitter), used_before_(emitter.used_) {}
        ~Temporaries() { emitter_.free_from(used_before_); }
        Temporaries(const Temporaries&) = delete;
        Temporaries& operator=(const Temporaries&) = delete;

    private:
        Emitter& emitter_;
        int used_before_;
    };

private:
    void free_from(int first);
    void aim(size_t jump, size_t target);

    Function& function_;
    int used_ = 0;
    size_t last_label_ = 0;
};

} // namespace koine
