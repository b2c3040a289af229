#include "support/random_program.hpp"

#include "parser/print/literals.hpp"
#include "parser/print/printer.hpp"

#include <algorithm>
#include <random>
#include <utility>

namespace koine::test {
namespace {

enum Sort { number, truth, text, list, mixed };
using Nodes = std::vector<Node*>;
using enum Operation;

const std::array<std::vector<std::string>, 5> names = {
    {{"a", "n", "sum"}, {"ok", "ne"}, {"s", "str"}, {"xs", "ys"}, {"m", "obj"}}};
const std::vector<std::string> texts = {"", "x", "a b", " ", "it's", "\"q\"", "$n", "\\n", "line\n", "č😀"};

class Generator {
public:
    Generator(const Language& language, uint64_t seed)
        : dialect_(language.dialect()), spelling_(language.vocabulary), random_(seed), uses_extensions_(chance(4)) {}

    std::string run() {
        Nodes statements;
        for (const Sort sort : {number, truth, text, list, mixed})
            for (const auto& each : names.at(sort))
                statements.push_back(assign(name(each), value(sort, 0)));
        for (size_t count = below(4); count-- > 0;)
            statements.insert(chance(3) ? statements.begin() : statements.end(), function());
        for (size_t count = 1 + below(5); count-- > 0;)
            statement(2, statements);
        for (const auto& sort : names)
            statements.push_back(print({name(sort.front()), name(sort.back())}));
        return print_tree(*block(statements), {}, spelling_);
    }

private:
    size_t below(size_t bound) { return random_() % bound; }
    bool chance(size_t one_in) { return below(one_in) == 0; }
    template <class Item>
    Item pick(const std::vector<Item>& items) {
        return items[below(items.size())];
    }
    Sort any_sort() { return static_cast<Sort>(below(5)); }
    bool has(std::string_view form) const {
        return dialect_.has_own_form(form) || (uses_extensions_ && spelling_.first_form(form));
    }

    Node* make(Kind kind, Parts parts = {}, std::string content = {}) {
        Node& node = program_.make(kind, {});
        parts.erase_if([](const Part& part) { return !part.node; });
        node.parts = std::move(parts);
        node.set_text(std::move(content));
        return &node;
    }
    Node* with(Node* node, Role role, const Nodes& parts) {
        for (Node* part : parts)
            node->add(role, *part);
        return node;
    }
    Node* name(const std::string& typed) { return make(Kind::name, {}, typed); }
    Node* label(const std::string& typed) { return make(Kind::label, {}, typed); }
    Node* integer(size_t value) { return make(Kind::number, {}, std::to_string(value)); }
    Node* block(const Nodes& statements) {
        for (Node* statement : statements)
            statement->written.parenthesized = statement->kind == Kind::binary && dialect_.rules.conditions_are_logical;
        return with(make(Kind::block), Role::item, statements);
    }
    Node* assign(Node* target, Node* value) {
        return make(Kind::assign, {{Role::target, target}, {Role::value, value}});
    }
    Node* call(Node* callee, const Nodes& arguments) {
        return with(make(Kind::call, {{Role::callee, callee}}), Role::argument, arguments);
    }
    Node* library(const std::string& id, const Nodes& arguments) { return call(name(id), arguments); }
    Node* attribute(Node* object, const std::string& typed) {
        return make(Kind::attribute, {{Role::object, object}, {Role::name, label(typed)}});
    }
    Node* index(Node* object, Node* key) { return make(Kind::index, {{Role::object, object}, {Role::key, key}}); }
    Node* variable(Sort sort) {
        const std::string typed = pick(names.at(sort));
        return depth_in_functions_ > 0 && has("outer_name") && chance(4)
                   ? make(Kind::outer_name, {{Role::name, label(typed)}})
                   : name(typed);
    }

    Node* operate(std::vector<Operation> choices, Node* left, Node* right = nullptr) {
        std::erase_if(choices, [&](Operation each) { return !spelling_.operator_for(each); });
        if (choices.empty()) return left;
        Node* node = right ? make(Kind::binary, {{Role::left, left}, {Role::right, right}})
                           : make(Kind::unary, {{Role::value, left}});
        node->operation = pick(choices);
        return node;
    }

