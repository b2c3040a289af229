#include "parser/grammar/reordering.hpp"

#include "parser/grammar/terminal.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

using Slot = WordOrder::Slot;
using Stretch = std::pair<uint32_t, uint32_t>;

/// A statement, or the head of one, that fits a word order.
struct Phrasing {
    const WordOrder::Slots *found, *wanted;
    std::vector<Stretch> places; ///< In tokens, for each slot of `found`.

    std::optional<Stretch> place_of(const Slot& slot) const {
        for (size_t index = 0; index < found->size(); ++index)
            if ((*found)[index].type == slot.type && (*found)[index].text == slot.text) return places[index];
        return std::nullopt;
    }
};

class PhraseFinder {
public:
    PhraseFinder(const TokenList& list, const Vocabulary& vocabulary, bool finds_spoken)
        : list_(list), vocabulary_(vocabulary), finds_spoken_(finds_spoken) {
        for (const WordOrder& order : vocabulary.word_orders())
            for (const auto* slots : {&order.in_forms, &order.spoken})
                for (const Slot& slot : *slots)
                    if (slot.type == Slot::Type::keyword)
                        terminals_.try_emplace(slot.text, Terminal::word(vocabulary.keyword(slot.text)));
        for (const Form* form : vocabulary.dialect().forms())
            learn_words_of(*form);
        for (const auto& level : vocabulary.dialect().operators)
            for (const Operator& op : level.operators)
                if (op.spelling.type == Element::Type::word && level.binds != OperatorLevel::Binds::postfix)
                    for (const Phrase& phrase : vocabulary.keyword(op.spelling.text).phrases)
                        if (phrase.words.size() == 1) operator_words_.insert(phrase.words.back());
    }

    /// In the order of their ends, so that one inside a function's body comes before the one around that.
    std::vector<Phrasing> all() const {
        struct Level {
            uint32_t start;
            bool holds_statements;
        };
        std::vector<Phrasing> found;
        std::vector<Level> levels{{0, true}};
        for (uint32_t at = 0; at < list_.tokens.size(); ++at) {
            const Token token = list_[at];
            Level& level = levels.back();
            if (level.holds_statements) {
                const uint32_t divider = divider_end(at);
                const bool may_end = token.starts_line || divider > at || token.is('{') || token.is('}');
                const auto phrasing = may_end && level.start < at ? phrasing_of(level.start, at) : std::nullopt;
                if (phrasing) found.push_back(*phrasing);
                if (divider > at || token.starts_line || phrasing) level.start = std::max(level.start, divider);
            }
            if (token.is('(') || token.is('[') || token.is('{') || token.is(TemplateMark::open)) {
                levels.push_back({at + 1, token.is('{')});
            } else if ((token.closes_bracket() || token.is(TemplateMark::close)) && levels.size() > 1) {
                levels.pop_back();
                if (token.is('}') && token.starts_line) levels.back().start = at + 1;
            }
        }
        return found;
    }

private:
    bool is_ordered(const std::string& keyword) const {
        const std::string written = vocabulary_.written_keyword(keyword);
        return std::ranges::any_of(terminals_, [&](const auto& each) { return each.second.shown == written; });
    }

    void learn_words_of(const Form& form) {
        const Element* previous = nullptr;
        for_each_element(form.elements, [&](const Element& element) {
            if (previous && previous->type == Element::Type::word && element.holds_lines() &&
                !is_ordered(previous->text))
                dividers_.try_emplace(previous->text, Terminal::word(vocabulary_.keyword(previous->text)));
            previous = &element;
        });
    }

    /// The end of what parts one statement from the next on a line, such as the word for "then". Else `at`.
    uint32_t divider_end(uint32_t at) const {
        if (list_[at].is(';') || (list_[at].is(':') && list_[at + 1].space_before)) return at + 1;
        uint32_t end = at;
        for (const auto& [id, word] : dividers_)
            if (word.may_start_at(list_[at])) end = std::max(end, word.match(list_, at).value_or(at));
        return end;
    }

