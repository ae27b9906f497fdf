#include "gl/debug_log.hpp"

namespace rastrum::gles {

bool DebugLog::is_wanted(const DebugMessage& message) const {
    const auto matches = [](GLenum selected, GLenum own) {
        return selected == GL_DONT_CARE || selected == own;
    };
    bool wanted = message.severity != GL_DEBUG_SEVERITY_LOW_KHR;
    for (const auto& [selection, enabled] : groups_.back().rules) {
        if (matches(selection.source, message.source) && matches(selection.type, message.type) &&
            matches(selection.severity, message.severity) &&
            selection.id.value_or(message.id) == message.id) {
            wanted = enabled;
        }
    }
    return wanted;
}

void DebugLog::add(DebugMessage message) {
    if (!is_wanted(message)) return;
    if (message.text.size() >= longest_text) message.text.resize(longest_text - 1);
    if (callback != nullptr) {
        callback(message.source, message.type, message.id, message.severity,
                 static_cast<GLsizei>(message.text.size()), message.text.c_str(),
                 callback_argument);
    } else if (stored.size() < most_messages) {
        stored.push_back(std::move(message));
    }
}

void DebugLog::control(const Selection& selection, bool enabled) {
    auto& rules = groups_.back().rules;
    std::erase_if(rules, [&](const auto& rule) { return rule.first == selection; });
    rules.emplace_back(selection, enabled);
}

void DebugLog::push_group(const DebugMessage& message) {
    groups_.push_back({message, groups_.back().rules});
}

DebugMessage DebugLog::pop_group() {
    DebugMessage message = std::move(groups_.back().message);
    groups_.pop_back();
    return message;
}

}  // namespace rastrum::gles
