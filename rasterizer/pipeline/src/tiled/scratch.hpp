#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <internal/system.hpp>
#include <memory>
#include <type_traits>

namespace rastrum::detail::tiled {

/// A vector that leaves new elements uninitialized and keeps its memory when emptied, so that a
/// steady frame neither allocates nor zeroes anything.
template <class Element>
requires std::is_trivially_copyable_v<Element>
class Scratch {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(Element); }
    [[nodiscard]] Element* data() const { return elements_.get(); }
    [[nodiscard]] Element* begin() const { return data(); }
    [[nodiscard]] Element* end() const { return data() + size_; }
    [[nodiscard]] Element& operator[](std::size_t index) const { return elements_[index]; }

    void clear() { size_ = 0; }

    /// Adds `count` elements and points to the first. Earlier pointers may no longer be valid.
    Element* extend(std::size_t count) {
        Element* const first = make_room(count);
        keep(count);
        return first;
    }
    /// Points to room for `count` more elements, of which `keep` then adds the first few.
    Element* make_room(std::size_t count) {
        if (size_ + count > capacity_) grow(size_ + count);
        return end();
    }
    void keep(std::size_t count) { size_ += count; }

    /// Starts over with `count` elements.
    Element* reset(std::size_t count) {
        clear();
        return extend(count);
    }
    void push_back(const Element& element) { *extend(1) = element; }

private:
    /// A register may be loaded from the last element.
    static constexpr std::size_t slack = 64 / sizeof(Element);

    __attribute__((noinline)) void grow(std::size_t needed) {
        auto larger = std::make_unique_for_overwrite<Element[]>(2 * needed + slack);
        system::prefer_huge_pages(larger.get(), 2 * needed * sizeof(Element));
        std::copy_n(data(), size_, larger.get());
        elements_ = std::move(larger);
        capacity_ = 2 * needed;
    }

    std::unique_ptr<Element[]> elements_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

}  // namespace rastrum::detail::tiled
