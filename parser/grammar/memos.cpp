#include "parser/grammar/memos.hpp"

#include <algorithm>

namespace koine {

const Memos::Outcome* Memos::recall(const Attempt& attempt) {
    ++questions_;
    size_t number = latest_in_bucket_[attempt.token % latest_in_bucket_.size()];
    while (number != 0 && count_ - number < most_recent) {
        const Memo& memo = recent_[(number - 1) % most_recent];
        if (memo.attempt == attempt) return &memo.outcome;
        number = memo.previous;
    }
    if (attempt.token >= end_of_lasting_) return nullptr;
    for (auto [entry, end] = lasting_.equal_range(attempt.token); entry != end; ++entry)
        if (entry->second.attempt == attempt) return &entry->second.outcome;
    return nullptr;
}

void Memos::remember(const Attempt& attempt, const Outcome& outcome, size_t work) {
    constexpr size_t work_worth_keeping = 256;
    nodes_held_ += outcome.node ? 1 : 0;
    if (work >= work_worth_keeping) {
        lasting_.emplace(attempt.token, Memo{attempt, outcome});
        end_of_lasting_ = std::max(end_of_lasting_, attempt.token + 1);
        return;
    }
    size_t& latest = latest_in_bucket_[attempt.token % latest_in_bucket_.size()];
    if (recent_.size() < most_recent) recent_.emplace_back();
    recent_[count_ % most_recent] = {attempt, outcome, latest};
    latest = ++count_;
}

} // namespace koine
