#include "parser/tree/program.hpp"

#include <algorithm>

namespace koine {

std::vector<const Program*> with_imports(const Program& program) {
    std::vector<const Program*> programs{&program};
    for (size_t next = 0; next < programs.size(); ++next)
        for (const auto& import : programs[next]->imports)
            if (const auto* module = std::get_if<0>(&import.second);
                module && std::ranges::count(programs, module->get()) == 0)
                programs.push_back(module->get());
    return programs;
}

Diagnostic unknown_name(const Node& name, const Binding& binding) {
    if (name.kind == Kind::self) return {Message("name.no_self").with("name", name.span().text()), name.span()};
    Message message(binding.candidates.empty() ? "name.unknown" : "name.unset");
    return {std::move(message).with("name", name.text()), name.span(),
            binding.hint ? std::optional(*binding.hint) : std::nullopt};
}

} // namespace koine
