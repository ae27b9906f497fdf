#pragma once

#include <doctest/doctest.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <optional>
#include <string>

/// What differs between the systems that the tests run on.
namespace rastrum::test {

#ifdef _WIN32
inline constexpr bool is_windows = true;
#else
inline constexpr bool is_windows = false;
#endif

/// For `TEST_CASE("..." * NeedsPosix{})`. Unlike doctest::skip, it never undoes another's skipping.
struct NeedsPosix {
    template <class Case> void fill(Case& test) const {
        if (!is_windows) return;
        doctest::skip().fill(test);
        say_why();
    }

private:
    static void say_why() {
        [[maybe_unused]] static const int once = std::puts(
            "skipped: the cases that need a POSIX shell, fork, limits or file names, because this "
            "is Windows");
    }
};

/// Nothing removes it from this process's environment.
inline void set_variable(const std::string& name, const std::optional<std::string>& value) {
#ifdef _WIN32
    ::_wputenv(std::filesystem::path{name + '=' + value.value_or("")}.c_str());
#else
    value ? ::setenv(name.c_str(), value->c_str(), 1) : ::unsetenv(name.c_str());
#endif
}

/// Sets a variable of this process's environment for its own lifetime.
class Variable {
public:
    Variable(const std::string& name, const std::string& value) : name_(name) {
        if (const char* old = std::getenv(name.c_str())) old_ = old;
        set_variable(name, value);
    }
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;
    ~Variable() { set_variable(name_, old_); }

private:
    std::string name_;
    std::optional<std::string> old_;
};

}  // namespace rastrum::test
