#include "parser/resolve/warnings.hpp"

#include "parser/source/unicode.hpp"
#include "parser/tree/side_table.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

std::string typed(const Node& node) {
    return std::string(node.span().text());
}

std::optional<double> literal_number(const Node& node) {
    const bool is_negative = node.kind == Kind::unary && node.operation == Operation::negate;
    const Node& digits = is_negative ? node[Role::value] : node;
    if (digits.kind != Kind::number) return std::nullopt;
    return std::strtod(digits.text().c_str(), nullptr) * (is_negative ? -1 : 1);
}

bool is_and_or(const Node& node) {
    return node.kind == Kind::binary &&
           (node.operation == Operation::logical_and || node.operation == Operation::logical_or ||
            node.operation == Operation::bitwise_and || node.operation == Operation::bitwise_or);
}

class Warner {
public:
    Warner(const Program& program, const Vocabulary& vocabulary) : vocabulary_(vocabulary), root_(*program.root) {
        walk(root_, [&](const Node& node) {
            has_instances_ |= node.kind == Kind::instance || node.kind == Kind::import;
            return true;
        });
        traverse(
            root_, [&](const Node& node, const Node& parent, Role role) { visit(node, parent, role); },
            [](const Node& /*node*/) {});
        find_own_copies();
        std::ranges::stable_sort(found, {}, [](const Diagnostic& each) { return each.location.begin; });
    }

    std::vector<Diagnostic> found;

private:
    void warn(Span where, Message message, std::optional<Message> hint) {
        constexpr size_t most_warnings = 200;
        if (found.size() < most_warnings) found.push_back({std::move(message), where, std::move(hint)});
    }
    static Message write(const std::string& text) { return Message("hint.write_instead").with("text", text); }

    void visit(const Node& node, const Node& parent, Role role) {
        note_use(node, parent, role);
        if (&node == &root_ || is_callable(parent.kind) ||
            (only_done_.contains(&parent) && is_plain_part(node, parent)))
            only_done_.insert(&node);
        if (node.written.supplied) return;
        if (parent.kind == Kind::block && only_done_.contains(&node) && &node != &root_) no_effect(node);
        if (node.kind == Kind::library_call || node.kind == Kind::call) decimal_comma(node);
        if (node.is_never_assigned)
            warn(node.span(), Message("warning.never_assigned").with("name", typed(node)), std::nullopt);
        if (is_and_or(node)) lone_alternative(node);
        if (const auto meant = unchained(node, and_operator_); meant && !has_instances_)
            warn(node.span(), Message("warning.chained_comparison"), write(*meant));
        if (node.kind == Kind::match) empty_cases(node);
        if (node.kind == Kind::counted_loop) no_pass(node);
    }

    /// Nothing takes its value, and no error of it is awaited.
    static bool is_plain_part(const Node& node, const Node& parent) {
        return parent.kind == Kind::block || (!is_expression(node.kind) && node.kind >= Kind::block &&
                                              parent.kind != Kind::try_catch && !is_expression(parent.kind));
    }

    void no_effect(const Node& statement) {
        bool is_idle = is_expression(statement.kind);
        walk(statement, [&](const Node& node) {
            const bool is_known =
                !node.binding() || !node.binding()->candidates.empty() || !node.binding()->library.empty();
            const bool may_be_overloaded = node.kind == Kind::binary || node.kind == Kind::index;
            return is_idle &=
                   is_known && (may_be_overloaded ? !has_instances_
                                                  : node.kind <= Kind::list || node.kind == Kind::unary ||
                                                        node.kind == Kind::attribute || node.kind == Kind::label);
        });
        if (!is_idle || statement.kind == Kind::none_value) return;
        const bool is_function =
            statement.kind == Kind::attribute
                ? !statement.text().empty()
                : statement.binding() && (statement.binding()->candidates.empty() ||
                                          statement.binding()->candidates.front().variable->is_definition);
        const std::string assigns = vocabulary_.dialect().assignment_symbol();
        std::optional<Message> hint = Message("hint.no_effect");
        if (is_function) hint = Message("hint.call_with_brackets").with("text", typed(statement) + "()");
        if (statement.operation == Operation::equal && is_assignable(statement[Role::left].kind) && !assigns.empty())
            hint = Message("hint.assign_with").with("assign", assigns);
        warn(statement.span(),
             Message("warning.no_effect").with("text", typed(statement).substr(0, typed(statement).find('\n'))), hint);
    }

    /// Two printed values that read as one number. Three in a row are a list.
    void decimal_comma(const Node& call) {
        if (!vocabulary_.locale().decimal_comma() || call.kind != Kind::library_call || call.parts.size() < 2) return;
        const auto text = call.span().file->text();
        const auto is_digit = [&](size_t at) { return at < text.size() && text[at] >= '0' && text[at] <= '9'; };
        for (size_t index = 1; index < call.parts.size(); ++index) {
            const uint32_t comma = call.parts[index - 1].node->span().end;
            if (call.parts[index].node->span().begin != comma + 1 || !is_digit(comma - 1) || !is_digit(comma + 1))
                continue;
            uint32_t begin = comma;
            uint32_t end = comma + 1;
            while (begin > 0 && is_digit(begin - 1))
                --begin;
            while (is_digit(end))
                ++end;
            const auto is_more = [&](size_t at) {
                return at < text.size() && (text[at] == '.' || continues_name(text[at]) || text[at] == ',');
            };
            if ((begin > 0 && is_more(begin - 1)) || (is_more(end) && is_digit(end + 1))) continue;
            const Span number{call.span().file, begin, end};
            warn(number, Message("warning.decimal_comma").with("text", number.text()),
                 write(std::string(number.text()).replace(comma - begin, 1, ".")));
        }
    }

