// The order of a language's dictionary, from ICU's collation.
#pragma once

#include <memory>
#include <string>

namespace koine {

class Alphabet {
public:
    /// `language` is a code such as "cs". Without one, the order is the one that most languages share.
    explicit Alphabet(const std::string& language);
    ~Alphabet();
    Alphabet(const Alphabet&) = delete;
    Alphabet& operator=(const Alphabet&) = delete;

    bool is_known() const { return collator_ != nullptr; }
    /// Keys compare bytewise as their texts do in the dictionary.
    std::string sort_key(std::string_view text) const;

private:
    struct Collator;
    std::unique_ptr<Collator> collator_;
};

} // namespace koine
