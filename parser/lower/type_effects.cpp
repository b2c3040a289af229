// What a declared type does: it sets where an index starts, checks and copies what is stored, and decides how a value
// is read, shown and compared.
#include "parser/lower/lowering.hpp"
#include "parser/source/unicode.hpp"
#include "parser/tree/packed_list.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

using Base = DeclaredType::Base;

class TypeEffects {
public:
    explicit TypeEffects(Lowering& lowering)
        : lowering_(lowering), has_dates_(lowering.dialect.has_own_form("date_type")) {}

    void run() {
        lowering_.each_node(
            [&](Node& node, Node& parent, Role role, Routine& routine) { survey(node, parent, role, routine); });
        // The types are all asked for before anything is wrapped, which would hide them.
        lowering_.each_node(
            [&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) { plan(node, routine); });
        for (const auto& change : changes_)
            change();
    }

private:
    void survey(Node& node, const Node& parent, Role role, Routine& routine) {
        has_holders_ |= node.kind == Kind::list || node.kind == Kind::packed_list || node.kind == Kind::structure ||
                        node.kind == Kind::index;
        if (has_dates_) read_date(node);
        if (role == Role::target && assigns(parent) && node.kind != Kind::name) {
            const Node* root = &node;
            while (root->find(Role::object))
                root = root->find(Role::object);
            const auto own = routine.names.find(root->text());
            const bool is_local = root->kind == Kind::name && own != routine.names.end() && !own->second.is_parameter;
            if (!is_local) may_change_arguments_.insert(&routine);
        }
        if (const Routine* callee = lowering_.callee_of(node, routine); callee && callee != &routine)
            may_change_arguments_.insert(&routine);
        if (lowering_.classes.contains(routine.node) ||
            (routine.outer && lowering_.classes.contains(routine.outer->node)))
            may_change_arguments_.insert(&routine);
    }

    /// A date is the number YYYYMMDD, so that dates compare as they should.
    void read_date(Node& node) {
        if (node.operation != Operation::divide || node[Role::left].operation != Operation::divide ||
            node.span().text().find(' ') != std::string::npos)
            return;
        const auto day = small_integer(node[Role::left][Role::left]).value_or(0),
                   month = small_integer(node[Role::left][Role::right]).value_or(0),
                   year = small_integer(node[Role::right]).value_or(0);
        constexpr int64_t days = 31, months = 12, first_year = 1000, last_year = 9999, place = 100;
        if (day < 1 || day > days || month < 1 || month > months || year < first_year || year > last_year) return;
        node.kind = Kind::number;
        node.operation = Operation::none;
        node.parts.clear();
        node.set_text(std::to_string((year * place + month) * place + day));
        dates_.insert(&node);
    }

    const DeclaredType& type_of(const Node& value, Routine& routine) {
        return dates_.contains(&value) ? lowering_.keep({Base::date}) : lowering_.type_of(value, routine);
    }

    void wrap(NodePointer& place, std::function<Node&(Node&)> wrapped) {
        changes_.emplace_back([&place, wrapped = std::move(wrapped)] { place = &wrapped(*place); });
    }

    static NodePointer& place_of(Node& node, Role role) {
        return std::ranges::find(node.parts, role, &Part::role)->node;
    }

    void plan(Node& node, Routine& routine) {
        const std::string library = lowering_.library_of(node, routine);
        if (node.kind == Kind::index) plan_index(node, routine);
        if (node.kind == Kind::input) plan_input(node, type_of(node[Role::target], routine));
        if (node.kind == Kind::assign && node.operation == Operation::none && node.find(Role::value))
            plan_assignment(node, routine);
        if (node.kind == Kind::return_value && node.find(Role::value) && routine.result.is_declared)
            check(place_of(node, Role::value), *routine.result.type, routine);
        if (Routine* callee = lowering_.callee_of(node, routine)) plan_arguments(node, *callee, routine);
        if (node.kind == Kind::match || (node.kind == Kind::binary && is_comparison(node.operation)))
            plan_comparison(node, routine);
        const bool shows = library.starts_with("print") || library == "write" || library == "write_file_line" ||
                           library == "to_text" || is_defined(node.operation);
        for (Part& part : node.parts)
            if (shows && part.role != Role::callee && part.role != Role::target) plan_display(part.node, routine);
        if (node.kind == Kind::library_call && node.find(Role::target)) plan_result(node, routine);
        if (is_callable(node.kind)) plan_parameters(lowering_.routine_of(node));
    }

