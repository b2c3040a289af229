#include "playground/server/access.hpp"

#include <catch2/catch.hpp>

#include <unistd.h>

namespace koine::test {

TEST_CASE("the server knows its own name under the suffixes of home and school networks") {
    std::array<char, 256> buffer{};
    gethostname(buffer.data(), buffer.size() - 1);
    const std::string full(buffer.data());
    const std::string own = full.substr(0, full.find('.'));
    const Access open("0.0.0.0", "");
    for (const char* suffix : {"", ".fritz.box:8080", ".lan", ".school.local", ".home.arpa."})
        CHECK(open.admits_host(own + suffix));
    for (const auto& other : {own + ".example", own + ".lan.example", "not-" + own + ".lan"})
        CHECK_FALSE(open.admits_host(other));
    CHECK_FALSE(Access("127.0.0.1", "").admits_host(own + ".lan"));
}

} // namespace koine::test
