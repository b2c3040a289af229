#include "support/text_grammar.hpp"

namespace koine::test {
namespace {

std::string indented(const std::string& lines, size_t depth) {
    std::string result;
    for (const char each : lines)
        result.append(1, each).append(each == '\n' ? depth : 0, ' ');
    return result;
}

} // namespace

std::string expanded(const TextGrammar& rules, const std::string& symbol, std::mt19937_64& random) {
    const auto& choices = rules.at(symbol);
    std::string text = choices[random() % choices.size()];
    for (size_t at = 0; (at = text.find('<', at)) != std::string::npos;) {
        const std::string name = text.substr(at + 1, text.find('>', at) - at - 1);
        const size_t line = text.rfind('\n', at) + 1;
        const size_t depth = text.find_first_not_of(' ', line) - line;
        const std::string part = rules.contains(name) ? indented(expanded(rules, name, random), depth) : "<";
        text.replace(at, rules.contains(name) ? name.size() + 2 : 1, part);
        at += part.size();
    }
    return text;
}

} // namespace koine::test
