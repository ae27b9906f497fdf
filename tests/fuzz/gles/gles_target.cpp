// A case is a sequence of calls to EGL and OpenGL ES, of a fixed number of bytes each, so that
// changing one leaves the others as they are.

#include <future>
#include <rastrum/debug/draws.hpp>

#include "egl/display.hpp"
#include "fuzz/gles/calls.hpp"
#include "fuzz/promises.hpp"
#include "fuzz/targets.hpp"
#include "gles/random_calls.hpp"
#include "gles/session.hpp"

namespace rastrum::test {
namespace {

class Sequence final : private gles::Listener {
public:
    Sequence(std::string_view bytes, bool on_reference)
        : rest_(as_numbers(bytes)), on_reference_(on_reference) {
        next_call();
        client_arrays_ = dice_.one_in(2);
        egl_.emplace(dice_);
        make_objects();
        gles::set_listener(this);
    }
    Sequence(const Sequence&) = delete;
    Sequence& operator=(const Sequence&) = delete;
    virtual ~Sequence() { gles::set_listener(nullptr); }

    /// Gives every error, and pixels now and then.
    std::string run() {
        while (!rest_.empty()) make_call();
        egl_->return_to_start();
        for (const GLuint framebuffer : {0, 1, 2, 3}) {
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            look_at_pixels();
        }
        return seen_;
    }

private:
    void next_call() {
        constexpr std::size_t bytes_a_call = 32;
        dice_ = Choices(rest_.first(std::min(bytes_a_call, rest_.size())));
        dice_.wildness = 8;
        rest_ = rest_.subspan(std::min(bytes_a_call, rest_.size()));
    }

    void make_call() {
        next_call();
        const int kind = dice_.byte();
        if (kind < 150) return make_random_call(dice_, client_arrays_);
        if (kind < 226) return call_any_function(dice_);
        if (kind < 238) return egl_->make_random_call();
        if (kind < 248) return egl_->return_to_start();
        if (kind < 252) return look_at_pixels();
        if (kind < 255) return go_on_in_another_thread();
        if (dice_.one_in(8)) lose_context();
    }

    /// It ends with whatever it has made current.
    void go_on_in_another_thread() {
        if (std::exchange(is_in_other_thread_, true)) return;
        std::async(std::launch::async, [&] {
            egl_->make_random_call();
            for (int count = dice_.integer(0, 9); count > 0; --count) make_call();
        }).get();
        is_in_other_thread_ = false;
    }

    static void lose_context() {
        const gles::Lock lock;
        if (egl::current().context) gles::lose(*egl::current().context->gl);
    }

    void look_at_pixels() {
        std::array<char, 16 * 16 * 4> pixels{};
        glReadPixels(0, 0, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
        seen_.append(pixels.data(), pixels.size());
    }

    void on_error(std::string_view sentence) override { seen_ += sentence; }
    void on_warning(std::string_view sentence) override { seen_ += sentence; }
    void on_draw(std::string_view /*call*/, const Framebuffer& target,
                 const std::function<void()>& draw) override {
        on_reference_ ? static_cast<void>(debug::report_draws(target, draw)) : draw();
    }

    std::span<const std::uint8_t> rest_;
    bool on_reference_;
    Choices dice_{{}};
    bool client_arrays_ = false;
    bool is_in_other_thread_ = false;
    std::optional<EglCaller> egl_;
    std::string seen_;
};

}  // namespace

void fuzz_gles(std::string_view bytes) {
    const std::string deferred = Sequence(bytes, false).run();
    const std::size_t failure = deferred.find("GL_OUT_OF_MEMORY");
    promise(failure == deferred.npos, "the pipeline takes what OpenGL ES has checked: " +
                                          deferred.substr(std::min(failure, deferred.size()), 200));
    promise(Sequence(bytes, true).run() == deferred,
            "deferred draws give what the reference back end does");
}

}  // namespace rastrum::test
