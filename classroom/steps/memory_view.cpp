#include "classroom/steps/memory_view.hpp"

#include "runtime/values/compare.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

constexpr size_t most_items_drawn = 40, most_boxes = 400;
constexpr int deepest_box = 8;

} // namespace

void MemoryView::look_again() {
    before_ = std::exchange(now_, {});
    ids_.clear();
    boxes_ = 0;
}

Json MemoryView::box_of(Vm& vm, const Value& value, const std::string& place, int depth) {
    const bool holds_more = value.is_container() || value.is(Type::record);
    // Where lists are copied, they share their memory only until one is changed, which the program cannot see.
    const bool can_be_shared = holds_more && !(value.is_array() && vm.semantics().lists_are_copied);
    Json box;
    std::string& state = now_[place];
    if (can_be_shared && ids_.contains(value.object)) {
        box = {{"same", ids_[value.object]}};
        state = "→";
    } else if (holds_more && depth < deepest_box && boxes_ < most_boxes) {
        if (can_be_shared) ids_[value.object] = boxes_;
        box = contents_box(vm, value, place, depth);
        state = "[]";
    } else {
        box = {{"text", state = vm.abbreviated(value)}};
    }
    ++boxes_;
    if (const auto old = before_.find(place); old == before_.end() || old->second != state) box["changed"] = true;
    return box;
}

Json MemoryView::contents_box(Vm& vm, const Value& value, const std::string& place, int depth) {
    Json box = {{"id", boxes_++}, {"keys", Json::array()}, {"items", Json::array()}};
    const auto add = [&](const std::string& key, const Value& item, size_t position) {
        if (!item.is_set() || item.is_function()) return;
        box["keys"].push_back(key);
        box["items"].push_back(
            box_of(vm, item, place + "/" + (key.empty() ? std::to_string(position) : key), depth + 1));
    };
    const bool has_pairs = value.is(Type::dictionary);
    box["named"] = has_pairs || value.is(Type::record);
    if (value.is(Type::record)) {
        const Record& record = value.as<Record>();
        box["title"] = record.shape->classes.empty() ? record.shape->name : record.shape->classes.front();
        const size_t first = first_attribute(value);
        for (size_t index = first; index < std::min(record.values().size(), first + most_items_drawn); ++index)
            add(*record.shape->fields[index], through_cell(record.values()[index]), index);
        return box;
    }
    const std::vector<Value> others = value.is_list() ? std::vector<Value>() : contents_of(value);
    const auto contents = value.is_list() ? std::span<const Value>(value.as<List>().items) : std::span(others);
    const size_t start = place.find('/') + 1;
    const std::string variable = place.substr(start, place.find('/', start) - start);
    const size_t count = contents.size() / (has_pairs ? 2 : 1);
    for (size_t index = 0; index < std::min(count, most_items_drawn); ++index) {
        if (has_pairs)
            add(vm.abbreviated(contents[2 * index]), contents[2 * index + 1], index);
        else
            add(value.is_array() ? std::to_string(static_cast<int64_t>(index) + first_index_(variable, depth)) : "",
                contents[index], index);
    }
    if (count > most_items_drawn) box["more"] = count - most_items_drawn;
    return box;
}

} // namespace koine
