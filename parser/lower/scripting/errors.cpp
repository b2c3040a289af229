// Errors that are raised and caught by name. One handler catches all, and asks which it has got.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

bool may_jump_out(const Node& code) {
    bool found = false;
    int loops = 0, functions = 0;
    const auto count = [&](const Node& node, int change) {
        loops += is_loop(node.kind) || is_construct(node, "for_all") || is_construct(node, "while_else") ? change : 0;
        functions += is_callable(node.kind) ? change : 0;
    };
    traverse(
        code,
        [&](const Node& node, const Node& /*parent*/, Role /*role*/) {
            count(node, 1);
            found |=
                functions == 0 && (node.kind == Kind::return_value ||
                                   (loops == 0 && (node.kind == Kind::break_loop || node.kind == Kind::continue_loop)));
        },
        [&](const Node& node) { count(node, -1); });
    return found;
}

class Errors {
public:
    explicit Errors(Lowering& lowering) : lowering_(lowering), covered_(lowering.rules.errors) {}

    void run() {
        walk(*lowering_.program.root, [&](Node& node) {
            if (is_error_class(node)) {
                if (!node[Role::body].parts.empty()) lowering_.unsupported(node);
                covered_[node[Role::name].text()].push_back(node[Role::target].text());
                covered_[node[Role::target].text()];
            }
            if (node.kind == Kind::call && is_error_name(node[Role::callee])) make_error(node);
            return true;
        });
        lowering_.replace_statements([&](Node& statement, Nodes& out, Routine& /*routine*/) {
            if (is_construct(statement, "attempt"))
                attempt(statement, out);
            else if (is_construct(statement, "raise_error") && statement.find(Role::value))
                out.push_back(&raising(statement));
            else if (!is_error_class(statement))
                out.push_back(&statement);
        });
    }

private:
    bool is_error_name(const Node& node) const { return node.kind == Kind::name && covered_.contains(node.text()); }
    bool is_error_class(const Node& node) const {
        return is_construct(node, "class_of") && node.find(Role::name) && covered_.contains(node[Role::name].text());
    }

    void make_error(Node& call) {
        if (call.parts.size() > 2) lowering_.unsupported(call);
        call.parts.front() = {Role::argument, &lowering_.text(call, call[Role::callee].text())};
        call.kind = Kind::library_call;
        call.set_text("new_error");
        call.written.supplied = true;
    }

    Node& raising(Node& statement) {
        Node& value = statement[Role::value];
        if (value.kind <= Kind::none_value) lowering_.unsupported(statement);
        Node& error = is_error_name(value)
                          ? lowering_.library(value, "new_error", {&lowering_.text(value, value.text())})
                          : value;
        return lowering_.build.make(Kind::throw_value, statement, {{Role::value, &error}});
    }

    Node& rethrow(const Node& caught) {
        return lowering_.make(Kind::throw_value, caught, {{Role::value, &lowering_.build.copy(caught)}});
    }

    /// Null if the handler takes every error.
    Node* test_for(const Node& handler, const Node& caught) {
        const Node* kinds = handler.find(Role::type);
        if (!kinds) return nullptr;
        std::vector<std::string> names;
        for (const Node* kind : is_tuple(*kinds) ? items_in(*kinds) : Nodes{handler.find(Role::type)}) {
            if (!is_error_name(*kind)) lowering_.unsupported(*kind);
            names.push_back(kind->text());
        }
        Nodes arguments{&lowering_.build.copy(caught)};
        for (size_t next = 0; next < names.size(); ++next) {
            if (names[next] == "*") return nullptr;
            arguments.push_back(&lowering_.text(*kinds, names[next]));
            for (const auto& more :
                 covered_.contains(names[next]) ? covered_.at(names[next]) : std::vector<std::string>())
                if (std::ranges::count(names, more) == 0) names.push_back(more);
        }
        return &lowering_.library(*kinds, "is_error", arguments);
    }

    Node& catching(const Node& origin, Node& body, const Nodes& handlers) {
        Node* own_name = handlers.size() == 1 ? handlers.front()->find(Role::target) : nullptr;
        Node& caught = own_name ? *own_name : lowering_.scratch(origin, "temporary.error");
        Node* rest = &lowering_.block(origin, {&rethrow(caught)});
        for (auto handler = handlers.rbegin(); handler != handlers.rend(); ++handler) {
            Node& block = (**handler)[Role::body];
            walk(block, [&](Node& node) {
                for (Part& part : node.parts)
                    if (is_construct(*part.node, "raise_error")) part.node = &rethrow(caught);
                return !is_callable(node.kind);
            });
            if (Node* name = (*handler)->find(Role::target); name && !own_name)
                prepend(block, lowering_.assign(*name, lowering_.build.copy(caught)));
            Node* test = test_for(**handler, caught);
            if (!test) {
                rest = &block;
                continue;
            }
            Node& choice = if_then(lowering_, *test, block, rest);
            choice.written.supplied = true;
            rest = &lowering_.block(origin, {&choice});
        }
        Node& attempt = lowering_.build.make(Kind::try_catch, origin, {{Role::body, &body}, {Role::handler, rest}});
        if (own_name || mentions(*rest, caught.text()))
            attempt.parts.insert(attempt.parts.begin() + 1, {Role::target, &caught});
        return attempt;
    }

