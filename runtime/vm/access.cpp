#include "runtime/vm/access.hpp"

#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

Value as_index(Vm& vm, const Value& key, IndexRules rules, size_t size) {
    if (rules.is_exact && key.is(Type::decimal)) raise(error_kind::type, Message("run.bad_index"), {{"value", key}});
    if (rules.is_exact && key.is(Type::integer) && key.integer < 0 && key.integer >= -static_cast<int64_t>(size))
        return Value::of_integer(key.integer + static_cast<int64_t>(size));
    if (rules.rounds_up && key.is(Type::decimal)) return rounded(vm.heap(), key, Rounding::up);
    return rules.booleans_count ? counted(key) : key;
}

int64_t whole_index(const Value& key) {
    if (key.is(Type::integer)) return key.integer;
    const auto index = whole_number(key);
    if (!index) raise(error_kind::type, Message("run.bad_index"), {{"value", key}});
    return *index;
}

[[noreturn]] void fail_no_attribute(Vm& vm, const Value& object, const Site& site) {
    std::vector<std::string> known;
    if (object.is(Type::record)) {
        const Shape& shape = *object.as<Record>().shape;
        for (const auto& [name, method] : shape.origin().methods)
            known.push_back(*name);
        for (const Symbol field : shape.fields)
            if (object.as<Record>().find(field)->is_set()) known.push_back(*field);
    }

    if (vm.style().method_name)
        for (const auto& [id, method] : library().methods())
            if (method.of(object)) known.push_back(vm.style().method_name(id));
    raise(error_kind::missing, Message("run.no_attribute").with("name", *site.name), {{"value", object}},
          suggest(*site.name, known));
}

RunError index_out_of_range(const Value& key, size_t size) {
    std::string shown;
    const bool is_huge = key.is(Type::big_integer) && key.as<BigInteger>().digit_bytes() > 32;
    append_number(shown, is_huge ? Value::of_integer(whole_index(key)) : key);
    Diagnostic diagnostic{Message("run.index_range").with("index", shown).with("size", static_cast<int64_t>(size))};
    if (size > 0) diagnostic.hint = Message("hint.index_range").with("last", static_cast<int64_t>(size) - 1);
    return {error_kind::index, std::move(diagnostic)};
}

} // namespace

size_t checked_index(const Value& key, size_t end, size_t size) {
    const int64_t index = whole_index(key);
    if (index < 0 || static_cast<size_t>(index) >= end) throw index_out_of_range(key, size);
    return index;
}

void require_fixed(const Value& key) {
    if (key.is_container() && !key.is(Type::tuple)) raise(error_kind::type, Message("run.bad_key"), {{"value", key}});
}

std::optional<Value> find_item(Vm& vm, const Value& object, const Value& key, IndexRules rules) {
    if (object.is(Type::dictionary)) {
        if (const Value* item = object.as<Dictionary>().find(key)) return *item;
        return rules.is_exact ? std::nullopt : std::optional(Value::none());
    }
    if (object.is_array() && !object.is(Type::lazy_array) && key.is(Type::integer) &&
        key.integer >= std::ssize(object.as<List>().items))
        return std::nullopt;
    const auto below = [&](size_t size) { return checked_index(as_index(vm, key, rules, size), size, size); };
    if (object.is(Type::lazy_array)) {
        const auto& items = object.as<List>().items;
        const size_t index = checked_index(as_index(vm, key, rules, items.size()), SIZE_MAX, items.size());
        return index < items.size() ? items[index] : Value::none();
    }
    if (object.is_list() && !object.is(Type::stack))
        return object.as<List>().items[below(object.as<List>().items.size())];
    if (object.is(Type::text)) return make_character(vm.heap(), object.as<Text>()[below(object.as<Text>().length)]);
    if (object.is_tree() && !rules.is_exact) return object.as<SortedTree>()[below(object.as<SortedTree>().size())];
    if (const Value overload = vm.hook(object, Hook::index); overload.is_set()) return vm.call(overload, {&key, 1});
    raise(error_kind::type, Message("run.not_indexable"), {{"value", object}});
}

RunError missing_item(const Value& object, const Value& key) {
    return object.is(Type::dictionary) ? RunError(error_kind::index, {Message("run.no_key")}, {{"value", key}})
                                       : index_out_of_range(key, object.as<List>().items.size());
}

Value get_index(Vm& vm, const Value& object, const Value& key, IndexRules rules) {
    const auto item = find_item(vm, object, key, rules);
    if (!item) throw missing_item(object, key);
    return *item;
}

Value get_index_to_change(Vm& vm, const Value& object, const Value& key, IndexRules rules) {
    Value item = get_index(vm, object, key, rules);
    if (item.is(Type::none) && object.is(Type::lazy_array))
        item = make_list(vm.heap(), Type::lazy_array);
    else if (vm.semantics().lists_are_copied && item.is_array() && item.as<List>().sharers != 0)
        item = *list_items(vm.heap(), item, item.type);
    else
        return item;
    if (object.is_array() || object.is(Type::dictionary)) set_index(vm, object, key, item, rules);
    return item;
}

