// The shipped files as one run of bytes. A browser gets them so, since tables full of addresses compress badly.
#pragma once

#include "parser/yaml/shipped.hpp"

#include <deque>

namespace koine {

/// A node is its shape, its key and its value, each of those two with an end mark; then its children, and an end mark.
std::string packed(const Yaml& node);

/// Nodes whose keys are "FOLDER/NAME". The bytes must outlive this.
class UnpackedFiles {
public:
    explicit UnpackedFiles(std::string_view bytes);

    std::vector<ShippedFile> files;

private:
    std::span<const Yaml> take_nodes();
    std::string_view take_text();

    std::string_view rest_;
    std::deque<std::vector<Yaml>> nodes_;
};

} // namespace koine
