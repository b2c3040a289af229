// The core library, by the ids that the locale files give names to. Each file here adds one subject.
#pragma once

#include "parser/tree/operation.hpp"
#include "runtime/library/signature.hpp"
#include "runtime/values/objects.hpp"

#include <functional>

namespace koine {

class Vm;
class Call;

[[noreturn]] void fail_argument_count(const std::string& name, size_t least, size_t most, size_t given);

struct Native {
    using Body = Value (*)(const Call&);

    uint8_t least = 0; ///< Arguments, with a method's receiver.
    uint8_t most = 0;
    bool is_method = false;
    uint8_t variant = 0; ///< Tells apart the natives that share a body.
    Body body = nullptr;
    Signature signature;
    TypeSet receivers = 0;

    Value call(Vm& vm, std::span<const Value> arguments) const;

private:
    void check_count(Vm& vm, size_t count) const;
};

/// What a native is given. Its accessors check an argument's type and fail with the function's name as typed.
class Call {
public:
    Call(Vm& vm, std::span<const Value> arguments, const Native& native)
        : vm(vm), arguments(arguments), native_(native) {}

    Vm& vm;
    std::span<const Value> arguments;

    const Value& operator[](size_t index) const { return arguments[index]; }
    size_t size() const { return arguments.size(); }
    template <class Variant>
    Variant variant() const {
        return static_cast<Variant>(native_.variant);
    }

    const Native& native() const { return native_; }
    Heap& heap() const;
    const Value& number(size_t index) const;
    double decimal(size_t index) const;
    int64_t whole(size_t index) const;
    const Text& text(size_t index) const;
    /// The list itself, or the items of another container or a text in a new one.
    const Items& items(size_t index) const;

    /// What a loop over the argument would go through. It may call the program.
    List& new_list_of(size_t index) const;
    /// The caller's rule for operands. It may decide what is an error, but never a result.
    Operands rule() const;

    Value text_result(std::string_view utf8) const;
    /// Checked, and brought to an integer within the run's tolerance.
    Value decimal_result(double number) const;

    std::string name() const;
    [[noreturn]] void reject(size_t index, Message wanted) const;

private:
    const Native& native_;
};

inline Value Native::call(Vm& vm, std::span<const Value> arguments) const {
    if (arguments.size() < least || arguments.size() > most) [[unlikely]]
        check_count(vm, arguments.size());
    return body(Call(vm, arguments, *this));
}

struct Method {
    bool is_property = false; ///< May be read without parentheses.
    bool changes_list = false;
    std::vector<const Native*> overloads;
    std::array<const Native*, type_count> by_type{};

    const Native* of(const Value& receiver) const { return by_type[static_cast<size_t>(receiver.type)]; }
};

using Types = std::vector<Type>;

class Library {
public:
    Library();

    const std::map<std::string, Native, std::less<>>& functions() const { return functions_; }
    const std::map<std::string, Method, std::less<>>& methods() const { return methods_; }

    template <class Variant = uint8_t>
    void function(const std::string& id, const Signature& signature, Native::Body body, Variant variant = {}) {
        functions_[id] = {signature.parameters.least,
                          signature.parameters.most,
                          false,
                          static_cast<uint8_t>(variant),
                          body,
                          signature};
    }
    /// The parameters leave out the receiver, which is argument 0.
    template <class Variant = uint8_t>
    void method(const std::string& id, const Types& receivers, const Signature& signature, Native::Body body,
                Variant variant = {}) {
        add_method(id, receivers,
                   {.is_method = true, .variant = static_cast<uint8_t>(variant), .body = body, .signature = signature});
    }
    void property(const std::string& id, const Types& receivers, Gives gives, Native::Body body) {
        method(id, receivers, {"", gives}, body);
        methods_[id].is_property = true;
    }

private:
    void add_method(const std::string& id, const Types& receivers, Native native);

    std::map<std::string, Native, std::less<>> functions_;
    std::map<std::string, Method, std::less<>> methods_;
    std::deque<Native> method_bodies_;
};

/// Built once and never changed, so every VM can share it.
const Library& library();

void add_console(Library& library);
void add_declared(Library& library);
void add_files(Library& library);
void add_formatting(Library& library);
void add_kinds(Library& library);
void add_list_edits(Library& library);
void add_sorting(Library& library);
void add_open_files(Library& library);
void add_lists(Library& library);
void add_maths(Library& library);
void add_matrices(Library& library);
void add_operations(Library& library);
void add_robot(Library& library);
void add_turtle(Library& library);
void add_structures(Library& library);
void add_texts(Library& library);
void add_values(Library& library);

} // namespace koine
