#include "parser/locale/collisions.hpp"

#include <algorithm>

namespace koine {
namespace {

using Reading = std::vector<const Element*>;

/// A form with none of its optional groups, and with all of them.
std::vector<Reading> readings_of(const Form& form) {
    std::vector<Reading> readings(2);
    for (const Element& element : form.elements)
        if (element.type != Element::Type::optional) readings[0].push_back(&element);
    for_each_element(form.elements, [&](const Element& element) { readings[1].push_back(&element); });
    return readings;
}

bool takes_a_value(const Element& hole) {
    return hole.accepts <= Accepts::label;
}

class CollisionFinder {
public:
    explicit CollisionFinder(const Vocabulary& vocabulary) : vocabulary_(vocabulary), dialect_(vocabulary.dialect()) {
        for (const auto& level : dialect_.operators)
            for (const Operator& op : level.operators)
                operators_.push_back(&op);
    }

    std::vector<Diagnostic> run() {
        const auto forms = dialect_.forms();
        for (size_t later = 0; later < forms.size(); ++later) {
            check_form(*forms[later]);
            for (size_t earlier = 0; earlier < later; ++earlier)
                compare(*forms[earlier], *forms[later]);
        }
        check_operators();
        check_clauses(forms);
        for (const auto* names : {&vocabulary_.functions(), &vocabulary_.methods()})
            for (const NameClash& clash : names->clashes())
                report({clash.span}, Message("collision.names")
                                         .with("spelling", clash.spelling)
                                         .with("first", clash.first)
                                         .with("second", clash.second));
        return std::move(found_);
    }

private:
    /// Points at the first of `places` that is in a user's file.
    void report(const std::vector<Span>& places, Message message) {
        const auto place = std::ranges::find_if(places, [](const Span& span) { return span.file != nullptr; });
        const Yaml& file = dialect_.is_shipped ? vocabulary_.locale().file() : *dialect_.lineage.front();
        found_.push_back({std::move(message).with("dialect", dialect_.name), place == places.end() ? file.span : *place,
                          Message("hint.collision"), Blame::settings});
    }

    Span span_of(const Element& element) const {
        return element.type == Element::Type::word ? vocabulary_.keyword(element.text).span : Span{};
    }

    std::string shown(const Element& terminal) const {
        return terminal.type == Element::Type::word ? vocabulary_.written_keyword(terminal.text) : terminal.text;
    }

    bool read_alike(const Element& a, const Element& b) const {
        if (a.type != b.type) return false;
        if (a.type == Element::Type::symbol) return a.text == b.text && (a.echo == nullptr) == (b.echo == nullptr);
        if (a.type == Element::Type::hole) {
            if (takes_a_value(a) && takes_a_value(b)) return true;
            return a.accepts == b.accepts && a.hole->clause == b.hole->clause;
        }
        for (const Phrase& first : vocabulary_.keyword(a.text).phrases)
            for (const Phrase& second : vocabulary_.keyword(b.text).phrases)
                if (first.words == second.words && first.closing_words == second.closing_words) return true;
        return false;
    }

    static bool compete(const Form& a, const Form& b) {
        if (a.name == b.name || a.name == b.construct->widens || b.name == a.construct->widens) return false;
        if (a.category() != Category::clause && b.category() != Category::clause) return true;
        // Clauses meet only where one construct offers both.
        return std::ranges::any_of(constructs(), [&](const Construct& parent) {
            return std::ranges::count_if(parent.holes, [&](const Hole& hole) {
                       return hole.clause == a.name || hole.clause == b.name;
                   }) == 2;
        });
    }

    void compare(const Form& earlier, const Form& later) {
        for (const Reading& first : readings_of(earlier)) {
            for (const Reading& second : readings_of(later)) {
                if (!std::ranges::equal(first, second, [&](auto* a, auto* b) { return read_alike(*a, *b); })) continue;
                if (!compete(earlier, later)) return;
                report({later.span, earlier.span, span_of(later.elements.front()), span_of(earlier.elements.front())},
                       Message("collision.forms")
                           .with("first", earlier.name)
                           .with("first_form", earlier.text)
                           .with("second", later.name)
                           .with("second_form", later.text));
                return;
            }
        }
    }

