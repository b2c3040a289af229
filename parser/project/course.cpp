#include "parser/project/course.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"
#include "parser/yaml/typography.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace koine {
namespace {

namespace fs = std::filesystem;

/// The first is the proper one. The others are what habit and Windows make of it.
constexpr std::array course_file_names = {"koine.yaml", "koine.yml", "Koine.yaml", "koine.yaml.txt"};

std::optional<fs::path> course_file_in(const fs::path& folder) {
    std::optional<fs::path> found;
    for (const char* name : course_file_names) {
        const fs::path file = (folder / name).lexically_normal();
        if (std::error_code error; !fs::exists(file, error)) continue;
        if (found && read_bytes(*found) != read_bytes(file))
            fail_settings({}, Message("file.two_courses").with("first", found->string()).with("second", file.string()));
        if (!found) found = file;
    }
    return found;
}

void apply(const Yaml& file, const fs::path& folder, Course& course) {
    file.require_format(course_format);
    file.allow_only({"format", "dialect", "locale", "messages", "limits", "first_index", "division"});
    for (const Yaml& entry : file.entries())
        read_convention(entry.key, entry, course.conventions);
    const auto take = [&](std::string_view key, Reference& reference) {
        if (const Yaml* entry = file.find(key)) reference = {entry->text(), entry->span, folder};
    };
    take("dialect", course.dialect);
    take("locale", course.locale);
    take("messages", course.messages);
    if (const Yaml* limits = file.find("limits")) read_limits(*limits, course.limits);
}

/// Both formats of a limits file are YAML, once comments are gone and each colon has a space after it.
std::string as_yaml(std::string_view text) {
    const bool is_json = trim(text).starts_with('{') || text.find("\n{") != std::string_view::npos;
    std::string yaml;
    for (size_t at = 0; at < text.size();) {
        if (text.substr(at).starts_with("//")) {
            at = std::min(text.find('\n', at), text.size());
            continue;
        }
        const char32_t next = next_code_point(text, at);
        const bool is_blank = next != '\n' && is_space(next);
        if (is_blank && !is_json && (yaml.empty() || yaml.back() == '\n')) continue;
        append_utf8(yaml, is_blank ? U' ' : next);
        if (next == ':' && at < text.size() && text[at] != ' ') yaml += ' ';
    }
    return yaml;
}

} // namespace

bool is_course_file(const fs::path& file) {
    return std::ranges::count(course_file_names, file.filename().string()) > 0;
}

Course find_course(const fs::path& folder, Catalog& catalog) {
    Course course;
    std::error_code error;
    fs::path shown = folder.lexically_normal(); // As the user would write it, for messages.
    for (fs::path real = fs::weakly_canonical(fs::absolute(folder, error), error);; real = real.parent_path()) {
        if (course_file_in(real)) course.folders.push_back(fs::equivalent(shown, real, error) ? shown : real);
        if (!real.has_relative_path()) break;
        shown = (shown / "..").lexically_normal();
    }
    for (auto each = course.folders.rbegin(); each != course.folders.rend(); ++each)
        apply(catalog.read(course_file_in(*each).value()), *each, course);
    return course;
}

void read_limits(const Yaml& section, Limits& limits) {
    section.allow_only(limit_names());
    for (const Yaml& entry : section.entries()) {
        auto& most = limits[static_cast<Limit>(std::ranges::find(limit_names(), entry.key) - limit_names().begin())];
        most.reset();
        if (entry.shape == Yaml::Shape::empty) continue;
        const char* end = entry.value.data() + entry.value.size() - (entry.value.ends_with(".0") ? 2 : 0);
        const auto parsed = std::from_chars(entry.value.data(), end, most.emplace());
        if (parsed.ec != std::errc() || parsed.ptr != end || *most < 0)
            fail_settings(entry.span, Message("yaml.needs_count").with("key", entry.key));
    }
}

void read_limits_file(const fs::path& path, Limits& limits) {
    read_limits_text(path.string(), read_bytes(path), limits);
}

void read_limits_text(const std::string& name, std::string_view bytes, Limits& limits) {
    if (looks_binary(bytes)) fail_settings({}, Message("file.binary").with("file", name));
    // Names and values are ASCII. The code page matters only for pasted quotes and spaces, which all have in common.
    const Document document(make_source(name, as_yaml(with_plain_typography(decode(bytes, "windows-1252")))));
    read_limits(document.root(), limits);
}

} // namespace koine
