#include "classroom/marking/test_run.hpp"

#include "classroom/exercises/exercise.hpp"
#include "classroom/marking/comparing.hpp"
#include "classroom/marking/requirements.hpp"
#include "classroom/marking/scenes.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/host/memory_host.hpp"
#include "runtime/limits/limited_run.hpp"
#include "runtime/vm/input_reader.hpp"

namespace koine {
namespace {

constexpr size_t spare_output = size_t{1} << 20;

class TestHost : public MemoryHost {
public:
    TestHost(const Test& test, std::string input)
        : MemoryHost(std::move(input), 2 * test.expected.value_or("").size() + spare_output), test_(test) {
        for (const auto& [name, content] : test.files)
            write_file(name, content, WriteMode::overwrite);
        if (test.world) Host::scene().start_in(*test.world);
    }

    std::optional<std::string> read_line() override {
        if (!test_.compares_questions && !output().empty()) asked_at_.insert(output().size());
        return MemoryHost::read_line();
    }
    uint64_t random_seed() const override { return test_.seed; }

    /// A question ends its line, as the Enter after the answer would.
    std::vector<PrintedLine> printed() const {
        std::vector<PrintedLine> lines;
        for (size_t start = 0, end = 0; start < output().size(); start = end) {
            const auto asked = asked_at_.upper_bound(start);
            end = std::min(output().find('\n', start), output().size() - 1) + 1;
            const bool is_question = asked != asked_at_.end() && *asked <= end;
            if (is_question) end = *asked;
            lines.push_back({output().substr(start, end - start - (output()[end - 1] == '\n' ? 1 : 0)), is_question});
        }
        return lines;
    }

private:
    const Test& test_;
    std::set<size_t> asked_at_;
};

std::string global_called(const std::string& name, Vm& vm) {
    const auto folded = [](const std::string& text) { return fold_case(to_nfc(text)); };
    std::string found;
    for (const auto& each : vm.global_names())
        if (vm.global(each).is(Type::closure) && (each == name || (found.empty() && folded(each) == folded(name))))
            found = each;
    return found;
}

} // namespace

Tester::Tester(Reading reading, const Assignment& assignment, Workspace& workspace, const TimedRun& timed)
    : reading_(std::move(reading)), assignment_(assignment), workspace_(workspace), catalog_(workspace.catalog),
      timed_(timed), wording_(workspace.wording().locale(), &reading_.language->vocabulary),
      spelling_(catalog_, assignment.course.folders) {
    if (!reading_.runs()) throw Failure(reading_.findings.errors.front());
    const auto met = assignment.required.empty() ? std::set<std::string>() : requirements_met(*reading_.program);
    for (const auto& name : assignment.required)
        if (!met.contains(name)) fail_program({}, Message("grade.lacks").with("name", name));
}

TestRun Tester::run(const Test& test) const {
    const bool is_literal = assignment_.format == 1;
    TestHost host(test, is_literal ? test.input : spelling_.of_input(test.input));
    TestRun result;
    try {
        Vm vm(host, reading_.language->vocabulary.style(wording_, true), assignment_.guards);
        if (!test.call.empty()) {
            timed_(vm, assignment_.seconds, [&] { result.found = result_of_call(test, vm); });
            if (!test.expected) return result;
            const Value wanted = parse_typed_value(vm.heap(), trim(spelling_.of_input(*test.expected)), Style());
            require_matching_result(result.found, vm.display(wanted), test, spelling_);
            return result;
        }
        timed_(vm, assignment_.seconds, [&] { run_within(assignment_.course.limits, vm, reading_.program); });
        if (test.expected && is_literal) require_same_output(host.output(), *test.expected);
        if (test.expected && !is_literal) require_matching_output(host.printed(), test, spelling_);
        if (test.world && (test.final_world || !test.expected)) require_final_world(*host.scene().world, test);
        if (!test.drawing.empty()) require_same_drawing(host.scene().drawing, drawing_wanted_by(test));
    } catch (const Failure& failure) {
        result.failure = failure.diagnostic;
    }
    if (test.call.empty()) result.found = is_literal ? host.output() : without_questions(host.printed());
    result.scene = std::move(host.scene());
    return result;
}

Drawing Tester::drawing_wanted_by(const Test& test) const {
    if (test.drawing != drawing_of_solution) return drawing_from_text(test.drawing);
    const Test input_alone{.name = test.name, .input = test.input, .files = test.files, .seed = test.seed};
    TestRun run =
        Tester(*program_in(assignment_, "solution", workspace_), assignment_, workspace_, timed_).run(input_alone);
    if (!run.failure && run.scene.drawing.visible_marks().empty())
        run.failure = Diagnostic{Message("grade.no_drawing")};
    if (run.failure)
        fail_settings(test.span,
                      Message("grade.solution_fails").with("name", test.name).with("reason", run.failure->message));
    return std::move(run.scene.drawing);
}

/// The program runs first, as far as it gets, so that its functions and constants are there.
std::string Tester::result_of_call(const Test& test, Vm& vm) const {
    std::optional<Diagnostic> early_end;
    try {
        run_within(assignment_.course.limits, vm, reading_.program);
    } catch (const Failure& failure) {
        if (failure.diagnostic.blame == Blame::limit && failure.diagnostic.message.id != "limit.steps") throw;
        early_end = failure.diagnostic;
    }
    const size_t open = test.call.find('(');
    const std::string name(trim(test.call.substr(0, open)));
    const std::string own_name = global_called(name, vm);
    if (own_name.empty()) {
        if (early_end && early_end->message.id != "run.end_of_input") throw Failure(*early_end);
        fail_program({}, Message("grade.no_function").with("name", name));
    }

    // Values and not their text are handed over, since each dialect writes them in its own way.
    const Value arguments =
        parse_typed_value(vm.heap(), "[" + test.call.substr(open + 1, test.call.size() - open - 2) + "]", Style());
    if (!arguments.is_list()) fail_settings(test.span, Message("grade.bad_call"));
    std::vector<std::string> given{"tested_function_"};
    const Value function = vm.global(own_name);
    vm.global(given.front()) = function;
    std::string text;
    for (const Value& argument : arguments.as<List>().items) {
        given.push_back("tested_argument_" + std::to_string(given.size()));
        vm.global(given.back()) = argument;
        text += (text.empty() ? "" : ", ") + given.back();
    }
    const Reading call = read_as(make_source(test.call, given.front() + "(" + text + ")"),
                                 catalog_.language(catalog_.default_dialect(), catalog_.fallback_locale()), {},
                                 {.given = &given, .gives_last_value = true});
    call.program->semantics = reading_.program->semantics;
    vm.print_results(false);
    try {
        return vm.display(vm.run(call.program));
    } catch (Failure& failure) {
        if (failure.diagnostic.location.file != call.source.get()) throw;
        fail_program({}, Message("grade.not_callable").with("call", test.call));
    }
}

} // namespace koine
