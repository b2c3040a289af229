#include "runtime/values/error.hpp"

namespace koine {

void raise(std::string_view kind, Message message, NamedValues values, std::optional<Message> hint) {
    throw RunError(kind, {std::move(message), {}, std::move(hint)}, std::move(values));
}

void raise_limit(Message message, std::optional<Message> hint) {
    throw RunError({}, {std::move(message), {}, std::move(hint), Blame::limit});
}

void raise_unsupported(const std::string& what) {
    RunError error({}, {Message("run.unsupported").with("text", what), {}, Message("hint.unsupported")});
    error.is_final = true;
    throw RunError(error);
}

Message type_name(Type type) {
    switch (type) {
    case Type::boolean: return Message("type.boolean");
    case Type::integer:
    case Type::big_integer:
    case Type::decimal: return Message("type.number");
    case Type::text: return Message("type.text");
    case Type::lazy_array:
    case Type::dynamic_array: return Message("type.list");
    case Type::static_array: return Message("type.static_array");
    case Type::tuple: return Message("type.tuple");
    case Type::stack: return Message("type.stack");
    case Type::deque: return Message("type.deque");
    case Type::collection: return Message("type.collection");
    case Type::queue: return Message("type.queue");
    case Type::dictionary: return Message("type.dictionary");
    case Type::binary_tree: return Message("type.binary_tree");
    case Type::set: return Message("type.set");
    case Type::multiset: return Message("type.multiset");
    case Type::record:
    case Type::monad: return Message("type.object");
    case Type::native:
    case Type::closure:
    case Type::bound_method: return Message("type.function");
    case Type::fault: return Message("type.error");
    default: return Message("type.none");
    }
}

} // namespace koine
