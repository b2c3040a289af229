// Steps and trace tables show the run that was just made. So a run notes what it had from the world, and a replay is
// given that again.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "runtime/host/memory_host.hpp"

namespace koine {

/// Passes everything on to the page, and notes the readings of the clock. The page knows the input and the seed.
class NotingHost : public HostWithMemoryFiles {
public:
    NotingHost(Host& page, std::optional<uint64_t> seed) : page_(page), seed_(seed) {}

    void write(std::string_view text) override { page_.write(text); }
    std::optional<std::string> read_line() override { return page_.read_line(); }
    bool is_interactive() const override { return page_.is_interactive(); }
    uint64_t random_seed() const override { return seed_ ? *seed_ : page_.random_seed(); }
    Scene& scene() override { return page_.scene(); }
    double seconds_since_1970() const override;

    const std::vector<double>& times() const { return times_; }

private:
    Host& page_;
    std::optional<uint64_t> seed_;
    mutable std::vector<double> times_;
};

/// Takes `input`, `seed` and `times` from a request. With a seed, it is asked for input as a person would be.
class ReplayHost : public MemoryHost {
public:
    ReplayHost(const Json& request, size_t most_output);

    void write(std::string_view text) override;
    std::optional<std::string> read_line() override;
    bool is_interactive() const override { return seed_.has_value(); }
    uint64_t random_seed() const override { return seed_.value_or(0); }
    double seconds_since_1970() const override;

    std::string fresh_output; ///< For whoever follows the run to take away.
    bool echoes_input = false;

private:
    std::optional<uint64_t> seed_;
    std::vector<double> times_;
    mutable size_t times_read_ = 0;
};

std::optional<uint64_t> seed_in(const Json& request);

} // namespace koine
