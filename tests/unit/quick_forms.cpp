// Loops that run long enough to take quick forms, while the types and sizes of their values change under them. No steps
// are counted, since that instruction would stand between those that pair up.
#include "support/running.hpp"

#include <catch2/catch.hpp>

#include <random>

namespace koine::test {
namespace {

class HotLoop {
public:
    explicit HotLoop(uint64_t seed) : random_(seed) {}

    std::string text() {
        std::string text = one_of({"", "// koine: brace en first_index=1\n", "// koine: brace en lists=copied\n",
                                   "// koine: brace en tolerance=0.001\n"});
        text += "function twice(x) { return x + x }\nfunction same(x) { return x }\n";
        text += "grid = [[0]]\nfunction cell(x, y) { return grid[x][y] }\nfunction put(x, y) { grid[x] = y }\n";
        for (int phase = 0; phase < 4; ++phase)
            text += "inputs" + std::to_string(phase) + " = [0, " + literal() + ", " + literal() + ", " + literal() +
                    ", 0]\n";
        text += "for (inputs in [inputs0, inputs1, inputs2, inputs3]) {\nfor (i = 0; i < 120; i += 1) {\n"
                "a = inputs[1]; b = inputs[2]; c = inputs[3]; r = 0; s = 0\n"
                "list = [3, a, 2.5, [1, b]]; table = {1: 4, \"k\": c}; queue = Queue([a]); point = object {x: b}\n"
                "grid = [[1, a, 2], [b, 0.5, 3], [c, 4, [5]], [6, 7, 8]]; row = grid[1]\n"
                "f = " +
                one_of({"twice", "same"}) + "; if (i % 50 == 7) { f = same }\n";
        for (int count = 0; count < 4; ++count)
            text += "try { " + statement() + "; " + statement() + " } catch (error) { s = error.kind }\n";
        return text + "print(r, s, list, table, point, grid, row)\n}\n}\n";
    }

    /// For the rule under which an index counts from the end, a quotient is a decimal and an empty list is false.
    std::string script() {
        std::string text = "for a, b, c in [";
        for (int count = 0; count < 12; ++count)
            text += (count % 3 == 0 ? "(" : "") +
                    one_of({"0", "1", "2", "-1", "-4", "0.5", "-2.0", "3.0", "True", "'k'"}) +
                    (count % 3 == 2 ? "), " : ", ");
        text += "]:\n  for i in range(120):\n    r = s = 0\n    row = [a, 1, [b, 2]]\n    table = {1: a, 'k': b, (1, "
                "2): c}\n";
        for (int count = 0; count < 5; ++count) {
            const std::string given = script_value(2);
            text += "    try:\n      " +
                    one_of({"r = " + given, "row[b] = " + given, "table[(a, 2)] = " + given, "s, r = r, " + given,
                            "s, r = " + given, "if " + given + ": r = i", "for r in " + given + ": s = i",
                            "for s in [1, (2, 3)]: r = " + given}) +
                    "\n    except Exception:\n      s = 'failed'\n";
        }
        return text + "    print(r, s, row, table)\n";
    }

private:
    std::string script_value(int depth) {
        if (depth == 0) return one_of({"a", "b", "c", "i % 3", "2", "-1", "0.5", "row"});
        const std::string left = "(" + script_value(depth - 1) + ")", right = "(" + script_value(0) + ")";
        return one_of({left + one_of({" + ", " - ", " * ", " / ", " == "}) + right, left + " ** 2", "-" + left,
                       "row[" + left + "]", "row[-1][" + left + "]", "table[(" + left + ", 2)]",
                       "table.get(" + left + ")", "max(" + left + ", " + right + ")", "int(" + left + ")",
                       left + one_of({" in table", " in (1, 0.5)"}), "(" + left + ", " + right + ")"});
    }

    std::string one_of(const std::vector<std::string>& choices) { return choices[random_() % choices.size()]; }

    std::string literal() {
        if (random_() % 3 > 0) return one_of({"0", "1", "2", "3", "-1", "-7", "12", "0.5", "-2.25", "2.0"});
        return one_of({"9223372036854775807", "-9223372036854775808", "4294967297", "9007199254740993", "1e308",
                       "\"k\"", "true", "none"});
    }

