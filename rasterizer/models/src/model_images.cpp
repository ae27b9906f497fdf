#include "model_images.hpp"

#include <algorithm>
#include <internal/file.hpp>
#include <internal/find_file.hpp>
#include <internal/image_header.hpp>
#include <internal/out_of_memory.hpp>
#include <internal/text_file.hpp>

#include "model_limits.hpp"

namespace rastrum::models {

void ModelImages::load_materials(Model& model, const std::filesystem::path& folder,
                                 const MakeMaterials& make) {
    Model rehearsal;
    ModelImages measured(rehearsal, folder, Pass::measure);
    make(measured);

    ModelImages decoded(model, folder, Pass::decode);
    model.materials = make(decoded);
}

ModelImages::ModelImages(Model& model, std::filesystem::path folder, Pass pass)
    : model_(model), folder_(std::move(folder)), pass_(pass) {}

int ModelImages::from_file(std::string_view name, const std::filesystem::path& within) {
    // Not every system can make a path of a name that is not UTF-8, and find_file takes those too.
    const std::string whole_name =
        within.empty() ? std::string{name} : (within / name).generic_string();
    return once(whole_name, [&] {
        std::optional<std::filesystem::path> path = find_file(folder_ / within, name);
        if (!path && !within.empty()) path = find_file(folder_, name);
        if (!path) throw Error("there is no such file beside the model");
        model_limits::file_bytes.check(std::filesystem::file_size(*path));
        return add_encoded(whole_name,
                           pass_ == Pass::measure ? read_image_start(*path) : read_file(*path));
    });
}

bool ModelImages::has_file(std::string_view name) const {
    return find_file(folder_, name).has_value();
}

int ModelImages::from_bytes(const std::string& name, const std::function<std::string()>& read) {
    return once(name, [&] {
        const std::string file = read();
        return add_encoded(name, std::as_bytes(std::span(file)));
    });
}

int ModelImages::from_pixels(const std::string& name, glm::ivec2 size,
                             const std::function<Image()>& make) {
    return once(name, [&] { return add_stated(name, size, make); });
}

int ModelImages::add(Image image) {
    if (pass_ == Pass::decode) model_limits::texels.check(texels_ += image.pixels().size());
    model_.images.push_back(std::move(image));
    return static_cast<int>(model_.images.size()) - 1;
}

int ModelImages::once(const std::string& name, const std::function<int()>& load) {
    const auto [entry, is_new] = by_name_.try_emplace(name, no_index);
    try {
        if (is_new) entry->second = load();
    } catch (const PastLimit&) {
        throw;
    } catch (const OutOfMemory&) {
        throw;
    } catch (const Error& error) {
        model_.warn("texture " + cited(name) + " is left out: " + error.what());
    }
    return entry->second;
}

int ModelImages::add_encoded(const std::string& name, std::span<const std::byte> file) {
    const glm::ivec2 size = stated_image_size(file).value_or(glm::ivec2{0});
    return add_stated(name, size, [&] { return Image::decode(file); });
}

int ModelImages::add_stated(const std::string& name, glm::ivec2 size,
                            const std::function<Image()>& make) {
    if (std::max(size.x, size.y) > limits::image_size) {
        throw PastLimit("texture " + cited(name) + " is " + std::to_string(size.x) + 'x' +
                        std::to_string(size.y) + ", past the limit of " +
                        std::to_string(limits::image_size) + " a side");
    }
    if (pass_ == Pass::decode) return add(make());
    model_limits::texels.check(texels_ +=
                               std::size_t{1} * std::max(size.x, 0) * std::max(size.y, 0));
    return add(Image(1, 1));
}

}  // namespace rastrum::models
