#include "classroom/steps/steps.hpp"

#include "classroom/steps/memory_view.hpp"
#include "runtime/limits/limited_run.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

constexpr size_t steps_drawn = 100, steps_outlined = 200'000, frames_drawn = 12;

struct EnoughSteps : std::exception {};

class StepRecorder : public Observer {
public:
    StepRecorder(ReplayHost& host, const TraceSettings& settings, std::optional<size_t> first, Json& answer)
        : host_(host), view_(settings.first_index), first_(first.value_or(0)), outlines_(!first), answer_(answer) {
        answer = {{"first", first_}, {"steps", Json::array()}, {"cut", false}};
        if (outlines_) answer.update({{"lines", Json::array()}, {"depths", Json::array()}});
    }

    void observe(Vm& vm, const Node& node, std::optional<bool> outcome) override {
        if (count_ == (outlines_ ? steps_outlined : std::min(first_ + steps_drawn, steps_outlined)))
            throw EnoughSteps();
        const size_t depth = vm.depth();
        calls_.resize(depth + 1);
        if (is_callable(node.kind) && !outcome && count_ < first_ + steps_drawn)
            calls_[depth] = {call_text(vm), count_};
        if (outlines_) {
            answer_["lines"].push_back(node.span().line());
            answer_["depths"].push_back(depth);
        }
        // The step before the first is looked at too, to see what has changed.
        if (count_ + 1 >= first_ && count_ < first_ + steps_drawn) draw(vm, node, outcome);
        results_.clear();
        ++count_;
    }

    void observe_result(Vm& vm, const Value& result) override {
        if (count_ >= first_ && count_ < first_ + steps_drawn && vm.depth() < calls_.size() && !result.is(Type::none) &&
            results_.size() < frames_drawn)
            results_.push_back(calls_[vm.depth()].text + " → " + vm.abbreviated(result));
    }

private:
    struct OpenCall {
        std::string text;
        size_t step = 0; ///< Tells two calls at one depth apart.
    };

    static std::string call_text(Vm& vm) {
        std::string arguments;
        for (const auto& [variable, value] : vm.variables(vm.depth()))
            if (variable->is_parameter) arguments += (arguments.empty() ? "" : ", ") + vm.abbreviated(value, 24);
        return vm.function_name(vm.depth()) + "(" + arguments + ")";
    }

    void draw(Vm& vm, const Node& node, std::optional<bool> outcome) {
        view_.look_again();
        Json frames = Json::array();
        for (size_t depth = 0; depth <= vm.depth(); ++depth) {
            if (depth > 0 && (depth + frames_drawn <= vm.depth() || calls_[depth].text.empty())) continue;
            Json variables = Json::array();
            for (const auto& [variable, value] : vm.variables(depth))
                if (!value.is_function())
                    variables.push_back(
                        {{"name", variable->name.str()},
                         {"box", view_.box_of(vm, value,
                                              std::to_string(depth) + "." + std::to_string(calls_[depth].step) + "/" +
                                                  variable->name.str())}});
            frames.push_back({{"call", calls_[depth].text}, {"depth", depth}, {"variables", std::move(variables)}});
        }
        if (count_ < first_) return;
        Json step = {{"line", node.span().line()},       {"at", node.span().begin},
                     {"frames", std::move(frames)},      {"results", results_},
                     {"moment", host_.scene().moment()}, {"output", std::exchange(host_.fresh_output, {})}};
        if (outcome)
            step["condition"] =
                condition_text(node) + " → " + (*outcome ? vm.style().true_word : vm.style().false_word);
        answer_["steps"].push_back(std::move(step));
    }

    ReplayHost& host_;
    MemoryView view_;
    size_t first_, count_ = 0;
    bool outlines_;
    Json& answer_;
    std::vector<OpenCall> calls_;
    std::vector<std::string> results_; ///< Of the calls that have ended since the last step.
};

} // namespace

void record_steps(Vm& vm, ReplayHost& host, const std::shared_ptr<const Program>& program,
                  const TraceSettings& settings, std::optional<size_t> first, Json& answer) {
    host.echoes_input = true;
    StepRecorder recorder(host, settings, first, answer);
    const Vm::Observation observation(vm, recorder);
    try {
        run_within(settings.limits, vm, program);
    } catch (const EnoughSteps&) {
        answer["cut"] = true;
    }
}

} // namespace koine
