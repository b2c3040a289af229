// Steps that make no list, beside the same steps with every list made.
#include "support/running.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

std::string printed_both_ways(const std::string& name, const std::string& text) {
    const Reading reading = load(name, text);
    const Outcome quick = run(reading), plain = run(reading, {}, false, 0, false);
    CHECK(quick.output == plain.output);
    CHECK(rendered(quick.error) == rendered(plain.error));
    return quick.output + (quick.error ? quick.error->message.id : "");
}

TEST_CASE("a span is searched, measured and multiplied as its list would be") {
    CHECK(printed_both_ways("spans.pseudo", R"(
loop FIRST from -3 to 3
    loop LAST from -3 to 3
        for each STRIDE in [-2, -1, 1, 3, 0.5]
            output length(span(FIRST, LAST, STRIDE)), product(span(FIRST, LAST, STRIDE))
            for each X in [-3, -1, 0, 2, 3, 1.5, 2.0, "2", true, -9223372036854775807 - 1]
                output is_in(X, span(FIRST, LAST, STRIDE)), is_in(X, span(FIRST, LAST)), is_in(X, span(LAST))
            end for
        end for
    end loop
end loop
output product(span(1, 22))
output is_in(1, span(1, 5, 0))
)")
              .ends_with("51090942171709440000\nrun.bad_step"));
}

TEST_CASE("a reversed span is counted through as its list would be") {
    CHECK(printed_both_ways("backwards.pseudo", R"(
LEAST = -9223372036854775807 - 1
for each BOUNDS in [[2, 5], [3, 3], [4, 1], [0.5, 2], [1, 2.5], [LEAST, LEAST + 2], [1, "2"]]
    for each N in reversed(span(BOUNDS[0], BOUNDS[1]))
        output N
    end for
end for
)") == "4\n3\n2\n1.5\n0.5\n2\n1\n-9223372036854775807\n-9223372036854775808\nrun.bad_argument");
}

TEST_CASE("keys are searched, counted and gone through as their list would be") {
    CHECK(printed_both_ways("keys.pseudo", R"(
function RING()
    function keys()
        return [1, "z"]
    end function
    return instance()
end function
for each HOLDER in [{1: 0, "a": 0, Tuple([1, 2]): 0, [3]: 0}, RING()]
    FOUND = ""
    for each X in [1, 1.0, true, "a", "z", Tuple([1, 2]), [1, 2], Tuple([3]), [3]]
        FOUND = FOUND + int(is_in(X, HOLDER.keys()))
    end for
    for each KEY in HOLDER.keys()
        FOUND = FOUND + " " + KEY
        break
    end for
    output FOUND, length(HOLDER.keys())
end for
output is_in(1, [1].keys())
)") == "110101001 1 4\n110010000 1 2\nrun.no_attribute");
}

TEST_CASE("each loop over a set or dictionary sees it as it was when that loop began") {
    CHECK(printed_both_ways("loops.py", R"(
numbers, table = {2, 1}, {2: 0, 1: 0}
for turn in range(3):
    for n in numbers:
        numbers.add(n + 2)
        numbers.discard(1)
    for key in table:
        table[key + 2] = 0
        table.pop(1, 0)
    print([n for n in numbers], [key for key in table])
numbers.pop()
print([n for n in numbers])
)") == "[2, 3, 4] [2, 4, 3]\n[2, 3, 4, 5, 6] [2, 4, 3, 6, 5]\n[2, 3, 4, 5, 6, 7, 8] [2, 4, 3, 6, 5, 8, 7]\n"
       "[3, 4, 5, 6, 7, 8]\n");
}

TEST_CASE("rows that are made in turn are those of the zipped lists") {
    CHECK(printed_both_ways("rows.py", R"(
names = ["a", "b", "c"]
def spoil():
    names[1] = "x"
    names.append("y")
kept = []
for row in zip(names, "1234", {7: 0, 8: 0, 9: 0, 10: 0}, range(9)):
    spoil()
    if row[3] == 1:
        continue
    kept.append(row)
print(kept, row)
for name, n in zip(names, [1, 2]):
    print(name, n)
for key, item in {}.items():
    print(key)
for row in zip(names, 5):
    print(row)
)") == "[('a', '1', 7, 0), ('c', '3', 9, 2)] ('c', '3', 9, 2)\na 1\nx 2\nrun.not_iterable");
}

TEST_CASE("a set that is only read is left as it is, and the result is another") {
    CHECK(printed_both_ways("sets.py", R"(
small, large = {1, 2.0}, {1.0, 2, 3}
for other in [large, [1, 2, 3], {1: 0, 2: 0, 3: 0}]:
    both = small.intersection(other)
    both.add(9)
    print(small.issubset(other), small.isdisjoint(other), small.union(other), small.difference(other), both)
print(large & small, large ^ small, large < small, set(large) == large, {True} == {1}, sum(large), small, large)
)") == "True False {1, 2.0, 3} set() {1, 2.0, 9}\nTrue False {1, 2.0, 3} set() {1, 2.0, 9}\n"
       "True False {1, 2.0, 3} set() {1, 2.0, 9}\n{1.0, 2} {3} False True True 6.0 {1, 2.0} {1.0, 2, 3}\n");
}

TEST_CASE("a kind is told without its list, and an object's by its classes") {
    CHECK(printed_both_ways("kinds.pseudo", R"(
function MAKE()
    return of_class(instance(), "list")
end function
for each X in [[1], 1, MAKE(), Stack()]
    if NOT is_in("list", kinds_of(X)) then
        output "not"
    end if
    output is_in("list", kinds_of(X))
end for
)") == "true\nnot\nfalse\ntrue\nnot\nfalse\n");
}

/// The guard counts a step for every hundred items that are copied.
void check_takes_few_steps(const std::string& question) {
    const std::string holders = "few, many = {1, 2}, set(range(10000))\ntable = {n: n for n in many}\n";
    const Outcome outcome = run(
        load("large.py", holders + "for n in range(2000):\n    " + question + "\nprint('done')\n"), {}, false, 150'000);
    INFO(question << rendered(outcome.error));
    CHECK(outcome.output == "done\n");
}

TEST_CASE("asking a large holder a small question takes few steps") {
    check_takes_few_steps(GENERATE("n in table.keys()", "len(table.keys())", "len(table.values())", "n in range(10000)",
                                   "len(range(10000))", "few.issubset(many)", "few.isdisjoint(many)",
                                   "many.isdisjoint(few)", "many & few", "few.difference(many)",
                                   "any(x > 9 for x in reversed(range(10000)))", "many |= few", "many -= few"));
}

TEST_CASE("copying a large dictionary counts as steps") {
    const std::string copying = GENERATE("table.copy()", "other.update(table)", "other |= table");
    const std::string text = "table, other = {n: n for n in range(1000)}, {}\nfor n in range(500):\n    ";
    CHECK(!run(load("idle.py", text + "n"), {}, false, 7000).error);
    CHECK(rendered(run(load("busy.py", text + copying), {}, false, 7000).error).find("limit.steps") !=
          std::string::npos);
}

// Not for the sanitizers, whose collection after each allocation drops the list.
TEST_CASE("loops over a holder that has not changed share one list", "[heavy]") {
    check_takes_few_steps(GENERATE("any(x > 9 for x in many)", "any(x > 9 for x in table.keys())"));
}

} // namespace
} // namespace koine::test
