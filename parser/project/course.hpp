// The settings of the koine.yaml files at and above a folder, the nearer overriding the farther, and limits files.
#pragma once

#include "parser/project/catalog.hpp"
#include "parser/project/header.hpp"
#include "parser/tree/limits.hpp"

namespace koine {

constexpr int course_format = 1;

struct Course {
    Reference dialect;
    Reference locale;
    Reference messages;
    Conventions conventions;
    Limits limits;
    Folders folders;
};

bool is_course_file(const std::filesystem::path& file);
Course find_course(const std::filesystem::path& folder, Catalog& catalog);

/// Overrides the limits that `section` names; null lifts one.
void read_limits(const Yaml& section, Limits& limits);

/// A JSON object, or lines of `name: value`. Either may have // comments.
void read_limits_text(const std::string& name, std::string_view bytes, Limits& limits);
void read_limits_file(const std::filesystem::path& path, Limits& limits);

} // namespace koine
