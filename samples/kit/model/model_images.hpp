#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "kit/model/model.hpp"

namespace rastrum::kit {

/// Adds a model's images to it, each once. One that is missing or unreadable gives a warning and
/// `no_index`, and the model is drawn without it.
class ModelImages {
public:
    /// Names are looked for from `folder`.
    ModelImages(Model& model, std::filesystem::path folder);

    /// `within` is the folder of the file that gives the name, from the model's.
    [[nodiscard]] int from_file(std::string_view name, const std::filesystem::path& within = {});
    [[nodiscard]] bool has_file(std::string_view name) const;
    /// `make` is called only for a name that is new; an Error from it becomes the warning.
    [[nodiscard]] int from(const std::string& name, const std::function<Image()>& make);
    [[nodiscard]] int add(Image image);

    [[nodiscard]] const Image& operator[](int index) const { return model_.images[index]; }

private:
    Model& model_;
    std::filesystem::path folder_;
    std::map<std::string, int> by_name_;
    std::size_t texels_ = 0;
};

}  // namespace rastrum::kit
