#include "convert/inference/when_functions_run.hpp"

#include "convert/inference/tree_queries.hpp"
#include "parser/tree/side_table.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Moments count the nodes entered and left. Only those of one function are ever compared.
using Moment = size_t;
constexpr Moment never = SIZE_MAX;

struct Callable {
    const Node* node = nullptr;
    Callable* parent = nullptr;
    size_t depth = 0;
    Moment made = 0;
    Moment first = never; ///< The span of its parent's run in which it can be called.
    Moment last = 0;
    Moment exposed = never; ///< From here on, its own functions can be reached from outside.
    std::vector<Callable*> calls = {};
};

struct Use {
    Binding* binding;
    Callable* in;
    Moment at;
    const Node* until; ///< The call, or the outermost loop around it. Null for a use that is no call.
    bool writes;
};

struct History {
    Moment first_write = never;
    Moment sure = never; ///< After the first write that cannot be skipped.
    const Binding* sure_write = nullptr;
    bool is_made = false;
    bool is_deleted = false;
    std::vector<Callable*> holds;
};

class Timeline {
public:
    Timeline(Program& program, bool is_module) {
        traverse(
            *program.root, [&](Node& node, Node& parent, Role role) { enter(node, parent, role); },
            [&](Node& node) { leave(node); });
        if (is_module) callables_.front().exposed = now_;
        link_calls();
        spread(&Callable::first, std::less());
        spread(&Callable::last, std::greater());
    }

    std::unordered_set<const Node*> used_early() {
        std::unordered_set<const Node*> definitions;
        for (const Callable& each : callables_)
            if (is_definition(each.node->kind) && each.first < left_at_[each.node]) definitions.insert(each.node);
        return definitions;
    }

    /// Outer functions first, since what is settled there tells which of their variables are surely set.
    void narrow() {
        std::ranges::stable_sort(uses_, {}, [](const Use& use) { return use.in->depth; });
        for (auto begin = uses_.begin(); begin != uses_.end();) {
            const auto end =
                std::find_if(begin, uses_.end(), [&](const Use& use) { return use.in->depth != begin->in->depth; });
            std::for_each(begin, end, [&](const Use& use) { narrow_by_time(use); });
            std::for_each(begin, end, [&](const Use& use) { drop_unmade(*use.binding); });
            begin = end;
        }
    }

private:
    void enter(Node& node, Node& parent, Role role) {
        ++now_;
        if (&node == &parent || is_callable(node.kind)) begin_callable(node, parent);
        if (is_loop(node.kind) && !loops_.back()) loops_.back() = &node;
        if (node.kind == Kind::instance) running_->exposed = std::min(running_->exposed, now_);
        if (node.kind == Kind::assign || node.kind == Kind::for_loop) {
            // A loop's start runs as surely as the loop does.
            if (role == Role::start) block_of_[&node] = block_of_[&parent];
            if (parent.kind == Kind::block) block_of_[&node] = &parent;
        }
        if (node.binding()) note_use(node, parent, role);
    }

    void begin_callable(const Node& node, const Node& parent) {
        running_ = &callables_.emplace_back(
            Callable{&node, running_, running_ ? running_->depth + 1 : 0, is_definition(node.kind) ? 0 : now_});
        loops_.push_back(nullptr);
        if (!running_->parent) return;
        const bool is_named = is_definition(node.kind) || (parent.kind == Kind::assign && block_of_[&parent]);
        const Variable* holder = is_named ? sole_target(is_definition(node.kind) ? node : parent) : nullptr;
        if (holder && holder->scope->function == running_->parent->node) {
            history_[holder].holds.push_back(running_);
        } else {
            running_->first = running_->made;
            running_->last = never;
        }
    }

    static const Variable* sole_target(const Node& statement) { return sole_variable(statement[Role::target]); }

    void note_use(const Node& name, const Node& parent, Role role) {
        const bool writes = role == Role::target || role == Role::parameter;
        Callable* in = role == Role::target && is_definition(parent.kind) ? running_->parent : running_;
        const Node* call = role == Role::callee || role == Role::type ? &parent : nullptr;
        uses_.push_back({name.binding(), in, now_, call && loops_.back() ? loops_.back() : call, writes});
        if (name.binding()->old_value) uses_.push_back({name.binding()->old_value, in, now_, nullptr, false});
        if (!writes || name.binding()->candidates.empty()) return;
        const Variable& variable = *name.binding()->candidates.front().variable;
        History& history = history_[&variable];
        history.is_made |= name.binding()->candidates.size() == 1;
        if (parent.kind == Kind::erase)
            for (const Candidate& candidate : name.binding()->candidates)
                history_[candidate.variable].is_deleted = true;
        if (role == Role::parameter || is_definition(parent.kind)) history.sure = 0;
        if (history.sure == 0 || variable.scope->function != in->node) history.first_write = 0;
        if (parent.kind != Kind::assign) history.first_write = std::min(history.first_write, now_);
    }

