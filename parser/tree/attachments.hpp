// What only some nodes have. Many have a binding, which takes no more room; few have a scope or comments, or
// stand in another file than the rest.
#pragma once

#include "parser/source/source_file.hpp"
#include "parser/tree/short_pointer.hpp"
#include "parser/tree/thin_vector.hpp"

#include <optional>

namespace koine {

struct Binding;
struct Scope;

struct Comment {
    enum class Place : uint8_t { before, after, at_start_of_block, at_end_of_block };

    Place place = Place::before;
    Span span;             ///< With its markers.
    std::string_view text; ///< Without them.
};

using Comments = ThinVector<Comment>;

class Attachments {
public:
    Attachments() = default;
    Attachments(const Attachments& other);
    Attachments(Attachments&& other) noexcept : held_(std::exchange(other.held_, {})) {}
    Attachments& operator=(Attachments other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }
    ~Attachments();

    /// On names, once resolved.
    Binding* binding() const { return has_all() ? all()->binding : held<Binding>(); }
    void bind(Binding* binding);

    /// On a node that owns variables.
    Scope* scope() const { return has_all() ? all()->scope : nullptr; }
    void set_scope(Scope* scope);

    const Comments& comments() const { return has_all() ? all()->comments : no_comments; }
    void set_comments(Comments comments);
    Comments take_comments();
    void add_comment(const Comment& comment) { make_all().comments.push_back(comment); }
    void add_comments(const Comments& comments);
    void prepend_comments(const Comments& comments);

protected:
    const SourceFile* file_or(const SourceFile* usual) const { return has_all() ? all()->file.value_or(usual) : usual; }
    void set_file(std::optional<const SourceFile*> file) {
        if (file || has_all()) make_all().file = file;
    }

private:
    struct All {
        Binding* binding = nullptr;
        Scope* scope = nullptr;
        Comments comments = {};
        std::optional<const SourceFile*> file = {};
    };

    static constexpr uintptr_t mark_of_all = 1;
    static const Comments no_comments;

    template <class Target>
    Target* held() const {
        return reinterpret_cast<Target*>(held_.value() & ~mark_of_all); // NOLINT(performance-no-int-to-ptr)
    }
    bool has_all() const { return (held_.value() & mark_of_all) != 0; }
    All* all() const { return held<All>(); }
    All& make_all();

    ShortAddress held_; ///< Of a binding, or marked, of an `All` that this owns.
};

} // namespace koine
