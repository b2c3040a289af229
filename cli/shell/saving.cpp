#include "cli/shell/saving.hpp"

#include "cli/shell/streams.hpp"

#include "parser/source/folder.hpp"

#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace koine {
namespace {

namespace fs = std::filesystem;

using FileStatus = struct stat;

class OpenedFile {
public:
    OpenedFile(const fs::path& path, int flags) : descriptor(open(path.c_str(), flags | O_CLOEXEC, DEFFILEMODE)) {}
    ~OpenedFile() {
        const int cause = errno;
        if (descriptor >= 0) close(descriptor);
        errno = cause;
    }
    OpenedFile(const OpenedFile&) = delete;
    OpenedFile& operator=(const OpenedFile&) = delete;

    const int descriptor;
};

/// Such as /dev/stdout or /dev/fd/3. What is behind it may be a log, which must be neither replaced nor emptied.
bool names_a_stream(const fs::path& path) {
    const std::string name = path.lexically_normal();
    return name.starts_with("/dev/std") || name.starts_with("/dev/fd/") || name.starts_with("/proc/self/fd/");
}

bool is_behind(int descriptor, const FileStatus& file) {
    FileStatus stream{};
    return fstat(descriptor, &stream) == 0 && stream.st_dev == file.st_dev && stream.st_ino == file.st_ino;
}

/// The room is taken first, so that a full disk does not leave half of each.
bool overwrite(const fs::path& path, std::string_view content) {
    const OpenedFile file(path, O_WRONLY | O_CREAT);
    const auto size = static_cast<off_t>(content.size());
    if (file.descriptor < 0) return false;
    if (size > 0 && fallocate(file.descriptor, FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP) return false;
    return write_all(file.descriptor, content) && ftruncate(file.descriptor, size) == 0 && fsync(file.descriptor) == 0;
}

/// Writes beside the file and renames, unless the new file could not be the old one in all but its content.
bool replace(const fs::path& target, const FileStatus* old, std::string_view content) {
    if (old && (old->st_nlink > 1 || getxattr(target.c_str(), "system.posix_acl_access", nullptr, 0) > 0))
        return overwrite(target, content);
    const fs::path name = folder_of(target) / (".koine-" + std::to_string(getpid()) + ".tmp");
    unlink(name.c_str());
    const OpenedFile draft(name, O_WRONLY | O_CREAT | O_EXCL);
    const bool can_stand_in =
        draft.descriptor >= 0 && (!old || (fchown(draft.descriptor, old->st_uid, old->st_gid) == 0 &&
                                           fchmod(draft.descriptor, old->st_mode & ALLPERMS) == 0));
    if (can_stand_in && write_all(draft.descriptor, content) && fsync(draft.descriptor) == 0 &&
        rename(name.c_str(), target.c_str()) == 0) {
        fsync(OpenedFile(folder_of(target), O_RDONLY).descriptor);
        return true;
    }
    const int cause = errno;
    unlink(name.c_str());
    errno = cause;
    return !can_stand_in && old && overwrite(target, content);
}

bool write_to(const fs::path& path, const FileStatus* old, std::string_view content) {
    if (old && (!S_ISREG(old->st_mode) || names_a_stream(path)))
        return write_all(OpenedFile(path, O_WRONLY | O_APPEND).descriptor, content);
    std::error_code error;
    if (!old && is_symlink(path, error)) return overwrite(path, content);
    return replace(old ? fs::canonical(path, error) : path, old, content);
}

} // namespace

void save(const fs::path& path, std::string_view content) {
    FileStatus old{};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (path == "-" || (exists && names_a_stream(path) && is_behind(STDOUT_FILENO, old))) return print(content);
    if (!write_to(path, exists ? &old : nullptr, content)) fail_to_write(path.string(), errno);
}

} // namespace koine
