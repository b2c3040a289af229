#include "parser/source/diagnostic.hpp"

namespace koine {

Message&& Message::with(std::string name, std::string_view text) && {
    arguments.push_back({std::move(name), std::string(text)});
    return std::move(*this);
}

Message&& Message::with(std::string name, int64_t number) && {
    arguments.push_back({std::move(name), number});
    return std::move(*this);
}

Message&& Message::with(std::string name, Message nested) && {
    return std::move(*this).with(std::move(name), Alternatives{std::move(nested)});
}

Message&& Message::with(std::string name, Alternatives alternatives) && {
    arguments.push_back({std::move(name), std::move(alternatives)});
    return std::move(*this);
}

Message quote(std::string_view text) {
    return Message("term.quoted").with("text", text);
}

void fail_program(Span where, Message message, std::optional<Message> hint) {
    throw Failure({std::move(message), where, std::move(hint), Blame::program});
}

void fail_settings(Span where, Message message, std::optional<Message> hint) {
    throw Failure({std::move(message), where, std::move(hint), Blame::settings});
}

void fail_limit(Span where, Message message, std::optional<Message> hint) {
    throw Failure({std::move(message), where, std::move(hint), Blame::limit});
}

} // namespace koine
