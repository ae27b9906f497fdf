#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <exception>
#include <functional>

#include "kit/scene/player.hpp"

namespace rastrum::test {

/// Runs a check on every scene, or on those whose id contains the environment variable
/// RASTRUM_SCENES. A scene that throws fails without hiding the others.
inline void for_each_scene(const std::function<void(const kit::SceneInfo&)>& check) {
    const char* filter = std::getenv("RASTRUM_SCENES");
    const auto scenes = kit::Catalog::registered().every_scene(filter ? filter : "");
    if (filter && scenes.empty()) FAIL("RASTRUM_SCENES matches no scene");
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
