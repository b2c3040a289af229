// A trace table as exams print it: a column for each variable, item and condition, and a new row only where a cell
// would be written twice.
#pragma once

#include "classroom/reports/table.hpp"
#include "parser/project/reading.hpp"
#include "runtime/trace/tracer.hpp"

namespace koine {

/// As the program declares or counts its lists.
FirstIndex first_indexes_of(const Reading& reading);

/// Makes a trace give columns to items, and go on for enough steps.
void prepare_for_exam_table(TraceSettings& settings, const Reading& reading);

/// With a heading. Where only some variables are watched, conditions are left out.
Table exam_table(const Trace& trace, const TraceSettings& settings, const Style& style, const Wording& wording);

/// Leaves the heading, and the numbers of the lines if it has those.
void make_blank(Table& table, bool has_line_numbers);

} // namespace koine
