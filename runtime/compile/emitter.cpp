#include "runtime/compile/emitter.hpp"

#include <algorithm>

namespace koine {

Instruction& Emitter::emit(const Node& origin, Opcode opcode, Operand a, Operand b, Operand c) {
    function_.origins.push_back(&origin);
    function_.registers_in_use.push_back(used_);
    return function_.code.emplace_back(Instruction{.opcode = opcode, .a = a.bits, .b = b.bits, .c = c.bits});
}

Instruction& Emitter::jump(const Node& origin, Label& target, Opcode opcode, Operand a, Operand b) {
    Instruction& instruction = emit(origin, opcode, a, b);
    if (target.position_)
        aim(position() - 1, *target.position_);
    else
        target.waiting_.push_back(position() - 1);
    return instruction;
}

void Emitter::move(const Node& origin, Reg to, Reg from) {
    if (to != from) emit(origin, Opcode::move, to, from);
}

void Emitter::place(Label& label) {
    label.position_ = last_label_ = position();
    for (const size_t jump : label.waiting_)
        aim(jump, position());
}

bool Emitter::share_last_item(Reg value) {
    if (last_label_ == position()) return false;
    Instruction& last = function_.code.back();
    if (last.opcode != Opcode::get_index || last.a != Operand(value).bits) return false;
    last.opcode = Opcode::get_index_shared;
    last.handler = static_cast<uint16_t>(last.opcode);
    return true;
}

void Emitter::shorten_returns() {
    for (Instruction& instruction : function_.code)
        if (instruction.opcode == Opcode::jump && at_offset(&instruction, instruction.c).opcode == Opcode::return_value)
            instruction = at_offset(&instruction, instruction.c);
}

void Emitter::free_from(int first) {
    used_ = first;
    if (position() > 0) function_.registers_in_use.back() = std::min(function_.registers_in_use.back(), first);
}

void Emitter::aim(size_t jump, size_t target) {
    function_.code[jump].c = (static_cast<int32_t>(target) - static_cast<int32_t>(jump)) * operand_scale;
}

Reg Emitter::allocate(int count) {
    const Reg first = next_free();
    used_ += count;
    // One more is kept spare, for a method call whose receiver has to stay where it is.
    function_.frame_size = std::max(function_.frame_size, used_ + 1);
    return first;
}

} // namespace koine
