#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <exception>
#include <functional>

#include "kit/scene/catalog.hpp"
#include "kit/scene/player.hpp"

namespace rastrum::test {

inline std::string scene_filter() {
    const char* filter = std::getenv("RASTRUM_SCENES");
    return filter != nullptr ? filter : "";
}

/// Runs a check on every scene, or on those whose id contains the environment variable
/// RASTRUM_SCENES. A scene that throws fails without hiding the others.
inline void for_each_scene(const std::function<void(const kit::SceneInfo&)>& check) {
    const auto scenes = kit::Catalog::registered().every_scene(scene_filter());
    REQUIRE_MESSAGE(!scenes.empty(), "there is no scene, or RASTRUM_SCENES matches none");
    for (const kit::SceneInfo* scene : scenes) {
        INFO("the scene is ", scene->id);
        try {
            check(*scene);
        } catch (const std::exception& error) {
            FAIL_CHECK(std::string{error.what()});
        }
    }
}

}  // namespace rastrum::test
