#pragma once

#include "classroom/marking/marking.hpp"

namespace koine {

/// `format` is "csv", "json", "junit", "html", or anything else for a table.
std::string report_marks(const std::string& format, const std::vector<Marked>& results, const Assignment& assignment,
                         const Wording& wording);

/// Empty if there are none.
std::string list_of_doubts(const std::vector<Marked>& results, const Wording& wording);

std::string points_text(double points, bool with_comma);

} // namespace koine
