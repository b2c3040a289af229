// A stream gives its items only as they are asked for, and only once; a view follows its source. Koine makes a list in
// the place of either. This refuses the uses that could tell.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

class Streams {
public:
    explicit Streams(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
            const Builtin* builtin = role == Role::callee ? nullptr : lowering_.builtin_of(node, routine);
            const bool gives_one = builtin && (builtin->result == "stream" || builtin->result == "view");
            if ((lowering_.streams.contains(&node) || gives_one) &&
                !(is_constant_view(builtin) && parent.kind == Kind::for_each)) {
                found_.emplace_back(&node, builtin);
                lowering_.streams.insert(&node);
            }
        });
        if (!found_.empty()) note_places();
        for (const auto& [node, builtin] : found_)
            if (!(builtin && show_as_itself(*node, *builtin)) &&
                !is_used_well(*node, *node, builtin && builtin->result == "view", is_constant_view(builtin)))
                lowering_.unsupported(*node);
    }

private:
    /// A view of numbers alone has no source to follow.
    static bool is_constant_view(const Builtin* builtin) {
        return builtin && builtin->result == "view" && !builtin->is_method;
    }

    /// A variable, and which of the temporaries that may share it.
    using Keeper = std::pair<const Named*, uint32_t>;

    std::optional<Keeper> keeper_of(const Node& name, Routine& routine) const {
        const Named* named = lowering_.find(name, routine);
        if (!named) return {};
        return Keeper{named, name.written.implicit ? name.span().begin : 0};
    }

    void note_places() {
        places_.resize(lowering_.program.nodes.size());
        lowering_.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
            places_[node.index()] = {&parent, role, &routine};
            if (const auto keeper = may_keep_one(node) ? keeper_of(node[Role::target], routine) : std::nullopt)
                reads_.try_emplace(*keeper);
        });
        lowering_.each_node([&](Node& node, Node& /*parent*/, Role role, Routine& routine) {
            if (const auto keeper = keeper_of(node, routine);
                keeper && role != Role::target && reads_.contains(*keeper))
                reads_.at(*keeper).push_back(&node);
            for (size_t position = 0; position < node.parts.size(); ++position)
                if (may_keep_one(*node.parts[position].node)) positions_[node.parts[position].node] = position;
        });
    }

    bool may_keep_one(const Node& node) const {
        const Node* value = node.kind == Kind::assign ? node.find(Role::value) : nullptr;
        return value && (value->kind == Kind::name || lowering_.streams.contains(value));
    }

    /// Small, since every node has one.
    struct Place {
        NodePointer parent;
        Role role;
        ShortPointer<Routine> routine;
    };

    /// Without a parent for a node that was made later.
    Place place_of(const Node& node) const { return node.index() < places_.size() ? places_[node.index()] : Place(); }

    std::string library_of(const Node& node) { return lowering_.library_of(node, *place_of(node).routine); }

    /// By the built-in `_NAME_shown`, if there is one.
    bool show_as_itself(Node& node, const Builtin& builtin) {
        Node& parent = *place_of(node).parent;
        const std::string shown = "_" + builtin.name + "_shown", user = library_of(parent);
        if ((user != "print" && user != "to_text") || !lowering_.has_builtin(shown)) return false;
        std::ranges::find(parent.parts, NodePointer(&node), &Part::node)->node =
            &lowering_.build.library(node, shown, arguments_for(builtin, node));
        return true;
    }

    bool is_used_well(const Node& use, const Node& stream, bool is_view, bool is_constant) {
        const auto [parent, role, routine] = place_of(use);
        if (parent->kind == Kind::for_each) return is_constant || (!has_effects(stream) && !disturbs(*parent, stream));
        if (parent->kind == Kind::assign && parent->operation == Operation::none)
            return is_kept_well(*parent, stream, is_view, is_constant);
        if (parent->operation == Operation::add) return parent->kind == Kind::assign;
        if (parent->kind == Kind::index) return is_constant;
        const std::string id = library_of(*parent);
        const Node* callee = parent->kind == Kind::call ? parent->find(Role::callee) : nullptr;
        if (parent->kind == Kind::unpack || id == "unpacked" || id == "items_of" || (id == "length" && is_view) ||
            is_construct(*parent, "spread") ||
            (callee && callee->kind == Kind::attribute &&
             lowering_.vocabulary.find_method((*callee)[Role::name].text()) == "extend"))
            return true;
        const Builtin* builtin = lowering_.builtin_of(*parent, *routine);
        if (!builtin) return false;
        const Nodes arguments = arguments_for(*builtin, *parent);
        const auto index =
            std::min<size_t>(std::ranges::find(arguments, &use) - arguments.begin(), builtin->parameters.size() - 1);
        // What gives a truth value may stop before the end.
        return builtin->parameters[index].starts_with("ITEMS") &&
               !(builtin->result == "boolean" && has_effects(stream));
    }

    /// A variable may hold one, if the next statement that could tell is its only use.
    bool is_kept_well(const Node& assignment, const Node& stream, bool is_view, bool is_constant) {
        const Place place = place_of(assignment);
        const auto keeper = keeper_of(assignment[Role::target], *place.routine);
        if (!keeper || !may_keep_one(assignment)) return false;
        if (!followed_.insert(&assignment)) return true;
        const Nodes& reads = reads_.at(*keeper);
        if (!is_constant && reads.size() > 1) return false;
        // The same reads would get the same answer.
        if (is_constant && !has_effects(stream) && !checked_for_constants_.insert(*keeper).second) return true;
        if (std::ranges::any_of(reads,
                                [&](const Node* read) { return !is_used_well(*read, stream, is_view, is_constant); }))
            return false;
        if (is_constant || reads.empty()) return is_constant || !has_effects(stream);
        const Node* statement = reads.front();
        for (; place_of(*statement).parent != place.parent; statement = place_of(*statement).parent)
            if (statement == lowering_.program.root || is_callable(statement->kind) ||
                (is_loop(place_of(*statement).parent->kind) && place_of(*statement).role != Role::value))
                return false;
        if (place.parent->kind != Kind::block) return false;
        const auto later = std::span(place.parent->parts).subspan(positions_.at(&assignment) + 1);
        const auto use = std::ranges::find(later, statement, [](const Part& part) { return part.node.get(); });
        return use != later.end() && (use == later.begin() || !has_effects(stream)) &&
               std::none_of(later.begin(), use, [&](const Part& between) { return disturbs(*between.node, stream); });
    }

    /// Whether it may print or read, by way of the program's own functions.
    bool has_effects(const Node& stream) {
        std::set<const Node*> seen;
        bool found = false;
        for (std::vector pending{&stream}; !pending.empty();) {
            const Node& code = *pending.back();
            pending.pop_back();
            walk(code, [&](const Node& node) {
                if (!place_of(node).parent) return true;
                const Named* named = lowering_.find(node, *place_of(node).routine);
                if (named && named->routine && seen.insert(named->routine).second) pending.push_back(named->routine);
                const bool is_source =
                    place_of(node).parent == &stream ||
                    (place_of(node).role == Role::value && place_of(node).parent->kind == Kind::for_each);
                found |= (library_of(node) == "print" || library_of(node) == "prompt" || node.kind == Kind::global);
                return !is_source || node.kind == Kind::function || node.kind == Kind::name || node.kind == Kind::block;
            });
        }
        return found;
    }

    /// Whether `code` changes a holder that the stream is made from, other than at the place that a loop has just been
    /// given.
    bool disturbs(const Node& code, const Node& stream) {
        std::set<std::string> current;
        if (code.kind == Kind::for_each) {
            current.insert(code[Role::target].text());
            for (const Node* statement : code[Role::body].all(Role::item))
                if (statement->kind == Kind::assign && statement->span().begin < code[Role::value].span().begin)
                    current.insert((*statement)[Role::target].text());
        }
        bool found = false;
        walk(code.kind == Kind::for_each ? code[Role::body] : code, [&](const Node& node) {
            const Node* target = node.kind == Kind::assign ? node.find(Role::target) : nullptr;
            const bool sets_item =
                target && target->kind == Kind::index && !current.contains((*target)[Role::key].text());
            const bool calls_method = node.kind == Kind::call && node[Role::callee].kind == Kind::attribute &&
                                      place_of(node).parent && place_of(node).parent->kind == Kind::block;
            const Node* holder = sets_item      ? target->find(Role::object)
                                 : calls_method ? node[Role::callee].find(Role::object)
                                                : nullptr;
            return !(found |= holder && holder->kind == Kind::name && !holder->written.implicit &&
                              mentions(stream, holder->text()));
        });
        return found;
    }

    Lowering& lowering_;
    std::vector<Place> places_;
    std::map<Keeper, Nodes> reads_;
    std::vector<std::pair<Node*, const Builtin*>> found_;
    std::map<const Node*, size_t> positions_; ///< Of the assignments, among their parent's parts.
    std::set<Keeper> checked_for_constants_;
    NodeSet followed_;
};

} // namespace

void check_streams(Lowering& lowering) {
    Streams(lowering).run();
}

} // namespace koine
