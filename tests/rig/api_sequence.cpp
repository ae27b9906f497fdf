#include "rig/api_sequence.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "rig/random_state.hpp"

namespace rastrum::test {
namespace {

constexpr int most_steps = 48;

Format random_color_format(Choices& choices) {
    return choices.among({Format::rgba8, Format::rgba8, Format::rgba8, Format::rgba32f,
                          Format::srgb8_alpha8, Format::rgb8, Format::r8, Format::r32f, Format::rg8,
                          Format::rgba16f, Format::rgb16f});
}

Format random_depth_format(Choices& choices) {
    return choices.among({Format::depth24_stencil8, Format::depth24_stencil8, Format::depth16,
                          Format::depth24, Format::depth32f});
}

/// Mostly small, for speed, but at times across several tiles.
int random_side(Choices& choices) {
    if (choices.one_in(2)) return choices.among({16, 8, 32, 64, 1, 65, 128});
    return choices.integer(1, choices.one_in(4) ? 200 : 48);
}

/// Fills a region of a level; `face` is nothing for a 2D texture.
template <class AnyTexture, class... Face>
void upload_noise(Choices& choices, const AnyTexture& texture, int level, const Rect& region,
                  Face... face) {
    const auto texels = static_cast<std::size_t>(region.width) * region.height;
    const std::vector<std::uint8_t> bytes = seeded_bytes(choices.byte(), 4 * texels);
    const Upload where{level, region};
    if (texture.format() < Format::rgba32f) {
        Image picture{region.width, region.height};
        std::ranges::copy(bytes, reinterpret_cast<std::uint8_t*>(picture.pixels().data()));
        texture.upload(face..., picture, where);
        return;
    }
    if (texture.format() == Format::rg8) {
        return texture.upload(face..., std::span(bytes).first(2 * texels), where);
    }
    const bool has_four =
        texture.format() == Format::rgba32f || texture.format() == Format::rgba16f;
    std::vector<float> floats(texels * (has_four ? 4 : texture.format() == Format::rgb16f ? 3 : 1));
    std::transform(bytes.begin(), bytes.begin() + std::ssize(floats), floats.begin(),
                   [](std::uint8_t byte) { return static_cast<float>(byte) / 200 - 0.1f; });
    floats.front() = choices.number(0, 1);
    texture.upload(face..., floats, where);
}

class Session {
public:
    Session(const Device& device, std::span<const std::uint8_t> bytes)
        : device_(device), choices_(bytes) {}

    Transcript run(bool watch_each_step) {
        attempt("new framebuffer", &Session::make_framebuffer);
        attempt("new texture", &Session::make_texture);
        choices_.wildness = choices_.among({0, 0, 2, 24});
        while (step_ < most_steps && !choices_.exhausted()) {
            random_step();
            if (watch_each_step) read_everything();
        }
        read_everything();
        return std::move(transcript_);
    }

private:
    struct Frame {
        Framebuffer buffer;
        int colors = 0;
        Format depth = Format::none;
    };

    void random_step() {
        switch (choices_.integer(0, 31)) {
            case 20: return attempt("clear", &Session::clear);
            case 21: return attempt("new framebuffer", &Session::make_framebuffer);
            case 22: return attempt("attach", &Session::attach);
            case 23: return attempt("new texture", &Session::make_texture);
            case 24: return attempt("new cube", &Session::make_cube);
            case 25: return attempt("change texture", &Session::change_texture);
            case 26: return attempt("update buffer", &Session::update_buffer);
            case 27: return attempt("take attachment", &Session::take_attachment);
            case 28: return attempt("switch framebuffer", &Session::switch_framebuffer);
            case 29: return attempt("drop texture", &Session::drop_texture);
            case 30: return attempt("read", &Session::read_current);
            default: return attempt("draw", &Session::random_draw);
        }
    }

    /// A refusal is part of the transcript: both back ends must refuse alike, and then go on.
    void attempt(const char* name, void (Session::*call)()) {
        step_name_ = "step " + std::to_string(++step_) + " (" + name + "): ";
        try {
            (this->*call)();
        } catch (const Error& error) {
            transcript_.entries.push_back({step_name_ + error.what()});
            ++transcript_.refusals;
        }
    }

    template <class Value> Value& any_of(std::vector<Value>& values) {
        if (values.empty()) values.emplace_back();
        return values[choices_.byte() % values.size()];
    }
    [[nodiscard]] const Framebuffer& frame() const { return frames_.back().buffer; }
    [[nodiscard]] glm::ivec2 size() const { return {frame().width(), frame().height()}; }

    void make_framebuffer() {
        const glm::ivec2 size{random_side(choices_), random_side(choices_)};
        FramebufferOptions options{random_color_format(choices_), random_depth_format(choices_),
                                   choices_.one_in(3) ? 4 : 1};
        if (choices_.one_in(6)) (choices_.one_in(2) ? options.color : options.depth) = Format::none;
        frames_.push_back({device_.framebuffer(size.x, size.y, options),
                           options.color == Format::none ? 0 : 1, options.depth});
    }

