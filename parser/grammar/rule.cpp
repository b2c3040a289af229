#include "parser/grammar/rule.hpp"

#include <utility>

namespace koine {

Rule RuleStore::first_of(const std::vector<Rule>& alternatives) {
    if (alternatives.empty()) return keep(!x3::eps);
    Rule choice = alternatives.back();
    for (auto earlier = alternatives.rbegin() + 1; earlier != alternatives.rend(); ++earlier)
        choice = keep(*earlier | choice);
    return choice;
}

Rule RuleStore::memoised(const Rule& rule) {
    return primitive([read = rule.read](Cursor& at, ParseState& state) {
        const Memos::Attempt attempt{read.target, at.token, state.surroundings};
        if (const auto* outcome = state.memos.recall(attempt)) {
            if (!outcome->node) return false;
            state.capture(at, {outcome->node, Role::value, Operation::none, outcome->height, at.token});
            at.token = outcome->end;
            return true;
        }
        const size_t work_before = state.memos.work_done();
        const bool matched = read(at, state);
        const Capture found = matched ? state.top(at) : Capture();
        state.memos.remember(attempt, {found.node, at.token, found.height}, state.memos.work_done() - work_before);
        return matched;
    });
}

Rule RuleStore::nested(const Rule& rule) {
    return primitive([read = rule.read](Cursor& at, ParseState& state) {
        if (++state.nesting > deepest_nesting) state.fail_too_deep(at.token);
        const bool matched = read(at, state);
        --state.nesting;
        return matched;
    });
}

Rule RuleStore::within(Surroundings surroundings, const Rule& rule) {
    return primitive([surroundings, read = rule.read](Cursor& at, ParseState& state) {
        const Surroundings outer = std::exchange(state.surroundings, surroundings);
        const bool matched = read(at, state);
        state.surroundings = outer;
        return matched;
    });
}

Rule RuleStore::expecting(Expectation::What what, const Rule& rule) {
    return primitive([what, read = rule.read](Cursor& at, ParseState& state) {
        if (read(at, state)) return true;
        state.expect(what, at.token);
        return false;
    });
}

} // namespace koine
