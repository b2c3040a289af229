// Reading and writing whole files, as text or as lists of bytes. The host decides which files there are.
#include "parser/source/decode.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

size_t choice(const Call& call, size_t index, const std::vector<std::string>& choices) {
    const auto found = std::ranges::find(choices, call.text(index).utf8());
    if (found == choices.end()) call.reject(index, Message("wanted.choice").with("choices", quote_each(choices)));
    return found - choices.begin();
}

bool is_bytes(const Call& call) {
    return call.size() > 1 && choice(call, 1, {"STRING", "BLOB"}) == 1;
}

Value read_file(const Call& call) {
    const bool as_bytes = is_bytes(call);
    const std::string bytes = call.vm.host().read_file(call.text(0).utf8());
    call.vm.work(bytes.size());
    if (!as_bytes) return call.text_result(decode(bytes, call.vm.style().code_page));
    List& list = make_list(call.heap(), Type::dynamic_array);
    list.items.reserve(bytes.size());
    for (const unsigned char byte : bytes)
        list.items.push_back(Value::of_integer(byte));
    return list;
}

std::string bytes_of(const Call& call, size_t index) {
    if (call[index].is(Type::text)) return call.text(index).utf8();
    std::string bytes;
    for (const Value& item : call.items(index)) {
        const auto byte = whole_number(item);
        if (!byte || *byte < 0 || *byte > UINT8_MAX) call.reject(index, Message("wanted.bytes"));
        bytes += static_cast<char>(*byte);
    }
    return bytes;
}

Value write_file(const Call& call) {
    const auto mode = static_cast<WriteMode>(choice(call, 2, {"OVERWRITE", "APPEND", "CREATE"}));
    call.vm.host().write_file(call.text(0).utf8(), is_bytes(call) ? bytes_of(call, 3) : call.vm.display(call[3]), mode);
    return Value::none();
}

} // namespace

void add_files(Library& library) {
    library.function("read_file", {"NAME[, KIND]", {may_be::text | may_be::array, From::anywhere}, Does::io},
                     read_file);
    library.function("write_file", {"NAME, KIND, MODE, DATA", {may_be::none}, Does::io}, write_file);
}

} // namespace koine
