#include <internal/own_stack.hpp>

#include <pthread.h>

#include <future>

namespace rastrum::system {

void run_on_own_stack(std::size_t bytes, const std::function<void()>& work) {
    std::packaged_task<void()> task(work);
    const auto run = [](void* given) -> void* {
        (*static_cast<decltype(task)*>(given))();
        return nullptr;
    };
    pthread_attr_t attributes;
    ::pthread_attr_init(&attributes);
    ::pthread_attr_setstacksize(&attributes, bytes);
    pthread_t thread{};
    const int failure = ::pthread_create(&thread, &attributes, run, &task);
    ::pthread_attr_destroy(&attributes);
    if (failure != 0) throw std::bad_alloc();
    ::pthread_join(thread, nullptr);
    task.get_future().get();
}

}  // namespace rastrum::system
