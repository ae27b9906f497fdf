#include "program/scene_view/scene_view.hpp"

#ifdef RASTRUM_HAS_WINDOW
#include "program/scene_view/viewer/viewer.hpp"
#endif

namespace rastrum::window {

#ifdef RASTRUM_HAS_WINDOW
void run_viewer(const ViewerSettings& settings) { viewer::Viewer{settings}.run(); }
#else
void run_viewer(const ViewerSettings& /*settings*/) {
    throw Error(
        "this build has no window: install SDL2 (libsdl2-dev) and build again, or write a "
        "picture with `rastrum render`");
}
#endif

}  // namespace rastrum::window
