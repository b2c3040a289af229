// What every command works with: a workspace, the options, and the exit status so far.
#pragma once

#include "classroom/workspace.hpp"
#include "cli/shell/options.hpp"

#include <chrono>
#include <functional>

namespace koine {

class Context : public Workspace {
public:
    explicit Context(Options& options) : Workspace(options), options(options) {}

    Options& options;

    struct Opened {
        Reading reading;
        Course course;
    };
    /// Reads a program, "-" being standard input. From here on, messages are in its language.
    Opened open(const std::string& file);

    /// Of --timeout, which counts from the opening.
    std::optional<double> seconds_left() const;

    /// Shows a diagnostic and makes it the exit status, unless a graver one has been seen.
    void report(const Diagnostic& diagnostic);
    /// Returns whether there were any.
    bool report_all(const std::vector<Diagnostic>& diagnostics);
    /// Shows a diagnostic that is no failure.
    void note(const Diagnostic& diagnostic, std::string_view severity = "note");
    void warn(const std::vector<Diagnostic>& warnings);
    void fail(Blame blame);
    /// Makes the exit status 0 again.
    void forgive() { status_ = 0; }
    /// Reports what `work` throws. Returns whether it came to its end.
    bool attempt(const std::function<void()>& work);
    /// Returns the exit status.
    int finish();

private:
    double seconds_since_opening() const;

    std::chrono::steady_clock::time_point opened_at_;
    std::vector<std::string> json_diagnostics_;
    int status_ = 0;
    std::shared_ptr<const Program> last_opened_; ///< Freeing a large tree takes long, and the process is about to end.
};

/// For a picture, whose name a slip of the shell's completion can make that of its program.
void refuse_to_save_over(const std::filesystem::path& picture, const std::filesystem::path& program);

} // namespace koine
