// A stream gives its items only as they are asked for, and only once; a view follows its source. Koine makes a list in
// the place of either. This refuses the uses that could tell.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

class Streams {
public:
    explicit Streams(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        std::vector<std::pair<Use, const Builtin*>> found;
        lowering_.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
            const Builtin* builtin = role == Role::callee ? nullptr : lowering_.builtin_of(node, routine);
            const bool gives_one = builtin && (builtin->result == "stream" || builtin->result == "view");
            if ((!lowering_.streams.contains(&node) && !gives_one) ||
                (is_constant_view(builtin) && parent.kind == Kind::for_each))
                return;
            found.emplace_back(Use{&node, &parent, &routine}, builtin);
            if (const auto keeper = keeper_assigned_by(parent, routine)) reads_.try_emplace(*keeper);
        });
        if (!reads_.empty()) {
            follow_to_other_variables();
            note_uses_of_variables();
        }
        for (const auto& [use, builtin] : found)
            if (!(builtin && show_as_itself(use, *builtin)) &&
                !is_used_well(use, {use, builtin && builtin->result == "view", is_constant_view(builtin)}))
                lowering_.unsupported(*use.node);
    }

private:
    struct Use {
        NodePointer node, parent;
        ShortPointer<Routine> routine;
    };

    struct Stream {
        Use made;
        bool is_view, is_constant;
    };

    /// A variable, and which of the temporaries that may share it.
    using Keeper = std::pair<const Named*, uint32_t>;

    /// A view of numbers alone has no source to follow.
    static bool is_constant_view(const Builtin* builtin) {
        return builtin && builtin->result == "view" && !builtin->is_method;
    }

    std::optional<Keeper> keeper_of(const Node& name, Routine& routine) const {
        const Named* named = lowering_.find(name, routine);
        if (!named) return {};
        return Keeper{named, name.written.implicit ? name.span().begin : 0};
    }

    std::optional<Keeper> keeper_assigned_by(const Node& node, Routine& routine) const {
        if (node.kind != Kind::assign || node.operation != Operation::none) return {};
        return keeper_of(node[Role::target], routine);
    }

    /// After `b = a`, b may hold what a does.
    void follow_to_other_variables() {
        std::map<Keeper, std::set<Keeper>> handed_to;
        lowering_.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
            const auto giver = role == Role::value ? keeper_of(node, routine) : std::nullopt;
            if (const auto taker = giver ? keeper_assigned_by(parent, routine) : std::nullopt)
                handed_to[*giver].insert(*taker);
        });
        std::vector<Keeper> pending;
        for (const auto& entry : reads_)
            pending.push_back(entry.first);
        for (size_t next = 0; next < pending.size(); ++next)
            for (const Keeper& taker : handed_to[pending[next]])
                if (reads_.try_emplace(taker).second) pending.push_back(taker);
    }

    void note_uses_of_variables() {
        lowering_.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
            if (const auto keeper = keeper_of(node, routine);
                keeper && role != Role::target && reads_.contains(*keeper))
                reads_.at(*keeper).push_back({&node, &parent, &routine});
            for (size_t index = 0; node.kind == Kind::block && index < node.parts.size(); ++index)
                if (const auto keeper = keeper_assigned_by(*node.parts[index].node, routine);
                    keeper && reads_.contains(*keeper))
                    statements_after_[node.parts[index].node] = std::span(node.parts).subspan(index + 1);
        });
    }

    /// By the built-in `_NAME_shown`, if there is one.
    bool show_as_itself(const Use& use, const Builtin& builtin) {
        const std::string shown = "_" + builtin.name + "_shown";
        if (!shows_its_arguments(lowering_, *use.parent, *use.routine) || !lowering_.has_builtin(shown)) return false;
        std::ranges::find(use.parent->parts, use.node, &Part::node)->node =
            &lowering_.build.library(*use.node, shown, arguments_for(builtin, *use.node));
        return true;
    }

    bool is_used_well(const Use& use, const Stream& stream) {
        const auto& [node, parent, routine] = use;
        if (parent->kind == Kind::for_each)
            return stream.is_constant || (!has_effects(stream) && !disturbs(*parent, *stream.made.node));
        if (parent->kind == Kind::assign && parent->operation == Operation::none)
            return is_kept_well(*parent, *routine, stream);
        if (parent->operation == Operation::add) return parent->kind == Kind::assign;
        if (parent->kind == Kind::index) return stream.is_constant;
        const std::string id = lowering_.library_of(*parent, *routine);
        const Node* callee = parent->kind == Kind::call ? parent->find(Role::callee) : nullptr;
        if (parent->kind == Kind::unpack || id == "unpacked" || id == "items_of" ||
            (id == "length" && stream.is_view) || is_spread(parent) ||
            (callee && callee->kind == Kind::attribute &&
             lowering_.vocabulary.find_method((*callee)[Role::name].text()) == "extend"))
            return true;
        const Builtin* builtin = lowering_.builtin_of(*parent, *routine);
        if (!builtin) return false;
        const Nodes arguments = arguments_for(*builtin, *parent);
        const auto index = std::min<size_t>(std::ranges::find(arguments, node.get()) - arguments.begin(),
                                            builtin->parameters.size() - 1);
        // What gives a truth value may stop before the end.
        return builtin->parameters[index].starts_with("ITEMS") &&
               !(builtin->result == "boolean" && has_effects(stream));
    }

    /// A variable may hold one, if the next statement that could tell is its only use.
    bool is_kept_well(const Node& assignment, Routine& routine, const Stream& stream) {
        const auto keeper = keeper_assigned_by(assignment, routine);
        if (!keeper) return false;
        if (!followed_.insert(&assignment)) return true;
        const std::vector<Use>& reads = reads_.at(*keeper);
        if (!stream.is_constant && reads.size() > 1) return false;
        // The same reads would get the same answer.
        if (stream.is_constant && !has_effects(stream) && !checked_for_constants_.insert(*keeper).second) return true;
        if (!std::ranges::all_of(reads, [&](const Use& read) { return is_used_well(read, stream); })) return false;
        if (stream.is_constant || reads.empty()) return stream.is_constant || !has_effects(stream);
        const bool must_be_next = has_effects(stream);
        const Sources sources = sources_of(stream);
        for (const Part& later : statements_after_[&assignment]) {
            if (runs_at_most_once(*reads.front().node, *later.node)) return true;
            if (must_be_next || disturbs(*later.node, *stream.made.node) || may_reach(*later.node, sources, routine))
                return false;
        }
        return false;
    }

    /// The variables that a stream has yet to look at, once it is made.
    struct Sources {
        std::set<std::string> holders;   ///< It has taken their values.
        std::set<std::string> read_late; ///< Its own code reads them.
    };

    Sources sources_of(const Stream& stream) const {
        Sources sources;
        const auto note_variables = [&](const Node& code, std::set<std::string>& names) {
            walk(code, [&](const Node& node) {
                const Named* named = lowering_.find(node, *stream.made.routine);
                if (named && !named->routine && !node.written.implicit) names.insert(node.text());
                return true;
            });
        };
        for (const auto& [role, part] : stream.made.node->parts) {
            if (part->kind == Kind::name) note_variables(*part, sources.holders);
            if (part->kind == Kind::function || part->kind == Kind::block) note_variables(*part, sources.read_late);
        }
        walk(*stream.made.node, [&](const Node& node) {
            if (assigns(node) && node.find(Role::target)) sources.read_late.erase(node[Role::target].text());
            return true;
        });
        return sources;
    }

    bool may_reach(const Node& code, const Sources& sources, Routine& routine) const {
        const auto is_source = [&](const Node& name) {
            return name.kind == Kind::name &&
                   (sources.holders.contains(name.text()) || sources.read_late.contains(name.text()));
        };
        return (!sources.holders.empty() || !sources.read_late.empty()) && contains(code, [&](const Node& node) {
                   if (const Node* target = assigns(node) ? node.find(Role::target) : nullptr;
                       target && is_source(*target))
                       return sources.read_late.contains(target->text()) || node.operation != Operation::none ||
                              node.kind == Kind::library_call;
                   const Node* callee = node.kind == Kind::call ? node.find(Role::callee) : nullptr;
                   return callee && (callee->kind == Kind::attribute ? is_source((*callee)[Role::object])
                                                                     : lowering_.find(*callee, routine) != nullptr);
               });
    }

    /// False also if `code` lacks it.
    static bool runs_at_most_once(const Node& wanted, const Node& code) {
        bool found = false;
        walk(code, [&](const Node& node) {
            const Node* before_loop = is_loop(node.kind) ? node.find(Role::value) : nullptr;
            found |= &node == &wanted || (before_loop && runs_at_most_once(wanted, *before_loop));
            return !found && !is_loop(node.kind) && !is_callable(node.kind);
        });
        return found;
    }

    /// Whether it may print or read, by way of the program's own functions.
    bool has_effects(const Stream& stream) {
        std::set<const Node*> seen;
        for (std::vector pending{stream.made}; !pending.empty();) {
            const auto [node, parent, routine] = pending.back();
            pending.pop_back();
            const std::string id = lowering_.library_of(*node, *routine);
            if (id == "print" || id == "prompt" || node->kind == Kind::global) return true;
            const Named* named = lowering_.find(*node, *routine);
            if (named && named->routine && seen.insert(named->routine).second)
                pending.push_back({named->routine, named->routine, routine});
            const bool is_source =
                parent == stream.made.node || (parent->kind == Kind::for_each && parent->find(Role::value) == node);
            if (is_source && node->kind != Kind::function && node->kind != Kind::block) continue;
            Routine* inner = is_callable(node->kind) ? &lowering_.routine_of(*node) : routine.get();
            for (const Part& part : node->parts)
                pending.push_back({part.node, node, inner});
        }
        return false;
    }

    /// Whether `code` changes a holder that the stream is made from, other than at the place that a loop has just been
    /// given.
    static bool disturbs(Node& code, const Node& stream) {
        std::set<std::string> current;
        if (code.kind == Kind::for_each) {
            current.insert(code[Role::target].text());
            for (const Node* statement : code[Role::body].all(Role::item))
                if (statement->kind == Kind::assign && statement->span().begin < code[Role::value].span().begin)
                    current.insert((*statement)[Role::target].text());
        }
        const auto changes_source = [&](const Node* holder) {
            return holder->kind == Kind::name && !holder->written.implicit && mentions(stream, holder->text());
        };
        const auto calls_its_method = [&](const Part& statement) {
            const Node* callee = statement.node->kind == Kind::call ? statement.node->find(Role::callee) : nullptr;
            return callee && callee->kind == Kind::attribute && changes_source(callee->find(Role::object));
        };
        return calls_its_method({Role::item, &code}) ||
               contains(code.kind == Kind::for_each ? code[Role::body] : code, [&](const Node& node) {
                   if (node.kind == Kind::block) return std::ranges::any_of(node.parts, calls_its_method);
                   const Node* target = node.kind == Kind::assign ? node.find(Role::target) : nullptr;
                   return target && target->kind == Kind::index && !current.contains((*target)[Role::key].text()) &&
                          changes_source(target->find(Role::object));
               });
    }

    Lowering& lowering_;
    std::map<Keeper, std::vector<Use>> reads_;                      ///< Of each variable that may hold one.
    std::map<const Node*, std::span<const Part>> statements_after_; ///< Each assignment to those.
    std::set<Keeper> checked_for_constants_;
    NodeSet followed_;
};

} // namespace

void check_streams(Lowering& lowering) {
    Streams(lowering).run();
}

} // namespace koine
