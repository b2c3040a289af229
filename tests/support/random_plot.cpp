#include "support/random_plot.hpp"

#include "parser/print/printer.hpp"
#include "support/running.hpp"
#include "support/text_grammar.hpp"

#include <map>
#include <random>

namespace koine::test {
namespace {

/// In the syntax of brace.
const TextGrammar rules = {
    {"list", {"a", "a", "a", "b"}},
    {"small", {"0", "1", "2", "3"}},
    {"items", {"[2, 1]", "[1, 2, 3]", "[3, 1, 2, 5]"}},
    {"number", {"<small>", "n", "m", "len(<list>)", "<list>[0]"}},
    {"bound", {"len(<list>)", "len(<list>) - 1", "n", "m"}},
    {"less", {"<", "<", "<="}},
    {"offset", {"", "", " + 1", " - 1"}},
    {"change", {"l.push(7)", "l.pop()", "l[0] = 9", "l[0] = l[1]", "l = l + l", "n = n + 1", "show(l)"}},
    {"result", {"l", "l", "l", "len(l)", "function () { return len(l) }", "object {get: function () { return l[0] }}"}},
    {"function_body",
     {"<change>\n return <result>", "<change>\n if (len(l) > <small>) { throw 1 }\n return <result>", "return <result>",
      "<change>\n <change>\n return <result>"}},
    {"value",
     {"<list>", "<list>", "f(<list>)", "<number>", "<list>[<number><offset>]",
      "(value of if (n > 1) { 1 } else { len(f(<list>)) })"}},
    {"simple",
     {"show(<value>)", "show(<value>, <value>)", "<list> = f(<list>)", "a = f(a)", "b = a", "b = f(a)",
      "<list>.push(<number>)", "<list>[<small>] = <number>", "f(<list>)", "n = <number>", "m = <number>"}},
    {"jump", {"break", "continue", "show(0)"}},
    {"statement",
     {"<simple>", "<simple>", "<simple>", "for (x in <list>) { show(x)\n <simple> }",
      "try { <simple> } catch (e) { show(\"caught\") }",
      "for (i from 0 to <bound>) { if (i > 6) { break }\n <simple>\n show(i) }", "k = f(<list>)\n <simple>\n show(k())",
      "k = f(<list>)\n <simple>\n show(k.get())", "<bounded>", "<table>", "<scoped>", "<typed>", "<objects>"}},
    {"bounded",
     {"if (<held> <less> len(a)) { if (<held> <less> <held>) { show(a[<held><offset>]) } }",
      "if (m <less> len(a)) { if (n <less> m) { show(a[n<offset>]) } }",
      "g = [[1, 2], <items>]\n <regrid>\n show(g[<small>][<small>])"}},
    {"held", {"n", "m"}},
    {"regrid", {"g[0] = [1]", "h = g\n h[1] = []", "g[0][0] = 5", "g[1].pop()", "g.push([])"}},
    {"table",
     {"d = <holder>\n for (i from 0 to len(d) - 1) { if (i < <small>) { d[i<offset>] = 4 }\n show(i) }\n show(d)"}},
    {"holder", {"{0: 6}", "{0: 1, 1: 2}", "[6]"}},
    {"scoped",
     {"if (n > <small>) { function g() { return 1 } } else { function g() { return <number> } }\n show(g())",
      "for (x in [1, 2, 3]) { y = x * 2\n <capture>\n if (y > <small>) { <jump> }\n show(y) }\n show(map(kept, "
      "function (h) { return h() }))",
      "function g() { n = 5\n <forget>\n return n }\n show(g(), n)"}},
    {"capture", {"kept.push(function () { return y })", "show(filter(a, function (z) { return z > y }))"}},
    {"forget", {"delete n", "if (m > 1) { delete n }", "n = n + 1"}},
    {"typed",
     {"t = read_value()\n if (t == <small>) { show(\"hit\") }\n u = <test> <both> t > 100\n show(u)",
      "t = read_value()\n u = read_value()\n show(t[u<offset>])"}},
    {"test", {"false", "true", "n > 1"}},
    {"both", {"&&", "&", "|"}},
    {"attribute", {"falls", "pokud", "count", "void"}},
    {"objects",
     {"struct S { <attribute> = 3 }\n show(has_attribute(S(), \"<attribute>\"))",
      "function make(v) { function <hook>(k) { @v = @v + k\n return @v }\n return instance() }\n o = make(1)\n"
      " show(o.v, <with_object>, o.v)",
      "function make(v) { function run(me) { i = 0\n while (i <less> @v<offset>) { <meddle>\n show(i)\n i = i + 1 }\n "
      "return 0 }\n"
      " return instance() }\n o = make(4)\n o.run(o)"}},
    {"hook", {"ADD", "ADD", "GETITEM"}},
    {"with_object",
     {"o + 1", "o[1]", "(value of if (o + 1 > 0) { 1 } else { 2 })", "(value of if (o[1] > 0) { 1 } else { 2 })"}},
    {"meddle", {"me.v = me.v - 1", "@v = @v - 1", "show(me.v)"}},
    {"more", {"", "", "<statement>", "<statement>\n<statement>"}},
    {"last", {"", "show(a)", "show(a, b)", "show(b)"}},
    {"start", {"1", "2", "2", "2.5"}},
    {"program",
     {"function f(l) { <function_body> }\n a = <items>\n b = [4]\n kept = []\n n = <small>\n m = <start>\n"
      " <statement>\n <more>\n <last>"}},
};

/// Takes what the dialect has in the place of an operator that it lacks. The program then means what it means there.
void fit(Node& node, const Spelling& spelling) {
    const std::map<Operation, Operation> stand_ins = {{Operation::logical_and, Operation::bitwise_and},
                                                      {Operation::bitwise_and, Operation::logical_and},
                                                      {Operation::bitwise_or, Operation::logical_or}};
    if (stand_ins.contains(node.operation) && !spelling.operator_for(node.operation))
        node.operation = stand_ins.at(node.operation);
    if (node.kind == Kind::name && node.text() == "show") node.set_text("print_values");
    if (node.written.looks_like_call) node.parts.erase(node.parts.begin());
    const bool has_no_value_of = spelling.vocabulary().dialect().syntax.statements_are_expressions;
    for (Part& part : node.parts)
        if (part.node->kind == Kind::value_of && has_no_value_of) part.node = part.node->find(Role::value);
    node.set_span({});
}

} // namespace

std::string random_plot(const Language& target, uint64_t seed) {
    std::mt19937_64 random(seed);
    const Language& brace = language("brace");
    Program program;
    program.source = make_source({}, expanded(rules, "program", random));
    brace.grammar.parse(tokenize(*program.source, brace.vocabulary), program);
    const Spelling spelling(target.vocabulary);
    walk(*program.root, [&](Node& node) {
        fit(node, spelling);
        return true;
    });
    return print_tree(*program.root, {}, spelling);
}

std::vector<std::string> plot_input(uint64_t seed) {
    const std::vector<std::string> lines = {"abc", "hello", "0", "2", "[5, 6, 7]", "{1: 8}"};
    std::mt19937_64 random(~seed);
    return {lines[random() % lines.size()], std::to_string(random() % 3)};
}

} // namespace koine::test
