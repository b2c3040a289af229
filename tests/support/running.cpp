#include "support/running.hpp"

#include "parser/locale/report.hpp"
#include "runtime/host/memory_host.hpp"
#include "runtime/vm/vm.hpp"

namespace koine::test {

Catalog& catalog() {
    static Catalog shared;
    return shared;
}

const Language& language(const std::string& dialect, const std::string& locale) {
    return catalog().language(catalog().dialect({dialect}), catalog().locale({locale}));
}

std::set<std::string> english_entries(std::string_view section) {
    const auto keys = catalog().fallback_locale().file().at(section).keys();
    return {keys.begin(), keys.end()};
}

Reading load(const fs::path& name, const std::string& text, const Choices& choices) {
    return Loader(catalog(), choices, {}).load(name, text);
}

Outcome run(const Reading& reading, const std::vector<std::string>& input, bool plain, uint64_t steps, bool optimises) {
    if (!reading.runs()) return {{}, reading.findings.errors.front()};
    std::string typed;
    for (const auto& line : input)
        typed += line + "\n";
    MemoryHost host(typed);
    const Language& language = *reading.language;
    const Wording wording(language.locale(), &language.vocabulary);
    Vm vm(host, language.vocabulary.style(wording, plain),
          {.steps = steps > 0 ? std::optional(steps) : std::nullopt, .memory = size_t{64} << 20});
    if (!optimises) vm.take_no_shortcuts();
    try {
        vm.run(reading.program);
    } catch (const Failure& failure) {
        return {host.output(), failure.diagnostic};
    }
    return {host.output(), {}};
}

uint64_t setting(const char* environment_variable, uint64_t otherwise) {
    return std::getenv(environment_variable) ? std::stoull(std::getenv(environment_variable)) : otherwise;
}

std::string rendered(const std::optional<Diagnostic>& diagnostic) {
    return diagnostic ? render(*diagnostic, Wording(catalog().fallback_locale())) : "";
}

std::vector<std::string> annotations(const std::string& text, const std::string& marker) {
    std::vector<std::string> found;
    for (const auto& line : lines_of(text))
        if (const size_t at = line.find(" " + marker); at != std::string::npos)
            found.push_back(line.substr(std::min(at + marker.size() + 2, line.size())));
    return found;
}

} // namespace koine::test
