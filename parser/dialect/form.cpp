#include "parser/dialect/form.hpp"

#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr std::string_view standalone_symbols = "()[]{},;";
constexpr size_t longest_template = 400;
constexpr int most_groups = 6; // Each doubles the ways to read a form.

class TemplateReader {
public:
    explicit TemplateReader(const Form& form) : form_(form), rest_(form.text) {}

    std::vector<Element> read(bool in_group) {
        constexpr size_t usual_length = 6;
        std::vector<Element> elements;
        elements.reserve(in_group ? 0 : usual_length);
        while (true) {
            const bool spaced = skip_spaces();
            const auto count = [&](std::string_view symbol) {
                return std::ranges::count_if(elements, [&](const Element& each) { return each.is_symbol(symbol); });
            };
            if (in_group && count("[") == count("]") && skip("]]")) return elements;
            if (rest_.empty()) break;
            Element& next = elements.emplace_back();
            read_into(next, in_group);
            next.space_before = spaced;
        }
        if (in_group) fail(Message("form.bad_group"));
        return elements;
    }

private:
    [[noreturn]] void fail(Message message, std::optional<Message> hint = {}) const {
        fail_settings(form_.span, std::move(message).with("form", form_.text), std::move(hint));
    }

    bool skip(std::string_view text) {
        if (!rest_.starts_with(text)) return false;
        rest_.remove_prefix(text.size());
        return true;
    }

    bool skip_spaces() {
        const size_t spaces =
            std::ranges::find_if(rest_, [](char c) { return c != ' ' && c != '\t' && c != '\n'; }) - rest_.begin();
        rest_.remove_prefix(spaces);
        return spaces > 0;
    }

    /// The letters and digits from `start` on.
    std::string_view name_at(size_t start) const {
        size_t end = start;
        while (end < rest_.size() && ((rest_[end] >= 'a' && rest_[end] <= 'z') || rest_[end] == '_'))
            ++end;
        if (end < rest_.size() && (rest_[end] == '>' || rest_[end] == '}')) return rest_.substr(start, end - start);
        for (size_t next = end; next < rest_.size() && continues_name(next_code_point(rest_, next));)
            end = next;
        return rest_.substr(start, end - start);
    }

    /// Empty if there is none here.
    std::string_view word_here() const {
        const auto name = rest_.starts_with('{') ? name_at(1) : std::string_view();
        return !name.empty() && rest_.substr(1 + name.size()).starts_with('}') ? name : std::string_view();
    }

    bool at_hole() const { return rest_.starts_with('<') && !name_at(1).empty(); }

    bool at_choice() const {
        if (!rest_.starts_with("((")) return false;
        const size_t close = rest_.find("))");
        return close != std::string_view::npos && rest_.find(" | ") < close;
    }

    Element choice() {
        const auto after = rest_.substr(rest_.find("))") + 2);
        rest_ = rest_.substr(2, rest_.size() - after.size() - 4);
        std::vector<Element> options;
        do {
            skip_spaces();
            if (!rest_.empty()) read_into(options.emplace_back(), true);
            if (options.empty() || !options.back().is_terminal()) fail(Message("form.bad_choice"));
            skip_spaces();
        } while (skip("| "));
        if (!rest_.empty()) fail(Message("form.bad_choice"));
        rest_ = after;
        options.front().synonyms.assign(options.begin() + 1, options.end());
        return options.front();
    }

    void read_into(Element& result, bool in_group) {
        if (const auto id = word_here(); !id.empty()) {
            result.type = Element::Type::word;
            result.text.append(id);
            rest_.remove_prefix(id.size() + 2);
        } else if (const auto name = rest_.starts_with('<') ? name_at(1) : std::string_view(); !name.empty()) {
            read_hole(name, result);
        } else if (at_choice()) {
            result = choice();
        } else if (skip("[[")) {
            result.type = Element::Type::optional;
            if (!in_group && ++groups_ <= most_groups) result.children = read(true);
            if (result.children.empty()) fail(Message("form.bad_group"));
        } else if (const auto word = name_at(0); !word.empty()) {
            fail(Message("form.bare_word").with("word", word),
                 Message("hint.did_you_mean").with("name", "{" + std::string(word) + "}"));
        } else {
            result.text.append(symbol());
        }
    }

