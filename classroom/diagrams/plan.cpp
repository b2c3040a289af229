// Works on the tree as it was typed. Lowering would put checks and helpers in that the pupil never wrote.
#include "classroom/diagrams/plan.hpp"

#include "classroom/diagrams/quoting.hpp"
#include "parser/project/catalog.hpp"

#include <algorithm>

namespace koine {
namespace {

using StepType = PlanStep::Type;

constexpr int64_t most_plan_steps = 2000;

bool is_one_of(const Node& node, std::initializer_list<std::string_view> constructs) {
    return node.kind == Kind::short_statement && std::ranges::count(constructs, node.text()) > 0;
}

/// Where the program reads or prints. Only the resolved tree knows that of a dialect's own functions.
std::set<uint32_t> exchanges_in(const Program& program) {
    std::set<uint32_t> places;
    walk(*program.root, [&](const Node& node) {
        const std::string& id = node.binding() ? node.binding()->library : node.text();
        const bool is_library = node.binding() || node.kind == Kind::library_call;
        if (node.kind == Kind::input || (is_library && (id.starts_with("print") || id.starts_with("write") ||
                                                        id.starts_with("read_") || id == "prompt")))
            places.insert(node.span().begin);
        return true;
    });
    return places;
}

class Planner {
public:
    Planner(const Node& root, const TokenList& tokens, const Program& resolved)
        : quote_(tokens), exchanges_(exchanges_in(resolved)) {
        walk(root, [&](const Node& node) {
            if (is_routine(node)) routine_names_.insert(node[Role::target].text());
            if (node.kind == Kind::assign && node.find(Role::value) && node[Role::value].kind == Kind::function)
                routine_names_.insert(node[Role::target].text());
            return true;
        });
        routines.push_back({{}, true, {}});
        PlanSteps steps = steps_of(root);
        routines.front().steps = std::move(steps);
        if (routines.size() > 1 && routines.front().steps.empty()) routines.erase(routines.begin());
    }

    std::vector<PlanRoutine> routines;

private:
    static bool is_routine(const Node& node) {
        return node.kind == Kind::function_definition || node.kind == Kind::procedure_definition ||
               is_one_of(node, {"bare_definition"});
    }

    PlanSteps steps_of(const Node& block) {
        PlanSteps steps;
        add(block, steps);
        return steps;
    }

    void add_routine(Caption title, const Node& body) {
        const size_t index = routines.size();
        if (!owner_.empty()) title.text = owner_ + ": " + title.text;
        routines.push_back({std::move(title), false, {}});
        const std::string owner = std::exchange(owner_, {});
        PlanSteps steps = steps_of(body);
        routines[index].steps = std::move(steps);
        owner_ = owner;
    }

    void add(const Node& node, PlanSteps& steps) {
        if (++count_ > most_plan_steps)
            fail_program(node.span(), Message("diagram.too_large").with("limit", most_plan_steps));
        if (node.kind == Kind::block) {
            for (const Part& part : node.parts)
                add(*part.node, steps);
        } else if (is_routine(node)) {
            add_routine(quote_.head(node), node[Role::body]);
        } else if (is_one_of(node, {"class", "class_of"})) {
            const std::string outer = std::exchange(owner_, node[Role::target].text());
            steps_of(node[Role::body]);
            owner_ = outer;
        } else if (is_one_of(node, {"public", "private"})) {
            add(node[Role::item], steps);
        } else if (is_one_of(node, {"program", "with_file"})) {
            if (node.text() == "with_file") steps.push_back({StepType::action, quote_.head(node)});
            add(node[Role::body], steps);
        } else if (node.kind == Kind::try_catch || is_one_of(node, {"attempt"})) {
            add_attempt(node, steps);
        } else if (node.kind == Kind::if_else || node.kind == Kind::match) {
            steps.push_back(choice(node));
        } else if (is_loop(node.kind) || is_one_of(node, {"count_down", "times", "for_all", "while_else"})) {
            steps.push_back(loop(node));
        } else if (!is_silent(node) && !add_functions_in(node)) {
            steps.push_back({type_of(node), quote_.whole(node)});
        }
    }

    static bool is_silent(const Node& node) {
        return node.kind == Kind::structure ||
               (node.kind == Kind::text && node.span().text().find('\n') != std::string_view::npos) ||
               (node.kind == Kind::short_statement && node.text().ends_with("_mark")) ||
               is_one_of(node, {"heading", "input_note", "output_note", "nothing", "use_modules", "use_names",
                                "use_all_names"});
    }

    /// Returns whether the statement does no more than give one of them its name.
    bool add_functions_in(const Node& statement) {
        const Node* named = statement.kind == Kind::assign ? statement.find(Role::value) : nullptr;
        walk(statement, [&](const Node& node) {
            const Node* value = node.kind == Kind::field ? node.find(Role::value) : nullptr;
            const Node& function = value ? *value : node;
            if (function.kind != Kind::function) return true;
            add_routine(quote_.between((&node == named ? statement : node).span().begin, quote_.head(function).end),
                        function[Role::body]);
            return false;
        });
        return named && named->kind == Kind::function;
    }

