// What only some nodes have, behind one pointer. Many have a text or a text and a binding, which takes no more room.
// Few have a scope or comments, or stand far from the nodes beside them.
#pragma once

#include "parser/source/source_file.hpp"
#include "parser/tree/binding.hpp"
#include "parser/tree/thin_vector.hpp"

#include <optional>

namespace koine {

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
    Attachments(const Attachments&) = delete;
    /// Leaves out a far span.
    Attachments& operator=(const Attachments& other);
    ~Attachments();

    /// Valid until the node is given another.
    const std::string& text() const { return shared_text().str(); }
    /// Valid until the node changes in any way.
    const SharedText& shared_text() const {
        return holds() == Holds::text ? held_.text : holds() == Holds::all ? all().text : held<Binding>()->name.text;
    }
    void set_text(SharedText text);
    void set_text(std::string text) { set_text(SharedText(std::move(text))); }
    void clear_text() { set_text(SharedText()); }
    std::string take_text();

    /// On names, once resolved. It must last as long as the node is used.
    Binding* binding() const {
        return holds() == Holds::binding ? held<Binding>() : has_all() ? all().binding : nullptr;
    }
    void bind(Binding* binding);

    /// On a node that owns variables.
    Scope* scope() const { return has_all() ? all().scope : nullptr; }
    void set_scope(Scope* scope);

    const Comments& comments() const { return has_all() ? all().comments : no_comments; }
    void set_comments(Comments comments);
    Comments take_comments();
    void add_comment(const Comment& comment) { make_all().comments.push_back(comment); }
    void add_comments(const Comments& comments);
    void prepend_comments(const Comments& comments);

protected:
    /// Null if the node has room for its span itself.
    const Span* far_span() const { return has_all() && all().is_far ? &all().span : nullptr; }
    void set_far_span(std::optional<Span> span) {
        if (!span && !has_all()) return;
        make_all().is_far = span.has_value();
        all().span = span.value_or(Span());
    }

private:
    struct All {
        SharedText text;
        bool is_far = false;
        Comments comments = {};
        Binding* binding = nullptr;
        Scope* scope = nullptr;
        Span span = {};
    };

    /// In the lowest bits of the pointer.
    enum class Holds : uint8_t { text, binding, all };
    static constexpr uintptr_t mask = 3;
    static const Comments no_comments;

    uintptr_t bits() const {
        ShortAddress address;
        std::memcpy(&address, static_cast<const void*>(&held_), sizeof address);
        return address.value();
    }
    Holds holds() const { return static_cast<Holds>(bits() & mask); }
    template <class Target>
    Target* held() const {
        return reinterpret_cast<Target*>(bits() & ~mask); // NOLINT(performance-no-int-to-ptr)
    }
    bool has_all() const { return holds() == Holds::all; }
    All& all() const { return *held<All>(); }
    All& make_all();
    void hold(SharedText text, Binding* binding);
    void point_to(Holds sort, const void* target);

    union Held {
        SharedText text;
        ShortAddress marked; ///< Of a binding that has the text as its name, or of an `All` that this owns.

        Held() : text() {}
        ~Held() {} // NOLINT(modernize-use-equals-default): that would be deleted.
    } held_;
};

} // namespace koine