    void attempt(Node& statement, Nodes& out) {
        Nodes handlers = statement.all(Role::clause);
        const auto take_last = [&](std::string_view construct) {
            if (handlers.empty() || !is_construct(*handlers.back(), construct)) return static_cast<Node*>(nullptr);
            Node* body = handlers.back()->find(Role::body);
            handlers.pop_back();
            return body;
        };
        Node* always = take_last("in_any_case");
        Node* on_success = take_last("on_success");
        if ((handlers.empty() && (on_success || !always)) ||
            std::ranges::any_of(handlers, [](const Node* each) { return each->text() != "on_error"; }))
            return lowering_.mistake(statement, Message("syntax.not_here"));
        Node& body = statement[Role::body];
        Nodes steps = handlers.empty() ? body.all(Role::item) : Nodes{&catching(statement, body, handlers)};
        if (on_success) {
            Node& done = lowering_.scratch(statement, "temporary.done");
            const auto set = [&](Kind truth) {
                return &lowering_.assign(lowering_.build.copy(done), lowering_.make(truth, statement));
            };
            body.add(Role::item, *set(Kind::true_value));
            steps = {set(Kind::false_value), steps.front(),
                     &lowering_.make(Kind::if_else, statement, {{Role::condition, &done}, {Role::body, on_success}})};
        }
        if (always) steps = finishing(statement, lowering_.block(statement, steps), *always);
        out.insert(out.end(), steps.begin(), steps.end());
    }

    /// The last block stands once for each way out. What it raises there must not run it again, so a jump is made
    /// only afterwards.
    Nodes finishing(const Node& origin, Node& guarded, Node& always) {
        Nodes before, after = always.all(Role::item);
        Node& caught = lowering_.scratch(origin, "temporary.error");
        Node& on_error = lowering_.build.copy(always);
        on_error.add(Role::item, rethrow(caught));
        Node* body = may_jump_out(guarded) ? &with_jumps_put_off(guarded, before, after) : &guarded;
        before.push_back(&lowering_.build.make(
            Kind::try_catch, origin, {{Role::body, body}, {Role::target, &caught}, {Role::handler, &on_error}}));
        before.insert(before.end(), after.begin(), after.end());
        return before;
    }

    /// In a loop of one pass, each jump notes itself and leaves that loop.
    Node& with_jumps_put_off(Node& guarded, Nodes& before, Nodes& after) {
        Node& noted = lowering_.scratch(guarded, "temporary.done");
        Node& result = lowering_.scratch(guarded, "temporary.result");
        const auto set = [&](const Node& name, Node& value) {
            return &lowering_.assign(lowering_.build.copy(name), value);
        };
        before = {set(noted, lowering_.number(guarded, 0)), set(result, lowering_.make(Kind::none_value, guarded))};
        int64_t count = 0;
        walk(guarded, [&](Node& node) {
            const bool is_inner_loop =
                is_loop(node.kind) || is_construct(node, "for_all") || is_construct(node, "while_else");
            if (is_inner_loop && may_jump_out(node)) lowering_.unsupported(node);
            Node* jump = node.kind == Kind::block && !node.parts.empty() ? node.parts.back().node : nullptr;
            if (jump && jump->kind >= Kind::break_loop && jump->kind <= Kind::return_value) {
                node.parts.pop_back();
                if (Node* value = jump->find(Role::value)) {
                    node.add(Role::item, *set(result, *value));
                    jump->parts = {{Role::value, &lowering_.build.copy(result)}};
                }
                node.add(Role::item, *set(noted, lowering_.number(*jump, ++count)));
                node.add(Role::item, lowering_.make(Kind::break_loop, *jump));
                Node& test =
                    lowering_.binary(Operation::equal, lowering_.build.copy(noted), lowering_.number(*jump, count));
                after.push_back(&lowering_.make(
                    Kind::if_else, *jump, {{Role::condition, &test}, {Role::body, &lowering_.block(*jump, {jump})}}));
            }
            return !is_callable(node.kind) && !is_inner_loop;
        });
        guarded.add(Role::item, lowering_.make(Kind::break_loop, guarded));
        return lowering_.block(guarded, {&lowering_.make(Kind::while_loop, guarded,
                                                         {{Role::condition, &lowering_.make(Kind::true_value, guarded)},
                                                          {Role::body, &guarded}})});
    }

    Lowering& lowering_;
    std::map<std::string, std::vector<std::string>> covered_;
};

} // namespace

void lower_errors(Lowering& lowering) {
    Errors(lowering).run();
}

} // namespace koine
