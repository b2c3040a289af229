#include "cli/shell/saving.hpp"

#include "parser/source/diagnostic.hpp"
#include "parser/source/folder.hpp"

#include <fstream>
#include <unistd.h>

namespace koine {

namespace fs = std::filesystem;

void write_atomically(const fs::path& path, std::string_view content) {
    std::error_code error;
    const auto existing = fs::status(path, error);
    const auto fail = [&] { fail_settings({}, Message("file.unwritable").with("file", path.string())); };
    if (exists(existing) && !is_regular_file(existing)) {
        if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) fail();
        return;
    }
    const fs::path target = exists(existing) ? fs::canonical(path, error) : path;
    const fs::path draft = folder_of(target) / (".koine-" + std::to_string(getpid()) + ".tmp");
    std::ofstream stream(draft, std::ios::binary);
    stream << content;
    stream.close();
    error.clear();
    if (stream && exists(existing)) fs::permissions(draft, existing.permissions(), error);
    if (stream && !error) fs::rename(draft, target, error);
    if (stream && !error) return;
    fs::remove(draft, error);
    fail();
}

} // namespace koine
