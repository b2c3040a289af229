#include "classroom/intake/intake.hpp"

#include "classroom/intake/documents.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr int most_archives_within = 3;

bool is_archive(const fs::path& file) {
    return to_lower(file.extension().string()) == ".zip";
}

bool needs_opening(const fs::path& file) {
    return is_archive(file) || is_document(file);
}

class Stager {
public:
    Stager(Submission& submission, UnpackingAllowance& allowance) : submission_(submission), allowance_(allowance) {}

    /// Links are left behind.
    void stage(const fs::path& from, const fs::path& to, int archives_around) {
        std::error_code error;
        const auto status = fs::symlink_status(from, error);
        if (fs::is_directory(status))
            for (const fs::path& file : files_below(from))
                stage(file, to / file.lexically_relative(from), archives_around);
        if (!fs::is_regular_file(status)) return;
        fs::create_directories(to.parent_path(), error);
        try {
            if (is_archive(from))
                open_archive(from, to, archives_around);
            else if (is_document(from))
                std::ofstream(to.string() + ".txt", std::ios::binary) << text_of_document(from);
            else if (fs::file_size(from, error) <= largest_source)
                fs::copy_file(from, to, error);
        } catch (const Failure& failure) {
            submission_.doubts.push_back(failure.diagnostic.message);
        }
    }

private:
    void open_archive(const fs::path& from, const fs::path& to, int archives_around) {
        if (archives_around == most_archives_within)
            fail_settings({}, Message("archive.too_deep").with("file", from.filename().string()));
        const ScratchFolder unpacked;
        unpack(from, unpacked.path(), allowance_);
        stage(unpacked.path(), to, archives_around + 1);
    }

    Submission& submission_;
    UnpackingAllowance& allowance_;
};

bool can_stay(const Submission& submission) {
    if (submission.parts.size() != 1) return submission.parts.empty();
    const auto& [path, name] = submission.parts.front();
    return name.empty() ? std::ranges::none_of(files_below(path), needs_opening)
                        : name == path.filename() && !needs_opening(path);
}

} // namespace

ScratchFolder::ScratchFolder() {
    std::error_code error;
    std::string name = fs::temp_directory_path(error) / "koine-XXXXXX";
    if (!mkdtemp(name.data())) fail_settings({}, Message("file.unwritable").with("file", name));
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code error;
    fs::remove_all(path_, error);
}

std::vector<Submission> take_in(const fs::path& download, const Assignment& assignment, const ScratchFolder& scratch) {
    std::error_code error;
    UnpackingAllowance allowance;
    fs::path folder = download;
    const bool is_file = fs::is_regular_file(download, error);
    if (is_file && is_archive(download)) {
        unpack(download, folder = scratch.path() / "download", allowance);
        // A zip that was made of a folder.
        const auto entries = entries_of(folder);
        if (entries.size() == 1 && fs::is_directory(entries.front(), error)) {
            const auto found = submissions_in(folder, assignment);
            if (found.size() == 1 && found.front().name == entries.front().filename() &&
                found.front().parts.front().first == entries.front())
                folder = entries.front();
        }
    } else if (!is_file && (fs::directory_iterator(download, error), error)) {
        fail_settings({}, Message("grade.no_folder").with("file", download.string()));
    }

    auto all = is_file && folder == download ? std::vector{single_submission(fs::canonical(download), assignment)}
                                             : submissions_in(folder, assignment);
    for (size_t index = 0; index < all.size(); ++index) {
        Submission& submission = all[index];
        if (can_stay(submission)) continue;
        const fs::path own = scratch.path() / std::to_string(index);
        for (const auto& [path, name] : submission.parts)
            Stager(submission, allowance).stage(path, own / name, 0);
        fs::create_directories(own, error);
        submission.parts = {{own, ""}};
    }
    return all;
}

} // namespace koine
