// Passing by reference, and pointers. A variable that is referred to lives in a list of one item, its box. Every place
// is then an item of some list, and a reference is that list and the position in it. An array that is only changed item
// by item needs none of this, since it is shared anyway.
#include "parser/lower/lowering.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

class References {
public:
    explicit References(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.each_node(
            [&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) { survey(node, routine); });
        if (passings_.empty() && !has_pointers_) return;
        note_fields();
        for (bool has_changed = true; has_changed;) {
            has_changed = false;
            for (const Passing& each : passings_)
                has_changed |= spread(each);
        }
        lowering_.replace_nodes([&](Node& node, Node& parent, Role role, Routine& routine) -> Node& {
            return through_box(node, parent, role, routine);
        });
        for (const Passing& each : passings_)
            if (each.call && each.parameter->is_boxed) pass(each);
        lowering_.replace_statements(
            [&](Node& statement, Nodes& out, Routine& /*routine*/) { out.push_back(&with_plain_counter(statement)); });
        for (Routine* routine : routines_)
            make_boxes(*routine);
    }

private:
    /// The same parameter of all methods of a name, since a call may reach any of them.
    struct Twins {
        std::vector<Named*> parameters;
        bool is_any_written = false, are_boxed = false, have_keys = false;
    };

    struct Passing {
        Node* call; ///< Null where an address is taken.
        size_t from_the_end;
        const Node* argument;
        Routine* caller;
        Named* parameter;
        Twins* twins = nullptr;
    };

    void survey(Node& node, Routine& routine) {
        if (routine.body() == &node) routines_.push_back(&routine);
        if (node.kind == Kind::structure) structures_.push_back(&node);
        has_pointers_ |= is_construct(node, "pointed_at");
        if (is_construct(node, "address_of"))
            passings_.push_back({nullptr, 0, node.find(Role::value), &routine, &pointer_});
        Routine* callee = lowering_.callee_of(node, routine);
        const Nodes arguments = callee ? node.all(Role::argument) : Nodes();
        if (!callee || arguments.size() != callee->parameters.size()) return;
        for (size_t index = 0; index < arguments.size(); ++index) {
            Named& parameter = callee->names.at(callee->parameters[index]);
            if (!parameter.by_reference) continue;
            const auto base = parameter.type->base;
            parameter.is_boxed |=
                parameter.is_written || (base != DeclaredType::Base::unknown && base < DeclaredType::Base::record);
            Twins& twins = twins_of(*callee, index);
            parameter.is_boxed |= twins.is_any_written;
            passings_.push_back({&node, arguments.size() - index, arguments[index], &routine, &parameter, &twins});
        }
    }

    Twins& twins_of(const Routine& callee, size_t index) {
        const auto methods = lowering_.members.methods((*callee.node)[Role::target].text(), callee.parameters.size());
        const auto [entry, is_new] = twins_.try_emplace({methods.data(), index});
        Twins& twins = entry->second;
        for (Routine* method : is_new ? methods : methods.first(0)) {
            Named& twin = method->names.at(method->parameters[index]);
            twins.parameters.push_back(&twin);
            twins.is_any_written |= twin.by_reference && twin.is_written;
        }
        return twins;
    }

    /// Returns whether it learnt anything.
    bool spread(const Passing& passing) {
        Named& parameter = *passing.parameter;
        if (!parameter.is_boxed) return false;
        Named* variable = lowering_.find(*passing.argument, *passing.caller);
        bool has_changed = variable && !variable->is_constant && !std::exchange(variable->is_boxed, true);
        const bool is_field = variable && passing.caller->outer &&
                              !passing.caller->names.contains(passing.argument->text()) &&
                              lowering_.classes.contains(passing.caller->outer->node);
        if (is_field || passing.argument->kind == Kind::attribute)
            has_changed |= box_field(is_field ? passing.argument->text() : (*passing.argument)[Role::name].text());
        const bool needs_key = passing.argument->kind == Kind::index || passing.argument->kind == Kind::short_value ||
                               (variable && !variable->key.empty());
        if (needs_key && parameter.key.empty()) {
            parameter.key = lowering_.temporary(*passing.argument, "temporary.index").text();
            has_changed = true;
        }
        return (passing.twins && box_like(*passing.twins, parameter)) || has_changed;
    }

