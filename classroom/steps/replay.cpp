#include "classroom/steps/replay.hpp"

#include <nlohmann/json.hpp>

namespace koine {

double NotingHost::seconds_since_1970() const {
    constexpr size_t most_times = 2000;
    const double now = page_.seconds_since_1970();
    if (times_.size() == most_times) times_.pop_back();
    return times_.emplace_back(now);
}

ReplayHost::ReplayHost(const Json& request, size_t most_output)
    : MemoryHost(request.value("input", ""), most_output), seed_(seed_in(request)),
      times_(request.value("times", std::vector<double>())) {}

void ReplayHost::write(std::string_view text) {
    MemoryHost::write(text);
    fresh_output += text;
}

std::optional<std::string> ReplayHost::read_line() {
    auto line = MemoryHost::read_line();
    if (line && echoes_input) fresh_output += *line + "\n";
    return line;
}

double ReplayHost::seconds_since_1970() const {
    return times_.empty() ? 0 : times_[std::min(times_read_++, times_.size() - 1)];
}

std::optional<uint64_t> seed_in(const Json& request) {
    return request.contains("seed") ? std::optional(request.at("seed").get<uint64_t>()) : std::nullopt;
}

} // namespace koine
