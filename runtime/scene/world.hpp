// The robot's grid, and its form as a few lines of text. docs/pictures.md describes that.
#pragma once

#include "parser/source/source_file.hpp"

namespace koine {

struct Square {
    bool is_wall = false, is_goal = false;
    int markers = 0, bricks = 0;

    bool operator==(const Square&) const = default;
};

/// In the order of turns to the left.
enum class Facing : uint8_t { east, north, west, south };

struct Robot {
    int column = 0, row = 0; ///< From the top left.
    Facing facing = Facing::east;

    Robot turned(int quarters_left) const;
    Robot advanced() const;
    bool shares_square_with(const Robot& other) const { return column == other.column && row == other.row; }
};

struct World {
    static constexpr int most_on_a_square = 9;

    int columns = 0, rows = 0;
    std::vector<Square> squares;
    Robot robot;
    bool has_robot = false;  ///< A world that is only compared with may leave it out,
    bool has_facing = false; ///< or leave open where it looks.

    /// Null beyond the edge.
    Square* under(const Robot& place);
    const Square* under(const Robot& place) const;
    std::string text() const;
};

/// A mistake is reported at `where`.
World read_world(std::string_view text, const Span& where, bool needs_robot = true);
/// For a program that was given none.
World empty_world();

} // namespace koine
