#include "parser/source/folder.hpp"

#include "parser/source/diagnostic.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>

namespace koine {

namespace fs = std::filesystem;

std::optional<fs::path> path_inside(const fs::path& folder, const std::string& name) {
    if (name.find('\0') != std::string::npos) return std::nullopt;
    std::error_code error;
    const fs::path root = fs::canonical(folder, error);
    if (error) return std::nullopt;
    // One step at a time: a missing folder followed by ".." must not hide a link that comes after it.
    fs::path path = root;
    for (const fs::path& step : fs::path(name)) {
        path = (path / step).lexically_normal();
        if (is_symlink(fs::symlink_status(path, error))) {
            path = fs::canonical(path, error);
            if (error) return std::nullopt;
        }
    }
    if (std::mismatch(root.begin(), root.end(), path.begin(), path.end()).first != root.end()) return std::nullopt;
    return path;
}

fs::path folder_of(const fs::path& file) {
    return file.has_parent_path() ? file.parent_path() : fs::path(".");
}

bool is_clutter(const fs::path& path) {
    constexpr std::array<std::string_view, 6> names = {"__macosx",    "thumbs.db",    "ehthumbs.db",
                                                       "desktop.ini", "$recycle.bin", "icon\r"};
    const std::string name = to_lower(path.filename().string());
    return name.starts_with('.') || name.starts_with("~$") || name.ends_with('~') ||
           std::ranges::count(names, name) > 0;
}

std::vector<fs::path> files_below(const fs::path& folder, const fs::path& except) {
    std::vector<fs::path> files;
    std::error_code error;
    std::error_code ignored;
    for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        if (is_clutter(entry->path()) || fs::equivalent(entry->path(), except, ignored))
            entry.disable_recursion_pending();
        else if (entry->is_regular_file(ignored))
            files.push_back(entry->path());
    }
    if (error) fail_settings({}, Message("file.unreadable").with("file", folder.string()));
    std::sort(files.begin(), files.end());
    return files;
}

} // namespace koine
