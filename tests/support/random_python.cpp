#include "support/random_python.hpp"

#include "support/text_grammar.hpp"

namespace koine::test {
namespace {

const TextGrammar rules = {
{"small", {"0", "1", "2", "3", "7", "-1", "-2"}},
{"whole", {"<small>", "a", "b", "<small>", "a", "b", "len(<list>)", "len(<text>)", "(<whole> <whole_sign> <whole>)", "abs(+<whole>)", "int(<real>)", "round(<real>)", "<list>[<place>]", "<fold>(<list>)", "<text>.<search>(<letters>)", "f(<whole>)", "f(<whole>, q=<small>)", "d.get(<letters>, <small>)", "(<whole> if <test> else <whole>)", "math.floor(<real>)", "t[<place>]"}},
{"whole_sign", {"+", "-", "*", "+", "-", "//", "%"}},
{"place", {"0", "1", "-1", "0", "-2", "a"}},
{"fold", {"sum", "min", "max"}},
{"search", {"find", "count", "rfind"}},
{"real", {"x", "x", "0.5", "2.0", "-2.5", "0.1", "1e16", "1e-05", "(<whole> / <divisor>)", "(<real> <whole_sign> <number>)", "float(<whole>)", "round(<real>, 2)", "math.sqrt(abs(+<number>))", "(<small>) ** -1"}},
{"divisor", {"2", "3", "-4", "b"}},
{"number", {"<whole>", "<whole>", "<real>", "(<test>)"}},
{"letters", {"'a'", "'b'", "' '", "'an'", "''"}},
{"text", {"s", "s", "s", "'banana'", "' Hi there '", "\"it's\"", "'a,b,,c'", "'č9'", "<letters>", "str(<value>)", "<text>.<case>()", "<text>[<slice>]", "(<text> + <text>)", "(<text> * <small>)", "<text>.replace(<letters>, <letters>)", "'-'.join(<words>)", "<formatted>", "<text>.<pad>(7)"}},
{"pad", {"center", "ljust", "rjust", "zfill"}},
{"case", {"upper", "lower", "title", "strip", "capitalize", "swapcase", "rstrip"}},
{"formatted", {"f'{a:<whole_layout>}|{s:<text_layout>}'", "f'{x:<real_layout>} {b}'", "f'{xs} {s!r} {t}'", "'{} {:<real_layout>}'.format(<value>, <real>)", "('%d %5.2f %s' % (<whole>, <real>, <value>))", "'{} and {}'.format(<whole>, <text>)"}},
{"whole_layout", {"3", "03d", "+", ",", "b", "^6", ".1f"}},
{"real_layout", {".2f", "8.3f", ".0f", "e", "g", ".1%", ".3", ">9"}},
{"text_layout", {">8", "*^9", ".2", "5"}},
{"slice", {"<small>:", ":<small>", "<small>:<small>", "::-1", "::2", "a:b", "<small>::-1"}},
{"words", {"<text>.split()", "<text>.split(',')", "list(<text>)", "sorted(d)", "list(map(str, <list>))", "sorted(<text>.split(), key=len)"}},
{"list", {"xs", "xs", "xs", "ys", "ys", "[<whole>, <small>]", "<list>[<slice>]", "(<list> + <list>)", "sorted(<list>)", "sorted(<list>, key=lambda v: -v % 3, reverse=<truth>)", "list(range(<small>, <small>))", "[v * <small> for v in <list> if v <compare> <small>]", "([0] * <small>)", "list(d.values())", "list(t)", "sorted(set(<list>))"}},
{"truth", {"True", "False"}},
{"compare", {"<", "<=", "==", "!=", ">", ">="}},
{"test", {"<whole> <compare> <whole>", "a <compare> b", "<small> < a <= <whole>", "<real> <compare> <whole>", "<text> <compare> <text>", "<list> <compare> <list>", "<whole> in <list>", "<letters> not in <text>", "not <value>", "(<test> and <test>)", "(<test> or <test>)", "<text>.isdigit()", "<text>.startswith(<letters>)", "<truth>", "<letters> in d"}},
{"value", {"<whole>", "<whole>", "<real>", "<text>", "<text>", "<list>", "(<test>)", "None", "d", "t", "<words>", "(<whole> or <text>)", "(<whole>, <text>)", "list(zip(xs, s))", "list(enumerate(ys))", "divmod(<whole>, 3)", "{v: v * v for v in <list>}"}},
{"simple", {"print(<value>)", "print(<value>, <value>)", "print(<value>, <value>)", "print(<value>, <value>, sep='|', end='.\\n')", "print(*<list>)", "a = <whole>", "b <whole_sign>= <whole>", "x = <real>", "s = <text>", "s += <text>", "xs = <list>", "ys = xs", "xs += <list>", "a, b = b, a", "a, b = t", "t = (<whole>, <whole>)", "xs.append(<whole>)", "xs[<place>] = <whole>", "xs.<reorder>()", "xs.insert(<small>, <whole>)", "print(xs.pop())", "del ys[<place>]", "d[<letters>] = <whole>", "print(box.add(<whole>), box)", "bump()"}},
{"reorder", {"sort", "reverse"}},
{"jump", {"break", "continue", "pass"}},
{"statement", {"<simple>", "<simple>", "<simple>", "<simple>", "if <test>:\n    <statement>\nelif <value>:\n    <simple>\nelse:\n    <simple>", "for i in range(<small>, 4):\n    if i == <small>:\n        <jump>\n    <statement>\n    print(i)", "for i, v in enumerate(list(<list>)):\n    print(i, v)\n    if v == <small>:\n        break\nelse:\n    <simple>", "for k, v in sorted(d.items()):\n    print(k, v)", "n = 0\nwhile n < 3 and <test>:\n    n += 1\n    <simple>", "try:\n    <statement>\n    print(int(<text>))\nexcept (IndexError, KeyError):\n    print('lookup')\nexcept ValueError:\n    print('value')\nexcept ZeroDivisionError as e:\n    print('zero')\nfinally:\n    <simple>", "match <whole>:\n    case 0 | 1:\n        <simple>\n    case _:\n        <simple>"}},
{"definitions", {"def f(p, q=2):\n    return p * q - a\ndef bump():\n    global b\n    b += 1\nclass Box:\n    def __init__(self, v):\n        self.v = v\n    def add(self, k):\n        self.v += k\n        return self.v\n    def __str__(self):\n        return f'Box {self.v}'"}},
{"program", {"import math\n<definitions>\na = <small>\nb = 3\nx = 1.25\ns = 'an ant'\nxs = [3, 1, 2]\nys = [5, 4]\nt = (1, 2)\nd = {'b': 1}\nbox = Box(1)\n<statement>\n<statement>\n<statement>\nprint(a, b, x, s, xs, ys, d)\n"}},
};

} // namespace

std::string random_python(uint64_t seed) {
    std::mt19937_64 random(seed);
    return expanded(rules, "program", random);
}

} // namespace koine::test
