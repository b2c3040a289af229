// Cuts the captions of a diagram out of the source, so that they are in the program's own dialect and language.
#pragma once

#include "classroom/diagrams/plan.hpp"

namespace koine {

class Quoter {
public:
    explicit Quoter(const TokenList& tokens) : tokens_(tokens) {}

    /// On one line, without comments, and without the bodies of the functions in it.
    Caption whole(const Node& node) const;
    /// What stands before its first block.
    Caption head(const Node& node) const;
    /// The words around the condition that follows its block.
    Caption tail(const Node& loop) const;
    /// The words just before a part, on their line. They introduce a block that has no clause of its own.
    Caption lead_in(const Node& block, const Node* name) const;
    Caption between(uint32_t begin, uint32_t end) const;

private:
    uint32_t token_at(uint32_t offset) const;

    const TokenList& tokens_;
};

} // namespace koine
