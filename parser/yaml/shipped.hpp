// The files of dialects/ and locales/, which tools/compile_shipped_yaml.cpp turns into constants at build time.
#pragma once

#include "parser/yaml/yaml.hpp"

namespace koine {

struct ShippedFile {
    std::string_view folder;
    std::string_view name; ///< Without ".yaml".
    const Yaml* root;
};

std::span<const ShippedFile> shipped_files();

} // namespace koine