    std::optional<uint32_t> word_end(const Slot& slot, uint32_t at) const {
        if (slot.type == Slot::Type::keyword) return terminals_.at(slot.text).match(list_, at);
        const bool is_there =
            list_[at].type == Token::Type::word && list_[at].id != 0 && list_[at].id == vocabulary_.word_id(slot.text);
        return is_there ? std::optional(at + 1) : std::nullopt;
    }

    /// Else the word after it is a variable, as in `a = output`.
    bool ends_value(const Token& token) const {
        if (token.type == Token::Type::word) return !operator_words_.contains(token.id);
        return token.type != Token::Type::symbol || token.closes_bracket() || token.is(TemplateMark::close) ||
               token.is(U'…');
    }

    /// Where the hole ends that the slot `next` follows.
    std::optional<uint32_t> hole_end(const WordOrder::Slots& slots, size_t next, uint32_t begin, uint32_t end) const {
        int depth = 0;
        for (uint32_t at = begin; at++ < end;) {
            const Token last = list_[at - 1];
            depth += (last.is('(') || last.is('[') || last.is('{') ? 1 : 0) - (last.closes_bracket() ? 1 : 0);
            if (depth != 0 || !ends_value(last)) continue;
            std::optional<uint32_t> after = at;
            size_t slot = next;
            for (; after && slot < slots.size() && slots[slot].type != Slot::Type::hole; ++slot)
                after = *after < end ? word_end(slots[slot], *after) : std::nullopt;
            if (after && (slot == slots.size() ? *after == end : *after < end)) return at;
        }
        return std::nullopt;
    }

    std::optional<Phrasing> phrasing_of(uint32_t begin, uint32_t end) const {
        for (const WordOrder& order : vocabulary_.word_orders()) {
            Phrasing phrasing{
                finds_spoken_ ? &order.spoken : &order.in_forms, finds_spoken_ ? &order.in_forms : &order.spoken, {}};
            const auto& slots = *phrasing.found;
            std::optional<uint32_t> at = begin;
            for (size_t slot = 0; at && slot < slots.size(); ++slot) {
                const uint32_t first = *at;
                at = slots[slot].type == Slot::Type::hole ? hole_end(slots, slot + 1, first, end)
                                                          : word_end(slots[slot], first);
                if (at) phrasing.places.emplace_back(first, *at);
            }
            if (at == end) return phrasing;
        }
        return std::nullopt;
    }

    const TokenList& list_;
    const Vocabulary& vocabulary_;
    bool finds_spoken_;
    std::map<std::string, Terminal> terminals_, dividers_;
    std::set<WordId> operator_words_;
};

std::string rephrased(const Phrasing& phrasing, const TokenList& list, const Vocabulary& vocabulary,
                      const std::function<std::string(const Span&)>& text_of) {
    std::string text;
    for (const Slot& slot : *phrasing.wanted) {
        const auto place = phrasing.place_of(slot);
        if (!text.empty() && slot.space_before) text += ' ';
        text += place && place->first < place->second ? text_of(list.span(place->first, place->second))
                : slot.type == Slot::Type::keyword    ? vocabulary.written_keyword(slot.text)
                                                      : slot.text;
    }
    return text;
}

/// `output(a)` and `a = 1`, where the keyword names a variable, are left as they are.
bool reads_better_spoken(const Phrasing& phrasing, const TokenList& list) {
    const Token value = list[phrasing.places.front().second];
    const bool begins_value = value.type != Token::Type::symbol || value.is('(') || value.is('[') || value.is('{') ||
                              value.is('-') || value.is('!') || value.is('@') || value.is(TemplateMark::open) ||
                              value.is(U'…');
    const uint32_t begin = phrasing.places.front().first, end = phrasing.places.back().second;
    return value.space_before && begins_value && (list[begin].starts_line || list[begin - 1].is('}')) &&
           list.first_on_next_line(end - 1) <= end + 2;
}

