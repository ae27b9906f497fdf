#include "core/renderer.hpp"

namespace rastrum::detail {

std::shared_ptr<Renderer> make_tiled_renderer(int /*threads*/) { return make_reference_renderer(); }

}  // namespace rastrum::detail
