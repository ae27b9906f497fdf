// Decides where to stop; walk.cpp makes the stops. Whether a primitive touches a pixel is known
// only after its stages have run, so the stops repeat them.

#include "rastrum/debug/stepping.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "draws/surfaces.hpp"
#include "history/geometry.hpp"
#include "history/stops.hpp"
#include "history/walk.hpp"
#include "stages/scissor.hpp"
#include "text/wording.hpp"

namespace rastrum::debug {
namespace {

struct Output {
    std::string name;
    float value;
};

/// `name[index]` for the first of the numbers that is NaN or infinite, unless one was found before.
void find_not_finite(std::optional<Output>& found, const char* name,
                     std::span<const float> numbers) {
    const auto bad =
        std::ranges::find_if(numbers, [](float value) { return !std::isfinite(value); });
    if (found || bad == numbers.end()) return;
    found = {name, *bad};
    if (numbers.size() > 1) found->name += "[" + std::to_string(bad - numbers.begin()) + "]";
}

std::optional<Output> not_finite_in(const detail::Draw& draw,
                                    const reference::ShadedVertex& vertex) {
    const glm::vec4& clip = vertex.clip;
    std::optional<Output> found;
    find_not_finite(found, "position", std::array{clip.x, clip.y, clip.z, clip.w});
    find_not_finite(
        found, "varyings",
        std::span{vertex.varyings}.first(detail::VaryingLayout{draw.program.varyings}.count));
    if (draw.state.mode == Mode::points) {
        find_not_finite(found, "point_size", {&vertex.point_size, 1});
    }
    return found;
}

std::optional<Output> not_finite_in(const detail::Draw& draw, const reference::Fragment& fragment) {
    std::optional<Output> found;
    if (fragment.fate == Fate::scissored || reference::is_discarded(draw, fragment)) return found;
    const detail::ShaderInfo& shader = draw.program.fragment->info();
    const std::span<const float> outputs{fragment.outputs};
    find_not_finite(found, "color",
                    outputs.subspan(detail::fragment_out::colors, 4 * shader.colors));
    if (shader.writes_depth) {
        find_not_finite(found, "depth", outputs.subspan(detail::fragment_out::depth, 1));
    }
    return found;
}

class Stepper final : public Watcher {
public:
    Stepper(const Framebuffer& frame, const Stops& stops)
        : Watcher(frame, {stops.pass, stops.draw, stops.pixel ? Scope::picture : Scope::all}),
          stops_(stops) {
        if (watches_picture_only()) check_pixel(*picture(), *stops.pixel);
        if (stops.instance && stops_on_draws()) stops_.primitive = 0;
    }

    [[nodiscard]] std::size_t count() const { return count_; }

    void check_choices() const {
        const std::string owner =
            stops_.draw ? "draw " + std::to_string(*stops_.draw) + " has" : "the largest draw has";
        if (stops_.instance) check_exists("instance", *stops_.instance, most_instances_, owner);
        if (stops_.primitive) {
            check_exists("primitive", static_cast<std::int64_t>(*stops_.primitive),
                         most_primitives_, owner);
        }
        if (stops_.vertex && !vertex_seen_) {
            throw Error("there is no vertex " + std::to_string(*stops_.vertex) + " in " +
                        (stops_.draw ? "draw " + std::to_string(*stops_.draw) : "any draw"));
        }
    }

private:
    [[nodiscard]] bool stops_on_draws() const {
        return !stops_.primitive && !stops_.vertex && !stops_.pixel && !stops_.not_finite;
    }

    void before_draw() override {
        const DrawState& state = running().state;
        most_instances_ = std::max<std::int64_t>(most_instances_, state.instances);
        most_primitives_ =
            std::max(most_primitives_,
                     static_cast<std::int64_t>(detail::primitive_count(state.mode, *state.count)));
        vertex_instance_.reset();
        if (stops_.pixel) {
            check_pixel(*target(), *stops_.pixel);
            at_ = flipped(*target(), *stops_.pixel);
        }
        if (!stops_on_draws()) return;
        ++count_;
        stop::draw(draw_name(draw_index(), state.label).c_str(), state);
    }