    /// Returns whether that was still to do.
    static bool box_like(Twins& twins, const Named& parameter) {
        if (twins.are_boxed && (twins.have_keys || parameter.key.empty())) return false;
        twins.are_boxed = true;
        twins.have_keys = !parameter.key.empty();
        for (Named* twin : twins.parameters) {
            twin->is_boxed = twin->by_reference = true;
            if (twin->key.empty()) twin->key = parameter.key;
        }
        return true;
    }

    /// In every record and class, since it is not always known whose a field is.
    bool box_field(const std::string& name) {
        if (!boxed_fields_.insert(name).second) return false;
        for (auto [field, end] = class_fields_.equal_range(name); field != end; ++field)
            field->second->is_boxed = true;
        for (auto [entry, end] = record_fields_.equal_range(name); entry != end; ++entry) {
            Node& field = *entry->second;
            Node& value = field.find(Role::value) ? field[Role::value] : lowering_.make(Kind::none_value, field);
            field.parts = {{Role::name, field.find(Role::name)}, {Role::value, &lowering_.list(value, {&value})}};
        }
        return true;
    }

    void note_fields() {
        for (Routine* routine : routines_)
            if (lowering_.classes.contains(routine->node))
                for (auto& [name, named] : routine->names)
                    class_fields_.emplace(name, &named);
        for (const Node* structure : structures_)
            for (Node* field : structure->all(Role::item))
                record_fields_.emplace((*field)[Role::name].text(), field);
    }

    Node& through_box(Node& node, const Node& parent, Role role, Routine& routine) {
        if (node.kind == Kind::attribute && boxed_fields_.contains(node[Role::name].text()))
            return lowering_.item(node, lowering_.number(node, 0));
        if (is_construct(node, "address_of")) return pointer_to(node);
        if (is_construct(node, "pointed_at")) {
            const auto part = [&](Node& pointer, int position) -> Node& {
                return lowering_.item(lowering_.call(node, pointer, {}), lowering_.number(node, position));
            };
            return lowering_.item(part(node[Role::value], 0), part(lowering_.build.copy(node[Role::value]), 1));
        }
        const Named* named = lowering_.find(node, routine);
        if (!named || !named->is_boxed || role == Role::parameter || role == Role::name ||
            (role == Role::target && lowering_.creations.contains(&parent)))
            return node;
        return lowering_.item(node, named->key.empty() ? lowering_.number(node, 0) : lowering_.name(node, named->key));
    }

    Node& position_in(Node& item) {
        const int first =
            item.written.supplied || !item.text().empty() ? item.meaning.first_index : lowering_.first_index();
        LinearForm position{.constant = -first};
        return lowering_.sum(item, position.add(item[Role::key]));
    }

    bool require_place(const Node& place, std::string_view asked_by) {
        if (place.kind == Kind::index) return true;
        lowering_.mistake(place,
                          Message("name.needs_variable").with("text", place.span().text()).with("word", asked_by));
        return false;
    }

    /// A function that gives the list and the position. Unlike those two, it is not copied with a record that holds it.
    Node& pointer_to(Node& address) {
        Node& place = address[Role::value];
        if (!require_place(place, address.span().text().substr(0, 1))) return place;
        const auto function = [&](const Nodes& parameters, Node& result) -> Node& {
            Node& node = lowering_.make(Kind::function, address);
            for (Node* parameter : parameters)
                node.add(Role::parameter, *parameter);
            node.add(Role::body, lowering_.block(address, {&lowering_.make(Kind::return_value, address,
                                                                           {{Role::value, &result}})}));
            return node;
        };
        const Nodes pair{&lowering_.temporary(address, "temporary.list"),
                         &lowering_.temporary(address, "temporary.index")};
        Node& pointer =
            function({}, lowering_.list(address, {&lowering_.build.copy(*pair[0]), &lowering_.build.copy(*pair[1])}));
        return lowering_.call(address, function(pair, pointer), {place.find(Role::object), &position_in(place)});
    }

