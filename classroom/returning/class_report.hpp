// One page of HTML about a whole class. It loads nothing and runs nothing.
#pragma once

#include "classroom/marking/marking.hpp"

namespace koine {

std::string class_report(const std::vector<Marked>& results, const Assignment& assignment, const Wording& wording);

} // namespace koine
