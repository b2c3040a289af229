#include "parser/project/reading.hpp"

#include "parser/grammar/comments.hpp"
#include "parser/resolve/elaborate.hpp"

#include <algorithm>

namespace koine {
namespace {

/// The tokens are gone before the tree grows in lowering.
bool parse_into(Reading& reading, const ReadingOptions& options) {
    const TokenList tokens = tokenize(*reading.source, reading.language->vocabulary);
    if (const auto failure = reading.language->grammar.try_to_parse(
            tokens, *reading.program, {.packs_lists = !options.comments, .explains_nothing = options.is_trial})) {
        reading.understood = tokens[failure->token].begin;
        reading.findings.errors.push_back(failure->diagnostic);
        reading.program.reset();
        return false;
    }
    if (options.comments) attach_comments(*reading.program->root, *options.comments = tokens.comments);
    return true;
}

} // namespace

Reading read_as(const SourcePointer& source, const Language& language, const Header& header,
                const ReadingOptions& options) {
    Reading reading{&language, source, std::make_shared<Program>(), {}, static_cast<uint32_t>(source->text().size())};
    reading.conventions = header.conventions;
    Program& program = *reading.program;
    program.source = source;
    try {
        if (!parse_into(reading, options)) return reading;
        const auto mistakes = elaborate(
            program, language.vocabulary,
            {header.conventions, options.given, options.gives_last_value, options.calls_entry, !options.comments});
        header.apply_to(program.semantics);
        if (options.comments) {
            std::ranges::copy(program.remarks, std::back_inserter(*options.comments));
            std::ranges::stable_sort(*options.comments, {}, [](const Comment& each) { return each.span.begin; });
        }
        reading.findings = resolve(program, language.vocabulary, options.given,
                                   options.comments ? Bindings::separate : Bindings::shared,
                                   options.is_trial ? Hints::left_out : Hints::given);
        reading.findings.errors.insert(reading.findings.errors.begin(), mistakes.begin(), mistakes.end());
    } catch (const Failure& failure) {
        reading.understood = failure.diagnostic.location.begin;
        reading.findings.errors.push_back(failure.diagnostic);
        reading.program.reset();
    }
    return reading;
}

} // namespace koine
