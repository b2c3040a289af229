#include "parser/tree/attachments.hpp"

namespace koine {

const Comments Attachments::no_comments;

Attachments& Attachments::operator=(const Attachments& other) {
    if (this == &other) return *this;
    hold(other.shared_text(), other.binding());
    set_scope(other.scope());
    set_comments(other.comments());
    return *this;
}

Attachments::~Attachments() {
    if (holds() == Holds::text) std::destroy_at(&held_.text);
    if (has_all()) delete &all();
}

void Attachments::point_to(Holds sort, const void* target) {
    if (holds() == Holds::text) std::destroy_at(&held_.text);
    std::construct_at(&held_.marked, reinterpret_cast<uintptr_t>(target) | static_cast<uintptr_t>(sort));
}

Attachments::All& Attachments::make_all() {
    if (!has_all()) point_to(Holds::all, new All{.text = shared_text(), .binding = binding()});
    return all();
}

void Attachments::hold(SharedText text, Binding* binding) {
    if (binding && !std::exchange(binding->name.is_given, true)) binding->name.text = text;
    if (has_all() || (binding && !binding->name.can_be(text))) {
        make_all().text = std::move(text);
        all().binding = binding;
    } else if (binding) {
        point_to(Holds::binding, binding);
    } else if (holds() == Holds::text) {
        held_.text = std::move(text);
    } else {
        std::construct_at(&held_.text, std::move(text));
    }
}

void Attachments::set_text(SharedText text) {
    hold(std::move(text), binding());
}

std::string Attachments::take_text() {
    std::string taken = text();
    clear_text();
    return taken;
}

void Attachments::bind(Binding* binding) {
    hold(shared_text(), binding);
}

void Attachments::set_scope(Scope* scope) {
    if (scope || has_all()) make_all().scope = scope;
}

void Attachments::set_comments(Comments comments) {
    if (!comments.empty() || has_all()) make_all().comments = std::move(comments);
}

Comments Attachments::take_comments() {
    return has_all() ? std::exchange(all().comments, {}) : Comments();
}

void Attachments::add_comments(const Comments& comments) {
    for (const Comment& comment : comments)
        add_comment(comment);
}

void Attachments::prepend_comments(const Comments& comments) {
    const Comments own = take_comments();
    add_comments(comments);
    add_comments(own);
}

} // namespace koine
