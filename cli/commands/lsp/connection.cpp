#include "cli/commands/lsp/connection.hpp"

#include "cli/shell/streams.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <nlohmann/json.hpp>

#include <iostream>

namespace koine {

namespace {

/// An editor may send half of a surrogate pair, or bytes that are not UTF-8. Each becomes U+FFFD.
std::string with_whole_characters(std::string_view json) {
    constexpr size_t escape_length = 6;
    const auto is_surrogate = [&](size_t at, std::string_view second_digits) {
        return at + escape_length <= json.size() && to_lower(json.substr(at, 3)) == "\\ud" &&
               second_digits.find(json[at + 3]) != std::string_view::npos;
    };
    std::string whole;
    for (size_t at = 0; at < json.size();) {
        if (json[at] != '\\') {
            append_utf8(whole, next_code_point(json, at));
            continue;
        }
        const bool is_pair = is_surrogate(at, "89abAB") && is_surrogate(at + escape_length, "cdefCDEF");
        const bool is_half = !is_pair && is_surrogate(at, "89abcdefABCDEF");
        const size_t length = is_pair ? 2 * escape_length : is_half ? escape_length : 2;
        whole += is_half ? "\\uFFFD" : json.substr(at, length);
        at += length;
    }
    return whole;
}

} // namespace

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
    Json message = Json::parse(body, nullptr, false);
    return message.is_discarded() ? Json::parse(with_whole_characters(body), nullptr, false) : message;
}

void send_message(Json message) {
    message["jsonrpc"] = "2.0";
    const std::string body = to_text(message);
    print("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body);
    flush_output();
}

} // namespace koine
