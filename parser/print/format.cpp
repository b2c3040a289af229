#include "parser/print/format.hpp"

#include "parser/grammar/comments.hpp"
#include "parser/print/printer.hpp"
#include "parser/print/same_tree.hpp"
#include "parser/source/unicode.hpp"

#include <unordered_set>

namespace koine {

std::string format_source(const SourceFile& source, const Vocabulary& vocabulary, const Grammar& grammar) {
    const TokenList tokens = tokenize(source, vocabulary);
    Program typed;
    grammar.parse(tokens, typed);
    attach_comments(*typed.root, tokens.comments);
    std::unordered_set<std::string_view> own_names;
    walk(*typed.root, [&](const Node& node) {
        for (const Part& part : node.parts)
            if (part.role == Role::target || part.role == Role::parameter) own_names.insert(part.node->text());
        return true;
    });
    walk(*typed.root, [&](Node& node) {
        node.written.keeps_spelling =
            node.kind == Kind::text ||
            (node.kind == Kind::number &&
             (!vocabulary.dialect().lexicon.number_prefixes.empty() || !is_ascii(node.span().text()))) ||
            (node.written.looks_like_call && own_names.contains(node[Role::callee].text()));
        return true;
    });
    const auto formatted = make_source(source.name(), print_tree(*typed.root, tokens.comments, Spelling(vocabulary)));

    const Node* difference = typed.root;
    try {
        Program reread;
        grammar.parse(tokenize(*formatted, vocabulary), reread);
        difference = match_trees(*typed.root, *reread.root).difference;
    } catch (const Failure&) {
        // Reported below, at a place in the source.
    }
    if (difference)
        fail_program(difference->span(), Message("convert.misread").with("dialect", vocabulary.dialect().name));
    return std::string(formatted->text());
}

} // namespace koine
