// A function, method or value that a dialect's file defines over the library, as `MID(S, I, N) -> text`.
#pragma once

#include "parser/yaml/yaml.hpp"

#include <optional>

namespace koine {

struct Builtin {
    /// What a loop would do in the place of its call: find whether some or every item is true, or count the items.
    enum class AsLoop : uint8_t { never, some, every, numbered };

    std::string name;
    std::vector<std::string> parameters; ///< A method's receiver is the first.
    /// Of the parameters after a receiver that are passed by name. "*" takes a list that is spread, and "**" all names.
    std::vector<std::string> keywords = {};
    bool is_method = false;
    bool has_brackets = false;
    bool takes_more = false; ///< The last parameter stands for any number of arguments.
    std::string result;      ///< Its type, as "integer" or "text", if the file says; or "kind", "stream" or "view".
    AsLoop as_loop = AsLoop::never;
    std::string
        absent; ///< The receiver of a head like `[T.]name()`, where it is called without one. It stands for nothing.
    /// Of a head that ends in a text in quotes: the argument after the parameters must be just that.
    std::optional<std::string> last_text = {};
    const Yaml* entry = nullptr;

    bool takes(size_t count) const { return takes_more ? count + 1 >= parameters.size() : count == parameters.size(); }
};

/// Adds the entries, each in the place of an inherited one that is called alike.
void read_builtins(std::span<const Yaml> entries, std::vector<Builtin>& builtins);

} // namespace koine
