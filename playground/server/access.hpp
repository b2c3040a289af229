// Keeps other web sites from using the server through a pupil's or the teacher's browser.
#pragma once

#include <string>

namespace koine {

/// A name that someone else controls could be pointed at this machine, so only its own names and addresses pass.
bool is_own_host(const std::string& host_header, const std::string& listening_on);

} // namespace koine
