#pragma once

#include <glm/mat4x4.hpp>
#include <rastrum/error.hpp>
#include <vector>

namespace rastrum::kit {

/// Nested coordinate frames: push an object's matrix, draw it and its parts, pop.
class MatrixStack {
public:
    explicit MatrixStack(const glm::mat4& base = glm::mat4{1}) : matrices_{base} {}

    [[nodiscard]] const glm::mat4& top() const { return matrices_.back(); }

    /// Enters a frame that is given relative to the current one.
    void push(const glm::mat4& local) { matrices_.push_back(top() * local); }

    void pop() {
        if (matrices_.size() == 1) throw Error("matrix stack: pop without a matching push");
        matrices_.pop_back();
    }

private:
    std::vector<glm::mat4> matrices_;
};

}  // namespace rastrum::kit
