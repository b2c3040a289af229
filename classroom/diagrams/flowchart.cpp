// Loops return on the left. Whatever leaves a loop or skips ahead goes down on the right.
#include "classroom/diagrams/diagram.hpp"
#include "classroom/diagrams/flow_piece.hpp"

#include <algorithm>

namespace koine {
namespace {

class Flowchart {
public:
    explicit Flowchart(const DiagramWords& words) : words_(words) {}

    FlowPiece sequence(const PlanSteps& steps) const {
        FlowPiece all;
        for (const PlanStep& step : steps)
            all.append(piece_of(step));
        return all;
    }

private:
    using Type = PlanStep::Type;
    static constexpr double gap = FlowPiece::gap;

    /// A symbol on the main line, and what branches off to its right.
    struct Rung {
        FlowPiece head, arm;
        std::string aside, onwards;
        bool is_dashed = false;
    };

    static double room_for(const std::string& note) { return TextBlock::of(note).width + gap * 0.7; }

    FlowPiece piece_of(const PlanStep& step) const {
        switch (step.type) {
        case Type::action: return flow_symbol(FlowSymbol::process, step.caption);
        case Type::exchange: return flow_symbol(FlowSymbol::data, step.caption);
        case Type::call: return flow_symbol(FlowSymbol::routine, step.caption);
        case Type::finish: {
            FlowPiece end = flow_symbol(FlowSymbol::terminator, step.caption);
            end.flows_on = false;
            return end;
        }
        case Type::leave_loop:
        case Type::next_pass: return {.flows_on = false, .jumps = {{step.type, {}}}};
        case Type::choice:
        case Type::cases: return choice(step);
        case Type::attempt: return attempt(step);
        case Type::loop_after: return loop_testing_after(step);
        default: return loop_testing_before(step);
        }
    }

    FlowPiece choice(const PlanStep& step) const {
        std::vector<Rung> rungs;
        for (const PlanArm& arm : step.arms) {
            Caption test = arm.caption;
            if (step.type == Type::cases) test.text = step.test.text + " = " + test.text;
            if (step.type == Type::cases && rungs.empty()) test.begin = step.test.begin;
            rungs.push_back({flow_symbol(FlowSymbol::decision, test), sequence(arm.steps), words_.yes, words_.no});
        }
        FlowPiece rest = step.otherwise ? sequence(step.otherwise->steps) : FlowPiece();
        if (rungs.size() == 1 && rest.height > 0 && rungs[0].arm.jumps.empty() && !rest.is_bare_jump())
            return fork(std::move(rungs[0]), std::move(rest));
        return ladder(std::move(rungs), std::move(rest));
    }

    FlowPiece attempt(const PlanStep& step) const {
        if (step.arms.empty()) return sequence(step.body);
        FlowPiece handling;
        if (step.arms.size() == 1) {
            handling = flow_symbol(FlowSymbol::preparation, step.arms[0].caption);
            handling.append(sequence(step.arms[0].steps));
        } else {
            std::vector<Rung> handlers;
            for (const PlanArm& arm : step.arms)
                handlers.push_back(
                    {flow_symbol(FlowSymbol::decision, arm.caption), sequence(arm.steps), words_.yes, words_.no});
            handling = ladder(std::move(handlers), piece_of({Type::finish, {words_.on_error}}));
        }
        std::vector<Rung> rungs;
        rungs.push_back(
            {flow_symbol(FlowSymbol::preparation, step.caption), std::move(handling), words_.on_error, {}, true});
        return ladder(std::move(rungs), sequence(step.body));
    }

    /// Two arms side by side. The left one has no jumps, which would have to cross the other.
    static FlowPiece fork(Rung rung, FlowPiece other) {
        FlowPiece all = std::move(rung.head);
        const double half = all.right, middle = all.height / 2, top = all.height;
        const double bottom = top + std::max(rung.arm.height, other.height) + gap;
        all.flows_on = rung.arm.flows_on || other.flows_on;
        all.height = all.flows_on ? bottom : bottom - gap;
        const auto add_arm = [&](FlowPiece arm, const std::string& note, double side) {
            const double x =
                side * std::max(half + room_for(note), (side < 0 ? arm.right : arm.left) + half / 2 + gap / 2);
            all.note_beside(note, {side * half, middle}, side);
            all.draw({{side * half, middle}, {x, middle}, {x, top}}, arm.starts_with_symbol);
            if (arm.flows_on) all.draw({{x, top + arm.height}, {x, bottom}, {0, bottom}});
            all.place(std::move(arm), {x, top});
        };
        add_arm(std::move(rung.arm), rung.aside, -1);
        add_arm(std::move(other), rung.onwards, 1);
        return all;
    }

