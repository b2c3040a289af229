// Texts with holes.

#include "runtime/library/formatting.hpp"
#include "runtime/library/library.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/vm.hpp"

#include <utility>

namespace koine {
namespace {

[[noreturn]] void fail_pattern(std::string_view pattern) {
    raise(error_kind::operation, Message("run.bad_pattern").with("text", pattern));
}

std::string_view take_until(std::string_view& rest, std::string_view ends) {
    const auto taken = rest.substr(0, rest.find_first_of(ends));
    rest.remove_prefix(taken.size());
    return taken;
}

Value quoted_text(Vm& vm, const Value& value) {
    std::string text;
    vm.display(value, text, true);
    return make_text(vm.heap(), text);
}

/// `hole` is what stands between the percent sign and the kind.
std::string by_percent(Vm& vm, Value value, const std::string& hole, char kind) {
    const std::string flags = hole.substr(0, hole.find_first_not_of("-+ #0"));
    const auto has = [&](char flag) { return flags.find(flag) != std::string::npos; };
    std::string size = hole.substr(flags.size());
    if (size.ends_with('.')) size += '0';
    if (kind == 's' || kind == 'r')
        return laid_out(vm, kind == 'r' ? quoted_text(vm, value) : make_text(vm.heap(), vm.display(value)),
                        (has('-') ? "<" : ">") + size);
    if (!(value = counted(value)).is_number())
        raise(error_kind::type, Message("run.no_layout").with("text", "%" + hole + kind), {{"value", value}});
    const bool is_whole = kind == 'd' || kind == 'i' || kind == 'u';
    if (is_whole && size.find('.') != std::string::npos) raise_unsupported("%" + hole + kind);
    return laid_out(vm, is_whole ? rounded(vm.heap(), value, Rounding::towards_zero) : value,
                    std::string(has('-') ? "<" : "") +
                        (has('+')   ? "+"
                         : has(' ') ? " "
                                    : "") +
                        (has('#') ? "#" : "") + (has('0') && !has('-') ? "0" : "") + size + (is_whole ? 'd' : kind));
}

/// `{}`, `{0}` and `{name}`, each perhaps with `!r` and a layout after a colon.
class BraceFiller {
public:
    explicit BraceFiller(const Call& call) : call_(call) {}

    std::string filled(std::string_view pattern, bool is_layout) {
        std::string result;
        for (std::string_view rest = pattern; !rest.empty();) {
            result += take_until(rest, "{}");
            if (rest.starts_with("{{") || rest.starts_with("}}")) {
                result += std::exchange(rest, rest.substr(2)).front();
            } else if (!rest.empty()) {
                size_t end = 0;
                for (int depth = 0;
                     end < rest.size() && (depth += (rest[end] == '{' ? 1 : 0) - (rest[end] == '}' ? 1 : 0)) > 0;)
                    ++end;
                if (end == 0 || end == rest.size() || (is_layout && rest.find('{', 1) < end)) fail_pattern(pattern);
                result += hole(rest.substr(1, end - 1));
                rest.remove_prefix(end + 1);
            }
            call_.heap().require(result.size(), 2);
        }
        return result;
    }

private:
    std::string hole(std::string_view rest) {
        Value value = named(take_until(rest, "!:"));
        const auto conversion = take_until(rest, ":");
        if (conversion == "!r")
            value = quoted_text(call_.vm, value);
        else if (conversion == "!s")
            value = call_.text_result(call_.vm.display(value));
        else if (!conversion.empty())
            raise_unsupported(std::string(conversion));
        const Heap::Pin pin(call_.heap(), value);
        return laid_out(call_.vm, value, rest.empty() ? "" : filled(rest.substr(1), true));
    }

    Value named(std::string_view name) {
        const IndexRules exact{.is_exact = true};
        if (name.find_first_of(".[") != std::string_view::npos) raise_unsupported("{" + std::string(name) + "}");
        if (name.find_first_not_of("0123456789") != std::string_view::npos)
            return get_index(call_.vm, call_.size() > 2 ? call_[2] : call_.heap().make<Dictionary>(call_.heap()),
                             call_.text_result(name), exact);
        (name.empty() ? has_counted_ : has_numbered_) = true;
        if (has_counted_ && has_numbered_) fail_pattern(call_.text(0).utf8());
        return get_index(call_.vm, call_[1], name.empty() ? Value::of_size(next_++) : *parse_number(call_.heap(), name),
                         exact);
    }

    const Call& call_;
    size_t next_ = 0;
    bool has_counted_ = false, has_numbered_ = false;
};

} // namespace

std::string filled_in_by_percent(Vm& vm, std::string_view pattern, const Value& values) {
    const Heap::Pin pin(vm.heap(), values);
    const auto given = values.is(Type::tuple) ? contents_of(values) : std::vector{values};
    size_t used = 0;
    std::string result;
    for (std::string_view rest = pattern; !rest.empty();) {
        result += take_until(rest, "%");
        if (rest.empty()) break;
        rest.remove_prefix(1);
        const std::string hole(take_until(rest, "%sridufFeEgGxXoc"));
        if (rest.empty()) fail_pattern(pattern);
        const char kind = std::exchange(rest, rest.substr(1)).front();
        if (hole.find_first_of("(*") != std::string::npos || kind == 'c') raise_unsupported("%" + hole + kind);
        if (kind != '%' && used == given.size()) raise(error_kind::arguments, Message("run.holes_differ"));
        result += kind == '%' ? "%" : by_percent(vm, given[used++], hole, kind);
    }
    if (used < given.size() && !values.is(Type::dictionary)) raise(error_kind::arguments, Message("run.holes_differ"));
    return result;
}

void add_formatting(Library& library) {
    library.function("formatted_as", {"VALUE[, LAYOUT]", {may_be::text}}, [](const Call& call) {
        return call.text_result(laid_out(call.vm, call[0], call.size() > 1 ? call.text(1).utf8() : ""));
    });
    library.function("filled_in", {"TEXT, LIST[, DICTIONARY]", {may_be::text}}, [](const Call& call) {
        if (!call[1].is_array()) call.reject(1, Message("wanted.list"));
        return call.text_result(BraceFiller(call).filled(call.text(0).utf8(), false));
    });
    library.function("quoted", {"VALUE", {may_be::text}},
                     [](const Call& call) { return quoted_text(call.vm, call[0]); });
}

} // namespace koine