    /// The piece that has a fragment at the chosen pixel.
    [[nodiscard]] const reference::Piece* piece_at_pixel(
        const reference::Primitive& primitive) const {
        if (!detail::pixels_of(*target(), running().state.viewport).contains(at_->x, at_->y)) {
            return nullptr;
        }
        for (const reference::Piece& piece : primitive.pieces) {
            if (piece.is_drawn() && coverage_at(running(), piece, *at_) != 0) return &piece;
        }
        return nullptr;
    }

    [[nodiscard]] bool is_chosen(const reference::Primitive& primitive) const {
        if (stops_.instance && stops_.instance != primitive.instance) return false;
        if (stops_.primitive) return stops_.primitive == primitive.index;
        return at_ ? piece_at_pixel(primitive) != nullptr : !stops_on_draws();
    }

    [[nodiscard]] Walk walk(const reference::Primitive& primitive) {
        return {running(), draw_index(), primitive, count_};
    }

    void on_primitive(const reference::Primitive& primitive) override {
        awaits_fragment_ = false;
        vertex_seen_ = vertex_seen_ || std::ranges::count(primitive.vertex_ids, stops_.vertex) > 0;
        if (!is_chosen(primitive)) return;
        if (stops_.not_finite || stops_.vertex) return stop_on_vertices(primitive);

        walk(primitive).whole_primitive();
        if (primitive.pieces.empty()) return;
        const reference::Piece* const covering = at_ ? piece_at_pixel(primitive) : nullptr;
        const reference::Piece& piece = covering ? *covering : primitive.pieces.front();
        walk(primitive).set_up(piece);
        if (at_ && !covering && piece.is_drawn()) walk(primitive).coverage(piece, *at_, 0);
        awaits_fragment_ = true;
    }

    void stop_on_vertices(const reference::Primitive& primitive) {
        for (int corner = 0; corner < 3; ++corner) {
            if (stops_.vertex && stops_.vertex != primitive.vertex_ids[corner]) continue;
            if (stops_.not_finite) {
                if (count_ > 0) return;
                const auto output = not_finite_in(running(), primitive.corners[corner]);
                if (!output) continue;
                walk(primitive).not_finite(output->name, output->value);
            } else if (std::exchange(vertex_instance_, primitive.instance) == primitive.instance) {
                return;
            }
            walk(primitive).vertex_shader(corner);
        }
        awaits_fragment_ = stops_.not_finite && !stops_.vertex && count_ == 0;
    }

    [[nodiscard]] bool is_chosen(const reference::Fragment& fragment) const {
        return awaits_fragment_ && (!at_ || (at_->x == fragment.x && at_->y == fragment.y));
    }

    void before_fragment(const reference::Fragment& fragment) override {
        if (is_chosen(fragment) && !stops_.not_finite) {
            before_ = {*target(), fragment.x, fragment.y};
        }
    }

    void after_fragment(const reference::Primitive& primitive, const reference::Piece& piece,
                        const reference::Fragment& fragment) override {
        if (!is_chosen(fragment)) return;
        if (stops_.not_finite) {
            const auto output = not_finite_in(running(), fragment);
            if (!output) return;
            walk(primitive).not_finite(output->name, output->value);
            walk(primitive).fragment_shader(fragment);
        } else {
            walk(primitive).fragment(piece, fragment, before_);
        }
        awaits_fragment_ = false;
    }

    Stops stops_;
    std::optional<glm::ivec2> at_;  ///< the chosen pixel in window coordinates
    std::size_t count_ = 0;

    bool awaits_fragment_ = false;
    StoredPixel before_;
    std::optional<int> vertex_instance_;  ///< in which the chosen vertex last had its stop

    std::int64_t most_instances_ = 0;
    std::int64_t most_primitives_ = 0;
    bool vertex_seen_ = false;
};

}  // namespace

std::size_t step_through(const Framebuffer& frame, const Stops& stops, const Drawing& drawing) {
    Stepper stepper{frame, stops};
    stepper.watch(drawing);
    stepper.check_choices();
    return stepper.count();
}

}  // namespace rastrum::debug
