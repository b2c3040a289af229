// Some languages read by a function that writes a question and gives a text. Others have a statement for each.
#include "convert/passes/passes.hpp"

namespace koine {
namespace {

bool converts_to_number(const Node& node) {
    return (is_library_call(node, "to_integer") || is_library_call(node, "to_number")) && node.parts.size() == 1;
}

const char* assumption_for(const Node& conversion) {
    return conversion.text() == "to_integer" ? "assumed.whole_number" : "assumed.number";
}

/// An assignment of what is typed in, perhaps as a number.
struct Asking {
    Node& statement;
    Node* conversion;
    Node& call;

    static std::optional<Asking> in(Node& statement) {
        if (statement.kind != Kind::assign || !Impact(statement[Role::target]).is_pure()) return std::nullopt;
        Node& value = statement[Role::value];
        Node& call = converts_to_number(value) ? value[Role::argument] : value;
        if (call.kind != Kind::library_call) return std::nullopt;
        return Asking{statement, &call == &value ? nullptr : &value, call};
    }
};

class InputAdapter {
public:
    explicit InputAdapter(Draft& draft) : draft_(draft) {}

    void adapt(Node& statement, Nodes& out) {
        const auto asking = Asking::in(statement);
        if (asking && !draft_.known(asking->call).errors_matter &&
            !draft_.known(statement[Role::value]).errors_matter) {
            if (reads_only_texts())
                as_prompt(*asking, out);
            else if (asking->call.text() == "prompt" && draft_.prefers("input"))
                as_statements(*asking, out);
            else if (is_needless_conversion(*asking))
                set_part(statement, Role::value, &asking->call);
        }
        out.push_back(&statement);
    }

private:
    bool reads_only_texts() const {
        return draft_.is_closed() || (draft_.has_function("prompt") && !draft_.has_function("read_value") &&
                                      !draft_.prefers("read_value") && !draft_.prefers("input"));
    }

    /// What a declared type added, where the value is known to have that type and no declaration will say so again.
    bool is_needless_conversion(const Asking& asking) {
        return asking.conversion && asking.conversion->written.supplied && asking.call.text() == "read_value" &&
               !draft_.prefers("variables") &&
               draft_.is(asking.call, asking.conversion->text() == "to_integer" ? may_be::integer : may_be::number);
    }

    /// A conversion is marked as supplied once it is known that what is typed fits it.
    bool is_known_to_fit(Node& conversion) {
        return conversion.written.supplied =
                   conversion.written.supplied || draft_.assumes(assumption_for(conversion), conversion);
    }

    void as_prompt(const Asking& asking, Nodes& out) {
        Node& call = asking.call;
        if (call.text() == "prompt" && asking.conversion && draft_.is_closed() &&
            asking.conversion->text() == "to_integer")
            is_known_to_fit(*asking.conversion);
        if (!call.parts.empty() ||
            (call.text() != "read_line" && (call.text() != "read_value" || !read_as_text(asking))))
            return;
        call.set_text("prompt");
        draft_.known(call).types = may_be::text;
        Node* question = out.empty() ? nullptr : out.back();
        if (!question || !is_library_call(*question, "write") || question->parts.size() != 1 ||
            draft_.types((*question)[Role::argument]) != may_be::text || !asking.statement.comments().empty() ||
            !Impact(*question->find(Role::argument)).is_pure())
            return;
        call.parts = question->parts;
        asking.statement.set_comments(question->comments());
        asking.statement.written.follows_blank_line = question->written.follows_blank_line;
        out.pop_back();
    }

    /// Whether a text will do in the place of the value, once the conversion that it needs is there.
    bool read_as_text(const Asking& asking) {
        Node& call = asking.call;
        // A closed target's own conversions take fewer ways of typing a number.
        if (asking.conversion && asking.conversion->written.supplied)
            return !draft_.is_closed() || draft_.is(call, may_be::integer) ||
                   draft_.assumes(assumption_for(*asking.conversion), call);
        if (draft_.types(call) == may_be::text) return !asking.conversion;
        const bool is_whole = draft_.is(call, may_be::integer);
        const char* id = is_whole ? "to_integer" : "to_number";
        if (!draft_.is(call, may_be::number) || (!draft_.has_function(id) && !draft_.is_closed())) return false;
        if (asking.conversion) return asking.conversion->text() == id && (asking.conversion->written.supplied = true);
        Node& conversion = draft_.library(call, id, {&call}, draft_.types(call));
        conversion.written.supplied = true;
        set_part(asking.statement, Role::value, &conversion);
        return true;
    }

    void as_statements(const Asking& asking, Nodes& out) {
        Node& call = asking.call;
        if (!draft_.prefers("variables") || (!call.parts.empty() && !draft_.prefers("write")) ||
            (asking.conversion && !is_known_to_fit(*asking.conversion)))
            return;
        if (!call.parts.empty()) {
            if (!Impact(call[Role::argument]).is_pure()) return;
            Node& question = draft_.library(call, "write", call.all(Role::argument), may_be::none);
            question.set_comments(asking.statement.take_comments());
            question.written.follows_blank_line = asking.statement.written.follows_blank_line;
            asking.statement.written.follows_blank_line = false;
            out.push_back(&question);
        }
        call.parts.clear();
        call.set_text(asking.conversion ? "read_value" : "read_line");
        if (asking.conversion) draft_.known(call).types = draft_.types(*asking.conversion);
    }

    Draft& draft_;
};

} // namespace

void adapt_input(Draft& draft) {
    InputAdapter adapter(draft);
    replace_statements(*draft.program.root, [&](Node& statement, Nodes& out) { adapter.adapt(statement, out); });
}

} // namespace koine
