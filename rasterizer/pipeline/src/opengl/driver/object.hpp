#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "opengl/driver/functions.hpp"

namespace rastrum::detail::opengl {

/// Objects that nothing uses any more. A resource may die on any thread at any time, but its
/// object can be deleted only while the context is current.
class Trash {
public:
    void add(PFNGLDELETEBUFFERSPROC deleter, GLuint name) {
        const std::scoped_lock lock(mutex_);
        objects_.emplace_back(deleter, name);
        is_empty_ = false;
    }

    /// Returns whether it deleted anything.
    bool delete_all() {
        if (is_empty_) return false;
        const std::scoped_lock lock(mutex_);
        for (const auto& [deleter, name] : objects_) deleter(1, &name);
        objects_.clear();
        is_empty_ = true;
        return true;
    }

private:
    std::mutex mutex_;
    std::vector<std::pair<PFNGLDELETEBUFFERSPROC, GLuint>> objects_;
    std::atomic<bool> is_empty_ = true;
};

/// A buffer, texture, renderbuffer or framebuffer, whose Gen and Delete functions are all alike.
class Object {
public:
    Object(std::shared_ptr<Trash> trash, PFNGLGENBUFFERSPROC generate,
           PFNGLDELETEBUFFERSPROC deleter)
        : trash_(std::move(trash)), deleter_(deleter) {
        generate(1, &name_);
    }
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    ~Object() { trash_->add(deleter_, name_); }

    [[nodiscard]] GLuint name() const { return name_; }

private:
    std::shared_ptr<Trash> trash_;
    PFNGLDELETEBUFFERSPROC deleter_;
    GLuint name_ = 0;
};

/// What the back end keeps beside a storage or a target; made from `arguments` on first use.
template <class Copy, class Owner, class... Arguments>
Copy& copy_of(Owner& owner, const Arguments&... arguments) {
    if (!owner.backend_data) owner.backend_data = std::make_shared<Copy>(arguments...);
    return *static_cast<Copy*>(owner.backend_data.get());
}

}  // namespace rastrum::detail::opengl
