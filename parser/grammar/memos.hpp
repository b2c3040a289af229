// The outcomes of rules at tokens, so that trying several forms does not read the same expression again and again.
// What was quick to read is kept only while it is recent: memos of everything would outweigh the tree.
#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace koine {

struct Node;

/// Where an expression stands, as far as that changes how it is read.
struct Surroundings {
    bool in_brackets = false;  ///< Line ends mean nothing.
    bool before_block = false; ///< A `{` may be the block and not a part of the expression.

    bool operator==(const Surroundings&) const = default;
};

class Memos {
public:
    struct Attempt {
        const void* rule = nullptr;
        uint32_t token = 0;
        Surroundings surroundings;

        bool operator==(const Attempt&) const = default;
    };
    struct Outcome {
        Node* node = nullptr; ///< Null if the rule failed.
        uint32_t end = 0;
        uint16_t height = 0;
    };

    /// Grows with every question, so the difference tells how much work a rule was.
    size_t work_done() const { return questions_; }
    /// Grows with every node that a memo is given to hold.
    size_t nodes_held() const { return nodes_held_; }
    const Outcome* recall(const Attempt& attempt);
    void remember(const Attempt& attempt, const Outcome& outcome, size_t work);

private:
    struct Memo {
        Attempt attempt;
        Outcome outcome;
        size_t previous = 0; ///< The number of the last memo before it in the same bucket.
    };
    static constexpr size_t most_recent = 2048;

    size_t questions_ = 0;
    size_t nodes_held_ = 0;
    size_t count_ = 0; ///< Memos are numbered from 1.
    std::vector<Memo> recent_;
    std::array<size_t, 256> latest_in_bucket_{};
    std::unordered_multimap<uint32_t, Memo> lasting_;
    uint32_t end_of_lasting_ = 0; ///< No lasting memo is at this token or after it.
};

} // namespace koine
