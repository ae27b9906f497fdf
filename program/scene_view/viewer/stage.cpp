#include "program/scene_view/viewer/stage.hpp"

#include <rastrum/comparison.hpp>

#include "program/scene_view/viewer/cyclic.hpp"

namespace rastrum::window::viewer {
namespace {

Player& resized(Player& player, glm::ivec2 size) {
    if (player.size() != size) player.resize(size);
    return player;
}

}  // namespace

Stage::Stage(Backend backend)
    : source_(backend == Backend::tiled       ? Source::tiled
              : backend == Backend::reference ? Source::reference
                                              : Source::opengl) {}

void Stage::next_backend(int steps) {
    source_ = static_cast<Source>(cyclic(static_cast<std::size_t>(source_), steps, 4));
    look_ = Look::shaded;
    clear();
}

void Stage::next_view(int steps) {
    look_ = static_cast<Look>(cyclic(static_cast<std::size_t>(look_), steps, 4));
    clear();
}

void Stage::clear() {
    panes_.clear();
    draw_times_.clear();
}

bool Stage::comparing() const { return source_ == Source::side_by_side && look_ == Look::shaded; }

Backend Stage::cpu_backend() const {
    return source_ == Source::reference ? Backend::reference : Backend::tiled;
}

Backend Stage::backend() const {
    return source_ == Source::opengl && look_ == Look::shaded ? Backend::opengl : cpu_backend();
}

std::string Stage::description() const {
    if (comparing()) return "side by side";
    return panes_.empty() ? backend_name(backend()) : panes_.front().caption;
}

void Stage::draw(LiveScene& scene, glm::ivec2 size) {
    Pane first = draw_pane(scene, backend(), size);  // if it throws, the last picture stays
    panes_.clear();
    panes_.push_back(std::move(first));
    if (!comparing()) return;

    panes_.push_back(draw_pane(scene, Backend::opengl, size));
    const Tolerance tolerance = Tolerance::other_renderer();
    const Comparison comparison = compare(panes_[0].picture, panes_[1].picture, tolerance);
    panes_.push_back({difference_image(panes_[0].picture, panes_[1].picture, tolerance),
                      "difference: " + std::to_string(comparison.different_pixels) + " pixels"});
}

Stage::Pane Stage::draw_pane(LiveScene& scene, Backend backend, glm::ivec2 size) {
    Player& player = resized(scene.on(backend), size);
    const auto viewed = [&](debug::View view, const char* name) {
        return Pane{debug::render_view(player.frame(), view, [&] { player.draw(); }), name};
    };

    const auto start = std::chrono::steady_clock::now();
    Pane pane = look_ == Look::wireframe  ? viewed(debug::View::wireframe, "wireframe")
                : look_ == Look::depth    ? viewed(debug::View::depth, "depth")
                : look_ == Look::overdraw ? viewed(debug::View::overdraw, "overdraw")
                                          : Pane{player.draw().read(), backend_name(backend)};
    FrameTime& time = draw_times_[backend];
    time.add(std::chrono::steady_clock::now() - start);
    pane.caption += ": " + time.as_duration() + " a frame";
    return pane;
}

void Stage::paint(Image& screen, const Layout& layout) const {
    for (std::size_t index = 0; index < std::min(panes_.size(), layout.panes.size()); ++index) {
        const auto& [corner, size] = layout.panes[index];
        paste(screen, panes_[index].picture, corner);
        if (!comparing()) continue;
        draw_text(screen, panes_[index].caption, corner.x + 4, corner.y + size.y + 6,
                  {colors::text});
    }
}

std::optional<Rgba8> Stage::color_at(std::size_t pane, glm::ivec2 pixel) const {
    if (pane >= panes_.size()) return std::nullopt;
    const Image& picture = panes_[pane].picture;
    if (!Area{{}, {picture.width(), picture.height()}}.contains(pixel)) return std::nullopt;
    return picture.at(pixel.x, pixel.y);
}

Image Stage::picture() const {
    if (panes_.empty()) throw Error("there is no picture");
    const int width = panes_.front().picture.width();
    Image row{width * static_cast<int>(panes_.size()), panes_.front().picture.height()};
    int column = 0;
    for (const Pane& pane : panes_) {
        paste(row, pane.picture, {column, 0});
        column += width;
    }
    return row;
}

std::string Stage::history_of(LiveScene& scene, glm::ivec2 pixel) const {
    if (panes_.empty()) throw Error("there is no picture");
    const Image& shown = panes_.front().picture;
    Player& player = resized(scene.on(cpu_backend()), {shown.width(), shown.height()});
    return debug::to_text(
        debug::trace_pixel(player.frame(), {pixel.x, pixel.y}, [&] { player.draw(); }));
}

}  // namespace rastrum::window::viewer
