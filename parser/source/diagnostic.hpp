// What went wrong and where. A diagnostic holds ids and values, never sentences: the reader's locale supplies those.
#pragma once

#include "parser/source/source_file.hpp"

#include <exception>
#include <optional>
#include <variant>

namespace koine {

struct Message;

/// Nested messages, shown as "a, b or c".
using Alternatives = std::vector<Message>;

struct Argument {
    std::string name;
    std::variant<std::string, int64_t, Alternatives> value;
};

/// The id is a key under `messages` in the locale files, and the stable code of the diagnostic.
struct Message {
    std::string id;
    std::vector<Argument> arguments;

    explicit Message(std::string_view id = {}) : id(id) {}

    Message&& with(std::string name, std::string_view text) &&;
    Message&& with(std::string name, int64_t number) &&;
    Message&& with(std::string name, Message nested) &&;
    Message&& with(std::string name, Alternatives alternatives) &&;
};

/// A piece of program text, in the quotation marks of the reader's language.
Message quote(std::string_view text);

template <class Texts>
Alternatives quote_each(const Texts& texts) {
    Alternatives alternatives;
    for (const auto& text : texts)
        alternatives.push_back(quote(text));
    return alternatives;
}

/// A span that keeps its file alive.
struct Location : Span {
    Location(Span span = {}) : Span(span), owner_(file ? file->shared_from_this() : nullptr) {}

private:
    SourcePointer owner_;
};

/// The values are the exit statuses.
enum class Blame { program = 1, settings = 2, limit = 3 };

struct ActiveCall {
    std::string function; ///< Empty for a function without a name.
    Location called_at;
};

struct Diagnostic {
    Message message;
    Location location = {};
    std::optional<Message> hint = {};
    Blame blame = Blame::program;
    std::optional<Message> note = {};   ///< About the file as a whole.
    std::vector<ActiveCall> calls = {}; ///< Innermost first.
};

/// Thrown when work cannot go on.
struct Failure : std::exception {
    Diagnostic diagnostic;

    explicit Failure(Diagnostic diagnostic) : diagnostic(std::move(diagnostic)) {}
    const char* what() const noexcept override { return diagnostic.message.id.c_str(); }
};

[[noreturn]] void fail_program(Span where, Message message, std::optional<Message> hint = {});
[[noreturn]] void fail_settings(Span where, Message message, std::optional<Message> hint = {});
[[noreturn]] void fail_limit(Span where, Message message, std::optional<Message> hint = {});

} // namespace koine
