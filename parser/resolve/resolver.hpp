// Binds every name to its variables, and finds the mistakes that the grammar cannot see.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

/// Of each sort of problem in one file. Nobody reads more, and each takes far more memory than its line.
constexpr size_t most_listed = 1000;

struct Findings {
    std::vector<Diagnostic> errors;        ///< The program cannot run.
    std::vector<Diagnostic> unknown_names; ///< It can, until it reaches one of these.
    size_t unlisted_names = 0;             ///< Unknown too.
    std::vector<const Node*> imports;
    std::vector<const Node*> unknown_attributes; ///< Labels that neither the library nor the program defines.

    size_t unknown_count() const { return unknown_names.size() + unlisted_names; }
};

/// Names that mean the same can share a binding, unless the tree is to be rewritten.
enum class Bindings : uint8_t { separate, shared };

/// For unknown names. Without hints, only the first is listed.
enum class Hints : uint8_t { given, left_out };

/// `given` are top-level variables that may have values already, from an earlier program or from the host.
Findings resolve(Program& program, const Vocabulary& vocabulary, const std::vector<std::string>* given = nullptr,
                 Bindings bindings = Bindings::separate, Hints hints = Hints::given);

} // namespace koine
