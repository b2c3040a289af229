#include "playground/browser/engine/replayed_run.hpp"

#include "classroom/requests.hpp"
#include "playground/browser/engine/surroundings.hpp"

#include <chrono>

namespace koine {

void ReplayingHost::write(std::string_view text) {
    require_modest_output(bytes_written_ += text.size());
    if (bytes_written_ <= recording_.bytes_shown) return;
    recording_.bytes_shown = bytes_written_;
    koine_print(text.data(), text.size());
}

std::optional<std::string> ReplayingHost::read_line() {
    if (lines_read_ < recording_.lines.size()) return recording_.lines[lines_read_++];
    if (!recording_.is_stopped) throw AwaitsInput();
    vm_->interrupt(Interruption::by_user);
    return std::nullopt;
}

double ReplayingHost::seconds_since_1970() const {
    auto& times = recording_.times;
    if (time_ + 1 < times.size() && times_read_ == times[time_].times_read) {
        ++time_;
        times_read_ = 0;
    }
    if (times.empty() || times_read_ == times[time_].times_read) {
        const double now = std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
        if (times.empty() || times.back().seconds != now) {
            times.push_back({now, 0});
            time_ = times.size() - 1;
            times_read_ = 0;
        }
        ++times.back().times_read;
    }
    ++times_read_;
    return times[time_].seconds;
}

} // namespace koine
