#include "parser/project/trial.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool are_on_one_line(Span a, Span b) {
    return a.file && a.file == b.file && a.line() == b.line();
}

/// Where nothing need stand between statements, `print 1` reads as two that do nothing.
bool parts_function_from_value(const Node& block) {
    const auto are_parted = [](const Part& first, const Part& second) {
        const Node& name = *first.node;
        return name.kind == Kind::name && name.binding() && name.binding()->candidates.empty() &&
               !name.binding()->library.empty() && are_on_one_line(name.span(), second.node->span());
    };
    return block.kind == Kind::block && std::ranges::adjacent_find(block.parts, are_parted) != block.parts.end();
}

} // namespace

const Trial::WordCounts& Trial::word_counts() const {
    if (word_counts_) return *word_counts_;
    WordCounts counts;
    for (const TokenList list = tokenize(*reading.source, reading.language->vocabulary);
         const Token token : list.tokens) {
        counts.unread += token.begin >= reading.understood ? 1 : 0;
        if (token.type != Token::Type::word) continue;
        counts.unknown += token.id == 0 ? 1 : 0;
        counts.known += token.id != 0 && token.end - token.begin > 2 ? 1 : 0;
    }
    return word_counts_.emplace(counts);
}

const Trial::Misfit& Trial::misfit() const {
    if (misfit_) return *misfit_;
    // Of two readings that stop at the same place, the better is the one that knows more of the words.
    if (!reading.program) return misfit_.emplace(Misfit{1 + word_counts().unread, word_counts().unknown});
    const Findings& findings = reading.findings;
    Misfit found{.unknown = findings.errors.size() + findings.unknown_names.size() + findings.unlisted_names +
                            findings.unknown_attributes.size()};
    walk(*reading.program->root, [&](const Node& node) {
        found.borrowed += node.written.extension || (node.binding() && !node.binding()->library.empty()) ? 1 : 0;
        return true;
    });
    return misfit_.emplace(found);
}

/// A reading that parses but knows few of the words is no better than one that knows them and has a slip.
bool Trial::is_better_than(const Trial& other) const {
    if (reading.program && other.reading.program) return misfit() < other.misfit();
    if ((reading.program && misfit().unknown == 0) || (other.reading.program && other.misfit().unknown == 0))
        return reading.program != nullptr;
    return std::pair(known_words(), other.misfit()) > std::pair(other.known_words(), misfit());
}

bool Trial::is_sound() const {
    return reading.runs() && reading.findings.unknown_names.empty() && reading.findings.unknown_attributes.empty();
}

bool Trial::reads_well() const {
    return reading.runs() && reading.findings.unknown_names.empty() &&
           !contains(*reading.program->root,
                     [](const Node& node) { return node.is_never_assigned || parts_function_from_value(node); });
}

ptrdiff_t Trial::written_words() const {
    const Vocabulary& vocabulary = reading.language->vocabulary;
    std::set<std::string, std::less<>> written;
    for (const Form& form : vocabulary.dialect().own_forms)
        for_each_terminal(form.elements, [&](const Element& element) {
            if (element.type != Element::Type::word) return;
            for (auto& word : split_words(vocabulary.written_in(form, element.text)))
                written.insert(std::move(word));
        });
    const TokenList list = tokenize(*reading.source, vocabulary);
    ptrdiff_t count = 0;
    for (uint32_t at = 0; at < list.tokens.size(); ++at)
        count += list[at].type == Token::Type::word && written.contains(list.spelling(at)) ? 1 : 0;
    walk(*reading.program->root, [&](const Node& node) {
        count -= node.written.extension ? 1 : 0;
        return true;
    });
    return count;
}

} // namespace koine
