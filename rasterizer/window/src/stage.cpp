#include "stage.hpp"

#include <algorithm>
#include <rastrum/comparison.hpp>
#include <rastrum/error.hpp>
#include <utility>

namespace rastrum::window {
namespace {

std::string name_of(debug::View view) {
    if (view == debug::View::wireframe) return "wireframe";
    return view == debug::View::depth ? "depth" : "overdraw";
}

Image drawn(const Picture& picture, std::optional<debug::View> view) {
    if (view) return debug::render_view(picture.frame, *view, picture.drawing);
    picture.drawing();
    return picture.frame.read();
}

Stage::Pane difference_of(const Image& left, const Image& right) {
    if (left.width() != right.width() || left.height() != right.height()) {
        throw Error("two pictures that are shown side by side must be of one size");
    }
    const Tolerance tolerance = Tolerance::other_renderer();
    const Comparison comparison = compare(left, right, tolerance);
    return {difference_image(left, right, tolerance),
            "difference: " + std::to_string(comparison.different_pixels) + " pixels"};
}

}  // namespace

void Stage::draw(std::span<const Picture> pictures, std::optional<debug::View> view) {
    std::vector<Pane> panes;
    for (std::size_t index = 0; index < pictures.size(); ++index) {
        const auto start = std::chrono::steady_clock::now();
        Image picture = drawn(pictures[index], view);

        const std::string name = view ? name_of(*view) : pictures[index].name;
        FrameTime& time = draw_times_[index];
        if (std::exchange(timed_names_[index], name) != name) time = {};
        time.add(std::chrono::steady_clock::now() - start);
        panes.push_back({std::move(picture),
                         name + (name.empty() ? "" : ": ") + time.as_duration() + " a frame"});
    }
    if (panes.size() == 2) panes.push_back(difference_of(panes[0].picture, panes[1].picture));
    panes_ = std::move(panes);
}

Image Stage::row() const {
    if (panes_.empty()) throw Error("there is no picture");
    const int width = panes_.front().picture.width();
    Image whole{width * static_cast<int>(panes_.size()), panes_.front().picture.height()};
    int column = 0;
    for (const Pane& pane : panes_) {
        for (int row = 0; row < whole.height(); ++row) {
            std::copy_n(&pane.picture.at(0, row), width, &whole.at(column, row));
        }
        column += width;
    }
    return whole;
}

}  // namespace rastrum::window
