#include "form/builder.hpp"

#include <algorithm>

namespace rastrum::compiler {

std::size_t Builder::Hash::operator()(const Instruction& instruction) const {
    auto hash = static_cast<std::size_t>(instruction.op);
    for (const Word word : {instruction.number, instruction.a, instruction.b, instruction.c}) {
        hash = hash * 1'000'003 + word;
    }
    return hash;
}

Builder::Builder(Code empty) : code_(std::move(empty)), slots_(code_.slot_count) {}

std::optional<Word> Builder::constant_in(Value value) const {
    if (value == no_value || code_[value].op != Op::constant) return std::nullopt;
    return code_[value].number;
}

Value Builder::compute(Instruction instruction) {
    if (commutes(instruction.op) && constant_in(instruction.a)) {
        std::swap(instruction.a, instruction.b);
    }
    if (const Value simpler = shortcut(instruction); simpler != no_value) return simpler;

    const auto [entry, is_new] = in_sight_.try_emplace(instruction, code_.size());
    if (!is_new) return entry->second;

    computed_.push_back(code_.append(instruction));
    uniform_.resize(code_.size());
    uniform_.back() = keeps_uniform(instruction, [&](Value each) { return is_uniform(each); });
    return entry->second;
}

Value Builder::load(Word slot) {
    if (held_in(slot) == no_value) {
        note(slot, code_.append({Op::load, slot}), false);
        slots_[slot].last_store = no_value;
    }
    return held_in(slot);
}

void Builder::store(Word slot, Value value) {
    if (held_in(slot) == value) return;
    Value& last_store = slots_[slot].last_store;
    if (last_store != no_value && last_store >= unread_from_) erase(last_store);
    last_store = code_.append({Op::store, slot, value});
    note(slot, value, true);
}

void Builder::forget(Word slot) { note(slot, no_value, true); }

Value Builder::append(const Instruction& instruction) {
    if (is_control(instruction.op) || instruction.op == Op::load_at) unread_from_ = code_.size();
    return code_.append(instruction);
}

void Builder::note(Word slot, Value value, bool written) {
    notes_.push_back({slot, slots_[slot].held, written});
    slots_[slot].held = value;
}

std::vector<Word> Builder::leave_scope(const Mark& start) {
    for (; computed_.size() > start.computed; computed_.pop_back()) {
        in_sight_.erase(code_[computed_.back()]);
    }
    std::vector<Word> written;
    for (; notes_.size() > start.notes; notes_.pop_back()) {
        const Note& last = notes_.back();
        slots_[last.slot] = {last.held_before};
        if (last.written) written.push_back(last.slot);
    }
    std::sort(written.begin(), written.end());
    written.erase(std::unique(written.begin(), written.end()), written.end());
    return written;
}

}  // namespace rastrum::compiler
