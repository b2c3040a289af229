// A program that ran in a release goes on running: its words keep their meaning, and none of its names becomes a
// keyword.
#include "support/running.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

void check_words(const Yaml& group, const Vocabulary& vocabulary) {
    const auto words = [&](const char* kind) {
        return group.find(kind) ? group.at(kind).texts() : std::vector<std::string>();
    };
    for (const auto& phrase : words("keywords")) {
        INFO(phrase);
        CHECK(std::ranges::any_of(vocabulary.keywords(), [&](const auto& keyword) {
            return std::ranges::count(keyword.second.phrases, phrase, &Phrase::text) > 0;
        }));
    }
    for (const auto& [kind, names] :
         {std::pair("functions", &vocabulary.functions()), {"methods", &vocabulary.methods()}})
        for (const auto& entry : words(kind)) {
            INFO(entry);
            CHECK(names->find(entry.substr(entry.find('=') + 1)) == entry.substr(0, entry.find('=')));
        }
}

} // namespace

TEST_CASE("the words of earlier releases keep their meaning") {
    std::map<const Vocabulary*, std::set<WordId>> once_reserved;
    for (const Yaml& group : catalog().read(project_path("tests/released/words.yaml")).items()) {
        for (const auto& dialect : group.at("dialects").texts()) {
            INFO(dialect << " " << group.at("locale").text());
            const Vocabulary& vocabulary = language(dialect, group.at("locale").text()).vocabulary;
            check_words(group, vocabulary);
            for (const auto& word : group.find("reserved") ? group.at("reserved").texts() : std::vector<std::string>())
                once_reserved[&vocabulary].insert(vocabulary.word_id(word));
        }
    }
    for (const auto& [vocabulary, reserved] : once_reserved)
        for (const auto& [id, keyword] : vocabulary->keywords())
            for (const Phrase& phrase : keyword.phrases) {
                INFO(vocabulary->dialect().name << ": " << phrase.text);
                for (const WordId word : phrase.words)
                    CHECK((!vocabulary->is_reserved(word) || reserved.contains(word)));
            }
}

} // namespace koine::test
