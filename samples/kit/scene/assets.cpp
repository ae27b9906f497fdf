#include "kit/scene/assets.hpp"

#include <internal/escape.hpp>
#include <internal/system.hpp>
#include <rastrum/error.hpp>
#include <string>

namespace rastrum::kit {
namespace {

std::filesystem::path assets_folder() {
    const std::string chosen = system::environment_variable("RASTRUM_ASSETS");
    if (!chosen.empty()) return chosen;
    return system::installation_folder() / "share/rastrum/assets";
}

}  // namespace

std::filesystem::path asset_path(std::string_view name) {
    std::filesystem::path path = assets_folder() / name;
    if (std::error_code error; !std::filesystem::exists(path, error)) {
        throw Error("the asset " + message_quoted(path.string()) +
                    " is missing; set RASTRUM_ASSETS to the folder samples/assets");
    }
    return path;
}

Image texture_image(std::string_view name) {
    return Image::load(asset_path(std::string{"textures/"}.append(name)));
}

Texture asset_texture(const Device& device, std::string_view name) {
    return device.texture(texture_image(name), {.flip_y = true, .mipmaps = true});
}

}  // namespace rastrum::kit
