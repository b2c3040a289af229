// Places as editors count them: lines from 0, and UTF-16 units of the text as typed.
#pragma once

#include "parser/source/aligner.hpp"
#include "parser/source/source_file.hpp"

namespace koine {

struct EditorPosition {
    size_t line = 0, character = 0;
};

class Positions {
public:
    /// `source` is `typed` after normalising. Both must outlive this.
    Positions(std::string_view typed, const SourceFile& source);

    EditorPosition at(uint32_t offset) const;
    uint32_t offset_of(EditorPosition position) const;

private:
    std::vector<std::string_view> typed_lines_;
    const SourceFile& source_;

    /// Places are mostly asked for in order. Going on from the last keeps a long line from being counted anew for each.
    struct Progress {
        int line = 0;
        uint32_t offset = 0;
        Aligner aligner{{}};
        size_t typed_bytes = 0, units = 0;
    };
    mutable Progress last_;
};

} // namespace koine
