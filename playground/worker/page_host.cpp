#include "playground/worker/page_host.hpp"

#include "classroom/pictures/scene_picture.hpp"
#include "classroom/requests.hpp"
#include "cli/shell/streams.hpp"

#include <nlohmann/json.hpp>

#include <unistd.h>

#include <chrono>
#include <iostream>
#include <random>

namespace koine {

void send_event(const Json& event) {
    write_all(STDOUT_FILENO, to_text(event) + "\n");
}

void PageHost::write(std::string_view text) {
    if (text.empty()) return;
    require_modest_output(written_ += text.size());
    send_event({{"output", text}});
}

std::optional<std::string> PageHost::read_line() {
    send_event(with_picture({{"input", true}}, scene()));
    std::string line;
    return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

double PageHost::seconds_since_1970() const {
    return std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
}

uint64_t PageHost::random_seed() const {
    return std::random_device()();
}

} // namespace koine
