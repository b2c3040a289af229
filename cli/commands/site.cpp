// Writes the playground as static files: those that `./dev site` has built, and the course.
#include "classroom/site/packed_course.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/streams.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view front_page = "index.html";

constexpr std::string_view own_mark = R"(<meta name="generator" content="Koine")";

std::map<std::string, std::string> built_files() {
    std::error_code error;
    const auto folder = fs::read_symlink("/proc/self/exe", error).parent_path();
    for (const char* place : {"site", KOINE_SITE_FROM_BIN}) {
        if (!fs::exists(folder / place / front_page, error)) continue;
        std::map<std::string, std::string> files;
        for (const auto& file : files_below(folder / place))
            files[file.filename().string()] = read_bytes(file);
        return files;
    }
    fail_settings({}, Message("site.not_built"));
}

void fill_in(std::string& text, std::string_view blank, std::string_view value) {
    for (size_t at = text.find(blank); at != std::string::npos; at = text.find(blank, at + value.size()))
        text.replace(at, blank.size(), value);
}

std::string as_html(std::string text) {
    fill_in(text, "&", "&amp;");
    fill_in(text, "<", "&lt;");
    return text;
}

/// A teacher's own home page has the same name.
void refuse_to_overwrite(const fs::path& folder, const std::map<std::string, std::string>& files) {
    std::error_code error;
    const fs::path front = folder / front_page;
    if (fs::exists(front, error) && read_bytes(front).find(own_mark) != std::string::npos) return;
    for (const auto& [name, content] : files)
        if (fs::exists(folder / name, error) && read_bytes(folder / name) != content)
            fail_settings({}, Message("site.in_the_way").with("file", (folder / name).string()));
}

} // namespace

void site_command(Context& context) {
    const Options& options = context.options;
    const fs::path course = options.files.empty() ? "." : options.files.front();
    const fs::path folder = options.output;
    std::error_code error;
    if (folder.empty() || folder == "-") fail_settings({}, Message("site.needs_folder"));
    if (!fs::is_directory(course, error)) fail_settings({}, Message("site.no_course").with("file", course.string()));

    const std::string packed = pack_course(course, context);
    auto files = built_files();
    files["course.json"] = packed;
    std::string& front = files.at(std::string(front_page));
    fill_in(front, "@LOADING@", as_html(context.wording()("site.loading")));
    fill_in(front, "@UNAVAILABLE@", as_html(context.wording()("site.unavailable")));

    // Browsers know a new version by this, and never mix its files with those of another.
    std::string everything;
    for (const auto& [name, content] : files)
        everything += content;
    const std::string version = std::to_string(std::hash<std::string>()(everything));
    fill_in(front, "@VERSION@", version);

    refuse_to_overwrite(folder, files);
    fs::create_directories(folder, error);
    for (const auto& [name, content] : files)
        save(folder / name, content);
    print(context.wording()(Message("site.written").with("file", folder.string())) + "\n");
}

} // namespace koine