    void attach() {
        Attachments attachments;
        if (!cubes_.empty() && cubes_.back() && choices_.one_in(3)) {
            attachments.colors = {cubes_.back().face(choices_.up_to(CubeFace::negative_z))};
        } else {
            const Texture texture = any_of(textures_);
            attachments.colors = {texture.level(choices_.one_in(4) ? 1 : 0)};
        }
        const glm::ivec2 size{attachments.colors[0].width(), attachments.colors[0].height()};
        if (choices_.one_in(2)) {
            textures_.push_back(device_.texture(size.x, size.y, random_color_format(choices_)));
            attachments.colors.push_back(textures_.back());
        }
        const Format depth = random_depth_format(choices_);
        attachments.depth = device_.texture(size.x, size.y, depth);
        frames_.push_back(
            {device_.framebuffer(attachments), static_cast<int>(attachments.colors.size()), depth});
    }

    void make_texture() {
        const Rect all{0, 0, random_side(choices_), random_side(choices_)};
        const Format format = choices_.one_in(3)
                                  ? static_cast<Format>(choices_.integer(1, int(Format::depth32f)))
                                  : random_color_format(choices_);
        textures_.push_back(device_.texture(all.width, all.height, format));
        upload_noise(choices_, textures_.back(), 0, all);
        if (format < Format::depth16 && !choices_.one_in(8)) textures_.back().generate_mipmaps();
    }

    void make_cube() {
        const int side = choices_.integer(1, 17);
        cubes_.push_back(device_.cube_texture(side, random_color_format(choices_)));
        for (int face = 0; face < 6; ++face) {
            upload_noise(choices_, cubes_.back(), 0, {0, 0, side, side}, CubeFace(face));
        }
        if (!choices_.one_in(8)) cubes_.back().generate_mipmaps();
    }

    void change_texture() {
        const Texture texture = any_of(textures_);
        if (choices_.one_in(3)) return texture.generate_mipmaps();
        const int level = choices_.one_in(4) ? 1 : 0;
        upload_noise(choices_, texture, level,
                     {choices_.whole_number(0, 3), choices_.whole_number(0, 3),
                      choices_.integer(1, 6), choices_.integer(1, 6)});
    }

    void update_buffer() {
        const Corners corners = random_corners(choices_);
        if (choices_.one_in(2)) return corners_.assign(corners);
        corners_.update(std::span{corners}.first(corners.size() / 2), choices_.whole_number(0, 1));
    }

    void take_attachment() {
        const Framebuffer source = any_of(frames_).buffer;
        textures_.push_back(choices_.one_in(3) ? source.depth_texture() : source.color_texture());
    }
    void switch_framebuffer() { std::swap(any_of(frames_), frames_.back()); }
    void drop_texture() {
        if (textures_.size() > 1) textures_.erase(textures_.begin());
    }
    void clear() { frame().clear(random_clear(choices_, size())); }

    Sampler2D random_sampler() { return {any_of(textures_), random_sampler_state(choices_)}; }
    Lookup random_lookup() {
        return {random_sampler(), choices_.up_to(Lookup::dependent), choices_.number(-2, 6)};
    }
    ShadowLookup random_shadow_lookup() {
        const Frame& source = any_of(frames_);
        if (&source == &frames_.back() || source.depth == Format::none) return {};
        return {{source.buffer.depth_texture(),
                 choices_.among({SamplerState::linear, SamplerState::nearest_clamped}),
                 choices_.up_to(Compare::always)}};
    }

    Shading random_shading() {
        switch (choices_.integer(0, 15)) {
            case 4:
            case 5: return Show{choices_.up_to(Show::slopes)};
            case 6: return Cutout{{choices_.up_to(Show::slopes)}};
            case 7: return DepthFromBlue{};
            case 8: return frames_.back().colors == 2 ? Shading{TwoColors{}} : Shading{NoColor{}};
            case 9:
            case 10:
            case 11: return random_lookup();
            case 12:
                if (cubes_.empty()) make_cube();
                return CubeLookup{{any_of(cubes_), random_sampler_state(choices_)},
                                  choices_.up_to(Lookup::exact),
                                  choices_.number(-2, 6)};
            case 13: return random_shadow_lookup();
            case 14: return PlainShader{Cutout{{choices_.up_to(Show::slopes)}}};
            case 15:
                may_find_feedback_ = true;
                return
                    [lookup = random_lookup()](const Carried<float>& in, const Fragment<float>&) {
                        return FragmentOut<float>{lookup(in)};
                    };
            default: return Paint{};
        }
    }

    template <IndexType Index> IndexBuffer random_indices() {
        std::vector<Index> indices(choices_.integer(0, 12));
        const int last = std::clamp(static_cast<int>(corners_.size()) - 1, 0, 255);
        for (Index& index : indices) index = static_cast<Index>(choices_.whole_number(0, last));
        return device_.indices(indices);
    }

