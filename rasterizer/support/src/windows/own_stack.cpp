#include <internal/own_stack.hpp>

#include <future>

#include "windows/win32.hpp"

namespace rastrum::system {

void run_on_own_stack(std::size_t bytes, const std::function<void()>& work) {
    std::packaged_task<void()> task(work);
    const auto run = [](void* given) -> DWORD {
        (*static_cast<decltype(task)*>(given))();
        return 0;
    };
    HANDLE thread =
        ::CreateThread(nullptr, bytes, run, &task, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
    if (thread == nullptr) throw std::bad_alloc();
    ::WaitForSingleObject(thread, INFINITE);
    ::CloseHandle(thread);
    task.get_future().get();
}

}  // namespace rastrum::system
