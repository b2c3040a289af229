// What a program that arrives in an editor is written in.
#pragma once

#include "parser/project/loader.hpp"

namespace koine {

/// As on the command line, but where the name and the first line do not say, `current` is kept unless another language
/// reads better. `name` is empty for pasted text. Fails only for what is no text.
Reading recognise(const std::string& name, std::string_view bytes, const Language& current, const Course& course,
                  Catalog& catalog);

} // namespace koine
