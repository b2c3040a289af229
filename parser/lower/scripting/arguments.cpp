// Arguments that are left out, named or spread. Each call of a known function is completed where it stands, so
// functions take exactly their parameters.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

struct Head {
    std::vector<std::string> names;
    Nodes defaults; ///< Null where there is none.
    bool takes_rest = false;

    bool is_plain() const { return !takes_rest && std::ranges::count(defaults, nullptr) == std::ssize(defaults); }
    bool operator==(const Head& other) const {
        const auto typed = [](const Node* value) { return value ? std::string(value->span.text()) + value->text : ""; };
        return names == other.names && takes_rest == other.takes_rest &&
               std::ranges::equal(defaults, other.defaults, {}, typed, typed);
    }
};

bool is_spread(const Node* node) {
    return is_construct(*node, "spread");
}
bool is_named(const Node* node) {
    return is_construct(*node, "named_argument");
}

bool makes_calls(const Node* value) {
    bool found = false;
    walk(*value, [&](const Node& node) { return !(found |= node.kind == Kind::call); });
    return found;
}

class Arguments {
public:
    explicit Arguments(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        traverse(
            *lowering_.program.root, [&](Node& node, Node& parent, Role role) { survey(node, parent, role); },
            [](Node& /*node*/) {});
        lowering_.replace_statements([&](Node& statement, Nodes& out, Routine& routine) {
            if (is_definition(statement.kind)) read_head(statement, routine);
            if (const auto kept = kept_.find(&statement); kept != kept_.end())
                out.insert(out.end(), kept->second.begin(), kept->second.end());
            out.push_back(&statement);
        });
        std::vector<const Node*> classes{nullptr};
        traverse(
            *lowering_.program.root,
            [&](Node& node, Node& /*parent*/, Role role) {
                if (is_construct(node, "class_of")) classes.push_back(&node);
                if (node.kind == Kind::call || node.kind == Kind::library_call) complete(node, classes.back());
                if (const Head* head = node.kind == Kind::name && role != Role::callee && role != Role::target
                                           ? head_of_function(node.text)
                                           : nullptr;
                    head && !head->is_plain())
                    lowering_.unsupported(node);
            },
            [&](Node& node) {
                if (&node == classes.back()) classes.pop_back();
            });
    }

private:
    void survey(Node& node, const Node& parent, Role role) {
        if (is_construct(node, "class_of")) {
            classes_[node[Role::target].text] = &node;
            for (const Node* member : node[Role::body].all(Role::item))
                if (is_definition(member->kind)) owners_[member] = &node;
        }
        if (is_definition(node.kind))
            (owners_.contains(&node) ? methods_ : functions_).emplace(node[Role::target].text, &node);
        if (node.kind == Kind::name &&
            (role == Role::parameter ||
             (role == Role::target && !is_definition(parent.kind) && !is_construct(parent, "class_of"))))
            variables_.insert(node.text);
    }

    /// A default that is no literal is worked out once, where the function is defined.
    void read_head(Node& function, const Routine& routine) {
        Head& head = heads_[&function];
        drop_parts(function, Role::type);
        for (auto& [role, parameter] : function.parts) {
            if (role != Role::parameter) continue;
            if (head.takes_rest) lowering_.unsupported(*parameter);
            head.takes_rest = is_construct(*parameter, "rest_parameter");
            Node* value = parameter->find(Role::value);
            if (value && value->kind > Kind::none_value && !small_integer(*value)) {
                if (routine.outer) lowering_.unsupported(*value);
                Node& kept = lowering_.temporary(*value, "temporary.value");
                kept_[owners_.contains(&function) ? owners_.at(&function) : &function].push_back(
                    &lowering_.assign(kept, *std::exchange(value, &kept)));
            }
            if (parameter->kind != Kind::name) parameter = parameter->find(Role::target);
            if (head.takes_rest) continue;
            head.names.push_back(parameter->text);
            head.defaults.push_back(value);
        }
    }

    /// Null unless all of them have the same.
    template <class Range>
    const Head* common_head(const Range& definitions) {
        const Head* head = nullptr;
        for (auto each = definitions.first; each != definitions.second; ++each)
            if (const Head* earlier = std::exchange(head, &heads_[each->second]); earlier && !(*earlier == *head))
                return nullptr;
        return head;
    }

    const Head* head_of_function(const std::string& name) {
        return variables_.contains(name) ? nullptr : common_head(functions_.equal_range(name));
    }

    const Node* class_called(const Node* name) const {
        return name && classes_.contains(name->text) ? classes_.at(name->text) : nullptr;
    }

    const Head* head_in_class(const Node* type, const std::string& method) {
        constexpr int longest_line = 20;
        for (int depth = 0; type && depth < longest_line; ++depth, type = class_called(type->find(Role::name)))
            for (auto [each, end] = methods_.equal_range(method); each != end; ++each)
                if (owners_.at(each->second) == type) return &heads_[each->second];
        return nullptr;
    }

