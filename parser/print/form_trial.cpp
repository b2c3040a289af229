#include "parser/print/form_trial.hpp"

#include "parser/print/printer.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

/// A program of one statement, around one use of a form.
class Sample {
public:
    Sample(const Form& form, const Vocabulary& vocabulary) : spelling_(vocabulary), tried_(form) {}

    /// Nothing if the dialect has no place for the form, or cannot fill it.
    std::optional<std::string> text() {
        try {
            Node& root = program_.make(Kind::block, {});
            root.add(Role::item, as_statement(filled(tried_), tried_));
            return print_tree(root, {}, spelling_);
        } catch (const Failure&) {
            return std::nullopt;
        }
    }

private:
    const Form& form_called(std::string_view name) const {
        const Form* form = spelling_.first_form(name);
        if (!form) fail_settings({}, Message("convert.no_form"));
        return *form;
    }

    Node& as_statement(Node& node, const Form& form) {
        if (form.category() == Category::statement) return node;
        if (form.category() == Category::expression) return filled(form_called("assign"), Role::value, &node);
        if (form.name == "block") return filled(form_called("while"), Role::body, &node);
        for (const Construct& construct : constructs())
            for (const Hole& hole : construct.holes)
                if (const Form* owner = spelling_.first_form(construct.name);
                    (hole.clause == form.construct->family || hole.or_clause == form.construct->family) && owner &&
                    owner->find(hole) && construct.family != form.construct->family)
                    return as_statement(filled(*owner, hole.role, &node), *owner);
        fail_settings({}, Message("convert.no_form"));
    }

    /// `given` is the only part in its role.
    Node& filled(const Form& form, Role role = Role::keyword, Node* given = nullptr) {
        Node& node = program_.make(form.construct->kind, {});
        spelling_.prescribe(node, form);
        node.operation = Operation::add;
        if (node.kind == Kind::block) {
            node.add(Role::item, filled(form_called("assign")));
            return node;
        }
        if (given) node.add(role, *given);
        for_each_element(form.elements, [&](const Element& element) {
            if (element.hole && element.hole->role != role && element.accepts != Accepts::arithmetic_operator)
                node.add(element.hole->role, content_of(element));
        });
        return node;
    }

    Node& content_of(const Element& hole) {
        if (hole.accepts == Accepts::clause) return filled(form_called(hole.hole->clause));
        if (hole.accepts == Accepts::part)
            return filled(form_called(hole.hole->clause == "type" ? "integer_type" : hole.hole->clause));
        if (hole.accepts == Accepts::statement && !hole.holds_lines()) return filled(form_called("assign"));
        if (hole.holds_lines()) {
            Node& block = program_.make(Kind::block, {});
            block.add(Role::item, filled(form_called("assign")));
            return block;
        }
        Node& name = program_.make(Kind::name, {});
        const bool is_type = hole.accepts == Accepts::type || hole.accepts == Accepts::annotation;
        name.set_text(is_type ? spelling_.vocabulary().functions().written("Number") : "");
        if (name.text().empty()) name.set_text(std::string("Q") + static_cast<char>('A' + names_++ % 26) + "Q");
        return name;
    }

    Program program_;
    Spelling spelling_;
    const Form& tried_;
    int names_ = 0;
};

bool is_read_as(const std::string& text, const Form& form, const Vocabulary& vocabulary, const Grammar& grammar) {
    const auto source = make_source({}, text);
    Program program;
    try {
        grammar.parse(tokenize(*source, vocabulary), program);
    } catch (const Failure&) {
        return false;
    }
    // Brackets leave no node, and a shorthand may be read as the construct that it stands for.
    bool is_found = form.construct->kind == Kind::group || form.construct->is_shorthand;
    walk(*program.root, [&](const Node& node) { return !(is_found |= node.kind == form.construct->kind); });
    return is_found;
}

} // namespace

std::vector<Diagnostic> find_unreadable_forms(const Vocabulary& vocabulary, const Grammar& grammar) {
    std::vector<Diagnostic> found;
    const Dialect& dialect = vocabulary.dialect();
    for (const Form& form : dialect.own_forms) {
        // A remark is prose, and cannot be made up.
        if (form.span.file != dialect.lineage.front()->span.file || form.construct->find_hole("remark") ||
            dialect.manual.is_closed)
            continue;
        const auto text = Sample(form, vocabulary).text();
        if (text && !is_read_as(*text, form, vocabulary, grammar))
            found.push_back({Message("form.unreadable").with("form", form.text), form.span,
                             Message("hint.form_tried").with("text", trim(*text)), Blame::settings});
    }
    return found;
}

} // namespace koine
