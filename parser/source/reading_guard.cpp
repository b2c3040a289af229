#include "parser/source/reading_guard.hpp"

#include "parser/source/diagnostic.hpp"

#include <memory>
#include <utility>

namespace koine {
namespace {

/// Measured on a long list: a node, its tokens, and what the resolver and the compiler keep for it.
constexpr size_t bytes_per_piece = 256;
constexpr unsigned calls_between_checks = 4096;

/// Not a Failure, which would be taken for a mistake in the text and have other dialects tried.
struct Stopped : std::exception {
    explicit Stopped(Message why) : why(std::move(why)) {}
    Message why;
};

thread_local const ReadingGuard* on_duty = nullptr;
thread_local unsigned calls = 0;

} // namespace

void ReadingGuard::watch(const std::function<void()>& read) const {
    const auto relieve = [before = std::exchange(on_duty, this)](const ReadingGuard* /*self*/) { on_duty = before; };
    const std::unique_ptr<const ReadingGuard, decltype(relieve)> duty(this, relieve);
    try {
        read();
    } catch (const Stopped& stopped) {
        fail_limit({}, stopped.why);
    }
}

void mind_reading_guard(size_t pieces) {
    if (!on_duty || ++calls % calls_between_checks != 0) return;
    if (on_duty->memory && pieces > *on_duty->memory / bytes_per_piece)
        throw Stopped(Message("limit.reading_memory").with("limit", static_cast<int64_t>(*on_duty->memory >> 20)));
    if (on_duty->is_late && on_duty->is_late()) throw Stopped(Message("limit.reading_time"));
}

} // namespace koine
