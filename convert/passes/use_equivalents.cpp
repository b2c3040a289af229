// Writes each use of the library as the first of the target's `equivalents` that fits it, such as `.contains(HOLDER,
// X): X in HOLDER`, and puts the `helpers` that those need at the top.

#include "convert/passes/passes.hpp"
#include "convert/tools/library_names.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/library/library.hpp"

namespace koine {
namespace {

/// `[for] [.]ID([GUARD] NAME, … [NAME...]) [-> GUARD]`. A guard is a type, or a literal in the place of both.
struct Equivalent {
    struct Parameter {
        std::string guard, name;
    };
    const Yaml* entry;
    std::string id, result_guard;
    std::vector<Parameter> parameters;
    bool is_for_loops = false, takes_more = false;
};

Equivalent read_equivalent(const Yaml& entry) {
    Equivalent equivalent{&entry};
    std::string_view head = entry.key;
    const size_t open = head.find('('), close = head.rfind(')');
    if (open == std::string_view::npos || close == std::string_view::npos || close < open)
        fail_settings(entry.span, Message("dialect.bad_builtin").with("name", entry.key));
    equivalent.is_for_loops = head.starts_with("for ");
    equivalent.id = head.substr(0, open).substr(equivalent.is_for_loops ? 4 : 0);
    if (const size_t arrow = head.find("->", close); arrow != std::string_view::npos)
        equivalent.result_guard = trim(head.substr(arrow + 2));
    for (auto rest = head.substr(open + 1, close - open - 1); !rest.empty();
         rest.remove_prefix(std::min(rest.find(','), rest.size() - 1) + 1)) {
        auto parameter = trim(rest.substr(0, rest.find(',')));
        if ((equivalent.takes_more = parameter.ends_with("..."))) parameter.remove_suffix(3);
        const size_t space = parameter.rfind(' ');
        if (space == std::string_view::npos && !is_name(parameter))
            equivalent.parameters.push_back({std::string(parameter), {}});
        else
            equivalent.parameters.push_back(
                {std::string(parameter.substr(0, space == std::string_view::npos ? 0 : space)),
                 std::string(parameter.substr(space + 1))});
    }
    return equivalent;
}

class EquivalentWriter {
public:
    explicit EquivalentWriter(Draft& draft)
        : draft_(draft), dialect_(draft.target.dialect()), holders_(*draft.program.root) {
        for (const Yaml* entry : dialect_.equivalents)
            equivalents_.push_back(read_equivalent(*entry));
        traverse(
            *draft.program.root,
            [&](const Node& node, const Node& parent, Role role) {
                if (node.kind == Kind::library_call && draft.types(node) == may_be::container)
                    containers_.insert(node.text());
                const bool is_opened =
                    role == Role::object || measured(parent) ||
                    (is_library_call(parent, "item_or_none") && parent.parts.front().node == &node) ||
                    (parent.kind == Kind::for_each && role == Role::value);
                opens_input_ |= is_opened && is_expression(node.kind) &&
                                within(may_be::simple | may_be::array | may_be::dictionary, draft.types(node));
                if (node.kind == Kind::name && !candidates_of(node).empty()) own_names_.insert(node.text());
            },
            [](const Node& /*node*/) {});
    }

    Node& written(Node& node, const Node& parent, Role role) {
        if (node.kind == Kind::name && node.binding() && node.binding()->candidates.empty() &&
            !node.binding()->library.empty())
            draft_.refuse(node);
        if (node.kind == Kind::label && parent.kind == Kind::short_statement && role == Role::name) need(node.text());
        const Node* method = node.kind == Kind::call                        ? node.find(Role::callee)
                             : role == Role::callee || role == Role::target ? nullptr
                                                                            : &node;
        if (method && (method->kind != Kind::attribute || method->text().empty())) method = nullptr;
        if (!method && node.kind != Kind::slice && node.kind != Kind::library_call) return node;
        if (method && method->may_be_own) draft_.refuse(node);
        Nodes arguments = method ? Nodes{method->find(Role::object)} : Nodes();
        for (const Part& part : method == &node ? Parts() : node.parts)
            if (part.role != Role::callee) arguments.push_back(part.node);
        std::string id = method ? "." + method->text() : node.kind == Kind::slice ? "slice" : node.text();
        if (id == "read_value" && opens_input_ && !draft_.is(node, may_be::simple)) id = "read_holder";
        if (is_library_call(node, "read_value") && !draft_.is(node, may_be::simple) && !std::exchange(has_noted_, true))
            draft_.notes.push_back({Message("convert.typed_holder"), node.span()});
        if (!method || method != &node || library().methods().at(method->text()).is_property)
            for (const Equivalent& each : equivalents_)
                if (each.id == id && (!each.is_for_loops || parent.kind == Kind::for_each) &&
                    fits(each, arguments, node))
                    return filled_in(each, arguments, node);
        if (draft_.prefers(id))
            need(draft_.target.vocabulary.functions().written(id));
        else
            draft_.refuse(node);
        return node;
    }

