// A class is a function that defines its methods, makes an object of them and returns that, so each object would have
// a closure for each method. If the methods need nothing of that call but the object, all objects can share them.
#pragma once

#include "parser/tree/program.hpp"

#include <set>

namespace koine {

struct ClassPlan {
    const Variable* self = nullptr;
    const Node* creation = nullptr; ///< The call that gives the object its classes.
    std::vector<const Node*> definitions;
    std::vector<std::pair<std::string, const Variable*>> methods; ///< By the name of the attribute.
    std::vector<const Node*> preparation;                         ///< The statements between creating and returning.
    /// A method that ends the preparation, and alone uses the parameters. It can then stand for the whole class.
    const Node* constructor = nullptr;
};

/// `labels` are all the attribute names that the program uses.
std::optional<ClassPlan> plan_class(const Node& function, const Scope* top_level,
                                    const std::set<std::string_view>& labels);

} // namespace koine
