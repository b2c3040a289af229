// A class whose methods name their object. It becomes a function that defines the methods, makes an instance of them,
// and runs the constructor. A variable of the class becomes one beside that function.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

struct ObjectClass {
    std::string name;
    const ObjectClass* parent = nullptr;
    std::map<std::string, Node*> methods = {};
    std::map<std::string, std::string> variables = {}; ///< By the attribute's name.

    template <class Members>
    const ObjectClass* owner_of(Members ObjectClass::*members, const std::string& member) const {
        return (this->*members).contains(member) ? this : parent ? parent->owner_of(members, member) : nullptr;
    }
};

class Objects {
public:
    explicit Objects(Lowering& lowering)
        : lowering_(lowering), constructors_(lowering.vocabulary.names_for(lowering.rules.constructor)) {}

    void run() {
        walk(*lowering_.program.root, [&](Node& node) {
            if (is_construct(node, "class_of")) survey(node);
            if ((node.kind == Kind::label || node.kind == Kind::text) && is_unknown_special(node.text()))
                specials_named_.insert(node.text());
            return true;
        });
        if (classes_.empty()) return;
        reach_class_members();
        lowering_.replace_statements([&](Node& statement, Nodes& out, Routine& /*routine*/) {
            if (is_construct(statement, "class_of"))
                make_function(statement, out);
            else
                out.push_back(&statement);
        });
    }

private:
    const ObjectClass* class_called(const Node& name) const {
        const auto found =
            name.kind == Kind::name || name.kind == Kind::label ? by_name_.find(name.text()) : by_name_.end();
        return found == by_name_.end() ? nullptr : found->second;
    }

    void survey(Node& node) {
        const Node* parent = node.find(Role::name);
        ObjectClass& type = classes_[&node] = {node[Role::target].text(), parent ? class_called(*parent) : nullptr};
        if (parent && !type.parent && std::ranges::count(lowering_.vocabulary.names_for("object"), parent->text()) == 0)
            lowering_.unsupported(*parent);
        parents_.insert(type.parent);
        if (!by_name_.emplace(type.name, &type).second) lowering_.unsupported(node[Role::target]);
        for (Node* member : node[Role::body].all(Role::item)) {
            Node* name = member->find(Role::target);
            if (is_definition(member->kind) && member->find(Role::parameter) && !is_unknown_special(name->text())) {
                type.methods[name->text()] = member;
                lowering_.has_overloads |= overloads_an_operator(name->text());
                if (self_.empty()) self_ = (*member)[Role::parameter].text();
            } else if ((member->kind == Kind::assign || is_construct(*member, "noted_assign")) &&
                       name->kind == Kind::name) {
                if (!member->find(Role::value)) continue;
                walk((*member)[Role::value], [&](Node& each) {
                    if (each.kind == Kind::name && type.variables.contains(each.text()))
                        each.set_text(type.variables.at(each.text()));
                    return true;
                });
                name->set_text(
                    type.variables.try_emplace(name->text(), lowering_.build.fresh_name(type.name + "_" + name->text()))
                        .first->second);
            } else {
                lowering_.unsupported(*member);
            }
        }
    }

    std::string attribute_for(const std::string& method) const {
        const auto special = std::ranges::find(lowering_.rules.special_methods, method, &TextPairs::value_type::first);
        return special == lowering_.rules.special_methods.end() ? method : special->second;
    }

    bool overloads_an_operator(const std::string& method) const {
        return std::ranges::any_of(lowering_.rules.semantics.hooks, [&](const auto& hook) {
            return (hook.second <= Hook::greater || hook.second == Hook::index) && hook.first == attribute_for(method);
        });
    }

    bool is_constructor(const std::string& name) const { return std::ranges::count(constructors_, name) > 0; }

    bool is_unknown_special(const std::string& name) const {
        return name.starts_with("__") && name.ends_with("__") && attribute_for(name) == name && !is_constructor(name);
    }

    /// A special variable speaks to the language about the class, and every object would have to carry it.
    bool may_be_asked_for(const std::string& variable) const {
        return !is_unknown_special(variable) || specials_named_.contains(variable);
    }

