// A closed target's lists do not grow by an index, and a helper would have to do that. Where the items come in their
// order, a person would append them.
#include "convert/inference/which_lists_are_filled.hpp"
#include "convert/passes/passes.hpp"

namespace koine {

void append_in_order(Draft& draft) {
    if (!draft.is_closed() || draft.has_valued_statements || draft.has_instances || draft.options.is_module ||
        draft.options.has_host)
        return;
    Filling filling = find_filling(*draft.program.root);
    for (Node* assignment : filling.appends) {
        Node &holder = (*assignment)[Role::target][Role::object], &item = (*assignment)[Role::value];
        assignment->parts = draft.method(holder, "push", {&item}, may_be::anything).parts;
        assignment->kind = Kind::call;
    }
    if (!filling.new_rows.empty())
        replace_statements(*draft.program.root, [&](Node& statement, Nodes& out) {
            for (auto [each, end] = filling.new_rows.equal_range(&statement); each != end; ++each) {
                Node& row = draft.list(statement, {});
                row.meaning.grows = true;
                out.push_back(&draft.method(draft.copy(*each->second), "push", {&row}, may_be::anything));
            }
            out.push_back(&statement);
        });
    draft.sizes = std::move(filling.sizes);
}

} // namespace koine
