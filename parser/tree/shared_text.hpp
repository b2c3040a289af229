// A string that is one pointer long and never changes, so that all the nodes with the same name can share it.
#pragma once

#include "parser/tree/short_pointer.hpp"

#include <atomic>
#include <string>
#include <string_view>
#include <utility>

namespace koine {

class SharedText {
public:
    SharedText() = default;
    explicit SharedText(std::string text) : held_(text.empty() ? nullptr : new Held{std::move(text)}) {}
    SharedText(const SharedText& other) : held_(other.held_) {
        if (held_) held_->holders.fetch_add(1, std::memory_order_relaxed);
    }
    SharedText(SharedText&& other) noexcept : held_(std::exchange(other.held_, nullptr)) {}
    ~SharedText() { release(held_); }

    SharedText& operator=(SharedText other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }
    SharedText& operator=(std::string text) { return *this = SharedText(std::move(text)); }
    SharedText& operator=(std::string_view text) { return *this = std::string(text); }
    SharedText& operator=(const char* text) { return *this = std::string(text); }
    void clear() { *this = SharedText(); }

    const std::string& str() const { return held_ ? held_->text : nothing; }
    operator const std::string&() const { return str(); }
    operator std::string_view() const { return str(); }

    bool empty() const { return !held_; }
    bool is_same_as(const SharedText& other) const { return held_.get() == other.held_.get(); }

    friend bool operator==(const SharedText& one, std::string_view other) { return one.str() == other; }
    friend bool operator==(const SharedText& one, const SharedText& other) {
        return one.is_same_as(other) || one.str() == other.str();
    }

private:
    struct Held {
        std::string text;
        std::atomic<size_t> holders = 1;
    };

    static void release(Held* held);

    static const std::string nothing;
    ShortPointer<Held> held_;
};

} // namespace koine
