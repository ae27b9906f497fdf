#include "program/bench/gles_program.hpp"

#if __has_include(<EGL/egl.h>) && __has_include(<GLES2/gl2.h>)

#include "program/bench/gles_door.hpp"

namespace rastrum::app {
namespace {

class GlesRunner final : public Runner {
public:
    GlesRunner(GlesLibrary library, const kit::SceneInfo& scene, const kit::PlaySettings& play)
        : gl_(library), size_(play.size.value_or(scene.size)), color_(scene.color) {
        window::Options options{scene.options};
        for (const std::string& assignment : play.set) options.assign(assignment);
        gl_.use([&] {
            door_.emplace(gl_, size_, color_);
            frame_ =
                scene.create.target<scenes::bench::Workload>()->prepare({*door_, size_, options});
        });
    }

    double draw_frame() override {
        double seconds = 0;
        gl_.use([&] {
            seconds = seconds_for([this] {
                frame_();
                gl_.glFinish();
            });
        });
        return seconds;
    }

    /// A texture turns the rows, and floats into bytes, as it does for the other side.
    Image picture() override {
        const Texture texture = Device{Backend::reference}.texture(size_.x, size_.y, color_);
        const auto copy = [&]<class Channel>(std::vector<Channel> channels, GLenum type) {
            channels.resize(std::size_t{4} * size_.x * size_.y);
            gl_.use([&] { door_->read(type, channels.data()); });
            texture.upload(std::span<const Channel>{channels});
        };
        color_ == Format::rgba8 ? copy(std::vector<std::uint8_t>{}, GL_UNSIGNED_BYTE)
                                : copy(std::vector<float>{}, GL_FLOAT);
        return texture.level(0).read();
    }

    [[nodiscard]] glm::ivec2 size() const override { return size_; }

private:
    GlesContext gl_;
    glm::ivec2 size_;
    Format color_;
    std::optional<GlesDoor> door_;
    scenes::bench::Frame frame_;
};

}  // namespace

bool has_gles_program() { return true; }

std::string describe(GlesLibrary library) {
    const GlesContext gl{library};
    const auto text = [&](GLenum name) {
        return reinterpret_cast<const char*>(gl.glGetString(name));
    };
    std::string description;
    gl.use([&] { description.append(text(GL_RENDERER)).append(", ").append(text(GL_VERSION)); });
    return description;
}

std::unique_ptr<Runner> run_in(GlesLibrary library, const kit::SceneInfo& workload,
                               const kit::PlaySettings& play) {
    return std::make_unique<GlesRunner>(library, workload, play);
}

}  // namespace rastrum::app

#else

namespace rastrum::app {

bool has_gles_program() { return false; }

std::string describe(GlesLibrary /*library*/) {
    throw Error("timing OpenGL ES needs a build with the packages libegl-dev and libgles-dev");
}

std::unique_ptr<Runner> run_in(GlesLibrary library, const kit::SceneInfo& /*workload*/,
                               const kit::PlaySettings& /*play*/) {
    throw Error(describe(library));
}

}  // namespace rastrum::app

#endif
