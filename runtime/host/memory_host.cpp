#include "runtime/host/memory_host.hpp"

#include "parser/source/diagnostic.hpp"

namespace koine {

void MemoryHost::write(std::string_view text) {
    if (text.size() > most_output_ - output_.size())
        fail_limit({}, Message("limit.output").with("limit", static_cast<int64_t>(most_output_ >> 10)),
                   Message("hint.endless_loop"));
    output_ += text;
}

std::optional<std::string> MemoryHost::read_line() {
    if (input_used_ >= input_.size()) return std::nullopt;
    const size_t end = std::min(input_.find('\n', input_used_), input_.size());
    std::string line = input_.substr(input_used_, end - input_used_);
    input_used_ = end + 1;
    return line;
}

} // namespace koine