    void leave(const Node& node) {
        ++now_;
        left_at_[&node] = now_;
        if (loops_.back() == &node) loops_.back() = nullptr;
        if (node.kind == Kind::assign) note_assigned(node);
        if (!is_callable(node.kind)) return;
        running_ = running_->parent;
        loops_.pop_back();
    }

    void note_assigned(const Node& assignment) {
        const Binding* binding = assignment[Role::target].binding();
        if (!binding || binding->candidates.empty()) return;
        const Variable& variable = *binding->candidates.front().variable;
        History& history = history_[&variable];
        history.first_write = std::min(history.first_write, now_);
        const Node* block = block_of_[&assignment];
        const bool is_home = block && (block->scope() == variable.scope || (running_->node->scope() == variable.scope &&
                                                                            block == running_->node->find(Role::body)));
        if (!is_home || history.sure != never) return;
        history.sure = now_;
        history.sure_write = binding;
    }

    /// The function directly inside `owner` that holds `inner`.
    static Callable* child_of(const Node* owner, Callable* inner) {
        while (inner->parent->node != owner)
            inner = inner->parent;
        return inner;
    }

    void link_calls() {
        for (const Use& use : uses_)
            for (const Candidate& candidate : use.binding->candidates)
                for (Callable* held : history_[candidate.variable].holds)
                    if (!use.writes) link(use, *held);
        for (Callable& each : callables_) {
            if (!each.parent || each.parent->exposed == never) continue;
            each.first = std::min(each.first, each.parent->exposed);
            each.last = never;
        }
    }

    void link(const Use& use, Callable& held) {
        if (use.in == held.parent) {
            held.first = std::min(held.first, use.at);
            held.last = std::max(held.last, use.until ? left_at_[use.until] : never);
            return;
        }
        Callable* caller = child_of(held.parent->node, use.in);
        caller->calls.push_back(&held);
        if (!use.until || caller != use.in) held.last = never;
    }

    /// A function can run whenever one that calls it can.
    template <class Beyond>
    void spread(Moment Callable::*bound, Beyond beyond) {
        std::vector<Callable*> order;
        for (Callable& each : callables_)
            order.push_back(&each);
        std::ranges::sort(order, beyond, bound);
        for (Callable* start : order) {
            for (std::vector pending{start}; !pending.empty();) {
                const Callable& caller = *pending.back();
                pending.pop_back();
                for (Callable* callee : caller.calls) {
                    if (!beyond(caller.*bound, callee->*bound)) continue;
                    callee->*bound = caller.*bound;
                    pending.push_back(callee);
                }
            }
        }
    }

    void narrow_by_time(const Use& use) {
        Binding& binding = *use.binding;
        PairVector<Candidate> kept;
        for (const Candidate& candidate : binding.candidates) {
            const Node* owner = candidate.variable->scope->function;
            kept.push_back(candidate);
            if (owner == use.in->node || candidate.variable->is_self) continue;
            const History& history = history_[candidate.variable];
            const Callable& child = *child_of(owner, use.in);
            const bool is_sure = !history.is_deleted &&
                                 (!history.sure_write || history.sure_write->candidates == std::vector{candidate});
            if (is_sure && history.sure != never && history.sure <= std::max(child.first, child.made)) {
                binding.last_is_set = true;
                binding.library.clear();
                break;
            }
            const bool has_others =
                kept.size() > 1 || &candidate != &binding.candidates.back() || !binding.library.empty();
            if (&child == use.in && child.last < history.first_write && has_others) kept.pop_back();
        }
        binding.candidates = std::move(kept);
        if (use.writes && !binding.last_is_set && !binding.candidates.empty())
            history_[binding.candidates.front().variable].is_made = true;
    }

    void drop_unmade(Binding& binding) {
        const auto is_unmade = [&](const Candidate& each) {
            return !each.variable->is_self && !history_[each.variable].is_made;
        };
        if (!std::ranges::all_of(binding.candidates, is_unmade)) binding.candidates.erase_if(is_unmade);
    }

    Moment now_ = 0;
    std::deque<Callable> callables_;
    Callable* running_ = nullptr;
    std::vector<const Node*> loops_; ///< The outermost open loop of each open function.
    std::vector<Use> uses_;
    VariableMap<History> history_;
    NodeMap<Moment> left_at_;
    NodeMap<const Node*> block_of_;
};

} // namespace

std::unordered_set<const Node*> narrow_bindings(Program& program, bool is_module) {
    Timeline timeline(program, is_module);
    timeline.narrow();
    return timeline.used_early();
}

} // namespace koine
