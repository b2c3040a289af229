// Keeps other web sites from using the server through a pupil's or the teacher's browser.
#pragma once

#include <string>
#include <vector>

namespace koine {

class Access {
public:
    /// `allowed_hosts` has names with commas between them.
    Access(const std::string& listening_on, std::string allowed_hosts);

    /// A name that someone else controls could be pointed at this machine, so only its own names and addresses pass.
    bool admits_host(const std::string& host_header) const;
    /// A proxy may have taken off the encryption, and put its own name for the server in the Host header.
    bool admits_origin(const std::string& origin, const std::string& host_header) const;

private:
    std::string listening_on_;
    std::vector<std::string> allowed_;
};

} // namespace koine
