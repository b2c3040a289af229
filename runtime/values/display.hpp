// Values as text, in the style of a dialect and locale.
#pragma once

#include "parser/tree/style.hpp"
#include "runtime/values/objects.hpp"

namespace koine {

class Displayer {
public:
    /// Gives what an instance wants shown in its place, or unset.
    using Substitute = std::function<Value(Record&, bool is_inside)>;

    Displayer(Heap& heap, const Style& style, std::string& output, Substitute substitute = {})
        : heap_(heap), style_(style), output_(output), substitute_(std::move(substitute)) {}

    /// As `print` shows it: a text has no quotes.
    void show(const Value& value);
    /// As it shows inside a list.
    void show_quoted(const Value& value);

    /// Stops after about this many bytes and writes "…".
    void abbreviate_to(size_t bytes) { room_ = output_.size() + bytes; }

private:
    void show_text(const Text& text);
    void show_fault(const Fault& fault);
    void show_contents(const Value& value);
    std::string_view brackets_of(const Value& value) const;
    /// Where literals are shown, refuses a value that has none. An abbreviation shows anything.
    void require_literal(const Value& value) const;
    bool is_cut_off();

    Heap& heap_;
    const Style& style_;
    std::string& output_;
    Substitute substitute_;
    size_t room_ = SIZE_MAX;
    bool cut_off_ = false;
    bool is_whole_ = false; ///< What is being shown is not quoted.
    std::vector<const Object*> open_;
};

} // namespace koine