void set_index(Vm& vm, const Value& object, const Value& key, const Value& item, IndexRules rules) {
    if (object.is(Type::dictionary) && rules.is_exact) require_fixed(key);
    if (object.is(Type::dictionary)) return object.as<Dictionary>().set(key, item);
    if ((!object.is_array() && !object.is(Type::deque)) || object.is(Type::tuple))
        raise(error_kind::type, Message("run.items_are_fixed"), {{"value", object}});
    auto& items = object.as<List>().items;
    const size_t index = checked_index(as_index(vm, key, rules, items.size()),
                                       object.is(Type::lazy_array) ? SIZE_MAX : items.size(), items.size());
    if (index >= items.size()) {
        vm.heap().require(index - items.size(), sizeof(Value));
        vm.work(index - items.size());
        items.resize(index + 1, Value::none());
    }
    items[index] = item;
}

Value slice(Vm& vm, const Value& object, const Value& from, const Value& to, const Value& step) {
    const bool is_text = object.is(Type::text);
    if (!is_text && !object.is_array()) raise(error_kind::type, Message("run.not_indexable"), {{"value", object}});
    const auto size = static_cast<int64_t>(is_text ? object.as<Text>().length : object.as<List>().items.size());
    const int64_t stride = std::clamp(whole_index(step), -size - 1, size + 1);
    if (stride == 0) raise(error_kind::operation, Message("run.bad_step"), {{"value", step}});
    if (whole_index(from) < 0) checked_index(from, 0, size);
    const int64_t first = std::min(whole_index(from), stride > 0 ? size : size - 1);
    const int64_t last = stride > 0 ? std::min(whole_index(to), size - 1) : std::max<int64_t>(whole_index(to), 0);

    const int64_t count = (stride > 0 ? last < first : last > first) ? 0 : (last - first) / stride + 1;
    vm.work(count);
    if (is_text) return spaced_characters(vm.heap(), object.as<Text>(), first, count, stride);
    const Type type = object.is(Type::lazy_array) ? object.type : Type::dynamic_array;
    const Items& whole = object.as<List>().items;
    if (stride == 1) return make_list(vm.heap(), type, std::span(whole).subspan(first, count));
    List& part = make_list(vm.heap(), type);
    for (int64_t taken = 0; taken < count; ++taken)
        part.items.push_back(share(whole[first + taken * stride]));
    return part;
}

Value iterable(Vm& vm, const Value& value) {
    const Value overload = vm.hook(value, Hook::iterate);
    const Value source = overload.is_set() ? share(vm.call(overload, {})) : value;
    if (source.is_array()) return source;
    List* items = list_items(vm.heap(), source);
    if (!items) raise(error_kind::not_iterable, Message("run.not_iterable"), {{"value", source}});
    vm.work(items->items.size());
    return *items;
}

Value iterable_to_read(Vm& vm, const Value& value) {
    if (!value.is_tree() && !value.is(Type::dictionary)) return iterable(vm, value);
    List*& listed = value.as<Listable>().listed;
    if (!listed) listed = &iterable(vm, value).as<List>();
    return *listed;
}

Value* find_attribute(const Value& object, Site& site) {
    if (!object.is(Type::record)) return nullptr;
    const Record& record = object.as<Record>();
    const auto slot = record.shape->find(site.name);
    if (!slot) return nullptr;
    site.shape = record.shape;
    site.slot = static_cast<uint32_t>(*slot);
    Value& value = through_cell(record.slots[*slot]);
    return value.is_set() ? &value : nullptr;
}

const Native& find_method(Vm& vm, const Value& object, const Site& site) {
    const Native* method = site.method ? site.method->of(object) : nullptr;
    if (!method) fail_no_attribute(vm, object, site);
    return *method;
}

Value get_attribute(Vm& vm, const Value& object, Site& site) {
    if (const Value* attribute = find_attribute(object, site)) return *attribute;
    if (const Value own = object.is(Type::record) ? member_of(vm.heap(), object.as<Record>(), site.name) : Value();
        own.is_set())
        return own;
    const Native& method = find_method(vm, object, site);
    if (site.method->is_property) return method.call(vm, {&object, 1});
    return vm.heap().make<BoundMethod>(share(object), method);
}

Value get_own_attribute(const Value& self, Site& site) {
    for (Record* record = &self.as<Record>(); record; record = record->outer)
        if (const Value* attribute = find_attribute(*record, site)) return *attribute;
    return {};
}

void set_attribute(Vm& vm, const Value& object, Site& site, const Value& value) {
    if (!object.is(Type::record) || object.as<Record>().shape->is_fixed)
        raise(error_kind::type, Message("run.attribute_is_fixed").with("name", *site.name), {{"value", object}});
    auto& record = object.as<Record>();
    find_attribute(object, site);
    if (Value* slot = record.find(site.name)) {
        *slot = value;
        return;
    }
    if (!record.shape->is_instance) fail_no_attribute(vm, object, site);
    site.grown_shape = &record.shape->with(site.name);
    site.lacking_shape = record.shape;
    site.grown_slot = record.values().size();

    record.add(vm.heap(), *site.grown_shape, value);
}

} // namespace koine
