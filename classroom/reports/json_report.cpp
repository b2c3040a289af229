#include "classroom/reports/json_report.hpp"
#include "parser/source/unicode.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

constexpr size_t most_calls = 100;

void add_place(Json& json, const Span& span) {
    if (!span.file) return;
    const Position begin = span.file->position(span.begin);
    const Position end = span.file->position(span.end);
    json.update({{"file", span.file->name()},
                 {"line", begin.line},
                 {"column", begin.column},
                 {"end_line", end.line},
                 {"end_column", end.column}});
}

} // namespace

Json as_json(const Diagnostic& diagnostic, const Wording& wording, std::string_view severity) {
    Json json = {{"code", diagnostic.message.id}, {"severity", severity}, {"message", wording(diagnostic.message)}};
    add_place(json, diagnostic.location);
    if (diagnostic.hint) json["hint"] = wording(*diagnostic.hint);
    if (diagnostic.note) json["note"] = wording(*diagnostic.note);
    for (size_t index = 0; index < std::min(diagnostic.calls.size(), most_calls); ++index) {
        Json call = {{"function", diagnostic.calls[index].function}};
        add_place(call, diagnostic.calls[index].called_at);
        json["calls"].push_back(call);
    }
    return json;
}

std::string as_json_text(const Diagnostic& diagnostic, const Wording& wording, std::string_view severity) {
    return to_text(as_json(diagnostic, wording, severity));
}

std::string to_text(const Json& json, int indent) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

std::string bytes_as_characters(std::string_view bytes) {
    std::string characters;
    for (const unsigned char byte : bytes)
        append_utf8(characters, byte);
    return characters;
}

std::string bytes_from_characters(std::string_view characters) {
    std::string bytes;
    for (size_t at = 0; at < characters.size();)
        bytes += static_cast<char>(next_code_point(characters, at));
    return bytes;
}

} // namespace koine
