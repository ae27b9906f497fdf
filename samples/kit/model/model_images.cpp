#include "kit/model/model_images.hpp"

#include <internal/file.hpp>
#include <rastrum/error.hpp>

#include "kit/files/find_file.hpp"
#include "kit/files/text_file.hpp"

namespace rastrum::kit {

ModelImages::ModelImages(Model& model, std::filesystem::path folder)
    : model_(model), folder_(std::move(folder)) {}

int ModelImages::from_file(std::string_view name, const std::filesystem::path& within) {
    return from(within / name, [&] {
        std::optional<std::filesystem::path> path = find_file(folder_ / within, name);
        if (!path && !within.empty()) path = find_file(folder_, name);
        if (!path) throw Error("there is no such file beside the model");
        return Image::decode(read_file(*path));
    });
}

bool ModelImages::has_file(std::string_view name) const {
    return find_file(folder_, name).has_value();
}

int ModelImages::from(const std::string& name, const std::function<Image()>& make) {
    const auto [entry, is_new] = by_name_.try_emplace(name, no_index);
    if (!is_new) return entry->second;
    Image image;
    try {
        image = make();
    } catch (const Error& error) {
        model_.warn("texture " + cited(name) + " is left out: " + error.what());
        return no_index;
    }
    return entry->second = add(std::move(image));
}

int ModelImages::add(Image image) {
    texels_ += image.pixels().size();
    check_model_limit(texels_, model_limits::texels, "texels in its textures");
    model_.images.push_back(std::move(image));
    return static_cast<int>(model_.images.size()) - 1;
}

}  // namespace rastrum::kit
