// Runs programs inside the test's own process.
#pragma once

#include "parser/project/loader.hpp"
#include "support/files.hpp"

#include <set>

namespace koine::test {

Catalog& catalog();
const Language& language(const std::string& dialect, const std::string& locale = "en");
/// The keys of one section of the locale that all others fall back on.
std::set<std::string> english_entries(std::string_view section);

struct Outcome {
    std::string output;
    std::optional<Diagnostic> error;
};

Reading load(const fs::path& name, const std::string& text, const Choices& choices = {});
/// With no `steps`, none are counted.
Outcome run(const Reading& reading, const std::vector<std::string>& input = {}, bool plain = false,
            uint64_t steps = 20'000'000, bool optimises = true);
uint64_t setting(const char* environment_variable, uint64_t otherwise);
std::string rendered(const std::optional<Diagnostic>& diagnostic);

/// What follows `marker` on each line that has it.
std::vector<std::string> annotations(const std::string& text, const std::string& marker);

} // namespace koine::test
