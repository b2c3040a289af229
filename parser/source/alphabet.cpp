#include "parser/source/alphabet.hpp"

#include <unicode/coll.h>
#include <unicode/sortkey.h>

namespace koine {

struct Alphabet::Collator {
    std::unique_ptr<icu::Collator> rules;
};

Alphabet::Alphabet(const std::string& language) {
    const icu::Locale locale(language.c_str());
    UErrorCode status = U_ZERO_ERROR;
    std::unique_ptr<icu::Collator> rules(icu::Collator::createInstance(locale, status));
    const bool is_language = language.empty() || *locale.getISO3Language() != 0;
    if (U_SUCCESS(status) != 0 && is_language) collator_ = std::make_unique<Collator>(Collator{std::move(rules)});
}

Alphabet::~Alphabet() = default;

std::string Alphabet::sort_key(std::string_view text) const {
    UErrorCode status = U_ZERO_ERROR;
    icu::CollationKey key;
    collator_->rules->getCollationKey(icu::UnicodeString::fromUTF8({text.data(), static_cast<int32_t>(text.size())}),
                                      key, status);
    int32_t size = 0;
    const uint8_t* bytes = key.getByteArray(size);
    return {bytes, bytes + size};
}

} // namespace koine
