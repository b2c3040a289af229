#include "parser/project/trial.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool are_on_one_line(Span a, Span b) {
    return a.file && a.file == b.file && a.line() == b.line();
}

/// Where nothing need stand between statements, `print 1` reads as two that do nothing.
size_t count_parted_commands(const Node& block) {
    if (block.kind != Kind::block) return 0;
    const auto are_parted = [](const Part& first, const Part& second) {
        const Node& name = *first.node;
        return name.kind == Kind::name && name.binding() && name.binding()->candidates.empty() &&
               !name.binding()->library.empty() && are_on_one_line(name.span(), second.node->span());
    };
    size_t count = 0;
    for (size_t at = 1; at < block.parts.size(); ++at)
        count += are_parted(block.parts[at - 1], block.parts[at]) ? 1 : 0;
    return count;
}

std::optional<uint32_t> place_of_first_mistake(const Reading& reading) {
    if (!reading.program) return reading.understood;
    const Findings& findings = reading.findings;
    if (!findings.errors.empty()) return findings.errors.front().location.begin;
    if (!findings.unknown_names.empty()) return findings.unknown_names.front().location.begin;
    if (!findings.unknown_attributes.empty()) return findings.unknown_attributes.front()->span().begin;
    return std::nullopt;
}

size_t count_mistakes(const Findings& findings) {
    return findings.errors.size() + findings.unknown_count() + findings.unknown_attributes.size();
}

} // namespace

Trial::Trial(Reading reading)
    : language_(reading.language), source_(reading.source), parses_(reading.program != nullptr),
      has_statements_(parses_ && !reading.program->root->parts.empty()),
      runs_with_known_names_(reading.runs() && reading.findings.unknown_names.empty()), understood_(reading.understood),
      first_mistake_(place_of_first_mistake(reading)), mistakes_(count_mistakes(reading.findings)),
      reading_(std::move(reading)) {}

void Trial::drop_reading() {
    survey();
    reading_.reset();
}

const Trial::Survey& Trial::survey() const {
    if (survey_) return *survey_;
    Survey& found = survey_.emplace(Survey());
    if (!parses_) return found;
    walk(*reading_->program->root, [&](const Node& node) {
        found.extensions += node.written.extension ? 1 : 0;
        found.borrowed += node.written.extension || (node.binding() && !node.binding()->library.empty()) ? 1 : 0;
        found.parted_commands += count_parted_commands(node);
        found.reads_unassigned |= node.is_never_assigned;
        if ((node.kind == Kind::name || node.kind == Kind::label) && language_->vocabulary.word_id(node.text()) != 0)
            found.word_like_names.insert(node.text());
        return true;
    });
    return found;
}

const Trial::WordCounts& Trial::word_counts() const {
    if (word_counts_) return *word_counts_;
    WordCounts counts;
    for (const TokenList list = tokenize(*source_, language_->vocabulary); const Token token : list.tokens) {
        counts.unread += token.begin >= understood_ ? 1 : 0;
        if (token.type != Token::Type::word) continue;
        counts.unknown += token.id == 0 ? 1 : 0;
        counts.known += token.id != 0 && token.end - token.begin > 2 ? 1 : 0;
    }
    return word_counts_.emplace(counts);
}

Trial::Misfit Trial::misfit() const {
    if (parses_) return {0, mistakes_ + survey().parted_commands, survey().borrowed};
    // Of two readings that stop at the same place, the better is the one that knows more of the words.
    return {1 + word_counts().unread, word_counts().unknown};
}

/// A reading that parses but knows few of the words is no better than one that knows them and has a slip.
bool Trial::is_better_than(const Trial& other) const {
    if (parses_ && other.parses_) return misfit() < other.misfit();
    if (is_sound() || other.is_sound()) return parses_;
    return std::pair(known_words(), other.misfit()) > std::pair(other.known_words(), misfit());
}

ptrdiff_t Trial::written_words() const {
    const Vocabulary& vocabulary = language_->vocabulary;
    const TokenList list = tokenize(*source_, vocabulary);
    std::set<WordId> typed;
    for (const Token token : list.tokens)
        if (token.type == Token::Type::word) typed.insert(token.id);
    const auto has_typed_word = [&](const Phrase& phrase) {
        const auto is_typed = [&](WordId word) { return typed.contains(word); };
        return std::ranges::any_of(phrase.words, is_typed) || std::ranges::any_of(phrase.closing_words, is_typed);
    };
    std::set<std::string, std::less<>> written;
    for (const Form& form : vocabulary.dialect().own_forms)
        for_each_terminal(form.elements, [&](const Element& element) {
            if (element.type != Element::Type::word ||
                std::ranges::none_of(vocabulary.keyword(element.text).phrases, has_typed_word))
                return;
            for (auto& word : split_words(vocabulary.written_in(form, element.text)))
                written.insert(std::move(word));
        });
    ptrdiff_t count = 0;
    for (uint32_t at = 0; at < list.tokens.size(); ++at)
        count += list[at].type == Token::Type::word && written.contains(list.spelling(at)) ? 1 : 0;
    return count - static_cast<ptrdiff_t>(survey().extensions);
}

} // namespace koine
