// What the libFuzzer targets share.
#pragma once

#include "parser/project/loader.hpp"
#include "parser/source/decode.hpp"

namespace koine::fuzz {

inline Catalog& catalog() {
    static Catalog shared;
    return shared;
}

inline std::string_view bytes_of(const uint8_t* data, size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

/// The first byte picks the dialect and the second the locale, so that the rest can be a program as it is.
struct Input {
    const Language* language;
    SourcePointer source;

    Input(const uint8_t* data, size_t size)
        : language(&pick(data[0], data[1])),
          source(make_source("fuzz", decode(bytes_of(data + 2, size - 2), "windows-1250"))) {}

    static const Language& pick(size_t dialect, size_t locale) {
        static const auto dialects = catalog().dialect_names();
        static const auto locales = catalog().locale_codes();
        return catalog().language(catalog().dialect({dialects[dialect % dialects.size()]}),
                                  catalog().locale({locales[locale % locales.size()]}));
    }
};

} // namespace koine::fuzz
