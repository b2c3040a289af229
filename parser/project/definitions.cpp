#include "parser/project/definitions.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace koine {
namespace {

[[noreturn]] void fail_definition(const Builtin& builtin, Message cause) {
    fail_settings(builtin.entry->span, Message("dialect.bad_definition").with("name", builtin.name), std::move(cause));
}

/// So that no name of a program's can get in the way.
void bind_calls(Node& root, const Builtin& builtin, const Dialect& owner, const Vocabulary& vocabulary) {
    std::set<std::string> variables(builtin.parameters.begin(), builtin.parameters.end());
    variables.insert({"first_index", builtin.absent});
    walk(root, [&](const Node& node) {
        for (const auto& [role, part] : node.parts)
            if (part->kind == Kind::name && (role == Role::target || role == Role::parameter))
                variables.insert(part->text());
        return true;
    });
    walk(root, [&](Node& node) {
        if (std::exchange(node.written, {}).looks_like_call) node.parts.erase(node.parts.begin());
        if (node.kind == Kind::attribute) node.set_text(vocabulary.find_method(node[Role::name].text()));
        if (node.kind == Kind::short_value || node.kind == Kind::short_statement)
            fail_definition(builtin, Message("syntax.needs_own_line"));
        const Node* callee = node.kind == Kind::call ? node.find(Role::callee) : nullptr;
        if (callee && callee->kind == Kind::name && !variables.contains(callee->text())) {
            node.set_text(vocabulary.functions().find(callee->text()));
            // Only the library's calls count as supplied. The others are expanded in turn.
            if (node.text().empty() && std::ranges::count(owner.builtins, callee->text(), &Builtin::name) > 0)
                node.set_text(callee->shared_text());
            else
                node.written.supplied = true;
            if (node.text().empty()) fail_definition(builtin, Message("name.unknown").with("name", callee->text()));
            node.kind = Kind::library_call;
            node.parts.erase(node.parts.begin());
            return true;
        }
        if (node.kind == Kind::name && !variables.contains(node.text()))
            fail_definition(builtin, Message("name.unknown").with("name", node.text()));
        node.written.supplied = true;
        return true;
    });
}

} // namespace

std::unique_ptr<Program> read_as_typed(const Yaml& entry, const Language& written_in) {
    auto program = std::make_unique<Program>();
    program->source = make_source(std::string(entry.key), entry.text());
    try {
        written_in.grammar.parse(tokenize(*program->source, written_in.vocabulary), *program);
    } catch (const Failure& failure) {
        fail_settings(
            entry.span,
            Message("dialect.bad_definition").with("name", entry.key.substr(0, entry.key.find_first_of("( "))),
            failure.diagnostic.message);
    }
    return program;
}

std::unique_ptr<Program> read_definition(const Builtin& builtin, const Dialect& owner, const Language& written_in) {
    auto program = read_as_typed(*builtin.entry, written_in);
    bind_calls(*program->root, builtin, owner, written_in.vocabulary);
    return program;
}

} // namespace koine