    void add_helpers() {
        Node& root = *draft_.program.root;
        Nodes statements;
        for (const Yaml* helper : dialect_.helpers)
            if (needed_.contains(helper->key))
                for (const Node* statement : dialect_.tree_of(*helper).all(Role::item))
                    statements.push_back(copy_of(*statement, {}, nullptr).front());
        if (statements.empty()) return;
        if (!root.parts.empty()) {
            statements.front()->set_comments(opening_comments(root));
            root[Role::item].written.follows_blank_line = true;
        }
        std::for_each(statements.rbegin(), statements.rend(), [&](Node* each) { prepend_item(root, *each); });
    }

private:
    using Given = std::map<std::string, Nodes>;

    bool passes(const std::string& guard, const Node& value, const std::string& id) {
        static const std::map<std::string, TypeSet> types = {
            {"", may_be::anything},   {"integer", may_be::integer},       {"number", may_be::number},
            {"text", may_be::text},   {"boolean", may_be::boolean},       {"simple", may_be::simple},
            {"list", may_be::array},  {"dictionary", may_be::dictionary}, {"container", may_be::container},
            {"object", may_be::other}};
        // None would be an error, whichever way this is written.
        if (types.contains(guard))
            return draft_.is(value, types.at(guard) |
                                        (id.starts_with('.') && !draft_.known(value).errors_matter ? may_be::none : 0));
        if (guard == "natural") return draft_.is(value, may_be::integer) && draft_.is_never_negative(value);

        if (guard == "fresh") return filled_.contains(&value) && is_idle(value) && !own_names_.contains("_");
        if (guard.starts_with("assumed.")) return draft_.assumes(guard.c_str(), value);
        if (guard.starts_with('"')) return value.kind == Kind::text && '"' + value.text() + '"' == guard;
        if (!is_name(guard)) return integer_literal(value) && std::to_string(*integer_literal(value)) == guard;
        // A kind of container, which is known if the program has no other with this method.
        const auto has_method = [&](const std::string& maker) {
            return std::ranges::any_of(equivalents_, [&](const Equivalent& each) {
                return each.id == id && !each.parameters.empty() && each.parameters.front().guard == maker;
            });
        };
        return draft_.is(value, may_be::container | may_be::none) &&
               (holders_.type_of(value) == guard || std::ranges::all_of(containers_, [&](const std::string& maker) {
                    return maker == guard || !has_method(maker);
                }));
    }

    bool fits(const Equivalent& equivalent, const Nodes& arguments, const Node& use) {
        const auto& parameters = equivalent.parameters;
        if (equivalent.takes_more ? arguments.size() + 1 < parameters.size() : arguments.size() != parameters.size())
            return false;
        for (size_t index = 0; index < arguments.size(); ++index)
            if (!passes(parameters[std::min(index, parameters.size() - 1)].guard, *arguments[index], equivalent.id))
                return false;
        // What is named twice, or out of turn, must not do anything.
        std::vector<std::string> uses, wanted;
        walk(dialect_.tree_of(*equivalent.entry), [&](const Node& node) {
            if (node.kind == Kind::name &&
                std::ranges::count(parameters, node.text(), &Equivalent::Parameter::name) > 0)
                uses.push_back(node.text());
            return true;
        });
        for (size_t index = 0; index < parameters.size(); ++index) {
            const bool is_last = index + 1 == parameters.size();
            if (std::all_of(arguments.begin() + static_cast<ptrdiff_t>(index),
                            is_last ? arguments.end() : arguments.begin() + static_cast<ptrdiff_t>(index) + 1,
                            [](const Node* each) { return is_literal(*each); }))
                std::erase(uses, parameters[index].name);
            else
                wanted.push_back(parameters[index].name);
        }
        return (uses == wanted || std::ranges::all_of(arguments, [&](const Node* each) { return is_idle(*each); })) &&
               passes(equivalent.result_guard, use, "");
    }

