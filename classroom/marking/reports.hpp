#pragma once

#include "classroom/marking/marking.hpp"

namespace koine {

/// `format` is "csv", "json", "junit", or anything else for a table.
std::string report_marks(const std::string& format, const std::vector<Marked>& results, const Assignment& assignment,
                         const Wording& wording);

} // namespace koine
