#include "playground/server/access.hpp"

#include "parser/locale/locale.hpp"
#include "parser/source/unicode.hpp"

#include <arpa/inet.h>
#include <unistd.h>

#include <algorithm>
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

std::string name_in(const std::string& host) {
    std::string name =
        to_lower(host.starts_with('[') ? host.substr(1, host.find(']') - 1) : host.substr(0, host.find(':')));
    if (name.ends_with('.')) name.pop_back();
    return name;
}

/// Also under the suffixes that routers and school networks hand out, and that cannot be registered.
bool is_own_name(const std::string& name) {
    constexpr std::array local_suffixes = {".local",    ".lan",    ".localdomain", ".home",      ".home.arpa",
                                           ".internal", ".intern", ".intranet",    ".fritz.box", ".speedport.ip"};
    std::array<char, 256> buffer{};
    gethostname(buffer.data(), buffer.size() - 1);
    const std::string own = to_lower(buffer.data());
    const std::string first_label = own.substr(0, own.find('.'));
    return name == own || name == first_label ||
           (name.starts_with(first_label + ".") &&
            std::ranges::any_of(local_suffixes, [&](const char* suffix) { return name.ends_with(suffix); }));
}

} // namespace

Access::Access(const std::string& listening_on, std::string allowed_hosts) : listening_on_(to_lower(listening_on)) {
    std::ranges::replace(allowed_hosts, ',', ' ');
    for (const auto& host : split_words(allowed_hosts))
        allowed_.push_back(name_in(host.substr(host.find("://") == std::string::npos ? 0 : host.find("://") + 3)));
}

bool Access::admits_host(const std::string& host_header) const {
    const std::string name = name_in(host_header);
    if (is_loopback(name) || std::ranges::count(allowed_, name) > 0) return true;
    return !is_loopback(listening_on_) && (is_address(name) || name == listening_on_ || is_own_name(name));
}

bool Access::admits_origin(const std::string& origin, const std::string& host_header) const {
    if (!origin.starts_with("http://") && !origin.starts_with("https://")) return false;
    const std::string host = origin.substr(origin.find('/') + 2);
    return host == host_header || std::ranges::count(allowed_, name_in(host)) > 0;
}

} // namespace koine
