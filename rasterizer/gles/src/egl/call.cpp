#include "egl/call.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "egl/frames.hpp"

namespace rastrum::egl {
namespace {

thread_local EGLint last_error = EGL_SUCCESS;

const char* error_name(EGLint code) {
    constexpr std::array names{
        "EGL_SUCCESS",       "EGL_NOT_INITIALIZED",     "EGL_BAD_ACCESS",
        "EGL_BAD_ALLOC",     "EGL_BAD_ATTRIBUTE",       "EGL_BAD_CONFIG",
        "EGL_BAD_CONTEXT",   "EGL_BAD_CURRENT_SURFACE", "EGL_BAD_DISPLAY",
        "EGL_BAD_MATCH",     "EGL_BAD_NATIVE_PIXMAP",   "EGL_BAD_NATIVE_WINDOW",
        "EGL_BAD_PARAMETER", "EGL_BAD_SURFACE",         "EGL_CONTEXT_LOST"};
    return names.at(code - EGL_SUCCESS);
}

Failure failure_in_flight() {
    try {
        throw;
    } catch (const Failure& failure) {
        return failure;
    } catch (const std::bad_alloc&) {
        return {EGL_BAD_ALLOC, "there is not enough memory"};
    } catch (const std::exception& error) {
        return {EGL_BAD_ALLOC, error.what()};
    }
}

}  // namespace

void fail(EGLint code, std::string reason) { throw Failure{code, std::move(reason)}; }

std::string hexadecimal(std::int64_t value) {
    std::array<char, 24> text{};
    std::snprintf(text.data(), text.size(), "0x%04X", static_cast<unsigned>(value));
    return text.data();
}

void note_success() noexcept { last_error = EGL_SUCCESS; }

void note_failure(const char* function) noexcept try {
    const Failure failure = failure_in_flight();
    last_error = failure.code;
    explain_error(std::string{function} + ": " + error_name(failure.code) + ": " + failure.reason);
} catch (...) {
    last_error = EGL_BAD_ALLOC;
}

void refuse_name(EGLAttrib name) {
    fail(EGL_BAD_ATTRIBUTE, hexadecimal(name) + " is not an attribute of this call");
}

EGLint one_of(const Attribute& attribute, std::initializer_list<EGLint> allowed) {
    if (std::ranges::count(allowed, attribute.value) == 0) {
        fail(EGL_BAD_ATTRIBUTE, "the attribute " + hexadecimal(attribute.name) + " cannot be " +
                                    hexadecimal(attribute.value));
    }
    return static_cast<EGLint>(attribute.value);
}

bool boolean(const Attribute& attribute) {
    return one_of(attribute, {EGL_FALSE, EGL_TRUE}) == EGL_TRUE;
}

extern "C" EGLint eglGetError() { return std::exchange(last_error, EGL_SUCCESS); }

}  // namespace rastrum::egl
