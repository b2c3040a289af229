#include "parser/project/reading.hpp"

#include "parser/grammar/comments.hpp"
#include "parser/resolve/elaborate.hpp"

#include <algorithm>

namespace koine {

Reading read_as(const SourcePointer& source, const Language& language, const Header& header,
                const ReadingOptions& options) {
    Reading reading{&language, source, std::make_shared<Program>(), {}, static_cast<uint32_t>(source->text().size())};
    reading.conventions = header.conventions;
    Program& program = *reading.program;
    program.source = source;
    const TokenList tokens = tokenize(*source, language.vocabulary);
    try {
        language.grammar.parse(tokens, program);
        if (options.comments) attach_comments(*program.root, *options.comments = tokens.comments);
        const auto mistakes =
            elaborate(program, language.vocabulary,
                      {header.conventions, options.given, options.gives_last_value, options.calls_entry});
        header.apply_to(program.semantics);
        if (options.comments) {
            std::ranges::copy(program.remarks, std::back_inserter(*options.comments));
            std::ranges::stable_sort(*options.comments, {}, [](const Comment& each) { return each.span.begin; });
        }
        reading.findings = resolve(program, language.vocabulary, options.given);
        reading.findings.errors.insert(reading.findings.errors.begin(), mistakes.begin(), mistakes.end());
    } catch (const Failure& failure) {
        const auto* syntax = dynamic_cast<const SyntaxFailure*>(&failure);
        reading.understood = syntax ? tokens[syntax->token].begin : failure.diagnostic.location.begin;
        reading.findings.errors.push_back(failure.diagnostic);
        reading.program.reset();
    }
    return reading;
}

} // namespace koine
