// Decides which primitives, fragments and runs of a shader go through rastrum::stop.

#include "rastrum/debug/stepping.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "draws/surfaces.hpp"
#include "history/geometry.hpp"
#include "history/lines.hpp"
#include "history/source_run.hpp"
#include "text/values.hpp"
#include "text/wording.hpp"

// The pipeline under the names that a debugger breaks on.
#define RASTRUM_STOPS
#include "reference/textbook.cpp"

/// For debugger/stage_printers.py: a line for each field of the varyings of the draw that stops.
extern "C" const char* rastrum_varying_names;
const char* rastrum_varying_names = "";

namespace rastrum::stop {

// These two are not stages. An empty body would not be a place to stop in.

RASTRUM_STOP void draw(const char* where [[maybe_unused]], DrawState& state [[maybe_unused]]) {
    asm volatile("");
}

/// The stop of the shader that gave `value` comes next.
RASTRUM_STOP void not_finite(const char* where [[maybe_unused]],
                             const char* output [[maybe_unused]], float value [[maybe_unused]]) {
    asm volatile("");
}

// For GLSL, whose variables can be printed and changed once `step` has entered its main.

RASTRUM_STOP void vertex_shader(const char* where [[maybe_unused]],
                                const char* shader [[maybe_unused]],
                                const char* attributes [[maybe_unused]], void (*main)()) {
    main();
}

RASTRUM_STOP void fragment_shader(const char* where [[maybe_unused]],
                                  const char* shader [[maybe_unused]],
                                  const char* varyings [[maybe_unused]], void (*main)()) {
    main();
}

}  // namespace rastrum::stop

