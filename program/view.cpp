#include "program/settings.hpp"
#include "program/view/viewer.hpp"

namespace rastrum::app {
namespace {

class ViewCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--output", "DIR", screenshots_, "Where screenshots go (default: here)");
        settings_.declare_picture(arguments);
        settings_.declare_alpha(arguments);
        settings_.declare_backend(arguments);
        settings_.declare_threads(arguments);
        settings_.declare_target(arguments, Need::optional);
    }

    int run() override {
#ifdef RASTRUM_HAS_WINDOW
        if (settings_.target.empty()) {
            settings_.target = select_scenes("", Workloads::excluded).front()->id;
        }
        view::Viewer{settings_, screenshots_}.run();
        return exit_success;
#else
        throw Error(
            "this build has no window: install SDL2 (libsdl2-dev) and build again, or write a "
            "picture with `rastrum render`");
#endif
    }

private:
    Settings settings_;
    std::string screenshots_;
};

const CommandRegistration view_command{{
    .name = "view",
    .order = 40,
    .summary = "Play with a scene or a model in a window; F1 there lists the keys",
    .examples = "rastrum view lessons/10-maze\n"
                "rastrum view teapot.obj\n"
                "rastrum view guide/shadow --time 1    # paused, on the picture that render writes",
    .create = make_command<ViewCommand>,
}};

}  // namespace
}  // namespace rastrum::app
