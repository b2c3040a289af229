#include "parser/resolve/elaborate.hpp"

#include "parser/lower/lower.hpp"
#include "parser/resolve/shorthands.hpp"
#include "parser/resolve/tree_builder.hpp"
#include "parser/resolve/unassigned_names.hpp"

#include <algorithm>

namespace koine {
namespace {

void make_logical(Node& condition) {
    walk(condition, [](Node& node) {
        if (node.kind != Kind::binary && node.kind != Kind::unary) return false;
        if (node.operation == Operation::bitwise_and) node.operation = Operation::logical_and;
        if (node.operation == Operation::bitwise_or) node.operation = Operation::logical_or;
        if (node.operation == Operation::bitwise_not) node.operation = Operation::logical_not;
        return is_logical(node.operation) || node.operation == Operation::logical_not;
    });
}

class Elaborator {
public:
    Elaborator(Program& program, const Vocabulary& vocabulary, const Conventions& conventions)
        : program_(program), vocabulary_(vocabulary), rules_(vocabulary.dialect().rules), conventions_(conventions) {}

    void run(bool gives_last_value, bool calls_entry) {
        program_.semantics = rules_.semantics;
        walk(*program_.root, [&](Node& node) {
            visit(node);
            return true;
        });
        if (calls_entry) call_entry();
        const auto& statements = program_.root->parts;
        const bool ends_in_value = !statements.empty() && is_expression(statements.back().node->kind);
        if (rules_.shows_last_value || (gives_last_value && ends_in_value)) return_last_value(*program_.root);
    }

private:
    Node& make_implicit(Kind kind, Span span) {
        Node& node = program_.make(kind, span);
        node.written.implicit = true;
        return node;
    }

    void visit(Node& node) {
        mind_reading_guard();
        const uint8_t declared_first = node.meaning.first_index;
        node.meaning = rules_.meaning;
        // An index that was supplied counts from 0, whatever the program does.
        node.meaning.first_index =
            node.written.implicit ? 0 : conventions_.first_index.value_or(rules_.meaning.first_index);
        if (node.kind == Kind::index && (node.written.supplied || !node.text().empty()))
            node.meaning.first_index = declared_first;
        if (node.written.supplied) {
            node.meaning.operands = Operands::mixed;
            node.meaning.boolean_only = false;
        } else if (node.operation == Operation::divide && conventions_.divides_whole == true) {
            node.operation = Operation::divide_flooring;
        }
        if (Node* condition = node.kind == Kind::block ? nullptr : node.find(Role::condition);
            condition && rules_.conditions_are_logical)
            make_logical(*condition);

        switch (node.kind) {
        case Kind::outer_name:
            node.set_text(node[Role::name].shared_text());
            node.parts.clear();
            break;
        case Kind::packed_list:
        case Kind::list: node.meaning.grows = rules_.literal_grows(node); break;
        case Kind::attribute:
            if (!node.written.supplied)
                node.set_text(program_.shared(vocabulary_.find_method(node[Role::name].text())));
            break;
        case Kind::index: nest_indexes(node, program_); break;
        case Kind::assign:
            if (!node.find(Role::value)) {
                node.add(Role::value, make_implicit(Kind::number, node.span()));
                node[Role::value].set_text(program_.shared("1"));
            }
            break;
        case Kind::for_each: nest_loops(node); break;
        case Kind::function:
        case Kind::function_definition: supply_result(node[Role::body]); break;
        default: break;
        }
    }

    void nest_loops(Node& loop) {
        const auto headers = loop.all(Role::clause);
        if (headers.empty()) return;
        if (headers.size() > 100) fail_limit(loop.span(), Message("limit.nesting").with("limit", 100));
        Node& inner = *headers.front();
        inner.kind = Kind::for_each;
        std::for_each(headers.begin() + 1, headers.end(), [&](Node* header) { inner.add(Role::clause, *header); });
        inner.add(Role::body, loop[Role::body]);
        Node& body = program_.make(Kind::block, inner.span());
        body.add(Role::item, inner);
        loop.parts.erase_if([](const Part& part) { return part.role == Role::clause || part.role == Role::body; });
        loop.add(Role::body, body);
    }

    void supply_result(Node& body) {
        if (rules_.function_result == Rules::Result::last_value) return_last_value(body);
        if (rules_.function_result != Rules::Result::instance) return;
        const Span end{body.span().file, body.span().end, body.span().end};
        Node& result = make_implicit(Kind::return_value, end);
        result.add(Role::value, make_implicit(Kind::instance, end));
        body.add(Role::item, result);
    }

    void return_last_value(Node& block) {
        if (block.parts.empty()) return;
        Node& last = *block.parts.back().node;
        const bool has_value = is_expression(last.kind) || (vocabulary_.dialect().syntax.statements_are_expressions &&
                                                            !always_leaves(last) && !is_definition(last.kind));
        if (!has_value) return;
        Node& result = make_implicit(Kind::return_value, last.span());
        result.add(Role::value, last);
        result.set_comments(last.take_comments());
        result.written.follows_blank_line = last.written.follows_blank_line;
        block.parts.back().node = &result;
    }

    void call_entry() {
        const auto definitions = hoisted_definitions(*program_.root);
        for (const auto& name : vocabulary_.entry_names()) {
            const auto entry =
                std::ranges::find(definitions, name, [](Node* each) { return (*each)[Role::target].text(); });
            if (entry == definitions.end()) continue;
            const Span where = (**entry)[Role::target].span();
            Node& call = make_implicit(Kind::call, where);
            call.add(Role::callee, make_implicit(Kind::name, where));
            call[Role::callee].set_text(name);
            if ((*entry)->find(Role::parameter)) {
                call.add(Role::argument, make_implicit(Kind::library_call, where));
                call[Role::argument].set_text("arguments");
            }
            program_.root->add(Role::item, call);
            return;
        }
    }

    Program& program_;
    const Vocabulary& vocabulary_;
    const Rules& rules_;
    const Conventions& conventions_;
};

} // namespace

std::vector<Diagnostic> elaborate(Program& program, const Vocabulary& vocabulary, const Elaboration& how) {
    const auto given = how.given ? *how.given : std::vector<std::string>();
    TreeBuilder build(program, vocabulary.locale(), given);
    auto mistakes = needs_lowering(vocabulary.dialect()) ? lower(program, vocabulary, how, build)
                                                         : expand_shorthands(program, vocabulary, build);
    settle_unassigned_names(program, vocabulary, given);
    Elaborator(program, vocabulary, how.conventions).run(how.gives_last_value, how.calls_entry);
    return mistakes;
}

} // namespace koine
