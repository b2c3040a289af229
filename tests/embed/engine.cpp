// The public interface, linked as its users link it.
#include <catch2/catch.hpp>
#include <koine/engine.hpp>

#include <future>

using koine::Data;
using koine::Engine;
using Arguments = std::vector<Data>;

namespace {

template <class Work>
koine::Error error_of(Work work) {
    try {
        work();
    } catch (const koine::Error& error) {
        return error;
    }
    FAIL("there was no error");
    return koine::Error("");
}

} // namespace

TEST_CASE("an engine gives the last value and keeps its variables") {
    Engine engine({.dialect = "ludolf"});
    CHECK(engine.run("n := 20\n[n + 1, 0.5, \"č\", true, {a: 1}]") ==
          Data::Items{21, 0.5, "č", true, Data::Entries{{"a", 1}}});
    engine.set_language("kylu", "cs");
    CHECK(engine.run("n ^ 16") == Data::Digits{"655360000000000000000"});
    CHECK(engine.variable("n") == Data(20));
    CHECK(!engine.variable("m"));
}

TEST_CASE("native functions and read-only objects have a name in each locale") {
    Engine engine({.dialect = "x", .locale = "de"});
    engine.define_function({"twice", {{"de", "doppelt"}}}, 1,
                           [](const Arguments& given) { return Data(2 * given[0].as<int64_t>()); });
    engine.define_object({"lamp", {{"de", "lampe"}}},
                         {{.names = {"watts", {{"de", "watt"}}}, .value = 40},
                          {{"smash"}, [](const Arguments&) -> Data { throw std::runtime_error("ouch"); }}});
    CHECK(engine.run("funktion start(){ rückgabe doppelt(lampe.watt) + twice(1) }") == Data(82));
    CHECK(error_of([&] { engine.run("lampe.watt = 60"); }).code == "run.attribute_is_fixed");
    CHECK(error_of([&] { engine.run("doppelt(\"a\")"); }).code == "run.host_arguments");
    CHECK(error_of([&] { engine.run("doppelt()"); }).code == "run.argument_count");
    const auto error = error_of([&] { engine.run("\nlampe.smash()"); });
    CHECK((error.line == 2 && error.message == "smash: ouch"));
    CHECK(engine.convert("wenn (doppelt(lampe.watt)){ }", "kylu", "en") ==
          "?? koine: kylu en tolerance=0\nif (bool(twice(lamp:watts))){ }\n");
}

TEST_CASE("the host supplies input, output and limits") {
    Engine engine({.max_steps = 100});
    std::string output;
    engine.on_output([&](std::string_view text) { output += text; });
    engine.on_input([] { return "6"; });
    engine.run("input N\noutput N * 7");
    CHECK(output == "42\n");
    CHECK(error_of([&] { engine.run("loop while true\nend loop"); }).cause == koine::Error::Cause::limit);
    engine.set_limit("if_statements", 0);
    CHECK(error_of([&] { engine.run("if N then\nend if"); }).code == "limit.in_source");
    CHECK(error_of([&] { engine.set_limit("if", 0); }).cause == koine::Error::Cause::settings);
    CHECK(error_of([&] { engine.run("read_file(\"CMakeLists.txt\")"); }).code == "file.not_allowed");
    CHECK(error_of([&] { engine.run("A = []\nA[0] = A\nA"); }).code == "limit.display_depth");
}

TEST_CASE("another thread can interrupt a run, while a second engine goes on") {
    Engine endless;
    std::promise<void> started;
    endless.on_output([&](std::string_view) { started.set_value(); });
    auto stopped =
        std::async(std::launch::async, [&] { return endless.run("X = 1\noutput X\nloop while true\nend loop"); });
    started.get_future().wait();
    Engine other({.dialect = "brace"});
    CHECK(other.run("X = 2; X") == Data(2));
    endless.interrupt();
    CHECK(error_of([&] { stopped.get(); }).code == "limit.interrupted");
    endless.interrupt();
    CHECK(endless.run("X") == Data(1));
}
