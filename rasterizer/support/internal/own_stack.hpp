#pragma once

#include <cstddef>
#include <functional>

namespace rastrum::system {

/// Does the work on a new thread with a stack of that size, waits for it, and passes on what it
/// throws. If there can be no such thread, that is std::bad_alloc.
void run_on_own_stack(std::size_t bytes, const std::function<void()>& work);

}  // namespace rastrum::system
