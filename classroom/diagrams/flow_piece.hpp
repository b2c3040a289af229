// A part of a flowchart. The flow enters at (0, 0) and leaves at (0, height), and nothing lies outside its extent. So
// pieces can be put together without looking inside them, and no line can cross a symbol.
#pragma once

#include "classroom/diagrams/figure.hpp"

namespace koine {

struct FlowPiece {
    static constexpr double gap = 20;

    /// A line that still has to reach its loop. No symbol lies level with it on its right.
    struct Jump {
        PlanStep::Type type;
        Point from;
    };

    Figure figure;
    double left = 0, right = 0, height = 0;
    bool flows_on = true;
    bool starts_with_symbol = false;
    std::vector<Jump> jumps;

    /// Takes in another piece and its jumps. The height is left to the caller.
    void place(FlowPiece other, const Point& entry);
    void append(FlowPiece next);
    void draw(std::vector<Point> points, bool has_arrow = false);
    /// Above a level line that starts at `from` and goes to the side with this sign.
    void note_beside(const std::string& text, const Point& from, double side);
    /// Lengthens the flow, with a word beside it.
    void note_below(const std::string& text);
    /// Brings the jumps of one type down a lane on the right, and into the flow at the bottom.
    void land(PlanStep::Type type, std::optional<Point> also_from = {});
    bool is_bare_jump() const { return figure.symbols.empty() && !flows_on; }
};

enum class FlowSymbol : uint8_t { process, data, routine, terminator, decision, preparation };

FlowPiece flow_symbol(FlowSymbol shape, const Caption& caption);

} // namespace koine
