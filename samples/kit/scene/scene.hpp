#pragma once

#include <rastrum/rastrum.hpp>
#include <rastrum/window/input.hpp>
#include <rastrum/window/options.hpp>
#include <string>
#include <vector>

#include "kit/kit.hpp"

namespace rastrum::kit {

/// What a running scene draws on and reacts to. A Player owns it and keeps it up to date.
struct Canvas {
    Device& device;
    Framebuffer frame;
    glm::ivec2 size;          ///< of `frame`
    glm::ivec2 nominal_size;  ///< of the book's canvas, in which input is measured
    int samples;              ///< per pixel of `frame`
    Options options;
    double time = 0;
    int ticks = 0;
    std::vector<Key> held_keys{};
};

/// A picture as a function of time and of the input so far. The constructor makes the resources,
/// `handle` and `tick` change the state, and `draw` shows it. How often `draw` is called must not
/// matter: a still, a shard of a sequence and a window then all show the same.
class Scene {
public:
    explicit Scene(Canvas& canvas)
        : device(canvas.device), frame(canvas.frame), options(canvas.options), canvas_(canvas) {}
    Scene(const Scene&) = delete;
    Scene& operator=(const Scene&) = delete;
    virtual ~Scene() = default;

    /// Positions are in pixels of the nominal size, so that the same input means the same at any
    /// size of picture. May draw and read back, as picking does.
    virtual void handle(const Event& /*event*/) {}
    /// Tick k, counting from 1, comes at k * SceneInfo::tick_seconds, after that moment's events.
    virtual void tick() {}
    /// Clears and draws the whole of `frame`, whose size may have changed since the last call.
    virtual void draw() = 0;
    /// A line for the window to show, where the book's page has a message or a read-out.
    [[nodiscard]] virtual std::string status() const { return {}; }

protected:
    /// Seconds since the start; in `handle` and `tick`, the time of that event or tick.
    [[nodiscard]] float time() const { return static_cast<float>(canvas_.time); }
    [[nodiscard]] double precise_time() const { return canvas_.time; }
    /// The angle by now of something that turns steadily from 0, within one turn.
    [[nodiscard]] float turned(double degrees_per_second) const;
    /// The ticks so far, a running one included.
    [[nodiscard]] int ticks() const { return canvas_.ticks; }
    [[nodiscard]] bool held(Key key) const;

    [[nodiscard]] glm::ivec2 size() const { return canvas_.size; }
    [[nodiscard]] glm::ivec2 nominal_size() const { return canvas_.nominal_size; }
    [[nodiscard]] int samples() const { return canvas_.samples; }
    /// Width over height.
    [[nodiscard]] float aspect() const;
    /// The column and row of `frame`, from its top left, under an event's position; never outside.
    [[nodiscard]] glm::ivec2 pixel_under(glm::vec2 position) const;
    /// An event's position in normalized device coordinates: -1 to 1, y up.
    [[nodiscard]] glm::vec2 to_ndc(glm::vec2 position) const;

    Device& device;
    Framebuffer& frame;
    Options& options;

private:
    const Canvas& canvas_;
};

}  // namespace rastrum::kit
