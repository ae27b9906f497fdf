#include "kit/scene/catalog.hpp"

#include <algorithm>
#include <internal/escape.hpp>
#include <internal/words.hpp>
#include <tuple>
#include <utility>

namespace rastrum::kit {
namespace {

constinit const Registration* newest_registration = nullptr;

std::string_view path_in_project(std::string_view file) {
    const std::size_t start = file.rfind("samples/");
    return start == std::string_view::npos ? file : file.substr(start);
}

SceneInfo as_scene(const Variant& variant, SceneInfo scene) {
    scene.id += "--" + variant.name;
    scene.title += " (" + variant.name + ")";
    if (!variant.summary.empty()) scene.summary = variant.summary;
    if (variant.time) scene.time = variant.time;
    if (variant.script) scene.script = *variant.script;
    if (variant.size) scene.size = *variant.size;
    if (variant.create) scene.create = variant.create;
    Options options{std::move(scene.options)};
    for (const std::string& assignment : variant.set) options.assign(assignment);
    scene.options = options.all();
    return scene;
}

}  // namespace

Registration::Registration(void (*add)(Catalog&), const char* file) noexcept
    : add_(add), file_(file), next_(std::exchange(newest_registration, this)) {}

const Catalog& Catalog::registered() {
    static const Catalog catalog = registered_under("");
    return catalog;
}

Catalog Catalog::around(std::string_view id) {
    return registered_under(std::string{"samples/scenes/"}.append(id.substr(0, id.find('/'))) +
                            '/');
}

Catalog Catalog::registered_under(std::string_view folder) {
    Catalog catalog;
    for (const Registration* entry = newest_registration; entry; entry = entry->next_) {
        const std::string_view source = path_in_project(entry->file_);
        if (!source.starts_with(folder)) continue;
        catalog.source_ = source;
        entry->add_(catalog);
    }
    catalog.complete();
    return catalog;
}

void Catalog::add(Collection collection) { collections_.push_back(std::move(collection)); }

void Catalog::add(SceneInfo scene) {
    if (find(scene.id)) throw Error("two scenes have the id " + message_quoted(scene.id));
    if (!scene.create) throw Error("the scene " + message_quoted(scene.id) + " has no .create");
    scene.source = source_;
    const std::vector<Variant> variants = std::exchange(scene.variants, {});
    const std::size_t original = scenes_.size();
    scenes_.push_back(std::move(scene));
    for (const Variant& variant : variants) add(as_scene(variant, scenes_[original]));
}

/// Registrations run in no particular order, so defaults and sorting wait for the last.
void Catalog::complete() {
    using Place = std::tuple<int, std::string_view, int, int, std::string_view, std::size_t>;
    std::vector<Place> places;
    places.reserve(scenes_.size());
    for (SceneInfo& scene : scenes_) {
        const Collection& book = collection_of(scene);
        if (scene.size == glm::ivec2{}) scene.size = book.size;
        if (!scene.time) scene.time = book.time;
        places.emplace_back(book.order, book.name, scene.chapter, scene.order, scene.source,
                            places.size());
    }
    std::sort(places.begin(), places.end());
    std::vector<SceneInfo> sorted;
    sorted.reserve(scenes_.size());
    for (const Place& place : places) {
        sorted.push_back(std::move(scenes_[std::get<std::size_t>(place)]));
    }
    scenes_ = std::move(sorted);
}

const SceneInfo* Catalog::find(std::string_view id) const {
    const auto found = std::ranges::find(scenes_, id, &SceneInfo::id);
    return found == scenes_.end() ? nullptr : &*found;
}

const SceneInfo& Catalog::at(std::string_view id) const {
    if (const SceneInfo* scene = find(id)) return *scene;
    throw Error("there is no scene " + message_quoted(id) + suggestion(id));
}

std::string Catalog::suggestion(std::string_view mistyped) const {
    if (scenes_.empty()) return "; this build has no scenes";
    std::vector<std::string> ids;
    ids.reserve(scenes_.size());
    for (const SceneInfo& scene : scenes_) ids.push_back(scene.id);
    return "; did you mean " + nearest_word(mistyped, ids) + "?";
}

const Collection& Catalog::collection_of(const SceneInfo& scene) const {
    const auto found = std::ranges::find(collections_, scene.collection(), &Collection::name);
    if (found == collections_.end()) {
        throw Error("no Collection was added for the scene " + message_quoted(scene.id));
    }
    return *found;
}

std::vector<const SceneInfo*> Catalog::matching(std::string_view filter) const {
    std::vector<const SceneInfo*> found;
    for (const SceneInfo& scene : scenes_) {
        if (scene.id.find(filter) != std::string::npos) found.push_back(&scene);
    }
    return found;
}

std::vector<const SceneInfo*> Catalog::every_scene(std::string_view filter) const {
    std::vector<const SceneInfo*> found = matching(filter);
    std::erase_if(found, [&](const SceneInfo* scene) { return collection_of(*scene).workloads; });
    return found;
}

}  // namespace rastrum::kit
