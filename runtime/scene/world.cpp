#include "runtime/scene/world.hpp"

#include "parser/source/diagnostic.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

namespace koine {
namespace {

constexpr std::u32string_view facing_signs = U">^<v";
constexpr int longest_side = 50;

/// Each sign is a square, unless the line has spaces. Then each word is.
std::vector<std::u32string> squares_in(std::string_view line) {
    std::vector<std::u32string> squares(1);
    const std::u32string signs = to_utf32(line);
    const bool has_words = std::ranges::any_of(signs, is_space);
    for (const char32_t sign : signs) {
        if (!squares.back().empty() && (!has_words || is_space(sign))) squares.emplace_back();
        if (!is_space(sign)) squares.back() += sign;
    }
    return squares;
}

void take_sign(char32_t sign, World& world, const Robot& place, const Span& where) {
    Square& square = world.squares.back();
    const size_t facing = facing_signs.find(sign == 'V' ? 'v' : sign);
    if (facing != std::u32string_view::npos || sign == '@') {
        if (std::exchange(world.has_robot, true)) fail_settings(where, Message("world.one_robot"));
        world.has_facing = sign != '@';
        world.robot = {place.column, place.row, world.has_facing ? static_cast<Facing>(facing) : Facing::east};
    } else if (sign >= '0' && sign <= '9') {
        square.markers = square.markers * 10 + static_cast<int>(sign - '0');
    } else if (sign == 'o') {
        ++square.bricks;
    } else if (sign == '#' || sign == '*') {
        (sign == '#' ? square.is_wall : square.is_goal) = true;
    } else if (sign != '.') {
        fail_settings(
            where, Message("world.bad_sign").with("sign", printable(std::u32string{sign})).with("line", place.row + 1));
    }
    if (std::max(square.markers, square.bricks) > World::most_on_a_square)
        fail_settings(where, Message("robot.full").with("limit", World::most_on_a_square));
}

std::string signs_of(const Square& square) {
    if (square.is_wall) return "#";
    return (square.markers > 0 ? std::to_string(square.markers) : "") + std::string(square.bricks, 'o') +
           (square.is_goal ? "*" : "");
}

} // namespace

Robot Robot::turned(int quarters_left) const {
    return {column, row, static_cast<Facing>((static_cast<int>(facing) + quarters_left) & 3)};
}

Robot Robot::advanced() const {
    const auto along = [&](Facing up, Facing down) { return facing == up ? 1 : facing == down ? -1 : 0; };
    return {column + along(Facing::east, Facing::west), row + along(Facing::south, Facing::north), facing};
}

const Square* World::under(const Robot& place) const {
    const bool is_inside = place.column >= 0 && place.column < columns && place.row >= 0 && place.row < rows;
    return is_inside ? &squares[place.row * columns + place.column] : nullptr;
}

Square* World::under(const Robot& place) {
    return const_cast<Square*>(std::as_const(*this).under(place));
}

std::string World::text() const {
    std::vector<std::string> words;
    std::ranges::transform(squares, std::back_inserter(words), signs_of);
    if (has_robot)
        words[robot.row * columns + robot.column].insert(
            0, 1, has_facing ? static_cast<char>(facing_signs[static_cast<size_t>(robot.facing)]) : '@');
    size_t width = 1;
    for (const auto& word : words)
        width = std::max(width, word.size());
    std::string text;
    for (size_t index = 0; index < words.size(); ++index) {
        const std::string word = words[index].empty() ? "." : words[index];
        const bool ends_row = (index + 1) % columns == 0;
        text += word + (ends_row ? "\n" : width > 1 ? std::string(width + 1 - word.size(), ' ') : "");
    }
    return text;
}

World read_world(std::string_view text, const Span& where, bool needs_robot) {
    World world;
    std::istringstream lines{std::string(text)};
    for (std::string line; std::getline(lines, line);) {
        if (trim(line).empty()) continue;
        const auto row = squares_in(trim(line));
        if (row.size() > longest_side || world.rows == longest_side)
            fail_settings(where, Message("world.too_large").with("limit", longest_side));
        if (world.rows > 0 && std::ssize(row) != world.columns)
            fail_settings(where, Message("world.ragged").with("line", world.rows + 1));
        world.columns = static_cast<int>(row.size());
        for (int column = 0; column < world.columns; ++column) {
            world.squares.emplace_back();
            for (const char32_t sign : row[column])
                take_sign(sign, world, {column, world.rows}, where);
            if (world.squares.back().is_wall && row[column].size() > 1)
                fail_settings(
                    where, Message("world.bad_sign").with("sign", printable(row[column])).with("line", world.rows + 1));
        }
        ++world.rows;
    }
    if (world.rows == 0 || (needs_robot && !world.has_facing)) fail_settings(where, Message("world.one_robot"));
    return world;
}

World empty_world() {
    constexpr int side = 8;
    return {side, side, std::vector<Square>(size_t{side} * side), {0, side - 1}, true, true};
}

} // namespace koine