    static FlowPiece ladder(std::vector<Rung> rungs, FlowPiece rest) {
        constexpr Type joins = Type::choice; // Stands for the end of this ladder, among the jumps.
        FlowPiece all;

        for (Rung& rung : rungs) {
            FlowPiece row = std::move(rung.head);
            const double half = row.right, middle = row.height / 2, head_height = row.height;
            row.note_beside(rung.aside, {half, middle}, 1);
            row.note_below(rung.onwards);
            const double x = std::max(
                {half + room_for(rung.aside), rung.arm.left + half / 2 + gap, rung.arm.left + room_for(rung.onwards)});
            const bool is_level = rung.arm.height == 0;
            const double top = is_level ? middle : head_height + (rung.is_dashed ? gap / 2 : 0);
            row.draw({{half, middle}, {x, middle}, {x, top}}, rung.arm.starts_with_symbol);
            row.figure.lines.back().is_dashed = rung.is_dashed;
            double bottom = top + rung.arm.height;
            if (rung.arm.flows_on && rungs.size() == 1 && rest.height == 0 && rest.flows_on) {
                bottom = std::max(bottom, head_height + gap / 2) + gap;
                row.draw({{x, top + rung.arm.height}, {x, bottom}, {0, bottom}}, true);
            } else if (rung.arm.flows_on) {
                if (!is_level) row.draw({{x, bottom}, {x, bottom + gap / 2}});
                row.jumps.push_back({joins, {x, is_level ? bottom : bottom += gap / 2}});
            }
            row.place(std::move(rung.arm), {x, top});
            if (bottom > row.height) row.draw({{0, row.height}, {0, bottom}});
            row.height = std::max(row.height, bottom);
            all.append(std::move(row));
        }
        if (rest.is_bare_jump()) all.note_below({});
        all.append(std::move(rest));
        all.land(joins);
        return all;
    }

    FlowPiece pass_of(const PlanStep& step) const {
        FlowPiece pass = sequence(step.body);
        pass.land(Type::next_pass);
        pass.append(sequence(step.between));
        return pass;
    }

    FlowPiece loop_testing_before(const PlanStep& step) const {
        const bool counts = step.type == Type::loop_over;
        FlowPiece head =
            counts ? flow_symbol(FlowSymbol::preparation, step.caption) : flow_symbol(FlowSymbol::decision, step.test);
        const Point exit{head.right, head.height / 2}, entry{-head.left, head.height / 2};
        head.note_beside(counts ? words_.done : step.ends_when_true ? words_.yes : words_.no, exit, 1);
        if (!counts) head.note_below(step.ends_when_true ? words_.no : words_.yes);
        FlowPiece loop = std::move(head);
        loop.append(pass_of(step));
        if (std::exchange(loop.flows_on, false)) {
            const double lane = -loop.left - gap, bottom = loop.height + gap;
            loop.draw({{0, loop.height}, {0, bottom}, {lane, bottom}, {lane, entry.y}, entry}, true);
            loop.height = bottom;
        }
        loop.land(step.otherwise ? Type::loop_while : Type::leave_loop, exit);
        if (step.otherwise) {
            FlowPiece otherwise = sequence(step.otherwise->steps);
            // Its jumps belong to an outer loop.
            const auto outer = std::exchange(otherwise.jumps, {});
            const double height = otherwise.height;
            loop.append(std::move(otherwise));
            const double top = loop.height - height;
            loop.land(Type::leave_loop);
            for (const auto& [type, from] : outer)
                loop.jumps.push_back({type, {from.x, from.y + top}});
        }
        FlowPiece all = sequence(step.before);
        all.append(std::move(loop));
        return all;
    }

    FlowPiece loop_testing_after(const PlanStep& step) const {
        FlowPiece loop{.height = 1};
        loop.draw({{0, 0}, {0, 1}});
        loop.append(pass_of(step));
        FlowPiece test = flow_symbol(FlowSymbol::decision, step.test);
        const double half = test.left, half_height = test.height / 2;
        loop.append(std::move(test));
        const Point again{-half, loop.height - half_height};
        loop.note_beside(step.ends_when_true ? words_.no : words_.yes, again, -1);
        const double lane = -loop.left - gap;
        loop.draw({again, {lane, again.y}, {lane, 0}, {0, 0}}, true);
        loop.note_below(step.ends_when_true ? words_.yes : words_.no);
        if (!loop.jumps.empty()) loop.note_below({});
        loop.land(Type::leave_loop);
        return loop;
    }

    const DiagramWords& words_;
};

} // namespace

Figure flowchart_of(const PlanRoutine& routine, const DiagramWords& words) {
    FlowPiece all = flow_symbol(FlowSymbol::terminator, routine.is_main ? Caption{words.start} : routine.title);
    all.append(Flowchart(words).sequence(routine.steps));
    if (all.flows_on) all.append(flow_symbol(FlowSymbol::terminator, {words.end}));
    return std::move(all.figure);
}

} // namespace koine
