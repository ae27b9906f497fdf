#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <rastrum/models/model.hpp>
#include <string>
#include <string_view>

namespace rastrum::models {

/// Adds a model's images to it, each once. One that is missing or unreadable gives a warning and
/// `no_index`, and the model is drawn without it; one that is past a limit is an Error.
class ModelImages {
public:
    using MakeMaterials = std::function<std::vector<ModelMaterial>(ModelImages&)>;

    /// Gives the model the materials that `make` returns, and their images, whose names are looked
    /// for from `folder`. A first call of `make` only measures them, so that none is decoded
    /// unless all are within the limits.
    static void load_materials(Model& model, const std::filesystem::path& folder,
                               const MakeMaterials& make);

    /// `within` is the folder of the file that gives the name, from the model's.
    [[nodiscard]] int from_file(std::string_view name, const std::filesystem::path& within = {});
    [[nodiscard]] bool has_file(std::string_view name) const;
    /// For an image file inside the model; an Error from `read` becomes the warning.
    [[nodiscard]] int from_bytes(const std::string& name, const std::function<std::string()>& read);
    /// For bare pixels inside the model.
    [[nodiscard]] int from_pixels(const std::string& name, glm::ivec2 size,
                                  const std::function<Image()>& make);
    /// For an image that is made of others.
    [[nodiscard]] int add(Image image);

    /// Of something else in a material that is left out.
    void warn(std::string warning) { model_.warn(std::move(warning)); }

    [[nodiscard]] const Image& operator[](int index) const { return model_.images[index]; }

private:
    enum class Pass { measure, decode };

    ModelImages(Model& model, std::filesystem::path folder, Pass pass);

    /// `load` is called only for a name that is new.
    [[nodiscard]] int once(const std::string& name, const std::function<int()>& load);
    [[nodiscard]] int add_encoded(const std::string& name, std::span<const std::byte> file);
    [[nodiscard]] int add_stated(const std::string& name, glm::ivec2 size,
                                 const std::function<Image()>& make);

    Model& model_;
    std::filesystem::path folder_;
    Pass pass_;
    std::map<std::string, int> by_name_;
    std::size_t texels_ = 0;
};

}  // namespace rastrum::models