    Node* literal(Sort sort) {
        if (sort == mixed) return chance(6) ? make(Kind::none_value) : literal(static_cast<Sort>(below(4)));
        if (sort == number)
            return chance(15) ? make(Kind::number, {}, pick<std::string>({"0.5", "2.0", "0.999999"}))
                              : integer(below(8));
        if (sort == truth) return make(chance(2) ? Kind::true_value : Kind::false_value);
        if (sort == list)
            return with(make(Kind::list), Role::item,
                        {literal(number), literal(number), literal(chance(8) ? mixed : number)});
        const std::string content = pick(texts);
        return make(Kind::text, {}, text_literal(content, dialect_.lexicon) ? content : "y");
    }

    Node* value(Sort sort, int depth) {
        if (depth == 0) return literal(sort);
        if (chance(3)) return chance(4) ? literal(sort) : variable(sort);
        const auto inner = [&](Sort wanted) {
            return depth > 1 ? value(wanted, depth - 1) : chance(3) ? literal(wanted) : variable(wanted);
        };
        if (dialect_.syntax.statements_are_expressions && chance(5)) return statement_as_value(sort, depth - 1);
        if (has("expect") && chance(10))
            return make(Kind::expect,
                        {{Role::value, risky(depth)},
                         {Role::name, label(pick<std::string>({"INVALIDOPERATION", "INDEXERROR", "UNEXPECTEDTYPE"}))},
                         {Role::body, block({inner(sort)})}});
        if (!functions_.empty() && sort == number && chance(3))
            return call(name(pick(functions_)), {inner(number), inner(list)});
        const bool is_lenient = dialect_.rules.meaning.operands == Operands::mixed ||
                                dialect_.rules.meaning.operands == Operands::same_type;
        switch (sort * 10 + below(4)) {
        case 0:
            return operate({add, subtract, multiply}, inner(number),
                           inner(dialect_.rules.meaning.operands == Operands::counting && chance(3) ? truth : number));
        case 1:
            return operate({divide, divide_flooring, divide_truncating, modulo, remainder}, inner(number),
                           integer(1 + below(4)));
        case 2: return chance(2) ? operate({negate}, inner(number)) : library("len", {inner(chance(2) ? list : text)});
        case 3:
            return chance(4) ? operate({bitwise_and, bitwise_or, bitwise_xor}, integer(below(9)), integer(below(9)))
                             : index(inner(list), integer(below(3)));
        case 10: return operate({less, less_or_equal, greater, greater_or_equal}, inner(number), inner(number));
        case 11: {
            const Sort side = any_sort();
            return operate(
                {equal, not_equal}, inner(side),
                inner(chance(4) && dialect_.rules.meaning.operands != Operands::same_type ? any_sort() : side));
        }
        case 12:
            return operate({logical_and, logical_or, logical_xor, logical_nand, logical_nor, logical_xnor, bitwise_and,
                            bitwise_or},
                           condition(depth - 1), condition(depth - 1));
        case 13: return operate({logical_not, bitwise_not}, inner(truth));
        case 20:
        case 21:
            return operate({add}, inner(text), inner(is_lenient && chance(2) ? (chance(2) ? number : truth) : text));
        case 22: return library("toString", {inner(any_sort())});
        case 30:
            return operate({add}, inner(list),
                           inner(dialect_.rules.meaning.operands == Operands::appending ? number : list));
        case 31:
            return with(make(Kind::list), Role::item, {inner(number), inner(number), inner(chance(4) ? list : number)});
        case 40: return dialect_.rules.meaning.grows ? index(variable(list), integer(below(6))) : inner(mixed);
        default: return inner(sort == mixed ? any_sort() : sort);
        }
    }

    Node* condition(int depth) {
        return value(!dialect_.rules.meaning.boolean_only && chance(4) ? any_sort() : truth, std::max(depth, 1));
    }

    /// Likely to fail, in ways that differ between dialects.
    Node* risky(int depth) {
        if (chance(3)) return index(variable(list), value(chance(2) ? number : mixed, 1));
        return operate({add, subtract, multiply, less, equal, logical_and}, value(any_sort(), depth),
                       value(any_sort(), depth));
    }

