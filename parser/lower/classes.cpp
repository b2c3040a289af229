// A class becomes a function that makes its fields and methods, runs the constructor, and gives all that back as an
// instance. A subclass gets copies of its parent's members; a method that it replaces stays, under another name, for
// `super`.
#include "parser/lower/lowering.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// The names that a statement of a class gives it.
Nodes names_made_by(const Node& member) {
    if (!is_construct(member, "arrays")) return member.all(Role::target);
    Nodes names;
    for (const Node* sized : member.all(Role::item))
        names.push_back(sized->find(Role::target));
    return names;
}

class ClassLowerer {
public:
    explicit ClassLowerer(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.each_node([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& /*routine*/) {
            if (is_construct(node, "class")) classes_.emplace(node[Role::target].text(), &node);
            if (is_construct(node, "new_object")) {
                node.kind = Kind::call;
                node.clear_text();
            }
            if (node.kind == Kind::field) public_.insert(node[Role::name].text());
        });
        if (classes_.empty()) return;
        for (const auto& entry : classes_)
            unwrap_members(*entry.second);
        check_privacy();
        for (const auto& entry : classes_)
            flatten(*entry.second, 0);
        for (const auto& entry : classes_)
            make_function(*entry.second);
    }

private:
    void unwrap_members(Node& type) {
        for (Part& part : type[Role::body].parts) {
            const bool is_private = is_construct(*part.node, "private");
            if (is_private || is_construct(*part.node, "public")) {
                Node& member = (*part.node)[Role::item];
                member.set_comments(part.node->comments());
                member.written.follows_blank_line = part.node->written.follows_blank_line;
                part.node = &member;
            }
            if (part.node->kind == Kind::name)
                part.node = &lowering_.assign(*part.node, lowering_.make(Kind::none_value, *part.node));
            for (const Node* name : names_made_by(*part.node))
                (is_private ? private_ : public_).insert(name->text());
        }
    }

    void check_privacy() {
        walk(std::as_const(*lowering_.program.root), [&](const Node& node) {
            const Node* name = node.kind == Kind::attribute ? node.find(Role::name) : nullptr;
            if (name && private_.contains(name->text()) && !public_.contains(name->text()) &&
                lowering_.vocabulary.find_method(name->text()).empty() && !lowering_.has_builtin(name->text()))
                lowering_.mistake(*name, Message("name.private").with("name", name->text()), Message("hint.private"));
            return !is_construct(node, "class");
        });
    }

    void flatten(Node& type, int depth) {
        constexpr int longest_line = 20;
        const Node* parent_name = type.find(Role::name);
        if (!parent_name) return;
        const auto parent = classes_.find(parent_name->text());
        drop_parts(type, Role::name);
        if (parent == classes_.end() || parent->second == &type || depth > longest_line)
            return lowering_.mistake(*parent_name, Message("name.unknown_class").with("name", parent_name->text()));
        flatten(*parent->second, depth + 1);

        Node& body = type[Role::body];
        std::set<std::string> own;
        for (const Node* member : body.all(Role::item))
            if (is_definition(member->kind)) own.insert((*member)[Role::target].text());
        std::map<std::string, std::string> inherited;
        std::vector<Part> members;
        for (const Node* member : (*parent->second)[Role::body].all(Role::item)) {
            members.push_back({Role::item, &lowering_.build.copy(*member)});
            if (!is_definition(member->kind)) continue;
            Node& name = (*members.back().node)[Role::target];
            const std::string original = name.text();
            name.written.supplied = true;
            if (own.contains(original)) name.set_text(lowering_.build.fresh_name(parent->first + "_" + original));
            inherited[original] = name.text();
        }
        walk(body, [&](Node& node) {
            if (node.kind != Kind::attribute || !is_construct(node[Role::object], "super")) return true;
            const std::string wanted = node[Role::name].text();
            node = lowering_.name(node, inherited.contains(wanted) ? inherited.at(wanted) : wanted);
            return false;
        });
        body.parts.insert(body.parts.begin(), members.begin(), members.end());
    }

    bool is_constructor(const Node& member) const {
        const auto names = lowering_.vocabulary.names_for(lowering_.rules.constructor);
        return is_definition(member.kind) && std::ranges::any_of(names, [&](const std::string& name) {
                   return fold_case(name) == fold_case(member[Role::target].text());
               });
    }

    /// With the constructor's parameters, under names that hide no field.
    void call_constructor(Node& type, const Node& constructor) {
        Nodes arguments;
        for (const Node* parameter : constructor.all(Role::parameter)) {
            Node& twin = lowering_.build.copy(*parameter);
            type.add(Role::parameter, twin);
            walk(twin, [&](Node& node) {
                if (node.kind != Kind::name) return &node == &twin;
                node.set_text(lowering_.build.fresh_name(node.text()));
                node.written.supplied = true;
                arguments.push_back(&lowering_.name(node, node.text()));
                return false;
            });
        }
        Node& call =
            lowering_.call(constructor, lowering_.name(constructor, constructor[Role::target].text()), arguments);
        call.written.implicit = true;
        type[Role::body].add(Role::item, call);
    }

    void reach_fields(Node& method, const std::set<std::string>& fields) {
        std::set<std::string> assigned, own;
        walk(std::as_const(method), [&](const Node& node) {
            for (const auto& [role, part] : node.parts)
                if (part->kind == Kind::name && (role == Role::target || role == Role::parameter))
                    (assigns(node) || is_construct(node, "prompted_input") ? assigned : own).insert(part->text());
            return true;
        });
        std::vector<std::string> reached;
        std::ranges::copy_if(assigned, std::back_inserter(reached),
                             [&](const auto& name) { return fields.contains(name) && !own.contains(name); });
        if (!reached.empty()) prepend(method[Role::body], lowering_.declaration(Kind::nonlocal, method, reached));
    }

    void make_function(Node& type) {
        Node& body = type[Role::body];
        const Nodes members = body.all(Role::item);
        std::set<std::string> fields;
        for (const Node* member : members)
            for (const Node* name : is_definition(member->kind) ? Nodes() : names_made_by(*member))
                fields.insert(name->text());
        for (Node* member : members)
            if (is_definition(member->kind) && member->find(Role::body)) reach_fields(*member, fields);
        if (const auto constructor =
                std::ranges::find_if(members, [&](const Node* each) { return is_constructor(*each); });
            constructor != members.end())
            call_constructor(type, **constructor);
        Node& instance = lowering_.build.make(Kind::instance, type[Role::target]);
        body.add(Role::item, lowering_.make(Kind::return_value, instance, {{Role::value, &instance}}));
        type.kind = Kind::function_definition;
        type.clear_text();
        lowering_.classes.insert(&type);
    }

    Lowering& lowering_;
    std::map<std::string, Node*> classes_;
    std::set<std::string> public_, private_;
};

} // namespace

void lower_classes(Lowering& lowering) {
    ClassLowerer(lowering).run();
}

} // namespace koine
