// From a file to a program: chooses the dialect and locale, reads the text, and loads what it imports.
#pragma once

#include "parser/project/course.hpp"
#include "parser/project/detect.hpp"

namespace koine {

/// What an editor holds of a file, if it has it open.
using UnsavedText = std::function<std::optional<std::string>(const std::filesystem::path&)>;

/// What the user asked for, which goes before all that the file says.
struct Choices {
    Reference dialect;
    Reference locale;
    std::string encoding;
    bool header_may_name_files = true;
    bool allows_imports = true;
    const Language* language = nullptr; ///< Settles the dialect and the locale, for the first file.
    ReadingOptions reading = {};        ///< Goes with `language`.
    UnsavedText unsaved_text = {};
};

class Loader {
public:
    Loader(Catalog& catalog, Choices choices, Course course)
        : catalog_(catalog), choices_(std::move(choices)), course_(std::move(course)) {}

    /// Mistakes in the program are in the result. Those in settings, and unreadable files, are thrown.
    Reading load(const std::filesystem::path& path);
    Reading load(const std::filesystem::path& name, std::string_view bytes);

private:
    std::vector<const Dialect*> dialects_for(const std::filesystem::path& name, const Header& header);
    std::vector<const Dialect*> all_dialects(bool with_last_resorts);
    std::vector<const Locale*> locales_for(const std::filesystem::path& name, const Header& header);
    Reading read_text(const std::filesystem::path& name, std::string_view bytes);
    void load_imports(Reading& reading, const std::filesystem::path& path);
    std::shared_ptr<const Program> load_import(const Node& name, const std::filesystem::path& importer);

    Catalog& catalog_;
    Choices choices_;
    Course course_;
    std::vector<std::pair<std::filesystem::path, const Language*>> importers_;
    std::map<std::filesystem::path, std::shared_ptr<const Program>> imported_;
};

/// All that `koine check` finds in a reading, without limits.
std::vector<Diagnostic> all_problems(const Reading& reading);
/// None if the program cannot run.
std::vector<Diagnostic> all_warnings(const Reading& reading);

} // namespace koine
