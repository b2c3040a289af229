// Two passes: each block learns the least size that it needs, and is then stretched over the room that it is given.
#include "classroom/diagrams/diagram.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace koine {
namespace {

struct Block {
    double width = 0, height = 0;
    std::function<void(const Rectangle&, Figure&)> draw;
};

constexpr double inset = 8, bar_width = 24, text_margin = 5;

/// `indent` leaves room on the left for the symbol's strokes.
Figure::Symbol symbol_in(const Rectangle& room, const Caption& caption, double indent = 0) {
    Figure::Symbol symbol{corners_of(room), TextBlock::of(caption.text, 30), caption.begin, caption.end};
    symbol.text.centre = {room.left + inset + indent + symbol.text.width / 2,
                          room.top + text_margin + symbol.text.height / 2};
    return symbol;
}

Block simple_block(const Caption& caption, PlanStep::Type type = PlanStep::Type::action) {
    const bool is_call = type == PlanStep::Type::call;
    const bool is_exit = type >= PlanStep::Type::finish;
    const double indent = is_call ? inset : is_exit ? 2 * inset : 0;
    const TextBlock text = TextBlock::of(caption.text, 30);
    return {
        text.width + 2 * inset + indent + (is_call ? inset : 0), text.height + 2 * text_margin,
        [=](const Rectangle& room, Figure& figure) {
            auto& strokes = figure.symbols.emplace_back(symbol_in(room, caption, indent)).strokes;
            for (const double x : is_call ? std::vector{room.left + inset, room.right - inset} : std::vector<double>())
                strokes.push_back({{x, room.top}, {x, room.bottom}});
            if (is_exit)
                strokes.push_back(
                    {{room.left + indent, room.top}, {room.left, room.centre().y}, {room.left + indent, room.bottom}});
        }};
}

Block centred_block(const Caption& caption, bool takes_middle) {
    Block block = simple_block(caption);
    block.draw = [=](const Rectangle& room, Figure& figure) {
        Point& centre = figure.symbols.emplace_back(symbol_in(room, caption)).text.centre;
        centre = {room.centre().x, takes_middle ? room.centre().y : centre.y};
    };
    return block;
}

/// The last one takes the height that is left over.
Block stack_of(std::vector<Block> blocks) {
    if (blocks.empty()) return centred_block({"∅"}, true);
    Block all;
    for (const Block& block : blocks) {
        all.width = std::max(all.width, block.width);
        all.height += block.height;
    }
    all.draw = [blocks = std::move(blocks)](const Rectangle& room, Figure& figure) {
        double top = room.top;
        for (const Block& block : blocks) {
            block.draw({room.left, top, room.right, &block == &blocks.back() ? room.bottom : top + block.height},
                       figure);
            top += block.height;
        }
    };
    return all;
}

Block pair_of(Block upper, Block lower) {
    std::vector<Block> both;
    both.push_back(std::move(upper));
    both.push_back(std::move(lower));
    return stack_of(std::move(both));
}

/// A bar down the left of `inner`, with the caption above it or below.
Block framed(const Caption& caption, Block inner, bool is_below) {
    const Block head = simple_block(caption);
    Block all{std::max(head.width, inner.width + bar_width), head.height + inner.height};
    all.draw = [=, inner = std::move(inner)](const Rectangle& room, Figure& figure) {
        const double x = room.left + bar_width, y = is_below ? room.bottom - head.height : room.top + head.height;
        const double closed = is_below ? room.bottom : room.top, open = is_below ? room.top : room.bottom;
        figure.symbols
            .emplace_back(symbol_in({room.left, std::min(y, closed), room.right, std::max(y, closed)}, caption))
            .outline = {{room.left, closed}, {room.right, closed}, {room.right, y}, {x, y},
                        {x, open},           {room.left, open}};
        inner.draw({x, std::min(y, open), room.right, std::max(y, open)}, figure);
    };
    return all;
}

/// A triangle over columns. Its tip is where the last column begins, if that is the one for all other cases.
Block branching(const Caption& test, std::vector<Block> columns, bool has_rest, const DiagramWords* answers) {
    const TextBlock text = TextBlock::of(test.text, 16);
    // The text has the upper half of the triangle, whose bottom is half as wide as its top.
    const double head = 2 * (text.height + 3);
    double widths = 0, height = 0;
    for (Block& column : columns) {
        if (answers)
            column.width =
                std::max(column.width,
                         2 * TextBlock::of(&column == columns.data() ? answers->yes : answers->no).width + 2 * inset);
        widths += column.width;
        height = std::max(height, column.height);
    }
    Block all{std::max(widths, 2 * (text.width + inset)), head + height};
    all.draw = [=, columns = std::move(columns)](const Rectangle& room, Figure& figure) {
        const double stretch = room.width() / widths, bottom = room.top + head;
        const double tip = has_rest ? room.right - columns.back().width * stretch : room.right;
        Figure::Symbol symbol{corners_of({room.left, room.top, room.right, bottom}), text, test.begin, test.end};
        symbol.text.centre = {(tip + room.centre().x) / 2, room.top + 2 + text.height / 2};
        symbol.strokes.push_back({{room.left, room.top}, {tip, bottom}, {room.right, room.top}});
        for (double x = room.left; const Block& column : columns) {
            if (x > room.left && x < tip - 1)
                symbol.strokes.push_back({{x, room.top + head * (x - room.left) / (tip - room.left)}, {x, bottom}});
            column.draw({x, bottom, x + column.width * stretch, room.bottom}, figure);
            x += column.width * stretch;
        }
        figure.symbols.push_back(std::move(symbol));
        if (!answers) return;
        const double y = bottom - diagram_line_height / 2 - 1;
        figure.add_note(answers->yes, {room.left + text_margin + TextBlock::of(answers->yes).width / 2, y});
        figure.add_note(answers->no, {room.right - text_margin - TextBlock::of(answers->no).width / 2, y});
    };
    return all;
}

class Structogram {
public:
    explicit Structogram(const DiagramWords& words) : words_(words) {}

