#include "egl/frames.hpp"

#include <internal/launcher.hpp>
#include <internal/program_frames.hpp>
#include <rastrum/debug/draws.hpp>
#include <rastrum/error.hpp>
#include <set>
#include <utility>

#include "egl/display.hpp"

namespace rastrum::egl {
namespace {

using launcher::Message;
namespace report = launcher::report;

/// A program that has not noticed after so many swaps never will.
constexpr int most_swaps_while_lost = 100;

class Session final : public gles::Listener {
public:
    Message request = launcher::tell(Message{report::loaded}).value_or(Message{});
    bool explains = request.has("explain");
    /// A debugging command sees only the draws that OpenGL accepts, so it tells of the others too.
    bool is_debugged = request.has("task");
    std::optional<int> frame_to_lose = request.number("lose");

    bool is_drawing = false;
    int draw = 0;  ///< in this frame
    int swaps_while_lost = 0;

    void on_error(std::string_view sentence) override {
        is_debugged ? on_warning(sentence) : remark(": " + std::string{sentence});
    }
    void on_warning(std::string_view sentence) override {
        remark_once(": " + std::string{sentence});
    }
    void on_draw(std::string_view call, const Framebuffer& target,
                 const std::function<void()>& submit) override {
        if (is_debugged) return submit();
        for (const debug::DrawReport& found : debug::report_draws(target, submit)) {
            for (const debug::Diagnosis& diagnosis : found.diagnoses) {
                // OpenGL has warned of that already, and knows more about it.
                if (diagnosis.problem == debug::Problem::incomplete_texture) continue;
                remark_once(", draw " + std::to_string(draw) + ": " + std::string{call} + ": " +
                            diagnosis.message);
            }
            ++draw;
        }
    }

private:
    void remark(const std::string& text) const {
        launcher::tell(Message{report::remark}.set(
            "text", "frame " + std::to_string(debug::frame_number()) + text));
    }
    /// Most frames repeat the one before.
    void remark_once(const std::string& text) {
        if (remarks_.insert(text).second) remark(text);
    }

    std::set<std::string> remarks_;
};

/// Never destroyed, since exit handlers may still draw.
Session& session() {
    static Session& only = *new Session;
    return only;
}

/// Tells the launcher that the library is loaded, even if the program never calls it.
[[maybe_unused]] const Session& session_from_the_start = session();

/// A deferred draw may fail only now, as with a loop that never ends. The frame is then partly
/// drawn: it can be shown, but must not be saved as if it were whole.
void finish_draws(const Message& request) try {
    gles::device().finish();
} catch (const Error& error) {
    const int frame = debug::frame_number();
    const bool is_wanted = request.has("first") && frame >= request.number("first");
    launcher::tell(Message{is_wanted ? report::failure : report::remark}.set(
        "text", "frame " + std::to_string(frame) + " is not whole: " + error.what()));
}

}  // namespace

void follow_launcher() {
    const Message& request = session().request;
    gles::choose_device(request.has("reference") ? Backend::reference : Backend::tiled,
                        request.number("threads").value_or(0));
    if (session().explains || session().is_debugged) gles::set_listener(&session());
    debug::take_over_frames(
        [] { return current().draw ? current().draw->drawable->framebuffer : Framebuffer{}; });
}

void begin_drawing() {
    if (!std::exchange(session().is_drawing, true)) launcher::tell(Message{report::drawing});
}

bool end_frame(const Framebuffer& picture, const gles::Context& context) {
    Session& now = session();
    now.draw = 0;
    if (now.frame_to_lose == debug::frame_number()) {
        now.frame_to_lose.reset();
        lose_every_context();
        launcher::tell(Message{report::lost});
    }
    if (gles::is_lost(context)) {
        if (++now.swaps_while_lost == most_swaps_while_lost) launcher::tell(Message{report::stuck});
        return false;
    }
    finish_draws(now.request);
    debug::end_frame(picture);
    return true;
}

void explain_error(const std::string& sentence) {
    if (session().explains) session().on_error(sentence);
    if (!session().is_drawing) launcher::tell(Message{report::refused}.set("text", sentence));
}

}  // namespace rastrum::egl
