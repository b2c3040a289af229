// JSON-RPC over the standard streams, framed as the Language Server Protocol has it.
#pragma once

#include "classroom/reports/json_report.hpp"

namespace koine {

/// Nothing at the end of the input. A message that is no JSON comes back as a discarded value.
std::optional<Json> receive_message();
void send_message(Json message);

} // namespace koine