    Node* statement_as_value(Sort sort, int depth) {
        const auto ending_in = [&](Sort last) {
            Nodes statements;
            if (chance(2)) statement(0, statements);
            statements.push_back(value(last, depth + 1));
            return block(statements);
        };
        if (sort == list && chance(2))
            return make(Kind::for_each,
                        {{Role::target, name("a")}, {Role::value, value(list, 0)}, {Role::body, ending_in(number)}});
        if (chance(3)) return assign(variable(sort), value(sort, depth + 1));
        Node* otherwise = sort == mixed && chance(2) ? nullptr : make(Kind::otherwise, {{Role::body, ending_in(sort)}});
        return make(Kind::if_else,
                    {{Role::condition, condition(depth)}, {Role::body, ending_in(sort)}, {Role::clause, otherwise}});
    }

    Node* print(const Nodes& values) {
        for (const std::string id : {"print", "print_joined", "write"})
            if (dialect_.has_own_form(id)) return with(make(Kind::library_call, {}, id), Role::argument, values);
        if (!dialect_.has_own_form("write_text")) return library("print_values", values);
        return make(Kind::library_call,
                    {{Role::argument, library("toString", {with(make(Kind::list), Role::item, values)})}},
                    chance(2) ? "write_text" : "write_text_line");
    }

    Node* body(int depth, Nodes statements = {}) {
        for (size_t count = 1 + below(3); count-- > 0;)
            statement(depth, statements);
        return block(statements);
    }

    Node* function() {
        const std::string own_name = "f" + std::to_string(++count_);
        const size_t callable_before = functions_.size();
        const int outer_loops = std::exchange(loops_, 0);
        ++depth_in_functions_;
        Nodes statements;
        if (dialect_.rules.outer_names == Rules::OuterNames::definitions || (has("global") && chance(3)))
            statements.push_back(with(make(Kind::global), Role::name,
                                      {name("a"), name("sum"), name("ok"), name("ne"), name("s"), name("str"),
                                       name("ys"), name("m"), name("obj")}));
        if (depth_in_functions_ < 2 && chance(4)) statements.push_back(function());
        Node* code = body(2, statements);
        const bool gives_last = dialect_.rules.function_result == Rules::Result::last_value;
        code->add(Role::item,
                  gives_last ? *value(number, 2) : *make(Kind::return_value, {{Role::value, value(number, 2)}}));
        --depth_in_functions_;
        loops_ = outer_loops;
        functions_.resize(callable_before);
        functions_.push_back(own_name);
        const bool is_definition = dialect_.has_own_form("function_definition");
        Node* node = make(is_definition ? Kind::function_definition : Kind::function,
                          {{Role::target, is_definition ? name(own_name) : nullptr},
                           {Role::parameter, name("n")},
                           {Role::parameter, name("xs")},
                           {Role::body, code}});
        return is_definition ? node : assign(name(own_name), node);
    }

    void loop(int depth, Nodes& out) {
        const std::string counter = chance(2) ? "i" + std::to_string(depth) : "k" + std::to_string(++count_);
        const auto advance = [&] { return assign(name(counter), operate({add}, name(counter), integer(1))); };
        const auto in_body = [&](Nodes first) {
            ++loops_;
            first.push_back(chance(2) ? print({name(counter)}) : assign(variable(number), name(counter)));
            Node* code = body(depth - 1, first);
            --loops_;
            return code;
        };
        const std::string form = pick<std::string>({"count", "for", "for_each", "until", "do_while", "repeat_until"});
        if (form == "count" && has(form)) {
            Node* step = chance(2) ? nullptr : chance(2) ? integer(2) : operate({negate}, integer(1));
            out.push_back(
                make(Kind::counted_loop, {{Role::target, name(counter)},
                                          {Role::from, integer(below(4))},
                                          {Role::to, chance(4) ? library("len", {literal(list)}) : integer(below(4))},
                                          {Role::step, step},
                                          {Role::body, in_body({})}}));
        } else if (form == "for" && has(form)) {
            out.push_back(make(Kind::for_loop, {{Role::start, assign(name(counter), integer(0))},
                                                {Role::condition, operate({less, less_or_equal, not_equal},
                                                                          name(counter), integer(below(4)))},
                                                {Role::step, advance()},
                                                {Role::body, in_body({})}}));
        } else if (form == "for_each" && has(form)) {
            out.push_back(
                make(Kind::for_each,
                     {{Role::target, name(counter)},
                      {Role::value, chance(2) ? variable(list) : library("span", {integer(0), integer(below(4))})},
                      {Role::body, in_body({})}}));
        } else {
            // A borrowed `until` loop would close the dialect's own `repeat` around it.
            const bool is_closer =
                form == "until" && !dialect_.has_own_form(form) && dialect_.has_own_form("repeat_until");
            const Kind kind = !has(form) || is_closer ? Kind::while_loop
                              : form == "until"       ? Kind::until_loop
                              : form == "do_while"    ? Kind::do_while
                                                      : Kind::repeat_until;
            const bool goes_on = kind == Kind::while_loop || kind == Kind::do_while;
            out.push_back(assign(name(counter), integer(0)));
            out.push_back(
                make(kind, {{Role::condition, operate({goes_on ? less : greater}, name(counter), integer(below(3)))},
                            {Role::body, in_body({advance()})}}));
        }
    }

