#include "cli/commands/lsp/connection.hpp"

#include "cli/shell/process.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <nlohmann/json.hpp>

#include <iostream>

namespace koine {

std::optional<Json> receive_message() {
    constexpr std::string_view length_field = "content-length:";
    constexpr size_t largest_message = 8 * largest_source;
    size_t length = 0;
    for (std::string line; std::getline(std::cin, line) && !trim(line).empty();)
        if (to_lower(line).starts_with(length_field))
            length = std::strtoull(line.c_str() + length_field.size(), nullptr, 10);
    std::string body(std::min(length, largest_message), '\0');
    if (length > largest_message || !std::cin.read(body.data(), static_cast<std::streamsize>(body.size())))
        return std::nullopt;
    return Json::parse(body, nullptr, false);
}

void send_message(Json message) {
    message["jsonrpc"] = "2.0";
    const std::string body = to_text(message);
    print("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body);
    std::fflush(stdout);
}

} // namespace koine
