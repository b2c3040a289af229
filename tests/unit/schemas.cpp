// The JSON Schemas list names that are defined elsewhere. tests/editor/schemas.py tries them with a validator.
#include "support/running.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace koine::test {
namespace {

using Names = std::set<std::string>;

nlohmann::json definition(const std::string& schema, const std::string& name) {
    return nlohmann::json::parse(contents(project_path("schemas/" + schema + ".schema.json")))
        .at("definitions")
        .at(name);
}

Names properties(const std::string& schema, const std::string& name) {
    const auto all = definition(schema, name).at("properties");
    Names names;
    for (const auto& entry : all.items())
        names.insert(entry.key());
    return names;
}

} // namespace

TEST_CASE("the schemas know every keyword and library name") {
    CHECK(properties("locale", "keywords") == english_entries("keywords"));
    for (const auto* schema : {"dialect", "locale"})
        for (const auto* section : {"functions", "types", "methods"})
            CHECK(properties(schema, section) == english_entries(section));
}

TEST_CASE("the dialect schema knows every construct and operation") {
    Names names;
    for (const Construct& construct : constructs())
        names.emplace(construct.name);
    CHECK(properties("dialect", "forms") == names);
    names.merge(english_entries("functions"));
    CHECK(definition("dialect", "forms").at("propertyNames").at("enum").get<Names>() == names);
    CHECK(definition("dialect", "spelled_operations").at("additionalProperties").at("enum") == operation_names());
}

} // namespace koine::test
