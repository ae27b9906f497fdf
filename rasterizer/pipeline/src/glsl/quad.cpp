#include "glsl/quad.hpp"

#include <cstring>

namespace rastrum::detail {

void QuadReplay::forget() {
    scopes_.resize(1);
    scopes_[0].known.clear();
    scopes_[0].noted.clear();
    inner_scopes_.clear();
    rounds_ = 0;
    ran_away_ = false;
}

void QuadReplay::begin(int fragment) {
    current_flow().begin();
    fragment_ = fragment;
    place_ = {};
    outer_places_.clear();
}

QuadReplay::Values QuadReplay::exchange(float value) {
    const Values alone{value, value, value, value};
    Notes& notes = scopes_[place_.scope];
    const std::size_t index = place_.derivatives++;
    if (index == notes.noted.size()) notes.noted.push_back(alone);
    notes.noted[index][fragment_] = value;
    return index < notes.known.size() ? notes.known[index] : alone;
}

void QuadReplay::enter(int way) {
    const auto [found, is_new] =
        inner_scopes_.try_emplace({place_.scope, place_.inner_scopes++, way}, scopes_.size());
    if (is_new) scopes_.emplace_back();
    outer_places_.push_back(place_);
    place_ = {found->second};
}

void QuadReplay::leave() {
    place_ = outer_places_.back();
    outer_places_.pop_back();
}

bool QuadReplay::end_round() {
    bool settled = true;
    std::size_t derivatives = 0;
    for (auto& [known, noted] : scopes_) {
        settled = settled && known.size() == noted.size() &&
                  (known.empty() ||
                   std::memcmp(known.data(), noted.data(), known.size() * sizeof(Values)) == 0);
        derivatives += noted.size();
        known.swap(noted);
        noted.clear();
    }
    // Each round settles one more derivative at least, but a loop without end has a million.
    constexpr std::size_t patience = 8;
    return settled || rounds_++ > (std::exchange(ran_away_, false) ? patience : derivatives);
}

Lanes with_stand_ins(const Lanes& values, unsigned present) {
    const unsigned firsts = (present | present >> 1 | present >> 2 | present >> 3) & 0x1111;
    const unsigned missed = firsts * 15 & ~present;  // from quads that are here at all
    if (missed == 0) return values;

    LaneArray<float> each = to_array(values);
    for (unsigned absent = missed; absent != 0; absent &= absent - 1) {
        const int lane = std::countr_zero(absent);
        const int first = lane / quad_size * quad_size;
        each[lane] = each[first + std::countr_zero(present >> first)];
    }
    return Lanes::load(each.data());
}

}  // namespace rastrum::detail
