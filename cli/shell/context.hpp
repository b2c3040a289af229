// What every command works with: the options, the catalog, the language of messages, and the exit status so far.
#pragma once

#include "cli/shell/options.hpp"
#include "parser/locale/wording.hpp"
#include "parser/project/loader.hpp"
#include "runtime/vm/vm.hpp"

#include <functional>

namespace koine {

class Context {
public:
    Options options;
    Catalog catalog;

    /// Once the options are read.
    void apply_options();

    /// The course of a folder, with --limits laid over it.
    Course course_in(const std::filesystem::path& folder);
    Choices choices() const;
    Guards guards() const;

    struct Opened {
        Reading reading;
        Course course;
    };
    /// Reads a program, "-" being standard input. From here on, messages are in its language.
    Opened open(const std::string& file);
    /// Whether a file's extension is that of a dialect.
    bool is_program(const std::filesystem::path& file, const Course& course);
    /// The language that the options or the course name, else the default one.
    const Language& chosen_language(const Course& course) {
        return catalog.language(chosen_dialect(course), chosen_locale(course));
    }
    const Dialect& chosen_dialect(const Course& course);
    const Locale& chosen_locale(const Course& course);
    /// Makes messages follow this language, unless the options or the course name another.
    void speak(const Language& language, const Course& course);

    const Wording& wording() const { return wording_; }
    Style style(const Language& language) const;

    /// Shows a diagnostic and makes it the exit status, unless a graver one has been seen.
    void report(const Diagnostic& diagnostic);
    /// Returns whether there were any.
    bool report_all(const std::vector<Diagnostic>& diagnostics);
    /// Shows a diagnostic that is no failure.
    void note(const Diagnostic& diagnostic, std::string_view severity = "note");
    void fail(Blame blame);
    /// Makes the exit status 0 again.
    void forgive() { status_ = 0; }
    /// Reports what `work` throws. Returns whether it came to its end.
    bool attempt(const std::function<void()>& work);
    /// Returns the exit status.
    int finish();

private:
    Wording wording_{catalog.fallback_locale()};
    std::vector<std::string> json_diagnostics_;
    int status_ = 0;
    std::shared_ptr<const Program> last_opened_; ///< Freeing a large tree takes long, and the process is about to end.
};

} // namespace koine
