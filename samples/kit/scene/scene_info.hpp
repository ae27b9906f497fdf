#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kit/scene/scene.hpp"
#include "kit/scene/script.hpp"

namespace rastrum::kit {

using SceneFactory = std::function<std::unique_ptr<Scene>(Canvas&)>;

/// A factory that calls `SceneType{canvas, arguments...}`.
template <std::derived_from<Scene> SceneType, class... Arguments>
[[nodiscard]] SceneFactory create(const Arguments&... arguments) {
    return
        [=](Canvas& canvas) { return std::unique_ptr<Scene>{new SceneType(canvas, arguments...)}; };
}

/// Another picture of a scene, known as `<id>--<name>`. What it leaves out is the scene's.
struct Variant {
    std::string name{};
    std::string summary{};           ///< a sentence on what differs
    std::vector<std::string> set{};  ///< "option=value"
    std::optional<double> time{};
    std::optional<Script> script{};
    std::optional<glm::ivec2> size{};
    SceneFactory create{};
};

/// For a scene whose picture is partly decided by rounding, in which OpenGL may differ.
struct Allowance {
    double drawn_percent = 0;  ///< of the drawn pixels
    std::string cause{};
};

/// All that is known of a scene without running it.
struct SceneInfo {
    std::string id{};       ///< "guide/hello-cube": the collection, a slash and a name
    std::string title{};    ///< "Hello cube"
    std::string summary{};  ///< a sentence on what it teaches
    int chapter = 0;
    int order = 0;      ///< within the chapter; ties go by source file, then as added
    glm::ivec2 size{};  ///< nominal; left out, the collection's
    int samples = 1;
    Format color = Format::rgba8;  ///< of the frame
    bool fits_any_shape = false;   ///< or else a window keeps the proportions of `size`
    std::optional<double> time{};  ///< of the still picture; left out, the collection's
    double tick_seconds = 0;       ///< between calls of Scene::tick; 0 for none
    std::vector<Control> controls{};
    std::vector<Option> options{};
    Script script{};
    std::vector<Variant> variants{};
    SceneFactory create{};
    Allowance allowance{};
    std::string source{};  ///< the path from the project's root, filled in by the catalog

    [[nodiscard]] std::string_view collection() const {
        return std::string_view{id}.substr(0, id.find('/'));
    }
    [[nodiscard]] double still_time() const { return time.value_or(0); }
};

}  // namespace rastrum::kit