    void check_form(const Form& form) {
        const Element& first = form.elements.front();
        if (first.type == Element::Type::word && std::ranges::any_of(vocabulary_.keyword(first.text).phrases,
                                                                     [](const Phrase& p) { return p.words.empty(); }))
            report({span_of(first), form.span}, Message("collision.empty_word").with("word", first.text));

        const Reading elements = readings_of(form).back();
        for (size_t index = 0; index < elements.size(); ++index) {
            const Element& element = *elements[index];
            if (element.type == Element::Type::symbol && !form.extension) check_symbol(element.text, form.span);
            if (index == 0 || !element.is_terminal() || !elements[index - 1]->is_hole(Accepts::expression) ||
                (form.construct->is_lowered && form.is_suffix()))
                continue;
            for (const Operator* op : operators_)
                if (!is_unary(op->operation) && read_alike(op->spelling, element))
                    report({form.span, op->span, span_of(element), span_of(op->spelling)},
                           Message("collision.operator_in_form").with("text", shown(element)).with("form", form.text));
        }
    }

    void check_symbol(const std::string& symbol, Span where) {
        const Lexicon& lexicon = dialect_.lexicon;
        auto openers = lexicon.line_comments;
        for (const auto* pairs : {&lexicon.block_comments, &lexicon.quotes})
            for (const auto& pair : *pairs)
                openers.push_back(pair.first);
        for (const auto& opener : openers)
            if (symbol.find(opener) != std::string::npos)
                report({where}, Message("collision.comment").with("text", symbol).with("opener", opener));
    }

    void check_operators() {
        for (size_t later = 0; later < operators_.size(); ++later) {
            const Operator& op = *operators_[later];
            if (op.spelling.type == Element::Type::symbol)
                check_symbol(op.spelling.text, op.span);
            else if (std::ranges::any_of(vocabulary_.keyword(op.spelling.text).phrases,
                                         [](const Phrase& p) { return p.words.empty(); }))
                report({span_of(op.spelling), op.span}, Message("collision.empty_word").with("word", op.spelling.text));
            for (size_t earlier = 0; earlier < later; ++earlier) {
                const Operator& other = *operators_[earlier];
                if (is_unary(op.operation) == is_unary(other.operation) && read_alike(op.spelling, other.spelling))
                    report({op.span, other.span, span_of(op.spelling), span_of(other.spelling)},
                           Message("collision.operators")
                               .with("text", shown(op.spelling))
                               .with("first", name_of(other.operation))
                               .with("second", name_of(op.operation)));
            }
        }
    }

    /// A clause that this very file spells, but that no form has a hole for.
    void check_clauses(const std::vector<const Form*>& forms) {
        const SourceFile* own_file = dialect_.lineage.front()->span.file;
        for (const Form* clause : forms) {
            if (clause->category() != Category::clause || !own_file || clause->span.file != own_file) continue;
            bool used = false;
            for (const Form* parent : forms)
                for_each_element(parent->elements, [&](const Element& element) {
                    if (parent->extension && !clause->extension && dialect_.has_own_form(parent->name)) return;
                    used |= element.hole && element.hole->or_clause == clause->construct->family;
                    used |= clause->construct->kind == Kind::block
                                ? element.is_hole(Accepts::body)
                                : element.hole && element.hole->clause == clause->construct->family;
                });
            if (!used) report({clause->span}, Message("collision.unused_clause").with("name", clause->name));
        }
    }

    const Vocabulary& vocabulary_;
    const Dialect& dialect_;
    std::vector<const Operator*> operators_;
    std::vector<Diagnostic> found_;
};

} // namespace

std::vector<Diagnostic> find_collisions(const Vocabulary& vocabulary) {
    return CollisionFinder(vocabulary).run();
}

} // namespace koine
