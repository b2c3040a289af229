// The one place where bytes become text: whatever a file was saved as, the rest of Koine sees NFC UTF-8 with "\n".
#pragma once

#include "parser/source/diagnostic.hpp"

#include <filesystem>

namespace koine {

constexpr size_t largest_source = size_t{16} << 20;

/// Fails with a message that names the cause: missing, a folder, unreadable or too large.
std::string read_bytes(const std::filesystem::path& path);
std::string read_bytes(std::istream& stream, const std::string& name);

/// Whether the bytes are neither UTF-8 nor UTF-16, so that `decode` has to be told what they are.
bool needs_code_page(std::string_view bytes);
bool looks_binary(std::string_view bytes);
/// Whether the bytes begin as UTF-16 or UTF-32 does, and so cannot be split into lines before they are decoded.
bool is_wide_encoding(std::string_view bytes);
bool is_known_encoding(const std::string& name);

/// `code_page` is any ICU converter name, and is used only where `needs_code_page`. In what is
/// otherwise UTF-8, it is used only for the stray bytes.
std::string to_utf8(std::string_view bytes, const std::string& code_page);
/// The same, and normalised.
std::string decode(std::string_view bytes, const std::string& code_page);

} // namespace koine
