#include "support/random_filling.hpp"

#include "support/text_grammar.hpp"

namespace koine::test {
namespace {

const TextGrammar filling_rules = {
    {"size", {"3", "2", "2", "0", "-1", "length([1, 2])"}},
    {"end", {"N", "N", "M", "M", "M - 1", "2"}},
    {"i", {"I", "I", "I - 1", "I + 1"}},
    {"j", {"J", "J", "J - 1", "J + 1"}},
    {"aside",
     {"X = 1", "X = 1", "X = 1", "X = 1", "X = 1", "X = 1", "X = 1", "X = 1", "output T", "output T.size", "U = T",
      "peek()", "M = M - 1", "T.push([9])"}},
    {"in_loop",
     {"<aside>", "<aside>", "<aside>", "<aside>", "<aside>", "output T[<i>]", "T[I + 1] = [7]",
      "if I = 1 then\n    continue\nend if", "if I = 1 then\n    break\nend if"}},
    {"item", {"I", "I", "T.size", "T[<i>]"}},
    {"cell", {"I * J", "I + J", "T.size", "T[I]"}},
    {"set_item",
     {"T[I] = <item>", "T[I] = <item>", "T[I + 1] = 1", "if I = 0 then\n    T[I] = 1\nelse\n    T[I] = T[<i>]\nend if",
      "if I = 1 then\n    T[I] = 1\nend if"}},
    {"set_cell",
     {"T[I][J] = <cell>", "T[I][J] = 0\noutput T[I][J], T[I][J + 1]", "T[I][J + 1] = 1",
      "if I = 0 OR J = 0 then\n    T[I][J] = 0\nelse\n    T[I][J] = T[I - 1][<j>]\nend if",
      "if I = 0 OR J = 0 then\n    T[I][J] = 0\nelse\n    T[I][J] = T[I][<j>]\nend if"}},
    {"row_end", {"<end>", "<end>", "<end>", "I"}},
    {"cells", {"loop J from 0 to <row_end>\n    <set_cell>\n    <aside>\nend loop"}},
    {"row", {"<cells>", "T[I] = []\n<cells>", "T[I] = []\n<in_loop>\n<cells>"}},
    {"first_row", {"loop J from 0 to <end>\n    T[0][J] = J\nend loop", "T[0] = [1]"}},
    {"beyond", {"N", "M", "N + 1", "M + 1", "1", "N mod 3"}},
    {"later", {"<aside>", "<aside>", "N = N + 1", "M = M + 1"}},
    {"list",
     {"loop I from 0 to <end>\n    <in_loop>\n    <set_item>\n    <in_loop>\nend loop",
      "T[0] = 5\n<aside>\nloop I from 1 to <end>\n    <set_item>\nend loop",
      "loop I from 1 to <end>\n    T[<i>] = I\nend loop"}},
    {"table",
     {"loop I from 0 to <end>\n    <row>\n    <in_loop>\nend loop",
      "<first_row>\n<aside>\nloop I from 1 to <end>\n    <row>\nend loop"}},
    {"new_row", {"X = 1", "X = 1", "T[N + 1][0] = 5"}},
    {"filling",
     {"T = []\n<list>\n<later>\noutput T[<beyond>], T[<beyond>]\nloop K from 0 to <end>\n    output T[K]\nend loop",
      "T = []\n<table>\n<later>\n<new_row>\nloop K from 0 to T.size - 1\n    output T[K][<beyond>], T[K][M]\nend "
      "loop"}},
    {"program", {"function peek()\n    output <shown>\nend function\nN = <size>\nM = <size>\n<filling>\noutput T\n"}},
    {"shown", {"T", "0"}},
};

} // namespace

std::string random_filling(uint64_t seed) {
    std::mt19937_64 random(seed);
    return expanded(filling_rules, "program", random);
}

} // namespace koine::test
