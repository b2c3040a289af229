// The last statements and values that a closed target has no form for, in the forms that it has.

#include "convert/passes/passes.hpp"
#include "parser/locale/wording.hpp"
#include "parser/print/same_tree.hpp"

namespace koine {
namespace {

class ScriptWriter {
public:
    explicit ScriptWriter(Draft& draft) : draft_(draft), root_(*draft.program.root) {

        for (const auto& [name, covered] : draft.rules.errors)
            if (covered == std::vector<std::string>{"*"}) any_error_ = name;
        traverse(
            root_,
            [&](const Node& node, const Node& parent, Role role) {
                if (const Variable* variable = sole_variable(node)) uses_[variable].push_back({&node, &parent, role});
                if (node.kind == Kind::try_catch && node.find(Role::target))
                    walk(node[Role::handler], [&](const Node& inner) {
                        if (sole_variable(inner) == sole_variable(node[Role::target])) in_own_handler_.insert(&inner);
                        return true;
                    });
            },
            [](const Node& /*node*/) {});
    }

    void run() {
        replace_nodes(root_, [&](Node& node, Node& parent, Role role) {
            return parent.kind == Kind::block || role == Role::clause ? &node : &as_value(node);
        });
        replace_statements(root_, [&](Node& statement, Nodes& out) { rewrite(statement, out); });
        walk(root_, [&](Node& node) {
            if (node.kind != Kind::block) return true;
            join_swaps(node);
            if (draft_.rules.definitions_run_in_place) define_before_use(node);
            if (node.parts.empty() && &node != &root_) node.add(Role::item, draft_.shorthand("nothing", root_));
            return true;
        });
    }

private:
    struct Use {
        const Node *name, *parent;
        Role role;
    };

    Node& short_value(const char* construct, const Node& origin, Parts parts) {
        Node& node = draft_.shorthand(construct, origin, std::move(parts));
        node.kind = Kind::short_value;
        return node;
    }

    static Node* only_value(const Node& block) {
        Node* only = block.parts.size() == 1 ? block.find(Role::item) : nullptr;
        return only && is_expression(only->kind) ? only : nullptr;
    }

    Node& as_value(Node& node) {
        while (node.kind == Kind::number && node.text().size() > 1 && node.text().front() == '0' &&
               std::isdigit(node.text()[1]) != 0)
            node.set_text(node.text().substr(1));
        if (node.kind == Kind::assign && node.operation == Operation::none && node[Role::target].kind == Kind::name)
            return short_value("assigned_value", node, node.parts);
        if (node.kind == Kind::if_else && node.all(Role::clause).size() == 1 && has_otherwise(node) &&
            only_value(node[Role::body]) && only_value(node[Role::clause][Role::body]))
            return short_value("choice_of", node,
                               {{Role::value, only_value(node[Role::body])},
                                {Role::condition, node.find(Role::condition)},
                                {Role::handler, only_value(node[Role::clause][Role::body])}});
        return node;
    }

    /// A function of one result is written where it stands. Any other is defined before its statement.
    void name_functions(Node& statement, Nodes& out) {
        walk(statement, [&](Node& holder) {
            for (Part& part : holder.parts) {
                Node& function = *part.node;
                if (function.kind != Kind::function) continue;
                const auto& body = function[Role::body].parts;
                const bool is_named = &holder == &statement && statement.kind == Kind::assign &&
                                      statement[Role::target].kind == Kind::name &&
                                      statement.operation == Operation::none;
                if (!is_named && body.size() == 1 && body.front().node->kind == Kind::return_value &&
                    !body.front().node->parts.empty()) {
                    function.parts.back() = body.front().node->parts.front();
                    function.kind = Kind::short_value;
                    function.set_text("short_function");
                    continue;
                }
                const std::string name = is_named
                                             ? statement[Role::target].text()
                                             : draft_.names.make(Wording(draft_.target.locale())("temporary.function"));
                function.kind = Kind::function_definition;
                function.parts.insert(function.parts.begin(), {Role::target, &draft_.word(function, name)});
                out.push_back(&function);
                part.node = &draft_.word(function, name);
                if (is_named) statement.kind = Kind::none_value;
            }
            return holder.kind != Kind::block;
        });
    }

    void rewrite(Node& statement, Nodes& out) {
        const bool was_none = statement.kind == Kind::none_value;
        name_functions(statement, out);
        switch (statement.kind) {
        case Kind::none_value: return was_none ? out.push_back(&statement) : void();
        case Kind::text: return; // It would read as a remark.
        case Kind::try_catch: return out.push_back(&attempt(statement));
        case Kind::throw_value: return out.push_back(&raising(statement));
        case Kind::erase:
            return out.push_back(
                &draft_.shorthand("delete_all", statement, {{Role::item, statement.find(Role::target)}}));
        case Kind::import:
            return out.push_back(&draft_.shorthand(
                "use_modules", statement,
                {{Role::item, &draft_.shorthand("imported", statement,
                                                {{Role::name, &draft_.word(statement, statement[Role::target].text(),
                                                                           Kind::label)}})}}));
        case Kind::local:
            for (const Part& name : statement.parts)
                out.push_back(&draft_.assign(*name.node, draft_.none(statement)));
            return;
        default: out.push_back(&statement);
        }
    }

