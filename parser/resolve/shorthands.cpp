#include "parser/resolve/shorthands.hpp"

#include "parser/resolve/tree_builder.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

using Nodes = std::vector<Node*>;

bool is_short(const Node& node, std::string_view construct) {
    return node.kind == Kind::short_statement && node.text() == construct;
}

bool is_left_to_lowering(const Node& node) {
    return (node.kind == Kind::short_value || node.kind == Kind::short_statement) &&
           find_construct(node.text())->is_lowered;
}

class Expander {
public:
    Expander(Program& program, const Vocabulary& vocabulary, TreeBuilder& build)
        : vocabulary_(vocabulary), build_(build) {
        walk(std::as_const(*program.root), [&](const Node& node) {
            if (is_definition(node.kind) || is_short(node, "bare_definition"))
                ++definitions_[node[Role::target].text()];
            if (node.kind == Kind::structure) structures_.insert(node[Role::target].text());
            return true;
        });
        traverse(
            *program.root, [](Node& /*node*/, Node& /*parent*/, Role /*role*/) {},
            [&](Node& node) { expand_parts(node); });
    }

    std::vector<Diagnostic> mistakes;

private:
    void expand_parts(Node& node) {
        if (is_definition(node.kind) || node.kind == Kind::for_each) drop(node, Role::type);
        if (node.kind == Kind::block) return expand_block(node);
        for (Part& part : node.parts) {
            if (is_left_to_lowering(*part.node)) continue;
            if (part.node->kind == Kind::short_value) part.node = &value(*part.node);
            if (is_short(*part.node, "parameter")) part.node = part.node->find(Role::target);
            if (part.node->kind != Kind::short_statement) continue;
            mistakes.push_back({Message("syntax.needs_own_line"), part.node->span()});
            part.node = &build_.make(Kind::none_value, *part.node);
        }
    }

    static void drop(Node& node, Role role) {
        node.parts.erase_if([&](const Part& part) { return part.role == role; });
    }

    Node& value(Node& node) {
        Node* first = node.find(Role::value);
        if (node.text() == "tuple") {
            Node& list = build_.make(Kind::list, node, node.parts);
            list.parts.front().role = Role::item;
            return list;
        }
        if (node.text() == "new_list")
            return first ? build_.library(node, "Array", {first}) : build_.make(Kind::list, node);
        return build_.library(node, node.text().substr(0, node.text().rfind("_of")), {first});
    }

    void expand_block(Node& block) {
        if (std::ranges::none_of(block.parts, [](const Part& part) {
                return part.node->kind == Kind::short_statement || part.node->kind == Kind::short_value;
            }))
            return;
        const Nodes statements = block.all(Role::item);
        check_notes(statements);
        Nodes out;
        for (Node* each : statements) {
            const size_t first = out.size();
            if (is_left_to_lowering(*each))
                out.push_back(each);
            else if (each->kind == Kind::short_statement)
                statement(*each, out);
            else
                out.push_back(each->kind == Kind::short_value ? &value(*each) : each);
            if (out.size() > first) hand_over_layout(*each, *out[first], *out.back());
        }
        block.parts.clear();
        for (Node* each : out)
            block.add(Role::item, *each);
    }

    static void hand_over_layout(Node& from, Node& first, Node& last) {
        first.written.follows_blank_line |= from.written.follows_blank_line;
        for (const Comment& comment : from.take_comments())
            (comment.place == Comment::Place::after ? last : first).add_comment(comment);
    }

    /// Lines that describe input and output stand at the top. Anywhere else they are instructions gone wrong.
    void check_notes(const Nodes& statements) {
        bool is_top = true;
        bool has_input = false;
        for (const Node* each : statements) {
            const bool is_input = is_short(*each, "input_note");
            const bool is_output = is_short(*each, "output_note");
            if ((is_input || is_output) && (!is_top || each == statements.back() || (is_output && !has_input)))
                mistakes.push_back({Message("syntax.prose"), (*each)[Role::name].span(),
                                    Message(is_output ? "hint.text_needs_quotes" : "hint.one_name")});
            has_input |=
                is_input || each->kind == Kind::input || is_short(*each, "input_several") || is_short(*each, "heading");
            is_top &= is_input || is_output || each->kind == Kind::input || is_short(*each, "input_several") ||
                      is_short(*each, "heading");
        }
    }

