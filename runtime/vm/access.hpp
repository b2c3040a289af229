// Getting at the parts of values: items, slices, attributes and methods.
#pragma once

#include "runtime/values/error.hpp"
#include "runtime/vm/bytecode.hpp"

namespace koine {

class Vm;

struct IndexRules {
    bool rounds_up = false;
    bool booleans_count = false;
    bool is_exact = false; ///< A negative index counts from the end. A decimal, or a key that is missing, is an error.
};

/// For a key of a dictionary or an item of a set, where those may not be things that can change.
void require_fixed(const Value& key);

Value get_index(Vm& vm, const Value& object, const Value& key, IndexRules rules);
/// The same, but empty for a missing key or an index past a list's end, which programs catch as a matter of course.
std::optional<Value> find_item(Vm& vm, const Value& object, const Value& key, IndexRules rules);
/// The error for where that was empty.
RunError missing_item(const Value& object, const Value& key);
/// For all but the last index of an assignment: a[1][2] = 5 makes a[1] if need be.
Value get_index_to_change(Vm& vm, const Value& object, const Value& key, IndexRules rules);
void set_index(Vm& vm, const Value& object, const Value& key, const Value& item, IndexRules rules);

/// Fails unless `key` is a whole number below `end`. `size` is for the message.
size_t checked_index(const Value& key, size_t end, size_t size);

/// Both ends are included, and one out of range is brought in.
Value slice(Vm& vm, const Value& object, const Value& from, const Value& to, const Value& step);

/// The list that a loop over the value goes through.
Value iterable(Vm& vm, const Value& value);
/// The same, as a list that must not be changed.
Value iterable_to_read(Vm& vm, const Value& value);

/// Null unless the object is a record with that attribute. The site remembers where it was.
Value* find_attribute(const Value& object, Site& site);
const Native& find_method(Vm& vm, const Value& object, const Site& site);
Value get_attribute(Vm& vm, const Value& object, Site& site);
Value get_own_attribute(const Value& self, Site& site);
void set_attribute(Vm& vm, const Value& object, Site& site, const Value& value);

} // namespace koine
