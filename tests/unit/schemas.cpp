// The JSON Schemas list names that are defined elsewhere. Each such list is one line, which is written from here.
// tests/editor/schemas.py tries the schemas with a validator.
#include "support/running.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace koine::test {
namespace {

using Json = nlohmann::json;

std::string describe(const Construct& construct) {
    std::string holes;
    for (const Hole& hole : construct.holes)
        holes += " " + (hole.required() ? "<" + std::string(hole.name) + ">" : "[<" + std::string(hole.name) + ">]");
    return Wording(catalog().fallback_locale())("meaning." + std::string(construct.name)) +
           (holes.empty() ? "" : ". Holes:" + holes);
}

Json generated(const std::string& list) {
    if (list == "operations") return {{"enum", operation_names()}};
    Json properties;
    for (const auto& id : english_entries(list == "forms" ? "functions" : list))
        properties[id] = Json::object();
    if (list == "forms")
        for (const Construct& construct : constructs())
            properties[std::string(construct.name)] = {{"description", describe(construct)}};
    return {{"additionalProperties", false}, {"properties", properties}};
}

} // namespace

TEST_CASE("the schemas list the words, constructs and operations that exist", "[docs]") {
    constexpr std::string_view start = "    \"generated_";
    for (const auto& file : files_under("schemas")) {
        std::string current;
        for (auto line : lines_of(contents(file))) {
            if (line.starts_with(start)) {
                const std::string list = line.substr(start.size(), line.find("\":") - start.size());
                line = std::string(start) + list + "\": " + generated(list).dump() + (line.ends_with(',') ? "," : "");
            }
            current += line + "\n";
        }
        check_generated(file, current);
    }
}

} // namespace koine::test
