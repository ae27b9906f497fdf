// What a program sees of the helper in which its shaders are parsed.

#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <string>

#include "egl/session.hpp"

namespace rastrum::test {
namespace {

/// Empty if it compiles.
std::string log_of_compiling(const std::string& text) {
    const GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    const char* const source = text.c_str();
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    std::array<char, 256> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    glDeleteShader(shader);
    return log.data();
}

/// Whether many logs are each about their own shader.
bool gets_own_logs(const std::string& name) {
    for (int k = 0; k < 50; ++k) {
        const std::string word = name + std::to_string(k);
        const std::string log = log_of_compiling("void main() { " + word + "; }");
        if (log.find("'" + word + "': undeclared") == log.npos) return false;
    }
    return true;
}

TEST_CASE("a shader that is too much for glslang only fails to compile" *
          doctest::skip(RASTRUM_IS_EMULATED)) {
    const Session session;
    REQUIRE(session.use(EGL_NO_SURFACE, session.context()));
    std::string sum(240, '(');
    sum += 'x';
    for (int k = 1; k <= 240'000; ++k) sum += k % 1000 == 0 ? "+x)" : "+x";
    const std::string log =
        log_of_compiling("uniform float x; void main() { gl_PointSize = " + sum + "; }");
    CHECK_MESSAGE(log.find("glslang") != log.npos, log);
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(log_of_compiling("void main() {}").empty());
}

TEST_CASE("a parent and its forked child compile at once, and there is no other child") {
    const Session session;
    REQUIRE(session.use(EGL_NO_SURFACE, session.context()));
    REQUIRE(log_of_compiling("void main() {}").empty());
    const pid_t child = ::fork();
    if (child == 0) ::_exit(gets_own_logs("child") ? 0 : 1);
    CHECK(gets_own_logs("parent"));
    int status = -1;
    CHECK(::waitpid(child, &status, 0) == child);
    CHECK(status == 0);
    CHECK(::waitpid(-1, nullptr, WNOHANG) == -1);
}

}  // namespace
}  // namespace rastrum::test
