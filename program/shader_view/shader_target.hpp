#pragma once

#include <functional>
#include <memory>
#include <rastrum/models/model.hpp>
#include <string>
#include <vector>

#include "kit/scene/scene_info.hpp"
#include "program/shader_view/file_watch.hpp"

namespace rastrum::app {

/// What the command line says about a shader file.
struct ShaderRequest {
    std::string fragment_file;
    std::string vertex_file{};               ///< empty for one that is written to suit
    std::string model{};                     ///< a file, or cube, sphere or plane; or empty
    std::vector<std::string> model_flags{};  ///< "azimuth=30"
    std::vector<std::string> set{};          ///< "uniform=value"
    double frames_per_second = 60;           ///< by which a shader counts frames
    /// Takes the file that a warning is about, and the warning.
    std::function<void(const std::string&, const std::string&)> warn{};

    [[nodiscard]] bool has_mesh() const { return !vertex_file.empty() || !model.empty(); }
};

/// The text of a shader does not compile or link, so saving it again may help.
class ShaderFault : public Error {
public:
    using Error::Error;
};

/// A shader file as the TARGET of a command.
class ShaderTarget {
public:
    explicit ShaderTarget(ShaderRequest request) : request_(std::move(request)) {}

    /// Reads the files as they are now. In a build without the compiler, it is an Error.
    [[nodiscard]] kit::SceneInfo load();
    /// What a window shows until a `load` succeeds.
    [[nodiscard]] kit::SceneInfo blank() const;

    /// Takes "uniform=value", for the next `load`.
    void set(const std::string& assignment) { request_.set.push_back(assignment); }

    /// Whether a file that the last `load` read, or tried to, has been saved since.
    [[nodiscard]] bool saved_again() { return watch_.settled_after_change(); }

private:
    [[nodiscard]] std::shared_ptr<const models::Model> model_file();

    ShaderRequest request_;
    FileWatch watch_;
    /// Loading it may take seconds, so it is kept for as long as its file is the same.
    std::shared_ptr<const models::Model> model_;
    FileWatch model_watch_;
};

}  // namespace rastrum::app
