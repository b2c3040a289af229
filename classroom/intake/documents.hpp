// The text in a word processor's file, or in what was typed into a web form.
#pragma once

#include <filesystem>
#include <string>

namespace koine {

/// By its name: .docx, .odt, .rtf, .html and .htm.
bool is_document(const std::filesystem::path& file);

/// A line for each paragraph, with its indentation, and with straight quotes and plain spaces.
std::string text_of_document(const std::filesystem::path& file);

} // namespace koine
