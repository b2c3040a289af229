#include "runtime/host/host.hpp"

#include "parser/source/diagnostic.hpp"

namespace koine {

std::string Host::read_file(const std::string& name) {
    fail_program({}, Message("file.not_allowed").with("file", name));
}

void Host::write_file(const std::string& name, std::string_view /*bytes*/, WriteMode /*mode*/) {
    fail_program({}, Message("file.not_allowed").with("file", name));
}

} // namespace koine
