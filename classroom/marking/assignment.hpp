// An assignment file. docs/teaching.md describes it.
#pragma once

#include "classroom/workspace.hpp"

namespace koine {

constexpr int assignment_format = 2;

enum class Match : uint8_t { exact, numbers, contains, pattern };
const std::vector<std::string>& match_names();

struct Test {
    std::string name, input;
    std::optional<std::string> expected; ///< The output, or the result of `call`. Nothing until it is filled in.
    double points = 1;
    std::vector<std::pair<std::string, std::string>> files = {};
    Match match = Match::exact;
    std::optional<double> tolerance = {};
    std::string call = {}; ///< Such as `area(3, 4)`.
    bool is_hidden = false;
    bool compares_questions = false;
    uint64_t seed = 0;
    Span span = {};
    std::optional<World> world = {}, final_world = {};
    std::string drawing = {}; ///< See scenes.hpp.

    /// Such a test need not say what is printed.
    bool checks_scene() const { return world || !drawing.empty(); }

    const char* expected_key() const { return call.empty() ? "output" : "result"; }
};

struct Assignment {
    int format = 1;
    std::string name;
    std::filesystem::path file;
    const Yaml* yaml = nullptr;
    std::vector<Test> tests;
    std::vector<std::string> required;
    Course course;    ///< The teacher's, with the assignment's limits. No file of a student's counts.
    Reference locale; ///< The course's, which does not bind the students.
    Guards guards{.steps = 10'000'000, .memory = size_t{256} << 20};
    double seconds = 20; ///< Of processor time, for one test.

    double points() const;
    /// Markdown, in that language if it is there, else in the first.
    std::string task_in(std::string_view locale_code) const;
    /// Fails on a test that does not say what it expects.
    void require_filled_in() const;
};

/// `root` must outlive the result.
Assignment read_assignment(const Yaml& root, const std::filesystem::path& file, Course course);

/// With the course that it lies in.
Assignment open_assignment(const std::filesystem::path& file, Workspace& workspace);

} // namespace koine
