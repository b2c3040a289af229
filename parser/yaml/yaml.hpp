// A read-only view of a YAML file. It is plain data so that the shipped files can be compiled into the binary
// already parsed, and its accessors fail with a located message so that loaders need no checks of their own.
#pragma once

#include "parser/source/diagnostic.hpp"

#include <span>

namespace koine {

struct Yaml {
    enum class Shape : uint8_t { empty, scalar, list, map };

    Shape shape = Shape::empty;
    std::string_view key;   ///< Of an entry of a map.
    std::string_view value; ///< Of a scalar; or the word `null`, which is a text wherever a text is wanted.
    const Yaml* first = nullptr;
    size_t size = 0;
    Span span = {}; ///< Of the key if there is one. Shipped files have none.

    /// The tests check the shipped files, so that a run need not.
    bool is_shipped() const { return span.file == nullptr; }

    const Yaml* find(std::string_view wanted) const;
    const Yaml& at(std::string_view wanted) const;

    std::span<const Yaml> entries() const;
    /// The entries of the map under a key; none if the key is absent.
    std::span<const Yaml> entries(std::string_view wanted) const;
    /// A list's items. Anything else counts as a list of one.
    std::span<const Yaml> items() const;
    std::vector<std::string> keys() const;

    std::string text() const;
    std::vector<std::string> texts() const;
    /// Every key and scalar in one string, for comparing.
    std::string flattened() const;
    bool flag() const;
    double number() const;
    /// The position of this scalar among `choices`.
    size_t choice(const std::vector<std::string>& choices) const;

    void allow_only(const std::vector<std::string>& known_keys) const;
    /// Refuses a file whose `format` is newer than this release knows.
    void require_format(int newest) const;
};

} // namespace koine
