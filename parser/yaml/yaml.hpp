// A read-only view of a YAML file. It is plain data so that the shipped files can be compiled into the binary
// already parsed, and its accessors fail with a located message so that loaders need no checks of their own.
#pragma once

#include "parser/source/diagnostic.hpp"
#include "parser/source/likeness.hpp"

#include <span>

namespace koine {

struct Yaml {
    enum class Shape : uint8_t { empty, scalar, list, map };

    /// The entries of a shipped map are its own hash table. Each link is one more than an index, or zero.
    struct Links {
        bool is_table = false;
        uint16_t first_of_bucket = 0; ///< Of the bucket that has this entry's index.
        uint16_t next_in_bucket = 0;
    };
    static size_t bucket_of(std::string_view key, size_t buckets) {
        if (key.empty()) return 0;
        const auto byte = [&](size_t at) -> uint32_t { return static_cast<unsigned char>(key[at]); };
        constexpr uint32_t golden_ratio = 0x9E3779B9;
        const auto size = static_cast<uint32_t>(key.size());
        const uint32_t hash = (size | byte(0) << 8 | byte(size / 2) << 16 | byte(size - 1) << 24) * golden_ratio;
        return static_cast<size_t>(uint64_t{hash} * buckets >> 32);
    }

    static Yaml scalar(std::string_view value, Span span) {
        return {.shape = Shape::scalar, .value = value, .span = span};
    }

    Shape shape = Shape::empty;
    Links links = {};
    std::string_view key = {};   ///< Of an entry of a map.
    std::string_view value = {}; ///< Of a scalar; or the word `null`, which is a text wherever a text is wanted.
    const Yaml* first = nullptr;
    uint32_t size = 0;
    uint32_t known_likeness = 0; ///< Of a shipped value.
    Span span = {};              ///< Of the key if there is one. Shipped files have none.

    /// The tests check the shipped files, so that a run need not.
    bool is_shipped() const { return span.file == nullptr; }

    uint32_t likeness() const { return known_likeness != 0 ? known_likeness : likeness_of(value); }

    const Yaml* find(std::string_view wanted) const;
    const Yaml& at(std::string_view wanted) const;

    std::span<const Yaml> entries() const;
    /// The entries of the map under a key; none if the key is absent.
    std::span<const Yaml> entries(std::string_view wanted) const;
    /// A list's items. Anything else counts as a list of one.
    std::span<const Yaml> items() const {
        if (shape == Shape::list || shape == Shape::empty) return {first, size};
        return {this, 1};
    }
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
