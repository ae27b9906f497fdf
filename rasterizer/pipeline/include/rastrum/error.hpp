#pragma once

#include <stdexcept>

namespace rastrum {

/// Thrown on misuse and on bad input. The message is one line that names the argument, its value
/// and the rule; the call that throws has changed nothing.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace rastrum
