#include "parser/lower/lowering.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

Rules rules_under(const Conventions& conventions, Rules rules) {
    rules.meaning.first_index = conventions.first_index.value_or(uint8_t{rules.meaning.first_index});
    if (conventions.has_plain_rules)
        rules.assignment_copies = rules.limits_are_fixed = rules.counts_down = rules.unset_is_zero =
            rules.texts_ignore_case = rules.calls_need_no_brackets = rules.each_is_reference = false;
    return rules;
}

/// Types are inferred for a name as a whole, here and in conversion, so there each value needs a name of its own.
bool may_share_scratch(const Dialect& dialect, const Elaboration& how) {
    return how.is_only_run && dialect.rules.assignment_hides_outer &&
           std::ranges::none_of(dialect.own_forms, [](const Form& form) { return form.construct->family == "type"; });
}

uint8_t folded_initial(std::string_view name) {
    const auto first = static_cast<uint8_t>(name.front());
    if (first >= 0x80) return fold_case(name).front();
    return first >= 'A' && first <= 'Z' ? first - 'A' + 'a' : first;
}

} // namespace

bool is_construct(const Node& node, std::string_view name) {
    return (node.kind == Kind::short_statement || node.kind == Kind::short_value) && node.text() == name;
}

bool assigns(const Node& node) {
    return node.kind == Kind::assign || node.kind == Kind::input || node.kind == Kind::declare ||
           node.kind == Kind::counted_loop || node.kind == Kind::for_each || node.kind == Kind::try_catch ||
           node.kind == Kind::library_call || node.kind == Kind::import;
}

void drop_parts(Node& node, Role role) {
    node.parts.erase_if([&](const Part& part) { return part.role == role; });
}

void prepend(Node& block, Node& statement) {
    block.parts.insert(block.parts.begin(), {Role::item, &statement});
}

void prepend_each(Node& block, const Nodes& statements) {
    std::vector<Part> items;
    for (auto statement = statements.rbegin(); statement != statements.rend(); ++statement)
        items.push_back({Role::item, *statement});
    block.parts.insert(block.parts.begin(), items.begin(), items.end());
}

Lowering::Lowering(Program& program, const Vocabulary& vocabulary, const Elaboration& how, TreeBuilder& build)
    : program(program), vocabulary(vocabulary), dialect(vocabulary.dialect()), how(how), build(build),
      rules(rules_under(how.conventions, dialect.rules)), shares_scratch(may_share_scratch(dialect, how)) {}

void Lowering::mistake(const Node& where, Message message, std::optional<Message> hint) {
    constexpr size_t most_mistakes = 200;
    const auto is_same = [&](const Diagnostic& each) { return each.location.begin == where.span().begin; };
    if (mistakes.size() < most_mistakes && std::ranges::none_of(mistakes, is_same))
        mistakes.push_back({std::move(message), where.span(), std::move(hint)});
}

void Lowering::unsupported(const Node& where) {
    constexpr size_t longest = 40;
    const auto line = to_utf32(where.span().text().substr(0, where.span().text().find('\n')));
    mistake(where,
            Message("run.unsupported")
                .with("text", printable(line.substr(0, longest)) + (line.size() > longest ? "…" : "")),
            Message("hint.unsupported"));
}

Routine& Lowering::routine_of(Node& node, Routine* outer) {
    constexpr uint32_t nodes_in_group = 256;
    const size_t number = node.index() / nodes_in_group;
    if (number >= routines_by_index_.size()) routines_by_index_.resize(number + 1);
    auto& group = routines_by_index_[number];
    const auto known = std::ranges::find_if(group, [&](const auto& each) { return each.first == &node; });
    Routine& routine =
        *(known != group.end() ? *known : group.emplace_back(&node, &routines_.emplace_back(Routine{&node}))).second;
    if (outer) routine.outer = outer;
    return routine;
}

