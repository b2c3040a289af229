// Errors of a run. Whoever raises one says what is wrong; the VM adds where, and shows the values in the run's style.
#pragma once

#include "parser/source/diagnostic.hpp"
#include "runtime/values/value.hpp"

namespace koine {

/// What a program can catch by name. These are the same in every language.
namespace error_kind {
constexpr std::string_view missing = "NULLREFERENCE";
constexpr std::string_view operation = "INVALIDOPERATION";
constexpr std::string_view type = "UNEXPECTEDTYPE";
constexpr std::string_view index = "INDEXERROR";
constexpr std::string_view arguments = "ARGMISMATCH";
constexpr std::string_view not_callable = "NOTCALLABLE";
constexpr std::string_view not_iterable = "NOTITERABLE";
constexpr std::string_view file = "FILEERROR";
} // namespace error_kind

/// Each becomes an argument of the message, as the value followed by its type.
using NamedValues = std::vector<std::pair<std::string, Value>>;

struct RunError : std::exception {
    std::string kind;
    Diagnostic diagnostic;
    NamedValues values;
    bool is_final = false; ///< No handler gets it.
    Value thrown;          ///< What the program threw, if it did.

    RunError(std::string_view kind, Diagnostic diagnostic, NamedValues values = {})
        : kind(kind), diagnostic(std::move(diagnostic)), values(std::move(values)) {}
    const char* what() const noexcept override { return diagnostic.message.id.c_str(); }
};

[[noreturn]] void raise(std::string_view kind, Message message, NamedValues values = {},
                        std::optional<Message> hint = {});

/// A program cannot catch this.
[[noreturn]] void raise_limit(Message message, std::optional<Message> hint = {});

/// For what a dialect's original would do and Koine cannot. A program cannot catch this either.
[[noreturn]] void raise_unsupported(const std::string& what);

/// Thrown to end a run as if it had reached its end.
struct EndOfRun : std::exception {};

Message type_name(Type type);

} // namespace koine
