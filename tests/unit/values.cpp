// The layouts that make texts and lists quick, at the sizes where they change.
#include "runtime/values/dictionary.hpp"
#include "runtime/values/objects.hpp"
#include "runtime/values/reciprocal.hpp"

#include <catch2/catch.hpp>

#include <map>
#include <random>

namespace koine::test {
namespace {

constexpr size_t enough_memory = size_t{64} << 20;

TEST_CASE("a text is the same key however it was put together") {
    Heap heap(enough_memory);
    auto& lengths = heap.make<Dictionary>(heap);
    const std::string ending = GENERATE("", "ž");
    std::string letters;
    for (size_t length = 0; length < Text::least_buffered + 10; ++length) {
        const Text& whole = make_text(heap, letters + ending);
        lengths.set(make_text(heap, letters + ending), Value::of_size(length));
        for (size_t cut = 0; cut <= length; ++cut) {
            Text& joined = concatenate(heap, make_text(heap, letters.substr(0, cut)),
                                       make_text(heap, letters.substr(cut) + ending));
            const Value* found = lengths.find(joined);
            REQUIRE((joined == whole && joined.utf8() == letters + ending && found &&
                     found->integer == std::ssize(letters)));
        }
        REQUIRE(!lengths.find(make_text(heap, letters + '\0' + ending)));
        letters += static_cast<char>('a' + length % 26);
    }
}

TEST_CASE("an integer finds the decimal key that equals it") {
    Heap heap(enough_memory);
    auto& table = heap.make<Dictionary>(heap);
    table.set(Value::of_decimal(2), Value::none());
    CHECK(table.find(Value::of_integer(2)));
    CHECK(!table.find(Value::of_integer(3)));
}

TEST_CASE("keys that come and go are found, and stay in their order", "[random]") {
    Heap heap(enough_memory);
    auto& table = heap.make<Dictionary>(heap);
    std::vector<int64_t> expected;
    std::mt19937 random(1);
    const int64_t spacing = GENERATE(1, 1000, int64_t{1} << 32);
    for (int round = 0; round < 5000; ++round) {
        const int64_t key = static_cast<int64_t>(random() % 60) * spacing;
        const bool was_there = std::erase(expected, key) > 0;
        REQUIRE((table.find(Value::of_integer(key)) != nullptr) == was_there);
        REQUIRE(table.remove(Value::of_integer(key)).is_set() == was_there);
        if (!was_there) table.set(Value::of_integer(expected.emplace_back(key)), Value::none());
        std::vector<int64_t> keys;
        table.for_each([&](const Value& each, const Value& /*item*/) { keys.push_back(each.integer); });
        REQUIRE(keys == expected);
    }
}

TEST_CASE("integers that are asked for in order are found, whatever is added and removed meanwhile", "[random]") {
    constexpr int64_t count = 1000;
    Heap heap(enough_memory);
    auto& table = heap.make<Dictionary>(heap);
    std::map<int64_t, int64_t> expected;
    std::mt19937 random(1);
    int64_t number = 0;
    for (int64_t step = 0; step < 100'000; ++step) {
        const auto choice = random() % 100;
        number = (choice == 0 ? static_cast<int64_t>(random()) : number + (choice < 30 ? 0 : 1)) % count;
        const Value key = Value::of_integer(number);
        const Value* found = table.find(key);
        if (found ? found->integer != expected.at(number) : expected.contains(number)) FAIL("at step " << step);
        if (random() % 20 == 0) {
            table.remove(key);
            expected.erase(number);
        } else {
            table.set(key, Value::of_integer(step));
            expected[number] = step;
        }
    }
    CHECK(table.size() == expected.size());
}

TEST_CASE("a reciprocal divides exactly, also next to a multiple", "[random]") {
    std::mt19937_64 random(1);
    const auto of_any_size = [&] { return static_cast<int64_t>(random() >> (1 + random() % 63)); };
    for (int round = 0; round < 20'000; ++round) {
        const int64_t divisor = round == 0 ? INT64_MAX : std::max<int64_t>(of_any_size(), 2);
        const int64_t multiple = std::max(INT64_MAX / divisor >> round % 63, int64_t{1}) * divisor;
        for (const int64_t dividend : {int64_t{0}, multiple - 1, multiple, of_any_size(), INT64_MAX})
            if (Reciprocal::of(divisor).divide(dividend) != dividend / divisor) FAIL(dividend << " / " << divisor);
    }
    CHECK(Reciprocal::of(7).divide(48) == 6);
}

TEST_CASE("a list that is used as a queue keeps its order, and reuses its room", "[random]") {
    Heap heap(size_t{1} << 20);
    Items& items = make_list(heap, Type::dynamic_array).items;
    std::mt19937 random(1);
    int64_t added = 0;
    int64_t taken = 0;
    bool is_in_order = true;
    while (taken < 200'000) {
        if (items.empty() || random() % 2 == 0) {
            items.push_back(Value::of_integer(added++));
        } else {
            is_in_order &= items.front().integer == taken++;
            items.pop_front();
        }
    }
    CHECK(is_in_order);
    CHECK(std::ssize(items) == added - taken);
}

} // namespace
} // namespace koine::test
