#include "classroom/intake/archive.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <fstream>
#include <memory>
#include <minizip/unzip.h>
#include <minizip/zip.h>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr ptrdiff_t deepest_path = 24;

class ArchiveReader {
public:
    struct Member {
        std::string name;
        uint64_t size;
    };

    explicit ArchiveReader(const fs::path& path)
        : name_(path.filename().string()), file_(unzOpen64(path.c_str()), unzClose) {
        if (!file_) refuse("archive.damaged");
    }

    [[noreturn]] void refuse(const char* reason, const std::string& member = {}) const {
        fail_settings({}, Message(reason).with("file", name_).with("name", printable(member)));
    }

    void for_each(const std::function<void(const Member&)>& visit) {
        for (int state = unzGoToFirstFile(file_.get()); state != UNZ_END_OF_LIST_OF_FILE;
             state = unzGoToNextFile(file_.get())) {
            unz_file_info64 info{};
            std::string name(1024, '\0');
            if (state != UNZ_OK ||
                unzGetCurrentFileInfo64(file_.get(), &info, name.data(), name.size(), nullptr, 0, nullptr, 0) !=
                    UNZ_OK ||
                (info.flag & 1) != 0)
                refuse("archive.damaged");
            if (info.size_filename > name.size()) refuse("archive.too_deep");
            name.resize(info.size_filename);
            std::ranges::replace(name, '\\', '/');
            visit({to_nfc(to_utf8(name, "ibm-850")), info.uncompressed_size});
        }
    }

    /// Of the member that is being visited. It gets no more room than it has claimed.
    std::string content(const Member& member) {
        std::string bytes(static_cast<size_t>(member.size), '\0');
        if (unzOpenCurrentFile(file_.get()) != UNZ_OK) refuse("archive.damaged");
        const int count = unzReadCurrentFile(file_.get(), bytes.data(), static_cast<unsigned>(bytes.size()));
        if (unzCloseCurrentFile(file_.get()) != UNZ_OK || count != static_cast<int>(bytes.size()))
            refuse("archive.damaged");
        return bytes;
    }

private:
    std::string name_;
    std::unique_ptr<void, int (*)(unzFile)> file_;
};

} // namespace

void unpack(const fs::path& archive, const fs::path& folder, UnpackingAllowance& allowance) {
    ArchiveReader reader(archive);
    UnpackingAllowance left = allowance;
    reader.for_each([&](const auto& member) {
        const fs::path path = member.name;
        if (member.size > left.bytes || left.files == 0) reader.refuse("archive.too_large");
        if (std::distance(path.begin(), path.end()) > deepest_path) reader.refuse("archive.too_deep");
        if (path.is_absolute() || member.name.find(":/") == 1 || member.name.find('\0') != std::string::npos ||
            std::count(path.begin(), path.end(), "..") > 0)
            reader.refuse("archive.outside", member.name);
        left = {left.bytes - member.size, left.files - 1};
    });
    allowance = left;
    std::error_code error;
    fs::create_directories(folder, error);
    reader.for_each([&](const auto& member) {
        const fs::path path = folder / member.name;
        fs::create_directories(path.parent_path(), error);
        if (!path.has_filename()) return;
        if (fs::exists(path, error) || !(std::ofstream(path, std::ios::binary)
                                         << (member.size > largest_source ? "" : reader.content(member)) << std::flush))
            reader.refuse("archive.unwritable", member.name);
    });
}

std::string read_member(const fs::path& archive, const std::string& name) {
    ArchiveReader reader(archive);
    std::optional<std::string> content;
    reader.for_each([&](const auto& member) {
        if (member.name != name || content) return;
        if (member.size > largest_source) reader.refuse("archive.too_large");
        content = reader.content(member);
    });
    if (!content) reader.refuse("archive.damaged");
    return *content;
}

std::string as_archive(const std::map<std::string, std::string>& files, const fs::path& scratch) {
    constexpr int memory_level = 8;
    constexpr uLong names_are_utf8 = 1 << 11;
    zip_fileinfo info{};
    info.tmz_date.tm_year = 1980;
    info.tmz_date.tm_mday = 1;
    zipFile archive = zipOpen(scratch.c_str(), APPEND_STATUS_CREATE);
    bool is_whole = archive != nullptr;
    for (const auto& [name, content] : files)
        is_whole = is_whole &&
                   zipOpenNewFileInZip4(archive, name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                                        Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, memory_level, Z_DEFAULT_STRATEGY, nullptr,
                                        0, 0, names_are_utf8) == ZIP_OK &&
                   zipWriteInFileInZip(archive, content.data(), static_cast<unsigned>(content.size())) == ZIP_OK &&
                   zipCloseFileInZip(archive) == ZIP_OK;
    if (zipClose(archive, nullptr) != ZIP_OK || !is_whole)
        fail_settings({}, Message("file.unwritable").with("file", scratch.string()));
    return read_bytes(scratch);
}

} // namespace koine
