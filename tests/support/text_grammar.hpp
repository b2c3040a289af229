// Random text from a grammar, in which `<x>` is one of the choices for x.
#pragma once

#include <map>
#include <random>
#include <string>
#include <vector>

namespace koine::test {

using TextGrammar = std::map<std::string, std::vector<std::string>, std::less<>>;

/// A choice of several lines is indented like the line on which it stands.
std::string expanded(const TextGrammar& rules, const std::string& symbol, std::mt19937_64& random);

} // namespace koine::test