    std::string_view symbol() {
        const auto stands_alone = [&] { return std::ranges::count(standalone_symbols, rest_.front()) > 0; };
        const bool single = stands_alone();
        const std::string_view start = rest_;
        do {
            size_t length = 0;
            next_code_point(rest_, length);
            rest_.remove_prefix(length);
        } while (!single && !rest_.empty() && !is_space(rest_.front()) && !stands_alone() && !at_hole() &&
                 name_at(0).empty());
        return start.substr(0, start.size() - rest_.size());
    }

    void read_hole(std::string_view name, Element& result) {
        const size_t close = rest_.find('>');
        if (close == std::string_view::npos) fail(Message("form.bad_hole").with("hole", name));
        auto detail = rest_.substr(1 + name.size(), close - 1 - name.size());
        rest_.remove_prefix(close + 1);

        result.type = Element::Type::hole;
        result.hole = form_.construct->find_hole(name);
        if (!result.hole) {
            std::vector<std::string> known;
            for (const Hole& each : form_.construct->holes)
                known.emplace_back(each.name);
            fail(Message("form.unknown_hole").with("hole", name).with("construct", form_.name),
                 suggest_or_list(name, known));
        }
        result.accepts = result.hole->accepts;
        if (detail == ":again" && result.accepts == Accepts::variable) {
            result = {.echo = result.hole};
        } else if (detail == ":indented" && result.accepts == Accepts::body) {
            result.demand = Element::Demand::indented;
        } else if (detail == ":known" && result.accepts == Accepts::annotation) {
            result.demand = Element::Demand::known_type;
        } else if (detail == ":declared" && result.hole->clause == "type") {
            result.accepts = Accepts::part;
        } else if (detail.ends_with("...") && result.hole->repeats()) {
            detail.remove_suffix(3);
            result.is_list = true;
            result.text = trim(detail);
            result.separator_is_spaced = detail.starts_with(' ') && !result.text.empty();
            result.separator_is_optional = result.text.size() > 1 && result.text.ends_with('?');
            if (result.separator_is_optional) result.text.pop_back();
            if (std::ranges::any_of(to_utf32(result.text), [](char32_t c) { return continues_name(c) || is_space(c); }))
                fail(Message("form.bad_hole").with("hole", name));
        } else if (!detail.empty()) {
            result.accepts = narrowed(*result.hole, detail);
        }
        result.is_plain_body = result.accepts == Accepts::body;
    }

    Accepts narrowed(const Hole& hole, std::string_view detail) const {
        const bool is_body = hole.accepts == Accepts::body || hole.accepts == Accepts::statements;
        if (is_body && detail == ":statements") return Accepts::statements;
        if (is_body && detail == ":statement") return Accepts::statement;
        if ((hole.accepts == Accepts::expression || hole.accepts == Accepts::target) && detail == ":name")
            return Accepts::variable;
        fail(Message("form.bad_hole").with("hole", hole.name));
    }

    const Form& form_;
    std::string_view rest_;
    int groups_ = 0;
};

[[noreturn]] void reject(const Form& form, Message message, std::optional<Message> hint = {}) {
    fail_settings(form.span, std::move(message).with("form", form.text), std::move(hint));
}

void check_holes(const Form& form) {
    for (const Hole& hole : form.construct->holes) {
        int uses = 0;
        for_each_element(form.elements, [&](const Element& element) { uses += element.hole == &hole ? 1 : 0; });
        const bool always =
            std::ranges::any_of(form.elements, [&](const auto& element) { return element.hole == &hole; });
        if (uses > 1) reject(form, Message("form.repeated_hole").with("hole", hole.name));
        if (hole.required() && !always) reject(form, Message("form.missing_hole").with("hole", hole.name));
    }
}

void check_brackets(const Form& form) {
    int depth = 0;
    for_each_element(form.elements, [&](const Element& element) {
        if (element.opens_bracket()) ++depth;
        if (element.closes_bracket() && --depth < 0) reject(form, Message("form.unbalanced"));
    });
    if (depth != 0) reject(form, Message("form.unbalanced"));
}