namespace rastrum::debug {
namespace {

using detail::ShaderNumbers;
using reference::Job;

std::size_t vertex_id(const ShaderNumbers& inputs) {
    return detail::to_bits(inputs[detail::vertex_in::vertex_id]);
}

struct Output {
    std::string name;
    float value;
};

/// The first of a shader's outputs that is NaN or infinite.
std::optional<Output> first_not_finite(const detail::Draw& draw, const Inputs& varyings,
                                       detail::ShaderStage stage, const ShaderNumbers& outputs) {
    std::optional<Output> found;
    const auto search = [&](const std::string& name, int first, int count) {
        for (int i = 0; i < count && !found; ++i) {
            if (std::isfinite(outputs[first + i])) continue;
            found = {count > 1 ? name + "[" + std::to_string(i) + "]" : name, outputs[first + i]};
        }
    };
    if (stage == detail::ShaderStage::vertex) {
        search("position", detail::vertex_out::position, 4);
        for (const auto& varying : varyings) {
            if (varying.type.kind != GlslType::Kind::floating) continue;
            search("varyings." + varying.name, detail::vertex_out::varyings + varying.first,
                   varying.components());
        }
        if (draw.state.mode == Mode::points)
            search("point_size", detail::vertex_out::point_size, 1);
        return found;
    }
    const detail::ShaderInfo& shader = draw.program.fragment->info();
    if (shader.may_discard && outputs[detail::fragment_out::discard] != 0) return found;
    search("color", detail::fragment_out::colors, 4 * shader.colors);
    if (shader.writes_depth) search("depth", detail::fragment_out::depth, 1);
    return found;
}

/// Sets a flag for its lifetime.
class Live {
public:
    explicit Live(bool& flag) : flag_(flag) { flag_ = true; }
    Live(const Live&) = delete;
    Live& operator=(const Live&) = delete;
    ~Live() { flag_ = false; }

private:
    bool& flag_;
};

class Stepper final : public Watcher {
public:
    Stepper(const Framebuffer& frame, const Stops& stops)
        : Watcher(frame,
                  {stops.pass, stops.draw, stops.pixel ? Scope::picture : Scope::all, stops.pixel}),
          stops_(stops) {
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
    [[nodiscard]] bool stops_on_stages() const { return !stops_.vertex && !stops_.not_finite; }
    [[nodiscard]] bool stops_on_draws() const {
        return stops_on_stages() && !stops_.primitive && !stops_.pixel;
    }

    void before_draw(DrawState& state) override {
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

    [[nodiscard]] bool reaches_pixel(const reference::Piece& piece) const {
        return reference::pixels_to_try(running(), piece).contains(at_->x, at_->y) &&
               coverage_at(running(), piece, *at_).any();
    }

    [[nodiscard]] bool is_chosen(const reference::Primitive& primitive) const {
        if (stops_.instance && stops_.instance != instance()) return false;
        if (stops_.primitive) return stops_.primitive == primitive_index();
        if (!at_) return !stops_on_draws();
        return std::ranges::any_of(primitive.pieces,
                                   [&](const auto& piece) { return reaches_pixel(piece); });
    }

    /// Gives a debugger the draw's names and its GLSL, before the first stop in it.
    void introduce_draw() {
        varying_names_.clear();
        for (const auto& varying : names().fragment.inputs) {
            const int fields = varying.elements() * varying.type.columns;
            for (int i = 0; i < fields; ++i)
                varying_names_ +=
                    varying.name + (fields > 1 ? "[" + std::to_string(i) + "]\n" : "\n");
        }
        rastrum_varying_names = varying_names_.c_str();
        source_.load(names().vertex);
        source_.load(names().fragment);
    }

    /// Where a primitive lands is known only at the end, so each is rehearsed first. That writes
    /// nothing; of a chosen one, it is the second run that is drawn.
    reference::Primitive run_primitive(const Job& job) override {
        reference::Primitive primitive = Watcher::run_primitive(job);
        const bool has_vertex = std::ranges::count(vertex_ids(), stops_.vertex) > 0;
        vertex_seen_ = vertex_seen_ || has_vertex;
        awaits_fragment_ = is_chosen(primitive) && !stops_.vertex;
        if (!is_chosen(primitive) || (stops_.vertex && !has_vertex)) return primitive;

        if (std::exchange(introduced_draw_, draw_index()) != draw_index()) introduce_draw();
        several_pieces_ = primitive.pieces.size() > 1;
        pixel_.reset();
        const Live live{live_};
        if (!stops_on_stages()) return Watcher::run_primitive(job);
        // On copies, here and below, so that a state that is changed at a stop does not last.
        return stop::in_order::process_primitive({detail::Draw{job.draw}, job.layout, *this},
                                                 instance(), primitive_index());
    }

    /// A chosen primitive that misses the chosen pixel shows by how much.
    void on_primitive(const Job& job, const reference::Primitive& primitive) override {
        if (!awaits_fragment_ || !at_ || !stops_on_stages()) return;
        const auto covers = [&](const reference::Piece& piece) {
            return piece.is_drawn() && coverage_at(running(), piece, *at_).any();
        };
        const auto drawn = std::ranges::find_if(primitive.pieces, &reference::Piece::is_drawn);
        if (drawn == primitive.pieces.end() || std::ranges::any_of(primitive.pieces, covers))
            return;
        reference::Fragment fragment{*at_};
        run_fragment(job, *drawn, fragment);
    }

    [[nodiscard]] bool observes_lines(glm::ivec2 at) const override {
        return awaits_fragment_ && (!at_ || *at_ == at);
    }

    reference::Fates run_fragment(const Job& job, const reference::Piece& piece,
                                  reference::Fragment& fragment) override {
        if (!observes_lines(fragment.pixel)) return Watcher::run_fragment(job, piece, fragment);
        pixel_ = flipped(*target(), fragment.pixel);
        const Live live{live_};
        if (!stops_on_stages()) return Watcher::run_fragment(job, piece, fragment);
        awaits_fragment_ = at_.has_value();
        return stop::in_order::process_fragment({detail::Draw{job.draw}, job.layout, *this},
                                                reference::Piece{piece}, fragment);
    }

    void on_shaded(const detail::Shader& shader, const ShaderNumbers& inputs,
                   ShaderNumbers& outputs) override {
        if (!live_) return;
        const detail::ShadingContext& context = *detail::ShadingContext::current;
        const bool of_vertex = context.stage == detail::ShaderStage::vertex;
        const reference::Part part =
            of_vertex ? reference::Part{"vertex", vertex_id(inputs)} : reference::Part{};
        if (stops_.vertex && stops_.vertex != part.number) return;
        if (stops_.not_finite) {
            const auto output =
                first_not_finite(running(), names().fragment.inputs, context.stage, outputs);
            if (count_ > 0 || !output) return;
            stop::not_finite(name_stop(part), output->name.c_str(), output->value);
        } else if (stops_.vertex && std::exchange(vertex_instance_, instance()) == instance()) {
            return;
        }

        // Once more from its stop, and that result stands.
        rewind_shader();
        const char* const where = name_stop(part);
        if (shader.run_from_stop(inputs.data(), outputs.data(), where)) return;
        const detail::ShaderDescription& described = of_vertex ? names().vertex : names().fragment;
        const int first = of_vertex ? detail::vertex_in::attributes : detail::fragment_in::varyings;
        const std::string given = inline_text(values_of(described.inputs, &inputs[first]));
        const auto run = [&] { shader.run(inputs.data(), outputs.data()); };
        source_.run(described, run, [&](void (*main)()) {
            if (of_vertex)
                return stop::vertex_shader(where, described.name.c_str(), given.c_str(), main);
            stop::fragment_shader(where, described.name.c_str(), given.c_str(), main);
        });
    }

    const char* name_stop(reference::Part part) override {
        ++count_;
        const DrawState& state = running().state;
        where_ = draw_name(draw_index(), state.label);
        if (state.instances > 1) where_ += ", instance " + std::to_string(instance());
        where_ += ", primitive " + std::to_string(primitive_index());
        if (pixel_) where_ += ", pixel " + pixel_text(*pixel_);

        const std::string noun = part.noun == nullptr ? "" : part.noun;
        if (noun == "vertex" || (noun == "piece" && several_pieces_) ||
            (noun == "sample" && target()->samples > 1)) {
            where_ += ", " + noun + " " + std::to_string(part.number);
        }
        return where_.c_str();
    }

    Stops stops_;
    std::optional<glm::ivec2> at_;  ///< the chosen pixel in window coordinates
    std::size_t count_ = 0;

    bool live_ = false;  ///< a shader that runs now may stop
    bool awaits_fragment_ = false;
    std::optional<int> vertex_instance_;  ///< in which the chosen vertex last had its stop

    SourceStepper source_;
    int introduced_draw_ = -1;
    std::string varying_names_;
    bool several_pieces_ = false;
    std::optional<glm::ivec2> pixel_;  ///< of the live fragment, in the picture
    std::string where_;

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