    Node& raising(Node& statement) {
        Node* error = statement.find(Role::value);
        if (!draft_.is(*error, may_be::other) && !is_caught_error(*error))
            error = &draft_.make(Kind::call, statement,
                                 {{Role::callee, &draft_.word(statement, any_error_)}, {Role::argument, error}});
        return draft_.shorthand("raise_error", statement, {{Role::value, error}});
    }

    bool is_caught_error(const Node& value) {
        return sole_variable(value) && std::ranges::any_of(uses_[sole_variable(value)], [](const Use& use) {
                   return use.role == Role::target && use.parent->kind == Kind::try_catch;
               });
    }

    /// What is caught there is an error with a text, and is gone after its handler. So it may only be shown, or thrown
    /// again.
    Node& attempt(Node& statement) {
        Node* name = statement.find(Role::target);
        bool is_read = false;
        for (const Use& use : name ? uses_[sole_variable(*name)] : std::vector<Use>()) {
            if (use.role == Role::target && use.parent->kind == Kind::try_catch) continue;
            const bool is_shown = is_library_call(*use.parent, "print") ||
                                  (use.parent->kind == Kind::call && use.parent->parts.size() == 2 &&
                                   (*use.parent)[Role::callee].text() ==
                                       draft_.target.vocabulary.functions().spellings().at("to_text").back());
            if (!in_own_handler_.contains(use.name) || (!is_shown && use.parent->kind != Kind::throw_value))
                draft_.refuse(*use.name);
            is_read |= contains(statement[Role::handler], [&](const Node& inner) { return &inner == use.name; });
        }
        Node& handler = draft_.shorthand(
            "on_error", statement,
            {{Role::type, &draft_.word(statement, any_error_)}, {Role::body, statement.find(Role::handler)}});
        if (is_read) handler.add(Role::target, draft_.word(*name, name->text()));
        return draft_.shorthand("attempt", statement,
                                {{Role::body, statement.find(Role::body)}, {Role::clause, &handler}});
    }

    /// Three assignments through a variable that serves nothing else.
    void join_swaps(Node& block) {
        const auto is_same = [](const Node& one, Node& other) { return !match_trees(one, other).difference; };
        for (size_t at = 0; at + 2 < block.parts.size(); ++at) {
            Node &keep = *block.parts[at].node, &move = *block.parts[at + 1].node, &restore = *block.parts[at + 2].node;
            const auto assigns = [](const Node* each) {
                return each->kind == Kind::assign && each->operation == Operation::none;
            };
            if (!std::ranges::all_of(Nodes{&keep, &move, &restore}, assigns) || draft_.options.is_module) continue;
            const Variable* kept = sole_variable(keep[Role::target]);
            Node &first = move[Role::target], &second = restore[Role::target];
            const auto depends_on = [](const Node& place, const Node& other) {
                return contains(place, [&](const Node& node) {
                    return &node != &place &&
                           (node.kind == Kind::call || (other.kind == Kind::name && node.text() == other.text()));
                });
            };
            if (!kept || uses_[kept].size() != 2 || sole_variable(restore[Role::value]) != kept ||
                !is_same(first, keep[Role::value]) || !is_same(second, move[Role::value]) ||
                depends_on(first, second) || depends_on(second, first) || !move.comments().empty())
                continue;
            const auto pair = [&](Node& one, Node& other) {
                return &draft_.shorthand("bare_tuple", keep, {{Role::value, &one}, {Role::item, &other}});
            };
            keep.parts = {{Role::target, pair(first, second)},
                          {Role::item, pair(move[Role::value], keep[Role::value])}};
            keep.kind = Kind::short_statement;
            keep.set_text("assign_all");
            keep.add_comments(restore.comments());
            block.parts.erase(block.parts.begin() + static_cast<ptrdiff_t>(at) + 1,
                              block.parts.begin() + static_cast<ptrdiff_t>(at) + 3);
        }
    }

    /// In the source a definition is there from the start of its block.
    static void define_before_use(Node& block) {
        const auto defines = [](const Part& part) {
            return is_definition(part.node->kind) || part.node->text() == "class_of";
        };
        const auto code = std::ranges::find_if(block.parts, [&](const Part& part) {
            return !defines(part) && part.node->kind != Kind::global && part.node->kind != Kind::nonlocal &&
                   part.node->text() != "use_modules";
        });
        NameSet mentioned, defined;
        std::unordered_set<const Node*> hoisted;
        bool must_move = false;
        for (auto part = block.parts.begin(); part != block.parts.end(); ++part) {
            const Node* name = defines(*part) ? part->node->find(Role::target) : nullptr;
            if (name && (name->binding() || part->node->text() == "class_of") && defined.insert(name->text()).second) {
                hoisted.insert(part->node);
                must_move |= part > code && mentioned.contains(name->text());
            }
            walk(*part->node, [&](const Node& node) {
                if (node.kind == Kind::name) mentioned.insert(node.text());
                return true;
            });
        }
        if (must_move)
            std::stable_partition(code, block.parts.end(),
                                  [&](const Part& part) { return hoisted.contains(part.node); });
    }

    Draft& draft_;
    Node& root_;
    std::string any_error_;
    std::map<const Variable*, std::vector<Use>> uses_;
    NodeSet in_own_handler_;
};

} // namespace

void use_script_forms(Draft& draft) {
    ScriptWriter(draft).run();
}

} // namespace koine
