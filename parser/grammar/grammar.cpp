#include "parser/grammar/grammar.hpp"

#include "parser/grammar/generator.hpp"
#include "parser/grammar/syntax_error.hpp"

#include <algorithm>

namespace koine {
namespace {

using NameSet = std::unordered_set<std::string_view>;

/// The names that follow the keyword of a structure, wherever in the file it stands.
NameSet structure_names(const TokenList& tokens, const Vocabulary& vocabulary) {
    NameSet names;
    for (const Form& form : vocabulary.dialect().own_forms) {
        if (form.construct->kind != Kind::structure || !form.starts_with_word()) continue;
        const Terminal keyword = Terminal::word(vocabulary.keyword(form.elements.front().text));
        for (uint32_t at = 0; at < tokens.tokens.size(); ++at)
            if (const auto end = keyword.match(tokens, at); end && !tokens[*end].starts_line)
                names.insert(tokens.spelling(*end));
    }
    return names;
}

/// Of the names that are also words of the vocabulary: those that the program defines, and whether it uses another
/// that could start an extension form.
struct WordLikeNames {
    NameSet defined;
    bool suggests_extension = false;
};

WordLikeNames word_like_names(const Node& root, const Vocabulary& vocabulary, const std::set<WordId>& tried_as_names) {
    if (tried_as_names.empty()) return {};
    std::set<WordId> extension_words, own_words;
    for (const Form* form : vocabulary.dialect().forms())
        if (form->category() != Category::clause && form->starts_with_word())
            for (const Phrase& phrase : vocabulary.keyword(form->elements.front().text).phrases)
                if (!phrase.words.empty()) (form->extension ? extension_words : own_words).insert(phrase.words.front());

    WordLikeNames result;
    const auto is_opener = [&](WordId word) { return extension_words.contains(word) || own_words.contains(word); };
    if (std::ranges::none_of(tried_as_names, is_opener)) return result;
    NameSet used, variables;
    walk(root, [&](const Node& node) {
        for (const auto& [role, part] : node.parts) {
            if (part->kind != Kind::name && !(node.kind == Kind::field && role == Role::name)) continue;
            if (node.written.looks_like_call && role == Role::callee) continue;
            const WordId word = vocabulary.word_id(part->text());
            const bool defines = role == Role::target || role == Role::parameter || role == Role::name;
            if (extension_words.contains(word)) (defines ? result.defined : used).insert(part->span().text());
            // A keyword before a list, where lists are an extension, looks like an item of a variable.
            if (own_words.contains(word) && (defines || (role == Role::object && node.kind == Kind::index)))
                (defines ? variables : used).insert(part->span().text());
        }
        return true;
    });
    result.suggests_extension = std::ranges::any_of(
        used, [&](auto name) { return !result.defined.contains(name) && !variables.contains(name); });
    return result;
}

void move_keywords_out(Node& root, std::vector<KeywordUse>& keywords) {
    walk(root, [&](Node& node) {
        const Node* opener = node.find(Role::keyword);
        node.parts.erase_if([&](const Part& part) {
            if (part.role == Role::keyword)
                keywords.push_back({part.node->text(), part.node->span(), opener->text(), part.node->written.implicit});
            return part.role == Role::keyword;
        });
        return true;
    });
    std::ranges::sort(keywords, {}, [](const KeywordUse& use) { return use.span.begin; });
    const auto same_place = [](const KeywordUse& a, const KeywordUse& b) { return a.span.begin == b.span.begin; };
    keywords.erase(std::unique(keywords.begin(), keywords.end(), same_place), keywords.end());
}

} // namespace

Grammar::Grammar(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

Grammar::~Grammar() = default;

const Generator& Grammar::generator() const {
    if (!generator_) generator_ = std::make_unique<Generator>(vocabulary_);
    return *generator_;
}

// Extension forms must not change a program that is valid without them. So the dialect's own forms are tried first,
// and extensions come in only if those fail, or leave an extension's word standing as an unknown name.
std::optional<SyntaxFailure> Grammar::try_to_parse(const TokenList& tokens, Program& program, ParseOptions options,
                                                   bool explains) const {
    std::optional<SyntaxFailure> failure;
    std::set<WordId> tried_as_names;
    const size_t nodes_before = program.nodes.size();
    const auto attempt = [&]() -> Node* {
        program.nodes.truncate(nodes_before);
        ParseState state(tokens, program, options);
        state.structure_names = structure_names(tokens, vocabulary_);
        Cursor at;
        const bool matched = generator().read_file(at, state);
        tried_as_names = std::move(state.tried_as_names);
        if (matched && tokens[at.token].type == Token::Type::end) return state.top(at).node;
        if (!failure || state.farthest_failure() > failure->token)
            failure.emplace(explains ? explain_syntax_error(state, vocabulary_, *this) : Diagnostic{Message()},
                            state.farthest_failure());
        return nullptr;
    };

    program.root = attempt();
    WordLikeNames names;
    if (program.root) names = word_like_names(*program.root, vocabulary_, tried_as_names);
    if (!program.root || names.suggests_extension) {
        options.extensions = true;
        options.own_names = std::move(names.defined);
        const bool was_read = program.root != nullptr;
        program.root = attempt();
        options.extensions = false;
        options.own_names.clear();
        // Reading it again is rare, and keeping both trees would double the memory.
        if (!program.root && was_read) program.root = attempt();
    }
    return program.root ? std::nullopt : failure;
}

void Grammar::parse(const TokenList& tokens, Program& program, std::vector<KeywordUse>* keywords) const {
    if (const auto failure = try_to_parse(tokens, program, ParseOptions{.keep_keywords = keywords != nullptr}, true))
        throw SyntaxFailure(*failure);
    if (keywords) move_keywords_out(*program.root, *keywords);
}

std::optional<SyntaxFailure> Grammar::try_to_parse(const TokenList& tokens, Program& program, Savings savings) const {
    return try_to_parse(tokens, program, ParseOptions{.packs_lists = savings.packs_lists}, !savings.explains_nothing);
}

std::optional<uint32_t> Grammar::match_closer(const TokenList& tokens, uint32_t at) const {
    std::optional<uint32_t> longest;
    for (const Terminal* closer : generator().closers())
        if (const auto end = closer->match(tokens, at); end > at) longest = std::max(longest, end);
    return longest;
}

} // namespace koine
