// The OpenGL back end: each clear and draw becomes the calls that a program would make by hand.
#include <algorithm>
#include <string>

#include "core/access.hpp"
#include "core/feedback.hpp"
#include "core/renderer.hpp"
#include "opengl/driver/context.hpp"
#include "opengl/driver/framebuffers.hpp"
#include "opengl/driver/programs.hpp"
#include "opengl/driver/texture_copy.hpp"
#include "opengl/driver/texture_units.hpp"
#include "opengl/driver/vertex_input.hpp"

namespace rastrum::detail::opengl {
namespace {

class OpenGlRenderer final : public Renderer {
public:
    OpenGlRenderer() {
        context_->acquire();
        gl.Disable(GL_DITHER);
        gl.PixelStorei(GL_PACK_ALIGNMENT, 1);
        gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
        description_ = gl_text(GL_RENDERER) + ", " + gl_text(GL_VERSION);
        capabilities_ = driver_capabilities();
        context_->release();
    }
    ~OpenGlRenderer() override { context_->release(); }

    [[nodiscard]] Backend backend() const override { return Backend::opengl; }
    [[nodiscard]] std::string description() const override { return description_; }
    [[nodiscard]] const std::vector<GlslProgram>& compiled() const { return programs_.compiled(); }

    void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) override {
        enter();
        framebuffers_.bind_for_drawing(target, target->colors.size());
        bindings_.fixed.clear(clear);
    }

    void draw(Draw draw) override {
        list_attributes(*draw.vertices);
        const std::size_t colors = draw.program.fragment->info().colors;
        check_capabilities(draw, colors);
        enter();
        programs_.use(draw.program, attributes_, draw.state, units_);
        // Updating a texture disturbs the bindings, so all are updated first.
        for (UnitBinding& unit : units_) unit.texture = texture_for(unit.source, *draw.target);
        framebuffers_.bind_for_drawing(draw.target, colors);
        texture_units_.bind(units_);
        units_.clear();
        bindings_.fixed.prepare_draw(draw.state);
        vertex_input_.draw(draw);
    }

    void finish() override {
        enter();
        framebuffers_.resolve(nullptr);
        gl.Finish();
        leave();
    }

    void download(TextureStorage& texture) override {
        texture.allocate();
        if (!texture.is_resolve_target && !TextureCopy::is_ahead_of(texture)) return;
        enter();
        framebuffers_.resolve(&texture);
        if (TextureCopy::is_ahead_of(texture)) {
            const TextureCopy::Storage not_owning(std::shared_ptr<void>{}, &texture);
            TextureCopy::download(not_owning);
        }
        leave();
    }

    void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) override {
        capabilities_.check_filtering(texture->info);
        enter();
        framebuffers_.resolve(texture.get());
        TextureCopy::generate_mipmaps(texture, bindings_);
        leave();
    }

private:
    void enter() {
        context_->acquire();
        if (bindings_.trash->delete_all()) {
            bindings_.forget();
            vertex_input_.forget_bindings();
        }
    }

    void leave() {
        check_gl_errors("drawing");
        context_->release();
    }

    void list_attributes(const VertexArray& vertices) {
        if (vertices.attributes.size() > VertexInput::locations) {
            throw Error(
                "the vertex has " + std::to_string(vertices.attributes.size()) +
                " scalars, vectors and matrix columns; the limit of the OpenGL back end is " +
                std::to_string(VertexInput::locations));
        }
        attributes_.clear();
        for (const Attribute& each : vertices.attributes)
            attributes_.push_back({each.components, false, each.number});
    }

    void check_capabilities(const Draw& draw, std::size_t colors) const {
        capabilities_.check_line_width(draw.state);
        if (!needs_blending(draw.state.blend)) return;
        for (std::size_t k = 0; k < std::min(colors, draw.target->colors.size()); ++k) {
            capabilities_.check_blending(draw.target->colors[k].info());
        }
    }

    GLuint texture_for(const RecordedSampler& source, const RenderTarget& target) {
        const TextureCopy::Storage& texture = Access::storage(source.sampler);
        const SamplerState& state = source.sampler.state();
        if (!texture) return 0;
        check_use(*texture, state, target);
        if (state.webgl1) {
            throw Error(
                "a sampler has webgl1 set, but the OpenGL back end looks up as WebGL 2 does");
        }
        // A copy has room for all levels once it has two, so OpenGL cannot tell that some are
        // missing.
        if (uses_mipmaps(state.min) && !texture->has_all_levels()) return 0;

        framebuffers_.resolve(texture.get());
        if (source.kind != SamplerKind::shadow && mixes_texels(state)) {
            capabilities_.check_filtering(texture->info);
            if (texture->info.is_depth()) return TextureCopy::as_floats(texture, bindings_).name();
        }
        return TextureCopy::of(texture, bindings_).name();
    }

    std::shared_ptr<Context> context_ = std::make_shared<Context>();
    std::string description_;
    Capabilities capabilities_;
    Bindings bindings_;
    Programs programs_;
    Framebuffers framebuffers_{bindings_};
    TextureUnits texture_units_{bindings_};
    VertexInput vertex_input_{bindings_.trash};
    // Of the current draw; kept for their memory.
    std::vector<Field> attributes_;
    std::vector<UnitBinding> units_;
};

}  // namespace
}  // namespace rastrum::detail::opengl

namespace rastrum {

std::shared_ptr<detail::Renderer> detail::make_opengl_renderer() {
    return std::make_shared<opengl::OpenGlRenderer>();
}

std::vector<GlslProgram> compiled_programs(const Device& device) {
    if (device.backend() != Backend::opengl) return {};
    return static_cast<const detail::opengl::OpenGlRenderer&>(*detail::Access::renderer(device))
        .compiled();
}

}  // namespace rastrum