    StepType type_of(const Node& node) const {
        if (node.kind == Kind::break_loop) return StepType::leave_loop;
        if (node.kind == Kind::continue_loop) return StepType::next_pass;
        if (node.kind == Kind::return_value || node.kind == Kind::throw_value || is_one_of(node, {"raise_error"}))
            return StepType::finish;
        const auto exchange = exchanges_.lower_bound(node.span().begin);
        if (exchange != exchanges_.end() && *exchange < node.span().end) return StepType::exchange;
        const Node* call = is_one_of(node, {"call_statement"}) ? node.find(Role::value) : &node;
        if (call->kind == Kind::call) call = call->find(Role::callee);
        if (call->kind == Kind::attribute) call = call->find(Role::name);
        return (call->kind == Kind::name || call->kind == Kind::label) && routine_names_.contains(call->text())
                   ? StepType::call
                   : StepType::action;
    }

    /// The condition's words, standing for the whole head.
    Caption test_in(const Caption& head, const Node& condition) const {
        return {quote_.whole(condition).text, head.begin, head.end};
    }

    PlanStep choice(const Node& node) {
        const bool has_cases = node.kind == Kind::match;
        PlanStep step{has_cases ? StepType::cases : StepType::choice, quote_.head(node)};
        auto clauses = node.all(Role::clause);
        if (has_cases)
            step.test = test_in(step.caption, node[Role::value]);
        else
            step.arms.push_back({test_in(step.caption, node[Role::condition]), steps_of(node[Role::body])});
        for (const Node* clause : clauses) {
            Caption caption = quote_.head(*clause);
            if (clause->kind == Kind::branch) caption = test_in(caption, (*clause)[Role::condition]);
            if (clause->kind == Kind::match_case) {
                const Node* guard = clause->find(Role::condition);
                const Node& last = guard ? *guard : *clause->all(Role::value).back();
                const bool takes_all = !guard && last.kind == Kind::name && last.text() == "_";
                caption.text = quote_.between((*clause)[Role::value].span().begin, last.span().end).text;
                if (takes_all) step.otherwise = PlanArm{caption, steps_of((*clause)[Role::body])};
                if (takes_all) continue;
            }
            PlanArm arm{caption, steps_of((*clause)[Role::body])};
            clause->kind == Kind::otherwise ? void(step.otherwise = std::move(arm))
                                            : step.arms.push_back(std::move(arm));
        }
        return step;
    }

    PlanStep loop(const Node& node) {
        const bool tests_after = node.kind == Kind::do_while || node.kind == Kind::repeat_until;
        const Node* condition = node.find(Role::condition);
        PlanStep step{tests_after ? StepType::loop_after
                      : condition ? StepType::loop_while
                                  : StepType::loop_over,
                      tests_after ? quote_.tail(node) : quote_.head(node)};
        step.ends_when_true = node.kind == Kind::until_loop || node.kind == Kind::repeat_until;
        if (condition) step.test = test_in(step.caption, *condition);
        if (condition && node.kind == Kind::for_loop) {
            if (const Node* start = node.find(Role::start)) step.before = steps_of(*start);
            if (const Node* advance = node.find(Role::step)) step.between = steps_of(*advance);
        }
        step.body = steps_of(node[Role::body]);
        if (const Node* otherwise = node.find(Role::handler))
            step.otherwise = PlanArm{quote_.lead_in(*otherwise, nullptr), steps_of(*otherwise)};
        return step;
    }

    void add_attempt(const Node& node, PlanSteps& steps) {
        PlanStep step{StepType::attempt, quote_.head(node)};
        step.body = steps_of(node[Role::body]);
        if (const Node* handler = node.find(Role::handler))
            step.arms.push_back({quote_.lead_in(*handler, node.find(Role::target)), steps_of(*handler)});
        PlanSteps afterwards;
        for (const Node* clause : node.all(Role::clause)) {
            PlanArm arm{quote_.head(*clause), steps_of((*clause)[Role::body])};
            if (clause->text() == "on_error") {
                step.arms.push_back(std::move(arm));
                continue;
            }
            PlanSteps& place = clause->text() == "on_success" ? step.body : afterwards;
            place.push_back({StepType::action, arm.caption});
            std::ranges::move(arm.steps, std::back_inserter(place));
        }
        steps.push_back(std::move(step));
        std::ranges::move(afterwards, std::back_inserter(steps));
    }

    Quoter quote_;
    std::set<uint32_t> exchanges_;
    std::set<std::string> routine_names_;
    std::string owner_; ///< The class whose members are being gone through.
    int64_t count_ = 0;
};

} // namespace

std::vector<PlanRoutine> plan_of(const Reading& reading) {
    if (!reading.program) throw Failure(reading.findings.errors.front());
    const Vocabulary& vocabulary = reading.language->vocabulary;
    Program typed;
    reading.language->grammar.parse(tokenize(*reading.source, vocabulary), typed);
    return Planner(*typed.root, tokenize_as_typed(*reading.source, vocabulary), *reading.program).routines;
}

} // namespace koine
