// What keeps a reading small, at the sizes where it changes.
#include "parser/grammar/memos.hpp"
#include "parser/grammar/tokens.hpp"
#include "parser/tree/program.hpp"
#include "support/running.hpp"

#include <catch2/catch.hpp>

#include <random>

namespace koine::test {
namespace {

TEST_CASE("a node's parts survive copies and moves, inside it and outside") {
    Program program;
    Node& parent = program.make(Kind::block, {});
    std::vector<Node*> items;
    for (int count = 0; count < 6; ++count) {
        items.insert(items.begin(), &program.make(Kind::name, {}));
        parent.parts.insert(parent.parts.begin(), {Role::item, items.front()});
        Node& twin = program.nodes.copy_of(parent);
        Parts moved = std::move(twin.parts);
        twin.parts = std::move(moved);
        CHECK(twin.all(Role::item) == items);
        twin.parts.pop_back();
        CHECK(parent.all(Role::item) == items);
    }
}

TEST_CASE("a node keeps its binding when it gains comments and a scope, and a copy has its own") {
    Binding binding;
    Scope scope;
    NodeStore nodes;
    Node& node = nodes.make(Kind::name, {});
    node.bind(&binding);
    node.add_comment({.text = "second"});
    node.prepend_comments({Comment{.text = "first"}});
    node.set_scope(&scope);

    Node& twin = nodes.make(Kind::name, {}) = node;
    CHECK((twin.binding() == &binding && twin.scope() == &scope));
    CHECK(twin.take_comments().back().text == "second");
    twin.bind(nullptr);
    CHECK(twin.comments().empty());
    CHECK((node.binding() == &binding && node.comments().front().text == "first"));
}

TEST_CASE("a node's text stays where it is while the node is bound, and stays its own") {
    Binding shared;
    NodeStore nodes;
    Node &first = nodes.make(Kind::name, {}), &second = nodes.make(Kind::name, {});
    for (Node* node : {&first, &second}) {
        node->set_text("total");
        const char* before = node->text().data();
        node->bind(&shared);
        CHECK(node->text().data() == before);
    }
    Node& twin = nodes.copy_of(first);
    twin.set_text("sum");
    shared = Binding{.last_is_set = true};
    CHECK((first.text() == "total" && second.text() == "total" && twin.text() == "sum"));
    CHECK((first.binding() == &shared && second.binding() == &shared && twin.binding() == &shared));
    first.bind(nullptr);
    CHECK((first.text() == "total" && !first.binding()));
}

TEST_CASE("a span comes back whole, however long and however far from its neighbours", "[random]") {
    std::mt19937 random(1);
    const auto any_size = [&] { return static_cast<uint32_t>(random() >> 1 >> (random() % 32)); };
    NodeStore nodes;
    Node& reused = nodes.make(Kind::name, {});
    for (int count = 0; count < 2000; ++count) {
        const uint32_t begin = any_size(), end = begin + any_size();
        reused = nodes.make(Kind::name, {nullptr, begin, end});
        CHECK((reused.span().begin == begin && reused.span().end == end));
    }
}

TEST_CASE("a node knows its index and its file on every page, also where that is not the usual file") {
    const auto usual = make_source("usual", "text"), other = make_source("other", "text");
    const std::array files = {usual.get(), usual.get(), other.get(), static_cast<const SourceFile*>(nullptr)};
    NodeStore nodes, copies;
    copies.make(Kind::block, {other.get(), 0, 0});
    for (uint32_t index = 0; index < 1000; ++index) {
        const Node& node = nodes.make(Kind::name, {files.at(index % files.size()), index, index + 1});
        CHECK(node.index() == index);
        for (const Span span : {node.span(), copies.copy_of(node).span()})
            CHECK((span.file == files.at(index % files.size()) && span.begin == index && span.end == index + 1));
    }
    nodes.truncate(150);
    CHECK(nodes.make(Kind::name, {}).index() == 150);
}

TEST_CASE("tokens come back as they went in", "[random]") {
    std::mt19937 random(1);
    const auto below = [&](uint32_t limit) { return static_cast<uint32_t>(random() % limit); };
    std::vector<Token> given;
    Tokens tokens;
    for (uint32_t begin = 0; begin < 100'000; begin += 7) {
        given.push_back({static_cast<Token::Type>(below(4)), below(2) == 0, below(2) == 0,
                         static_cast<uint16_t>(below(3)), below(40), begin, begin + below(4)});
        tokens.push_back(given.back());
    }
    CHECK(std::ranges::equal(tokens, given));
    CHECK(tokens.first_from(15) == 3);
    CHECK(tokens.first_from(70'001) == 10'001);
}

TEST_CASE("a memo lasts only if it was much work") {
    Memos memos;
    const int rule = 0;
    const auto at = [&](uint32_t token) { return Memos::Attempt{&rule, token, {}}; };
    memos.remember(at(0), {nullptr, 7}, 100'000);
    constexpr uint32_t last = 10'000;
    for (uint32_t token = 1; token <= last; ++token)
        memos.remember(at(token), {nullptr, token + 1}, 1);

    const auto end_from = [&](const Memos::Attempt& attempt) {
        const auto* outcome = memos.recall(attempt);
        return outcome ? outcome->end : 0;
    };
    CHECK(end_from(at(0)) == 7);
    CHECK(end_from(at(1)) == 0);
    CHECK(end_from(at(last - 1000)) == last - 999);
    CHECK(end_from({&rule, last, {.in_brackets = true}}) == 0);
}

std::shared_ptr<Program> python_repeated(const std::string& lines, int times) {
    std::string text = "a = b = p = [1, 2]\n";
    for (int time = 0; time < times; ++time)
        text += lines + "\n";
    const Reading reading = load("repeated.py", text);
    REQUIRE(reading.runs());
    return reading.program;
}

TEST_CASE("statements that follow each other share their temporaries and bindings") {
    const std::string lines = GENERATE("a, b = b, a + b", "a, *b = p", "print(sum(x for x in p))",
                                       "for i, (a, b) in enumerate(p):\n    a += 1");
    const auto few = python_repeated(lines, 5), many = python_repeated(lines, 50);
    INFO(lines);
    CHECK(many->variables.size() == few->variables.size());
    CHECK(many->bindings.size() == few->bindings.size());
}

TEST_CASE("unpacking takes three nodes for each name, and two more") {
    CHECK(python_repeated("a, b = p", 20)->nodes.size() - python_repeated("a, b = p", 10)->nodes.size() == 10 * 8);
}

TEST_CASE("a walk keeps its order in a block of any length") {
    const size_t length = GENERATE(3, 1024, 1025);
    NodeStore nodes;
    Node &root = nodes.make(Kind::block, {}), &block = nodes.make(Kind::block, {});
    root.add(Role::item, block);
    for (size_t count = 0; count < length; ++count) {
        block.add(Role::item, nodes.make(Kind::list, {}));
        block.parts.back().node->add(Role::item, nodes.make(Kind::name, {}));
    }
    root.add(Role::item, nodes.make(Kind::name, {}));
    size_t visited = 0;
    walk(root, [&](const Node& node) { return node.index() == visited++; });
    CHECK(visited == nodes.size());
}

} // namespace
} // namespace koine::test
