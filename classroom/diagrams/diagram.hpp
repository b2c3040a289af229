// Flowcharts and structograms of a program, one for each routine.
#pragma once

#include "classroom/diagrams/figure.hpp"

namespace koine {

/// After ISO 5807.
Figure flowchart_of(const PlanRoutine& routine, const DiagramWords& words);
/// After DIN 66261.
Figure structogram_of(const PlanRoutine& routine, const DiagramWords& words);

/// All routines, one below the other. `kind` is "structogram", or else it is a flowchart.
Figure diagram_of(const Reading& reading, std::string_view kind);
std::string diagram_as_svg(const Reading& reading, std::string_view kind);

} // namespace koine
