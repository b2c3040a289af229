// What the playground asks, as JSON in and JSON out. docs/playground.md describes the requests.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "classroom/workspace.hpp"

namespace koine {

constexpr size_t most_output_of_requests = size_t{256} << 10;
/// Fails as an exceeded limit if a run has printed more than that.
void require_modest_output(size_t bytes);

/// Tighter than a command's, unless the settings say otherwise, since a whole class shares the machine.
Guards guards_of_requests(const Workspace& workspace);
double seconds_of_requests(const Workspace& workspace);

/// The answer to a request that failed as a whole.
Json refusal_of_request(const Diagnostic& reason, const Wording& wording);

/// A program that is run prints to `page` and reads from it.
Json answer_request(std::string_view request, Workspace& workspace, Host& page, const TimedRun& timed);

} // namespace koine
