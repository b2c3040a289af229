// Output, input, and what else a program learns from its surroundings.
#include "parser/source/unicode.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

Value write_all(const Call& call, std::string_view between, std::string_view after) {
    std::string text;
    for (size_t index = 0; index < call.size(); ++index) {
        if (index > 0) text += between;
        call.vm.display(call[index], text);
    }
    call.vm.host().write(text += after);
    return Value::none();
}

Value write_text(const Call& call, std::string_view after) {
    if (call.size() > 0) call.text(0);
    return write_all(call, "", after);
}

std::string received(const Call& call, std::optional<std::string> text) {
    text ? call.vm.work(0) : call.vm.check_interrupted_wait();
    if (text) return std::move(*text);
    // A program may catch the end of its input. One that keeps on asking never will stop.
    constexpr int most_vain_questions = 10;
    RunError error(error_kind::operation, {Message("run.end_of_input")});
    error.is_final = call.vm.input().vain_reads() > most_vain_questions;
    throw RunError(error);
}

/// The question shows only where a person has to answer it.
std::string ask(const Call& call) {
    if (call.size() > 0 && call.vm.host().is_interactive()) write_all(call, "", "");
    return received(call, call.vm.input().line());
}

Value read_value(const Call& call) {
    const std::string line = ask(call);
    const Value value = parse_typed_value(call.heap(), line, call.vm.style());
    // A lone letter or a sign may well be there to be repeated.
    if (value.is(Type::text) && count_code_points(line) > 1 && is_name(line)) call.vm.note_typed_word(line);
    return snapped(value, call.vm.semantics().tolerance);
}

Value prompt(const Call& call) {
    write_all(call, "", "");
    return call.text_result(received(call, call.vm.input().line()));
}

Value read_integer(const Call& call) {
    const std::string word = received(call, call.vm.input().word());
    const auto number = parse_typed_number(call.heap(), word, call.vm.style());
    if (!number || !number->is_integer())
        raise(error_kind::operation, Message("run.not_an_integer"), {{"value", call.text_result(word)}});
    return *number;
}

Value arguments(const Call& call) {
    List& list = make_list(call.heap(), Type::dynamic_array);
    for (const auto& argument : call.vm.host().arguments())
        list.items.push_back(call.text_result(argument));
    return list;
}

} // namespace

void add_console(Library& library) {
    library.function("print", {"…", {may_be::none}, Does::io},
                     [](const Call& call) { return write_all(call, " ", "\n"); });
    library.function("print_joined", {"…", {may_be::none}, Does::io},
                     [](const Call& call) { return write_all(call, "", "\n"); });
    library.function("write", {"…", {may_be::none}, Does::io},
                     [](const Call& call) { return write_all(call, "", ""); });
    library.function("write_text", {"TEXT", {may_be::none}, Does::io},
                     [](const Call& call) { return write_text(call, ""); });
    library.function("write_text_line", {"[TEXT]", {may_be::none}, Does::io},
                     [](const Call& call) { return write_text(call, "\n"); });
    library.function(
        "read_value",
        {"[QUESTION]", {may_be::simple | may_be::array | may_be::dictionary, From::typing, true}, Does::io},
        read_value);
    library.function("read_line", {"[QUESTION]", {may_be::text}, Does::io},
                     [](const Call& call) { return call.text_result(ask(call)); });
    library.function("read_integer", {"", {may_be::integer}, Does::io}, read_integer);
    library.function("prompt", {"[QUESTION]", {may_be::text}, Does::io}, prompt);
    library.function("is_interactive", {"", {may_be::boolean}},
                     [](const Call& call) { return Value::of_boolean(call.vm.host().is_interactive()); });
    library.function("arguments", {"", {may_be::array, From::texts}}, arguments);
    library.function("current_time", {"", {may_be::number}, Does::io},
                     [](const Call& call) { return Value::of_decimal(call.vm.host().seconds_since_1970()); });
}

} // namespace koine
