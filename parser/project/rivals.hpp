// A quick look at whether another dialect could read a text as well, before any parser is built for it.
#pragma once

#include "parser/project/trial.hpp"

namespace koine {

class UsedKeywords {
public:
    explicit UsedKeywords(const Trial& trial);

    /// False only if one of them, where it first stands, fits none of the dialect's own forms in the same language.
    /// The dialect could then read the text at best with an extension, or with that word as a name.
    bool fit(const Dialect& dialect) const;

private:
    const Vocabulary* vocabulary_;
    std::map<WordId, Token> followers_; ///< The token after each one's first use.
};

} // namespace koine