    std::string value(int depth) {
        if (depth == 0) return one_of({"a", "b", "c", "a", "b", "i", "1", "2", "7", "0.5", "point.x"});
        const std::string left = value(depth - 1), right = value(static_cast<int>(random_() % depth));
        if (random_() % 4 == 0) return compound(left, right);
        if (random_() % 4 > 0)

            return "(" + left + one_of({" + ", " - ", " * ", " + 1 - ", " / ", " % ", " div "}) + right + ")";
        return one_of({"list[" + left + "]", "list[" + left + " + 1]", "list[3][" + left + "]", "table[" + left + "]",
                       "f(" + left + ")", "abs(" + left + ")", "sqrt(" + left + ")", "\"word\"[" + left + "]",
                       "(" + left + " - 1) * " + one_of({"3", "0.5", "(" + right + " - 2)"})});
    }

    /// What has a fused form, or stands in for a call of the library.
    std::string compound(const std::string& left, const std::string& right) {
        const std::string key = one_of({"a", "b", "1", "i % 3"});
        return one_of(
            {"(" + left + " * b + " + right + ")", "(" + left + one_of({" + ", " - "}) + "c * " + right + ")",
             "(a * " + left + " * " + right + ")",
             "(" + left + one_of({" % ", " div "}) + one_of({"3", "10", "4294967311"}) + ")",
             "copy(grid[" + key + one_of({"])", " + 1])"}), "table[\"k\" + " + key + "]", "grid[" + key + "][b]",
             "grid[" + key + "][c + 1]", "cell(" + key + ", c)", "(-" + left + ")",
             one_of({"min(", "max("}) + left + ", " + right + ", a)", "smallest_by([" + left + ", " + right + "])",
             one_of({"floor(", "int(", "as_decimal("}) + left + ")", "as_type(" + left + ", \"number\")",
             "pow(" + left + ", " + one_of({"2", "0.5", "-1"}) + ")", "table.contains(" + left + ")",
             "is_in(" + left + ", " + one_of({"table", "[1, 0.5]"}) + ")", "Tuple([1, " + left + "])[" + key + "]"});
    }

    std::string statement() {
        const std::string given = value(2);
        switch (random_() % 4) {
        case 0:
            return one_of({"r", "a", "point.x", "list[i % 5]", "list[b - 1]", "table[c]", "list[3][1]", "grid[a][b]",
                           "grid[1][i % 3]"}) +
                   " = " + given;
        case 1:
            return "if (" + given + one_of({" < ", " <= ", " > ", " >= ", " == ", " != "}) +
                   one_of({value(1), "1", "none", "true", "\"k\""}) + ") { r = b } else { s = c }";
        case 2:
            return "queue.enqueue(" + given + "); s = queue.dequeue(); r = " +
                   one_of({"list.pop()", "len(list)", "list.pop(0)", "table.get(a, b)", "put(a, b)"});
        default: return "r = " + given + "; s = r + " + value(1);
        }
    }

    std::mt19937_64 random_;
};

TEST_CASE("quick forms change no result", "[random][heavy]") {
    const uint64_t first = setting("KOINE_FIRST_SEED", 1);
    for (uint64_t seed = first; seed < first + setting("KOINE_SEEDS", 120); ++seed) {
        HotLoop loop(seed);
        const bool is_script = seed % 4 == 0;
        const std::string text = is_script ? loop.script() : loop.text();
        INFO("seed " << seed << "\n" << text);
        const Reading reading = load(is_script ? "hot.en.py" : "hot.en.brace", text);
        const Outcome quick = run(reading, {}, true, 0);
        const Outcome general = run(reading, {}, true, 0, false);
        INFO(rendered(quick.error));
        REQUIRE((!quick.error || quick.error->blame == Blame::limit));
        REQUIRE(rendered(quick.error) == rendered(general.error));
        REQUIRE(lines_of(quick.output) == lines_of(general.output));
    }
}

TEST_CASE("a long run takes no stack for its instructions", "[heavy]") {
    const Outcome outcome = run(load("long.en.brace", R"(
        function make(n) { function get() { return n }; return get }
        total = 0
        for (i = 0; i < 400000; i += 1) {
            point = object {x: [i, "a" + "b"]}
            for (letter in point.x[1]) { total += max(make(1)(), point.x.size) }
        }
        print(total))"),
                                {}, true, 0);
    CHECK(outcome.output == "1600000\n");
}

} // namespace
} // namespace koine::test
