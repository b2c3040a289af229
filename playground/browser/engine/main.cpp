// The playground's engine for a browser's worker: the server's requests, answered by function calls.
#include "classroom/pictures/scene_picture.hpp"
#include "classroom/requests.hpp"
#include "classroom/site/marking_desk.hpp"
#include "classroom/site/packed_course.hpp"
#include "playground/browser/engine/replayed_run.hpp"
#include "playground/browser/engine/surroundings.hpp"

#include <nlohmann/json.hpp>

#include <chrono>
#include <random>

namespace koine {
namespace {

class Engine {
public:
    explicit Engine(std::string_view packed_course) : course_(unpack_course(packed_course, "/course")) {
        course_.settings.has_command_line = false;
        std::filesystem::current_path(course_.folder);
        workspace_.apply_settings();
    }

    const char* answer(std::string request) {
        request_ = std::move(request);
        recording_ = {.seed = std::random_device()()};
        return play();
    }

    const char* resume(const char* line) {
        if (line) recording_.lines.emplace_back(line);
        recording_.is_stopped = line == nullptr;
        return play();
    }

private:
    const char* play() {
        ReplayingHost host(recording_);
        const auto timed = [&](Vm& vm, double seconds, const std::function<void()>& run) {
            const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
            host.serve(vm);
            vm.call_now_and_then([&vm, end] {
                if (koine_is_stopped())
                    vm.interrupt(Interruption::by_user);
                else if (std::chrono::steady_clock::now() > end)
                    vm.interrupt(Interruption::timeout);
            });
            run();
        };
        try {
            const Json request = Json::parse(request_);
            answer_ = to_text(request.at("kind") == "marking" ? go_on_marking(request, timed)
                                                              : answer_request(request_, workspace_, host, timed));
        } catch (const Failure& failure) {
            answer_ = to_text(refusal_of_request(failure.diagnostic, workspace_.wording()));
        } catch (const AwaitsInput&) {
            answer_ = to_text(with_picture({{"input", true}}, host.scene()));
        } catch (const std::bad_alloc&) {
            answer_ = to_text(
                refusal_of_request({Message("limit.out_of_memory"), {}, {}, Blame::limit}, workspace_.wording()));
        }
        return answer_.c_str();
    }

    /// With `files` it opens the desk, with `index` it marks one submission, and with `events` it reports.
    Json go_on_marking(const Json& request, const TimedRun& timed) {
        if (request.contains("files")) desk_ = std::make_unique<MarkingDesk>(request.at("files"), workspace_);
        Course course = workspace_.course_in(".");
        const Locale& locale = workspace_.catalog.locale({request.at("locale").get<std::string>()}, course.folders);
        workspace_.speak(workspace_.catalog.language(workspace_.chosen_dialect(course), locale), course);
        if (request.contains("events")) return desk_->reports(request.at("events"));
        if (request.contains("index"))
            return {{"events", desk_->events_of(request.at("index"), timed)}, {"errors", Json::array()}};
        return {{"count", desk_->size()}, {"errors", Json::array()}};
    }

    UnpackedCourse course_;
    Workspace workspace_{course_.settings};
    std::string request_, answer_;
    Recording recording_;
    std::unique_ptr<MarkingDesk> desk_;
};

std::unique_ptr<Engine> engine;

} // namespace
} // namespace koine

// Each answer is JSON, and lasts until the next call.
extern "C" {

void koine_open(const char* packed_course) {
    koine::engine = std::make_unique<koine::Engine>(packed_course);
}

const char* koine_answer(const char* request) {
    return koine::engine->answer(request);
}

/// Goes on with a run that has asked for input. Without a line, stops it there.
const char* koine_resume(const char* line) {
    return koine::engine->resume(line);
}
}
