// Each limit, at its bound and one below it.
#include "runtime/host/memory_host.hpp"
#include "runtime/limits/limited_run.hpp"
#include "support/running.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

constexpr auto program = R"(
structure Point
    X
end structure
function ONE()
    return 1
end function
function TWO()
    return 2
end function
procedure REST()
end procedure
if ONE() = 1 then
else if TWO() = 2 then
end if
match 1 with
    case 1 then
        REST()
end match
loop while false
end loop
loop until true
end loop
loop N from 1 to 2
end loop
Boolean A
String B
None C
Array D
StaticArray E
DynamicArray F
Dictionary G
Stack H
Queue I
BinaryTree J
Set K
Multiset L
Point M
)";

const std::map<std::string, int64_t> counts_above_one = {
    {"instructions", 16}, {"condition_statements", 2},     {"loop_statements", 3},
    {"functions", 2},     {"functions_and_procedures", 3}, {"variables", 14},
    {"arrays", 3},        {"data_structures", 9}};

/// The name of the limit that stops the run, or empty.
std::string exceeded(const Reading& reading, const std::string& name, int64_t most) {
    Limits limits;
    limits[static_cast<Limit>(std::ranges::find(limit_names(), name) - limit_names().begin())] = most;
    MemoryHost host;
    try {
        Vm vm(host, {});
        run_within(limits, vm, reading.program);
    } catch (const Failure& failure) {
        CHECK(failure.diagnostic.blame == Blame::limit);
        return std::get<std::string>(failure.diagnostic.message.arguments.front().value);
    }
    return {};
}

void check_bound(const Reading& reading, const std::string& name, int64_t count) {
    INFO(name << " in " << reading.source->name());
    REQUIRE(reading.runs());
    CHECK(exceeded(reading, name, count).empty());
    CHECK(exceeded(reading, name, count - 1) == name);
}

} // namespace

TEST_CASE("each of the 29 limits allows its bound and no more") {
    REQUIRE(limit_names().size() == 29);
    const Reading reading = load("all.en.pseudo", program);
    for (const auto& name : limit_names())
        check_bound(reading, name, counts_above_one.contains(name) ? counts_above_one.at(name) : 1);
}

TEST_CASE("variables count over all the calls in progress") {
    check_bound(load("a.brace", "function f(n) { if (n > 1) { f(n - 1) } }\nf(3)\nf(2)"), "variables", 3);
}

TEST_CASE("limits count what a construct does, however it is spelled") {
    check_bound(load("a.kylu", "f <- obj(){ loop iter(a, [1]){ a } }"), "for_loop_statements", 1);
    check_bound(load("a.lc", "f := () { 1 }\ng := () { 2 }"), "functions", 2);
    check_bound(load("a.x", "fun start(){ if (1){ } elif (2){ } }"), "if_statements", 1);
    check_bound(load("a.kef", "func main() { a = 1; b = 2; }"), "numbers", 2);
}

} // namespace koine::test