    void statement(Node& node, Nodes& out) {
        using Expansion = void (Expander::*)(Node&, Nodes&);
        static const std::map<std::string_view, Expansion> expansions = {{"swap", &Expander::swap},
                                                                         {"assign_several", &Expander::assign_several},
                                                                         {"append", &Expander::append},
                                                                         {"input_several", &Expander::input_several},
                                                                         {"typed_input", &Expander::typed_input},
                                                                         {"variables", &Expander::declare},
                                                                         {"constant", &Expander::declare},
                                                                         {"count_down", &Expander::count_down},
                                                                         {"times", &Expander::times},
                                                                         {"bare_definition", &Expander::define},
                                                                         {"program", &Expander::unframe},
                                                                         {"call_statement", &Expander::call}};
        if (node.written.looks_like_call && definitions_.contains(node[Role::callee].text())) {
            take_as_call(node);
            return out.push_back(&node);
        }
        drop(node, Role::callee);
        if (const auto found = expansions.find(node.text()); found != expansions.end())
            (this->*found->second)(node, out);
    }

    static Nodes targets_of(const Node& node) {
        Nodes targets = node.all(Role::item);
        targets.insert(targets.begin(), node.find(Role::target));
        return targets;
    }

    Node& keep(Node& value, size_t slot, Nodes& out) {
        out.push_back(&build_.assign(value, build_.temporary(value, "temporary.value", slot), value));
        out.back()->written.implicit = true;
        return build_.temporary(value, "temporary.value", slot);
    }

    /// Works out first each part of a place that could differ the second time, or once the other place is assigned.
    void pin(Node& place, const Nodes& assigned, size_t& slot, Nodes& out) {
        const auto is_steady = [&](const Node& part) {
            bool steady = true;
            walk(part, [&](const Node& node) {
                const bool is_assigned = std::ranges::any_of(
                    assigned, [&](const Node* each) { return is_variable(each->kind) && each->text() == node.text(); });
                return steady &= node.kind == Kind::name ? !is_assigned
                                                         : node.kind <= Kind::none_value || node.kind == Kind::binary ||
                                                               node.kind == Kind::unary || node.kind == Kind::label;
            });
            return steady;
        };
        const bool assigns_holders = std::ranges::count(assigned, Kind::attribute, &Node::kind) > 0;
        for (auto& [role, part] : place.parts) {
            if (role == Role::object && part->kind == Kind::index && !assigns_holders)
                pin(*part, assigned, slot, out);
            else if (!is_steady(*part))
                part = &keep(*part, slot++, out);
        }
    }

    void swap(Node& node, Nodes& out) {
        const Nodes places = targets_of(node);
        size_t slot = 1;
        for (Node* place : places)
            pin(*place, places, slot, out);
        Node& kept = keep(build_.copy(*places[0]), 0, out);
        out.push_back(&build_.assign(node, *places[0], build_.copy(*places[1])));
        out.back()->written.implicit = true;
        out.push_back(&build_.assign(node, *places[1], kept));
    }

    /// All values are worked out before any is assigned. A lone one is a list to take apart.
    void assign_several(Node& node, Nodes& out) {
        const Nodes targets = targets_of(node);
        Nodes values = node.all(Role::value);
        if (values.size() == 1 && values.front()->kind == Kind::list) values = values.front()->all(Role::item);
        const bool takes_apart =
            node[Role::value].kind > Kind::none_value && node[Role::value].kind != Kind::list && values.size() == 1;
        if (!takes_apart && values.size() != targets.size())
            return mistakes.push_back({Message("syntax.counts_differ")
                                           .with("targets", static_cast<int64_t>(targets.size()))
                                           .with("values", static_cast<int64_t>(values.size())),
                                       node.span()});
        for (size_t index = 0; index < values.size(); ++index)
            if (takes_apart || values[index]->kind > Kind::none_value)
                values[index] = &keep(*values[index], index, out);
        for (size_t index = 0; index < targets.size(); ++index) {
            Node* given = takes_apart ? &build_.make(Kind::index, node,
                                                     {{Role::object, &build_.copy(*values.front())},
                                                      {Role::key, &build_.number(node, static_cast<int>(index))}})
                                      : values[index];
            given->written.implicit |= takes_apart;
            out.push_back(&build_.assign(node, *targets[index], *given));
            out.back()->written.implicit = index + 1 < targets.size();
        }
    }

    void append(Node& node, Nodes& out) {
        Node& name = build_.make(Kind::label, node, {}, vocabulary_.methods().written("add"));
        Node& method =
            build_.make(Kind::attribute, node, {{Role::object, node.find(Role::target)}, {Role::name, &name}});
        method.written.implicit = true;
        out.push_back(
            &build_.make(Kind::call, node, {{Role::callee, &method}, {Role::argument, node.find(Role::value)}}));
    }

    void input_several(Node& node, Nodes& out) {
        for (Node* target : targets_of(node))
            out.push_back(&build_.make(Kind::input, *target, {{Role::target, target}}));
    }

