#pragma once

#include <memory>
#include <string>
#include <unordered_map>

#include "gl/errors.hpp"

namespace rastrum::gles {

/// Whatever binds or attaches an object shares it, so it outlives its name if it is still in use.
struct Object {
    GLuint name = 0;
    std::string label;  ///< KHR_debug's
};

/// The names of one kind of object. One that is generated has no object until it is first bound.
template <class Kind> class Names {
public:
    using Pointer = std::shared_ptr<Kind>;

    [[nodiscard]] GLuint generate() {
        while (next_ == 0 || objects_.contains(next_)) ++next_;
        objects_[next_];
        return next_++;
    }
    void generate(std::span<GLuint> names) {
        for (GLuint& name : names) name = generate();
    }

    [[nodiscard]] bool is_generated(GLuint name) const { return objects_.contains(name); }

    /// Null if the name has no object.
    [[nodiscard]] Pointer find(GLuint name) const {
        const auto found = objects_.find(name);
        return found == objects_.end() ? nullptr : found->second;
    }

    /// Null for 0. Any other name gets an object if it has none.
    template <class Made = Kind, class... Arguments>
    Pointer find_or_make(GLuint name, const Arguments&... arguments) {
        if (name == 0) return nullptr;
        Pointer& object = objects_[name];
        if (!object) {
            object = std::make_shared<Made>(arguments...);
            object->name = name;
        }
        return object;
    }

    /// Frees the name, and gives the object that it had.
    Pointer remove(GLuint name) {
        Pointer object = find(name);
        objects_.erase(name);
        return object;
    }

private:
    std::unordered_map<GLuint, Pointer> objects_;
    GLuint next_ = 1;
};

template <class Kind> GLuint name_of(const std::shared_ptr<Kind>& object) {
    return object ? object->name : 0;
}

}  // namespace rastrum::gles