    /// `x = 1 or 2`.
    void lone_alternative(const Node& node) {
        const Node& alternative = node[Role::right];
        const Node& test = is_and_or(node[Role::left]) ? node[Role::left][Role::right] : node[Role::left];
        if ((!literal_number(alternative) && alternative.kind != Kind::text) || test.kind != Kind::binary ||
            !is_comparison(test.operation))
            return;
        const auto compared = Span{node.span().file, test.span().begin, test[Role::right].span().begin}.text();
        warn(alternative.span(), Message("warning.lone_alternative").with("text", typed(alternative)),
             Message("hint.compare_again").with("text", std::string(compared) + typed(alternative)));
    }

    /// A comment in the case, or a jump, shows that doing nothing is meant.
    void empty_cases(const Node& match) {
        const auto cases = match.all(Role::clause);
        for (size_t index = 0; index + 1 < cases.size(); ++index) {
            const Node& next = *cases[index + 1];
            if (next.kind != Kind::match_case || !trim((*cases[index])[Role::body].span().text()).empty()) continue;
            const Node& value = (*cases[index])[Role::value];
            warn(value.span(), Message("warning.empty_case").with("text", typed(value)),
                 Message("hint.join_cases").with("text", typed(value) + ", " + typed(next[Role::value])));
        }
    }

    /// Counting up from the end of a list to 0 is meant downwards too.
    void no_pass(const Node& loop) {
        const Node* step = loop.find(Role::step);
        const auto stride = step ? literal_number(*step) : 1;
        const auto from = literal_number(loop[Role::from]);
        const auto to = literal_number(loop[Role::to]);
        if (!stride || !to || loop[Role::target].written.implicit) return;
        const Node& start = loop[Role::from];
        const bool starts_at_an_end = (start.operation == Operation::subtract && literal_number(start[Role::right])) ||
                                      start.kind == Kind::name || start.kind == Kind::attribute ||
                                      start.kind == Kind::call || start.kind == Kind::library_call;
        if (from ? (*to - *from) * *stride >= 0 : step || !starts_at_an_end || (*to != 0 && *to != 1)) return;
        warn({loop.span().file, loop.span().begin, loop[Role::to].span().end},
             Message(from ? "warning.no_pass" : "warning.counts_up")
                 .with("from", typed(start))
                 .with("to", typed(loop[Role::to])),
             Message(*stride > 0 ? "hint.count_down" : "hint.count_up"));
    }

    void note_assignment(const Node& assignment) {
        last_assignment_ = &assignment;
        const Node& name = assignment[Role::target];
        const auto& candidates = name.binding()->candidates;
        if (candidates.size() != 1 || name.written.implicit || name.written.supplied) return;
        const Variable& variable = *candidates.front().variable;
        if (variable.scope->function != &root_ && !variable.is_parameter) assigned_in_functions_.push_back(&name);
    }

    void note_use(const Node& node, const Node& parent, Role role) {
        if (node.kind == Kind::assign && node[Role::target].kind == Kind::name) note_assignment(node);
        if (!node.binding() || (role == Role::target && parent.kind == Kind::assign)) return;
        const Node* last = last_assignment_;
        const bool updates_itself =
            last && node.span().end <= last->span().end && (*last)[Role::target].text() == node.text();
        for (const Candidate& candidate : node.binding()->candidates)
            is_used_[candidate.variable] |= !updates_itself;
    }

    /// A function that assigns a name of the top level, and never looks at the variable of its own that this makes.
    void find_own_copies() {
        std::set<std::string_view> outer;
        for (const Variable* variable : root_.scope()->variables)
            if (!variable->is_definition) outer.insert(variable->name);
        if (has_instances_) return;
        for (const Node* assigned : assigned_in_functions_) {
            const Node& name = *assigned;
            if (!outer.contains(name.text()) ||
                std::exchange(is_used_[name.binding()->candidates.front().variable], true))
                continue;
            warn(name.span(), Message("warning.own_copy").with("name", name.text()),
                 Message("hint.needs_global").with("name", name.text()));
        }
    }

    const Vocabulary& vocabulary_;
    const std::string and_operator_ = vocabulary_.and_operator();
    const Node& root_;
    bool has_instances_ = false;
    NodeSet only_done_;
    const Node* last_assignment_ = nullptr;
    std::vector<const Node*> assigned_in_functions_;
    VariableMap<bool> is_used_;
};

} // namespace

std::vector<Diagnostic> find_warnings(const Program& program, const Vocabulary& vocabulary) {
    return Warner(program, vocabulary).found;
}

} // namespace koine
