// Files that are opened, and then read or written a line or a record at a time. Each write goes to the host at once, so
// nothing is lost if the program never closes the file.
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/library/copying.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <utility>

namespace koine {
namespace {

using Mode = FileInUse::Mode;

const std::vector<std::string> mode_names = {"READ", "WRITE", "APPEND", "BOTH", "RECORDS"};

[[noreturn]] void fail_file(const char* id, const std::string& name) {
    raise(error_kind::file, Message(id).with("file", name));
}

void charge(const Call& call, FileInUse& file, size_t bytes) {
    call.heap().charge(bytes);
    file.bytes += bytes;
    call.vm.work(bytes);
}

void open_as(const Call& call, const std::string& handle) {
    const auto mode = std::ranges::find(mode_names, call.text(1).utf8());
    if (mode == mode_names.end()) call.reject(1, Message("wanted.choice").with("choices", quote_each(mode_names)));
    FileInUse file{call.text(0).utf8(), static_cast<Mode>(mode - mode_names.begin())};
    Host& host = call.vm.host();
    if (file.mode != Mode::read && file.mode != Mode::both)
        host.write_file(file.name, "", file.mode == Mode::write ? WriteMode::overwrite : WriteMode::append);
    const std::string text = decode(host.read_file(file.name), call.vm.style().code_page);
    charge(call, file, text.size() + sizeof file + sizeof(std::string) * std::ranges::count(text, '\n'));
    for (size_t start = 0; start < text.size(); start += file.lines.back().size() + 1)
        file.lines.push_back(text.substr(start, text.find('\n', start) - start));
    file.is_mid_line = !text.empty() && !text.ends_with('\n');
    call.vm.files().emplace(handle, std::move(file));
}

Value open_file(const Call& call) {
    const std::string name = call.text(0).utf8();
    if (call.vm.files().contains(name)) fail_file("file.already_open", name);
    open_as(call, name);
    return Value::none();
}

/// The same file may be open under several handles.
Value file_handle(const Call& call) {
    std::string handle = call.text(0).utf8();
    for (size_t number = call.vm.files().size(); call.vm.files().contains(handle); ++number)
        handle = call.text(0).utf8() + " " + std::to_string(number + 1);
    open_as(call, handle);
    return call.text_result(handle);
}

FileInUse& file_for(const Call& call, std::initializer_list<Mode> modes = {}, const char* otherwise = "") {
    const auto found = call.vm.files().find(call.text(0).utf8());
    if (found == call.vm.files().end()) fail_file("file.not_open", call.text(0).utf8());
    if (modes.size() > 0 && std::ranges::count(modes, found->second.mode) == 0)
        fail_file(otherwise, found->second.name);
    return found->second;
}

Value close_file(const Call& call) {
    call.heap().refund(file_for(call).bytes);
    call.vm.files().erase(call.text(0).utf8());
    return Value::none();
}

Value read_file_line(const Call& call) {
    FileInUse& file = file_for(call, {Mode::read, Mode::both}, "file.not_for_reading");
    if (file.position >= file.lines.size()) fail_file("file.at_end", file.name);
    return call.text_result(file.lines[file.position++]);
}

Value write_file_line(const Call& call) {
    const std::string line = call.vm.display(call[1]);
    FileInUse& file = file_for(call, {Mode::write, Mode::append, Mode::both}, "file.not_for_writing");
    call.vm.host().write_file(file.name, (std::exchange(file.is_mid_line, false) ? "\n" : "") + line + "\n",
                              WriteMode::append);
    if (file.mode != Mode::both) return Value::none();
    charge(call, file, line.size() + sizeof(std::string));
    file.lines.push_back(line);
    return Value::none();
}

Value is_end_of_file(const Call& call) {
    const FileInUse& file = file_for(call);
    return Value::of_boolean(file.position >= file.lines.size());
}

/// Record N is line N + 1, so that counting may begin at 0 or at 1.
Value seek_record(const Call& call) {
    if (call.whole(1) < 0) call.reject(1, Message("wanted.at_least").with("least", 0));
    file_for(call, {Mode::records}, "file.not_for_records").position = call.whole(1);
    return Value::none();
}

// A record's line has its simple values, each ended by a tab. A text begins with a quote, and has pictures in the place
// of tabs and line ends.
std::string with_replaced(std::string_view text, std::u32string_view from, std::u32string_view to) {
    std::string result;
    for (const char32_t character : to_utf32(text))
        append_utf8(result, from.find(character) == std::u32string_view::npos ? character : to[from.find(character)]);
    return result;
}

constexpr std::u32string_view breaks = U"\t\n\r", pictures = U"␉␊␍";

Value write_record(const Call& call) {
    FileInUse& file = file_for(call, {Mode::records}, "file.not_for_records");
    std::string line;
    Value record = deep_copy(call.vm, call[1]);
    for_each_leaf(record, [&](const Value& leaf) {
        if (leaf.is_number())
            append_number(line, leaf);
        else if (leaf.is(Type::text))
            line += '"' + with_replaced(leaf.as<Text>().utf8(), breaks, pictures);
        else if (leaf.is(Type::boolean))
            line += leaf.integer != 0 ? "true" : "false";
        else if (leaf.is_object())
            call.reject(1, Message("wanted.record"));
        line += '\t';
    });
    const size_t added = file.position + 1 - std::min(file.lines.size(), file.position + 1);
    call.heap().require(added, sizeof(std::string));
    charge(call, file, line.size() + added * sizeof(std::string));
    file.lines.resize(file.lines.size() + added);
    file.lines[file.position] = line;
    std::string all;
    for (const auto& each : file.lines)
        all += each + "\n";
    call.vm.work(all.size());
    call.vm.host().write_file(file.name, all, WriteMode::overwrite);
    return Value::none();
}

Value read_record(const Call& call) {
    const FileInUse& file = file_for(call, {Mode::records}, "file.not_for_records");
    if (file.position >= file.lines.size() || file.lines[file.position].empty()) fail_file("file.no_record", file.name);
    std::string_view rest = file.lines[file.position];
    Value record = deep_copy(call.vm, call[1]);
    for_each_leaf(record, [&](Value& leaf) {
        const size_t end = rest.find('\t');
        if (end == std::string_view::npos) fail_file("file.no_record", file.name);
        const auto part = rest.substr(0, end);
        rest.remove_prefix(end + 1);
        if (leaf.is_object() && !leaf.is_number() && !leaf.is(Type::text)) call.reject(1, Message("wanted.record"));
        if (leaf.is(Type::text) != part.starts_with('"')) fail_file("file.no_record", file.name);
        leaf = part.empty()            ? Value::none()
               : part.starts_with('"') ? call.text_result(with_replaced(part.substr(1), pictures, breaks))
                                       : parse_typed_value(call.heap(), part, Style());
    });
    if (!rest.empty()) fail_file("file.no_record", file.name);
    return record;
}

} // namespace

void add_open_files(Library& library) {
    library.function("open_file", {"NAME, MODE", {may_be::none}, Does::io}, open_file);
    library.function("file_handle", {"NAME, MODE", {may_be::text}, Does::io}, file_handle);
    library.function("close_file", {"FILE", {may_be::none}, Does::io}, close_file);
    library.function("read_file_line", {"FILE", {may_be::text}, Does::io}, read_file_line);
    library.function("write_file_line", {"FILE, VALUE", {may_be::none}, Does::io}, write_file_line);
    library.function("is_end_of_file", {"FILE", {may_be::boolean}, Does::io}, is_end_of_file);
    library.function("seek_record", {"FILE, NUMBER", {may_be::none}, Does::io}, seek_record);
    library.function("write_record", {"FILE, VALUE", {may_be::none}, Does::io}, write_record);
    library.function("read_record", {"FILE, PATTERN", {may_be::anything, From::anywhere}, Does::io}, read_record);
}

} // namespace koine
