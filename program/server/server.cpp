#include "server.hpp"

#include <httplib.h>

#include <mutex>

void rastrum::server::rastrum_serve(int port, const Site* site) {
    constexpr const char* loopback = "127.0.0.1";
    httplib::Server server;
    server.set_socket_options([](socket_t /*socket*/) {});  // by default it would share its port
    server.set_payload_max_length(0);
    server.set_default_headers({{"Cache-Control", "no-store"},
                                {"Referrer-Policy", "no-referrer"},
                                {"X-Content-Type-Options", "nosniff"},
                                {"X-Frame-Options", "DENY"}});
    if (port == 0) {
        port = server.bind_to_any_port(loopback);
    } else if (!server.bind_to_port(loopback, port)) {
        return;
    }
    if (port < 0) return;

    std::mutex answering;
    server.Get(".*", [&](const httplib::Request& request, httplib::Response& response) {
        const std::string host = request.get_header_value("Host");
        const std::string draw = request.get_param_value("draw");
        const std::string pixel = request.get_param_value("pixel");
        const Request plain{host.c_str(), request.path.c_str(), draw.c_str(), pixel.c_str()};
        const std::scoped_lock lock{answering};
        const Answer answer = site->answer(site->self, &plain);
        response.status = answer.status;
        response.set_content(answer.body, answer.size, answer.content_type);
    });
    site->on_listening(site->self, port);
    server.listen_after_bind();
}