    void plan_index(Node& index, Routine& routine) {
        const DeclaredType& array = type_of(index[Role::object], routine);
        if (!array.first) return;
        index.set_text(lowering_.program.shared(array.written));
        index.meaning.first_index = array.first == 1 ? 1 : 0;
        if (const int64_t first = *array.first; first != 0 && first != 1)
            wrap(place_of(index, Role::key), [this, first](Node& key) -> Node& {
                return lowering_.binary(first > 0 ? Operation::subtract : Operation::add, key,
                                        lowering_.number(key, std::abs(first)));
            });
    }

    Node& checked(Node& value, const DeclaredType& type, const char* integer_kind = "integer") {
        const char* kind = type.base == Base::integer   ? integer_kind
                           : type.base == Base::real    ? "number"
                           : type.base == Base::boolean ? "boolean"
                           : type.base == Base::text    ? "text"
                                                        : "character";
        return lowering_.library(value, "as_type",
                                 {&value, &lowering_.text(value, kind), &lowering_.text(value, type.written)});
    }

    void check(NodePointer& value, const DeclaredType& wanted, Routine& routine) {
        const DeclaredType& found = type_of(*value, routine);
        const bool fits = found.base == wanted.base || (wanted.base == Base::real && found.is_number()) ||
                          (wanted.base == Base::text && found.is_text());
        if (!fits && wanted.base >= Base::integer && wanted.base <= Base::boolean && !wanted.written.empty())
            wrap(value, [this, &wanted](Node& inner) -> Node& { return checked(inner, wanted); });
    }

    /// A call that the dialect's own definition fills in.
    Node& by_builtin(const char* name, Node& argument) {
        if (!lowering_.has_builtin(name)) return argument;
        return lowering_.build.library(argument, name, {&argument});
    }

    Node& read_as(const Node& origin, const DeclaredType& type) {
        if (type.is_number())
            return lowering_.library(origin, type.base == Base::integer ? "to_integer" : "to_number",
                                     {&checked(lowering_.library(origin, "read_value"), type, "plain_integer")});
        Node& line = lowering_.library(origin, "read_line");
        if (type.base == Base::boolean) return lowering_.library(origin, "typed_boolean", {&line});
        return type.base == Base::date        ? by_builtin("text_to_date", line)
               : type.base == Base::character ? checked(line, type)
                                              : line;
    }

    void plan_input(Node& statement, const DeclaredType& type) {
        if (type.base < Base::integer || type.base > Base::date) return;
        changes_.emplace_back([this, &statement, &type] {
            statement.kind = Kind::assign;
            statement.written.looks_like_call = false;
            statement.parts = {{Role::target, statement.find(Role::target)}, {Role::value, &read_as(statement, type)}};
        });
    }

    void plan_assignment(Node& node, Routine& routine) {
        const DeclaredType& wanted = type_of(node[Role::target], routine);
        NodePointer& value = place_of(node, Role::value);
        if (lowering_.library_of(*value, routine) == "read_value" && !value->find(Role::argument))
            return plan_input(node, wanted);
        if (value->written.supplied) return;
        check(value, wanted, routine);
        const DeclaredType& found = type_of(*value, routine);
        const auto may_be_copied = [&](const DeclaredType& type) {
            return type.is_copied() || (type.base == Base::unknown && has_holders_);
        };
        const Routine* callee = lowering_.callee_of(*value, routine);
        const bool is_held_elsewhere = is_assignable(value->kind) || is_construct(*value, "pointed_at") ||
                                       (callee && callee->node->kind != Kind::structure);
        if (lowering_.rules.assignment_copies && is_held_elsewhere && may_be_copied(wanted) && may_be_copied(found))
            wrap(value, [this](Node& inner) -> Node& { return lowering_.library(inner, "copy", {&inner}); });
    }

    /// A line of a file becomes a number where a number is declared.
    void plan_result(Node& node, Routine& routine) {
        const DeclaredType& wanted = type_of(node[Role::target], routine);
        if (!type_of(node, routine).is_text() || !wanted.is_number()) return;
        changes_.emplace_back([this, &node, &wanted] {
            Node& target = node[Role::target];
            drop_parts(node, Role::target);
            Node& read = lowering_.build.make(Kind::library_call, node, node.parts, node.take_text());
            node.kind = Kind::assign;
            node.parts = {{Role::target, &target},
                          {Role::value, &checked(lowering_.library(node, "to_number", {&read}), wanted)}};
        });
    }

