#pragma once

#include <utility>

#include "rastrum/detail/source_steps.hpp"

namespace rastrum::debug {

/// Makes an observer the current one for its own lifetime.
class Observing {
public:
    explicit Observing(detail::StepObserver* observer)
        : outer_(std::exchange(detail::StepObserver::current, observer)) {}
    Observing(const Observing&) = delete;
    Observing& operator=(const Observing&) = delete;
    ~Observing() { detail::StepObserver::current = outer_; }

private:
    detail::StepObserver* outer_;
};

/// It only makes a GLSL shader run the code that an observer would see.
class IdleObserver final : public detail::StepObserver {
public:
    void begin(const detail::DebugNames& /*names*/, std::span<std::uint32_t> /*slots*/) override {}
    void reach(int /*file*/, int /*line*/) override {}
    void write(std::uint32_t /*slot*/) override {}
    void enter(int /*call*/) override {}
    void leave() override {}
    void end() override {}
};

}  // namespace rastrum::debug
