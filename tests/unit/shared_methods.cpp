// Objects that share their methods, beside the same objects with a closure for each.
#include "support/running.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

/// Counting steps would turn the sharing off.
Outcome run_both_ways(const std::string& name, const std::string& text) {
    const Reading reading = load(name, text);
    Outcome shared = run(reading, {}, false, 0);
    const Outcome apart = run(reading, {}, false, 0, false);
    CHECK(shared.output == apart.output);
    CHECK(rendered(shared.error) == rendered(apart.error));
    return shared;
}

TEST_CASE("shared methods reach their own object, and their parents' methods") {
    const Outcome outcome = run_both_ways("shapes.py", R"(
class Shape:
    sides = 0
    def __init__(self, size):
        self.size = size
        if size > 1:
            return
        self.size = 1
    def area(self):
        area = self.size * self.size
        return area
    def pop(self):
        return self.area() + self.sides
    def __lt__(self, other):
        return self.area() < other.area()
    def __str__(self):
        return "shape " + str(self.size)
class Box(Shape):
    sides = 6
    def __init__(self, size, depth=2):
        super().__init__(size)
        self.depth = depth
    def area(self):
        return super().area() * self.depth
class Empty:
    def name(self):
        return "empty"
total = 0
for n in range(2000):
    for each in [Shape(n % 4), Box(n % 3), Box(2, 3)]:
        total += each.area() + each.pop()
print(total, min([Box(2), Shape(2)]), Empty().name(), isinstance(Box(1), Shape))
)");
    CHECK(outcome.output == "102992 shape 2 empty True\n");
}

TEST_CASE("a shared method can be kept, compared and replaced") {
    const Outcome outcome = run_both_ways("counter.py", R"(
class Counter:
    def __init__(self):
        self.count = 0
    def tick(self):
        self.count += 1
        return self.count
def quiet():
    return 0
a = Counter()
b = Counter()
kept = a.tick
seen = 0
for n in range(1000):
    kept()
    seen += b.tick()
    if n == 899:
        b.tick = quiet
print(a.count, b.count, seen, kept == a.tick, kept == Counter().tick, hasattr(a, "tick"), hasattr(a, "tock"))
)");
    CHECK(outcome.output == "1000 900 405450 True False True False\n");
}

TEST_CASE("a method whose inner function uses the object keeps its closure") {
    const Outcome outcome = run_both_ways("inner.py", R"(
class Scale:
    def __init__(self, by):
        self.by = by
    def function(self):
        return lambda x: x * self.by
print(Scale(2).function()(4), Scale(3).function()(4))
)");
    CHECK(outcome.output == "8 12\n");
}

TEST_CASE("errors in shared methods name the same places") {
    const std::string use = GENERATE("Ratio(1, 0)", "Ratio(1, 2).times(None)", "Ratio(1, 2).times(1, 2)",
                                     "Ratio(1, 2).time(1)", "Ratio(1)");
    CHECK(run_both_ways("ratio.py", R"(
class Ratio:
    def __init__(self, above, below):
        self.value = above / below
    def times(self, factor):
        return self.value * factor
)" + use)
              .error);
}

TEST_CASE("a shared method that is put into another object keeps its own") {
    const Outcome outcome = run_both_ways("kept.en.brace", R"(
        function Account(first) {
            function open(amount) { me.balance = amount }
            function read() { return me.balance }
            me = of_class(instance(), "Account")
            open(first + 1)
            return me
        }
        account = Account(4)
        holder = object {balance: 9, read: account.read}
        print(holder.read(), account))");
    CHECK(outcome.output == "5 {balance: 5}\n");
}

} // namespace
} // namespace koine::test
