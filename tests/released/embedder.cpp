// Written against the public headers of release 0.1. It must compile and pass unchanged.
#include <catch2/catch.hpp>
#include <koine/engine.hpp>

TEST_CASE("a C++ program of an earlier release still works") {
    koine::Engine first(koine::EngineSettings{"brace", "de", true, 1000, std::size_t{1} << 24, 100});
    koine::Engine engine = std::move(first);
    std::string printed;
    engine.on_output([&](std::string_view text) { printed += text; });
    engine.on_input([] { return std::optional<std::string>("4"); });
    const koine::NativeFunction twice = [](const std::vector<koine::Data>& all) { return all[0].as_number() * 2; };
    engine.define_function(koine::Spellings{"twice", {{"de", "doppelt"}}}, 1, twice);
    engine.define_value({"sizes"}, koine::Data::Items{1, "two"});
    engine.define_object({"lamp"}, {koine::Member{{"watts"}, {}, 0, 40}, koine::Member{{"dim"}, twice, 1}});
    engine.run("n = doppelt(eingabe()); ausgabe(n, sizes, lamp.watts, lamp.dim(1), wahr)");
    CHECK(printed == "8 [1, \"two\"] 40 2 true\n");
    CHECK(engine.variable("n").value().as_number() == 8);
    CHECK(engine.run("2 ** 70").is<koine::Data::Digits>());
    CHECK(engine.convert("ausgabe(doppelt(1))", "pseudo", "en", false) == "output twice(1)\n");
    engine.interrupt();
    engine.set_language("pseudo", "cs");
    engine.set_limit("loop_statements", std::nullopt);
    try {
        engine.run("\nvypiš nikde");
        FAIL("no error");
    } catch (const koine::Error& error) {
        CHECK(error.cause == koine::Error::Cause::program);
        CHECK(std::tuple(error.code, error.line, error.column) == std::tuple("name.unknown", 2, 7));
    }
}