    void statement(int depth, Nodes& out) {
        const Sort sort = any_sort();
        const auto only_if = [&](Node* jump) {
            out.push_back(make(Kind::if_else, {{Role::condition, condition(1)}, {Role::body, block({jump})}}));
        };
        const size_t roll = below(depth > 0 ? 16 : 10);
        if (roll < 2) return out.push_back(print({value(any_sort(), 2), value(any_sort(), 1)}));
        if (roll == 2)
            return out.push_back(
                assign(index(variable(list), integer(below(dialect_.rules.meaning.grows ? 4 : 3))), value(number, 2)));
        if (roll == 3 && (uses_extensions_ || dialect_.rules.meaning.grows))
            return out.push_back(call(attribute(variable(list), "push"), {value(number, 1)}));
        if (roll == 4 && has("update")) {
            Node* update = assign(chance(4) ? index(variable(list), integer(0)) : variable(number), value(number, 1));
            if (dialect_.rules.meaning.operands == Operands::appending && chance(2))
                update = assign(variable(list), value(number, 1));
            update->operation = add;
            return out.push_back(update);
        }
        if (roll == 5 && loops_ > 0 && has("break"))
            return only_if(make(chance(2) ? Kind::break_loop : Kind::continue_loop));
        if (roll == 6 && depth_in_functions_ > 0 && has("return"))
            return only_if(make(Kind::return_value, {{Role::value, value(number, 1)}}));
        if (roll == 7 && !functions_.empty())
            return out.push_back(call(name(pick(functions_)), {value(number, 1), variable(list)}));
        if (roll == 8 && chance(2)) {
            const std::string fresh = pick<std::string>({"t", "u"});
            return void(out.insert(out.end(), {assign(name(fresh), value(sort, 1)), print({name(fresh)})}));
        }
        if (roll < 10) return out.push_back(assign(variable(sort), value(sort, 2)));
        if (roll < 12) return loop(depth, out);
        if (roll == 12 && has("try"))
            return out.push_back(make(Kind::try_catch, {{Role::body, body(depth - 1, {print({risky(1)})})},
                                                        {Role::handler, body(depth - 1)}}));
        Node* otherwise = chance(2) ? nullptr : make(Kind::otherwise, {{Role::body, body(depth - 1)}});
        if (roll == 13 && has("match")) {
            const auto option = [&] {
                return make(Kind::match_case, {{Role::value, literal(number)}, {Role::body, body(depth - 1)}});
            };
            return out.push_back(make(Kind::match, {{Role::value, value(number, 1)},
                                                    {Role::clause, option()},
                                                    {Role::clause, option()},
                                                    {Role::clause, otherwise}}));
        }
        Node* branch = chance(3) && has("else_if")
                           ? make(Kind::branch, {{Role::condition, condition(1)}, {Role::body, body(depth - 1)}})
                           : nullptr;
        out.push_back(make(Kind::if_else, {{Role::condition, condition(2)},
                                           {Role::body, body(depth - 1)},
                                           {Role::clause, branch},
                                           {Role::clause, otherwise}}));
    }

    const Dialect& dialect_;
    Spelling spelling_;
    std::mt19937_64 random_;
    bool uses_extensions_;
    Program program_;
    std::vector<std::string> functions_;
    int depth_in_functions_ = 0;
    int loops_ = 0;
    int count_ = 0;
};

} // namespace

std::string random_program(const Language& language, uint64_t seed) {
    return Generator(language, seed).run();
}

} // namespace koine::test
