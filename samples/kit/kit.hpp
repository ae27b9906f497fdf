#pragma once

// Declared here so that this header includes nothing.
namespace rastrum::models {}
namespace rastrum::window {}

/// Scenes know the names of rastrum::models and rastrum::window as the kit's: kit::Key, kit::Model.
namespace rastrum::kit {

using namespace models;
using namespace window;

}  // namespace rastrum::kit
