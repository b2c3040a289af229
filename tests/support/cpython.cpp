#include "support/cpython.hpp"

namespace koine::test {

Finished run_in_cpython(const std::string& program, const std::vector<std::string>& input) {
    const Scratch folder;
    folder.write("program.py", program);
    std::string typed;
    for (const auto& line : input)
        typed += line + "\n";
    return shell("/usr/bin/python3 -I -S -X utf8 program.py", folder.path(), typed);
}

} // namespace koine::test
