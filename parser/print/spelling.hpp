// Which form or operator of a dialect writes a node.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

class Spelling {
public:
    explicit Spelling(const Vocabulary& vocabulary);

    struct Placed {
        const Operator* op = nullptr;
        int level = 0; ///< The tightest is 0.
        OperatorLevel::Binds binds = OperatorLevel::Binds::left;
    };

    const Vocabulary& vocabulary() const { return vocabulary_; }

    /// The first form that has room for all the node's parts, the dialect's own before extensions. Null if none has.
    const Form* form_for(const Node& node, Kind parent) const;
    /// Makes that the answer for this node.
    void prescribe(const Node& node, const Form& form) { prescribed_[&node] = &form; }
    const Form* first_form(std::string_view name) const;
    /// Null if the dialect has no operator for it.
    const Placed* operator_for(Operation operation) const;
    /// What fills an <operator> hole, or empty.
    std::string symbol_for(Operation operation) const;

private:
    const Vocabulary& vocabulary_;
    std::map<std::string_view, std::vector<const Form*>> forms_;
    std::map<const Node*, const Form*> prescribed_;
    std::map<Operation, Placed> operators_;
};

/// The parts of a node that go into a hole.
std::vector<Node*> parts_for(const Hole& hole, const Node& node);

} // namespace koine