    void typed_input(Node& node, Nodes& out) {
        const std::vector<std::string> conversions = {"to_integer", "to_number", "Number",    "Text",
                                                      "to_text",    "Boolean",   "to_boolean"};
        const Node& type = node[Role::type];
        const std::string id = vocabulary_.functions().find_ignoring_case(type.text());
        if (std::ranges::count(conversions, id) == 0) {
            std::vector<std::string> known;
            for (const char* each : {"to_integer", "Number", "Text", "Boolean"})
                known.push_back(vocabulary_.functions().written(each));
            return mistakes.push_back({Message("name.unknown_type").with("name", type.text()), type.span(),
                                       suggest_or_list(type.text(), known)});
        }
        Node& read = id == "Text" || id == "to_text" ? build_.library(node, "read_line")
                                                     : build_.library(type, id, {&build_.library(node, "read_value")});
        out.push_back(&build_.assign(node, node[Role::target], read));
    }

    /// A type is only a note, unless there is no value and the type can make one.
    void declare(Node& node, Nodes& out) {
        const Nodes names = node.all(Role::target);
        const Node* type = node.find(Role::type);
        if (Node* given = node.find(Role::value)) return out.push_back(&build_.assign(node, *names.back(), *given));
        if (!type || type->text().find('[') != std::string::npos) return;
        const std::string word = type->text().substr(0, type->text().find_first_of(" <"));
        if (!structures_.contains(word) && vocabulary_.find_type(word).empty()) return;
        for (Node* name : names) {
            Node& maker = build_.make(Kind::name, *type, {}, word);
            const Span typed = type->span();
            maker.set_span({typed.file, typed.begin, typed.begin + static_cast<uint32_t>(word.size())});
            out.push_back(&build_.make(Kind::declare, node, {{Role::type, &maker}, {Role::target, name}}));
        }
    }

    void count_down(Node& node, Nodes& out) {
        Node* step = node.find(Role::step);
        // `downto 1 step -2` says the direction twice.
        Node& down = step && step->operation == Operation::negate
                         ? *step
                         : build_.negated(step ? *step : build_.number(node, 1));
        out.push_back(&build_.make(Kind::counted_loop, node,
                                   {{Role::target, node.find(Role::target)},
                                    {Role::from, node.find(Role::from)},
                                    {Role::to, node.find(Role::to)},
                                    {Role::step, &down},
                                    {Role::body, node.find(Role::body)}}));
    }

    /// A count that could change is worked out once, by counting down from it.
    void times(Node& node, Nodes& out) {
        Node& count = node[Role::value];
        Node& one = build_.number(node, 1);
        const bool is_fixed = count.kind == Kind::number;
        Node& loop = build_.make(Kind::counted_loop, node,
                                 {{Role::target, &build_.temporary(count, "temporary.index", counters_++)},
                                  {Role::from, is_fixed ? &one : &count},
                                  {Role::to, is_fixed ? &count : &one}});
        if (!is_fixed) loop.add(Role::step, build_.negated(build_.number(node, 1)));
        loop.add(Role::body, node[Role::body]);
        out.push_back(&loop);
    }

    /// A call above a line that is indented by mistake looks the same.
    void define(Node& node, Nodes& out) {
        const Node& name = node[Role::target];
        const auto id = vocabulary_.find_function(name.text());
        if (definitions_[name.text()] > 1 || (!id.empty() && vocabulary_.dialect().has_own_form(id)))
            return mistakes.push_back({Message("syntax.call_or_definition").with("name", name.text()), name.span(),
                                       Message("hint.indentation")});
        drop(node, Role::type);
        out.push_back(&build_.make(Kind::function_definition, node, node.parts));
    }

    void call(Node& node, Nodes& out) {
        Node& called = node[Role::value];
        out.push_back(is_assignable(called.kind) ? &build_.make(Kind::call, node, {{Role::callee, &called}}) : &called);
    }

    void unframe(Node& node, Nodes& out) {
        std::ranges::copy(node[Role::body].all(Role::item), std::back_inserter(out));
    }

    const Vocabulary& vocabulary_;
    TreeBuilder& build_;
    std::map<std::string, int> definitions_;
    std::set<std::string> structures_;
    size_t counters_ = 0;
};

} // namespace

std::vector<Diagnostic> expand_shorthands(Program& program, const Vocabulary& vocabulary, TreeBuilder& build) {
    bool has_any = false;
    program.nodes.for_each([&](const Node& node) {
        has_any |= node.kind == Kind::short_value || node.kind == Kind::short_statement ||
                   ((is_definition(node.kind) || node.kind == Kind::for_each) && node.find(Role::type));
    });
    if (!has_any) return {};
    return Expander(program, vocabulary, build).mistakes;
}

} // namespace koine