    /// `Class.variable`, and the methods of a parent.
    void reach_class_members() {
        std::vector<const ObjectClass*> open{nullptr};
        Nodes functions, reads, listings;
        std::set<std::string> changed, redefined;
        const bool has_variables =
            std::ranges::any_of(classes_, [](const auto& each) { return !each.second.variables.empty(); });

        const auto enter = [&](Node& node, Node& parent, Role role) {
            if (classes_.contains(&node)) open.push_back(&classes_.at(&node));
            if (is_definition(node.kind)) functions.push_back(&node);
            if (node.kind == Kind::call && node[Role::callee].kind == Kind::attribute)
                call_parent(node, open.back(), functions);
            if (has_variables && node.kind == Kind::name &&
                lowering_.vocabulary.functions().find(node.text()) == "attributes_of") {
                if (role == Role::callee) listings.push_back(&parent);
                if (role == Role::target && functions == Nodes{&parent} && !open.back()) redefined.insert(node.text());
            }
            if (node.kind != Kind::attribute) return;

            const std::string name = node[Role::name].text();
            const ObjectClass* type = class_called(node[Role::object]);
            if (!type) {
                node[Role::name].set_text(lowering_.program.shared(attribute_for(name)));
                return reads.push_back(&node);
            }
            const ObjectClass* owner = type->owner_of(&ObjectClass::variables, name);
            if (!owner || (role == Role::target && owner != type)) return lowering_.unsupported(node);
            node.kind = Kind::name;
            node.set_text(owner->variables.at(name));
            node.parts.clear();
            if (role == Role::target) changed.insert(name);
            if (role == Role::target && !functions.empty()) outer_variables_[functions.back()].insert(node.text());
        };
        traverse(*lowering_.program.root, enter, [&](Node& node) {
            if (classes_.contains(&node)) open.pop_back();
            if (is_definition(node.kind)) functions.pop_back();
        });
        // An object has its class's variables as attributes, and they would be listed with its own.
        for (const Node* call : listings)
            if (!redefined.contains((*call)[Role::callee].text())) lowering_.unsupported(*call);
        for (const auto& [function, names] : outer_variables_)
            prepend((*function)[Role::body],
                    lowering_.declaration(Kind::nonlocal, *function, {names.begin(), names.end()}));
        // An object gets the variable's value when it is made, and would miss a later one.
        for (const Node* read : reads)
            if (changed.contains((*read)[Role::name].text())) lowering_.unsupported(*read);
    }

    void call_parent(Node& call, const ObjectClass* around, const Nodes& functions) {
        const Node& object = call[Role::callee][Role::object];
        const std::string method = call[Role::callee][Role::name].text();
        const bool is_super = is_construct(object, "super");
        const ObjectClass* from = is_super && around ? around->parent : class_called(object);
        const ObjectClass* owner = from ? from->owner_of(&ObjectClass::methods, method) : nullptr;
        if (is_super && !owner && is_constructor(method) && call.parts.size() == 1) {
            call.kind = Kind::none_value;
            return call.parts.clear();
        }
        if (!owner) return;
        const Node* self = around && !functions.empty() ? functions.back()->find(Role::parameter) : nullptr;
        const bool is_inherited = around && descends(*around, *owner);
        if (!is_inherited ||
            (!is_super && (!self || call.parts.size() < 2 || call.parts[1].node->text() != self->text())))
            return lowering_.unsupported(call);
        if (!is_super) call.parts.erase(call.parts.begin() + 1);
        std::string& hidden = hidden_names_[{owner, method}];
        if (hidden.empty()) hidden = lowering_.build.fresh_name(owner->name + "_" + plain_name(method));
        call.parts.front().node = &lowering_.name(call, hidden);
    }

    static bool descends(const ObjectClass& type, const ObjectClass& ancestor) {
        return &type == &ancestor || (type.parent && descends(*type.parent, ancestor));
    }

    static std::string plain_name(const std::string& name) {
        const size_t first = name.find_first_not_of('_');
        return first == std::string::npos ? name : name.substr(first, name.find_last_not_of('_') + 1 - first);
    }

    /// The original stays as it is for the classes that inherit it, and gives its comments to the first copy.
    Node& copy_of_method(const Node& original) {
        Node& method = lowering_.build.copy(original);
        if (!copied_.insert(&original)) return method;
        std::vector<const Node*> originals;
        walk(original, [&](const Node& node) { return originals.emplace_back(&node) != nullptr; });
        auto next = originals.begin();
        walk(method, [&](Node& node) {
            node.set_comments((*next)->comments());
            node.written.follows_blank_line = (*next++)->written.follows_blank_line;
            return true;
        });
        return method;
    }

    Node& method_as(Node& method, const std::string& name) {
        Node& self = method[Role::parameter];
        method.parts.erase(std::ranges::find(method.parts, Role::parameter, &Part::role));
        if (self.text() != self_) prepend(method[Role::body], lowering_.assign(self, lowering_.name(self, self_)));
        method[Role::target].written.supplied = method[Role::target].text() != name;
        method[Role::target].set_text(name);
        return method;
    }

