// An assignment file, and the submissions in a folder. docs/teaching.md describes both.
#pragma once

#include "parser/project/course.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {

constexpr int assignment_format = 1;

struct Test {
    std::string name, input, output;
    double points = 1;
    std::vector<std::pair<std::string, std::string>> files = {};
};

struct Assignment {
    std::string name;
    std::filesystem::path file;
    std::vector<Test> tests;
    std::vector<std::string> required;
    Course course; ///< The teacher's, with the assignment's limits. No file of a student's counts.
    Guards guards{.steps = 10'000'000, .memory = size_t{256} << 20};
    double seconds = 20; ///< Of processor time, for one test.

    double points() const;
};

Assignment read_assignment(const std::filesystem::path& file, Course course, Catalog& catalog);

/// The files and folders in `folder`, by name, without clutter and YAML.
std::vector<std::filesystem::path> find_submissions(const std::filesystem::path& folder);

} // namespace koine
