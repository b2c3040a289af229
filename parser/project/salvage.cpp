#include "parser/project/salvage.hpp"

#include "parser/grammar/recovery.hpp"
#include "parser/resolve/elaborate.hpp"
#include "parser/resolve/resolver.hpp"

namespace koine {

Salvage::Salvage(const SourcePointer& source, const Language& language) {
    program.source = source;
    errors = parse_what_can_be(tokenize(*source, language.vocabulary), language.vocabulary, language.grammar, program,
                               keywords);
    elaborate(program, language.vocabulary);
    resolve(program, language.vocabulary);
}

} // namespace koine