    /// The color at times comes from integers, for each vertex or for each instance.
    template <class Component> void bind_integers(VertexLayout<Corner<float>>& layout) {
        const std::vector<std::uint8_t> bytes =
            seeded_bytes(choices_.byte(), 4 * corners_.size() + 12);
        std::vector<Component> values(bytes.size());
        std::ranges::transform(bytes, values.begin(), [](std::uint8_t byte) {
            return static_cast<Component>(byte * 257);
        });
        layout.bind(&Corner<float>::color, device_.buffer(values),
                    {.components = choices_.integer(1, 4),
                     .normalized = !choices_.one_in(4),
                     .divisor = choices_.among({0, 0, 1, 2})});
    }

    void random_draw() {
        if (!choices_.one_in(6)) corners_ = device_.buffer(random_corners(choices_));
        VertexLayout<Corner<float>> layout = layout_of(corners_);
        IndexBuffer indices;
        PassThrough vertex_shader;
        for (int extra = 0; extra < 2; ++extra) {
            switch (choices_.integer(0, 23)) {
                case 1: indices = random_indices<std::uint8_t>(); break;
                case 2: indices = random_indices<std::uint16_t>(); break;
                case 3: indices = random_indices<std::uint32_t>(); break;
                case 4: bind_integers<std::uint8_t>(layout); break;
                case 5: bind_integers<std::int16_t>(layout); break;
                case 6: vertex_shader.color_from_ids = true; break;
                case 7: vertex_shader.palette = random_sampler(); break;
                default: break;
            }
        }
        may_find_feedback_ = false;
        const Shading shading = random_shading();
        DrawState state = random_draw_state(choices_, size());
        if (may_find_feedback_ && state.depth) state.depth->compare = Compare::always;
        draw(frame(), vertex_shader, shading, layout, indices, state);
        ++transcript_.draws;
    }

    void note(const char* what, const Frame& frame, std::span<const float> numbers) {
        const Framebuffer& buffer = frame.buffer;
        Transcript::Entry& entry = transcript_.entries.emplace_back();
        entry.what =
            step_name_ + what + " of a target of " + std::to_string(buffer.samples()) + " samples";
        entry.width = buffer.width();
        entry.per_pixel = numbers.size() / buffer.width() / buffer.height();
        for (const float number : numbers) {
            entry.values.push_back(std::isnan(number) ? ~0U : std::bit_cast<std::uint32_t>(number));
        }
    }
    void read(const Frame& frame) {
        for (int attachment = 0; attachment < frame.colors; ++attachment) {
            const std::vector<glm::vec4> colors = frame.buffer.read_floats(attachment);
            note("color", frame,
                 {reinterpret_cast<const float*>(colors.data()), 4 * colors.size()});
        }
        if (frame.depth != Format::none) note("depth", frame, frame.buffer.read_depth());
        if (frame.depth == Format::depth24_stencil8) {
            const std::vector<std::uint8_t> stencil = frame.buffer.read_stencil();
            note("stencil", frame, std::vector<float>(stencil.begin(), stencil.end()));
        }
    }
    void read_current() { read(frames_.back()); }
    void read_everything() {
        for (const Frame& frame : frames_) read(frame);
    }

    const Device& device_;
    Choices choices_;
    Transcript transcript_;
    int step_ = 0;
    std::string step_name_;
    /// A plain shader's feedback loop shows only when it runs, which a hidden fragment's need not.
    bool may_find_feedback_ = false;
    std::vector<Frame> frames_;  ///< the last is drawn into
    std::vector<Texture> textures_;
    std::vector<CubeTexture> cubes_;
    Buffer<Corner<float>> corners_ = device_.buffer(Corners{});
};

}  // namespace

Transcript run_api_sequence(const Device& device, std::span<const std::uint8_t> bytes,
                            bool watch_each_step) {
    return Session{device, bytes}.run(watch_each_step);
}

std::string first_difference(const Transcript& reference, const Transcript& tiled) {
    for (std::size_t index = 0; index < std::min(reference.entries.size(), tiled.entries.size());
         ++index) {
        const Transcript::Entry& expected = reference.entries[index];
        const Transcript::Entry& actual = tiled.entries[index];
        if (expected.what != actual.what) {
            return "reference has '" + expected.what + "' where tiled has '" + actual.what + "'";
        }
        const auto found = std::ranges::mismatch(expected.values, actual.values);
        if (found.in1 == expected.values.end()) continue;
        const std::size_t place = found.in1 - expected.values.begin();
        const std::size_t pixel = place / expected.per_pixel;
        std::ostringstream text;
        text.precision(9);
        text << expected.what << ", pixel (" << pixel % expected.width << ", "
             << pixel / expected.width << "), component " << place % expected.per_pixel
             << ": reference has " << std::bit_cast<float>(*found.in1) << " and tiled "
             << std::bit_cast<float>(*found.in2);
        return text.str();
    }
    return reference.entries.size() == tiled.entries.size() ? "" : "one transcript is longer";
}

}  // namespace rastrum::test
