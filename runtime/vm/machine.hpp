// What a handler works on: the running instruction and its registers. It lives in the processor's own registers.
#pragma once

#include "runtime/vm/vm.hpp"

namespace koine {

class Machine {
public:
    Machine(Vm& vm, const Instruction* ip, Value* base, Value* tags) : vm_(vm), ip_(ip), base_(base), tags_(tags) {}

    Opcode opcode() const { return ip_->opcode; }

    void save() { vm_.frame_->ip = ip_; }

protected:
    friend class Dispatch;

    Value& a() const { return at_offset(base_, ip_->a); }
    Value& b() const { return at_offset(base_, ip_->b); }
    Value& c() const { return at_offset(base_, ip_->c); }
    const Value& constant(int32_t offset) const { return at_offset(vm_.code_.constants.data(), offset); }
    Closure& closure() const { return base_[-1].as<Closure>(); }

    bool next() {
        ++ip_;
        return true;
    }

    bool skip(int count) {
        ip_ += count + 1;
        return true;
    }
    bool next_after_allocating() {
        if (vm_.heap_.wants_collection()) [[unlikely]]
            vm_.collect_garbage();
        return next();
    }

    bool result(const Value& value) {
        a() = value;
        return next();
    }

    bool store(Value& place) {
        place = a();
        return next();
    }

    bool jump_when(bool taken) {
        if (taken) {
            ip_ = &at_offset(ip_, ip_->c);
            // Keeps this a branch. As a conditional move, the next instruction would wait for the comparison.
            asm volatile("");
            return has_jumped_ = true;
        }
        return next();
    }

    Vm& vm_;
    const Instruction* ip_;
    Value* base_;
    /// The base again. With one for each half of a value, the compiler folds a register's offset into both addresses.
    Value* tags_;
    bool has_jumped_ = false;
};

/// Takes a path that a base class may own.
template <class Owner>
bool follow(bool (Owner::*path)(), std::type_identity_t<Owner>& machine) {
    return (machine.*path)();
}

} // namespace koine
