#include "classroom/exercises/exercise_requests.hpp"

#include "classroom/marking/test_run.hpp"
#include "classroom/pictures/scene_picture.hpp"
#include "convert/translate.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

/// As SVG: how the test begins, how it should end, and how it did.
Json pictures_of(const Test& test, const TestRun& run, const Tester& tester) {
    const auto of_world = [](const std::optional<World>& world) {
        Scene scene;
        if (world) scene.start_in(*world);
        return world ? scene_as_svg(scene) : "";
    };
    return {{"given", of_world(test.world)},
            {"expected",
             test.drawing.empty() ? of_world(test.final_world) : scene_as_svg({tester.drawing_wanted_by(test)})},
            {"found", scene_as_svg(run.scene)}};
}

} // namespace

Json limits_as_json(const Limits& limits) {
    Json all = Json::object();
    for (size_t index = 0; index < limit_count; ++index)
        if (const auto most = limits[static_cast<Limit>(index)]) all[limit_names()[index]] = *most;
    return all;
}

Json describe_exercise(const Assignment& assignment, const Language& language, Workspace& workspace) {
    Json answer = {{"name", assignment.name},
                   {"file", assignment.file.stem().string()},
                   {"task", assignment.task_in(language.locale().code())},
                   {"limits", limits_as_json(assignment.course.limits)},
                   {"starter", ""},
                   {"errors", Json::array()}};
    if (!assignment.tests.empty() && assignment.tests.front().world)
        answer["world"] = assignment.tests.front().world->text();
    if (const auto starter = program_in(assignment, "starter", workspace, false)) {
        const Conversion conversion = &starter->language->dialect() == &language.dialect()
                                          ? translate(*starter, language)
                                          : convert(*starter, language, {.natural = true});
        answer["starter"] = starter->language == &language || !conversion.refusals.empty()
                                ? std::string(starter->source->text())
                                : conversion.text;
    }
    return answer;
}

Json check_exercise(const Assignment& assignment, const Reading& reading, Workspace& workspace, const TimedRun& timed) {
    constexpr size_t longest_shown = 4000;
    const Tester tester(reading, assignment, workspace, timed);
    Json tests = Json::array();
    for (const Test& test : assignment.tests) {
        const TestRun run = tester.run(test);
        tests.push_back({{"name", test.name},
                         {"input", test.call.empty() ? test.input : test.call},
                         {"expected", test.expected.value_or("")},
                         {"found", run.found.substr(0, longest_shown)}});
        if (test.checks_scene()) tests.back()["pictures"] = pictures_of(test, run, tester);
        if (run.failure) tests.back()["failure"] = as_json(*run.failure, workspace.wording());
    }
    return {{"tests", tests}, {"errors", Json::array()}};
}

} // namespace koine
