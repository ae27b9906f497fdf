#include "inspector/details.hpp"

#include <algorithm>
#include <internal/deflate.hpp>
#include <internal/escape.hpp>

#include "draws/surfaces.hpp"
#include "history/lines.hpp"
#include "rastrum/debug/inspect.hpp"
#include "sampling/cube_faces.hpp"
#include "stages/vertex_fetch.hpp"
#include "text/values.hpp"
#include "text/wording.hpp"

namespace rastrum::debug {
namespace {

constexpr int thumbnail_side = 192;
constexpr std::size_t most_mesh_primitives = 30'000;
constexpr std::size_t most_lookups_of_a_fragment = 16;
constexpr std::size_t most_lookup_rows = 1 << 21;
constexpr float lookup_units = 2048;  // in a texture's width
constexpr std::size_t steps_chunk_size = 1 << 20;

std::string deflated(std::string text) {
    return base64(detail::deflate(std::as_writable_bytes(std::span{text})));
}

/// Level 0, with t upward; a cube's faces side by side, with t downward as is usual for those.
Image thumbnail_of(const std::shared_ptr<detail::TextureStorage>& texture) {
    texture->allocate();
    const int side = texture->faces > 1 ? thumbnail_side / 3 : thumbnail_side;
    const int stride = (std::max(texture->width, texture->height) + side - 1) / side;
    const int width = (texture->width + stride - 1) / stride;
    const int height = (texture->height + stride - 1) / stride;
    Image picture(width * texture->faces, height);
    for (int x = 0; x < picture.width(); ++x) {
        const detail::SurfaceView face{texture, 0, x / width};
        for (int y = 0; y < height; ++y) {
            const auto texel = face.load(x % width * stride, y * stride);
            glm::vec4 color = detail::decode<float>(face.info().encoding, texel);
            if (face.info().is_depth()) color.g = color.b = color.r;
            picture.at(x, texture->faces > 1 ? y : height - 1 - y) =
                face.info().is_8_bit() ? std::bit_cast<Rgba8>(texel[0]) : to_rgba8(color);
        }
    }
    return picture;
}

/// In widths of the texture, or of the row of a cube's faces; not wrapped.
glm::vec2 place_of(const detail::Lookup& lookup) {
    if (!lookup.texture) return lookup.coordinates;
    if (lookup.texture->faces > 1) {
        const auto [face, st] = detail::project_to_cube<float>(lookup.coordinates);
        return {(detail::to_float(face) + st.s) / detail::cube_faces, 1 - st.t};
    }
    if (!lookup.in_texels) return lookup.coordinates;
    const int level = std::clamp(static_cast<int>(lookup.level), 0, detail::max_levels - 1);
    return (glm::vec2{lookup.coordinates} + 0.5f) /
           glm::vec2(lookup.texture->width_at(level), lookup.texture->height_at(level));
}

Json json_of_lines(const std::vector<LineStep>& lines) {
    return Json::array(lines, [](const LineStep& step) { return json_of(step); });
}

Json json_of_inputs(const Inputs& inputs) {
    return Json::array(inputs, [](const auto& input) {
        return Json::object({{"name", input.name},
                             {"type", type_of(input)},
                             {"first", input.first},
                             {"components", input.components()}});
    });
}

}  // namespace

DetailRecorder::DetailRecorder(std::size_t budget, bool with_steps) : budget_(budget) {
    if (!with_steps) sizes_[Detail::steps] = budget + 1;
}

void DetailRecorder::add(Detail::Kind kind, int key, std::string data) {
    sizes_.at(kind) += data.size();
    details_.push_back({kind, key, std::move(data)});
}

Json DetailRecorder::texture_of(const Sampler& sampler, int pass) {
    const std::shared_ptr<detail::TextureStorage>& texture = detail::Access::storage(sampler);
    if (!texture || !has_room(Detail::texture)) return {};
    // A pass may draw into it; within one, only an upload can change it.
    const auto [seen, is_new] = textures_seen_.try_emplace({texture, texture->version, pass});
    if (is_new) {
        const auto [numbered, is_other] =
            numbers_.try_emplace(base64(thumbnail_of(texture).encode_png()), numbers_.size());
        if (is_other) add(Detail::texture, numbered->second, numbered->first);
        seen->second = numbered->second;
    }
    return seen->second;
}

Json DetailRecorder::sources_of(const detail::ShaderDescription& shader) {
    if (!shader.debug_names) return Json::array({});
    return Json::array(shader.debug_names().sources, [&](const detail::Source& source) {
        const auto [numbered, is_new] = numbers_.try_emplace(source.text, numbers_.size());
        if (is_new) add(Detail::source, numbered->second, deflated(source.text + "\n"));
        return Json::object({{"name", source.name}, {"key", numbered->second}});
    });
}

void DetailRecorder::begin_draw(const detail::Draw& draw, const DrawNames& names, int index,
                                int pass) {
    draw_ = &draw;
    names_ = &names;
    index_ = index;
    if (!has_room(Detail::inputs)) return;
    const auto json_of_shader = [&](const detail::ShaderDescription& shader) {
        const Json textures = Json::array(shader.samplers, [&](const auto& named) {
            const SamplerState& state = named.sampler->state();
            return Json::object(
                {{"key", texture_of(*named.sampler, pass)},
                 {"wrap", Json::array({name_of(state.wrap_s), name_of(state.wrap_t)})}});
        });
        return Json::object({{"given", json_of(inputs_of(shader))},
                             {"inputs", json_of_inputs(shader.inputs)},
                             {"textures", textures},
                             {"sources", sources_of(shader)}});
    };
    const Json vertex = json_of_shader(names.vertex);
    add(Detail::inputs, index,
        deflated(Json::object(
                     {{"corners", static_cast<int>(detail::kind_of(draw.state.mode))},
                      {"primitives", detail::primitive_count(draw.state.mode, *draw.state.count)},
                      {"vertex", vertex},
                      {"fragment", json_of_shader(names.fragment)}})
                     .text()));
}

/// The mesh's columns: each corner's row among the vertices, and of those the id, the clip position
/// and the attributes, as bits.
void DetailRecorder::add_primitive(const reference::Primitive& primitive, int instance,
                                   const std::array<std::uint32_t, 3>& ids) {
    fragments_expected_ = static_cast<double>(stepped_fragments_);
    for (const reference::Piece& piece : primitive.pieces) {
        const detail::Box box = reference::pixels_to_try(*draw_, piece);
        if (piece.kind != detail::PrimitiveKind::triangle || box.empty()) continue;
        const double pixels = (box.right - box.left + 1.0) * (box.top - box.bottom + 1.0);
        fragments_expected_ +=
            std::min<double>(pixels, std::abs(piece.window.area_or_side) /
                                         (2 * detail::subpixels * detail::subpixels));
    }
    if (!has_room(Detail::mesh) || ++mesh_primitives_ > most_mesh_primitives) return;

    const int numbers = draw_->program.vertex->info().inputs - detail::vertex_in::attributes;
    mesh_.resize(6 + numbers, Column{});
    for (int corner = 0; corner < static_cast<int>(detail::kind_of(draw_->state.mode)); ++corner) {
        const auto [row, is_new] =
            mesh_vertices_.try_emplace({instance, ids[corner]}, mesh_vertices_.size());
        mesh_[0].add(row->second);
        if (!is_new) continue;
        detail::ShaderNumbers inputs{};
        detail::fetch_vertex(*draw_->vertices, ids[corner], instance, inputs.data());
        mesh_[1].add(static_cast<std::int32_t>(ids[corner]));
        for (int i = 0; i < 4; ++i)
            mesh_[2 + i].add(detail::to_bits(primitive.corners[corner].clip[i]));
        for (int i = 0; i < numbers; ++i)
            mesh_[6 + i].add(detail::to_bits(inputs[detail::vertex_in::attributes + i]));
    }
}

/// The columns: the key, how many lookups, and for the first, the second and so on its sampler's
/// number among the fragment shader's, and its place.
void DetailRecorder::add_fragment(const std::array<std::int32_t, 3>& key,
                                  std::span<const detail::Lookup> lookups) {
    if (lookups.empty() || !has_room(Detail::lookups) || ++lookup_rows_ > most_lookup_rows) return;
    const std::size_t count = std::min(lookups.size(), most_lookups_of_a_fragment);
    lookups_.resize(std::max(lookups_.size(), 4 + 3 * count), Column{});
    for (std::size_t i = 0; i < key.size(); ++i) lookups_[i].add(key[i]);
    lookups_[3].add(static_cast<std::int32_t>(count));
    for (std::size_t i = 0; i < count; ++i) {
        const auto& samplers = names_->fragment.samplers;
        const auto* const named = names_->sampler_of(lookups[i]);
        const auto found =
            std::ranges::find_if(samplers, [&](const auto& each) { return &each == named; });
        lookups_[4 + 3 * i].add(static_cast<std::int32_t>(found - samplers.begin()));
        for (int axis = 0; axis < 2; ++axis) {
            const float place = detail::clamped(place_of(lookups[i])[axis], -1e5f, 1e5f);
            lookups_[5 + 3 * i + axis].add(detail::round_to_int(place * lookup_units));
        }
    }
}

/// For each fragment and each vertex: a tab, its key, a space, and JSON.
void DetailRecorder::add_steps(const std::array<std::int32_t, 3>& key,
                               const std::array<std::uint32_t, 3>& ids,
                               const detail::ShaderNumbers& inputs) {
    if (!names_->fragment.debug_names || !has_room(Detail::steps)) return;
    const int instance = key[2];
    const std::vector<std::uint32_t> corners(
        ids.begin(), ids.begin() + static_cast<int>(detail::kind_of(draw_->state.mode)));
    const Json varyings =
        Json::array(values_of(names_->fragment.inputs, &inputs[detail::fragment_in::varyings]),
                    [](const NamedValue& value) { return json_of(value); });
    steps_ +=
        "\t" + Json{std::vector(key.begin(), key.end())}.text() + " " +
        Json::object({{"vertices", corners},
                      {"named_varyings", varyings},
                      {"lines", json_of_lines(lines_of_fragment(*draw_, inputs, visits_in_page))}})
            .text();
    for (const std::uint32_t id : corners) {
        if (!stepped_vertices_.emplace(instance, id).second) continue;
        const TracedVertex vertex = trace_vertex(*draw_, *names_, id, instance, visits_in_page);
        const Json attributes =
            Json::array(vertex.attributes, [](const NamedValue& value) { return json_of(value); });
        steps_ +=
            "\t" + Json::array({id, instance}).text() + " " +
            Json::object(
                {{"id", id}, {"attributes", attributes}, {"lines", json_of_lines(vertex.lines)}})
                .text();
    }
    ++stepped_fragments_;
    if (steps_.size() > steps_chunk_size) close_steps();
}

void DetailRecorder::close_steps() {
    if (steps_.empty()) return;
    add(Detail::steps, index_, deflated(std::exchange(steps_, {}) + "\t"));
    bytes_of_draws_steps_ += details_.back().data.size();

    // Recording is slow, so it ends as soon as it is plain that this primitive alone will not fit.
    const double expected = static_cast<double>(bytes_of_draws_steps_) /
                            static_cast<double>(stepped_fragments_) * fragments_expected_;
    if (expected > static_cast<double>(budget_)) sizes_[Detail::steps] = budget_ + 1;
}

void DetailRecorder::end_draw() {
    close_steps();
    if (!mesh_.empty()) add(Detail::mesh, index_, packed(std::exchange(mesh_, {})));
    if (!lookups_.empty()) add(Detail::lookups, index_, packed(std::exchange(lookups_, {})));
    mesh_vertices_.clear();
    stepped_vertices_.clear();
    mesh_primitives_ = lookup_rows_ = stepped_fragments_ = bytes_of_draws_steps_ = 0;
}

}  // namespace rastrum::debug