/// A form must read something of its own before it can come round to itself again.
void check_start(const Form& form) {
    const Element& first = form.elements.front();
    if (first.is_terminal() && !first.echo) return;
    const bool begins_with_itself = first.is_hole(Accepts::part) && first.hole->clause == form.construct->family;
    if (form.category() == Category::clause && first.type == Element::Type::hole && !begins_with_itself) return;
    const bool has_terminal = std::ranges::any_of(form.elements, &Element::is_terminal);
    const bool plain_hole = first.type == Element::Type::hole &&
                            (!first.is_list || (first.accepts == Accepts::variable && first.hole->required())) &&
                            !first.holds_lines() && first.accepts != Accepts::clause &&
                            first.accepts != Accepts::statement;
    const bool suffix_consumes = !form.is_suffix() || (form.elements.size() > 1 && form.elements[1].is_terminal());
    if (!plain_hole || begins_with_itself || !suffix_consumes ||
        (!has_terminal && first.accepts != Accepts::type && first.demand != Element::Demand::known_type))
        reject(form, Message("form.left_recursion"), Message("hint.left_recursion"));
}

} // namespace

bool Element::holds_lines() const {
    if (type != Type::hole) return false;
    if (accepts == Accepts::clause) return !is_list;
    return (hole->role == Role::body || hole->role == Role::handler) && hole->accepts != Accepts::expression;
}

Category Form::category() const {
    const bool is_value = construct->kind == Kind::library_call &&
                          (looks_like_call() || std::ranges::all_of(elements, &Element::is_terminal));
    return is_value ? Category::expression : construct->category;
}

bool Form::looks_like_call() const {
    if (elements.size() < 3 || elements[0].type != Element::Type::word || !elements[1].is_symbol("(") ||
        !elements.back().is_symbol(")"))
        return false;
    bool only_arguments = true;
    for_each_element({elements.begin() + 2, elements.end() - 1}, [&](const Element& element) {
        only_arguments &= element.is_symbol(",") || element.is_hole(Accepts::expression) ||
                          element.is_hole(Accepts::variable) || element.is_hole(Accepts::target);
    });
    return only_arguments;
}

bool Form::is_suffix() const {
    return construct->category == Category::expression && elements.front().is_hole(Accepts::expression);
}

bool Form::ends_with_block() const {
    const auto last_hole = std::find_if(elements.rbegin(), elements.rend(),
                                        [](const Element& element) { return element.type == Element::Type::hole; });
    return last_hole != elements.rend() && last_hole->holds_lines();
}

bool Form::has_block() const {
    return std::ranges::any_of(elements, &Element::holds_lines);
}

const Element* Form::find(const Hole& hole) const {
    const Element* found = nullptr;
    for_each_element(elements, [&](const Element& element) {
        if (element.hole == &hole) found = &element;
    });
    return found;
}

bool Form::has_operator_hole() const {
    return std::ranges::any_of(elements, [](const Element& e) { return e.is_hole(Accepts::arithmetic_operator); });
}

std::vector<Element> Form::with_operator(const std::string& symbol) const {
    std::vector<Element> result;
    bool after_operator = false;
    for (Element element : elements) {
        const bool is_operator = element.is_hole(Accepts::arithmetic_operator);
        if (is_operator) element = {Element::Type::symbol, element.space_before, symbol};
        const bool fuses = (is_operator || after_operator) && !element.space_before && !result.empty() &&
                           element.type == Element::Type::symbol && result.back().type == Element::Type::symbol;
        if (fuses)
            result.back().text += element.text;
        else
            result.push_back(element);
        after_operator = is_operator;
    }
    return result;
}

Form parse_form(const Construct& construct, std::string name, std::string text, Span span) {
    Form form{&construct, std::move(name), {}, false, std::move(text), span};
    if (form.text.size() <= longest_template) form.elements = TemplateReader(form).read(false);
    if (form.elements.empty()) fail_settings(span, Message("form.bad_length").with("limit", longest_template));
    for_each_terminal(form.elements, [&](const Element& element) {
        if (element.type == Element::Type::word) form.word_bits |= word_bit(element.text);
    });
    if (!span.file) return form; // The tests check the shipped ones.
    check_holes(form);
    check_brackets(form);
    check_start(form);
    return form;
}

} // namespace koine
