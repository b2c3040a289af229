// From places in normalised text to places in the text as it was typed, with its own line ends and accents.
#pragma once

#include <string_view>

namespace koine {

class Aligner {
public:
    explicit Aligner(std::string_view typed);

    /// Offsets must not go back from one call to the next.
    size_t typed_offset(size_t normal_offset);
    size_t normal_offset(size_t typed_offset);

private:
    void step();

    std::string_view typed_;
    size_t in_typed_ = 0, in_normal_ = 0;
};

} // namespace koine
