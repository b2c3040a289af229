#include "parser/assist/outline.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace koine {
namespace {

bool covers(const Span& span, uint32_t offset) {
    return span.begin <= offset && offset <= span.end && span.begin < span.end;
}

/// The variable that `global x`, `nonlocal x` or `local x` is about.
const Variable* declared_variable(const Node& declaration, const std::string& name,
                                  std::vector<const Node*> functions) {
    if (declaration.kind == Kind::global) functions.resize(1);
    if (declaration.kind == Kind::nonlocal && functions.size() > 1) functions.pop_back();
    for (auto function = functions.rbegin(); function != functions.rend(); ++function) {
        const auto& variables = (*function)->scope()->variables;
        if (const auto found = std::ranges::find(variables, name, &Variable::name); found != variables.end())
            return *found;
    }
    return nullptr;
}

} // namespace

const std::vector<std::string>& colour_names() {
    static const std::vector<std::string> names = {"keyword",  "function", "method", "type",   "variable",
                                                   "property", "number",   "string", "comment"};
    return names;
}

Outline::Outline(const SourcePointer& source, const Language& language)
    : language_(language), salvage_(source, language) {
    collect_mentions();
}

void Outline::collect_mentions() {
    std::vector<const Node*> functions{salvage_.program.root};
    std::unordered_set<const Scope*> instances;
    traverse(
        std::as_const(*salvage_.program.root),
        [&](const Node& node, const Node& parent, Role role) {
            if (is_callable(node.kind)) functions.push_back(&node);
            if (node.kind == Kind::instance) instances.insert(functions.back()->scope());
            if (node.written.supplied) return;
            if (is_variable(node.kind) && !node.written.implicit) add_name(node, parent, role, functions);
            if ((node.kind != Kind::attribute && node.kind != Kind::field) || node.written.implicit) return;
            const Node& label = node[Role::name];
            const Colour colour = role == Role::callee || !node.text().empty() ? Colour::method : Colour::property;
            mentions_.push_back({label.span(), label.text(), colour, {}, node.text(), true, node.kind == Kind::field});
        },
        [&](const Node& node) {
            if (is_callable(node.kind)) functions.pop_back();
        });
    std::set<std::string> attributes;
    for (Mention& mention : mentions_) {
        mention.is_attribute |= std::ranges::any_of(
            mention.variables, [&](const Variable* each) { return instances.contains(each->scope); });
        if (mention.is_attribute && mention.defines) attributes.insert(mention.text);
    }
    for (Mention& mention : mentions_)
        if (mention.is_attribute && attributes.contains(mention.text)) mention.library.clear();
    std::ranges::stable_sort(mentions_, {}, [](const Mention& mention) { return mention.span.begin; });
}

void Outline::add_name(const Node& node, const Node& parent, Role role, const std::vector<const Node*>& functions) {
    Mention mention{{node.span().file, node.span().end - static_cast<uint32_t>(node.text().size()), node.span().end},
                    node.text(),
                    Colour::variable};
    mention.defines = role == Role::target || role == Role::parameter;
    if (role == Role::callee || (role == Role::target && is_definition(parent.kind))) mention.colour = Colour::function;
    if (role == Role::name)
        if (const Variable* variable = declared_variable(parent, node.text(), functions))
            mention.variables.push_back(variable);
    for (const Binding* binding : {node.binding(), node.binding() ? node.binding()->old_value.get() : nullptr}) {
        if (!binding) continue;
        if (binding->candidates.empty()) mention.library = binding->library;
        for (const Candidate& candidate : binding->candidates)
            candidate.as_attribute ? void(mention.is_attribute = true)
                                   : mention.variables.push_back(candidate.variable);
    }
    const bool is_library_type = !mention.library.empty() && !language_.vocabulary.find_type(node.text()).empty() &&
                                 node.text() != to_lower(node.text());
    if (role == Role::type || is_library_type || parent.kind == Kind::structure) mention.colour = Colour::type;
    mentions_.push_back(std::move(mention));
}

std::vector<Highlight> Outline::highlights() const {
    const SourceFile& file = *salvage_.program.source;
    const TokenList list = tokenize(file, language_.vocabulary);
    std::vector<Highlight> found;
    for (const KeywordUse& use : salvage_.keywords)
        found.push_back({use.span, Colour::keyword});
    for (const Mention& mention : mentions_)
        found.push_back({mention.span, mention.colour});
    for (const Comment& comment : list.comments)
        found.push_back({comment.span, Colour::comment});
    // These come last, so that they count only on lines that could not be read.
    for (const Token& token : list.tokens) {
        const Span span{&file, token.begin, token.end};
        if (token.type == Token::Type::number) found.push_back({span, Colour::number});
        if (token.type == Token::Type::text) found.push_back({span, Colour::string});
        if (token.type == Token::Type::word)
            found.push_back({span, token.id != 0 && span.text().size() > 1 ? Colour::keyword : Colour::variable});
    }
    std::ranges::stable_sort(found, {}, [](const Highlight& each) { return each.span.begin; });

    std::vector<Highlight> by_line;
    uint32_t done = 0;
    for (auto [span, colour] : found) {
        if (span.begin < done) continue;
        for (done = span.end; span.begin < done; span.begin = span.end + 1) {
            span.end = static_cast<uint32_t>(std::min<size_t>(file.text().find('\n', span.begin), done));
            if (span.begin < span.end) by_line.push_back({span, colour});
        }
    }
    return by_line;
}

std::vector<std::string> Outline::own_names() const {
    std::set<std::string> names;
    for (const Mention& mention : mentions_)
        if (mention.defines) names.insert(mention.text);
    return {names.begin(), names.end()};
}

const KeywordUse* Outline::keyword_at(uint32_t offset) const {
    const auto found =
        std::ranges::find_if(salvage_.keywords, [&](const KeywordUse& use) { return covers(use.span, offset); });
    return found == salvage_.keywords.end() ? nullptr : &*found;
}

const Outline::Mention* Outline::mention_at(uint32_t offset) const {
    const auto found =
        std::ranges::find_if(mentions_, [&](const Mention& mention) { return covers(mention.span, offset); });
    return found == mentions_.end() ? nullptr : &*found;
}

std::optional<std::pair<std::string, bool>> Outline::library_name_at(uint32_t offset) const {
    const Mention* mention = mention_at(offset);
    if (!mention || mention->library.empty()) return std::nullopt;
    return std::pair(mention->library, mention->is_attribute);
}

/// One mention may stand for several variables, which ties all of their mentions together.
std::vector<Span> Outline::occurrences_at(uint32_t offset) const {
    const Mention* start = mention_at(offset);
    if (!start || !start->library.empty()) return {};
    std::unordered_set<const Variable*> variables(start->variables.begin(), start->variables.end());
    bool is_attribute = start->is_attribute;
    std::vector<const Mention*> tied;
    for (size_t before = SIZE_MAX; tied.size() != before;) {
        before = std::exchange(tied, {}).size();
        for (const Mention& mention : mentions_) {
            const bool shares =
                (is_attribute && mention.is_attribute) ||
                std::ranges::any_of(mention.variables, [&](auto* each) { return variables.contains(each); });
            if (mention.text != start->text || !shares) continue;
            variables.insert(mention.variables.begin(), mention.variables.end());
            is_attribute |= mention.is_attribute;
            tied.push_back(&mention);
        }
    }
    std::stable_partition(tied.begin(), tied.end(), std::mem_fn(&Mention::defines));
    std::vector<Span> spans;
    for (const Mention* mention : tied)
        spans.push_back(mention->span);
    return spans;
}

} // namespace koine
