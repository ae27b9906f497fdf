#include "rastrum/device.hpp"

#include "api/checks.hpp"
#include "core/access.hpp"
#include "rastrum/limits.hpp"

namespace rastrum {

using namespace detail;

namespace {

std::shared_ptr<Renderer> make_renderer(Backend backend, int threads) {
    if (threads < 0 || threads > limits::threads) {
        fail("threads is ", threads, "; it must be 0, for one a core, or up to the limit of ",
             limits::threads);
    }
    switch (backend) {
        case Backend::reference: return make_reference_renderer();
        case Backend::opengl: return make_opengl_renderer();
        default: return make_tiled_renderer(threads);
    }
}

Surface new_surface(const std::shared_ptr<Renderer>& renderer, Format format, int width, int height,
                    int faces) {
    if (format == Format::none) fail("format is none; a texture needs one");
    return Access::surface(
        renderer, checked(renderer, "device").new_surface(format, width, height, faces, 1));
}

}  // namespace

Device::Device(Backend backend, int threads) : renderer_(make_renderer(backend, threads)) {}

Backend Device::backend() const { return checked(renderer_, "device").backend(); }
std::string Device::description() const { return checked(renderer_, "device").description(); }
void Device::finish() const { checked(renderer_, "device").finish(); }
void Device::start_profile() const { checked(renderer_, "device").start_profile(); }
Profile Device::stop_profile() const { return checked(renderer_, "device").stop_profile(); }

Texture Device::texture(int width, int height, Format format) const {
    check_size("texture", width, height, limits::image_size);
    Texture texture;
    Access::base(texture) = new_surface(renderer_, format, width, height, 1);
    return texture;
}

Texture Device::texture(const Image& picture, const TextureOptions& options) const {
    Texture made = texture(picture.width(), picture.height(), options.format);
    made.upload(picture, {.flip_y = options.flip_y});
    if (options.mipmaps) made.generate_mipmaps();
    return made;
}

CubeTexture Device::cube_texture(int size, Format format) const {
    check_size("cube face", size, size, limits::cube_size);
    CubeTexture cube;
    Access::base(cube) = new_surface(renderer_, format, size, size, cube_faces);
    return cube;
}

CubeTexture Device::cube_texture(std::span<const Image, 6> faces,
                                 const TextureOptions& options) const {
    const int size = faces[0].width();
    for (int face = 0; face < cube_faces; ++face) {
        if (faces[face].width() != size || faces[face].height() != size) {
            fail("cube face ", face, " is ", faces[face].width(), "x", faces[face].height(),
                 "; all six must be squares of one size, here ", size, "x", size);
        }
    }
    CubeTexture cube = cube_texture(size, options.format);
    for (int face = 0; face < cube_faces; ++face) {
        cube.upload(static_cast<CubeFace>(face), faces[face], {.flip_y = options.flip_y});
    }
    if (options.mipmaps) cube.generate_mipmaps();
    return cube;
}

}  // namespace rastrum
