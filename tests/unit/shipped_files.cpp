// The shipped YAML is not checked at run time, so it is checked here, against itself and against the C++.
#include "parser/dialect/dialect_reader.hpp"
#include "parser/locale/collisions.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/library/library.hpp"
#include "support/running.hpp"

#include <catch2/catch.hpp>

#include <regex>

namespace koine::test {
namespace {

template <class Map>
std::set<std::string> keys_of(const Map& map) {
    std::set<std::string> keys;
    for (const auto& entry : map)
        keys.insert(entry.first);
    return keys;
}

/// The string literals in the product's sources that have the shape of a message id.
std::set<std::string> ids_in_sources() {
    std::set<std::string> families;
    for (const auto& id : english_entries("messages"))
        families.insert(id.substr(0, id.find('.')));
    const std::regex literal(R"re("(([a-z_]+)\.[a-z_-]*)")re");
    std::set<std::string> ids;

    for (const auto* folder :
         {"parser", "runtime", "convert", "classroom", "embed", "cli", "playground/server", "playground/worker"}) {
        for (const auto& file : files_under(folder)) {
            const std::string text = contents(file);
            for (std::sregex_iterator match(text.begin(), text.end(), literal), end; match != end; ++match)
                if (families.contains((*match)[2])) ids.insert((*match)[1]);
        }
    }
    return ids;
}

} // namespace

TEST_CASE("every shipped locale is complete and well-formed") {
    for (const auto& file : files_under("locales")) {
        INFO(file);
        for (const auto& entry : catalog().locale({file.string()}).missing_entries())
            FAIL_CHECK(entry << " is missing");
    }
}

TEST_CASE("every shipped dialect passes the checks on a teacher's file") {
    for (const auto& file : files_under("dialects")) {
        INFO(file);
        const Yaml& document = catalog().read(file);
        REQUIRE(!document.is_shipped());
        if (document.find("abstract")) {
            CHECK(read_dialect(document, Dialect(), catalog().fallback_locale().file()).is_abstract);
            continue;
        }
        const Dialect& checked = catalog().dialect({file.string()});
        // Only in a teacher's file does a built-in take the place of an earlier one.
        CHECK(checked.builtins.size() == catalog().dialect({file.stem().string()}).builtins.size());
        for (const auto& code : catalog().locale_codes())
            CHECK_NOTHROW(catalog().vocabulary(checked, catalog().locale({code})));
    }
}

TEST_CASE("each name of the library is found however it is typed", "[heavy]") {
    for (const auto& dialect : catalog().dialect_names()) {
        for (const auto& code : catalog().locale_codes()) {
            const Language& pair = language(dialect, code);
            for (const LibraryNames* names : {&pair.vocabulary.functions(), &pair.vocabulary.methods()}) {
                for (const auto& [id, spellings] : names->spellings()) {
                    const std::string& written = spellings.front();
                    INFO(dialect << " " << code << " " << written);
                    REQUIRE(names->written(id) == written);
                    REQUIRE(names->find(written) == id);
                    for (const auto& variant : pair.locale().typed_variants(written)) {
                        REQUIRE(!names->find(variant).empty());
                        REQUIRE(!names->find_ignoring_case(fold_case(variant)).empty());
                    }
                }
            }
        }
    }
}

TEST_CASE("no words collide in any shipped pair") {
    for (const auto& dialect : catalog().dialect_names())
        for (const auto& locale : catalog().locale_codes())
            for (const Diagnostic& collision : find_collisions(language(dialect, locale).vocabulary))
                FAIL_CHECK(locale << ": " << rendered(collision));
    CHECK(catalog().dialect_names().size() == files_under("dialects").size() - 1);
}

TEST_CASE("the library and the locales list the same names") {
    auto functions = english_entries("functions");
    functions.merge(english_entries("types"));
    CHECK(keys_of(library().functions()) == functions);
    CHECK(keys_of(library().methods()) == english_entries("methods"));
}

TEST_CASE("every message is defined and used", "[heavy]") {
    const auto used = ids_in_sources();
    const auto defined = english_entries("messages");
    for (const auto& id : used) {
        INFO(id);
        CHECK((id.ends_with('.') || defined.contains(id)));
    }
    for (const auto& id : defined) {
        INFO(id);
        CHECK((used.contains(id) || used.contains(id.substr(0, id.find('.') + 1))));
    }
}

TEST_CASE("the layers that a browser needs include no POSIX header", "[heavy]") {
    const std::regex system_header(R"(#include <((?!unicode/|yaml-cpp/|minizip/|gmp)[^>]*\.h)>)");
    for (const auto* folder : {"parser", "runtime", "convert", "classroom"}) {
        for (const auto& file : files_under(folder)) {
            INFO(file);
            CHECK(!std::regex_search(contents(file), system_header));
        }
    }
}

TEST_CASE("every dialect with extensions can spell every construct") {
    for (const auto& name : catalog().dialect_names()) {
        if (catalog().dialect({name}).manual.is_closed) continue;
        const auto forms = catalog().dialect({name}).forms();
        for (const Construct& construct : constructs()) {
            if (construct.is_shorthand || construct.kind == Kind::block) continue;
            INFO(name << " " << construct.name);
            CHECK(std::ranges::count(forms, &construct, &Form::construct) > 0);
        }
    }
}

} // namespace koine::test
