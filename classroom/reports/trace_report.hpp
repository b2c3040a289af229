// A trace as a table and as JSON.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "classroom/reports/table.hpp"
#include "runtime/trace/tracer.hpp"

namespace koine {

/// With a heading. As in an exam, a variable's cell is filled only where it changes.
Table trace_table(const Trace& trace, const Style& style, const Wording& wording);

/// For a spreadsheet in the language of the messages.
std::string trace_csv(Table rows, const Wording& wording);

Json as_json(const Trace& trace);

} // namespace koine