Named* Lowering::find(const std::string& name, Routine& from) const {
    for (Routine* routine = &from; routine; routine = routine->outer) {
        const auto found = routine->names.find(name);
        if (found == routine->names.end()) continue;
        const bool is_hidden = routine != &from && !routine->outer &&
                               rules.outer_names == Rules::OuterNames::definitions && !found->second.routine &&
                               !from.globals.contains(name);
        return is_hidden ? nullptr : &found->second;
    }
    return nullptr;
}

Routine* Lowering::callee_of(const Node& call, Routine& from) {
    if (call.kind != Kind::call) return nullptr;
    const Node& callee = call[Role::callee];
    if (const Named* named = find(callee, from))
        return named->routine && !named->is_written ? &routine_of(*named->routine) : nullptr;
    if (callee.kind != Kind::attribute || !members.has_method(callee[Role::name].text())) return nullptr;
    return members.method(type_of(callee[Role::object], from).name, callee[Role::name].text(), call.parts.size() - 1);
}

std::span<const Builtin* const> Lowering::builtins_like(std::string_view name) const {
    if (name.empty() || dialect.builtins.empty()) return {};
    if (const uint8_t initial = folded_initial(name); !std::exchange(has_indexed_[initial], true))
        for (const Builtin& builtin : dialect.builtins)
            if (folded_initial(builtin.name) == initial) builtins_[fold_case(builtin.name)].push_back(&builtin);
    const auto found = builtins_.find(fold_case(name));
    return found == builtins_.end() ? std::span<const Builtin* const>() : std::span(found->second);
}

bool Lowering::has_builtin(std::string_view name) const {
    return std::ranges::count(builtins_like(name), name, &Builtin::name) > 0;
}

bool Lowering::is_plain(const Node& node) const {
    if (node.kind == Kind::binary && !is_arithmetic(node.operation) && !is_comparison(node.operation)) return true;
    if (node.kind == Kind::binary || node.kind == Kind::index) return !has_overloads;
    return node.kind <= Kind::name || node.kind == Kind::unary || node.kind == Kind::attribute ||
           node.kind == Kind::label;
}

void Lowering::each_node(const Visit& visit) {
    Routine* open = &top();
    traverse(
        *program.root,
        [&](Node& node, Node& parent, Role role) {
            mind_reading_guard();
            visit(node, parent, role, *open);
            if (is_callable(node.kind)) open = &routine_of(node, open);
        },
        [&](const Node& node) {
            if (open->node == &node && open->outer) open = open->outer;
        });
}

void Lowering::replace_nodes(const std::function<Node&(Node&, Node&, Role, Routine&)>& replace) {
    Routine* open = &top();
    size_t depth = 0;
    scratch_names_.clear();
    traverse(
        *program.root,
        [&](Node& node, Node& /*parent*/, Role /*role*/) {
            mind_reading_guard();
            ++depth;
            if (is_callable(node.kind)) open = &routine_of(node, open);
        },
        [&](Node& node) {
            for (Part& part : node.parts) {
                next_slot_ = {open, depth};
                Node& replacement = replace(*part.node, node, part.role, *open);
                if (&replacement == part.node) continue;
                if (node.kind == Kind::block) {
                    replacement.prepend_comments(part.node->take_comments());
                    replacement.written.follows_blank_line = part.node->written.follows_blank_line;
                }
                part.node = &replacement;
            }
            --depth;
            if (open->node == &node && open->outer) open = open->outer;
        });
}

