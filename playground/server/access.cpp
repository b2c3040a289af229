#include "playground/server/access.hpp"

#include "parser/source/unicode.hpp"

#include <arpa/inet.h>
#include <unistd.h>

#include <array>

namespace koine {
namespace {

bool is_address(const std::string& name) {
    in6_addr parsed{};
    return inet_pton(AF_INET, name.c_str(), &parsed) == 1 || inet_pton(AF_INET6, name.c_str(), &parsed) == 1;
}

bool is_loopback(const std::string& name) {
    return name == "localhost" || name == "::1" || (name.starts_with("127.") && is_address(name));
}

} // namespace

bool is_own_host(const std::string& host_header, const std::string& listening_on) {
    const bool is_bracketed = host_header.starts_with('[');
    const std::string name = to_lower(is_bracketed ? host_header.substr(1, host_header.find(']') - 1)
                                                   : host_header.substr(0, host_header.find(':')));
    if (is_loopback(name) || is_loopback(listening_on)) return is_loopback(name);
    std::array<char, 256> own{};
    gethostname(own.data(), own.size() - 1);
    return is_address(name) || name == to_lower(listening_on) || name == to_lower(own.data()) ||
           name == to_lower(own.data()) + ".local";
}

} // namespace koine
