// Where variables live. A top-level one is a register of the bottom frame, which functions reach by its address; one
// that an inner function uses is a cell; any other is a plain register.
#include "runtime/compile/function_compiler.hpp"
#include "runtime/library/library.hpp"

#include <algorithm>

namespace koine {
namespace {

const Variable* only_variable_in(const Binding& binding) {
    const bool is_plain =
        binding.candidates.size() == 1 && !binding.candidates[0].as_attribute && binding.library.empty();
    return is_plain ? binding.candidates[0].variable : nullptr;
}

} // namespace

const Variable* only_variable(const Node& name) {
    return name.binding() ? only_variable_in(*name.binding()) : nullptr;
}

size_t FunctionCompiler::open_scope(const Node& owner) {
    const size_t first_local = function_.locals.size();
    const auto& variables = owner.scope()->variables;
    if (owner.scope() == unit_.top_level) {
        auto& globals = unit_.code.globals;
        for (const Variable* variable : variables)
            unit_.registers[variable] = {globals.try_emplace(variable->name, globals.size()).first->second};
        out_.allocate(static_cast<int>(globals.size()));
    } else {
        const Reg first = out_.next_free();
        int parameters = 0;
        bool needs_clearing = unit_.options.is_observed || is_module();
        for (const Variable* variable : variables) {
            unit_.registers[variable] = variable->is_parameter ? Reg{parameters++} : out_.allocate();
            needs_clearing |= !variable->is_parameter && (variable->may_be_unset || variable->captured);
        }
        if (const int count = out_.next_free().index - first.index; needs_clearing && count > 0)
            out_.emit(owner, Opcode::clear, first, count);
    }
    for (const Variable* variable : variables) {
        const Reg home = unit_.registers[variable];
        if (variable->is_self) out_.emit(owner, Opcode::load_self, home);
        if (variable->captured && !is_global(*variable)) {
            if (variable->is_parameter && copies_lists()) out_.emit(owner, Opcode::share, home);
            out_.emit(owner, Opcode::new_cell, home);
        }
    }
    for (const Variable* variable : variables)
        function_.locals.push_back({variable, unit_.registers[variable].index, out_.position(), SIZE_MAX});
    return first_local;
}

void FunctionCompiler::close_scope(const Node& owner, size_t first_local) {
    for (Function::Local& local : std::span(function_.locals).subspan(first_local, owner.scope()->variables.size()))
        local.end = out_.position();
}

FunctionCompiler::Result FunctionCompiler::register_of(const Variable& variable) const {
    if (is_class_object(variable)) return self_register();
    if (variable.scope->function != &node_ || (variable.captured && !is_global(variable))) return std::nullopt;
    return unit_.registers.at(&variable);
}

FunctionCompiler::Result FunctionCompiler::register_of(const Binding& binding) const {
    const Variable* variable = only_variable_in(binding);
    return variable ? register_of(*variable) : std::nullopt;
}

int FunctionCompiler::capture_index(const Variable& variable) {
    const auto index = static_cast<size_t>(std::ranges::find(captured_, &variable) - captured_.begin());
    if (index == captured_.size()) {
        captured_.push_back(&variable);
        const bool is_next_door = variable.scope->function == &enclosing_->node_;
        function_.captures.push_back(
            {is_next_door, is_next_door ? unit_.registers.at(&variable).index : enclosing_->capture_index(variable)});
    }
    return static_cast<int>(index);
}

void FunctionCompiler::load_variable(const Node& origin, const Variable& variable, Reg to, bool must_be_set) {
    if (is_class_object(variable)) return out_.move(origin, to, self_register());
    const Reg home = unit_.registers.at(&variable);
    if (register_of(variable)) {
        if (must_be_set) out_.emit(origin, Opcode::require_set, home);
        out_.move(origin, to, home);
    } else if (is_global(variable) || variable.scope->function == &node_) {
        out_.emit(origin, is_global(variable) ? Opcode::get_global : Opcode::get_cell, to, home).flag = must_be_set;
    } else {
        out_.emit(origin, Opcode::get_captured, to, capture_index(variable)).flag = must_be_set;
    }
}

void FunctionCompiler::store_variable(const Node& origin, const Variable& variable, Reg from) {
    const Reg home = unit_.registers.at(&variable);
    if (register_of(variable))
        out_.move(origin, home, from);
    else if (is_global(variable) || variable.scope->function == &node_)
        out_.emit(origin, is_global(variable) ? Opcode::set_global : Opcode::set_cell, from, home);
    else
        out_.emit(origin, Opcode::set_captured, from, capture_index(variable));
}

/// With `about_to_change`, a list that comes from any other variable is shared, so that it is not changed in place.
Reg FunctionCompiler::read(const Node& name, const Binding& binding, const Variable* about_to_change) {
    const auto is_other = [&](const Candidate& each) {
        return about_to_change && (each.variable != about_to_change || each.as_attribute);
    };
    if (const Result home = register_of(binding); home && !is_other(binding.candidates[0])) {
        if (!binding.last_is_set && !is_class_object(*binding.candidates[0].variable))
            out_.emit(name, Opcode::require_set, *home);
        return *home;
    }
    const Reg value = out_.allocate();
    Label found;
    for (const Candidate& candidate : binding.candidates) {
        const bool is_last = &candidate == &binding.candidates.back() && binding.library.empty();
        const bool must_be_set = is_last && !binding.last_is_set;
        if (candidate.as_attribute) {
            const Result self = register_of(*candidate.variable);
            if (!self) load_variable(name, *candidate.variable, value, false);
            out_.emit(name, Opcode::get_own_attribute, value, self.value_or(value), site(name.text()));
            if (must_be_set) out_.emit(name, Opcode::require_set, value);
        } else {
            load_variable(name, *candidate.variable, value, must_be_set);
        }
        if (is_other(candidate)) out_.emit(name, Opcode::share, value);
        if (!is_last) out_.jump(name, found, Opcode::jump_if_set, value);
    }
    if (!binding.library.empty()) {
        load(name, value, library().functions().at(binding.library));
    } else if (binding.candidates.empty()) {
        out_.emit(name, Opcode::clear, value, 1);
        out_.emit(name, Opcode::require_set, value);
    }
    out_.place(found);
    return value;
}

void FunctionCompiler::read_into(const Node& name, const Binding& binding, Reg to) {
    if (const Variable* variable = only_variable_in(binding))
        load_variable(name, *variable, to, !binding.last_is_set);
    else
        out_.move(name, to, read(name, binding));
}

void FunctionCompiler::write(const Node& name, const Binding& binding, Reg from) {
    const Temporaries temporaries(out_);
    const auto& candidates = binding.candidates;
    std::vector<Label> found(candidates.size());
    const size_t otherwise = binding.last_is_set ? candidates.size() - 1 : 0;
    for (size_t index = 0; index < candidates.size() && candidates.size() > 1; ++index) {
        if (candidates[index].as_attribute) continue;
        const Variable& variable = *candidates[index].variable;
        const Reg value = register_of(variable) ? *register_of(variable) : out_.allocate();
        if (!register_of(variable)) load_variable(name, variable, value, false);
        out_.jump(name, found[index], Opcode::jump_if_set, value);
    }
    // The stores, with the usual one last so that it needs no jump to get past the others.
    Label done;
    if (candidates.size() > 1) out_.jump(name, found[otherwise]);
    for (size_t index = candidates.size(); index-- > 0;) {
        out_.place(found[index]);
        if (!candidates[index].as_attribute) store_variable(name, *candidates[index].variable, from);
        if (index > 0) out_.jump(name, done);
    }
    out_.place(done);
}

/// A captured variable goes in as its cell, so the instance and its functions keep seeing the same value.
void FunctionCompiler::instance(const Node& origin, Reg to) {
    const Temporaries temporaries(out_);
    const Reg first = out_.next_free();
    std::vector<std::string> names;
    for (const Variable* variable : node_.scope()->variables) {
        if (variable->is_self) continue;
        names.push_back(variable->name);
        const Reg slot = out_.allocate();
        out_.move(origin, slot, unit_.registers.at(variable));
        if (copies_lists()) out_.emit(origin, Opcode::share, slot);
    }
    out_.emit(origin, Opcode::new_record, to, first, shape({}, names, true));
}

} // namespace koine