void Lowering::replace_statements(const std::function<void(Node&, Nodes&, Routine&)>& expand) {
    const auto expand_block = [&](Node& block, Routine& routine) {
        // Most steps leave most blocks as they are, so the new list begins at the first difference.
        size_t unchanged = 0;
        LongVector<Part> rest;
        Nodes out;
        bool owes_blank_line = false;
        for (const Part& part : block.parts) {
            Node* statement = part.node;
            owes_blank_line |= statement->written.follows_blank_line;
            next_slot_.number = 0;
            out.clear();
            expand(*statement, out, routine);
            const bool stays = &part == block.parts.begin() + unchanged && out.size() == 1 && out.front() == statement;
            unchanged += stays ? 1 : 0;
            if (out.empty()) continue;
            if (out.front() != statement) {
                statement->written.follows_blank_line = false;
                for (const Comment& comment : statement->take_comments())
                    (comment.place == Comment::Place::before ? out.front() : out.back())->add_comment(comment);
            }
            out.front()->written.follows_blank_line |= std::exchange(owes_blank_line, false);
            if (stays) continue;
            for (Node* each : out)
                rest.push_back({Role::item, each});
        }
        block.parts.resize(unchanged);
        block.parts.reserve(unchanged + rest.size());
        block.parts.insert(block.parts.end(), rest.begin(), rest.end());
    };
    replace_nodes([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) -> Node& {
        if (node.kind == Kind::block) expand_block(node, routine);
        return node;
    });
    next_slot_ = {&top()};
    expand_block(*program.root, top());
}

Node& Lowering::make(Kind kind, const Node& origin, Parts parts, std::string_view text) {
    Node& node = build.make(kind, origin, std::move(parts), text);
    node.written.supplied = true;
    return node;
}

Node& Lowering::number(const Node& origin, int64_t value) {
    Node& digits = make(Kind::number, origin, {}, std::to_string(std::abs(value)));
    return value < 0 ? build.negated(digits) : digits;
}

Node& Lowering::list(const Node& origin, const Nodes& items) {
    Node& node = make(Kind::list, origin);
    for (Node* each : items)
        node.add(Role::item, *each);
    return node;
}

Node& Lowering::block(const Node& origin, const Nodes& statements) {
    Node& node = list(origin, statements);
    node.kind = Kind::block;
    return node;
}

Node& Lowering::binary(Operation operation, Node& left, Node& right) {
    Node& node = make(Kind::binary, left, {{Role::left, &left}, {Role::right, &right}});
    node.operation = operation;
    return node;
}

Node& Lowering::sum(const Node& origin, const LinearForm& form) {
    return form.written(
        [&](int64_t value) -> Node& { return number(origin, value); },
        [&](Operation operation, Node& left, Node& right) -> Node& { return binary(operation, left, right); });
}

Node& Lowering::item(Node& holder, Node& position) {
    return make(Kind::index, holder, {{Role::object, &holder}, {Role::key, &position}});
}

Node& Lowering::call(const Node& origin, Node& callee, const Nodes& arguments) {
    Node& node = make(Kind::call, origin, {{Role::callee, &callee}});
    for (Node* argument : arguments)
        node.add(Role::argument, *argument);
    return node;
}

Node& Lowering::library(const Node& origin, std::string_view id, const Nodes& arguments) {
    Node& node = build.library(origin, id, arguments);
    node.written.supplied = true;
    return node;
}

Node& Lowering::method(Node& receiver, const std::string& id, const Nodes& arguments) {
    Node& label = make(Kind::label, receiver, {}, id);
    return call(receiver, make(Kind::attribute, receiver, {{Role::object, &receiver}, {Role::name, &label}}, id),
                arguments);
}

Node& Lowering::assign(Node& target, Node& value) {
    return make(Kind::assign, target, {{Role::target, &target}, {Role::value, &value}});
}

Node& Lowering::declaration(Kind kind, const Node& origin, const std::vector<std::string>& names) {
    Node& node = make(kind, origin);
    for (const auto& each : names)
        node.add(Role::name, name(origin, each));
    return node;
}

Node& Lowering::temporary(const Node& origin, const std::string& purpose) {
    Node& node = name(origin, build.fresh_name(Wording(vocabulary.locale())(purpose)));
    node.written.implicit = true;
    return node;
}

Node& Lowering::scratch(const Node& origin, const std::string& purpose) {
    if (!shares_scratch) return temporary(origin, purpose);
    SharedText& shared = scratch_names_[next_slot_];
    ++next_slot_.number;
    if (shared.empty()) shared = build.fresh_name(Wording(vocabulary.locale())(purpose));
    Node& node = make(Kind::name, origin);
    node.set_text(shared);
    node.written.implicit = true;
    return node;
}

} // namespace koine