    void complete(Node& call, const Node* around) {
        const Node* callee = call.kind == Kind::call ? call.find(Role::callee) : nullptr;
        const Head* head = nullptr;
        size_t implied = 1;
        if (callee && callee->kind == Kind::name) {
            const auto constructor = lowering_.vocabulary.names_for(lowering_.rules.constructor);
            implied = class_called(callee) && !constructor.empty() ? 1 : 0;
            head = implied == 1 ? head_in_class(class_called(callee), constructor.front())
                                : head_of_function(callee->text);
        } else if (callee && callee->kind == Kind::attribute) {
            const Node& object = (*callee)[Role::object];
            const std::string& name = (*callee)[Role::name].text;
            implied = object.kind == Kind::name && class_called(&object) ? 0 : 1;
            if (implied == 0)
                head = head_in_class(class_called(&object), name);
            else if (is_construct(object, "super"))
                head = around ? head_in_class(class_called(around->find(Role::name)), name) : nullptr;
            else
                head = head_of_any_method(call, name);
        }
        if (head && head->names.size() >= implied)
            fill(call, *head, implied);
        else
            gather_spread(call);
    }

    /// It is not known whose method a call goes to, so all that it could go to must agree.
    const Head* head_of_any_method(const Node& call, const std::string& name) {
        const auto all = methods_.equal_range(name);
        const bool is_short = std::any_of(all.first, all.second, [&](const auto& each) {
            const Head& head = heads_[each.second];
            return head.takes_rest || (head.names.size() > call.parts.size() && head.defaults[call.parts.size()]);
        });
        const bool is_also_library = !lowering_.vocabulary.find_method(name).empty() ||
                                     std::ranges::count(lowering_.dialect.builtins, name, &Builtin::name) > 0;
        const Head* head = is_also_library ? nullptr : common_head(all);
        if (!head && is_short) lowering_.unsupported(call);
        return head;
    }

    /// For a built-in, all that goes by place becomes one list if any of it is spread.
    void gather_spread(Node& call) {
        Nodes by_place = call.all(Role::argument);
        std::erase_if(by_place, is_named);
        if (by_place.size() < 2 || std::ranges::none_of(by_place, is_spread)) return;
        call.parts.erase_if([](const Part& part) { return part.role == Role::argument && !is_named(part.node); });
        call.add(Role::argument,
                 lowering_.make(Kind::short_value, call, {{Role::value, &lowering_.list(call, by_place)}}, "spread"));
    }

    void fill(Node& call, const Head& head, size_t implied) {
        const Nodes given = call.all(Role::argument);
        Nodes slots(head.names.size()), rest;
        size_t next = implied;
        for (Node* argument : given) {
            if (is_spread(argument) && next < slots.size()) return spread_over(call, head, implied);
            const size_t slot = is_named(argument)
                                    ? std::ranges::find(head.names, (*argument)[Role::name].text) - head.names.begin()
                                    : next++;
            if (is_named(argument) && (slot < implied || slot == slots.size() || slots[slot]))
                return lowering_.mistake(*argument,
                                         Message("name.bad_argument").with("name", (*argument)[Role::name].text));
            (slot < slots.size() ? slots[slot] : rest.emplace_back()) =
                is_named(argument) ? argument->find(Role::value) : argument;
        }
        Nodes calling;
        std::ranges::copy_if(slots, std::back_inserter(calling),
                             [](const Node* each) { return each && makes_calls(each); });
        if (!std::ranges::is_sorted(calling, {}, [](const Node* each) { return each->span.begin; }))
            lowering_.unsupported(call);
        drop_parts(call, Role::argument);
        for (size_t slot = implied; slot < slots.size(); ++slot)
            if (slots[slot] || head.defaults[slot])
                call.add(Role::argument, slots[slot] ? *slots[slot] : placed_at(call, *head.defaults[slot]));
        if (head.takes_rest)
            rest = {&lowering_.make(Kind::short_value, call, lowering_.list(call, rest).parts, "fixed_list")};
        for (Node* extra : rest)
            call.add(Role::argument, *extra);
    }

    /// `f(*pair)`, where the list has a name.
    void spread_over(Node& call, const Head& head, size_t implied) {
        const Node& list = *call.parts.back().node->parts.front().node;
        if (call.parts.size() != 2 || !head.is_plain() || list.kind != Kind::name) return lowering_.unsupported(call);
        drop_parts(call, Role::argument);
        const auto count = static_cast<int64_t>(head.names.size() - implied);
        for (int64_t index = 0; index < count; ++index)
            call.add(Role::argument,
                     lowering_.item(lowering_.library(list, "unpacked",
                                                      {&lowering_.build.copy(list), &lowering_.number(list, count)}),
                                    lowering_.number(list, index)));
    }

    Node& placed_at(const Node& call, const Node& value) {
        Node& twin = lowering_.build.copy(value);
        walk(twin, [&](Node& node) {
            node.span = call.span;
            return node.written.supplied = true;
        });
        return twin;
    }

    Lowering& lowering_;
    std::multimap<std::string, const Node*> functions_, methods_;
    std::map<std::string, const Node*> classes_;
    std::set<std::string> variables_;
    std::map<const Node*, const Node*> owners_;
    std::map<const Node*, Head> heads_;
    std::map<const Node*, Nodes> kept_; ///< What has to stand before a statement.
};

} // namespace

void lower_arguments(Lowering& lowering) {
    Arguments(lowering).run();
}

} // namespace koine
