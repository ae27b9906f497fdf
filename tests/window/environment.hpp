#pragma once

#include <cstdlib>
#include <optional>
#include <string>

namespace rastrum::test {

/// Sets a variable of this process's environment for its own lifetime.
class Variable {
public:
    Variable(const char* name, const std::string& value) : name_(name) {
        if (const char* old = std::getenv(name)) old_ = old;
        ::setenv(name, value.c_str(), 1);
    }
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;
    ~Variable() { old_ ? ::setenv(name_, old_->c_str(), 1) : ::unsetenv(name_); }

private:
    const char* name_;
    std::optional<std::string> old_;
};

/// Windows open on this X display, or on none.
struct OnDisplay {
    explicit OnDisplay(const std::string& name = "") : x11{"DISPLAY", name} {}

    Variable x11;
    Variable wayland{"WAYLAND_DISPLAY", ""};
    Variable driver{"SDL_VIDEODRIVER", ""};
    Variable frames{"RASTRUM_FRAMES", ""};
    Variable scale{"RASTRUM_WINDOW_SCALE", ""};
};

}  // namespace rastrum::test