    bool is_idle(const Node& value) const {
        return !contains(value, [&](const Node& node) {
            return acting_.contains(&node) || (node.kind == Kind::call && !spelled_.contains(&node)) ||
                   node.kind == Kind::assign || node.may_call;
        });
    }

    Node& filled_in(const Equivalent& equivalent, const Nodes& arguments, const Node& use) {
        placed_ = {};
        Given given;
        for (size_t index = 0; index < equivalent.parameters.size(); ++index) {
            const auto first = arguments.begin() + static_cast<ptrdiff_t>(index);
            given[equivalent.parameters[index].name].assign(
                first,
                equivalent.takes_more && index + 1 == equivalent.parameters.size() ? arguments.end() : first + 1);
        }
        const Node& pattern = dialect_.tree_of(*equivalent.entry);
        if (pattern.parts.size() != 1)
            fail_settings(equivalent.entry->span, Message("dialect.bad_definition").with("name", equivalent.id));
        const bool is_library = use.kind != Kind::library_call || library().functions().contains(use.text());
        const bool acts = !is_library || library_effect(use) != Does::nothing;
        Node& result = *copy_of(pattern[Role::item], given, &use).front();
        if (std::ranges::count(arguments, &result) == 0) draft_.known(result) = draft_.known(use);
        if (equivalent.id == "filled") filled_.insert(&result);
        if (acts && use.text() != "item_or_none" && !use.text().ends_with("_position")) acting_.insert(&result);
        return result;
    }

    /// `origin` is null for a helper, whose names need nothing of the program's to go.
    Nodes copy_of(const Node& pattern, const Given& given, const Node* origin) {
        if (pattern.kind == Kind::name && given.contains(pattern.text())) {
            Nodes arguments = given.at(pattern.text());
            for (Node*& each : arguments) {
                const bool is_placed = placed_.contains(each);
                placed_.insert(each);
                if (is_placed) each = &draft_.copy(*each);
            }
            return arguments;
        }
        Node& node = draft_.program.make(pattern.kind, pattern.text() == "template" ? pattern.span()
                                                       : origin                     ? origin->span()
                                                                                    : Span{});
        spelled_.insert(&node);
        node.set_text(pattern.shared_text());
        const Vocabulary& words = draft_.target.vocabulary;
        if (pattern.kind == Kind::name && words.is_reserved(words.word_id(node.text())))
            node.set_text(node.text() + "_");
        node.operation = pattern.operation;
        if (pattern.kind == Kind::name && origin) need(pattern.text());
        for (const auto& [role, part] : std::span(pattern.parts).subspan(pattern.written.looks_like_call ? 1 : 0))
            for (Node* each : copy_of(*part, given, origin))
                node.add(role, *each);
        return {&node};
    }

    /// With all that it needs in turn.
    void need(const std::string& name) {
        const auto helper = std::ranges::find(dialect_.helpers, name, &Yaml::key);
        const bool is_outer = helper != dialect_.helpers.end() ||
                              !draft_.target.vocabulary.find_function(name).empty() || draft_.names.is_builtin(name) ||
                              dialect_.rules.errors.contains(name);
        if (!is_outer || !needed_.insert(name).second) return;
        if (own_names_.contains(name)) draft_.needed_names.insert(name);
        if (helper != dialect_.helpers.end())
            walk(dialect_.tree_of(**helper), [&](const Node& node) {
                if (node.kind == Kind::name) need(node.text());
                if (node.text() == "class_of" && node.find(Role::name)) need(node[Role::name].text());
                return true;
            });
    }

    Draft& draft_;
    const Dialect& dialect_;
    HolderTypes holders_;
    std::vector<Equivalent> equivalents_;
    NameSet containers_, needed_, own_names_;
    std::unordered_set<const Node*> placed_;
    NodeSet spelled_, acting_, filled_;
    bool has_noted_ = false;
    bool opens_input_ = false; ///< Something that may have been typed in is indexed, measured or gone through.
};

} // namespace

void use_equivalents(Draft& draft) {
    EquivalentWriter writer(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& parent, Role role) { return &writer.written(node, parent, role); });
    writer.add_helpers();
}

} // namespace koine
