#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "gl/api.hpp"

namespace rastrum::gles {

struct DebugMessage {
    GLenum source;
    GLenum type;
    GLuint id;
    GLenum severity;
    std::string text;
};

/// KHR_debug's messages: which are wanted, and where they go.
class DebugLog {
public:
    static constexpr int longest_text = 1024;  ///< of a message or a label, with its final zero
    static constexpr int most_messages = 256;
    static constexpr int most_groups = 64;

    /// The messages that one glDebugMessageControl names. GL_DONT_CARE stands for any.
    struct Selection {
        GLenum source;
        GLenum type;
        GLenum severity;
        std::optional<GLuint> id;

        friend bool operator==(const Selection&, const Selection&) = default;
    };

    GLDEBUGPROCKHR callback = nullptr;
    const void* callback_argument = nullptr;
    std::deque<DebugMessage> stored;  ///< while there is no callback

    void add(DebugMessage message);
    void control(const Selection& selection, bool enabled);

    /// A group starts with the rules of the one that it is in.
    void push_group(const DebugMessage& message);
    /// Gives the message that it was pushed with.
    DebugMessage pop_group();
    [[nodiscard]] int group_count() const { return static_cast<int>(groups_.size()); }
    [[nodiscard]] const std::string& group_name() const { return groups_.back().message.text; }

private:
    struct Group {
        DebugMessage message{};
        std::vector<std::pair<Selection, bool>> rules{};  ///< the last that applies decides
    };

    [[nodiscard]] bool is_wanted(const DebugMessage& message) const;

    std::vector<Group> groups_{1};
};

}  // namespace rastrum::gles
