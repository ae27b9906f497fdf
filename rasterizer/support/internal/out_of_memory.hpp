#pragma once

#include <rastrum/error.hpp>

namespace rastrum {

/// A file could not be read or decoded for want of memory. The file itself may be sound, so a
/// caller that passes over bad files should not pass over this.
class OutOfMemory : public Error {
public:
    using Error::Error;
};

}  // namespace rastrum
