// The page, which playground/page/bundle.js turns into constants at build time.
#pragma once

#include <span>
#include <string_view>

namespace koine {

struct PageFile {
    std::string_view path, type, content;
};

std::span<const PageFile> page_files();

} // namespace koine
