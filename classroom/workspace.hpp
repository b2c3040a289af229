// What all of a teacher's and a pupil's work starts from: the settings, the catalog, and the language of messages.
#pragma once

#include "parser/locale/wording.hpp"
#include "parser/project/loader.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {

/// What the user has asked for, in whatever way.
struct Settings {
    std::string dialect, locale, messages, encoding, limits;
    std::optional<double> max_steps, timeout, max_memory, max_depth;
    bool plain = false;
    bool has_command_line = true; ///< For the reader of messages.
};

/// Calls `run`, and interrupts the VM once it has worked for `seconds`. Only the surroundings have a clock for that.
using TimedRun = std::function<void(Vm& vm, double seconds, const std::function<void()>& run)>;

class Workspace {
public:
    /// The settings may still be filled in, until `apply_settings`.
    explicit Workspace(const Settings& settings) : settings(settings) {}

    const Settings& settings;
    Catalog catalog;

    void apply_settings();
    /// The course of a folder, with the settings' limits laid over it.
    Course course_in(const std::filesystem::path& folder);
    Choices choices() const;
    Guards guards() const;
    /// Whether a file's extension is that of a dialect.
    bool is_program(const std::filesystem::path& file, const Course& course);

    /// The language that the settings or the course name, else the default one.
    const Language& chosen_language(const Course& course) {
        return catalog.language(chosen_dialect(course), chosen_locale(course));
    }
    const Dialect& chosen_dialect(const Course& course);
    const Locale& chosen_locale(const Course& course);
    /// Makes messages follow this language, unless the settings or the course name another.
    void speak(const Language& language, const Course& course);
    const Wording& wording() const { return wording_; }
    Style style(const Language& language) const;

private:
    void word_in(const Locale& locale, const Vocabulary* vocabulary = nullptr);

    Wording wording_{catalog.fallback_locale()};
};

} // namespace koine
