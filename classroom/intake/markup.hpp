// The text between the tags of HTML and of word processors' XML. Nothing is malformed, and no entity is defined.
#pragma once

#include <cstdint>
#include <string>

namespace koine {

enum class Markup : uint8_t { html, word, open_document };

std::string text_of_markup(std::string_view markup, Markup kind);

/// For text and for the values of attributes, in HTML and XML alike.
std::string escaped_for_markup(std::string_view text);

} // namespace koine