    void plan_arguments(Node& call, Routine& callee, Routine& routine) {
        auto name = callee.parameters.begin();
        for (Part& part : call.parts) {
            if (part.role != Role::argument || name == callee.parameters.end()) continue;
            const Named& parameter = callee.names.at(*name++);
            if (parameter.is_declared && !parameter.by_reference) check(part.node, *parameter.type, routine);
        }
    }

    /// An array or a record that is passed by value is copied only where that could show.
    void plan_parameters(Routine& routine) {
        for (const auto& name : routine.parameters) {
            const Named& parameter = routine.names.at(name);
            if (!lowering_.rules.assignment_copies || !parameter.is_declared || parameter.by_reference ||
                !parameter.type->is_copied() || !may_change_arguments_.contains(&routine))
                continue;
            changes_.emplace_back([this, &routine, &name] {
                const Node& origin = *routine.node;
                prepend(*routine.body(),
                        lowering_.assign(lowering_.name(origin, name),
                                         lowering_.library(origin, "copy", {&lowering_.name(origin, name)})));
            });
        }
    }

    void plan_display(NodePointer& value, Routine& routine) {
        const DeclaredType& type = type_of(*value, routine);
        if (type.base == Base::date)
            wrap(value, [this](Node& date) -> Node& { return by_builtin("date_to_text", date); });
        if (type.base != Base::enumeration) return;
        wrap(value, [this, &type](Node& member) -> Node& { return lowering_.item(names_of(type, member), member); });
    }

    /// Of an enumeration's members. Packed, they take their room only once, however often one is shown.
    Node& names_of(const DeclaredType& type, const Node& origin) {
        const auto& names = lowering_.enumerations[type.name];
        Node& list = lowering_.make(lowering_.how.is_only_run ? Kind::packed_list : Kind::list, origin);
        if (list.kind == Kind::list) {
            for (const auto& name : names)
                list.add(Role::item, lowering_.text(origin, name));
            return list;
        }
        SharedText& kept = packed_names_[type.name];
        if (kept.empty()) {
            std::string packed;
            for (const auto& name : names)
                PackedItem{PackedItem::Sort::text, name}.append_to(packed);
            kept = std::move(packed);
        }
        list.set_text(kept);
        return list;
    }

    void plan_comparison(Node& node, Routine& routine) {
        std::vector<NodePointer*> sides;
        for (Part& part : node.parts) {
            if (part.role != Role::clause) sides.push_back(&part.node);
            for (Part& label : part.node->parts)
                if (part.role == Role::clause && label.role == Role::value) sides.push_back(&label.node);
        }
        const auto is_pointer = [&](NodePointer* side) { return type_of(**side, routine).base == Base::pointer; };
        if (std::ranges::all_of(sides, is_pointer)) lowering_.mistake(node, Message("name.pointers_compared"));
        if (!lowering_.rules.texts_ignore_case ||
            std::ranges::none_of(sides, [&](NodePointer* side) { return type_of(**side, routine).is_text(); }))
            return;
        for (NodePointer* side : sides)
            wrap(*side, [this, is_text = type_of(**side, routine).is_text()](Node& value) -> Node& {
                if (value.kind == Kind::text) return lowering_.text(value, to_upper(value.text()));
                Node& text = is_text ? value : lowering_.library(value, "to_text", {&value});
                Node& label =
                    lowering_.make(Kind::label, value, {}, lowering_.vocabulary.methods().written("upper_case"));
                return lowering_.call(
                    value,
                    lowering_.make(Kind::attribute, value, {{Role::object, &text}, {Role::name, &label}}, "upper_case"),
                    {});
            });
    }

    Lowering& lowering_;
    std::map<std::string, SharedText> packed_names_; ///< By enumeration.
    bool has_dates_;
    std::vector<std::function<void()>> changes_;
    NodeSet dates_;
    std::set<const Routine*> may_change_arguments_;
    bool has_holders_ = false;
};

} // namespace

void apply_types(Lowering& lowering) {
    TypeEffects(lowering).run();
    lowering.replace_nodes([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& /*routine*/) -> Node& {
        if (!is_construct(node, "formatted")) return node;
        Nodes arguments;
        for (const Part& part : node.parts)
            arguments.push_back(part.node);
        return lowering.library(node, "padded", arguments);
    });
}

} // namespace koine
