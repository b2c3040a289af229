// Imports of the modules that a dialect has as built-ins, statements that do nothing, and the words that Koine
// refuses.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

class Modules {
public:
    explicit Modules(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        walk(*lowering_.program.root, [&](Node& node) {
            note_own_names(node);
            if (node.kind == Kind::block) drop_idle_statements(node);
            return true;
        });
        lowering_.replace_nodes([&](Node& node, Node& parent, Role role, Routine& /*routine*/) -> Node& {
            return qualified(node, parent, role);
        });
    }

private:
    void note_own_names(Node& node) {
        for (const auto& [role, part] : node.parts) {
            if (role == Role::target && part->kind == Kind::attribute)
                own_attributes_.insert((*part)[Role::name].text());
            if (role == Role::target && is_definition(node.kind)) own_attributes_.insert(part->text());
            const bool binds = role == Role::target || role == Role::parameter ||
                               (is_construct(node, "assign_all") && part != node.parts.back().node);
            if (binds && !is_construct(node, "imported"))
                for_each_bound_name(*part, [&](const Node& name) { own_names_.insert(name.text()); });
        }
    }

    /// Their comments go to what follows, and a text that stands alone becomes one.
    void drop_idle_statements(Node& block) {
        std::vector<Comment> waiting;
        bool owes_blank_line = false;
        for (const Part& part : std::exchange(block.parts, {})) {
            Node& statement = *part.node;
            const bool is_remark = statement.kind == Kind::text;
            if (!is_remark && !is_construct(statement, "nothing") && !take_import(statement, block)) {
                statement.prepend_comments(waiting);
                statement.written.follows_blank_line |= std::exchange(owes_blank_line, false);
                waiting.clear();
                block.add(Role::item, statement);
                continue;
            }
            owes_blank_line |= statement.written.follows_blank_line;
            if (is_remark) {
                const auto typed = statement.span().text();
                const size_t quotes = std::min(typed.find_first_not_of(typed.front()), typed.size() / 2);
                statement.add_comment(lowering_.program.remarks.emplace_back(
                    Comment{{}, statement.span(), typed.substr(quotes, typed.size() - 2 * quotes)}));
            }
            for (const Comment& comment : statement.comments())
                waiting.push_back({Comment::Place::before, comment.span, comment.text});
        }
        for (Comment& comment : waiting)
            comment.place = Comment::Place::at_end_of_block;
        block.add_comments(waiting);
    }

    void list_modules() {
        for (const Builtin& builtin : lowering_.dialect.builtins)
            if (const size_t mark = builtin.name.find("::"); mark != std::string::npos)
                (builtin.is_method ? methods_ : members_)[builtin.name.substr(0, mark)].insert(
                    builtin.name.substr(mark + 2));
    }

    /// False if it is none.
    bool take_import(Node& statement, Node& block) {
        const bool takes_names = is_construct(statement, "use_names") || is_construct(statement, "use_all_names");
        if (!takes_names && !is_construct(statement, "use_modules")) return false;
        if (members_.empty()) list_modules();
        const std::string module = takes_names ? statement[Role::name].text() : "";
        if (takes_names && !members_.contains(module)) {
            lowering_.unsupported(statement);
            return true;
        }
        used_modules_.insert(module);
        for (const auto& member : statement.text() == "use_all_names" ? members_.at(module) : std::set<std::string>())
            imported_[member] = module + "::" + member;
        for (const Node* item : statement.all(Role::item)) {
            const std::string& name = (*item)[Role::name].text();
            const std::string& alias = item->find(Role::target) ? (*item)[Role::target].text() : name;
            if (takes_names && members_.at(module).contains(name))
                imported_[alias] = std::string(module).append("::").append(name);
            else if (!takes_names && members_.contains(name))
                used_modules_.insert(aliases_[alias] = name);
            else if (takes_names || alias != name || lowering_.dialect.manual.is_beyond(name))
                lowering_.unsupported(*item);
            else
                block.add(Role::item,
                          lowering_.build.make(Kind::import, statement,
                                               {{Role::target, &lowering_.build.make(Kind::name, *item, {}, name)}}));
        }
        return true;
    }

    Node& qualified(Node& node, const Node& parent, Role role) {
        const Manual& manual = lowering_.dialect.manual;
        if (node.kind == Kind::name && !own_names_.contains(node.text())) {
            if (imported_.contains(node.text()))
                node.set_text(lowering_.program.shared(imported_.at(node.text())));
            else if (manual.is_beyond(node.text()) && !aliases_.contains(node.text()) && !is_note(parent, role))
                lowering_.unsupported(node);
        }
        if (node.kind != Kind::attribute) return node;
        const std::string &object = node[Role::object].text(), &name = node[Role::name].text();
        if (node[Role::object].kind != Kind::name || !aliases_.contains(object) || own_names_.contains(object)) {
            if (manual.is_beyond("." + name) && !own_attributes_.contains(name))
                lowering_.unsupported(node[Role::name]);
            for (const auto& module : used_modules_)
                if (role == Role::callee && methods_[module].contains(name) && !own_attributes_.contains(name))
                    return qualify(node, module);
            return node;
        }
        if (!members_.at(aliases_.at(object)).contains(name)) lowering_.unsupported(node);
        return lowering_.build.make(Kind::name, node, {}, aliases_.at(object) + "::" + name);
    }

    static Node& qualify(Node& attribute, const std::string& module) {
        attribute[Role::name].set_text(module + "::" + attribute[Role::name].text());
        return attribute;
    }

    static bool is_note(const Node& parent, Role role) {
        return role == Role::type && !is_construct(parent, "on_error");
    }

    Lowering& lowering_;
    std::map<std::string, std::set<std::string>> members_, methods_;
    std::set<std::string> used_modules_;
    std::map<std::string, std::string> aliases_, imported_;
    std::set<std::string> own_names_, own_attributes_;
};

} // namespace

void lower_modules(Lowering& lowering) {
    Modules(lowering).run();
}

} // namespace koine