std::string reordered(std::string text, const Vocabulary& vocabulary, bool is_spoken) {
    if (vocabulary.word_orders().empty()) return text;
    const auto source = make_source({}, std::move(text));
    const TokenList list = tokenize_as_typed(*source, vocabulary);
    std::map<uint32_t, std::pair<uint32_t, std::string>> edits;
    const auto text_of = [&](const Span& span) {
        std::string edited;
        uint32_t copied = span.begin;
        for (auto edit = edits.lower_bound(span.begin); edit != edits.end() && edit->first < span.end;
             edit = edits.erase(edit)) {
            edited.append(Span{span.file, copied, edit->first}.text()).append(edit->second.second);
            copied = edit->second.first;
        }
        return edited.append(Span{span.file, copied, span.end}.text());
    };
    for (const Phrasing& phrasing : PhraseFinder(list, vocabulary, is_spoken).all()) {
        if (!is_spoken && !reads_better_spoken(phrasing, list)) continue;
        const Span whole = list.span(phrasing.places.front().first, phrasing.places.back().second);
        std::string replacement = rephrased(phrasing, list, vocabulary, text_of);
        edits[whole.begin] = {whole.end, std::move(replacement)};
    }
    return text_of({source.get(), 0, static_cast<uint32_t>(source->text().size())});
}

} // namespace

void put_in_form_order(TokenList& list, const Vocabulary& vocabulary) {
    if (vocabulary.word_orders().empty()) return;
    const std::vector<Phrasing> phrasings = PhraseFinder(list, vocabulary, true).all();
    if (phrasings.empty()) return;
    Tokens ordered;
    // Where each token's stretch of `ordered` begins, so that a phrase inside a hole moves with it.
    std::vector<uint32_t> starts{0};
    starts.reserve(list.tokens.size() + 1);
    const auto copy_up_to = [&](uint32_t end) {
        while (starts.size() <= end) {
            ordered.push_back(list[static_cast<uint32_t>(starts.size() - 1)]);
            starts.push_back(ordered.size());
        }
    };
    for (const Phrasing& phrasing : phrasings) {
        const auto [begin, end] = Stretch(phrasing.places.front().first, phrasing.places.back().second);
        copy_up_to(end);
        std::vector<Token> result;
        for (const Slot& slot : *phrasing.wanted) {
            const size_t first = result.size();
            const auto place = phrasing.place_of(slot);
            for (uint32_t at = place ? starts[place->first] : 0; place && at < starts[place->second]; ++at)
                result.push_back(ordered[at]);
            for (const WordId word :
                 place ? std::vector<WordId>() : vocabulary.keyword(slot.text).phrases.front().words)
                result.push_back({Token::Type::word, false, true, 0, word, list[end - 1].begin, list[end - 1].end});
            if (first == result.size()) continue;
            result[first].starts_line = first == 0 && list[begin].starts_line;
            result[first].space_before = true;
            result[first].indent = list[begin].indent;
        }
        ordered.erase(starts[begin], ordered.size());
        for (const Token& token : result)
            ordered.push_back(token);
        std::fill(starts.begin() + begin + 1, starts.end(), ordered.size());
    }
    copy_up_to(list.tokens.size());
    list.tokens = std::move(ordered);
    list.is_reordered = true;
}

std::string in_form_order(std::string text, const Vocabulary& vocabulary) {
    return reordered(std::move(text), vocabulary, true);
}

std::string in_spoken_order(std::string text, const Vocabulary& vocabulary) {
    if (vocabulary.word_orders().empty()) return text;
    std::string spoken = reordered(text, vocabulary, false);
    // A name that is also one of the locale's small words could make a line read back differently.
    const auto tokens_of = [&](const std::string& each) {
        const auto source = make_source({}, each);
        const TokenList list = tokenize(*source, vocabulary);
        std::vector<std::string> all;
        for (uint32_t at = 0; at < list.tokens.size(); ++at)
            all.push_back(list[at].type == Token::Type::word && list[at].id != 0 ? "" : std::string(list.spelling(at)));
        return all;
    };
    return tokens_of(spoken) == tokens_of(text) ? spoken : text;
}

} // namespace koine
