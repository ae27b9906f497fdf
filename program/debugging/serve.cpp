#include "program/debugging/serve.hpp"

#include <internal/find_file.hpp>
#include <internal/system.hpp>
#include <iostream>
#include <limits>
#include <random>

#include "program/server/server.hpp"

namespace rastrum::app {
namespace {

decltype(&server::rastrum_serve) load_server() {
    const auto file = find_helper(server::module_name);
    if (void* const serve = file ? system::Library{*file}.address_of("rastrum_serve") : nullptr) {
        return reinterpret_cast<decltype(&server::rastrum_serve)>(serve);
    }
    throw Error("--serve needs a build with the packages libcpp-httplib-dev and pkgconf");
}

/// Other pages in the user's browser, and other users of the machine, can reach the port too. They
/// cannot guess this.
std::string secret_path() {
    std::random_device random;
    std::string path = "/";
    for (int digit = 0; digit < 32; ++digit) path += "0123456789abcdef"[random() % 16];
    return path + "/";
}

class InspectorSite {
public:
    static constexpr const char* trace_url = "trace";

    InspectorSite(DebugTarget& target, std::string page)
        : target_(target), page_(std::move(page)) {}

    void announce(int port) {
        port_ = ":" + std::to_string(port);
        std::cout << "http://127.0.0.1" << port_ << path_ << std::endl;
        std::cerr << "Open that address in a browser; Ctrl+C ends the server.\n";
    }

    server::Answer answer(const server::Request& request) {
        constexpr const char* text = "text/plain; charset=utf-8";
        const bool is_ours =
            request.host == "127.0.0.1" + port_ || request.host == "localhost" + port_;
        if (is_ours && request.path == path_)
            return {200, "text/html; charset=utf-8", page_.data(), page_.size()};
        if (!is_ours || request.path != path_ + trace_url) return {403, text, "", 0};
        try {
            debug::Task task{debug::Task::Kind::trace, true};
            task.pixel = parse_pixel(request.pixel);
            task.trace.draw = parse_integer(request.draw, 0, std::numeric_limits<int>::max());
            task.trace.visits_per_line = debug::visits_in_page;
            body_ = target_.perform(task);
            return {200, "application/json", body_.data(), body_.size()};
        } catch (const std::exception& error) {
            body_ = error.what();
            return {400, text, body_.data(), body_.size()};
        }
    }

private:
    DebugTarget& target_;
    std::string page_;
    std::string path_ = secret_path();
    std::string port_;
    std::string body_;
};

}  // namespace

void serve_inspector(DebugTarget& target, debug::Task task, int port) {
    constexpr std::size_t page_size = 100'000'000;
    const auto serve = load_server();
    task.inspect.trace_url = InspectorSite::trace_url;
    task.inspect.max_bytes = task.inspect.max_bytes.value_or(page_size);
    InspectorSite inspector{target, target.perform(task)};
    const server::Site site{
        &inspector,
        [](void* self, int bound) { static_cast<InspectorSite*>(self)->announce(bound); },
        [](void* self, const server::Request* request) {
            return static_cast<InspectorSite*>(self)->answer(*request);
        }};
    serve(port, &site);
    throw Error("cannot listen on port " + std::to_string(port) +
                "; without --port it takes a free one");
}

}  // namespace rastrum::app