    void make_function(Node& node, Nodes& out) {
        const ObjectClass& type = classes_.at(&node);
        if (self_.empty())
            self_ = lowering_.build.fresh_name(Wording(lowering_.vocabulary.locale())("temporary.value"));
        const Node& origin = node[Role::target];
        std::ranges::copy_if(node[Role::body].all(Role::item), std::back_inserter(out),
                             [](const Node* each) { return !is_definition(each->kind); });
        std::vector<std::pair<const ObjectClass*, Node*>> methods;
        Nodes naming{&lowering_.build.make(Kind::instance, origin)}, setting;
        const auto set = [&](const std::string& attribute, const std::string& variable) {
            Node& place = lowering_.make(Kind::attribute, origin,
                                         {{Role::object, &lowering_.name(origin, self_)},
                                          {Role::name, &lowering_.make(Kind::label, origin, {}, attribute)}});
            setting.push_back(&lowering_.assign(place, lowering_.name(origin, variable)));
        };
        for (const ObjectClass* each = &type; each; each = each->parent) {
            naming.push_back(&lowering_.text(origin, each->name));
            for (const auto& entry : each->methods)
                methods.emplace_back(each, entry.second);
            for (const auto& [attribute, variable] : each->variables)
                if (type.owner_of(&ObjectClass::variables, attribute) == each && may_be_asked_for(attribute))
                    set(attribute, variable);
        }
        std::ranges::sort(methods, {}, [](const auto& each) { return each.second->span().begin; });
        Node& body = lowering_.block(node[Role::body], {});
        node.parts = {{Role::target, node.find(Role::target)}};
        std::set<std::string> mentioned;
        for (const auto& [owner, method] : methods)
            walk((*method)[Role::body], [&](const Node& each) {
                if (each.kind == Kind::name) mentioned.insert(each.text());
                return true;
            });
        Node* construction = nullptr;
        for (const auto& [owner, method] : methods) {
            const std::string name = (*method)[Role::target].text();
            if (const auto hidden = hidden_names_.find({owner, name}); hidden != hidden_names_.end())
                body.add(Role::item, method_as(copy_of_method(*method), hidden->second));
            if (type.owner_of(&ObjectClass::methods, name) != owner) continue;
            // A method must not hide what its name means outside the class.
            const bool hides = mentioned.contains(name);
            const std::string own =
                hides || is_constructor(name) ? lowering_.build.fresh_name(plain_name(name)) : attribute_for(name);
            const bool is_only_use = !parents_.contains(owner) && !copied_.contains(method);
            body.add(Role::item, method_as(is_only_use ? *method : copy_of_method(*method), own));
            if (is_constructor(name))
                construction = &call_constructor(node, *body.parts.back().node);
            else if (hides)
                set(name, own);
        }
        setting.insert(setting.begin(),
                       &lowering_.assign(lowering_.name(origin, self_), lowering_.library(origin, "of_class", naming)));
        if (construction) setting.push_back(construction);
        setting.push_back(&lowering_.make(Kind::return_value, origin, {{Role::value, &lowering_.name(origin, self_)}}));
        for (Node* each : setting)
            body.add(Role::item, *each);
        node.add(Role::body, body);
        node.kind = Kind::function_definition;
        node.clear_text();
        lowering_.classes.insert(&node);
        out.push_back(&node);
    }

    /// With its parameters, under names that hide nothing.
    Node& call_constructor(Node& function, const Node& constructor) {
        Nodes arguments;
        for (const Node* parameter : constructor.all(Role::parameter)) {
            Node& own = lowering_.name(*parameter, lowering_.build.fresh_name(parameter->text()));
            own.written.implicit = true;
            function.add(Role::parameter, own);
            arguments.push_back(&lowering_.name(own, own.text()));
        }
        Node& call =
            lowering_.call(constructor, lowering_.name(constructor, constructor[Role::target].text()), arguments);
        call.written.implicit = true;
        return call;
    }

    Lowering& lowering_;
    std::vector<std::string> constructors_;
    std::string self_;
    std::map<const Node*, ObjectClass> classes_;
    std::map<std::string, const ObjectClass*> by_name_;
    std::map<std::pair<const ObjectClass*, std::string>, std::string>
        hidden_names_; ///< Of methods that are called through a class.
    std::set<const ObjectClass*> parents_;
    std::set<std::string> specials_named_; ///< As an attribute, or in a text.
    std::map<Node*, std::set<std::string>> outer_variables_;
    NodeSet copied_;
};

} // namespace

void lower_objects(Lowering& lowering) {
    Objects(lowering).run();
}

} // namespace koine
