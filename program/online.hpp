#pragma once

#include <optional>

#include "kit/network/connection.hpp"
#include "kit/scene/scene_info.hpp"
#include "program/command_line/command.hpp"

namespace rastrum::app {

/// The options --host and --join of `rastrum view`.
class OnlineOptions {
public:
    void declare(Arguments& arguments);

    [[nodiscard]] bool given() const { return host_ || join_; }

    /// The same scene, played against another process. It connects when it is first made.
    [[nodiscard]] kit::SceneInfo online(kit::SceneInfo scene) const;

private:
    std::optional<kit::Address> host_;
    std::optional<kit::Address> join_;
};

}  // namespace rastrum::app
