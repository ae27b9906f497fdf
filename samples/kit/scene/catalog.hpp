#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "kit/kit.hpp"
#include "kit/scene/scene_info.hpp"

namespace rastrum::kit {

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
