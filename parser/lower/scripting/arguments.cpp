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
        const auto typed = [](const Node* value) {
            return value ? std::string(value->span().text()) + value->text() : "";
        };
        return names == other.names && takes_rest == other.takes_rest &&
               std::ranges::equal(defaults, other.defaults, {}, typed, typed);
    }
};

/// All functions of one name, or all methods.
struct Namesakes {
    const Head* first = nullptr;
    bool agree = true;
    bool any_takes_rest = false;
    std::set<size_t> places_with_default = {};

    void add(const Head& head) {
        if (!first) first = &head;
        agree = agree && *first == head;
        any_takes_rest |= head.takes_rest;
        for (size_t place = 0; place < head.defaults.size(); ++place)
            if (head.defaults[place]) places_with_default.insert(place);
    }
    const Head* common_head() const { return agree ? first : nullptr; }
};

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
        sort_heads_by_name();
        std::vector<const Node*> classes{nullptr};
        traverse(
            *lowering_.program.root,
            [&](Node& node, Node& /*parent*/, Role role) {
                if (is_construct(node, "class_of")) classes.push_back(&node);
                if (node.kind == Kind::call || node.kind == Kind::library_call) complete(node, classes.back());
                if (const Head* head = node.kind == Kind::name && role != Role::callee && role != Role::target
                                           ? head_of_function(node.text())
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
            classes_[node[Role::target].text()] = &node;
            for (const Node* member : node[Role::body].all(Role::item))
                if (is_definition(member->kind)) owners_[member] = &node;
        }
        if (is_definition(node.kind)) definitions_.push_back(&node);
        if (node.kind == Kind::name &&
            (role == Role::parameter ||
             (role == Role::target && !is_definition(parent.kind) && !is_construct(parent, "class_of"))))
            variables_.insert(node.text());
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
            head.names.push_back(parameter->text());
            head.defaults.push_back(value);
        }
    }

    void sort_heads_by_name() {
        for (const Node* definition : definitions_) {
            const std::string& name = (*definition)[Role::target].text();
            const Head& head = heads_[definition];
            const auto owner = owners_.find(definition);
            (owner == owners_.end() ? functions_ : methods_)[name].add(head);
            if (owner != owners_.end()) heads_in_classes_.try_emplace({owner->second, name}, &head);
        }
    }

    const Head* head_of_function(const std::string& name) const {
        const auto found = functions_.find(name);
        return found == functions_.end() || variables_.contains(name) ? nullptr : found->second.common_head();
    }

    const Node* class_called(const Node* name) const {
        return name && classes_.contains(name->text()) ? classes_.at(name->text()) : nullptr;
    }

    const Head* head_in_class(const Node* type, const std::string& method) {
        constexpr int longest_line = 20;
        for (int depth = 0; type && depth < longest_line; ++depth, type = class_called(type->find(Role::name)))
            if (const auto found = heads_in_classes_.find({type, method}); found != heads_in_classes_.end())
                return found->second;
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
                                : head_of_function(callee->text());
        } else if (callee && callee->kind == Kind::attribute) {
            const Node& object = (*callee)[Role::object];
            const std::string& name = (*callee)[Role::name].text();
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
        if (!methods_.contains(name)) return nullptr;
        const Namesakes& all = methods_.at(name);
        const bool is_short = all.any_takes_rest || all.places_with_default.contains(call.parts.size());
        const bool is_also_library = !lowering_.vocabulary.find_method(name).empty() || lowering_.has_builtin(name);
        const Head* head = is_also_library ? nullptr : all.common_head();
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
                                    ? std::ranges::find(head.names, (*argument)[Role::name].text()) - head.names.begin()
                                    : next++;
            if (is_named(argument) && (slot < implied || slot == slots.size() || slots[slot]))
                return lowering_.mistake(*argument,
                                         Message("name.bad_argument").with("name", (*argument)[Role::name].text()));
            (slot < slots.size() ? slots[slot] : rest.emplace_back()) =
                is_named(argument) ? argument->find(Role::value) : argument;
        }
        Nodes calling;
        std::ranges::copy_if(slots, std::back_inserter(calling),
                             [](const Node* each) { return each && makes_calls(*each); });
        if (!std::ranges::is_sorted(calling, {}, [](const Node* each) { return each->span().begin; }))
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
            node.set_span(call.span());
            return node.written.supplied = true;
        });
        return twin;
    }

    Lowering& lowering_;
    std::vector<const Node*> definitions_;
    std::map<std::string, Namesakes> functions_, methods_;
    std::map<std::pair<const Node*, std::string>, const Head*> heads_in_classes_;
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
