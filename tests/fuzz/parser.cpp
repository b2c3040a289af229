// The generated parsers, and all that works on their trees: messages, formatting and conversion.
#include "common.hpp"
#include "convert/translate.hpp"
#include "parser/locale/report.hpp"
#include "parser/print/format.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace koine;
    if (size < 2) return 0;
    const fuzz::Input input(data, size);
    const Language& language = *input.language;
    try {
        const Reading reading = read_as(input.source, language);
        if (const auto problems = all_problems(reading); !problems.empty())
            render(problems.front(), Wording(language.locale(), &language.vocabulary));
        const Language& target = fuzz::Input::pick(data[0] + size, data[1] + size);
        &target.dialect() == &language.dialect() ? translate(reading, target)
                                                 : convert(reading, target, {size % 5 == 0});
        if (reading.program) format_source(*input.source, language.vocabulary, language.grammar);
    } catch (const Failure&) {
        // A refusal is an answer.
    }
    return 0;
}
