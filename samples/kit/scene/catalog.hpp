#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kit/scene/scene.hpp"

namespace rastrum::kit {

using SceneFactory = std::function<std::unique_ptr<Scene>(Canvas&)>;

/// A factory that calls `SceneType{canvas, arguments...}`.
template <std::derived_from<Scene> SceneType, class... Arguments>
[[nodiscard]] SceneFactory create(const Arguments&... arguments) {
    return
        [=](Canvas& canvas) { return std::unique_ptr<Scene>{new SceneType(canvas, arguments...)}; };
}

/// A line of a scene's help: {"Left, Right", "move the eye"}.
struct Control {
    std::string input;
    std::string effect;
};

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
    std::optional<double> time{};  ///< of the still picture; left out, the collection's
    double tick_seconds = 0;       ///< between calls of Scene::tick; 0 for none
    std::vector<Control> controls{};
    std::vector<Option> options{};
    Script script{};
    std::vector<Variant> variants{};
    SceneFactory create{};
    Allowance allowance{};
    std::string source{};  ///< the path from the project's root, filled in by the catalog

    [[nodiscard]] std::string_view collection() const;
    [[nodiscard]] double still_time() const { return time.value_or(0); }
};

struct Chapter {
    int number = 0;
    std::string heading{};
};

/// A book, or another group of scenes: one folder of samples/scenes.
struct Collection {
    std::string name{};  ///< what its ids begin with
    std::string title{};
    std::string authors{};
    int order = 0;  ///< among the collections
    glm::ivec2 size{400, 400};
    double time = 0;
    std::vector<Chapter> chapters{};
    /// Benchmark workloads are listed and rendered, but have no gallery entry and no golden.
    bool workloads = false;
};

/// Scenes and their variants, in the order of their books.
class Catalog {
public:
    /// What every linked Registration adds; built on first use.
    [[nodiscard]] static const Catalog& registered();
    /// Only the collection that the id belongs to, which is sooner built than all of them.
    [[nodiscard]] static Catalog around(std::string_view id);

    void add(Collection collection);
    void add(SceneInfo scene);

    /// An unknown id is an Error that suggests the nearest.
    [[nodiscard]] const SceneInfo& at(std::string_view id) const;
    [[nodiscard]] const SceneInfo* find(std::string_view id) const;
    /// The end of an error message that names the nearest id.
    [[nodiscard]] std::string suggestion(std::string_view mistyped) const;
    [[nodiscard]] const Collection& collection_of(const SceneInfo& scene) const;

    /// Those whose id contains the filter, workloads included.
    [[nodiscard]] std::vector<const SceneInfo*> matching(std::string_view filter = {}) const;
    /// The same without the workloads.
    [[nodiscard]] std::vector<const SceneInfo*> every_scene(std::string_view filter = {}) const;

private:
    static Catalog registered_under(std::string_view folder);
    void complete();

    std::vector<Collection> collections_;
    std::vector<SceneInfo> scenes_;
    std::string source_;  ///< of the registration being run
};

/// A scene file ends with one of these, at namespace scope, to add its scenes to the catalog.
/// Constructing it only links it into a list; `add` runs when the catalog is first needed.
class Registration {
public:
    explicit Registration(void (*add)(Catalog&), const char* file = __builtin_FILE()) noexcept;

private:
    friend Catalog;
    void (*add_)(Catalog&);
    const char* file_;
    const Registration* next_;
};

}  // namespace rastrum::kit
