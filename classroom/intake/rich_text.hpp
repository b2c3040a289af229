// The text of an RTF file, which is what WordPad and TextEdit save.
#pragma once

#include <string>

namespace koine {

std::string text_of_rich_text(std::string_view bytes);

} // namespace koine
