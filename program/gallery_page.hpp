#pragma once

#include <optional>
#include <span>
#include <string>

#include "kit/scene/catalog.hpp"

namespace rastrum::app {

/// The gallery's index.html, for scenes in catalog order whose pictures lie beside it as
/// <id>.png, each at its own size unless one is given.
[[nodiscard]] std::string gallery_page(std::span<const kit::SceneInfo* const> scenes,
                                       std::optional<glm::ivec2> size);

}  // namespace rastrum::app
