#pragma once

#include <cstddef>

// An HTTP server on the loopback interface. It is a module that the program loads when it needs
// one, since cpp-httplib brings in libraries that would slow every command's start. The two have
// their own C++ run times, so only C's types pass between them.
namespace rastrum::server {

struct Request {
    const char* host;
    const char* path;
    const char* draw;  ///< this and the next are from the query; empty if absent
    const char* pixel;
};

/// Its texts last until the next request.
struct Answer {
    int status;
    const char* content_type;
    const char* body;
    std::size_t size;
};

/// Neither function may throw, and they are called one at a time.
struct Site {
    void* self;
    void (*on_listening)(void* self, int port);
    Answer (*answer)(void* self, const Request* request);
};

inline constexpr const char* module_name = "rastrum-server.so";

/// Returns only if it cannot listen on the port. 0 stands for any that is free.
extern "C" void rastrum_serve(int port, const Site* site);

}  // namespace rastrum::server
