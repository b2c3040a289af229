// A program as both kinds of diagram see it: its few shapes of control, with the words as they were typed.
#pragma once

#include "parser/project/reading.hpp"

namespace koine {

/// With the part of the source that it stands for.
struct Caption {
    std::string text;
    uint32_t begin = 0, end = 0;
};

struct PlanStep;
using PlanSteps = std::vector<PlanStep>;

struct PlanArm {
    Caption caption; ///< A condition, the values of a case, or the head of a handler.
    PlanSteps steps;
};

struct PlanStep {
    enum class Type : uint8_t {
        action,
        exchange, ///< Input or output.
        call,     ///< Of one of the program's routines.
        finish,   ///< Leaves the routine.
        leave_loop,
        next_pass,
        choice,
        cases,
        loop_while, ///< Tests before each pass.
        loop_after, ///< Tests after each pass.
        loop_over,  ///< Counts, or goes through items.
        attempt,
    };

    Type type = Type::action;
    Caption caption;   ///< The statement, or its head.
    Caption test = {}; ///< A loop's condition, or the value that cases are matched with.
    bool ends_when_true = false;
    PlanSteps body = {};
    std::vector<PlanArm> arms = {};
    std::optional<PlanArm> otherwise = {}; ///< After a loop, for when it was not left early.
    PlanSteps before = {}, between = {};   ///< What a loop's head does at first, and after each pass.
};

struct PlanRoutine {
    Caption title;
    bool is_main = false;
    PlanSteps steps;
};

/// The main program, unless it is empty, and then each routine.
std::vector<PlanRoutine> plan_of(const Reading& reading);

/// The words that a diagram adds, in the program's language.
struct DiagramWords {
    std::string yes, no, start, end, done, on_error;
};

} // namespace koine