    Block sequence(const PlanSteps& steps) const {
        std::vector<Block> blocks;
        for (const PlanStep& step : steps)
            blocks.push_back(block_of(step));
        return stack_of(std::move(blocks));
    }

private:
    Block block_of(const PlanStep& step) const {
        if (step.type < PlanStep::Type::choice) return simple_block(step.caption, step.type);
        if (step.type == PlanStep::Type::choice) return choice(step);
        if (step.type == PlanStep::Type::cases) return cases(step);
        std::vector<Block> frames;
        frames.push_back(framed(step.caption, sequence(step.body), step.type == PlanStep::Type::loop_after));
        for (const PlanArm& arm : step.arms)
            frames.push_back(framed(arm.caption, sequence(arm.steps), false));
        if (step.otherwise) frames.push_back(framed(step.otherwise->caption, sequence(step.otherwise->steps), false));
        return stack_of(std::move(frames));
    }

    Block choice(const PlanStep& step) const {
        Block rest = step.otherwise ? sequence(step.otherwise->steps) : sequence({});
        for (auto arm = step.arms.rbegin(); arm != step.arms.rend(); ++arm) {
            std::vector<Block> columns;
            columns.push_back(sequence(arm->steps));
            columns.push_back(std::move(rest));
            rest = branching(arm->caption, std::move(columns), true, &words_);
        }
        return rest;
    }

    Block cases(const PlanStep& step) const {
        std::vector<Block> columns;
        const auto add = [&](const PlanArm& arm) {
            columns.push_back(pair_of(centred_block(arm.caption, false), sequence(arm.steps)));
        };
        std::ranges::for_each(step.arms, add);
        if (step.otherwise) add(*step.otherwise);
        if (columns.empty()) return simple_block(step.caption);
        return branching(step.test, std::move(columns), step.otherwise && !step.arms.empty(), nullptr);
    }

    const DiagramWords& words_;
};

} // namespace

Figure structogram_of(const PlanRoutine& routine, const DiagramWords& words) {
    constexpr double least_width = 240;
    const Block all = Structogram(words).sequence(routine.steps);
    Figure figure;
    double top = 0, width = std::max(all.width, least_width);
    if (!routine.is_main) {
        const Block title = simple_block(routine.title);
        width = std::max(width, title.width);
        title.draw({0, 0, width, top = title.height}, figure);
        figure.symbols.back().is_title = true;
    }
    all.draw({0, top, width, top + all.height}, figure);
    return figure;
}

} // namespace koine