    /// Arguments are passed from the first on, so the count from the end is not changed by the positions that are
    /// added.
    void pass(const Passing& passing) {
        auto& parts = passing.call->parts;
        const auto argument = parts.end() - static_cast<ptrdiff_t>(passing.from_the_end);
        Node& place = *argument->node;
        const auto form = std::ranges::find(lowering_.dialect.own_forms, "reference_parameter", &Form::name);
        const auto word = std::ranges::find(form->elements, Element::Type::word, &Element::type);
        if (!require_place(place, word == form->elements.end() ? "" : lowering_.vocabulary.written_keyword(word->text)))
            return;
        argument->node = place.find(Role::object);
        if (!passing.parameter->key.empty()) parts.insert(argument + 1, {Role::argument, &position_in(place)});
    }

    /// The variable of a loop must be a name.
    Node& with_plain_counter(Node& loop) {
        if ((loop.kind != Kind::counted_loop && loop.kind != Kind::for_each) || loop[Role::target].kind != Kind::index)
            return loop;
        Node& counter = loop[Role::target];
        const auto again = [&](const Node& node) -> Node& { return lowering_.build.copy(node); };
        if (loop.kind == Kind::for_each) {
            Node& plain = lowering_.temporary(counter, "temporary.value");
            prepend(loop[Role::body], lowering_.assign(counter, again(plain)));
            std::ranges::find(loop.parts, Role::target, &Part::role)->node = &plain;
            return loop;
        }
        Node& step = loop.find(Role::step) ? loop[Role::step] : lowering_.number(counter, 1);
        const auto stride = small_integer(step);
        Node& to = loop[Role::to];
        Node& condition =
            stride ? lowering_.binary(*stride > 0 ? Operation::less_or_equal : Operation::greater_or_equal,
                                      again(counter), to)
                   : lowering_.binary(Operation::greater_or_equal,
                                      lowering_.binary(Operation::multiply,
                                                       lowering_.binary(Operation::subtract, to, again(counter)),
                                                       again(step)),
                                      lowering_.number(to, 0));
        loop.kind = Kind::for_loop;
        loop.parts = {
            {Role::start, &lowering_.assign(counter, loop[Role::from])},
            {Role::condition, &condition},
            {Role::step, &lowering_.assign(again(counter), lowering_.binary(Operation::add, again(counter), step))},
            {Role::body, loop.find(Role::body)}};
        return loop;
    }

    void make_boxes(Routine& routine) {
        const Node& origin = routine.outer ? *routine.node : *lowering_.program.root;
        Nodes new_boxes;
        for (auto& [name, named] : routine.names) {
            if (!named.is_boxed) continue;
            if (named.by_reference) {
                add_key(*routine.node, name, named);
                continue;
            }
            if (named.creations.empty()) {
                Node& value =
                    named.is_parameter ? lowering_.name(origin, name) : lowering_.make(Kind::none_value, origin);
                named.creations.push_back(&lowering_.assign(lowering_.name(origin, name), value));
                new_boxes.push_back(named.creations.back());
            }
            for (Node* creation : named.creations) {
                Node& target = (*creation)[Role::target];
                target.written.is_box = true;
                creation->parts = {{Role::target, &target},
                                   {Role::value, &lowering_.list(target, {creation->find(Role::value)})}};
            }
        }
        prepend_each(*routine.body(), new_boxes);
    }

    void add_key(Node& routine, const std::string& name, const Named& named) {
        const auto parameter = std::ranges::find_if(
            routine.parts, [&](const Part& part) { return part.role == Role::parameter && part.node->text() == name; });
        parameter->node->written.is_box = true;
        if (named.key.empty()) return;
        Node& key = lowering_.name(*parameter->node, named.key);
        key.written.implicit = true;
        routine.parts.insert(parameter + 1, {Role::parameter, &key});
    }

    Lowering& lowering_;
    std::deque<Passing> passings_;
    std::map<std::pair<const void*, size_t>, Twins> twins_;
    std::vector<Routine*> routines_;
    Nodes structures_;
    std::multimap<std::string_view, Named*> class_fields_;
    std::multimap<std::string_view, Node*> record_fields_;
    std::set<std::string> boxed_fields_;
    Named pointer_{.is_boxed = true};
    bool has_pointers_ = false;
};

} // namespace

void lower_references(Lowering& lowering) {
    References(lowering).run();
}

} // namespace koine
