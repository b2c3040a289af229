#include "parser/tree/attachments.hpp"

namespace koine {

const Comments Attachments::no_comments;

Attachments::Attachments(const Attachments& other) {
    bind(other.binding());
    set_scope(other.scope());
    set_comments(other.comments());
    if (other.has_all()) set_file(other.all()->file);
}

Attachments::~Attachments() {
    if (has_all()) delete all();
}

Attachments::All& Attachments::make_all() {
    if (!has_all()) held_ = ShortAddress(reinterpret_cast<uintptr_t>(new All{binding()}) | mark_of_all);
    return *all();
}

void Attachments::bind(Binding* binding) {
    if (has_all())
        all()->binding = binding;
    else
        held_ = ShortAddress(reinterpret_cast<uintptr_t>(binding));
}

void Attachments::set_scope(Scope* scope) {
    if (scope || has_all()) make_all().scope = scope;
}

void Attachments::set_comments(Comments comments) {
    if (!comments.empty() || has_all()) make_all().comments = std::move(comments);
}

Comments Attachments::take_comments() {
    return has_all() ? std::exchange(all()->comments, {}) : Comments();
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
